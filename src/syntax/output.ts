import { LimitReached, limits, tick } from '../base/limits.js';

/** Text being printed, within the limit on printed size. */
export class Output {
  private readonly pieces: string[] = [];
  private readonly limit = limits().printedSize;
  length = 0;

  write(...pieces: string[]): void {
    for (const piece of pieces) {
      this.pieces.push(piece);
      this.length += piece.length;
    }
    tick();
    if (this.length > this.limit) throw new LimitReached('printedSize');
  }

  toString(): string {
    return this.pieces.join('');
  }
}
