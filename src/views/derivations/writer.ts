import { LimitReached, limits, tick } from '../../base/limits.js';
import type { Formula } from '../../logic/formula.js';
import { printFormula } from '../../syntax/print-formula.js';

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
