import { bindNames, replaceFree } from '../calculi/binding.js';
import { bind, free, mu } from '../calculi/build.js';
import { sameTerm } from '../calculi/comparison.js';
import { normalizeSequentTerm } from '../calculi/sequent-normalization.js';
import type { Fact, Term } from '../calculi/term.js';
import { uniqueName } from '../logic/names.js';
import { hasPolarities, isNaturalDeduction, rightSide, type Sequent, type System } from '../logic/sequent.js';
import { erase, lemmaProgram } from '../proofs/erasure.js';
import { normalizeLc } from '../proofs/lc/normalization.js';
import { lcToLk } from '../proofs/lc/to-lk.js';
import { cacheByNaming } from '../syntax/naming.js';
import { SYSTEM } from './table.js';

const polarised = new WeakSet<Term>();

/** The program of a proof, which may have holes. Its labels are free. */
export function extractProgram({ system, sequent }: { system: System; sequent: Sequent }, proof: Term): Term {
  const program = SYSTEM[system].extract(sequent, proof);
  // A leaf has no cut, and may be shared with other programs.
  if (hasPolarities(system) && program.kind !== 'unit') polarised.add(program);
  return program;
}

/** Whether this is the whole program of an LC proof. Its polarities say to run it by value, whatever else is asked. */
export const isPolarised = (program: Term): boolean => polarised.has(program);

const programs = cacheByNaming<Fact, Term>();

/** What a fact's name stands for in a term. */
export function programOf(fact: Fact): Term {
  let program = programs().get(fact);
  if (!program) programs().set(fact, (program = fact.proof ? extractProgram(fact, fact.proof) : lemmaProgram(fact)));
  return program;
}

/** `program` if both strategies take it where they take `decided`, and otherwise `decided`. */
function unlessAmbiguous(program: Term, decided: Term): Term {
  const agreeBy = (strategy: 'cbn' | 'cbv') =>
    sameTerm(normalizeSequentTerm(program, strategy), normalizeSequentTerm(decided, strategy));
  return agreeBy('cbn') && agreeBy('cbv') ? program : decided;
}

/**
 * A program for a place that has a strategy of its own: a larger term, or a machine. If that strategy could go against
 * the polarities of an LC proof, they decide its cuts first.
 */
export const forAnyStrategy = (program: Term): Term =>
  isPolarised(program) ? unlessAmbiguous(program, normalizeSequentTerm(program, 'cbv')) : program;

function sequentProofAsTerm({ conclusions: [conclusion] }: Sequent, proof: Term): Term {
  if (!conclusion) return erase(proof);
  const name = uniqueName(conclusion.label);
  const command = replaceFree(proof, (label) => (label === conclusion.label ? free(name) : undefined));
  return erase(bindNames(mu(bind([name], command), conclusion.formula)));
}

/**
 * The program of an LK or LC theorem with one conclusion, as a term. Its own is a command if that conclusion has a
 * label, and in LC a context if it is negative.
 */
export function programAsTerm({ system, sequent, proof }: Fact): Term | undefined {
  if (!proof || isNaturalDeduction(system) || rightSide(sequent).length !== 1) return undefined;
  if (!hasPolarities(system)) return sequentProofAsTerm(sequent, proof);
  const inLk = (polarisedProof: Term) => sequentProofAsTerm(sequent, lcToLk(sequent, polarisedProof));
  return unlessAmbiguous(inLk(proof), inLk(normalizeLc(proof)));
}
