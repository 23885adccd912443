// `exact`, `assumption` and `apply`: the tactics that use a proof for the goal.
import { present, Problem } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, expose, sameFormula } from '../../logic/conversion.js';
import { equals, FALSE, type Formula, type Primitive } from '../../logic/formula.js';
import type { System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type RawTerm } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { describeTerm, ownerOf } from '../elaboration/heads.js';
import { Unifier } from '../elaboration/unifier.js';
import { hypothesisFor, oldestLabel } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, usableFacts } from './current.js';
import { keeping } from './eliminations.js';
import { appliedTo } from './forward.js';
import { findUse, finishUse, isInductive } from './matching.js';
import { closeByInstance } from './sequents.js';

/** A lemma about a sequent is exact when the goal has its hypotheses and conclusions. */
function exactSequent(step: Step, raw: RawTerm, mismatch: Problem): Term {
  const elaborator = new Elaborator(step);
  const typed = elaborator.infer(raw);
  const term = closeByInstance(elaborator, typed);
  if (term) return elaborator.finish(term, raw.at);
  const [found, wanted] = [typed.type, currentOf(step.goal)].map((formula) =>
    asEquality(elaborator.unifier.resolve(formula)),
  );
  if (found && wanted) {
    const isMirrored = elaborator.unifier.unify(equals(found.right, found.left), wanted);
    throw new Problem(mismatch.message, {
      ...mismatch,
      hint: isMirrored
        ? 'Try `symmetry` first.'
        : step.library.symbols.size > 0
          ? '`exact` does not compute: try `simp`.'
          : mismatch.hint,
    });
  }
  if (!concludes(typed.type, currentOf(step.goal), elaborator.unifier)) throw mismatch;
  const name = describeTerm(raw) === ownerOf(raw) ? ` ${ownerOf(raw)}` : '';
  throw new Problem(mismatch.message, { ...mismatch, hint: `Its conclusion matches: try \`apply${name}\`.` });
}

const exact: Tactic = {
  usage: 'exact TERM',
  closes: true,
  shape: 'term',
  summary: 'Closes the goal with a λμ-term. Annotations and instances are inferred.',
  example: 'theorem peirce : ((A -> B) -> A) -> A\n  exact \\f. catch a. f (\\x. throw a x)\nqed',
  rules: [{ premises: [], conclusion: 'x: A ⊢ A', name: 'ax', builds: 'x' }],
  run(step, call) {
    const raw = present(call.term);
    const elaborator = new Elaborator(step);
    try {
      return elaborator.finish(elaborator.check(raw, currentOf(step.goal)), raw.at);
    } catch (error) {
      if (error instanceof Problem && error.fault === 'not-the-goal' && error.at === raw.at)
        return exactSequent(step, raw, error);
      throw error;
    }
  },
  *hints(goal, _, library) {
    const isGoal = (formula: Formula) => sameFormula(formula, currentOf(goal));
    const names = [...usableFacts(goal, library)].flatMap(([name, formula]) => (isGoal(formula) ? name : []));
    const oldest = names.length === 0 && oldestLabel(goal, 'hypotheses', [currentOf(goal)]);
    for (const name of oldest ? [oldest] : names) yield `exact ${name}`;
  },
};

const assumption: Tactic = {
  usage: 'assumption',
  shape: 'words',
  summary: 'Closes the goal with the newest hypothesis that is the goal.',
  example: 'theorem same : A, B |- A\n  assumption\nqed',
  rules: exact.rules,
  run({ goal }) {
    const found = hypothesisFor(goal, currentOf(goal));
    if (!found) throw new Problem(`No hypothesis is ${printFormula(currentOf(goal))}.`);
    return found.term;
  },
};

/** Whether the goal is a conclusion of `formula`, after at least one premise or ∀. */
function concludes(formula: Formula, goal: Formula, unifier: Unifier, isForHint = false): boolean {
  // An equality or an inductive type concludes anything.
  const opened = (part: Formula) => (isForHint && isInductive(part) && part.kind !== 'forall' ? FALSE : expose(part));
  for (let form = opened(formula); form.kind === 'implies' || form.kind === 'forall';) {
    const next: Formula = form.kind === 'implies' ? form.right : instanceOf(form, unifier.unknown(form.binder, ''));
    if (unifier.unify(next, goal)) return true;
    form = opened(next);
  }
  return false;
}

function adviceOnConclusion({ kind }: Primitive, system: System): string | undefined {
  if (kind !== 'false' && kind !== 'or' && kind !== 'exists') return undefined;
  if (system === 'LK') return '`pose` makes a term a hypothesis, for the left rules.';
  return kind === 'false' ? 'It concludes ⊥: try `exfalso` first.' : 'To take its conclusion apart, use `destruct`.';
}

const apply: Tactic = {
  usage: 'apply TERM [with t…] [in h]',
  shape: 'term',
  summary:
    'Matches a conclusion of the term with the goal, and leaves its premises. `with` gives the instances that the goal does not determine. With `in`, it works forward: h is a premise, and becomes the conclusion.',
  example: 'theorem ponens : f: A -> B, x: A |- B\n  apply f\n  exact x\nqed',
  rules: [{ premises: ['⊢ A → B', '⊢ A'], conclusion: '⊢ B', name: '→E', builds: 'f ?' }],
  run(step, call) {
    const raw = present(call.term);
    const [label] = wordsOf(call, 'in');
    if (label && clauseOf(call, 'with'))
      throw new Problem('`apply … in` takes no `with`.', { at: label.at, hint: 'Give the instances in braces.' });
    if (label) return keeping(step, appliedTo(step, raw, label), undefined, label.text);
    const elaborator = new Elaborator(step);
    const given = clauseOf(call, 'with')?.args.slice();
    const [{ term, type }, use] = findUse(elaborator, raw, given);
    if (use && (given || !use.isByInduction || elaborator.unifier.unsolvedIn(use.premises).length === 0))
      return finishUse(elaborator, term, use, raw, given);
    let last = expose(type);
    while (last.kind === 'implies' || last.kind === 'forall')
      last = expose(last.kind === 'implies' ? last.right : last.body);
    throw new Problem(
      `${describeTerm(raw)} proves ${elaborator.print(type)}, and no conclusion of that is the goal ${printFormula(currentOf(step.goal))}.`,
      {
        at: raw.at,
        fault: 'not-the-goal',
        hint: adviceOnConclusion(last, step.system),
      },
    );
  },
  *hints(goal, _, library) {
    for (const [name, formula] of usableFacts(goal, library))
      if (concludes(formula, currentOf(goal), new Unifier(), true)) yield `apply ${name}`;
  },
};

export const NK_APPLICATIONS = [exact, assumption, apply];
