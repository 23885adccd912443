import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { expose } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { instanceOf } from '../../logic/substitution.js';
import type { Typed } from '../../proofs/derived.js';
import { termForm } from '../../syntax/precedence.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type Call, type Word } from '../../syntax/raw.js';
import { usageHint } from '../../syntax/signature.js';
import { byConstructors, dataSubjectOf } from '../data/analysis.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { describeTerm, ownerOf } from '../elaboration/heads.js';
import type { Entry } from '../goal.js';
import type { Premise, Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, hypothesesWhere } from './current.js';
import { afterIntroducing } from './introductions.js';
import { takeApart } from './patterns.js';

export interface Subject extends Typed {
  /** The label and the entry, when the term is just a hypothesis. */
  readonly hypothesis?: readonly [string, Entry];
  /** Whether it has holes. It may then be used only once. */
  readonly leavesGoals?: boolean;
}

/** The term of a call, whose type must be fully known. */
export function subjectOf(step: Step, call: Call, provesGuards = true): Subject {
  const raw = termForm(present(call.term));
  const entry = raw.kind === 'variable' && step.goal.hypotheses.get(raw.name);
  if (entry && !(provesGuards && entry.formula.kind === 'implies' && isGuarded(entry.formula)))
    return { term: entry.term, type: entry.formula, hypothesis: [raw.name, entry] };
  const elaborator = new Elaborator(step);
  const typed = elaborator.infer(raw);
  return finished(elaborator, provesGuards ? elaborator.withoutGuards(typed, elaborator.scope, raw.at) : typed, raw.at);
}

export function finished(elaborator: Elaborator, { term, type }: Typed, at?: number): Subject {
  elaborator.settle(at);
  return {
    type: elaborator.determined(type, at),
    leavesGoals: elaborator.leavesGoals,
    term: elaborator.finish(term, at),
  };
}

/** Goes on with the subject as a hypothesis, which replaces any that has the label `old`. */
export function keeping(step: Step, subject: Subject, name: Word | undefined, old?: string): Term {
  const [premise, goal, entry] = [step.premise(), currentOf(step.goal), { term: subject.term, formula: subject.type }];
  const replaces = old !== undefined && (!name || name.text === old);
  if (!subject.leavesGoals)
    return (replaces ? premise.set('hypotheses', old, entry) : premise.alias('hypotheses', name, entry, 'h')).open(
      goal,
    );
  const binder = replaces
    ? premise.remove(old).assume({ text: old, at: 0 }, subject.type)
    : premise.assume(name, subject.type);
  return make.letIn(subject.term, make.bind([binder], premise.open(goal)));
}

/** A premise in which the subject, if it is a hypothesis, counts as taken apart. */
export function premiseAfter(step: Step, { hypothesis }: Subject): Premise {
  const premise = step.premise();
  return hypothesis ? premise.set('hypotheses', hypothesis[0], { ...hypothesis[1], isSpent: true }) : premise;
}

const ELIMINATED_BY: Partial<Record<Formula['kind'], string>> = {
  implies: '`apply`',
  forall: '`specialize` or `apply`',
  minus: '`resume`',
  equals: '`rewrite`',
};

export function wrongSubject(call: Call, type: Formula, needs: string): Problem {
  const raw = present(call.term);
  const fitting = ELIMINATED_BY[type.kind] ?? ELIMINATED_BY[expose(type).kind];
  return new Problem(`\`${call.head.text}\` needs ${needs}, but ${describeTerm(raw)} proves ${printFormula(type)}.`, {
    at: raw.at,
    hint: fitting && `Try ${fitting}.`,
  });
}

const DESTRUCTIBLE = new Set(['and', 'or', 'exists', 'false']);

