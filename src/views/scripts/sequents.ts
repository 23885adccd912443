// The primitive tactics that rebuild a proof of LK or LC. Terms contract silently, so the script says where.
import { present } from '../../base/problem.js';
import type { Rename } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { readableNames, type Inference, type Occurrence } from '../../proofs/inferences/inference.js';
import { readLc } from '../../proofs/inferences/lc.js';
import { LkReading } from '../../proofs/inferences/lk.js';
import { currentLabel } from '../../proofs/labels.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import { ScriptLines } from './lines.js';

function tacticOf(
  { rule, premises, eigenvariable, argument, cutFormula, lemma }: Inference,
  labels: readonly string[],
): string {
  if (rule === 'true' || rule === 'false') return 'trivial';
  const names = [
    ...(eigenvariable ? [eigenvariable.name] : []),
    ...premises.flatMap(({ added }) => added.map(({ label }) => label)),
  ];
  return [
    rule,
    ...labels,
    cutFormula && printFormula(cutFormula),
    lemma && printTerm(lemma),
    argument && `${labels.length > 0 ? 'with ' : ''}${printExpression(argument)}`,
    names.length > 0 && `as ${names.join(' ')}`,
  ]
    .filter(Boolean)
    .join(' ');
}

function linesFor(root: Inference, fresh: Rename, labelOf = ({ label }: Occurrence) => label): string[] {
  const lines = new ScriptLines();
  function write(inference: Inference): void {
    const labels = inference.principal.map(labelOf);
    const copy = inference.isContracted && fresh(present(labels[0]));
    if (copy) lines.say(`contract ${labels[0]} as ${copy}`);
    lines.say(tacticOf(inference, copy ? [copy] : labels));
    lines.branches(inference.premises, ({ proof }) => write(proof));
  }
  write(root);
  return lines.all;
}

export function scriptLK(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const { root, fresh } = new LkReading(sequent, proof, reserved);
  return linesFor(root.proof, fresh);
}

export function scriptLC(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const current = currentLabel(sequent);
  const fresh = readableNames(sequent, proof, [...reserved, current]);
  const { root } = readLc(sequent, proof, fresh);
  return linesFor(root.proof, fresh, ({ label }) => (label === root.added[0]?.label ? current : label));
}
