// The tactics that work with several conclusions.
import { isForReaders } from '../../base/audience.js';
import { tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Scope1, Term } from '../../calculi/term.js';
import { asEquality, expose, sameFormula, sameIndividual, viewAs } from '../../logic/conversion.js';
import { FALSE, not, type Equality, type Formula } from '../../logic/formula.js';
import { uniqueName, uniqueNegatedName } from '../../logic/names.js';
import { hasExcludedMiddle } from '../../logic/sequent.js';
import type { Typed } from '../../proofs/derived.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import { EMPTY_LIBRARY } from '../../theory/library.js';
import { clashOf } from '../data/constructors.js';
import { applied, escapeTo } from '../elaboration/escapes.js';
import { typedEntries } from '../elaboration/guards.js';
import { conclusionNamed } from '../elaboration/scope.js';
import { hypothesisFor, newest } from '../goal.js';
import { inIndividuals } from '../simp/individuals.js';
import type { Step } from '../step.js';
import { HINT_RANGE, QUICK_COMPUTATION, type Tactic, type TacticTable } from '../tactic.js';
import { currentOf, goalIs, hypothesesWhere } from './current.js';

const PEIRCE =
  'theorem peirce : ((A -> B) -> A) -> A\n  intro f\n  catch a\n  apply f\n  intro x\n  throw a\n  exact x\nqed';

/** `μname. [target] ?` */
function turnTo(step: Step, target: Word, name: Word | undefined): Term {
  const { term, formula } = conclusionNamed(step.goal, target);
  const premise = step.premise();
  const current = currentOf(step.goal);
  return make.mu(make.bind([premise.conclude(name, current)], make.named(term, premise.open(formula))), current);
}

const catchTactic: Tactic = {
  usage: 'catch [a]',
  shape: 'words',
  summary: 'Names the current formula, so that `throw` can come back to it.',
  example: PEIRCE,
  rules: [{ premises: ['⊢ A, a: A'], conclusion: '⊢ A', name: 'catch', builds: 'μa. [a] ?' }],
  run(step, { words }) {
    const premise = step.premise();
    const current = currentOf(step.goal);
    return make.catchAs(premise.conclude(words[0], current), premise.open(current), current);
  },
  hints(goal) {
    const named = goal.conclusions.find(({ formula }) => sameFormula(formula, currentOf(goal)));
    return !named && (['atom', 'or', 'exists'] as const).some((kind) => goalIs(goal, kind)) ? ['catch'] : [];
  },
};

const throwTactic: Tactic = {
  usage: 'throw a',
  shape: 'words',
  summary: 'Drops the current formula, and proves the conclusion a instead.',
  example: PEIRCE,
  rules: [{ premises: ['⊢ A, a: A'], conclusion: '⊢ B, a: A', name: 'throw', builds: 'μ_. [a] ?' }],
  run: (step, call) => turnTo(step, present(call.words[0]), { text: '_', at: call.head.at }),
  *hints(goal) {
    for (const [label, { formula }] of newest(goal.conclusions))
      if (!sameFormula(formula, currentOf(goal))) yield `throw ${label}`;
  },
};

const switchTactic: Tactic = {
  usage: 'switch b [as a]',
  shape: 'words',
  summary: 'Names the current formula a, and turns to the conclusion b. `tp` is the conclusion ⊥.',
  example: 'theorem dne : ~~A -> A\n  intro y\n  switch tp as a\n  apply y\n  intro x\n  throw a\n  exact x\nqed',
  rules: [{ premises: ['⊢ B, a: A, b: B'], conclusion: '⊢ A, b: B', name: 'switch', builds: 'μa. [b] ?' }],
  run: (step, call) => turnTo(step, present(call.words[0]), wordsOf(call, 'as')[0]),
};

const exfalso: Tactic = {
  usage: 'exfalso',
  shape: 'words',
  summary: 'Proves anything from ⊥.',
  example: 'theorem explosion : n: ~A, x: A |- B\n  exfalso\n  exact n x\nqed',
  rules: [{ premises: ['⊢ ⊥'], conclusion: '⊢ A', name: '⊥E', builds: 'abort ?' }],
  run: (step) => make.abort(step.premise().open(FALSE), currentOf(step.goal)),
  hints(goal) {
    const negations = hypothesesWhere(
      goal,
      (formula, form = expose(formula)) => form.kind === 'implies' && form.right.kind === 'false',
    );
    return !goalIs(goal, 'false') && !negations.next().done ? ['exfalso'] : [];
  },
};

const byContra: Tactic = {
  usage: 'by_contra [k]',
  shape: 'words',
  summary: 'Assumes the negation of the goal as k, and proves ⊥.',
  example: 'theorem dne : n: ~~A |- A\n  by_contra k\n  exact n k\nqed',
  rules: [{ premises: ['k: ¬A ⊢ ⊥'], conclusion: '⊢ A', name: 'RAA', builds: 'μk. [tp] ?, where k x is μ_. [k] x' }],
  // It helps where no rule introduces the goal, or where those rules commit too early.
  hints(goal, proof) {
    const isStuck =
      (['atom', 'or', 'exists'] as const).some((kind) => goalIs(goal, kind)) &&
      !hypothesisFor(goal, not(currentOf(goal)));
    return isStuck && hasExcludedMiddle(proof?.statement.system ?? 'NK') && !hypothesisFor(goal, currentOf(goal))
      ? ['by_contra']
      : [];
  },
  run(step, { words }) {
    const current = currentOf(step.goal);
    const premise = step.premise();
    const label = premise.label(words[0], 'k');
    const name = isForReaders() ? uniqueNegatedName(label) : uniqueName('a');
    premise.set('hypotheses', label, { formula: not(current), term: escapeTo(make.free(name), current) });
    return make.mu(make.bind([name], make.named(make.TOP, premise.open(FALSE))), current);
  },
};

