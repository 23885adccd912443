// The primitive tactics that rebuild an LC proof.
import { currentLabel } from '../../calculi/labels.js';
import { readLc, type Inference } from '../../calculi/lc/inferences.js';
import type { Term } from '../../calculi/term.js';
import { tick } from '../../logic/limits.js';
import type { Sequent } from '../../logic/sequent.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import { readableNames } from '../derivations/writer.js';

/** Beyond this, further branches are not indented, so a deep proof's script stays linear in size. */
const DEEPEST_INDENT = 12;

/** The tactics that rebuild a proof, one a line. `reserved` holds the names that the library has taken. */
export function scriptLC(sequent: Sequent, proof: Term, reserved: ReadonlySet<string>): string[] {
  const current = currentLabel(sequent);
  const rename = readableNames(sequent, proof, [...reserved, current]);
  const { root } = readLc(sequent, proof, rename);
  const lines: string[] = [];

  /** The tactic for a rule, up to the names of what it adds. */
  function tacticFor(inference: Inference, say: (line: string) => void): string {
    const label = 'principal' in inference && inference.principal !== root.added[0] ? inference.principal : current;
    switch (inference.rule) {
      case 'or':
      case 'and':
      case 'all': {
        const copy = inference.isReused ? rename(label) : label;
        if (inference.isReused) say(`contract ${label} as ${copy}`);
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

  /** The proofs of all the premises but the last are indented. */
  function write(inference: Inference, depth: number): void {
    tick();
    const say = (line: string) => void lines.push('  '.repeat(Math.min(depth, DEEPEST_INDENT)) + line);
    const { premises } = inference;
    const names = [
      ...(inference.rule === 'all' ? [inference.symbol.name] : []),
      ...premises.flatMap(({ added }) => added),
    ];
    say(tacticFor(inference, say) + (names.length > 0 ? ` as ${names.join(' ')}` : ''));
    premises.forEach(({ proof }, at) => write(proof, at < premises.length - 1 ? depth + 1 : depth));
  }

  write(root.proof, 0);
  return lines;
}
