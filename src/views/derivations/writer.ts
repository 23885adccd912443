import { LimitReached, limits, tick } from '../../base/limits.js';
import type { Rename } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import type { Formula } from '../../logic/formula.js';
import { NameSupply } from '../../logic/names.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { isReserved } from '../../syntax/lexer.js';
import { namesIn, printFormula, symbolHint } from '../../syntax/print-formula.js';
import { namesOfTerm, symbolsOfTerm } from '../../syntax/print-term.js';

/** A `rename` for `typeProof`, which gives every binder a name that can be typed and that nothing else has. */
export function readableNames(sequent: Sequent, proof: Term, reserved: Iterable<string> = []): Rename {
  const labels = [...sequent.hypotheses, ...sequent.conclusions].map(({ label }) => label);
  const supply = new NameSupply([
    ...reserved,
    ...labels,
    ...namesIn(formulasOf(sequent)),
    ...symbolsOfTerm(proof),
    ...namesOfTerm(proof),
  ]);
  return (hint, symbol) => supply.take(hint === '_' || isReserved(hint) ? 'u' : symbol ? symbolHint(symbol) : hint);
}

/** Prints the sequents of one derivation, within the limit on printed size. */
export class SequentWriter {
  private readonly texts = new Map<Formula, string>();
  private printed = 0;

  formula = (formula: Formula): string => {
    let text = this.texts.get(formula);
    if (text === undefined) this.texts.set(formula, (text = printFormula(formula)));
    return text;
  };

  write(left: readonly Formula[], right: readonly Formula[]): string {
    return this.counted(`${left.map(this.formula).join(', ')} ⊢ ${right.map(this.formula).join(', ')}`.trim());
  }

  counted(text: string): string {
    tick(text.length >> 3);
    if ((this.printed += text.length) > limits().printedSize) throw new LimitReached('printedSize');
    return text;
  }
}
