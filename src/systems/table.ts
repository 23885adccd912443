import { SYSTEMS, type System } from '../logic/sequent.js';
import { autoFor } from '../tactics/auto.js';
import { plainView, type GoalView } from '../tactics/goal-view.js';
import type { Goal } from '../tactics/goal.js';
import { POLARISED } from '../tactics/lc/table.js';
import { SEQUENT_CALCULUS } from '../tactics/lk/table.js';
import { NATURAL_DEDUCTION } from '../tactics/nk/table.js';
import type { Proof } from '../tactics/proof.js';
import { SUBTRACTIVE } from '../tactics/snd/table.js';
import { nameOf, type Tactic, type TacticTable } from '../tactics/tactic.js';
import { tautoFor } from '../tactics/tauto.js';
import { unfold } from '../tactics/unfold.js';

export const TABLES: Record<System, TacticTable> = {
  NK: NATURAL_DEDUCTION,
  LK: SEQUENT_CALCULUS,
  LC: POLARISED,
  SND: SUBTRACTIVE,
};

/** The tactics of every system. A system's own table takes precedence. */
const everywhere = (table: TacticTable): Tactic[] => [unfold, tautoFor(table), autoFor(table)];

const BY_NAME = new Map(
  SYSTEMS.map((system) => {
    const own = new Map(TABLES[system].tactics.map((tactic) => [nameOf(tactic), tactic]));
    for (const tactic of everywhere(TABLES[system])) if (!own.has(nameOf(tactic))) own.set(nameOf(tactic), tactic);
    return [system, own];
  }),
);

/** Crolard's name for `pack`. The lexer already reads `get-context` as `catch`, and `set-context` as `throw`. */
const canonical = (name: string) => (name === 'pack-context' ? 'pack' : name);

export const tacticNamed = (system: System, name: string): Tactic | undefined =>
  BY_NAME.get(system)?.get(canonical(name));
export const tacticsOf = (system: System): Tactic[] => [...(BY_NAME.get(system)?.values() ?? [])];

export const viewGoal = (goal: Goal, proof: Proof): GoalView =>
  TABLES[proof.statement.system].view?.(goal, proof) ?? plainView(goal);
