// Decides a sequent by its propositional structure. Quantified formulas and equalities are opaque atoms.
import { countCuts } from '../../calculi/cuts.js';
import { reductionSequence } from '../../calculi/reduction.js';
import type { Term } from '../../calculi/term.js';
import { allSubterms } from '../../calculi/traversal.js';
import { LimitReached, limits, millisecondsLeft, withinMilliseconds } from '../../logic/limits.js';
import { present } from '../../logic/problem.js';
import type { Sequent, System } from '../../logic/sequent.js';
import { printFormula } from '../../syntax/print-formula.js';
import { withinTime, type Verdict } from '../verdict.js';
import { describeCountermodel } from './drawing.js';
import { shrunk, type KripkeModel } from './kripke.js';
import { proofFrom, type Opened } from './laws.js';
import { hasKind, leftOf, questionOf, rightOf, type Proposition, type Question } from './propositions.js';
import { shortProof } from './short-proofs.js';
import type { Refutation } from './solver.js';
import { clausesIn, Theory } from './theory.js';
import { searchWorlds } from './worlds.js';

/** A proof that has not been written as a term yet. */
interface Argument {
  readonly sequent: Opened;
  readonly theory: Theory;
  readonly refutation: Refutation;
  readonly isClassical: boolean;
}

type Finding = Argument | KripkeModel;
const isArgument = (finding: Finding | undefined): finding is Argument => finding !== undefined && 'theory' in finding;

/** Introduces the premises of the current formula. In SND that would put the named conclusions out of sight. */
function opened({ hypotheses, current, conclusions }: Question, isClassical: boolean): Opened {
  const premises: Proposition[] = [];
  let goal = current;
  if (isClassical || conclusions.length === 0)
    for (; goal.kind === 'implies'; goal = goal.right) premises.push(goal.left);
  return { hypotheses, premises, goal, conclusions };
}

function theoryOf(question: Question, isClassical: boolean): [Theory, Opened] {
  const sequent = opened(question, isClassical);
  const left = [...leftOf(question), ...sequent.premises];
  const right = rightOf({ ...question, current: sequent.goal });
  return [new Theory(question.propositions, left, right, isClassical), sequent];
}

function findClassically(question: Question, conflicts = Infinity): Finding | undefined {
  const [theory, sequent] = theoryOf(question, true);
  const outcome = theory.ask(undefined, conflicts);
  if (outcome?.kind !== 'satisfied') return outcome && { sequent, theory, refutation: outcome, isClassical: true };
  const isTrueAtom = ({ id, kind }: Proposition) => (kind === 'atom' || kind === 'opaque') && outcome.values[id];
  return [{ atoms: new Set(question.propositions.filter(isTrueAtom)), above: [0] }];
}

function findConstructively(question: Question): Finding {
  const [theory, sequent] = theoryOf(question, false);
  const found = searchWorlds(theory);
  return 'kind' in found ? { sequent, theory, refutation: found, isClassical: false } : found;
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

function find(system: System, question: Question): Finding {
  const classical = findClassically(question, system === 'SND' ? CONFLICTS_FOR_A_VALUATION : Infinity);
  if (classical && !isArgument(classical)) return classical;
  if (classical && isConstructive(classical)) return { ...classical, isClassical: false };
  if (!classical || system === 'SND') return findConstructively(question);
  const constructive = withinMilliseconds(millisecondsLeft() / 3, () => findConstructively(question));
  return isArgument(constructive) ? constructive : classical;
}

/** The memory that one literal of a refutation takes, as a term on its way through the kernel. */
const BYTES_PER_LITERAL = 1000;

function written({ theory, refutation, sequent }: Argument): Term {
  let literals = 0;
  for (const clause of clausesIn(refutation)) literals += clause.literals.length;
  if (literals * BYTES_PER_LITERAL > limits().memory * 2 ** 20) throw new LimitReached('memory');
  return proofFrom(theory, refutation, sequent);
}

/** The most nodes that a proof may have while its cuts are taken out. Beyond that, they are worth keeping. */
const SMALL_PROOF = 1000;

function isSmall(proof: Term): boolean {
  const parts = allSubterms(proof);
  for (let count = 0; count <= SMALL_PROOF; count++) if (parts.next().done) return true;
  return false;
}

function normalIfSmall(proof: Term): Term {
  if (!isSmall(proof) || countCuts(proof) === 0) return proof;
  let normal = proof;
  for (const { term } of reductionSequence(proof, { strategy: 'cbn' })) if (!isSmall((normal = term))) return proof;
  return normal;
}

function verdictOn(system: System, question: Question): Verdict {
  const finding = find(system, question);
  if (isArgument(finding))
    return { kind: 'proved', proof: shortProof(question, finding.isClassical) ?? normalIfSmall(written(finding)) };
  if (!hasKind(question, 'opaque'))
    return { kind: 'refuted', countermodel: describeCountermodel(question, shrunk(question, finding)) };
  const { formula } = present(question.propositions.find(({ kind }) => kind === 'opaque'));
  const reason = `It does not follow by propositional logic alone, which does not look inside ${printFormula(formula)}.`;
  return { kind: 'unknown', reason, isTimeout: false };
}

/** Only a sequent without opaque atoms can be refuted. A proof has control only if it needs it. */
export const decidePropositional = (system: System, sequent: Sequent, milliseconds: number): Verdict =>
  withinTime(milliseconds, () => verdictOn(system, questionOf(sequent)));

export const isPropositional = (sequent: Sequent): boolean => !hasKind(questionOf(sequent), 'opaque');

/** A classical proof, if there is one, with no effort spent on its looks. */
export function proveClassically(sequent: Sequent): Term | undefined {
  const finding = findClassically(questionOf(sequent));
  return isArgument(finding) ? written(finding) : undefined;
}
