import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { unfoldOnce } from '../logic/conversion.js';
import { mapFormula, type Formula } from '../logic/formula.js';
import { wordsOf } from '../syntax/raw.js';
import { expectDefinition } from '../theory/library.js';
import { entryNamed } from './goal.js';
import type { Tactic } from './tactic.js';

function unfolded(formula: Formula, name: string): Formula {
  tick();
  if (formula.kind === 'defined') return formula.definition.name === name ? unfoldOnce(formula) : formula;
  return mapFormula(formula, (part) => unfolded(part, name));
}

export const unfold: Tactic = {
  usage: 'unfold NAME [in h]',
  shape: 'words',
  summary: 'Shows what a definition stands for: in h, or in the current formula, or in the whole goal if it has none.',
  example: 'define Twice := A /\\ A\ntheorem twice : x: A |- Twice\n  unfold Twice\n  split; exact x\nqed',
  rules: [],
  run(step, call) {
    const { goal, library } = step;
    const name = present(call.words[0]);
    const [label] = wordsOf(call, 'in');
    expectDefinition(library, name);
    if (label && !goal.conclusions.has(label.text)) entryNamed(goal, 'hypotheses', label);

    const premise = step.premise();
    const current = label ? goal.current : goal.current && unfolded(goal.current, name.text);
    let changed = current !== goal.current;
    for (const side of label || !goal.current ? (['hypotheses', 'conclusions'] as const) : [])
      for (const [key, entry] of goal[side]) {
        const formula = !label || label.text === key ? unfolded(entry.formula, name.text) : entry.formula;
        changed ||= formula !== entry.formula;
        premise.set(side, key, { ...entry, formula });
      }
    if (!changed) throw new Problem(`${name.text} does not occur in ${label?.text ?? 'the goal'}.`, name);
    return premise.open(current);
  },
  hints: ({ current }) => (current?.kind === 'defined' ? [`unfold ${current.definition.name}`] : []),
};
