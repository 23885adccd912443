// The tactics that work with several conclusions.
import { isForReaders } from '../../base/audience.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { expose, sameFormula } from '../../logic/conversion.js';
import { FALSE, not } from '../../logic/formula.js';
import { uniqueName, uniqueNegatedName } from '../../logic/names.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import { escapeTo } from '../elaboration/escapes.js';
import { conclusionNamed } from '../elaboration/scope.js';
import { newest } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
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
  run(step, { words }) {
    const current = currentOf(step.goal);
    const premise = step.premise();
    const label = premise.label(words[0], 'k');
    const name = isForReaders() ? uniqueNegatedName(label) : uniqueName('a');
    premise.set('hypotheses', label, { formula: not(current), term: escapeTo(make.free(name), current) });
    return make.mu(make.bind([name], make.named(make.TOP, premise.open(FALSE))), current);
  },
};

export const CONTROL = [catchTactic, throwTactic, switchTactic, exfalso, byContra];
