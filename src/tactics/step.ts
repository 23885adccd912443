// One use of a tactic: the goal that it works on, and the goals that it leaves.
import { present, Problem } from '../base/problem.js';
import { free, hole } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { quantified, symbolArgument, TRUE, type Binder, type Formula, type Quantified } from '../logic/formula.js';
import { availableName, hintOf, uniqueName } from '../logic/names.js';
import { polarise } from '../logic/polarity.js';
import { hasPolarities, type System } from '../logic/sequent.js';
import { instanceOf } from '../logic/substitution.js';
import { freeSymbols, mentions, symbolOf } from '../logic/symbols.js';
import { printFormula, symbolHint } from '../syntax/print-formula.js';
import type { Word } from '../syntax/raw.js';
import { checkLabel, FormulaResolver } from '../syntax/resolve-formula.js';
import { isCapitalised, type SymbolTable } from '../syntax/symbol-scope.js';
import { symbolTableOf, type Library } from '../theory/library.js';
import type { Entries, Entry, Goal, GoalSide } from './goal.js';
import type { Proof } from './proof.js';

let lastHole = 0;

export function symbolTableFor(goal: Pick<Goal, 'symbols'>, library: Library): SymbolTable {
  const global = symbolTableOf(library);
  return { ...global, symbol: (name) => goal.symbols.get(name) ?? global.symbol(name) };
}

export class Step {
  /** The goals that are left, in the order in which they were opened. */
  readonly goals: Goal[] = [];
  private reader: FormulaResolver | undefined;

  constructor(
    readonly goal: Goal,
    readonly system: System,
    readonly library: Library,
    /** The proof that the goal belongs to, once it has begun. */
    readonly proof?: Proof,
  ) {}

  /** Reads the formulas that the tactic was given. */
  get resolver(): FormulaResolver {
    return (this.reader ??= new FormulaResolver(symbolTableFor(this.goal, this.library)));
  }

  /** `known`, and the symbols that those formulas have brought in. */
  withNewSymbols(known: Goal['symbols']): Goal['symbols'] {
    let all = known;
    if (this.reader)
      for (const [name, symbol] of this.reader.introduced) if (!all.get(name)) all = all.set(name, symbol);
    return all;
  }

  /** A copy of the goal, to change and then `open`. */
  premise(): Premise {
    return new Premise(this, this.goal);
  }
}

/** A goal in the making. */
export class Premise {
  private readonly goal: { -readonly [Part in keyof Goal]: Goal[Part] };

  constructor(
    private readonly step: Step,
    goal: Goal,
  ) {
    this.goal = { ...goal };
  }

  /** Another premise that starts as this one now is. */
  copy(): Premise {
    return new Premise(this.step, this.goal);
  }

  /** Leaves the goal to the user, and gives its hole. Without `current`, the hole is a command. */
  open(current?: Formula): Term {
    const { hypotheses, conclusions, suffixes, index } = this.goal;
    const symbols = this.step.withNewSymbols(this.goal.symbols);
    const goal = { id: ++lastHole, hypotheses, current, conclusions, symbols, suffixes, index };
    this.step.goals.push(goal);
    return hole(goal.id, current);
  }

  /** Adds a hypothesis under the given label, or one chosen from `hint`. Gives the name for its binder. */
  assume(given: Word | undefined, formula: Formula, hint = 'h'): string {
    return this.bind('hypotheses', given, formula, hint);
  }

  /** Adds the guard of a new variable, under the variable's name. Gives the name for its binder. */
  guard({ name }: Binder, formula: Formula): string {
    if (this.goal.hypotheses.get(hintOf(name))?.isSpent) this.remove(hintOf(name));
    const label = this.label(undefined, hintOf(name));
    const binder = uniqueName(label);
    this.set('hypotheses', label, { formula, term: free(binder), isGuard: true });
    return binder;
  }

  get hypotheses(): Entries {
    return this.goal.hypotheses;
  }

  /** Makes this the formula that new variables must not be free in. */
  aimAt(current: Formula): this {
    this.goal.current = current;
    return this;
  }

  /** Likewise, for a named conclusion. */
  conclude(given: Word | undefined, formula: Formula, hint = 'k'): string {
    return this.bind('conclusions', given, formula, hint);
  }

  /** Adds an entry that needs no binder, since it stands for a term that is already in scope. */
  alias(side: GoalSide, given: Word | undefined, entry: Entry, hint: string): this {
    return this.set(side, this.label(given, hint), entry);
  }

  /** Replaces an entry, keeping its place. */
  set(side: GoalSide, label: string, entry: Entry): this {
    if (side === 'hypotheses') this.goal.index.add(label, entry.formula);
    else if (hasPolarities(this.step.system)) this.goal.index.add(label, polarise(entry.formula));
    this.goal[side] = this.goal[side].set(label, entry);
    return this;
  }

  remove(label: string): this {
    const { goal } = this;
    if (goal.hypotheses.has(label)) goal.hypotheses = goal.hypotheses.delete(label);
    else if (goal.conclusions.has(label)) goal.conclusions = goal.conclusions.delete(label);
    return this;
  }

