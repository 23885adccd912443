// A recursive data type has no finite model, so a goal about one is refuted by trying small values.
// A symbol that nothing defines gets its value at some arguments when evaluation first asks for it.
import { present } from '../../base/problem.js';
import { unfoldOnce } from '../../logic/conversion.js';
import {
  atom,
  individual,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
  type Quantified,
} from '../../logic/formula.js';
import { asMembership, dataOf, isBounded, isGuard, type Membership } from '../../logic/guards.js';
import { isUnique, NameSupply, uniqueName } from '../../logic/names.js';
import { formulasOf, mapSequent, rightSide, type Sequent } from '../../logic/sequent.js';
import { applyPredicate, instanceOf, Substitution } from '../../logic/substitution.js';
import { freeSymbols } from '../../logic/symbols.js';
import type { Effort, Search } from '../first-order/effort.js';
import { opened } from '../first-order/opening.js';
import { upTo, type SymbolChoice } from '../models/model.js';
import { DataValues, NO_VALUE, type DataSignature } from './values.js';

const MOST_WORK = 1_500_000;
const TURN = 30_000;
const SPARE_CONSTANTS = 3;
/** How many values a quantifier is tried at. */
const MOST_WITNESSES = 12;

/** A choice that evaluation needs, and that has not been made. */
interface Undecided {
  readonly key: string;
  readonly options: readonly SymbolChoice[];
}

class Trial {
  readonly choices = new Map<string, SymbolChoice>();
  /** The first choice that the last evaluation lacked. */
  undecided: Undecided | undefined;

  constructor(
    private readonly signature: DataSignature,
    private readonly values: DataValues,
    private readonly optionsFor: (application?: Individual) => readonly Individual[],
    private readonly effort: Effort,
  ) {}

  valueOf(term: Individual): Individual | undefined {
    try {
      return this.values.of(term, (application) => {
        const key = this.values.keyOf(application.head, application.args);
        const choice = this.choose(key, () => this.optionsFor(application).map((value) => ({ application, value })));
        if (choice && 'value' in choice) return choice.value;
        throw NO_VALUE;
      });
    } catch (error) {
      if (error === NO_VALUE) return undefined;
      throw error;
    }
  }

  /** Whether the formula has this truth value, however the remaining choices are made. In doubt it gives false. */
  has(truth: boolean, formula: Formula): boolean {
    this.effort.spend();
    if (this.undecided) return false;
    switch (formula.kind) {
      case 'true':
      case 'false':
        return truth === (formula.kind === 'true');
      case 'atom': {
        const args = formula.args.flatMap((arg) => this.valueOf(arg) ?? []);
        if (args.length < formula.args.length) return false;
        const options = () => [true, false].map((isTrue) => ({ atom: atom(formula.head, args), isTrue }));
        const choice = this.choose(this.values.keyOf(formula.head, args), options);
        return choice !== undefined && 'isTrue' in choice && choice.isTrue === truth;
      }
      case 'equals': {
        const [left, right] = [this.valueOf(formula.left), this.valueOf(formula.right)];
        return left !== undefined && right !== undefined && truth === (left === right);
      }
      case 'defined':
        return dataOf(formula) ? this.isMember(truth, formula) : this.has(truth, unfoldOnce(formula));
      case 'not':
      case 'iff':
        return this.has(truth, unfoldOnce(formula));
      case 'forall':
      case 'exists':
        return formula.binder.sort === 'individual' && this.quantified(truth, formula);
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'minus';
        const { kind } = formula;
        const needsBoth = truth === (kind === 'and' || kind === 'minus');
        const right = () => this.has(truth !== (kind === 'minus'), formula.right);
        const left = this.has(truth !== (kind === 'implies'), formula.left);
        return needsBoth ? left && right() : left || right();
      }
    }
  }

  private choose(key: string, options: () => readonly SymbolChoice[]): SymbolChoice | undefined {
    const choice = this.choices.get(key);
    if (!choice) this.undecided ??= { key, options: options() };
    return choice;
  }

  private isMember(truth: boolean, formula: Formula): boolean {
    const { type, member } = present(asMembership(formula));
    const [value, constructors] = [this.valueOf(member), this.signature.constructorsOf(type)];
    if (!value || !constructors) return false;
    const fields = constructors.find(({ name }) => name === value.head)?.fields;
    const fits = (field: Predicate, at: number) => this.has(truth, applyPredicate(field, [present(value.args[at])]));
    return fields ? fields[truth ? 'every' : 'some'](fits) : !truth;
  }

  /** One value can show a ∀ false, or an ∃ true. The converse needs them all, and so a small type. */
  private quantified(truth: boolean, formula: Quantified): boolean {
    const body = instanceOf(formula, individual('_'));
    const type = isBounded(formula) && 'isBound' in body ? asMembership(body.left)?.type : undefined;
    const hasAt = (value: Individual) => this.has(truth, instanceOf(formula, value));
    if (truth === (formula.kind === 'forall')) return (type && this.values.all(type))?.every(hasAt) ?? false;
    return (type ? this.values.smallest(type) : this.optionsFor()).slice(0, MOST_WITNESSES).some(hasAt);
  }
}

