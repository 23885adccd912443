// Every LK goal is a command: all of its formulas have labels, and none is current.
import { OrderedMap } from 'immutable';
import { bind, free, mu } from '../../calculi/build.js';
import { uniqueName } from '../../logic/names.js';
import { currentLabel } from '../../proofs/labels.js';
import type { Entry } from '../goal.js';
import { contradictionBy } from '../nk/control.js';
import { clear } from '../nk/forward.js';
import { Premise } from '../step.js';
import type { TacticTable } from '../tactic.js';
import { LK_APPLICATIONS } from './application.js';
import { LK_EQUALITY } from './equality.js';
import { LEFT_RULES } from './left.js';
import { closeInLk } from './natural.js';
import { RIGHT_RULES } from './right.js';
import { lkExample } from './rule.js';
import { IDENTITY_RULES, STRUCTURAL_RULES } from './structural.js';

export const SEQUENT_CALCULUS: TacticTable = {
  start(step, statement) {
    const { current } = statement;
    if (!current) return step.premise().open();
    const name = uniqueName('a');
    const first = [currentLabel(statement), { formula: current, term: free(name) }] as [string, Entry];
    const premise = new Premise(step, {
      ...step.goal,
      conclusions: OrderedMap([first, ...step.goal.conclusions]),
    });
    return mu(bind([name], premise.open()), current);
  },
  close: closeInLk,
  tactics: [
    ...IDENTITY_RULES,
    ...RIGHT_RULES,
    ...LEFT_RULES,
    ...STRUCTURAL_RULES,
    ...LK_EQUALITY,
    ...LK_APPLICATIONS,
    { ...clear, example: lkExample('x: A, y: B |- a: A', 'clear y', 'axiom') },
    contradictionBy(closeInLk, lkExample('x: A, n: ~A |- b: B', 'contradiction')),
  ],
};
