// Carrying proofs and theorems from one system to another. LK is the hub, and the kernel checks every result.
import { isRecoverable } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { hole, lemma } from '../../calculi/build.js';
import { normalizeTyped } from '../../calculi/reduction.js';
import type { Fact, Term } from '../../calculi/term.js';
import { mapSubterms, someSubterm } from '../../calculi/traversal.js';
import { isSafe } from '../../kernel/safety.js';
import { lemmaSystemOf, Theorem, type FixedSymbols } from '../../kernel/theorem.js';
import { FALSE } from '../../logic/formula.js';
import { formulasOf, hasPolarities, isNaturalDeduction, type Sequent, type System } from '../../logic/sequent.js';
import { binderFor, freeSymbols } from '../../logic/symbols.js';
import { lcToLk } from '../lc/to-lk.js';
import { lkToLc } from '../lc/translation.js';
import { inlineLemmas, isTakenOnTrust } from '../lemmas.js';
import { explainUnsafe } from '../safety/explain.js';
import { sequentToNatural } from './to-natural.js';
import { naturalToSequent, naturalToSequentByValue, type FactFor } from './to-sequent.js';

export const factsIn =
  (system: System): FactFor =>
  (fact) =>
    Theorem.is(fact) ? inSystem(fact, system) : fact;

function withFacts(proof: Term, factFor: FactFor): Term {
  const visit = (part: Term): Term =>
    part.kind === 'lemma' ? lemma(factFor(part.fact), part.instance) : mapSubterms(part, visit);
  return visit(proof);
}

const unchanged: FactFor = (fact) => fact;
const usesAdmitted = (proof: Term) =>
  someSubterm(proof, (part) => part.kind === 'lemma' && Theorem.is(part.fact) && part.fact.admitted);

/** An NK proof, or the same inferences with the jumps placed anew, whichever is safe. */
export function safeForm(sequent: Sequent, proof: Term): Term | undefined {
  if (isSafe(proof)) return proof;
  const rearranged = sequentToNatural(sequent, naturalToSequent(sequent, proof, unchanged), unchanged, 'SND');
  return isSafe(rearranged) ? rearranged : undefined;
}

/** An NK proof as an SND proof. One that is not safe, or that has an unsafe lemma, may be safe once it is normal. */
function restricted(sequent: Sequent, proof: Term): Term {
  let unsafeLemma: Problem | undefined;
  try {
    const safe = safeForm(sequent, proof);
    if (safe) return withFacts(safe, factsIn('SND'));
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    unsafeLemma = error;
  }
  const normal = !usesAdmitted(proof) && safeForm(sequent, normalizeTyped(inlineLemmas(proof), { strategy: 'cbn' }));
  if (normal) return normal;
  throw (
    unsafeLemma ??
    new Problem(`Its proof is not safe. ${explainUnsafe(proof)}`, {
      hint: 'SND takes only proofs that keep to its visibility rules. `decide in SND` tells whether there is one.',
    })
  );
}

/** A proof of the same sequent in another system. It throws a Problem if that system has no place for the proof. */
export function translateProof(from: System, to: System, sequent: Sequent, proof: Term): Term {
  if (from === to) return proof;
  if (from === 'LC') return translateProof('LK', to, sequent, lcToLk(sequent, proof));
  switch (to) {
    case 'LC':
      return lkToLc(sequent, translateProof(from, 'LK', sequent, proof));
    case 'LK':
      return naturalToSequent(sequent, proof, factsIn('LK'));
    case 'NK':
      return from === 'LK' ? sequentToNatural(sequent, proof, factsIn('NK')) : withFacts(proof, factsIn('NK'));
    case 'SND':
      return restricted(sequent, translateProof(from, 'NK', sequent, proof));
  }
}

/** Outside LC, the formula of a stoup is a conclusion like any other. */
export const sequentIn = (system: System, sequent: Sequent): Sequent =>
  sequent.hasStoup && !hasPolarities(system) ? { ...sequent, hasStoup: false } : sequent;

/** The symbols that could be schematic in a theorem, but are not. Fixing them gives its counterpart the same parameters. */
function fixedIn({ sequent, parameters }: Theorem): FixedSymbols {
  const fixed = new Set(
    [...freeSymbols(formulasOf(sequent)).values()].flatMap((symbol) => binderFor(symbol)?.name ?? []),
  );
  for (const { name } of parameters) fixed.delete(name);
  return fixed;
}

function counterpart(theorem: Theorem, system: System): Theorem {
  const { name, sequent } = theorem;
  const statement = { name, system, sequent: sequentIn(system, sequent) };
  if (!isTakenOnTrust(theorem))
    return Theorem.prove(
      statement,
      translateProof(theorem.system, system, sequent, present(theorem.proof)),
      fixedIn(theorem),
    );
  const type = sequent.current ?? (isNaturalDeduction(system) ? FALSE : undefined);
  return Theorem.admit(statement, hole(1, type), fixedIn(theorem));
}

const byValue = new WeakMap<Fact, Theorem>();

function lemmaByValue(fact: Fact): Fact {
  if (!Theorem.is(fact) || !fact.proof || fact.restsOn.includes(fact)) return factsIn('LK')(fact);
  let image = byValue.get(fact);
  if (!image) {
    const { name, sequent, proof } = fact;
    image = Theorem.prove({ name, system: 'LK', sequent }, translateByValue(sequent, present(proof)), fixedIn(fact));
    byValue.set(fact, image);
    versionsOf.set(image, versionsOf.get(fact) ?? { original: fact, bySystem: new Map([[fact.system, fact]]) });
  }
  return image;
}

/** An NK or SND proof as an LK proof that has the same result by value, its lemmas included. */
export const translateByValue = (sequent: Sequent, proof: Term): Term =>
  naturalToSequentByValue(sequent, withFacts(proof, lemmaByValue));

/** The versions of one theorem in each system. They all share one record, so none is translated twice or back. */
interface Versions {
  readonly original: Theorem;
  readonly bySystem: Map<System, Theorem | Problem>;
}

const versionsOf = new WeakMap<Theorem, Versions>();

/** The theorem that `inSystem` made this one from, or else itself. */
export const originalOf = (theorem: Theorem): Theorem => versionsOf.get(theorem)?.original ?? theorem;

/** A theorem or an axiom in the form that a proof in `system` can use. `at` is where the user named it. */
export function inSystem(theorem: Theorem, system: System, at?: number): Theorem {
  const needed = lemmaSystemOf(system);
  if (theorem.origin !== 'theorem' || theorem.system === needed) return theorem;
  const versions = versionsOf.get(theorem) ?? { original: theorem, bySystem: new Map([[theorem.system, theorem]]) };
  let version = versions.bySystem.get(needed);
  try {
    version ??= counterpart(versions.original, needed);
    if (version instanceof Theorem) versionsOf.set(version, versions);
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    version = error;
  }
  versionsOf.set(theorem, versions);
  versions.bySystem.set(needed, version);
  if (version instanceof Theorem) return version;
  const message = `${theorem.name} is a theorem of ${versions.original.system}, and cannot be used in ${system}.`;
  throw new Problem(`${message} ${version.message}`, { at, hint: version.hint });
}
