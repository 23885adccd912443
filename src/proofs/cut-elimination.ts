// Cut elimination as Gentzen tells it: each step takes one cut, in one of five cases. They are the steps of the term,
// less those that a derivation does not show.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { isInnermost, outsideBinder } from '../calculi/contraction.js';
import { contractions, type ReductionOptions } from '../calculi/reduction.js';
import { occurrences, occurs } from '../calculi/substitution.js';
import type { Scope, Term } from '../calculi/term.js';
import { mapSubterms, replaceAt, subtermAt, subterms, type Path } from '../calculi/traversal.js';
import type { Statement } from '../kernel/theorem.js';
import { formOf } from '../logic/conversion.js';
import type { Formula } from '../logic/formula.js';
import { isPositive, polarise } from '../logic/polarity.js';
import { hasPolarities, SYSTEMS, type System } from '../logic/sequent.js';
import { readableNames, type Inference } from './inferences/inference.js';
import { readLc } from './inferences/lc.js';
import { isBodyMu, isLabelOrLemma } from './lc/terms.js';
import { typeProof } from './typing.js';

/**
 * - principal: both premises end in a rule on the cut formula, so the cut gives way to cuts on its parts.
 * - axiom: one premise is an axiom, so the other is the whole proof.
 * - weakening, commutative, contraction: one premise uses the formula never, once or more often, and gets the other
 *   premise at each of those places.
 */
export type CutCase = 'principal' | 'axiom' | 'weakening' | 'commutative' | 'contraction';

/** What a system says about its cuts. */
export interface CutRules {
  readonly statement: Statement;
  readonly isCut: (term: Term) => boolean;
  readonly steps: ReductionOptions;
}

export interface Cut {
  readonly path: Path;
  /** Its place among the cuts of the derivation, from the root up and from left to right. */
  readonly index: number;
  /** Whether no cut stands above it. */
  readonly isTopmost: boolean;
}

export interface CutStep extends Cut {
  readonly case: CutCase;
  /** Whether either premise could take in the other, so that the strategy decides. */
  readonly isCritical: boolean;
  /** The whole proof after the step. */
  result(): Term;
}

/** A step leaves most of a proof as it was, so each system remembers the parts that need no second look. */
const knownIn = Object.fromEntries(
  SYSTEMS.map((system) => [system, { cutFree: new WeakSet<Term>(), tidy: new WeakSet<Term>() }]),
) as Record<System, Record<'cutFree' | 'tidy', WeakSet<Term>>>;

/** LC draws the negative premise of an n-cut first, and the parts of a ∧ as they are written. */
const isDrawnBackwards = (term: Term) =>
  term.kind === 'cut'
    ? isBodyMu(term.value)
    : term.kind === 'suspend' && !isPositive(formOf(polarise(present(term.type)), 'and').left);

export function cutsIn(proof: Term, { statement, isCut }: Omit<CutRules, 'steps'>): Cut[] {
  const cuts: { path: Path; index: number; isTopmost: boolean }[] = [];
  const path: number[] = [];
  const { cutFree } = knownIn[statement.system];
  function visit(term: Term): void {
    if (cutFree.has(term)) return;
    const before = cuts.length;
    const cut = isCut(term) && { path: [...path], index: cuts.length, isTopmost: true };
    if (cut) cuts.push(cut);
    const parts = [...subterms(term).entries()];
    for (const [position, part] of hasPolarities(statement.system) && isDrawnBackwards(term)
      ? parts.reverse()
      : parts) {
      path.push(position);
      visit(part);
      path.pop();
    }
    if (cut) cut.isTopmost = cuts.length === before + 1;
    if (cuts.length === before) cutFree.add(term);
  }
  visit(proof);
  return cuts;
}

/** Takes the steps that reduce no cut. The μ of a premise stays, so that no cut goes without a step of its own. */
export function tidied(proof: Term, { statement, isCut, steps }: CutRules): Term {
  const done = knownIn[statement.system].tidy;
  function visit(term: Term, isPremise = false): Term {
    if (done.has(term)) return term;
    const inner = mapSubterms(term, (part) => visit(part, term.kind === 'cut' && isCut(term)));
    const [step] = isPremise || isCut(inner) ? [] : contractions(inner, steps);
    if (step) return visit(step.result());
    if (!isPremise) done.add(inner);
    return inner;
  }
  return visit(proof);
}

