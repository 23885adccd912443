// The primitive tactics that rebuild an LK proof. Terms contract silently, so the script says where.
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { Reading, type Inference } from '../../proofs/inferences/lk.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import { ScriptLines } from './lines.js';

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
  const lines = new ScriptLines();

  function write(inference: Inference): void {
    const original = reading.contracted(inference);
    const copy = original && reading.fresh(original.label);
    if (original) lines.say(`contract ${original.label} as ${copy}`);
    lines.say(tacticOf(inference, copy ? [copy] : inference.principal.map(({ label }) => label)));
    lines.branches(inference.premises, ({ proof }) => write(proof));
  }

  write(reading.root.proof);
  return lines.all;
}
