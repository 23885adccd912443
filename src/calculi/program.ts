import type { Sequent, System } from '../logic/sequent.js';
import { erase, lemmaProgram } from './erasure.js';
import { eraseLc } from './lc/erasure.js';
import type { Fact, Term } from './term.js';

/** The program of a proof, which may have holes. Its labels are free. */
export const extractProgram = ({ system, sequent }: { system: System; sequent: Sequent }, proof: Term): Term =>
  system === 'LC' ? eraseLc(sequent, proof) : erase(proof);

const programs = new WeakMap<Fact, Term>();

/** What a fact's name stands for in a term. */
export function programOf(fact: Fact): Term {
  let program = programs.get(fact);
  if (!program) programs.set(fact, (program = fact.proof ? extractProgram(fact, fact.proof) : lemmaProgram(fact)));
  return program;
}
