// Decides a sequent by its propositional structure. Quantified formulas and equalities are opaque atoms.
import { LIMITS, limits } from '../../base/limits.js';
import { hasSizeAtMost } from '../../calculi/comparison.js';
import { reductionSequence } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { hasExcludedMiddle, type Sequent, type System } from '../../logic/sequent.js';
import { printFormula } from '../../syntax/print-formula.js';
import { allowing, withinShare } from '../allowance.js';
import { countermodelOf, type Model } from '../models/model.js';
import { shrunk } from '../models/shrinking.js';
import { OUT_OF_WORK, withinTime, type Verdict } from '../verdict.js';
import { proofOfRefutation, type Opened } from './laws.js';
import { hasKind, leftOf, questionOf, rightOf, type Proposition, type PropositionalSequent } from './propositions.js';
import { shortProof, SMALL_PROOF } from './short-proofs.js';
import type { Refutation } from './solver.js';
import { clausesIn, ClauseTheory } from './theory.js';
import { searchWorlds, trueAtoms } from './worlds.js';

/** A proof that has not been written as a term yet. */
interface Argument {
  readonly sequent: Opened;
  readonly theory: ClauseTheory;
  readonly refutation: Refutation;
  readonly isClassical: boolean;
}

interface Counterexample {
  readonly model: Model['worlds'];
  /** Whether the sequent is known to be a tautology all the same. */
  readonly holdsClassically?: boolean;
}

type Finding = Argument | Counterexample;
const isArgument = (finding: Finding | undefined): finding is Argument => finding !== undefined && 'theory' in finding;

/** Introduces the premises of the current formula. In SND that would put the named conclusions out of sight. */
function opened({ hypotheses, current, conclusions }: PropositionalSequent, isClassical: boolean): Opened {
  const premises: Proposition[] = [];
  let goal = current;
  if (isClassical || conclusions.length === 0)
    for (; goal.kind === 'implies'; goal = goal.right) premises.push(goal.left);
  return { hypotheses, premises, goal, conclusions };
}

function theoryOf(question: PropositionalSequent, isClassical: boolean): [ClauseTheory, Opened] {
  const sequent = opened(question, isClassical);
  const left = [...leftOf(question), ...sequent.premises];
  const right = rightOf({ ...question, current: sequent.goal });
  return [new ClauseTheory(question.propositions, left, right, isClassical), sequent];
}

function findClassically(question: PropositionalSequent, conflicts = Infinity): Finding | undefined {
  const [theory, sequent] = theoryOf(question, true);
  const outcome = theory.ask(undefined, conflicts);
  if (outcome?.kind !== 'satisfied') return outcome && { sequent, theory, refutation: outcome, isClassical: true };

  return { model: [{ atoms: trueAtoms(question.propositions, outcome.values), above: [0] }] };
}

function findConstructively(question: PropositionalSequent, holdsClassically: boolean): Finding {
  const [theory, sequent] = theoryOf(question, false);
  const found = searchWorlds(theory);
  return 'kind' in found
    ? { sequent, theory, refutation: found, isClassical: false }
    : { model: found, holdsClassically };
}

/** Whether a classical argument happens to need nothing classical. */
function isConstructive({ theory, refutation, sequent }: Argument): boolean {
  if (sequent.premises.length > 0 && theory.sideOf(refutation, 'right').some((each) => each !== sequent.goal))
    return false;
  for (const clause of clausesIn(refutation))
    if (!clause.chain && ['escape', 'resume'].includes(theory.lawOf(clause).rule)) return false;
  return true;
}

/** In SND, a valuation is the plainest countermodel, but it is not worth a long search. */
const CONFLICTS_FOR_A_VALUATION = 300;

function find(system: System, question: PropositionalSequent): Finding {
  const classical = findClassically(question, hasExcludedMiddle(system) ? Infinity : CONFLICTS_FOR_A_VALUATION);
  if (classical && !isArgument(classical)) return classical;
  if (classical && isConstructive(classical)) return { ...classical, isClassical: false };
  return classical && hasExcludedMiddle(system) ? classical : findConstructively(question, classical !== undefined);
}

