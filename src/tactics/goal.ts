import { Map, OrderedMap } from 'immutable';
import { present, Problem } from '../base/problem.js';
import { didYouMean } from '../base/wording.js';
import { replaceFree } from '../calculi/binding.js';
import { free } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { sameFormula } from '../logic/conversion.js';
import type { Formula, Predicate } from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { hintOf } from '../logic/names.js';
import { formulasOf, type Labelled, type Sequent } from '../logic/sequent.js';
import { freeSymbols, mentions, type FreeSymbol } from '../logic/symbols.js';
import type { Word } from '../syntax/raw.js';
import { HypothesisIndex } from './hypothesis-index.js';

/** A hypothesis or a named conclusion. */
export interface Entry {
  readonly formula: Formula;
  /** What its label stands for in the proof. After `specialize`, say, that is more than a variable. */
  readonly term: Term;
  /** It has been taken apart. It can still be used, but its label may be given to something else. */
  readonly isSpent?: boolean;
  /** It gives the type of the variable that has its label. */
  readonly isGuard?: boolean;
}

export type Entries = OrderedMap<string, Entry>;

/** The newest entries, newest first. */
export const newest = (entries: Entries, most = Infinity): Iterable<[string, Entry]> =>
  entries.entrySeq().reverse().take(most);

/** Its parts are persistent, so adding a hypothesis copies nothing. */
export interface Goal {
  /** The hole that its proof will fill. */
  readonly id: number;
  readonly hypotheses: Entries;
  /** The type of the hole. NK and SND goals always have one, and LK goals never; in LC it is the stoup. */
  readonly current: Formula | undefined;
  readonly conclusions: Entries;
  /** The symbols met so far, by the names that the user knows them by. */
  readonly symbols: Map<string, FreeSymbol>;
  /** For each stem of a chosen label, the last number that was put after it. */
  readonly suffixes: Map<string, number>;
  readonly index: HypothesisIndex;
}

const entriesOf = (side: readonly Labelled[]): Entries =>
  side.reduce<Entries>(
    (entries, { label, formula }) => entries.set(label, { formula, term: free(label) }),
    OrderedMap(),
  );

function indexOf(hypotheses: readonly Labelled[]): HypothesisIndex {
  const index = new HypothesisIndex();
  for (const { label, formula } of hypotheses) index.add(label, formula);
  return index;
}

function symbolsOf(sequent: Sequent): Goal['symbols'] {
  let symbols: Goal['symbols'] = Map();
  for (const symbol of freeSymbols(formulasOf(sequent)).values()) symbols = symbols.set(symbol.name, symbol);
  return symbols;
}

/** A sequent as a goal that has no hole yet. */
export const goalOf = (sequent: Sequent): Goal => ({
  id: 0,
  hypotheses: entriesOf(sequent.hypotheses),
  current: sequent.current,
  conclusions: entriesOf(sequent.conclusions),
  symbols: symbolsOf(sequent),
  suffixes: Map(),
  index: indexOf(sequent.hypotheses),
});

const FEW = 30;

type Test = (entry: Entry) => boolean;

/** The labels that pass a test for being one of these formulas, if the side is large and the index knows of few. */
function indexed(goal: Goal, side: GoalSide, formulas: readonly Formula[], fits: Test): Set<string> | undefined {
  if (goal[side].size <= FEW || formulas.length > FEW) return undefined;
  const candidates = formulas.map((formula) => goal.index.candidates(formula));
  if (candidates.some(({ size }) => size > FEW)) return undefined;
  const labels = candidates.flatMap((each) => [...each]).filter((label) => goal[side].has(label));
  return new Set(labels.filter((label) => fits(present(goal[side].get(label)))));
}

const isOneOf =
  (formulas: readonly Formula[]): Test =>
  (entry) =>
    formulas.some((formula) => sameFormula(entry.formula, formula));

/** The newest hypothesis that is this formula. */
export function hypothesisFor(goal: Goal, formula: Formula): Entry | undefined {
  const fits = isOneOf([formula]);
  const [only, other] = indexed(goal, 'hypotheses', [formula], fits) ?? [];
  return only && !other ? goal.hypotheses.get(only) : goal.hypotheses.findLast(fits);
}

/** The label of the oldest entry that is one of these formulas: a hypothesis, or in LC a formula of the body. */
export function oldestLabel(
  goal: Goal,
  side: GoalSide,
  formulas: readonly Formula[],
  fits = isOneOf(formulas),
): string | undefined {
  const found = indexed(goal, side, formulas, fits);
  if (!found) return goal[side].findKey(fits);
  // They are most often recent, so the newer ones are struck out from the end.
  if (found.size > 1) goal[side].findLastKey((_, label) => found.delete(label) && found.size === 1);
  return [...found][0];
}

const labelled = (entries: Entries): Labelled[] => Array.from(entries, ([label, { formula }]) => ({ label, formula }));

export const sequentOfGoal = (goal: Goal): Sequent => ({
  hypotheses: labelled(goal.hypotheses),
  current: goal.current,
  conclusions: labelled(goal.conclusions),
});

/** Turns a proof of `sequentOfGoal` into a term for the goal's hole. */
export const withEntries = ({ hypotheses, conclusions }: Goal, proof: Term): Term =>
  replaceFree(proof, (label) => (hypotheses.get(label) ?? conclusions.get(label))?.term);

export type GoalSide = 'hypotheses' | 'conclusions';
const NOUNS = { hypotheses: 'hypothesis', conclusions: 'named conclusion' };

export function entryNamed(goal: Pick<Goal, GoalSide>, side: GoalSide, { text, at }: Word): Entry {
  const entry = goal[side].get(text);
  if (entry) return entry;
  const other = side === 'hypotheses' ? 'conclusions' : 'hypotheses';
  if (goal[other].has(text))
    throw new Problem(`${text} is a ${NOUNS[other]}, but a ${NOUNS[side]} is needed here.`, { at });
  const labels = [...goal[side].keys()].slice(0, 8).join(', ');
  throw new Problem(`There is no ${NOUNS[side]} called ${text}.`, {
    at,
    hint: didYouMean(text, goal[side].keys()) ?? (labels ? `The goal has: ${labels}.` : 'The goal has none.'),
  });
}

/** The T of a hypothesis that goals show as `x : T`. */
export function typeGivenBy(label: string, { formula, isGuard }: Entry): Predicate | undefined {
  const membership = isGuard || dataOf(formula) ? asMembership(formula) : undefined;
  const { head, args = [] } = membership?.member ?? {};
  return typeof head === 'string' && args.length === 0 && hintOf(head) === label ? membership?.type : undefined;
}

/** The entries that mention a symbol, oldest first. */
export const mentioning = (entries: Entries, symbol: string): [string, Entry][] =>
  [...entries].filter(([, { formula }]) => mentions(formula, symbol));
