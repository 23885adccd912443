// Terms and atoms without variables. Each exists once.
import { tick } from '../../../base/limits.js';
import { present } from '../../../base/problem.js';
import { compound, EQUALITY, type ClauseTerm, type FunctionSymbol } from '../clauses/terms.js';

export interface Ground extends ClauseTerm {
  readonly operator: FunctionSymbol;
  readonly args: readonly Ground[];
  /** Older ones have lower numbers. */
  readonly id: number;
  /** The length of the chain of instances that led to it. */
  readonly generation: number;
}

export const keyOf = ({ serial }: FunctionSymbol, args: readonly Ground[]): string =>
  args.reduce((key, { id }) => `${key} ${id}`, `${serial}`);

export const isIndividual = ({ operator: { meaning } }: Ground): boolean =>
  meaning.kind === 'function' || meaning.kind === 'skolem' || meaning.kind === 'anything';

export class Grounds {
  readonly all: Ground[] = [];
  private readonly byKey = new Map<string, Ground>();

  /** `values` has the value of each variable, in order. */
  instance({ operator, variable, args }: ClauseTerm, values: readonly Ground[], generation: number): Ground {
    if (!operator) return present(values[variable / 2]);
    return this.apply(
      operator,
      args.map((arg) => this.instance(arg, values, generation)),
      generation,
    );
  }

  /** An equation is the same atom in both directions. */
  apply(operator: FunctionSymbol, given: readonly Ground[], generation = 0): Ground {
    tick();
    const args = operator === EQUALITY ? given.toSorted((a, b) => a.id - b.id) : given;
    const key = keyOf(operator, args);
    let ground = this.byKey.get(key);
    if (!ground) {
      ground = { ...compound(operator, args), operator, args, id: this.all.length, generation };
      this.byKey.set(key, ground);
      this.all.push(ground);
    }
    return ground;
  }
}
