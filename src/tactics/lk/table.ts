import { Problem } from '../../logic/problem.js';
import type { TacticTable } from '../tactic.js';

const pending = (): never => {
  throw new Problem('PENDING');
};

export const SEQUENT_CALCULUS: TacticTable = { start: pending, close: pending, tactics: [] };
