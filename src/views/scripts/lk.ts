// The primitive tactics that rebuild an LK proof. Terms contract silently, so the script says where.
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import { Reading, type Inference } from '../inferences.js';

/** Beyond this, further branches are not indented, so a deep proof's script stays linear in size. */
const DEEPEST_INDENT = 12;

function tacticOf({ rule, premises, eigenvariable, argument, lemma }: Inference, labels: readonly string[]): string {
  const added = premises.flatMap((premise) => premise.added);
  const names = [...(eigenvariable ? [eigenvariable] : []), ...added.map(({ label }) => label)];
  return [
    rule,
    ...labels,
    ...(rule === 'cut' && added[0] ? [printFormula(added[0].formula)] : []),
    ...(lemma ? [printTerm(lemma)] : []),
    ...(argument ? ['with', printExpression(argument)] : []),
    ...(names.length > 0 ? ['as', ...names] : []),
  ].join(' ');
}

/** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
export function scriptLK(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const reading = new Reading(sequent, proof, reserved);
  const lines: string[] = [];

  function write(inference: Inference, depth: number): void {
    const say = (line: string) => lines.push('  '.repeat(Math.min(depth, DEEPEST_INDENT)) + line);
    const original = reading.contracted(inference);
    const copy = original && reading.fresh(original.label);
    if (original) say(`contract ${original.label} as ${copy}`);
    say(tacticOf(inference, copy ? [copy] : inference.principal.map(({ label }) => label)));
    // Every goal but the last is indented.
    inference.premises.forEach(({ proof }, at, { length }) => write(proof, at < length - 1 ? depth + 1 : depth));
  }

  write(reading.root.proof, 0);
  return lines;
}