/** The sequent with its outer quantifiers opened, and a name of its own for each variable. */
function withVariables(sequent: Sequent): [Sequent, NameSupply] {
  const open = opened('NK', sequent, 'first').sequent;
  const symbols = [...freeSymbols(formulasOf(open)).keys()];
  const supply = new NameSupply(['d', ...symbols.filter((name) => !isUnique(name))]);
  const names = new Map(symbols.filter(isUnique).map((name) => [name, uniqueName(supply.take(name))]));
  const renaming = new Substitution({ touchesFree: true, head: (head) => names.get(`${head}`) });
  return [mapSequent(open, (formula) => renaming.apply(formula)), supply];
}

/** What a guard such as `x : Nat` or `forall x : Nat. Nat(f(x))` concludes. */
function conclusionOf(guard: Formula): Membership | undefined {
  if (guard.kind === 'forall') return conclusionOf(guard.body);
  return guard.kind === 'implies' ? conclusionOf(guard.right) : asMembership(guard);
}

/** `types` are those from which a symbol without a guard takes its values. */
export function* searchValues(
  given: Sequent,
  signature: DataSignature,
  types: readonly Predicate[],
  effort: Effort,
): Search {
  const [sequent, supply] = withVariables(given);
  const spares = Array.from({ length: SPARE_CONSTANTS }, () => uniqueName(supply.take('d')));
  const values = new DataValues(signature, spares, effort);
  const guards = new Map<Head, Individual[]>();
  // A guard on a symbol holds when all its values are chosen in the type, unless the type has a parameter to choose.
  const hypotheses = sequent.hypotheses.filter(({ formula }) => {
    const { type, member } = (isGuard(formula) && conclusionOf(formula)) || {};
    if (!type || !member || type.loose > 0 || typeof member.head === 'number') return true;
    const options = signature.definitionOf(member) || guards.has(member.head) ? [] : values.smallest(type);
    if (options.length > 0) guards.set(member.head, options);
    return options.length === 0 || [...freeSymbols([type]).values()].some(({ role }) => role === 'predicate');
  });
  const lists = [...types, undefined].map((type) => values.smallest(type).slice(0, MOST_WITNESSES));
  const anything = [...new Set(upTo(MOST_WITNESSES).flatMap((at) => lists.flatMap((list) => list[at] ?? [])))];
  const optionsFor = (application?: Individual) => (application && guards.get(application.head)) ?? anything;
  const trial = new Trial(signature, values, optionsFor, effort);
  let [work, turnEnd, wasCutOff] = [0, TURN, true];

  /** Makes the choices that are missing. A value costs its place among the options. */
  function* extend(budget: number): Generator<void, boolean, void> {
    const before = effort.spent;
    trial.undecided = undefined;
    const fails =
      hypotheses.every(({ formula }) => trial.has(true, formula)) &&
      rightSide(sequent).every((formula) => trial.has(false, formula));
    work += effort.spent - before;
    const undecided = trial.undecided as Undecided | undefined;
    if (fails || !undecided) return fails;
    if (work > turnEnd) {
      turnEnd = work + TURN;
      yield;
    }
    for (const [place, option] of undecided.options.entries()) {
      const cost = 'value' in option ? place : 0;
      if (cost > budget || work > MOST_WORK) {
        wasCutOff = true;
        break;
      }
      trial.choices.set(undecided.key, option);
      if (yield* extend(budget - cost)) return true;
    }
    trial.choices.delete(undecided.key);
    return false;
  }

  for (let budget = 0; wasCutOff && work <= MOST_WORK; budget += 1 + (budget >> 2)) {
    wasCutOff = false;
    if (!(yield* extend(budget))) continue;
    const goal = sequent.current;
    const sides = goal?.kind === 'equals' ? [goal.left, goal.right].flatMap((side) => trial.valueOf(side) ?? []) : [];
    return { kind: 'refuted', countermodel: { sequent: given, choices: [...trial.choices.values()], sides } };
  }
  return undefined;
}
