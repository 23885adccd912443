import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { asEquality, sameIndividual } from '../../logic/conversion.js';
import { uniqueName } from '../../logic/names.js';
import { wordsOf } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { byReflexivity, findRewriting } from '../elaboration/rewriting.js';
import { entryNamed } from '../goal.js';
import type { Tactic } from '../tactic.js';
import { currentOf, hypothesesWhere, wrongGoal } from './current.js';

const refl: Tactic = {
  usage: 'refl',
  closes: true,
  shape: 'words',
  summary: 'Proves t = t.',
  example: 'theorem two : s(1) = 2\n  refl\nqed',
  rules: [{ premises: [], conclusion: '⊢ t = t', name: '=I', builds: 'λx. x' }],
  run({ goal }) {
    const form = asEquality(currentOf(goal));
    if (!form) throw wrongGoal(currentOf(goal), '`refl` needs an equality');
    return byReflexivity(form);
  },
  hints: ({ current }) => (current?.kind === 'equals' && sameIndividual(current.left, current.right) ? ['refl'] : []),
};

const rewrite: Tactic = {
  usage: 'rewrite [<-] TERM [in h]',
  shape: 'term',
  summary:
    'Replaces the left side of an equality by its right side (with `<-`, the reverse) in the goal, or in the hypothesis or named conclusion h. Its premises become further goals.',
  example: 'equation add_0 : forall x. x + 0 = x\ntheorem same : p: P(n) |- P(n + 0)\n  rewrite add_0\n  exact p\nqed',
  rules: [
    {
      premises: ['⊢ t = u', '⊢ A(u)'],
      conclusion: '⊢ A(t)',
      name: '=E',
      builds: '? for an equation, and e (λx. x) ? otherwise',
    },
  ],
  run(step, call) {
    const [label] = wordsOf(call, 'in');
    const side = label && step.goal.conclusions.has(label.text) ? 'conclusions' : 'hypotheses';
    const entry = label && entryNamed(step.goal, side, label);
    const goal = currentOf(step.goal);
    const elaborator = new Elaborator(step);
    const { rewritten, conditions, transport } = findRewriting(
      elaborator,
      present(call.term),
      entry?.formula ?? goal,
      call.reversed ?? false,
    );
    const openConditions = () => conditions.map((condition) => step.premise().open(condition));
    if (!entry) return elaborator.finish(transport('back', step.premise().open(rewritten), openConditions()));
    const premise = step.premise();
    if (side === 'conclusions') {
      // μk. [a] (e μa′. [k] ?): what is thrown to the new conclusion goes on to the old one.
      const [here, name] = [uniqueName('k'), uniqueName(label.text)];
      const rest = premise.set(side, label.text, { formula: rewritten, term: make.free(name) }).open(goal);
      const thrown = make.mu(make.bind([name], make.named(make.free(here), rest)), rewritten);
      const command = make.named(entry.term, transport('back', thrown, openConditions()));
      return elaborator.finish(make.mu(make.bind([here], command), goal));
    }
    if (conditions.length === 0) {
      const term = elaborator.finish(transport('forward', entry.term, []));
      return premise.set('hypotheses', label.text, { formula: rewritten, term }).open(goal);
    }
    // A term with holes may be used only once, so this one gets a cut.
    const rest = make.bind([premise.remove(label.text).assume(label, rewritten)], premise.open(goal));
    return elaborator.finish(make.letIn(transport('forward', entry.term, openConditions()), rest));
  },
  *hints(goal) {
    for (const label of hypothesesWhere(goal, ({ kind }) => kind === 'equals')) yield `rewrite ${label}`;
  },
};

export const NK_EQUALITY = [refl, rewrite];