/** Intuitionistic logic is the harder problem, so it may take only this part of a search's work. */
const CONSTRUCTIVE_SHARE = 1 / 4;

function findWithin(share: number, system: System, question: PropositionalSequent, avoidsControl: boolean) {
  const finding = withinShare(share, () => find(system, question));
  if (!avoidsControl || !isArgument(finding) || !finding.isClassical) return finding;
  const constructive = withinShare(share * CONSTRUCTIVE_SHARE, () => findConstructively(question, true));
  return isArgument(constructive) ? constructive : finding;
}

/** The memory that one literal of a refutation takes, as a term on its way through the kernel. */
const BYTES_PER_LITERAL = 1000;

/** Gives nothing if the term would not fit in memory. */
function written({ theory, refutation, sequent }: Argument): Term | undefined {
  let literals = 0;
  for (const clause of clausesIn(refutation)) literals += clause.literals.length;
  return literals * BYTES_PER_LITERAL > limits().memory * 2 ** 20
    ? undefined
    : proofOfRefutation(theory, refutation, sequent);
}

const isSmall = (term: Term) => hasSizeAtMost(term, SMALL_PROOF);

/** Takes the cuts out, unless the proof grows large on the way. */
function normalIfSmall(proof: Term): Term {
  if (!isSmall(proof)) return proof;
  let normal = proof;
  for (const { term } of reductionSequence(proof, { strategy: 'cbn' })) if (!isSmall((normal = term))) return proof;
  return normal;
}

const gaveUp = (reason: string): Verdict => ({ kind: 'unknown', reason, isTimeout: false });

function proved(question: PropositionalSequent, argument: Argument): Verdict {
  const proof = shortProof(question, argument.isClassical) ?? written(argument);
  if (proof) return { kind: 'proved', proof: normalIfSmall(proof) };
  return gaveUp(
    `The proof that it found is too large for ${limits().memory} MB. Raise that with ${LIMITS.memory.flag}.`,
  );
}

function refuted(
  sequent: Sequent,
  question: PropositionalSequent,
  { model, holdsClassically }: Counterexample,
): Verdict {
  const opaque = question.propositions.find(({ kind }) => kind === 'opaque');
  if (opaque)
    return gaveUp(`Propositional logic is not enough, and it does not look inside ${printFormula(opaque.formula)}.`);
  // In the table, equal subformulas are one object, so each is evaluated once.
  const side = (entries: PropositionalSequent['hypotheses']) =>
    entries.map(({ label, proposition }) => ({ label, formula: proposition.formula }));
  const shared = {
    hypotheses: side(question.hypotheses),
    current: question.current.formula,
    conclusions: side(question.conclusions),
  };
  const worlds = shrunk(shared, question.propositions.length, model);
  return { kind: 'refuted', countermodel: countermodelOf(sequent, { worlds }, { holdsClassically }) };
}

/** Only a sequent without opaque atoms can be refuted. With `avoidsControl`, a proof has control only if it must. */
export const decidePropositional = (
  system: System,
  sequent: Sequent,
  milliseconds: number,
  { avoidsControl = true } = {},
): Verdict =>
  withinTime(milliseconds, () => {
    const question = questionOf(sequent);
    const finding = allowing(() => findWithin(1, system, question, avoidsControl));
    if (!finding) return OUT_OF_WORK;
    return isArgument(finding) ? proved(question, finding) : refuted(sequent, question, finding);
  });

/** A proof by propositional logic, if this share of the work finds one. */
export function provePropositionally(system: System, sequent: Sequent, share: number): Term | undefined {
  const question = questionOf(sequent);
  const finding = findWithin(share, system, question, true);
  const verdict = isArgument(finding) ? proved(question, finding) : undefined;
  return verdict?.kind === 'proved' ? verdict.proof : undefined;
}

export const isPropositional = (sequent: Sequent): boolean => !hasKind(questionOf(sequent), 'opaque');

/** A classical proof, if there is one, with no effort spent on its looks. */
export function proveClassically(sequent: Sequent): Term | undefined {
  const finding = findClassically(questionOf(sequent));
  return isArgument(finding) ? written(finding) : undefined;
}
