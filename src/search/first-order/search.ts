// First-order search: provers and model finders take turns, and the first to settle the question wins.
import { bindNames } from '../../calculi/binding.js';
import { hasExcludedMiddle, type Labelled, type Sequent, type System } from '../../logic/sequent.js';
import { allowing } from '../allowance.js';
import { holdEverywhere } from '../models/model.js';
import { decidePropositional, isPropositional, provePropositionally } from '../propositional/decide.js';
import { withinTime, type Verdict } from '../verdict.js';
import { firstOrder } from './abstraction.js';
import { searchClauses } from './clauses/search.js';
import { searchDirected } from './directed/search.js';
import { Effort, race, type Contender, type Search } from './effort.js';
import { lookingBack, stepsBackIn } from './everywhere.js';
import { hasSecondOrder } from './formulas.js';
import { withInstances } from './instances.js';
import { refuteByInstances } from './instantiation/refute.js';
import { searchModels } from './models/search.js';
import { andThen, opened, type Reduced } from './opening.js';
import { pruned } from './pruning.js';
import { narrowed } from './relevance.js';
import { refuteBySuperposition } from './superposition/refute.js';

/** A sequent with many hypotheses is also tried with this many of them. */
const SELECTIONS = [40, 400];

/** The goal may hold whatever its quantified parts say. This takes one turn, however long. */
// eslint-disable-next-line require-yield
function* searchPropositionally(system: System, sequent: Sequent): Search {
  const proof = provePropositionally(system, sequent, 1 / 3);
  return proof && { kind: 'proved', proof };
}

function* restoring({ restore }: Reduced, search: Search): Search {
  const verdict = yield* search;
  return verdict?.kind === 'proved' ? { ...verdict, proof: bindNames(pruned(restore(verdict.proof))) } : undefined;
}

/** In order of how well their proofs read. */
function provers(system: System, prepared: Reduced, effort: Effort): Contender[] {
  const reduced = andThen(prepared, firstOrder);
  const { sequent } = reduced;
  const isClassical = hasExcludedMiddle(system);
  const searches: [Search, number][] = [
    [searchDirected(sequent, 'none', effort), isClassical ? 0.2 : 3],
    [searchDirected(sequent, isClassical ? 'any' : 'local', effort), isClassical ? 0.2 : 2],
    [searchPropositionally(system, sequent), 1],
    [searchClauses(system, sequent, refuteBySuperposition('select'), effort), 4],
    [searchClauses(system, sequent, refuteBySuperposition('order'), effort), 2],
    [searchClauses(system, sequent, refuteByInstances, effort), 3],
  ];
  return searches.map(([search, share]) => ({ search: restoring(reduced, search), share }));
}

function verdictOn(system: System, sequent: Sequent, { axioms = [], refuter }: SearchOptions): Verdict {
  const effort = new Effort();
  const isSecondOrder = hasSecondOrder(sequent);
  const open = opened(system, sequent, 'first');
  const selections = SELECTIONS.filter((count) => 2 * count < open.sequent.hypotheses.length).map((count) => ({
    ...open,
    sequent: narrowed(open.sequent, count),
  }));
  const contenders = [
    ...(refuter ? [{ search: refuter(effort), share: 4 }] : []),
    { search: searchModels(sequent, true, effort), share: 2 },
    ...[...selections, open].flatMap((reduced) => provers(system, reduced, effort)),
  ];
  if (isSecondOrder) {
    const guessed = andThen(opened(system, sequent, 'second'), (inner) => withInstances(inner, sequent));
    contenders.push(...provers(system, guessed, effort));
  } else if (!hasExcludedMiddle(system))
    contenders.push({ search: searchModels(sequent, false, effort, axioms), share: 1 });
  if (!hasExcludedMiddle(system) && axioms.length > 0 && stepsBackIn(sequent) > 0) {
    const global = andThen(lookingBack(sequent, axioms), (inner) => opened(system, inner, 'first'));
    contenders.push(...provers(system, global, effort));
  }
  const reason = isSecondOrder
    ? 'It may need a predicate for a second-order quantifier that the search did not guess.'
    : 'The search found neither a proof nor a small countermodel.';
  return race(contenders, effort) ?? { kind: 'unknown', reason, isTimeout: false };
}

export interface SearchOptions {
  readonly avoidsControl?: boolean;
  /** More hypotheses. In SND they hold in every world, and a proof may use them where only a lemma is visible. */
  readonly axioms?: readonly Labelled[];
  /** One more search for a countermodel, which takes its turns with the others. */
  readonly refuter?: (effort: Effort) => Search;
}

/** Searches for a proof and for a finite countermodel, for at most this long. */
export const searchFirstOrder = (
  system: System,
  goal: Sequent,
  milliseconds: number,
  { avoidsControl, axioms = [], refuter }: SearchOptions = {},
): Verdict =>
  withinTime(milliseconds, () =>
    allowing(() => {
      const sequent = { ...goal, hypotheses: [...goal.hypotheses, ...axioms] };
      if (isPropositional(sequent)) {
        const verdict = decidePropositional(system, sequent, milliseconds, { avoidsControl });
        if (verdict.kind !== 'refuted') return verdict;
        if ('model' in verdict.countermodel && holdEverywhere(verdict.countermodel.model, axioms)) return verdict;
      }
      return verdictOn(system, sequent, { axioms, refuter });
    }),
  );