  /** A new individual that is to get a guard, so its name must be free as a label too. */
  variable(given: Word | undefined, hint: string, isReserved: (name: string) => boolean): Binder {
    const obstacle = this.obstacles(TRUE);
    const isTaken = (name: string) =>
      obstacle(name) !== undefined || this.goal.hypotheses.has(name) || isReserved(name);
    const named = given && given.text !== '_' ? given : { text: availableName(hint, isTaken), at: 0 };
    return this.eigenvariable(named, quantified('forall', { name: hint, sort: 'individual' }, TRUE))[0];
  }

  /** Opens a quantifier with a new eigenvariable. Gives the binder for the proof, and the body at that variable. */
  eigenvariable(given: Word | undefined, formula: Quantified): [Binder, Formula] {
    const { sort } = formula.binder;
    const named = given?.text === '_' ? undefined : given;
    const obstacle = this.obstacles(formula);
    // A name that the user gives may hide a fixed symbol.
    if (named) checkEigenvariable(named, formula.binder, obstacle(named.text, true)?.());
    const name =
      named?.text ?? availableName(symbolHint(formula.binder), (candidate) => obstacle(candidate) !== undefined);
    const binder = { name: uniqueName(name), sort };
    this.goal.symbols = this.goal.symbols.set(name, symbolOf(binder));
    return [binder, instanceOf(formula, symbolArgument(binder.name, sort))];
  }

  /**
   * Tells why a name cannot be an eigenvariable here, if it cannot. Many names may be tried, so the goal is read once
   * for all of them, and a reason is put into words only on demand.
   */
  private obstacles(principal: Formula): (name: string, mayHide?: boolean) => (() => string) | undefined {
    const { fixed, definitions } = this.step.library;
    let used: ReadonlyMap<string, unknown> | undefined;
    return (name, mayHide = false) => {
      const by = fixed.get(name)?.by;
      if (by !== undefined && !mayHide) return () => `it is fixed by ${by}`;
      if (definitions.has(name)) return () => 'it is the name of a definition';
      const symbol = this.goal.symbols.get(name)?.name;
      if (symbol === undefined || (by !== undefined && symbol === name)) return undefined;
      used ??= freeSymbols(this.places(principal).map(({ formula }) => formula));
      if (!used.has(symbol)) return undefined;
      return () => {
        const { title, formula } = present(this.places(principal).find((place) => mentions(place.formula, symbol)));
        return `it is free in ${title}${printFormula(formula)}`;
      };
    };
  }

  /** The formulas that an eigenvariable must not be free in, each with the words that a message puts before it. */
  private places(principal: Formula): { title: string; formula: Formula }[] {
    const { current } = this.goal;
    const on = (side: GoalSide, noun: string) =>
      Array.from(this.goal[side], ([label, { formula }]) => ({ title: `the ${noun} ${label}: `, formula }));
    return [
      ...on('hypotheses', 'hypothesis'),
      ...on('conclusions', 'conclusion'),
      ...(current ? [{ title: 'the goal ', formula: current }] : []),
      { title: '', formula: principal },
    ];
  }

  private bind(side: GoalSide, given: Word | undefined, formula: Formula, hint: string): string {
    if (given?.text === '_') return uniqueName('_');
    const label = this.label(given, hint);
    const name = uniqueName(label);
    this.set(side, label, { formula, term: free(name) });
    return name;
  }

  /** A label that the goal does not have, or no longer has. */
  label(given: Word | undefined, hint: string): string {
    const { hypotheses, conclusions, suffixes } = this.goal;
    const entryAt = (label: string) => hypotheses.get(label) ?? conclusions.get(label);
    if (given) {
      checkLabel(given);
      const taken = entryAt(given.text);
      if (taken?.isSpent) this.remove(given.text);
      if (!taken || taken.isSpent) return given.text;
      throw new Problem(`The label ${given.text} is taken by ${printFormula(taken.formula)}.`, {
        at: given.at,
        hint: 'Choose another name.',
      });
    }
    // Saved scripts rely on these names: h, h1, h2, …, skipping the goal's labels and never going back.
    if (!entryAt(hint)) return hint;
    const stem = hint.replace(/\d+$/, '');
    let suffix = suffixes.get(stem, 0) + 1;
    while (entryAt(`${stem}${suffix}`)) suffix++;
    this.goal.suffixes = suffixes.set(stem, suffix);
    return `${stem}${suffix}`;
  }
}

function checkEigenvariable({ text, at }: Word, { sort }: Binder, obstacle: string | undefined): void {
  if (!/^[\p{L}_][^@]*$/u.test(text) || text === 'True' || text === 'False')
    throw new Problem(`Expected a name, but found \`${text}\`.`, { at });
  if (obstacle)
    throw new Problem(`${text} cannot be the new variable: ${obstacle}.`, {
      at,
      hint: 'Choose a name that is not in use.',
    });
  if (sort !== 'individual' && !isCapitalised(text))
    throw new Problem(`${text} would name a predicate variable, which needs a capital letter.`, { at });
}
