import { NATURAL_DEDUCTION } from '../nk/table.js';
import type { TacticTable } from '../tactic.js';

/** PENDING: visibility. */
export const SUBTRACTIVE: TacticTable = { ...NATURAL_DEDUCTION };
