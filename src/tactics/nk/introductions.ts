import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import { expose } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { instanceOf } from '../../logic/substitution.js';
import type { Word } from '../../syntax/raw.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, goalAs, goalIs, wrongGoal } from './current.js';

/** Introduces as long as `more` says so. */
function introduce(step: Step, names: readonly Word[], more: (formula: Formula, done: number) => boolean): Term {
  const premise = step.premise();
  const binders: ((body: Term) => Term)[] = [];
  let formula = currentOf(step.goal);
  while (more(formula, binders.length)) {
    const given = names[binders.length];
    const form = expose(formula);
    if (form.kind === 'implies') {
      const name = premise.assume(given, form.left);
      binders.push((body) => make.lambda(make.bind([name], body), form.left));
      formula = form.right;
    } else if (form.kind === 'forall') {
      const [binder, instance] = premise.eigenvariable(given, form);
      binders.push((body) => make.generalize(make.bindSymbol(binder, [], body)));
      formula = instance;
    } else {
      const { message, hint } = wrongGoal(
        formula,
        `${binders.length > 0 ? `For ${given?.text}, ` : ''}\`intro\` needs →, ¬ or ∀`,
      );
      throw new Problem(message, { at: binders.length > 0 ? given?.at : undefined, hint });
    }
  }
  return binders.reduceRight((body, binder) => binder(body), premise.open(formula));
}

const isOpening = ({ kind }: Formula) => kind === 'implies' || kind === 'not' || kind === 'forall';

const intro: Tactic = {
  usage: 'intro [x…]',
  shape: 'words',
  summary: 'Assumes the premise of → or ¬, or takes a new variable for ∀.',
  example: 'theorem first : A -> B -> A\n  intro x y\n  exact x\nqed',
  rules: [
    { premises: ['x: A ⊢ B'], conclusion: '⊢ A → B', name: '→I', builds: 'λx. ?' },
    { premises: ['⊢ A'], conclusion: '⊢ ∀x. A', name: '∀I', builds: '∀x. ?' },
  ],
  run: (step, { words }) => introduce(step, words, (_, done) => done < Math.max(1, words.length)),
  hints: (goal) => (goalIs(goal, 'implies') || goalIs(goal, 'forall') ? ['intro'] : []),
};

const intros: Tactic = {
  ...intro,
  usage: 'intros [x…]',
  summary: 'Introduces every →, ¬ and ∀ in sight, or just the names that are given.',
  example: 'theorem second : A -> B -> B\n  intros\n  assumption\nqed',
  run: (step, call) =>
    call.words.length > 0
      ? intro.run(step, call)
      : introduce(step, [], (formula, done) => isOpening(done === 0 ? expose(formula) : formula)),
  hints: undefined,
};

const split: Tactic = {
  usage: 'split',
  shape: 'words',
  summary: 'Proves ∧ or ↔ from its two parts.',
  example: 'theorem twice : x: A |- A /\\ A\n  split; exact x\nqed',
  rules: [{ premises: ['⊢ A', '⊢ B'], conclusion: '⊢ A ∧ B', name: '∧I', builds: '(?, ?)' }],
  run(step) {
    const { left, right } = goalAs(step.goal, 'and', '`split` needs a conjunction');
    return make.pair(step.premise().open(left), step.premise().open(right));
  },
  hints: (goal) => (goalIs(goal, 'and') ? ['split'] : []),
};

const choose = (side: Side): Tactic => ({
  usage: side,
  shape: 'words',
  summary: `Proves ∨ from its ${side} part.`,
  example: `theorem either : x: A |- ${side === 'left' ? 'A \\/ B' : 'B \\/ A'}\n  ${side}\n  exact x\nqed`,
  rules: [
    {
      premises: [side === 'left' ? '⊢ A' : '⊢ B'],
      conclusion: '⊢ A ∨ B',
      name: '∨I',
      builds: side === 'left' ? 'inl ?' : 'inr ?',
    },
  ],
  run: (step) =>
    make.inject(
      side,
      step.premise().open(goalAs(step.goal, 'or', `\`${side}\` needs a disjunction`)[side]),
      currentOf(step.goal),
    ),
  hints: (goal) => (goalIs(goal, 'or') ? [side] : []),
});

const exists: Tactic = {
  usage: 'exists t',
  shape: 'argument',
  summary: 'Gives the witness for ∃. A predicate is written `\\x. F`.',
  example: 'theorem some : p: P(c) |- exists x. P(x)\n  exists c\n  exact p\nqed',
  rules: [{ premises: ['⊢ A[t/x]'], conclusion: '⊢ ∃x. A', name: '∃I', builds: '({t}, ?)' }],
  run(step, call) {
    const formula = goalAs(step.goal, 'exists', '`exists` needs an existential');
    const argument = step.resolver.argument(present(call.argument), formula.binder.sort);
    return make.witness(argument, step.premise().open(instanceOf(formula, argument)), currentOf(step.goal));
  },
  hints: (goal) => (goalIs(goal, 'exists') ? ['exists …'] : []),
};

const trivial: Tactic = {
  usage: 'trivial',
  closes: true,
  shape: 'words',
  summary: 'Proves ⊤.',
  example: 'theorem truth : True\n  trivial\nqed',
  rules: [{ premises: [], conclusion: '⊢ ⊤', name: '⊤I', builds: '()' }],
  run: (step) => goalAs(step.goal, 'true', '`trivial` proves only ⊤') && make.UNIT,
  hints: (goal) => (goalIs(goal, 'true') ? ['trivial'] : []),
};

export const INTRODUCTIONS = [intro, intros, split, choose('left'), choose('right'), exists, trivial];
