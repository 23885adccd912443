// The instances of clauses that a valuation makes false, when every atom that it does not know counts as false.
import { present } from '../../../base/problem.js';
import type { Clause, Literal } from '../clauses/clause.js';
import { EQUALITY, variablesOf, type ClauseTerm, type FunctionSymbol } from '../clauses/terms.js';
import type { Effort } from '../effort.js';
import type { Congruence } from './congruence.js';
import { isIndividual, type Ground } from './ground.js';

export interface Instance {
  readonly clause: Clause;
  readonly values: readonly Ground[];
}

interface Pending {
  readonly literal: Literal;
  readonly variables: readonly number[];
}

const MOST_INSTANCES = 300;

/**
 * An instance costs 1 for each new term or atom, each value that no atom suggested, and each generation of its values.
 * One that brings nothing new is free, since those soon run out.
 */
export class Violations {
  /** The ones of the least cost so far. */
  readonly cheapest: Instance[] = [];
  private readonly classes: Ground[] = [];
  /** The atoms and the terms, by symbol. */
  private readonly known = new Map<FunctionSymbol, Ground[]>();
  private values: (Ground | undefined)[] = [];
  private novelties = 0;
  /** Whether an unknown atom makes a negative literal true. */
  private isUnknownFalse = true;

  constructor(
    private readonly model: Congruence,
    /** The most that an instance may cost, which falls to the least that one does. */
    private least: number,
    private readonly effort: Effort,
  ) {
    for (const ground of model.distinct.values()) {
      if (isIndividual(ground) && model.classOf(ground) === ground) this.classes.push(ground);
      if (!this.known.has(ground.operator)) this.known.set(ground.operator, []);
      this.known.get(ground.operator)?.push(ground);
    }
    this.classes.sort((a, b) => a.generation - b.generation);
  }

  search(clause: Clause): void {
    this.values = Array.from({ length: clause.variables }, () => undefined);
    // A negative literal is false only at a true atom, so matching those finds most of the values.
    const conditions = clause.literals.filter(({ isPositive, atom }) => !isPositive && atom.operator !== EQUALITY);
    const pending = clause.literals.map((literal) => ({ literal, variables: [...variablesOf([literal.atom])] }));
    const join = (at: number): void => {
      const condition = conditions[at];
      if (condition) this.match(condition.atom, true, () => join(at + 1));
      else this.complete(clause, pending, 0);
    };
    this.isUnknownFalse = true;
    join(0);
    // Backwards, too: a false atom raises the question of the atoms from which a clause would derive it.
    this.isUnknownFalse = false;
    for (const { literal, variables } of conditions.length > 0 ? pending : [])
      if (literal.isPositive && variables.length === clause.variables)
        this.match(literal.atom, false, () => this.complete(clause, pending, 0));
  }

  /** Calls `then` for each way to make the pattern a member of the class, or an atom with the truth value. */
  private match(pattern: ClauseTerm, within: Ground | boolean, then: () => void): void {
    const { operator, args, variable } = pattern;
    if (!operator) {
      const value = this.values[variable / 2];
      if (value === within) then();
      else if (!value) this.trying(variable, within as Ground, then);
      return;
    }
    for (const ground of this.known.get(operator) ?? []) {
      this.effort.spend(0.1);
      if (within !== (typeof within === 'boolean' ? this.model.isTrue(ground) : this.model.classOf(ground))) continue;
      const from = (at: number): void =>
        at === args.length
          ? then()
          : this.match(present(args[at]), this.model.classOf(present(ground.args[at])), () => from(at + 1));
      from(0);
    }
  }

  /** Judges the literals whose variables have values, and tries each class for the next variable. */
  private complete(clause: Clause, pending: readonly Pending[], before: number, guesses = 0): void {
    const isOpen = (variable: number) => !this.values[variable / 2];
    this.effort.spend(pending.length / 2);
    this.novelties = before;
    const rest: Pending[] = [];
    for (const one of pending) {
      if (one.variables.some(isOpen)) rest.push(one);
      else if ((this.truth(one.literal.atom) ?? (this.isUnknownFalse ? false : undefined)) === one.literal.isPositive)
        return;
    }
    const { novelties } = this;
    const cost =
      novelties === 0
        ? 0
        : novelties + guesses + this.values.reduce((most, value) => Math.max(most, value?.generation ?? 0), 0);
    if (cost > this.least || (cost === this.least && this.cheapest.length >= MOST_INSTANCES)) return;
    const next = rest[0]?.variables.find(isOpen);
    if (next === undefined) {
      if (cost < this.least) [this.least, this.cheapest.length] = [cost, 0];
      return void this.cheapest.push({ clause, values: this.values.map((value) => present(value)) });
    }
    for (const value of this.classes) {
      if (novelties > 0 && novelties + guesses + 1 + value.generation > this.least) break;
      this.trying(next, value, () => this.complete(clause, rest, novelties, guesses + 1));
    }
  }

  private trying(variable: number, value: Ground, work: () => void): void {
    this.values[variable / 2] = value;
    work();
    this.values[variable / 2] = undefined;
  }

  private truth(atom: ClauseTerm): boolean | undefined {
    if (atom.operator !== EQUALITY) {
      const known = this.valueOf(atom);
      return known && this.model.isTrue(known);
    }
    const [left, right] = atom.args.map((side) => this.valueOf(side));
    return left && right && left === right;
  }

  private valueOf({ operator, variable, args }: ClauseTerm): Ground | undefined {
    if (!operator) return this.values[variable / 2];
    const classes = args.map((arg) => this.valueOf(arg));
    const known = classes.every((one) => one !== undefined) ? this.model.lookUp(operator, classes) : undefined;
    if (!known) this.novelties++;
    return known && this.model.classOf(known);
  }
}
