// Hands an open SND goal to a prover, which knows nothing of visibility.
//
// A hypothesis that only some conclusions see becomes a premise of those: if k cannot see x, the goal
// `x: A ⊢ B, k: C` says `(A → B) ∨ C`. Any safe proof of that formula fits the goal.
// So do `tp` and the coroutine of a `by_contra`, which the goal does not list among its conclusions.
import { attempt, tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE, implies, or, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import type { Sequent } from '../../logic/sequent.js';
import { Refuted } from '../../search/verdict.js';
import { sequentOfGoal, withEntries, type Entry, type Goal } from '../goal.js';
import { currentOf } from '../nk/current.js';
import type { Step } from '../step.js';
import { escapeVariableOf, sightOf } from './sight.js';

type Prover = (sequent: Sequent) => Term;

/** The current formula, or a named conclusion. */
interface Routine {
  readonly formula: Formula;
  /** The current formula has none, and needs none: it comes first. */
  readonly name?: Term;
  readonly sees: ReadonlySet<Entry>;
  readonly isUnlisted?: boolean;
}

/** A formula that says what some routines ask for. */
interface Demand {
  readonly formula: Formula;
  /** The routine in which its proof is used. */
  readonly first: Routine;
  /** From a proof of `formula` to one of `first`, which may jump to the others. */
  readonly use: (proof: Term) => Term;
}

function either(left: Demand, right: Demand): Demand {
  const { formula } = left.first;
  const use = (proof: Term) => {
    const [x, y] = [uniqueName('x'), uniqueName('y')];
    const other = make.throwTo(present(right.first.name), right.use(make.free(y)), formula);
    return make.cases(proof, make.bind([x], left.use(make.free(x))), make.bind([y], other), formula);
  };
  return { formula: or(left.formula, right.formula), first: left.first, use };
}

/** Routines that share a further hypothesis stay together, so that a proof may use it to choose among them. */
function demandOf(routines: readonly Routine[], hypotheses: readonly Entry[]): Demand {
  tick(routines.length * hypotheses.length);
  const shared = new Set(hypotheses.filter((entry) => routines.every(({ sees }) => sees.has(entry))));
  const rest = hypotheses.filter((entry) => !shared.has(entry));
  const groups = new Map<Entry | Routine, Routine[]>();
  for (const routine of routines) {
    const key = rest.find((entry) => routine.sees.has(entry)) ?? routine;
    groups.set(key, [...(groups.get(key) ?? []), routine]);
  }
  const body = Array.from(groups, ([key, group]): Demand =>
    'sees' in key ? { formula: key.formula, first: key, use: (proof) => proof } : demandOf(group, rest),
  ).reduceRight((right, left) => either(left, right));
  const premises = [...shared];
  return {
    formula: premises.reduceRight((conclusion, { formula }) => implies(formula, conclusion), body.formula),
    first: body.first,
    use: (proof) =>
      body.use(
        make.applyAll(
          proof,
          premises.map(({ term }) => term),
        ),
      ),
  };
}

/** A proof for the first of the routines, which may jump to the others. */
function proofFor(goal: Goal, routines: readonly Routine[], prove: Prover): Term {
  const viewers = (entry: Entry) => routines.filter(({ sees }) => sees.has(entry)).length;
  const common = goal.hypotheses.filter((entry) => viewers(entry) === routines.length);
  const partial = [...goal.hypotheses.values()]
    .filter((entry) => viewers(entry) > 0 && viewers(entry) < routines.length)
    .sort((a, b) => viewers(b) - viewers(a));
  const sequent = sequentOfGoal({ ...goal, hypotheses: common });
  const isAsListed = routines.length > goal.conclusions.size && !routines.some(({ isUnlisted }) => isUnlisted);
  if (partial.length === 0 && isAsListed) return withEntries(goal, prove(sequent));
  const { formula, use } = demandOf(routines, partial);
  return use(withEntries(goal, prove({ ...sequent, current: formula, conclusions: [] })));
}

/** Whether the routines that see one hypothesis, and those that see another, are always nested or apart. */
function isTree(routines: readonly Routine[], hypotheses: readonly Entry[]): boolean {
  const viewers = hypotheses.map((entry) => routines.filter(({ sees }) => sees.has(entry)));
  return viewers.every((some) =>
    viewers.every((others) => {
      tick(some.length);
      return [0, some.length, others.length].includes(some.filter((one) => others.includes(one)).length);
    }),
  );
}

/** The coroutine that the ¬A of `by_contra` jumps to, and its A. */
function escapeOf({ term, formula }: Entry): [Formula, Term][] {
  const jump = term.kind === 'lambda' && term.scope.body.kind === 'mu' ? term.scope.body.scope.body : undefined;
  return jump?.kind === 'named' && formula.kind === 'not' ? [[formula.body, jump.target]] : [];
}

export function closeInSight({ goal, proof }: Step, prove: Prover): Term {
  const usable = [...goal.hypotheses.values()].filter((entry) => !escapeVariableOf(entry));
  const sight = (name?: Term) => sightOf(present(proof), goal, name);
  const routineOf = (formula: Formula, name?: Term, sees = sight(name)): Routine => ({
    formula,
    name,
    sees: new Set(usable.filter(({ term }) => sees(term))),
  });
  const named = [...goal.conclusions.values()].map(({ formula, term }) => routineOf(formula, term));
  const listed = [routineOf(currentOf(goal)), ...named];

  function close(routines: readonly Routine[]): Term {
    const joint = proofFor(goal, routines, prove);
    if (sight()(joint)) return joint;

    // Inside a `resume`, a `pack` may tie together two routines that must stay apart. One of them may do alone.
    for (const routine of routines) {
      const alone = attempt(() => proofFor(goal, [routine], prove));
      if (alone) return routine.name ? make.throwTo(routine.name, alone, currentOf(goal)) : alone;
    }
    return joint;
  }

  const top = routineOf(FALSE, make.TOP);
  const unlisted = [
    ...[...goal.hypotheses.values()].flatMap(escapeOf).map((escape) => routineOf(...escape)),
    ...(listed.some(({ sees }) => [...top.sees].every((entry) => sees.has(entry))) ? [] : [top]),
  ];
  const plain = unlisted.length > 0 ? attempt(() => close(listed)) : undefined;
  if (plain && sight()(plain)) return plain;
  const routines = [...listed, ...unlisted.map((routine) => ({ ...routine, isUnlisted: true }))];
  try {
    return close(routines);
  } catch (error) {
    // Otherwise the formula asks for more than the goal does, so its countermodel is not one of the goal.
    if (!(error instanceof Refuted) || isTree(routines, usable)) throw error;
    throw new Problem('The search gave up: no one formula says what each coroutine of this goal can see.', {
      hint: 'Choose a coroutine with `throw`, or search before the last `resume`.',
    });
  }
}
