import { present } from '../base/problem.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Term } from '../calculi/term.js';
import { allSubterms } from '../calculi/traversal.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import { SYSTEMS, type System } from '../logic/sequent.js';
import { isCut } from '../proofs/cuts.js';
import { erase } from '../proofs/erasure.js';
import { eraseLc } from '../proofs/lc/erasure.js';
import { inlineLcLemmas } from '../proofs/lc/lemmas.js';
import { BY_POLARITY, normalizeLc } from '../proofs/lc/normalization.js';
import { isLcCut } from '../proofs/lc/terms.js';
import { inlineLemmas } from '../proofs/lemmas.js';
import { normalizeNatural, normalizeSafely } from '../proofs/normalization.js';
import { autoFor } from '../tactics/auto.js';
import { plainView, withNamesIn, type GoalView } from '../tactics/goal-view.js';
import type { Goal } from '../tactics/goal.js';
import { POLARISED } from '../tactics/lc/table.js';
import { SEQUENT_CALCULUS } from '../tactics/lk/table.js';
import { NATURAL_DEDUCTION } from '../tactics/nk/table.js';
import type { Proof } from '../tactics/proof.js';
import { SUBTRACTIVE } from '../tactics/snd/table.js';
import { sorry } from '../tactics/sorry.js';
import { nameOf, type Tactic, type TacticTable } from '../tactics/tactic.js';
import { tautoFor } from '../tactics/tauto.js';
import { unfold } from '../tactics/unfold.js';
import type { Derivation } from '../views/derivation.js';
import { deriveLC } from '../views/derivations/lc.js';
import { deriveLK } from '../views/derivations/lk.js';
import { deriveNK } from '../views/derivations/nk.js';
import { scriptNK } from '../views/scripts/nk.js';
import { scriptLC, scriptLK } from '../views/scripts/sequents.js';
import type { EvaluationOrder, ProofSystem } from './system.js';

const NK: ProofSystem = {
  tactics: NATURAL_DEDUCTION,
  searchedIn: 'NK',
  derive: deriveNK,
  script: scriptNK,
  extract: (_, proof) => erase(proof),
  runsBy: 'cbn',
  isCut,
  inline: inlineLemmas,
  normalize: ({ sequent }, proof, order) => normalizeNatural(sequent, proof, order),
  orders: ['cbn', 'cbv'],
  steps: (order) => ({ strategy: order ?? 'any' }),
};

export const SYSTEM: Record<System, ProofSystem> = {
  NK,
  LK: {
    ...NK,
    tactics: SEQUENT_CALCULUS,
    derive: deriveLK,
    script: scriptLK,
    normalize: (_, proof, order) => normalizeSequentTerm(inlineLemmas(proof), order),
  },
  LC: {
    tactics: POLARISED,
    searchedIn: 'NK',
    derive: deriveLC,
    script: scriptLC,
    extract: eraseLc,
    runsBy: 'cbv',
    isCut: isLcCut,
    inline: inlineLcLemmas,
    normalize: (_, proof) => normalizeLc(proof),
    orders: [],
    steps: () => BY_POLARITY,
  },
  // By value, a step can make a proof unsafe.
  SND: {
    ...NK,
    tactics: SUBTRACTIVE,
    searchedIn: 'SND',
    normalize: normalizeSafely,
    orders: ['cbn'],
    steps: () => ({ strategy: 'cbn' }),
  },
};

/** The tactics of every system. A system's own table takes precedence. */
const everywhere = (table: TacticTable): Tactic[] => [unfold, sorry, tautoFor(table), autoFor(table)];

const BY_NAME = new Map(
  SYSTEMS.map((system) => {
    const own = new Map(SYSTEM[system].tactics.tactics.map((tactic) => [nameOf(tactic), tactic]));
    for (const tactic of everywhere(SYSTEM[system].tactics))
      if (!own.has(nameOf(tactic))) own.set(nameOf(tactic), tactic);
    return [system, own];
  }),
);

/** Crolard's name for `pack`. The lexer already reads `get-context` as `catch`, and `set-context` as `throw`. */
const canonical = (name: string) => (name === 'pack-context' ? 'pack' : name);

export const tacticNamed = (system: System, name: string): Tactic | undefined =>
  BY_NAME.get(system)?.get(canonical(name));
export const tacticsOf = (system: System): Tactic[] => [...(BY_NAME.get(system)?.values() ?? [])];

export const viewGoal = (goal: Goal, proof: Proof): GoalView =>
  withNamesIn(goal, () => SYSTEM[proof.statement.system].tactics.view?.(goal, proof) ?? plainView(goal));

export const derivationOf = ({ system, sequent }: Omit<Statement, 'name'>, proof: Term): Derivation =>
  SYSTEM[system].derive(sequent, proof);

export const withoutCuts = (theorem: Theorem, order: EvaluationOrder = 'cbn'): Term =>
  SYSTEM[theorem.system].normalize(theorem, present(theorem.proof), order);

export function countCuts(proof: Term, system: System = 'NK'): number {
  let cuts = 0;
  for (const part of allSubterms(proof)) if (SYSTEM[system].isCut(part)) cuts++;
  return cuts;
}
