// The formulas or sequents of one figure. One that would take too many lines gets a name, and is written out after it.
import { present } from '../../base/problem.js';
import { math, widthOfMath } from './typeset.js';

const NAME_WIDTH = 25;
const nameOf = (number: number) => `$\\mathcal{S}_{${number}}$`;

export class LongFormulas {
  private readonly widths = new Map<string, number>();
  private readonly names = new Map<string, number>();

  /** `room` is the width of a line, in points. */
  constructor(
    private readonly room: number,
    private readonly mostLines: number,
  ) {}

  /** On one line, or as its name. */
  naturalWidth = (source: string): number => (this.isNamed(source) ? NAME_WIDTH : this.widthOf(source));

  sizeOf = (source: string): { width: number; height: number } => ({
    width: Math.min(this.naturalWidth(source), this.room),
    height: this.isNamed(source) ? 1 : this.linesOf(source),
  });

  write(source: string): string {
    if (!this.isNamed(source)) return math(source);
    if (!this.names.has(source)) this.names.set(source, this.names.size + 1);
    return nameOf(present(this.names.get(source)));
  }

  /** What the names stand for. */
  legend(): string[] {
    return Array.from(
      this.names,
      ([source, number]) => `\\mutildeLead{where ${nameOf(number)} is}\n\\mutildeLine{${math(source)}}`,
    );
  }

  private widthOf(source: string): number {
    if (!this.widths.has(source)) this.widths.set(source, widthOfMath(source));
    return present(this.widths.get(source));
  }

  private linesOf(source: string): number {
    const width = this.widthOf(source);
    return width > this.room ? Math.ceil(width / (0.9 * this.room)) : 1;
  }

  private isNamed = (source: string) => this.linesOf(source) > this.mostLines;
}