const destruct: Tactic = {
  usage: 'destruct TERM [as PATTERN…]',
  shape: 'term',
  summary:
    'Takes apart ∧, ∨, ∃ (the variable, then the hypothesis) or ⊥. More names take the second part apart too. The hypothesis stays, and its label may be used again. On an individual of a data type, it gives a goal for each constructor.',
  example: 'theorem swap : h: A /\\ B |- B /\\ A\n  destruct h as x y\n  exact (y, x)\nqed',
  rules: [
    { premises: ['⊢ A ∧ B', 'x: A, y: B ⊢ C'], conclusion: '⊢ C', name: '∧E', builds: 'match h with (x, y) => ?' },
    {
      premises: ['⊢ A ∨ B', 'x: A ⊢ C', 'y: B ⊢ C'],
      conclusion: '⊢ C',
      name: '∨E',
      builds: 'cases h of inl x => ? | inr y => ?',
    },
    { premises: ['⊢ ∃x. A', 'y: A ⊢ C'], conclusion: '⊢ C', name: '∃E', builds: 'match h with ({x}, y) => ?' },
  ],
  run(step, call) {
    const introduced = afterIntroducing(step, present(call.term), (inner) => destruct.run(inner, call));
    if (introduced) return introduced;
    const member = dataSubjectOf(step, present(call.term));
    if (member) return byConstructors(step, member, wordsOf(call, 'as'));
    const subject = subjectOf(step, call);
    if (!DESTRUCTIBLE.has(expose(subject.type).kind)) throw wrongSubject(call, subject.type, '∧, ∨, ∃ or ⊥');
    const [names, goal] = [wordsOf(call, 'as'), currentOf(step.goal)];
    const whole = names.length === 1 && names[0]?.pattern ? names[0] : undefined;
    return takeApart(
      premiseAfter(step, subject),
      subject,
      whole?.pattern?.parts ?? names,
      goal,
      (premise) => premise.open(goal),
      whole,
    );
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, (formula) => DESTRUCTIBLE.has(expose(formula).kind)))
      yield `destruct ${label}`;
  },
};

const specialize: Tactic = {
  usage: 'specialize TERM [with t…] [as h2]',
  shape: 'term',
  summary:
    'Instantiates ∀, or keeps an application such as `f x`. Without `as`, the result replaces the hypothesis. A predicate is written `\\x. F`; commas separate several instances.',
  example: 'theorem one : h: forall x. P(x) |- P(c)\n  specialize h with c as p\n  exact p\nqed',
  rules: [{ premises: ['⊢ ∀x. A'], conclusion: '⊢ A[t/x]', name: '∀E', builds: 'h {t}' }],
  run(step, call) {
    const subject = subjectOf(step, call);
    let { term, type: formula } = subject;
    const instances = clauseOf(call, 'with')?.args ?? [];
    if (subject.hypothesis && instances.length === 0)
      throw new Problem('`specialize` needs `with`.', { hint: usageHint(specialize) });
    for (const raw of instances) {
      const form = expose(formula);
      if (form.kind === 'implies')
        throw new Problem(`\`with\` gives instances for ∀, but this is the implication ${printFormula(formula)}.`, {
          at: raw.at,
          hint: `A proof of its premise is an argument: \`specialize ${ownerOf(present(call.term))} PROOF\`.`,
        });
      if (form.kind !== 'forall') throw wrongSubject(call, formula, 'a universal formula');
      const argument = step.resolver.argument(raw, form.binder.sort);
      const elaborator = new Elaborator(step);
      const instance = { term: make.instantiate(term, argument), type: instanceOf(form, argument) };
      ({ term, type: formula } = finished(elaborator, elaborator.withoutGuards(instance, elaborator.scope, raw.at)));
    }
    const [name] = wordsOf(call, 'as');
    const head = ownerOf(present(call.term));
    return keeping(step, { ...subject, term, type: formula }, name, step.goal.hypotheses.has(head) ? head : undefined);
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, ({ kind }) => kind === 'forall')) yield `specialize ${label} with …`;
  },
};

export const ELIMINATIONS = [destruct, specialize];
