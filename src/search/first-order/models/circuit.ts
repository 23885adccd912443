// Boolean gates as clauses.
import { Solver } from '../../propositional/solver.js';
import { complement, holds, isPlain, variableOf, type SatLiteral } from '../../propositional/trail.js';
import type { Effort } from '../effort.js';
import { solving } from '../solving.js';

export const YES = holds(0);
export const NO = complement(YES);

/** The circuit has outgrown what it was allowed. */
export class TooLarge extends Error {}

export class Circuit {
  private readonly clauses: (readonly SatLiteral[])[] = [[YES]];
  private readonly gates = new Map<string, SatLiteral>();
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

  input(): SatLiteral {
    this.reserve(1);
    return holds(this.variables++);
  }

  /** One of the literals must be true. */
  require(alternatives: readonly SatLiteral[]): void {
    this.reserve(2);
    this.clauses.push(alternatives);
  }

  all(inputs: readonly SatLiteral[]): SatLiteral {
    this.reserve(inputs.length / 2);
    if (inputs.includes(NO)) return NO;
    const needed = inputs.filter((input) => input !== YES);
    if (needed.length <= 1) return needed[0] ?? YES;
    const key = needed.sort((a, b) => a - b).join();
    let output = this.gates.get(key);
    if (output !== undefined) return output;
    this.gates.set(key, (output = this.input()));
    for (const input of needed) this.require([complement(output), input]);
    this.require([output, ...needed.map(complement)]);
    return output;
  }

  any = (inputs: readonly SatLiteral[]): SatLiteral => complement(this.all(inputs.map(complement)));

  /** Looks for inputs that meet the requirements, pausing now and then. It gives the truth of each literal. */
  *solve(): Generator<void, ((literal: SatLiteral) => boolean) | undefined, void> {
    const solver = new Solver(this.variables);
    for (const clause of this.clauses) solver.add(clause);
    const outcome = yield* solving(solver, this.variables, this.effort);
    if (outcome.kind === 'refuted') return undefined;
    return (literal) => (outcome.values[variableOf(literal)] === 1) === isPlain(literal);
  }
}