const byCases: Tactic = {
  usage: 'by_cases h : FORMULA',
  shape: 'labelled',
  summary: 'Excluded middle: one goal assumes the formula as h, and one its negation. It is classical.',
  example: 'theorem middle : A \\/ ~A\n  by_cases h : A\n  exact inl h\n  exact inr h\nqed',
  rules: [
    {
      premises: ['h: A ⊢ C', 'h: ¬A ⊢ C'],
      conclusion: '⊢ C',
      name: 'LEM',
      builds: 'μa. [a] let h = λh. μ_. [a] ? in ?',
    },
  ],
  run(step, call) {
    if (!hasExcludedMiddle(step.system))
      throw new Problem('`by_cases` is excluded middle, which is classical, so SND does not have it.', {
        hint: 'SND proves A ∨ (⊤ − A). For A ∨ ¬A, work in NK.',
      });
    const [formula, goal, name] = [step.resolver.formula(present(call.formula)), currentOf(step.goal), uniqueName('a')];
    function branch(assumed: Formula, around = (proof: Term) => proof): Scope1 {
      const premise = step.premise();
      return make.bind([premise.assume(call.words[0], assumed)], around(premise.open(goal)));
    }
    const refutation = make.lambda(
      branch(formula, (proof) => make.throwTo(make.free(name), proof, FALSE)),
      formula,
    );
    return make.catchAs(name, make.letIn(refutation, branch(not(formula))), goal);
  },
};

/** A proof of ⊥ in one step. */
export function contradictionIn(
  hypotheses: readonly Typed[],
  { library }: Pick<Step, 'library'>,
  mostSteps?: number,
): Term | undefined {
  for (const { term, type } of hypotheses.toReversed()) {
    tick(hypotheses.length);
    if (viewAs(type, 'false')) return term;
    const equality = asEquality(type);
    const computed =
      equality && library.symbols.size > 0 ? inIndividuals(equality, library, undefined, mostSteps) : undefined;
    const clash = equality && clashOf(library, (computed?.to ?? equality) as Equality);
    if (clash) return clash(computed?.forward(term) ?? term);
    const form = viewAs(type, 'implies');
    if (!form || !viewAs(form.right, 'false')) continue;
    const denied = asEquality(form.left);
    const proof =
      denied && sameIndividual(denied.left, denied.right)
        ? reflexivity(denied.left)
        : viewAs(form.left, 'true')
          ? make.UNIT
          : hypotheses.findLast((other) => sameFormula(other.type, form.left))?.term;
    if (proof) return applied(term, proof);
  }
  return undefined;
}

/** Proves any goal from hypotheses that contradict each other. */
export function byContradiction(step: Step, hypotheses: readonly Typed[], goal: Formula): Term {
  const proof = contradictionIn(hypotheses, step);
  if (proof) return viewAs(goal, 'false') ? proof : make.abort(proof, goal);
  throw new Problem('No hypothesis is ⊥, or the negation of another.', {
    hint: 'With a hypothesis h: ¬A, `exfalso; apply h` leaves the goal A.',
  });
}

export const contradiction: Tactic = {
  usage: 'contradiction',
  closes: true,
  shape: 'words',
  summary:
    'Closes a goal whose hypotheses have ⊥, or A and ¬A, or t ≠ t, or an equality whose sides compute to different constructors.',
  example: 'theorem explosion : x: A, n: ~A |- B\n  contradiction\nqed',
  rules: [{ premises: [], conclusion: 'x: A, n: ¬A ⊢ C', name: '¬E', builds: 'abort (n x)' }],
  run: (step) => byContradiction(step, typedEntries(step.goal.hypotheses), currentOf(step.goal)),
  hints: (goal, _, library = EMPTY_LIBRARY) =>
    contradictionIn(typedEntries(goal.hypotheses.takeLast(HINT_RANGE)), { library }, QUICK_COMPUTATION)
      ? ['contradiction']
      : [],
};

export const CONTROL = [catchTactic, throwTactic, switchTactic, exfalso, byContra, byCases, contradiction];

/** The same, for a system whose goals `close` reads as sequents. */
export const contradictionBy = (close: TacticTable['close'], example: string): Tactic => ({
  ...contradiction,
  example,
  rules: [{ premises: [], conclusion: 'x: A, n: ¬A ⊢', name: '¬L', builds: 'a cut of n with x' }],
  hints: undefined,
  run: (step) =>
    close(step, ({ hypotheses, current }) => {
      const typed = hypotheses.map(({ label, formula }) => ({ term: make.free(label), type: formula }));
      return bindNames(byContradiction(step, typed, current ?? FALSE));
    }),
});
