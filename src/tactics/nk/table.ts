import { sequentOfGoal, withEntries } from '../goal.js';
import { simp } from '../simp/tactic.js';
import type { TacticTable } from '../tactic.js';
import { NK_APPLICATIONS } from './application.js';
import { CONTROL } from './control.js';
import { currentOf } from './current.js';
import { ELIMINATIONS } from './eliminations.js';
import { NK_EQUALITY } from './equality.js';
import { FORWARD } from './forward.js';
import { induction } from './induction.js';
import { INTRODUCTIONS } from './introductions.js';
import { SUBTRACTION } from './subtraction.js';

/** NK and SND have the same tactics. */
export const NATURAL_DEDUCTION: TacticTable = {
  start: (step) => step.premise().open(currentOf(step.goal)),
  close: ({ goal }, prove) => withEntries(goal, prove(sequentOfGoal(goal))),
  tactics: [
    ...INTRODUCTIONS,
    ...NK_APPLICATIONS,
    induction,
    ...ELIMINATIONS,
    ...FORWARD,
    ...CONTROL,
    ...NK_EQUALITY,
    ...SUBTRACTION,
    simp,
  ],
};
