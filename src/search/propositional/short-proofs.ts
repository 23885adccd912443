// The proof that a teacher would write: a normal term, found from the goal backwards by iterative deepening.
// Each subproof has the least height, and the least size at that height. It is only tried on small valid sequents.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { bindNames, replaceFree } from '../../calculi/binding.js';
import { free } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { hasKind, isCompound, leftOf, type Proposition, type PropositionalSequent } from './propositions.js';
import { bit, Sketcher, type Sketch } from './sketches.js';

const MOST_PROPOSITIONS = 150;
const MOST_STEPS = 20_000;
/** The most nodes in a proof that is better off without cuts. */
export const SMALL_PROOF = 1000;

/** The variables and the names in scope, newest first and as sets of bits. */
interface Context {
  readonly variables: readonly Proposition[];
  readonly known: bigint;
  readonly names: readonly Proposition[];
  readonly named: bigint;
  /** The rows of the truth table in which every variable is true and every name false. */
  readonly rows: bigint;
}

const TABLE_ATOMS = 8;
const ALL_ROWS = (1n << (1n << BigInt(TABLE_ATOMS))) - 1n;

/** A column for each proposition. If there are many atoms some share a column, which leaves out rows. */
function truthTable(propositions: readonly Proposition[]): bigint[] {
  const columns: bigint[] = [];
  let atoms = 0;
  for (const each of propositions) {
    if (isCompound(each)) {
      const [a, b] = [present(columns[each.left.id]), present(columns[each.right.id])];
      columns.push({ and: a & b, or: a | b, implies: (ALL_ROWS ^ a) | b, minus: a & ~b }[each.kind]);
    } else if (each.kind === 'true' || each.kind === 'false') columns.push(each.kind === 'true' ? ALL_ROWS : 0n);
    else columns.push(ALL_ROWS / ((1n << (1n << BigInt(atoms++ % TABLE_ATOMS))) + 1n));
  }
  return columns;
}

type Continuation = (context: Context) => Sketch | undefined;

class ShortSearch {
  readonly sketch: Sketcher;
  private readonly columns: readonly bigint[];
  /** For each goal met: its best proof and the height of that, or else the least height that is not ruled out. */
  private readonly results = new Map<string, { height: number; best?: Sketch }>();
  private readonly mayCatch: boolean;
  private steps = 0;

  constructor(
    private readonly question: PropositionalSequent,
    private readonly isClassical: boolean,
  ) {
    this.sketch = new Sketcher(isClassical);
    this.columns = truthTable(question.propositions);
    this.mayCatch = isClassical || hasKind(question, 'minus');
  }

  run(): Sketch | undefined {
    const { question } = this;
    const names = question.conclusions.map(({ proposition }) => proposition);
    const assumeAll = ([first, ...rest]: readonly Proposition[], context: Context): Sketch | undefined =>
      first
        ? this.assume(context, first, (inner) => assumeAll(rest, inner))
        : this.prove(context, question.current, MOST_PROPOSITIONS);
    return assumeAll(leftOf(question), this.contextOf([], names));
  }

  private contextOf(variables: readonly Proposition[], names: readonly Proposition[]): Context {
    const empty = { variables: [], known: 0n, names: [], named: 0n, rows: ALL_ROWS };
    const named = names.reduceRight((context: Context, each) => this.withName(context, each), empty);
    return variables.reduceRight((context, each) => this.withVariable(context, each), named);
  }

  private withVariable(context: Context, added: Proposition): Context {
    const { variables, known, rows } = context;
    const column = present(this.columns[added.id]);
    return { ...context, variables: [added, ...variables], known: known | bit(added), rows: rows & column };
  }

  private withName(context: Context, added: Proposition): Context {
    const { names, named, rows } = context;
    const column = present(this.columns[added.id]);
    return { ...context, names: [added, ...names], named: named | bit(added), rows: rows & ~column };
  }

  /** Adds a variable, and takes it apart at once if it is a pair. */
  private assume(context: Context, added: Proposition, then: Continuation): Sketch | undefined {
    if (context.known & bit(added)) return then(context);
    const inner = this.withVariable(context, added);
    return added.kind === 'and' ? this.match(inner, this.sketch.variable(added), then) : then(inner);
  }

  private match(context: Context, subject: Sketch, then: Continuation): Sketch | undefined {
    const { type } = subject;
    if (!isCompound(type)) return undefined;
    const body = this.assume(context, type.left, (inner) => this.assume(inner, type.right, then));
    return body && this.sketch.match(subject, type, body);
  }

  private prove(context: Context, goal: Proposition, limit: number): Sketch | undefined {
    tick(10);
    if (context.known & bit(goal)) return this.sketch.variable(goal);
    if (goal.kind === 'true') return this.sketch.unit(goal);
    if (++this.steps > MOST_STEPS || context.rows & ~present(this.columns[goal.id])) return undefined;
    const key = `${context.known.toString(32)} ${context.named.toString(32)} ${goal.id}`;
    const result = this.results.get(key) ?? { height: 0 };
    this.results.set(key, result);
    while (!result.best && result.height <= limit && this.steps <= MOST_STEPS) {
      result.best = this.proveAt(context, goal, result.height);
      if (!result.best) result.height++;
    }
    return result.height <= limit ? result.best : undefined;
  }

