/** A fault in the text that was given to the library. `line` and `column` are in that text, from 1. */
export class MutildeError extends Error {
  override readonly name: string = 'MutildeError';
  readonly line: number;
  readonly column: number;

  constructor(message: string, line: number, column: number) {
    super(message);
    this.line = line;
    this.column = column;
  }
}
