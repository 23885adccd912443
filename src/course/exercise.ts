import type { Statement } from '../kernel/theorem.js';
import { sameFormula } from '../logic/conversion.js';
import type { Formula } from '../logic/formula.js';
import { rightSide, type Sequent } from '../logic/sequent.js';
import type { Origin } from '../theory/data.js';
import type { Library } from '../theory/library.js';
import type { ExerciseRules } from './rules.js';

export interface Exercise {
  readonly statement: Statement;
  readonly rules: ExerciseRules;
  readonly origin: Origin;
  /** What the sheet has declared above it. */
  readonly library: Library;
}

const sameSide = (as: readonly Formula[], bs: readonly Formula[]) =>
  as.every((a) => bs.some((b) => sameFormula(a, b))) && bs.every((b) => as.some((a) => sameFormula(a, b)));

const leftSide = ({ hypotheses }: Sequent) => hypotheses.map(({ formula }) => formula);

/** Up to labels, the order of each side, and the unfolding of definitions. */
export const sameSequent = (a: Sequent, b: Sequent): boolean =>
  sameSide(leftSide(a), leftSide(b)) && sameSide(rightSide(a), rightSide(b));

const stoupOf = ({ current, hasStoup }: Sequent) => (current && hasStoup ? [current] : []);

export const isAnswerTo = ({ statement }: Exercise, { system, sequent }: Statement): boolean =>
  system === statement.system &&
  sameSequent(sequent, statement.sequent) &&
  sameSide(stoupOf(sequent), stoupOf(statement.sequent));
