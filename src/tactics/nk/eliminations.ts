import * as make from '../../calculi/build.js';
import { expose } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { present, Problem } from '../../logic/problem.js';
import { instanceOf } from '../../logic/substitution.js';
import { termForm } from '../../syntax/precedence.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type Call } from '../../syntax/raw.js';
import { describe, Elaborator, type Typed } from '../elaboration/elaborator.js';
import type { Entry } from '../goal.js';
import type { Premise, Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf, hypothesesWhere } from './current.js';

export interface Subject extends Typed {
  /** The label and the entry, when the term is just a hypothesis. */
  readonly hypothesis?: readonly [string, Entry];
}

/** The term of a call, whose type must be fully known. */
export function subjectOf(step: Step, call: Call): Subject {
  const raw = termForm(present(call.term));
  const entry = raw.kind === 'variable' && step.goal.hypotheses.get(raw.name);
  if (entry) return { term: entry.term, type: entry.formula, hypothesis: [raw.name, entry] };
  const elaborator = new Elaborator(step);
  const { term, type } = elaborator.infer(raw);
  elaborator.settle(raw.at);
  return { type: elaborator.determined(type, raw.at), term: elaborator.finish(term, raw.at) };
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
  return new Problem(`\`${call.head.text}\` needs ${needs}, but ${describe(raw)} proves ${printFormula(type)}.`, {
    at: raw.at,
    hint: fitting && `Try ${fitting}.`,
  });
}

const DESTRUCTIBLE = new Set(['and', 'or', 'exists', 'false']);

const destruct: Tactic = {
  usage: 'destruct TERM [as x y]',
  shape: 'term',
  summary:
    'Takes apart ∧, ∨, ∃ (the variable, then the hypothesis) or ⊥. The hypothesis stays, and its label may be used again.',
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
    const subject = subjectOf(step, call);
    const [first, second] = wordsOf(call, 'as');
    const goal = currentOf(step.goal);
    const premise = premiseAfter(step, subject);
    const form = expose(subject.type);
    switch (form.kind) {
      case 'and': {
        const names = [premise.assume(first, form.left), premise.assume(second, form.right)] as const;
        return make.match(subject.term, make.bind(names, premise.open(goal)), goal);
      }
      case 'or': {
        const other = premise.copy();
        const left = make.bind([premise.assume(first, form.left)], premise.open(goal));
        return make.cases(subject.term, left, make.bind([other.assume(second, form.right)], other.open(goal)), goal);
      }
      case 'exists': {
        const [symbol, body] = premise.eigenvariable(first, form);
        return make.unpack(
          subject.term,
          make.bindSymbol(symbol, [premise.assume(second, body)], premise.open(goal)),
          goal,
        );
      }
      case 'false':
        return make.abort(subject.term, goal);
      default:
        throw wrongSubject(call, subject.type, '∧, ∨, ∃ or ⊥');
    }
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, (formula) => DESTRUCTIBLE.has(expose(formula).kind)))
      yield `destruct ${label}`;
  },
};

const specialize: Tactic = {
  usage: 'specialize TERM with t… [as h2]',
  shape: 'term',
  summary:
    'Instantiates ∀. Without `as`, the instance replaces the hypothesis. A predicate is written `\\x. F`; commas separate several instances.',
  example: 'theorem one : h: forall x. P(x) |- P(c)\n  specialize h with c as p\n  exact p\nqed',
  rules: [{ premises: ['⊢ ∀x. A'], conclusion: '⊢ A[t/x]', name: '∀E', builds: 'h {t}' }],
  run(step, call) {
    const subject = subjectOf(step, call);
    let { term, type: formula } = subject;
    for (const raw of present(clauseOf(call, 'with')).args) {
      const form = expose(formula);
      if (form.kind !== 'forall') throw wrongSubject(call, formula, 'a universal formula');
      const argument = step.resolver.argument(raw, form.binder.sort);
      [term, formula] = [make.instantiate(term, argument), instanceOf(form, argument)];
    }
    const [name] = wordsOf(call, 'as');
    const label = subject.hypothesis?.[0];
    const premise = step.premise();
    if (label && (!name || name.text === label)) premise.set('hypotheses', label, { term, formula });
    else premise.alias('hypotheses', name, { term, formula }, 'h');
    return premise.open(currentOf(step.goal));
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, ({ kind }) => kind === 'forall')) yield `specialize ${label} with …`;
  },
};

const have: Tactic = {
  usage: 'have h : FORMULA',
  shape: 'labelled',
  summary: 'A cut: first prove the formula, then go on with it as h.',
  example: 'theorem detour : x: A |- A\n  have h : A /\\ A\n  exact (x, x)\n  destruct h as y z\n  exact y\nqed',
  rules: [{ premises: ['⊢ A', 'h: A ⊢ C'], conclusion: '⊢ C', name: 'cut', builds: 'let h = ? in ?' }],
  run(step, call) {
    const formula = step.resolver.formula(present(call.formula));
    const value = step.premise().open(formula);
    const rest = step.premise();
    return make.letIn(value, make.bind([rest.assume(call.words[0], formula)], rest.open(currentOf(step.goal))));
  },
};

export const ELIMINATIONS = [destruct, specialize, have];
