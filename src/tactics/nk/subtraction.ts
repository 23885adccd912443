import * as make from '../../calculi/build.js';
import { sameFormula, viewAs } from '../../logic/conversion.js';
import { present, Problem } from '../../logic/problem.js';
import { printFormula } from '../../syntax/print-formula.js';
import { wordsOf } from '../../syntax/raw.js';
import { conclusionNamed } from '../elaboration/scope.js';
import type { Tactic } from '../tactic.js';
import { currentOf, goalAs, hypothesesWhere } from './current.js';
import { premiseAfter, subjectOf, wrongSubject } from './eliminations.js';

const pack: Tactic = {
  usage: 'pack b',
  shape: 'words',
  summary: 'Proves A − B from A, when B is the conclusion b: it packs A with the coroutine b.',
  example: 'theorem apart in SND : x: A |- A - B, b: B\n  pack b\n  exact x\nqed',
  rules: [{ premises: ['⊢ A, b: B'], conclusion: '⊢ A − B, b: B', name: '−I', builds: 'pack(?, b)' }],
  run(step, call) {
    const { left, right } = goalAs(step.goal, 'minus', '`pack` needs a subtraction');
    const name = present(call.words[0]);
    const { term, formula } = conclusionNamed(step.goal, name);
    if (!sameFormula(formula, right))
      throw new Problem(
        `${name.text} is ${printFormula(formula)}, but the goal subtracts ${printFormula(right)}.`,
        name,
      );
    return make.pack(step.premise().open(left), term, make.EMPTY_CONTEXT, currentOf(step.goal));
  },
  *hints(goal) {
    const subtracted = viewAs(currentOf(goal), 'minus')?.right;
    for (const [label, { formula }] of subtracted ? goal.conclusions : [])
      if (subtracted && sameFormula(formula, subtracted)) yield `pack ${label}`;
  },
};

const resume: Tactic = {
  usage: 'resume TERM [as x]',
  shape: 'term',
  summary: 'Proves anything from A − B, by resuming its coroutine: assume A as x, and prove B.',
  example: 'theorem nothing in SND : c: A - A |- B\n  resume c as x\n  exact x\nqed',
  rules: [{ premises: ['⊢ A − B', 'x: A ⊢ B'], conclusion: '⊢ C', name: '−E', builds: 'resume h with x => ?' }],
  run(step, call) {
    const subject = subjectOf(step, call);
    const form = viewAs(subject.type, 'minus');
    if (!form) throw wrongSubject(call, subject.type, 'a subtraction');
    const premise = premiseAfter(step, subject);
    return make.resume(
      subject.term,
      make.bind([premise.assume(wordsOf(call, 'as')[0], form.left)], premise.open(form.right)),
      currentOf(step.goal),
    );
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, (formula) => viewAs(formula, 'minus') !== undefined))
      yield `resume ${label}`;
  },
};

export const SUBTRACTION = [pack, resume];
