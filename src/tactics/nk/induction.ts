import { present, Problem } from '../../base/problem.js';
import { asEquality } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { asMembership, dataOf } from '../../logic/guards.js';
import { mentions } from '../../logic/symbols.js';
import { wordsOf } from '../../syntax/raw.js';
import { byInduction, dataSubjectOf } from '../data/analysis.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { describeTerm, ownerOf } from '../elaboration/heads.js';
import type { Goal } from '../goal.js';
import type { Tactic } from '../tactic.js';
import { currentOf, hypothesesWhere } from './current.js';
import { afterIntroducing } from './introductions.js';
import { finishUse, isInductive, Matcher } from './matching.js';

function isAboutGoal(formula: Formula, goal: Goal): boolean {
  const head = dataOf(formula) && asMembership(formula)?.member.head;
  return typeof head !== 'string' || mentions(currentOf(goal), head);
}

export const induction: Tactic = {
  usage: 'induction TERM [as x…]',
  shape: 'term',
  summary:
    'On a variable of a data type, gives a goal for each constructor; `as` names the parts and the induction hypotheses. Otherwise it applies a second-order hypothesis, such as `h: N(x)`, to the goal abstracted over x.',
  example:
    'define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)\n' +
    'theorem all : z: P(0), f: forall y. P(y) -> P(s(y)), h: N(n) |- P(n)\n  induction h\n  exact z\n  exact f\nqed',
  rules: [
    {
      premises: ['⊢ A(0)', 'n : Nat, ih: A(n) ⊢ A(s(n))'],
      conclusion: 'n : Nat ⊢ A(n)',
      name: 'induction',
      builds: 'Nat_induction n ? (λn ih. ?)',
    },
    { premises: ['⊢ N(x)', '⊢ A(0)', '⊢ ∀y. A(y) → A(s(y))'], conclusion: '⊢ A(x)', name: '∀E', builds: 'h ? ?' },
  ],
  run(step, call) {
    const raw = present(call.term);
    const names = wordsOf(call, 'as');
    const introduced = afterIntroducing(step, raw, (inner) => induction.run(inner, call));
    if (introduced) return introduced;
    const member = dataSubjectOf(step, raw);
    if (member) return byInduction(step, member, names);
    if (names[0])
      throw new Problem('`as` is for induction on a variable of a data type.', {
        at: names[0].at,
        hint: 'Name the parts with `intro`.',
      });
    const elaborator = new Elaborator(step);
    const { unifier } = elaborator;
    const { term, type } = elaborator.withoutGuards(elaborator.infer(raw));
    const isMotive = (formula: Formula) =>
      unifier.isFlexible(elaborator.expose(formula)) &&
      unifier.unify(formula, currentOf(step.goal)) &&
      !unifier.settle();
    const use = isInductive(type) && new Matcher(elaborator, ownerOf(raw)).find(type, isMotive);
    if (use) return finishUse(elaborator, term, use, raw);
    throw new Problem(
      `\`induction\` needs a formula ∀X. … → X(t), such as N(t), but ${describeTerm(raw)} proves ${elaborator.print(type)}.`,
      raw,
    );
  },
  *hints(goal) {
    for (const label of hypothesesWhere(
      goal,
      (formula) =>
        formula.kind === 'defined' && isInductive(formula) && !asEquality(formula) && isAboutGoal(formula, goal),
    ))
      yield `induction ${label}`;
  },
};
