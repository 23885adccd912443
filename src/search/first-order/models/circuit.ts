// Boolean gates as clauses.
import { Solver } from '../../propositional/solver.js';
import { holds, isPositive, opposite, variableOf, type Literal } from '../../propositional/trail.js';
import type { Effort } from '../effort.js';
import { solving } from '../solving.js';

export const YES = holds(0);
export const NO = opposite(YES);

/** The circuit has outgrown what it was allowed. */
export class TooLarge extends Error {}

export class Circuit {
  private readonly clauses: (readonly Literal[])[] = [[YES]];
  private readonly gates = new Map<string, Literal>();
  private variables = 1;

  constructor(
    private readonly effort: Effort,
    /** How much work it may take to build. */
    private room: number,
  ) {}

  reserve(work: number): void {
    if ((this.room -= work) < 0) throw new TooLarge();
    this.effort.spend(work);
  }

  input(): Literal {
    this.reserve(1);
    return holds(this.variables++);
  }

  /** One of the literals must be true. */
  require(alternatives: readonly Literal[]): void {
    this.reserve(2);
    this.clauses.push(alternatives);
  }

  all(inputs: readonly Literal[]): Literal {
    this.reserve(inputs.length / 2);
    if (inputs.includes(NO)) return NO;
    const needed = inputs.filter((input) => input !== YES);
    if (needed.length <= 1) return needed[0] ?? YES;
    const key = needed.sort((a, b) => a - b).join();
    let output = this.gates.get(key);
    if (output !== undefined) return output;
    this.gates.set(key, (output = this.input()));
    for (const input of needed) this.require([opposite(output), input]);
    this.require([output, ...needed.map(opposite)]);
    return output;
  }

  any = (inputs: readonly Literal[]): Literal => opposite(this.all(inputs.map(opposite)));

  /** Looks for inputs that meet the requirements, pausing now and then. It gives the truth of each literal. */
  *solve(): Generator<void, ((literal: Literal) => boolean) | undefined, void> {
    const solver = new Solver(this.variables);
    for (const clause of this.clauses) solver.add(clause);
    const outcome = yield* solving(solver, this.variables, this.effort);
    if (outcome.kind === 'refuted') return undefined;
    return (literal) => (outcome.values[variableOf(literal)] === 1) === isPositive(literal);
  }
}
