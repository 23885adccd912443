// `exact`, `assumption`, `apply` and `induction`: the tactics that use a proof for the goal.
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, expose, sameFormula } from '../../logic/conversion.js';
import { FALSE, type Formula, type Primitive } from '../../logic/formula.js';
import { asMembership, dataOf, isGuarded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { rightSide, type System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { mentions } from '../../logic/symbols.js';
import type { Typed } from '../../proofs/derived.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type RawArgument, type RawTerm } from '../../syntax/raw.js';
import { byInduction, dataSubjectOf } from '../data/analysis.js';
import { describe, Elaborator, ownerOf } from '../elaboration/elaborator.js';
import { applied } from '../elaboration/escapes.js';
import { Unifier } from '../elaboration/unifier.js';
import { hypothesisFor, oldestLabel, type Goal } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, hypothesesWhere, usableFacts } from './current.js';
import { keeping } from './eliminations.js';
import { appliedTo } from './forward.js';
import { closeByInstance, distribute, sequentAtHead } from './sequents.js';

/** A way from a proof to the goal: the premises that it needs, and the term that it makes of their proofs. */
interface Use {
  readonly premises: readonly Formula[];
  readonly build: (subject: Term, next: () => Term) => Term;
  /** Whether it goes through a ∀X inside the conclusion, as that of N(t), which fits any goal. */
  readonly isByInduction?: boolean;
}

/** Walks down a formula's ∀s and premises to the first conclusion that is the goal. */
class Matcher {
  private readonly goal: Formula;

  constructor(
    private readonly elaborator: Elaborator,
    private readonly owner: string,
  ) {
    this.goal = currentOf(elaborator.step.goal);
  }

  /** `conclusions` is how many formulas the last disjunction stands for, when it is the right side of a lemma. */
  find(start: Formula, accepts = (type: Formula) => this.matches(type, this.goal), conclusions = 1): Use | undefined {
    const { elaborator } = this;
    const premises: Formula[] = [];
    const frames: Use['build'][] = [];
    let isByInduction = false;
    const use = (last?: Use): Use => ({
      isByInduction,
      premises: last ? premises.concat(last.premises) : premises,
      build(subject, next) {
        const term = frames.reduce((inner, frame) => frame(inner, next), subject);
        return last ? last.build(term, next) : term;
      },
    });
    for (let type = start; !accepts(type);) {
      // The ∀X of a data type would fit any goal.
      if (type !== start && dataOf(elaborator.unifier.head(type))) return undefined;
      const form = elaborator.expose(type);
      if (form.kind === 'forall') {
        isByInduction ||= type !== start && type.kind !== 'forall' && form.binder.sort !== 'individual';
        const argument = elaborator.unifier.unknown(form.binder, this.owner);
        frames.push((subject) => make.instantiate(subject, argument));
        type = instanceOf(form, argument);
      } else if (form.kind === 'implies' && isGuarded(form)) {
        const guard = elaborator.guard(form.left, elaborator.scope, undefined, true);
        frames.push((subject) => make.apply(subject, guard));
        type = form.right;
      } else if (form.kind === 'implies') {
        premises.push(form.left);
        frames.push((subject, next) => applied(subject, next()));
        type = form.right;
      } else {
        const last = elaborator.unifier.attempt(() =>
          form.kind === 'and'
            ? this.throughPair(form.left, form.right)
            : conclusions > 1 && this.distributed(type, conclusions),
        );
        return last && use(last);
      }
    }
    return use();
  }

  private matches(found: Formula, needed: Formula): boolean {
    const { unifier } = this.elaborator;
    return unifier.attempt(() => unifier.unify(found, needed) && !unifier.settle()) === true;
  }

  /** Uses one half of a conjunction, such as one direction of ↔. */
  private throughPair(...halves: [Formula, Formula]): Use | undefined {
    const names = [uniqueName('f'), uniqueName('g')] as const;
    for (const [at, half] of halves.entries()) {
      const use = this.elaborator.unifier.attempt(() => this.find(half));
      if (use)
        return {
          ...use,
          build: (subject, next) =>
            make.match(subject, make.bind(names, use.build(make.free(present(names[at])), next)), this.goal),
        };
    }
    return undefined;
  }

  private distributed(type: Formula, count: number): Use | undefined {
    const build = distribute(this.elaborator, type, count);
    return build && { premises: [], build };
  }
}

function findUse(elaborator: Elaborator, raw: RawTerm): [Typed, Use | undefined] {
  const typed = elaborator.infer(raw);
  const sequent = sequentAtHead(typed.term);
  const conclusions = sequent ? rightSide(sequent).length : 1;
  return [
    typed,
    elaborator.unifier.attempt(() => new Matcher(elaborator, ownerOf(raw)).find(typed.type, undefined, conclusions)),
  ];
}

/** Opens a goal for each premise. `given` fills in, in order, the instances that the goal did not determine. */
function finishUse(
  elaborator: Elaborator,
  subject: Term,
  use: Use,
  raw: RawTerm,
  given?: readonly RawArgument[],
): Term {
  const { unifier, step } = elaborator;
  elaborator.determine(use.premises, raw, given);
  const premises = use.premises.toReversed();
  return elaborator.finish(
    use.build(subject, () => step.premise().open(unifier.resolve(present(premises.pop())))),
    raw.at,
  );
}

/** A lemma about a sequent is exact when the goal has its hypotheses and conclusions. */
function exactSequent(step: Step, raw: RawTerm, mismatch: Problem): Term {
  const elaborator = new Elaborator(step);
  const typed = elaborator.infer(raw);
  const term = closeByInstance(elaborator, typed);
  if (term) return elaborator.finish(term, raw.at);
  if (!concludes(typed.type, currentOf(step.goal), elaborator.unifier)) throw mismatch;
  const name = describe(raw) === ownerOf(raw) ? ` ${ownerOf(raw)}` : '';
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
    const [{ term, type }, use] = findUse(elaborator, raw);
    const given = clauseOf(call, 'with')?.args;
    if (use && (given || !use.isByInduction || elaborator.unifier.unsolvedIn(use.premises).length === 0))
      return finishUse(elaborator, term, use, raw, given);
    let last = expose(type);
    while (last.kind === 'implies' || last.kind === 'forall')
      last = expose(last.kind === 'implies' ? last.right : last.body);
    throw new Problem(
      `${describe(raw)} proves ${elaborator.print(type)}, and no conclusion of that is the goal ${printFormula(currentOf(step.goal))}.`,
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

const isInductive = (formula: Formula, form = expose(formula)) =>
  form.kind === 'forall' && form.binder.sort !== 'individual';

function isAboutGoal(formula: Formula, goal: Goal): boolean {
  const head = dataOf(formula) && asMembership(formula)?.member.head;
  return typeof head !== 'string' || mentions(currentOf(goal), head);
}

const induction: Tactic = {
  usage: 'induction TERM [as x…]',
  shape: 'term',
  summary:
    'On a variable of a data type, gives a goal for each constructor; `as` names the parts and the induction hypotheses. Otherwise it applies a second-order hypothesis, such as `h: N(x)`, to the goal abstracted over x.',
  example:
    'define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)\n' +
    'theorem all : z: P(0), f: forall y. P(y) -> P(s(y)), h: N(n) |- P(n)\n  induction h\n  exact z\n  exact f\nqed',
  rules: [
    { premises: ['⊢ N(x)', '⊢ A(0)', '⊢ ∀y. A(y) → A(s(y))'], conclusion: '⊢ A(x)', name: '∀E', builds: 'h ? ?' },
  ],
  run(step, call) {
    const raw = present(call.term);
    const names = wordsOf(call, 'as');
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
      `\`induction\` needs a formula ∀X. … → X(t), such as N(t), but ${describe(raw)} proves ${elaborator.print(type)}.`,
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

export const NK_APPLICATIONS = [exact, assumption, apply, induction];
