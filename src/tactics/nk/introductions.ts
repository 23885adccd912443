import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { expose, exposeDefinitions } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { dataOf, isBounded } from '../../logic/guards.js';
import { instanceOf } from '../../logic/substitution.js';
import { termForm } from '../../syntax/precedence.js';
import type { RawTerm, Word } from '../../syntax/raw.js';
import { isCapitalised } from '../../syntax/symbol-scope.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { Step, type Premise } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, goalAs, goalIs, wrongGoal } from './current.js';
import { bindPart, expectName } from './patterns.js';

/** An equality and a data type have a ∀X inside, which is seldom meant. */
const isOpaque = (formula: Formula) => exposeDefinitions(formula).kind === 'equals' || dataOf(formula) !== undefined;

/** Introduces as long as `more` says so. A variable brings its guard with it, unless `namesGuards`. */
function introduce(
  step: Step,
  names: readonly Word[],
  more: (formula: Formula, done: number) => boolean,
  namesGuards = false,
): Term {
  function from(premise: Premise, formula: Formula, done: number): Term {
    const binders: ((body: Term) => Term)[] = [];
    const closed = (body: Term) => binders.reduceRight((inner, binder) => binder(inner), body);
    const assuming = (name: string, domain: Formula) =>
      binders.push((body) => make.lambda(make.bind([name], body), domain));
    for (; more(formula, done); done++) {
      const given = names[done];
      const form = expose(formula);
      if (form.kind === 'implies') {
        const rest = (above: Premise) => from(above, form.right, done + 1);
        if (given?.pattern)
          return closed(make.lambda(bindPart(premise, given, form.left, form.right, rest), form.left));
        assuming(premise.assume(given, form.left), form.left);
        formula = form.right;
      } else if (
        form.kind === 'forall' &&
        !(isOpaque(formula) && given && given.text !== '_' && !isCapitalised(given.text))
      ) {
        const [binder, instance] = premise.eigenvariable(expectName(given), form);
        binders.push((body) => make.generalize(make.bindSymbol(binder, [], body)));
        const hasGuard = instance.kind === 'implies' && isBounded(form) && (instance.isBound || !namesGuards);
        if (hasGuard) assuming(premise.guard(binder, instance.left), instance.left);
        formula = hasGuard ? instance.right : instance;
      } else {
        const { message, hint } = wrongGoal(
          formula,
          `${done > 0 ? `For ${given?.text}, ` : ''}\`intro\` needs →, ¬ or ∀`,
        );
        throw new Problem(message, { at: done > 0 ? given?.at : undefined, hint });
      }
    }
    return closed(premise.open(formula));
  }
  return from(step.premise(), currentOf(step.goal), 0);
}

/** The names that `intro` can take before it would open an equality or a definition. */
function openings(formula: Formula): number {
  const form = formula.kind === 'not' ? expose(formula) : formula;
  if (form.kind === 'forall') return openings(form.body) + (isBounded(form) ? 0 : 1);
  return form.kind === 'implies' ? openings(form.right) + 1 : 0;
}

/** If the term is a typed variable that the goal still quantifies, this introduces as far as that, and goes on with `next`. */
export function afterIntroducing(step: Step, raw: RawTerm, next: (inner: Step) => Term): Term | undefined {
  const { goal, system, library, proof } = step;
  const form = termForm(raw);
  if (form.kind !== 'variable' || goal.hypotheses.has(form.name) || goal.symbols.has(form.name)) return undefined;
  const names: Word[] = [];
  for (let rest = currentOf(goal); names.at(-1)?.text !== form.name; rest = rest.body.right) {
    if (rest.kind !== 'forall' || rest.body.kind !== 'implies' || !dataOf(rest.body.left) || !isBounded(rest))
      return undefined;
    names.push({ text: rest.binder.name, at: form.at });
  }
  const first = new Step(goal, system, library, proof);
  const around = introduce(first, names, (_, done) => done < names.length);
  const second = new Step(present(first.goals[0]), system, library, proof);
  const inside = next(second);
  step.goals.push(...second.goals);
  const filled = (part: Term): Term => (part.kind === 'hole' ? inside : mapSubterms(part, filled));
  return filled(around);
}

const isOpening = ({ kind }: Formula) => kind === 'implies' || kind === 'not' || kind === 'forall';

const intro: Tactic = {
  usage: 'intro [PATTERN…]',
  shape: 'words',
  summary:
    'Assumes the premise of → or ¬, or takes a new variable for ∀. A pattern is a name, `(a, b)` for ∧ and ∃, or `(a | b)` for ∨.',
  example: 'theorem first : A -> B -> A\n  intro x y\n  exact x\nqed',
  rules: [
    { premises: ['x: A ⊢ B'], conclusion: '⊢ A → B', name: '→I', builds: 'λx. ?' },
    { premises: ['⊢ A'], conclusion: '⊢ ∀x. A', name: '∀I', builds: '∀x. ?' },
  ],
  // Where `Nat(x) ->` is written out, and there are names to spare, it gets one of them.
  run: (step, { words }) =>
    introduce(
      step,
      words,
      (_, done) => done < Math.max(1, words.length),
      words.length > 1 && words.length > openings(currentOf(step.goal)),
    ),
  hints(goal) {
    return !isOpaque(currentOf(goal)) && (goalIs(goal, 'implies') || goalIs(goal, 'forall')) ? ['intro'] : [];
  },
};

const intros: Tactic = {
  ...intro,
  usage: 'intros [PATTERN…]',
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
  usage: 'exists t, …',
  shape: 'argument',
  summary: 'Gives the witness for ∃, or one for each of several. A predicate is written `\\x. F`.',
  example: 'theorem some : p: P(c) |- exists x. P(x)\n  exists c\n  exact p\nqed',
  rules: [{ premises: ['⊢ A[t/x]'], conclusion: '⊢ ∃x. A', name: '∃I', builds: '({t}, ?)' }],
  run(step, call) {
    const formula = goalAs(step.goal, 'exists', '`exists` needs an existential');
    const argument = step.resolver.argument(present(call.argument), formula.binder.sort);
    const body = instanceOf(formula, argument);
    if (body.kind !== 'and' || !isBounded(formula))
      return make.witness(argument, step.premise().open(body), currentOf(step.goal));
    const elaborator = new Elaborator(step);
    const guard = elaborator.guard(body.left, elaborator.scope, call.argument?.at, !dataOf(body.left));
    return elaborator.finish(
      make.witness(argument, make.pair(guard, step.premise().open(body.right)), currentOf(step.goal)),
    );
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
