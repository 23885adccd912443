import { bindNames, replaceFree } from '../calculi/binding.js';
import { bind, free, mu } from '../calculi/build.js';
import type { Fact, Term } from '../calculi/term.js';
import { uniqueName } from '../logic/names.js';
import { isNaturalDeduction, rightSide, type Sequent, type System } from '../logic/sequent.js';
import { erase, lemmaProgram } from '../proofs/erasure.js';
import { lcToLk } from '../proofs/lc/to-lk.js';
import { SYSTEM } from './table.js';

/** The program of a proof, which may have holes. Its labels are free. */
export const extractProgram = ({ system, sequent }: { system: System; sequent: Sequent }, proof: Term): Term =>
  SYSTEM[system].extract(sequent, proof);

const programs = new WeakMap<Fact, Term>();

/** What a fact's name stands for in a term. */
export function programOf(fact: Fact): Term {
  let program = programs.get(fact);
  if (!program) programs.set(fact, (program = fact.proof ? extractProgram(fact, fact.proof) : lemmaProgram(fact)));
  return program;
}

/**
 * The program of an LK or LC theorem with one conclusion, as a term. Its own is a command if that conclusion has a
 * label, and in LC a context if it is negative.
 */
export function programAsTerm({ system, sequent, proof }: Fact): Term | undefined {
  if (!proof || isNaturalDeduction(system) || rightSide(sequent).length !== 1) return undefined;
  const whole = system === 'LC' ? lcToLk(sequent, proof) : proof;
  const [conclusion] = sequent.conclusions;
  if (!conclusion) return erase(whole);
  const name = uniqueName(conclusion.label);
  const command = replaceFree(whole, (label) => (label === conclusion.label ? free(name) : undefined));
  return erase(bindNames(mu(bind([name], command), conclusion.formula)));
}
