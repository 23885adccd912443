import { Problem } from '../../logic/problem.js';
import type { TacticTable } from '../tactic.js';

const pending = (): never => {
  throw new Problem('PENDING');
};

export const POLARISED: TacticTable = { start: pending, close: pending, tactics: [] };
