import { tick } from '../../base/limits.js';

/** Beyond this, further branches are not indented, so a deep proof's script stays linear in size. */
const DEEPEST_INDENT = 12;

/** The lines of a script, in which the proof of every goal but a tactic's last is indented. */
export class ScriptLines {
  readonly all: string[] = [];
  private depth = 0;

  say = (line: string): void => {
    tick();
    this.all.push('  '.repeat(Math.min(this.depth, DEEPEST_INDENT)) + line);
  };

  indented(write: () => void): void {
    this.depth++;
    write();
    this.depth--;
  }

  /** Writes the proofs of the goals that a tactic left. */
  branches<T>(proofs: readonly T[], write: (proof: T) => void): void {
    for (const [at, proof] of proofs.entries()) {
      if (at < proofs.length - 1) this.indented(() => write(proof));
      else write(proof);
    }
  }
}