  private proveAt(outer: Context, goal: Proposition, height: number): Sketch | undefined {
    // Introduction loses nothing, unless it puts names out of sight.
    const isInvertible = goal.kind === 'implies' && (this.isClassical || !(this.mayCatch || outer.named));
    const catches = this.mayCatch && !isInvertible && !(outer.named & bit(goal));
    const context = catches && goal.kind !== 'false' && goal.kind !== 'and' ? this.withName(outer, goal) : outer;
    let best: Sketch | undefined;
    const consider = (found: Sketch | undefined) => {
      if (found && (!best || found.size < best.size)) best = found;
    };
    this.introductions(context, goal, height).forEach(consider);
    if (height > 0 && !isInvertible) {
      for (const each of context.variables)
        consider(this.eliminate(context, this.sketch.variable(each), goal, height - 1));
      for (const name of context.names) {
        const value = name === goal ? undefined : this.prove(context, name, height - 1);
        consider(value && this.sketch.throw(value, goal));
      }
    }
    return best && context !== outer ? this.sketch.catch(best) : best;
  }

  /** Those that need no choice add nothing to the height. */
  private introductions(context: Context, goal: Proposition, height: number): (Sketch | undefined)[] {
    if (!isCompound(goal)) return [];
    const { sketch } = this;
    const { kind, left, right } = goal;
    if (kind === 'implies') {
      const visible = this.isClassical || !context.named ? context : this.contextOf(context.variables, []);
      const body = this.assume(visible, left, (inner) => this.prove(inner, right, height));
      return [body && sketch.lambda(goal, body)];
    }
    if (kind === 'and') {
      const first = this.prove(context, left, height);
      const second = first && this.prove(context, right, height);
      return [second && sketch.pair(goal, first, second)];
    }
    if (height === 0) return [];
    if (kind === 'or')
      return (['left', 'right'] as const).map((side) => {
        const value = this.prove(context, goal[side], height - 1);
        return value && sketch.inject(goal, side, value);
      });
    const value = this.prove(context, left, height - 1);
    return context.names.map((name) => {
      const handler = value && this.assume(context, right, (inner) => this.prove(inner, name, height - 1));
      return handler && sketch.pack(goal, value, handler);
    });
  }

  /** Uses `subject` for the goal. What it takes besides has at most this height. */
  private eliminate(context: Context, subject: Sketch, goal: Proposition, height: number): Sketch | undefined {
    const { sketch } = this;
    const { type } = subject;
    if (type === goal) return subject;
    if (type.kind === 'false') return sketch.abort(subject, goal);
    if (!isCompound(type)) return undefined;
    const { left, right } = type;
    const isKnown = (each: Proposition) => (context.known & bit(each)) !== 0n;
    const rest = (inner: Context) => this.prove(inner, goal, height);
    switch (type.kind) {
      case 'implies': {
        const operand = isKnown(right) || !leadsTo(right, goal) ? undefined : this.prove(context, left, height);
        return operand && this.eliminate(context, sketch.apply(subject, type, operand), goal, height);
      }
      case 'and':
        return isKnown(left) && isKnown(right) ? undefined : this.match(context, subject, rest);
      case 'or': {
        const first = isKnown(left) || isKnown(right) ? undefined : this.assume(context, left, rest);
        const second = first && this.assume(context, right, rest);
        return second && sketch.cases(subject, type, first, second);
      }
      case 'minus': {
        const visible = this.isClassical ? context : this.contextOf([], context.names);
        const body = this.assume(visible, left, (inner) => this.prove(inner, right, height));
        return body && sketch.resume(subject, type, body, goal);
      }
    }
  }
}

/** Whether eliminations could get from a formula to the goal. */
function leadsTo(from: Proposition, goal: Proposition): boolean {
  if (from === goal || from.kind === 'false') return true;
  return from.kind === 'implies' ? leadsTo(from.right, goal) : isCompound(from);
}

/** Unless it is classical, the proof is safe, and has no control but what subtraction and named conclusions need. */
export function shortProof(question: PropositionalSequent, isClassical: boolean): Term | undefined {
  if (question.propositions.length > MOST_PROPOSITIONS) return undefined;
  const search = new ShortSearch(question, isClassical);
  const found = search.run();
  if (!found || found.size > SMALL_PROOF) return undefined;
  const proof = bindNames(found.write());
  const { variables, names } = search.sketch;
  const labels = new Map([
    ...question.hypotheses.map(({ label, proposition }) => [variables.nameOf(proposition), label] as const),
    ...question.conclusions.map(({ label, proposition }) => [names.nameOf(proposition), label] as const),
  ]);
  return replaceFree(proof, (name) => free(present(labels.get(name))));
}
