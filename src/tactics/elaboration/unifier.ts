// Finds instances: first-order unification, and second-order patterns. An unknown is a free symbol named `?x`.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { isNotation, sameDefinition, sameFormula, unfoldOnce } from '../../logic/conversion.js';
import {
  atom,
  defined,
  equals,
  individual,
  isFunctionSort,
  operation,
  predicate,
  symbolArgument,
  TRUE,
  ZERO,
  type Argument,
  type Atom,
  type Binder,
  type Equality,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { hintOf, uniqueName } from '../../logic/names.js';
import {
  applyPredicate,
  instanceOf,
  instantiating,
  replacing,
  type Expression,
  type Substitution,
  type Widened,
} from '../../logic/substitution.js';
import { freeSymbols, individualsIn } from '../../logic/symbols.js';
import { abstractOccurrences } from './occurrences.js';

export interface Unknown {
  readonly name: string;
  /** The quantifier or parameter that it instantiates, and the hypothesis or lemma that has it. */
  readonly binder: Binder;
  readonly owner: string;
  /** It may mention only the local symbols that were made before this moment. */
  age: number;
  solution?: Argument;
}

type Constraint = readonly [flexible: Atom, other: Formula] | readonly [flexible: Individual, other: Individual];

const isOnFormulas = (constraint: Constraint): constraint is readonly [Atom, Formula] => constraint[0].kind === 'atom';

export class Unifier {
  private readonly unknowns = new Map<Head, Unknown>();
  private readonly locals = new Map<Head, number>();
  private readonly undoLog: (() => void)[] = [];
  /** Equations `?X(t…) = F` and `?f(t…) = u` that have several solutions. They wait, in case something else settles `?X`. */
  private waiting: readonly Constraint[] = [];
  private clock = 0;

  get hasUnknowns(): boolean {
    return this.unknowns.size > 0;
  }

  unknown(binder: Binder, owner: string): Argument {
    const name = uniqueName(`?${hintOf(binder.name)}`);
    this.unknowns.set(name, { name, binder, owner, age: this.clock++ });
    return symbolArgument(name, binder.sort);
  }

  unknownFormula(): Formula {
    return (this.unknown({ name: 'A', sort: 0 }, 'the term') as Predicate).body;
  }

  /** A new eigenvariable, which the unknowns that exist so far cannot mention. */
  local({ name, sort }: Binder): Binder {
    const binder = { name: uniqueName(name), sort };
    this.locals.set(binder.name, this.clock++);
    return binder;
  }

  /** Runs `work`, and forgets what it found unless it gives a result. */
  attempt<T>(work: () => T | undefined | false): T | undefined {
    const mark = this.undoLog.length;
    const { waiting } = this;
    let result;
    try {
      result = work();
      return result || undefined;
    } finally {
      if (!result) {
        for (const undo of this.undoLog.splice(mark).reverse()) undo();
        this.waiting = waiting;
      }
    }
  }

  /** Has `undo` run if the attempt that is under way fails. */
  onFailure(undo: () => void): void {
    this.undoLog.push(undo);
  }

  /** A function that nothing has determined stands for itself. */
  defaultFunctions(): void {
    for (const unknown of this.unknowns.values()) {
      const { name, sort } = unknown.binder;
      if (isFunctionSort(sort) && !unknown.solution) this.assign(unknown, symbolArgument(name, sort));
    }
  }

  /** Puts in the solutions. With `complete`, an unknown that nothing constrains becomes 0 or ⊤. */
  substitution(complete = false): Substitution {
    const substitution: Substitution = replacing((name) => {
      const unknown = this.unknowns.get(name);
      if (unknown?.solution) return substitution.apply(unknown.solution);
      if (!unknown || !complete) return undefined;
      const { sort } = unknown.binder;
      if (isFunctionSort(sort)) return symbolArgument(unknown.binder.name, sort);
      return sort === 'individual' ? ZERO : predicate(Array<string>(sort).fill('x'), TRUE);
    });
    return substitution;
  }

  resolve<T extends Expression>(expression: T): Widened<T> {
    return this.hasUnknowns ? this.substitution().apply(expression) : (expression as Widened<T>);
  }

  unsolvedIn(expressions: readonly Expression[]): Unknown[] {
    if (!this.hasUnknowns) return [];
    return [...freeSymbols(expressions.map((part) => this.resolve(part))).keys()].flatMap(
      (name) => this.unknowns.get(name) ?? [],
    );
  }

  /** The formula with the solution put in for its head, if that is a solved unknown. */
  head(formula: Formula): Formula {
    const solution = formula.kind === 'atom' && this.unknowns.get(formula.head)?.solution;
    return solution ? this.head(applyPredicate(solution as Predicate, formula.args)) : formula;
  }

  /** Likewise, for an individual. */
  individualHead(term: Individual): Individual {
    const solution = this.unknowns.get(term.head)?.solution;
    if (!solution) return term;
    return this.individualHead(
      solution.kind === 'operation' ? instantiating(term.args).apply(solution.body) : (solution as Individual),
    );
  }

  isUnknown(term: Individual | undefined): boolean {
    return term !== undefined && this.unknowns.has(this.individualHead(term).head);
  }

  isFlexible(formula: Formula): formula is Atom & { head: string } {
    return formula.kind === 'atom' && this.unknowns.has(formula.head);
  }

  /** Makes two formulas equal, or changes nothing. */
  unify(a: Formula, b: Formula): boolean {
    return this.hasUnknowns ? this.attempt(() => this.formulas(a, b)) === true : sameFormula(a, b);
  }

  unifyArguments(a: Argument, b: Argument): boolean {
    return this.attempt(() => this.arguments(a, b)) === true;
  }

  unifyIndividuals(a: Individual, b: Individual): boolean {
    return this.attempt(() => this.individuals(a, b)) === true;
  }

  /** Solves the waiting equations, guessing where it must. Gives the unknown that has no solution, if any. */
  settle(): Unknown | undefined {
    while (this.waiting.length > 0) {
      const isKnown = ([{ head }]: Constraint) => this.unknowns.get(head)?.solution !== undefined;
      const isDetermined = ([{ args }]: Constraint) => this.unsolvedIn(args).length === 0;
      const ready = this.waiting.find(isKnown);
      const candidates = ready
        ? [ready]
        : [...this.waiting.filter(isDetermined), ...this.waiting.filter((each) => !isDetermined(each))];
      const solved = candidates.some((constraint) =>
        this.attempt(() => {
          this.waiting = this.waiting.filter((other) => other !== constraint);
          const holds = isOnFormulas(constraint)
            ? ready
              ? this.formulas(...constraint)
              : this.guess(...constraint)
            : ready
              ? this.individuals(...constraint)
              : this.guessFunction(...constraint);
          return holds && this.settle() === undefined;
        }),
      );
      if (!solved) return this.unknowns.get(present(candidates[0])[0].head);
    }
    return undefined;
  }

  assign(unknown: Unknown, value: Argument): boolean {
    const solution = this.resolve(value);
    for (const name of freeSymbols([solution]).keys()) {
      if (name === unknown.name || (this.locals.get(name) ?? -1) > unknown.age) return false;
      const inner = this.unknowns.get(name);
      if (!inner || inner.age <= unknown.age) continue;
      const { age } = inner;
      inner.age = unknown.age;
      this.undoLog.push(() => (inner.age = age));
    }
    unknown.solution = solution;
    this.undoLog.push(() => (unknown.solution = undefined));
    return true;
  }

  private individuals(a: Individual, b: Individual): boolean {
    const [first, second] = [this.individualHead(a), this.individualHead(b)];
    if (first === second) return true;
    tick();
    const [left, right] = [this.unknowns.get(first.head), this.unknowns.get(second.head)];
    if (first.head === second.head) return this.all(first.args, second.args);
    if (left && first.args.length === 0) return this.assign(left, second);
    if (right && second.args.length === 0) return this.assign(right, first);
    if (left || right) this.waiting = [...this.waiting, left ? [first, second] : [second, first]];
    return left !== undefined || right !== undefined;
  }

  private all(as: readonly Argument[], bs: readonly Argument[]): boolean {
    return as.length === bs.length && as.every((a, at) => this.arguments(a, bs[at] as Argument));
  }

  private arguments(a: Argument, b: Argument): boolean {
    if (a.kind === 'individual' || b.kind === 'individual')
      return a.kind === 'individual' && b.kind === 'individual' && this.individuals(a, b);
    const opening = instantiating(
      a.parameters.map((name) => individual(this.local({ name, sort: 'individual' }).name)),
    );
    const [first, second] = [opening.apply(a.body), opening.apply(b.body)];
    return first.kind === 'individual'
      ? this.individuals(first, second as Individual)
      : this.formulas(first, second as Formula);
  }

  /** As `guess` does for a predicate. */
  private guessFunction(flexible: Individual, other: Individual): boolean {
    const unknown = present(this.unknowns.get(flexible.head));
    const [args, target] = [flexible.args.map((arg) => this.resolve(arg)), this.resolve(other)];
    if (this.unsolvedIn(args).length > 0)
      return (
        target.args.length === args.length &&
        this.assign(unknown, symbolArgument(target.head, unknown.binder.sort)) &&
        this.all(args, target.args)
      );
    const { parameters, body } = abstractOccurrences(equals(target, target), args);
    return this.assign(unknown, operation(parameters, (body as Equality).left));
  }

  private formulas(first: Formula, second: Formula): boolean {
    tick();
    const [a, b] = [this.head(first), this.head(second)];
    if (a === b) return true;
    if (a.kind === 'atom' && b.kind === 'atom' && a.head === b.head) return this.all(a.args, b.args);
    if (this.isFlexible(a)) return this.flexible(a, b);
    if (this.isFlexible(b)) return this.flexible(b, a);
    if (a.kind === 'iff' && b.kind === 'iff') return this.formulas(a.left, b.left) && this.formulas(a.right, b.right);
    if (a.kind === 'equals' && b.kind === 'equals') return this.all(individualsIn(a), individualsIn(b));
    if (
      a.kind === 'defined' &&
      b.kind === 'defined' &&
      sameDefinition(a.definition, b.definition) &&
      this.attempt(() => this.all(a.args, b.args))
    )
      return true;
    if (a.kind === 'defined') return this.formulas(unfoldOnce(a), b);
    if (isNotation(b)) return this.formulas(a, unfoldOnce(b));
    if (isNotation(a)) return this.formulas(unfoldOnce(a), b);
    if (a.kind !== b.kind || a.kind === 'atom') return false;
    if ('left' in a && 'left' in b) return this.formulas(a.left, b.left) && this.formulas(a.right, b.right);
    if (!('binder' in a && 'binder' in b)) return true;
    const { name, sort } = this.local(a.binder);
    const symbol = symbolArgument(name, sort);
    return sort === b.binder.sort && this.formulas(instanceOf(a, symbol), instanceOf(b, symbol));
  }

  /** `?X(y…) = F` has one solution when the y are distinct variables that `?X` cannot mention: a pattern. */
  private flexible(flexible: Atom, other: Formula): boolean {
    const unknown = present(this.unknowns.get(flexible.head));
    const args = flexible.args.map((arg) => this.resolve(arg));
    const isPattern = args.every(
      ({ head }, at) =>
        (this.locals.get(head) ?? -1) > unknown.age && args.findIndex((arg) => arg.head === head) === at,
    );
    if (isPattern) return this.assign(unknown, abstractOccurrences(this.resolve(other), args));
    this.waiting = [...this.waiting, [flexible, other]];
    return true;
  }

  /** Abstracts every occurrence of the arguments, or, if they are unknown too, tries the other side's own first. */
  private guess(flexible: Atom, other: Formula): boolean {
    const unknown = present(this.unknowns.get(flexible.head));
    const [args, target] = [flexible.args.map((arg) => this.resolve(arg)), this.resolve(other)];
    const given =
      target.kind === 'defined' && target.args.some(({ kind }) => kind !== 'individual') ? [] : individualsIn(target);
    const takesOwn = this.unsolvedIn(args).length > 0 && given.length === args.length;
    return (
      (takesOwn && this.attempt(() => this.assign(unknown, outermostOf(target)) && this.all(args, given))) ||
      this.assign(unknown, abstractOccurrences(target, args))
    );
  }
}

/** The predicate that an atom, a defined formula or an equality applies to its individuals. */
function outermostOf(formula: Formula): Predicate {
  const parameters = individualsIn(formula).map((_, at, { length }) => individual(length - 1 - at));
  const body =
    formula.kind === 'atom'
      ? atom(formula.head, parameters)
      : formula.kind === 'defined'
        ? defined(formula.definition, parameters)
        : equals(individual(1), individual(0));
  return predicate(Array<string>(parameters.length).fill('x'), body);
}
