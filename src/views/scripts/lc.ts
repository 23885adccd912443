// The primitive tactics that rebuild an LC proof.
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { readLc, type Inference } from '../../proofs/inferences/lc.js';
import { currentLabel } from '../../proofs/labels.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import { readableNames } from '../derivations/writer.js';
import { ScriptLines } from './lines.js';

/** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
export function scriptLC(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const current = currentLabel(sequent);
  const rename = readableNames(sequent, proof, [...reserved, current]);
  const { root } = readLc(sequent, proof, rename);
  const lines = new ScriptLines();

  /** The tactic for a rule, up to the names of what it adds. */
  function tacticFor(inference: Inference): string {
    const label = 'principal' in inference && inference.principal !== root.added[0] ? inference.principal : current;
    switch (inference.rule) {
      case 'or':
      case 'and':
      case 'all': {
        const copy = inference.isReused ? rename(label) : label;
        if (inference.isReused) lines.say(`contract ${label} as ${copy}`);
        return `${inference.rule} ${copy}`;
      }
      case 'axiom':
      case 'focus':
        return `${inference.rule} ${label}`;
      case 'leibniz':
        return `leibniz ${label} with ${printExpression(inference.motive)}`;
      case 'true':
      case 'false':
        return 'trivial';
      case 'exists':
        return `exists ${printExpression(inference.argument)}`;
      case 'pcut':
      case 'ncut':
        return `${inference.rule} ${printFormula(inference.formula)}`;
      case 'fact':
        return `pose ${printTerm(inference.use)}`;
      default:
        return inference.rule;
    }
  }

  function write(inference: Inference): void {
    const { premises } = inference;
    const names = [
      ...(inference.rule === 'all' ? [inference.symbol.name] : []),
      ...premises.flatMap(({ added }) => added),
    ];
    lines.say(tacticFor(inference) + (names.length > 0 ? ` as ${names.join(' ')}` : ''));
    lines.branches(premises, ({ proof }) => write(proof));
  }

  write(root.proof);
  return lines.all;
}
