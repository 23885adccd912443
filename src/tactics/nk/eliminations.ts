import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Scope1, Term } from '../../calculi/term.js';
import { expose } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { instanceOf } from '../../logic/substitution.js';
import { termForm } from '../../syntax/precedence.js';
import { printFormula } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf, type Call, type Word } from '../../syntax/raw.js';
import { usageHint } from '../../syntax/signature.js';
import { describe, Elaborator, ownerOf } from '../elaboration/elaborator.js';
import type { Typed } from '../elaboration/scope.js';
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

/** With more than two names, the second part is taken apart in its turn. */
function takeApart(premise: Premise, { term, type }: Typed, [first, ...others]: readonly Word[], goal: Formula): Term {
  const second = (above: Premise, formula: Formula): Scope1 => {
    const [given, surplus] = others;
    if (!surplus) return make.bind([above.assume(given, formula)], above.open(goal));
    if (!['and', 'or', 'exists'].includes(expose(formula).kind))
      throw new Problem(
        `No part is left to be called ${surplus.text}: the last one is ${printFormula(formula)}.`,
        surplus,
      );
    const name = uniqueName('h');
    return make.bind([name], takeApart(above, { term: make.free(name), type: formula }, others, goal));
  };
  const form = expose(type);
  switch (form.kind) {
    case 'and': {
      const left = premise.assume(first, form.left);
      const { names, body } = second(premise, form.right);
      return make.match(term, make.bind([left, names[0]], body), goal);
    }
    case 'or': {
      const other = premise.copy();
      const left = make.bind([premise.assume(first, form.left)], premise.open(goal));
      return make.cases(term, left, second(other, form.right), goal);
    }
    case 'exists': {
      const [symbol, instance] = premise.eigenvariable(first, form);
      const { names, body } = second(premise, instance);
      return make.unpack(term, make.bindSymbol(symbol, names, body), goal);
    }
    default:
      form.kind satisfies 'atom' | 'true' | 'false' | 'implies' | 'minus' | 'forall';
      return make.abort(term, goal);
  }
}

const destruct: Tactic = {
  usage: 'destruct TERM [as x y…]',
  shape: 'term',
  summary:
    'Takes apart ∧, ∨, ∃ (the variable, then the hypothesis) or ⊥. More names take the second part apart too. The hypothesis stays, and its label may be used again.',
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
    if (!DESTRUCTIBLE.has(expose(subject.type).kind)) throw wrongSubject(call, subject.type, '∧, ∨, ∃ or ⊥');
    return takeApart(premiseAfter(step, subject), subject, wordsOf(call, 'as'), currentOf(step.goal));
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
      [term, formula] = [make.instantiate(term, argument), instanceOf(form, argument)];
    }
    const [name] = wordsOf(call, 'as');
    const head = ownerOf(present(call.term));
    const label = step.goal.hypotheses.has(head) && head;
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
