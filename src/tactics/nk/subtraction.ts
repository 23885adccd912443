import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { sameFormula, viewAs } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { printFormula } from '../../syntax/print-formula.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import { conclusionNamed } from '../elaboration/scope.js';
import { newest, type Entry, type Goal } from '../goal.js';
import type { Tactic } from '../tactic.js';
import { currentOf, goalAs, hypothesesWhere } from './current.js';
import { premiseAfter, subjectOf, wrongSubject } from './eliminations.js';

/** The conclusions that can be packed to subtract a formula, newest first. */
function* coroutinesFor(goal: Goal, subtracted: Formula): Generator<string> {
  for (const [label, { formula }] of newest(goal.conclusions)) if (sameFormula(formula, subtracted)) yield label;
  if (viewAs(subtracted, 'false') && !goal.conclusions.has('tp')) yield 'tp';
}

function coroutineFor(goal: Goal, subtracted: Formula, given: Word | undefined): Entry {
  const entry = given && conclusionNamed(goal, given);
  if (entry && sameFormula(entry.formula, subtracted)) return entry;
  const [fitting] = coroutinesFor(goal, subtracted);
  if (!given && fitting) return conclusionNamed(goal, { text: fitting, at: 0 });
  const needed = printFormula(subtracted);
  throw new Problem(
    entry
      ? `${given.text} is ${printFormula(entry.formula)}, but the goal subtracts ${needed}.`
      : `The goal subtracts ${needed}, but no named conclusion is ${needed}.`,
    {
      at: given?.at,
      hint: fitting
        ? `Try \`pack ${fitting}\`.`
        : `Name one while it is the goal, with \`catch\` or \`switch\`, or say how it leads to another: \`exact pack(t, k, x => u)\`.`,
    },
  );
}

const pack: Tactic = {
  usage: 'pack [b]',
  shape: 'words',
  summary:
    'Proves A − B from A, when B is the conclusion b: it packs A with the coroutine b. By default b is the newest that fits.',
  example: 'theorem apart in SND : x: A |- A - B, b: B\n  pack b\n  exact x\nqed',
  rules: [{ premises: ['⊢ A, b: B'], conclusion: '⊢ A − B, b: B', name: '−I', builds: 'pack(?, b)' }],
  run(step, call) {
    const { left, right } = goalAs(step.goal, 'minus', '`pack` needs a subtraction');
    const { term } = coroutineFor(step.goal, right, call.words[0]);
    return make.pack(step.premise().open(left), term, make.EMPTY_CONTEXT, currentOf(step.goal));
  },
  *hints(goal) {
    const subtracted = viewAs(currentOf(goal), 'minus')?.right;
    if (subtracted) for (const label of coroutinesFor(goal, subtracted)) yield `pack ${label}`;
  },
};

const resume: Tactic = {
  usage: 'resume TERM [as x]',
  shape: 'term',
  summary: 'Proves anything from A − B, by resuming its coroutine: assume A as x, and prove B. In SND, B sees only x.',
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
