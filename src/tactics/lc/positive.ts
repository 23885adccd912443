// The rules for positive formulas. They work in the stoup, which a positive part keeps and a negative part leaves.
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import type { Formula, FormulaOf } from '../../logic/formula.js';
import { isPositive } from '../../logic/polarity.js';
import { instanceOf } from '../../logic/substitution.js';
import { bodyMutilde } from '../../proofs/lc/terms.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import type { Goal } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { add, adviceForStoup, example, firstMember, keepingStoup, labelsWhere, printNormal, stoupOf } from './body.js';

export function stoupAs<Kind extends Formula['kind']>(
  goal: Goal,
  kind: Kind,
  tactic: string,
  wanted: string,
): FormulaOf<Kind> {
  const stoup = stoupOf(goal, tactic);
  if (stoup.kind === kind) return stoup as FormulaOf<Kind>;
  throw new Problem(`\`${tactic}\` needs ${wanted} in the stoup, but the stoup holds ${printNormal(stoup)}.`, {
    hint: adviceForStoup(stoup),
  });
}

function part(step: Step, call: Call, formula: Formula): Term {
  const premise = step.premise();
  if (isPositive(formula)) return premise.open(formula);
  return bodyMutilde(add(premise, wordsOf(call, 'as')[0], formula), premise.open());
}

const whenStoupIs = (kind: Formula['kind'], hint: string) => (goal: Goal) =>
  goal.current?.kind === kind ? [hint] : [];

const split: Tactic = {
  usage: 'split [as b]',
  shape: 'words',
  summary: 'Proves the conjunction in the stoup from its two parts. A negative part goes to the body, as b.',
  example: example('x: A |- g: A /\\ ~B, k: B', 'focus g', 'split as b', 'axiom x', 'focus k', 'axiom b'),
  rules: [
    { premises: ['⊢ Γ ; P', '⊢ Γ ; Q'], conclusion: '⊢ Γ ; P ∧ Q', name: '∧p', builds: '(?, ?)' },
    { premises: ['⊢ Γ ; P', '⊢ Γ, b: N ;'], conclusion: '⊢ Γ ; P ∧ N', name: '∧p', builds: 'pack(?, μ̃b. ?)' },
  ],
  run(step, call) {
    const stoup = stoupAs(step.goal, 'and', 'split', 'a conjunction');
    const [left, right] = [part(step, call, stoup.left), part(step, call, stoup.right)];
    if (!isPositive(stoup.left)) return make.suspend(right, left, stoup);
    return isPositive(stoup.right) ? make.pair(left, right) : make.suspend(left, right, stoup);
  },
  hints: whenStoupIs('and', 'split'),
};

const choose = (side: Side): Tactic => ({
  usage: side,
  shape: 'words',
  summary: `Proves the disjunction in the stoup from its ${side} part.`,
  example: example(`x: A |- g: ${side === 'left' ? 'A \\/ B' : 'B \\/ A'}`, 'focus g', side, 'axiom x'),
  rules: [
    {
      premises: [side === 'left' ? '⊢ Γ ; P' : '⊢ Γ ; Q'],
      conclusion: '⊢ Γ ; P ∨ Q',
      name: side === 'left' ? '∨p1' : '∨p2',
      builds: side === 'left' ? 'inl ?' : 'inr ?',
    },
  ],
  run(step) {
    const stoup = stoupAs(step.goal, 'or', side, 'a disjunction');
    return make.inject(side, step.premise().open(stoup[side]), stoup);
  },
  hints: whenStoupIs('or', side),
});

const exists: Tactic = {
  usage: 'exists t [as b]',
  shape: 'argument',
  summary: 'Gives the witness for the ∃ in the stoup. A negative instance goes to the body, as b.',
  example: example('p: P(c) |- g: exists x. P(x)', 'focus g', 'exists c', 'axiom p'),
  rules: [
    { premises: ['⊢ Γ ; P[t/x]'], conclusion: '⊢ Γ ; ∃x. P', name: '∃', builds: '({t}, ?)' },
    { premises: ['⊢ Γ, b: N[t/x] ;'], conclusion: '⊢ Γ ; ∃x. N', name: '∃', builds: '({t}, μ̃b. ?)' },
  ],
  run(step, call) {
    const stoup = stoupAs(step.goal, 'exists', 'exists', 'an existential');
    const argument = step.resolver.argument(present(call.argument), 'individual');
    return make.witness(argument, part(step, call, instanceOf(stoup, argument)), stoup);
  },
  hints: whenStoupIs('exists', 'exists …'),
};

export const isNotFalse = (formula: Formula): boolean => formula.kind === 'not' && formula.body.kind === 'false';
const isTrue = ({ kind }: Formula) => kind === 'true';

const trivial: Tactic = {
  usage: 'trivial',
  closes: true,
  shape: 'words',
  summary: 'Closes a goal that has ⊤ in the stoup, or ¬⊥ in the body.',
  example: example('|- g: True /\\ ~False', 'focus g', 'split; trivial'),
  rules: [
    { premises: [], conclusion: '⊢ Γ ; ⊤', name: '⊤', builds: '()' },
    { premises: [], conclusion: '⊢ Γ, x: ¬⊥ ; Π', name: '¬⊥', builds: '⟨x | tp⟩' },
  ],
  run(step) {
    const { goal } = step;
    if (goal.current && isTrue(goal.current)) return make.UNIT;
    const absurd = firstMember(goal, isNotFalse);
    if (absurd) return keepingStoup(step, () => make.cut(absurd.term, make.TOP));
    const truth = !goal.current && firstMember(goal, isTrue);
    throw new Problem('`trivial` needs ⊤ in the stoup, or ¬⊥ in the body.', {
      hint: truth ? `Try \`focus ${truth.label}\` first.` : goal.current && adviceForStoup(goal.current),
    });
  },
  hints: (goal) => (goal.current?.kind === 'true' || !labelsWhere(goal, isNotFalse).next().done ? ['trivial'] : []),
};

export const POSITIVE = [split, choose('left'), choose('right'), exists, trivial];
