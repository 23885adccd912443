import { present } from '../../base/problem.js';
import { free } from '../../calculi/build.js';
import type { Formula } from '../../logic/formula.js';
import { oneSided, polarise } from '../../logic/polarity.js';
import { formulasOf, type Labelled } from '../../logic/sequent.js';
import { currentLabel } from '../../proofs/labels.js';
import { binding } from '../../proofs/lc/terms.js';
import { printFormula } from '../../syntax/print-formula.js';
import { wordsOf } from '../../syntax/raw.js';
import { expectDefinition } from '../../theory/library.js';
import type { EntryView } from '../goal-view.js';
import { contradictionBy } from '../nk/control.js';
import { clear } from '../nk/forward.js';
import type { Tactic, TacticTable } from '../tactic.js';
import { LC_APPLICATIONS } from './application.js';
import { example, fitsInView, memberNamed, polarityOf, printNormal } from './body.js';
import { closeInLc } from './close.js';
import { LC_EQUALITY } from './equality.js';
import { pose } from './facts.js';
import { NEGATIVE } from './negative.js';
import { POSITIVE } from './positive.js';
import { STRUCTURAL } from './structural.js';

const unfold: Tactic = {
  usage: 'unfold NAME [in a]',
  shape: 'words',
  summary: 'Changes nothing, since a definition is unfolded when its formula is polarised.',
  example: `define Twice := A /\\ A\n${example('x: A |- g: Twice', 'unfold Twice', 'focus g', 'split; axiom x')}`,
  rules: [],
  run(step, call) {
    const [{ goal, library }, name, [label]] = [step, present(call.words[0]), wordsOf(call, 'in')];
    expectDefinition(library, name);
    if (label) memberNamed(goal, label);
    return step.premise().open(goal.current);
  },
};

/** A formula whose normal form is too large is shown as it was written. */
function viewOf(label: string, written: Formula): EntryView {
  const formula = polarise(written);
  return { label, formula: printFormula(fitsInView(formula) ? formula : written), note: polarityOf(formula) };
}

export const POLARISED: TacticTable = {
  start(step, statement) {
    formulasOf(statement).forEach(polarise);
    const premise = step.premise();
    const enter = ({ label, formula }: Labelled) =>
      premise.remove(label).set('conclusions', label, { formula, term: free(label) });
    const { current, conclusions } = statement;
    oneSided({ ...statement, conclusions: [] }).forEach(enter);
    const name = current && !statement.hasStoup && premise.conclude({ text: currentLabel(statement), at: 0 }, current);
    conclusions.forEach(enter);
    if (current && statement.hasStoup) return premise.open(polarise(current));
    return current && name ? binding(name, current, premise.open()) : premise.open();
  },
  close: closeInLc,
  tactics: [
    ...STRUCTURAL,
    ...NEGATIVE,
    ...POSITIVE,
    ...LC_EQUALITY,
    ...LC_APPLICATIONS,
    pose,
    unfold,
    {
      ...clear,
      summary: 'Drops formulas of the body.',
      example: example('x: A, y: B |- g: A', 'clear y', 'focus g', 'axiom x'),
    },
    contradictionBy(closeInLc, example('x: A, n: ~A |- g: B', 'contradiction')),
  ],
  view: (goal) => ({
    hypotheses: [],
    current: goal.current && printNormal(goal.current),
    conclusions: Array.from(goal.conclusions, ([label, { formula }]) => viewOf(label, formula)),
    isOneSided: true,
  }),
};
