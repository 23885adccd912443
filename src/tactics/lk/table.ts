// Every LK goal is a command: all of its formulas have labels, and none is current.
import { OrderedMap } from 'immutable';
import { bind, free, mu } from '../../calculi/build.js';
import { currentLabel } from '../../calculi/labels.js';
import { uniqueName } from '../../logic/names.js';
import { Premise } from '../step.js';
import type { TacticTable } from '../tactic.js';
import { APPLICATIONS } from './application.js';
import { EQUALITY } from './equality.js';
import { LEFT_RULES } from './left.js';
import { close } from './natural.js';
import { RIGHT_RULES } from './right.js';
import { IDENTITY_RULES, STRUCTURAL_RULES } from './structural.js';

export const SEQUENT_CALCULUS: TacticTable = {
  start(step, statement) {
    const { current } = statement;
    if (!current) return step.premise().open();
    const name = uniqueName('a');
    const first = OrderedMap([[currentLabel(statement), { formula: current, term: free(name) }]]);
    const premise = new Premise(step, { ...step.goal, conclusions: first.concat(step.goal.conclusions) });
    return mu(bind([name], premise.open()), current);
  },
  close,
  tactics: [...IDENTITY_RULES, ...RIGHT_RULES, ...LEFT_RULES, ...STRUCTURAL_RULES, ...EQUALITY, ...APPLICATIONS],
};
