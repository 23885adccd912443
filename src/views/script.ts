import type { Term } from '../calculi/term.js';
import type { Statement } from '../kernel/theorem.js';
import { printSequent } from '../syntax/print-formula.js';
import { scriptLC } from './scripts/lc.js';
import { scriptLK } from './scripts/lk.js';
import { scriptNK } from './scripts/nk.js';

const WRITERS = { NK: scriptNK, SND: scriptNK, LK: scriptLK, LC: scriptLC };

/** A whole theorem, from its statement to `qed`, in primitive tactics. `reserved` holds the names that the library has taken. */
export function scriptOf(
  { name, system, sequent }: Statement,
  proof: Term,
  reserved: ReadonlySet<string> = new Set(),
): string {
  const tactics = WRITERS[system](sequent, proof, reserved).map((line) => `  ${line}`);
  return [`theorem ${name} in ${system} : ${printSequent(sequent)}`, ...tactics, 'qed'].join('\n');
}