/** μa. ⟨t | a⟩ and μ̃x. ⟨x | e⟩ only give a label to the formula that t or e acts on. */
function unlabelled(term: Term, steps: ReductionOptions): Term {
  tick();
  const [theta] = term.kind === 'mu' ? contractions(term, steps) : [];
  if (theta) return unlabelled(theta.result(), steps);
  if (term.kind !== 'mutilde' || term.scope.body.kind !== 'cut') return term;
  const { value, context } = term.scope.body;
  return isInnermost(value) && !occurs(context, 0) ? unlabelled(outsideBinder(context), steps) : term;
}

function structuralCase({ body }: Scope, other?: Term): CutCase {
  if ((other && isLabelOrLemma(other)) || isInnermost(body)) return 'axiom';
  return (['weakening', 'commutative'] as const)[occurrences(body, 0, 2)] ?? 'contraction';
}

function caseOf(cut: Term, rule: string): CutCase {
  if (cut.kind === 'let') return structuralCase(cut.scope, cut.value);
  if (cut.kind === 'cut' && rule === 'mu' && cut.value.kind === 'mu')
    return structuralCase(cut.value.scope, cut.context);
  if (cut.kind === 'cut' && cut.context.kind === 'mutilde') return structuralCase(cut.context.scope, cut.value);
  if ('subject' in cut && cut.subject.kind === 'mu') return structuralCase(cut.subject.scope);
  return rule === 'commute' || rule === 'drop' ? 'commutative' : 'principal';
}

/** The step that the strategy takes on a cut. By value, a cut of natural deduction may have none. */
export function stepOn(proof: Term, cut: Cut, rules: CutRules): CutStep | undefined {
  const { statement, isCut, steps } = rules;
  const bare = mapSubterms(subtermAt(proof, cut.path), (part) => unlabelled(part, steps));
  const [contraction] = contractions(bare, steps);
  if (isCut(bare) && !contraction) return undefined;
  const step = isCut(bare) ? contraction : undefined;
  const hasChoice = statement.system === 'LK' && bare.kind === 'cut';
  return {
    ...cut,
    case: step ? caseOf(bare, step.rule) : 'axiom',
    isCritical: hasChoice && bare.value.kind === 'mu' && bare.context.kind === 'mutilde',
    result: () => tidied(replaceAt(proof, cut.path, step?.result() ?? bare), rules),
  };
}

/** The leftmost cut that has none above it. */
export const gentzensChoice = <C extends Cut>(cuts: readonly C[]): C | undefined =>
  cuts.find(({ isTopmost }) => isTopmost) ?? cuts.at(-1);

export function nextCutStep(proof: Term, rules: CutRules): CutStep | undefined {
  const cuts = cutsIn(proof, rules);
  const cut = gentzensChoice(cuts);
  return cut && (stepOn(proof, cut, rules) ?? gentzensChoice(cuts.flatMap((each) => stepOn(proof, each, rules) ?? [])));
}

const cutInferences = ({ cutFormula, premises }: Inference): Formula[] => [
  ...(cutFormula ? [cutFormula] : []),
  ...premises.flatMap(({ proof }) => cutInferences(proof)),
];

/** Gives the formula of each cut of a proof. In natural deduction it is that of the major premise. */
export function cutFormulas(proof: Term, { system, sequent }: Statement): (cut: Cut) => Formula {
  const rename = readableNames(sequent, proof);
  if (hasPolarities(system)) {
    const formulas = cutInferences(readLc(sequent, proof, rename).root.proof);
    return ({ index }) => present(formulas[index], 'a cut formula');
  }
  const { term, typeOf } = typeProof(sequent, proof, rename);
  return ({ path }) => typeOf(subtermAt(term, [...path, 0]));
}
