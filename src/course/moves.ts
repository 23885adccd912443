// The steps that a student might take at a goal, as they would be typed.
import { expose, exposeDefinitions, sameFormula, viewAs } from '../logic/conversion.js';
import { not, type Formula } from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { formulasOf, hasExcludedMiddle, isNaturalDeduction } from '../logic/sequent.js';
import type { Expression } from '../logic/substitution.js';
import { partsOfExpression } from '../logic/symbols.js';
import { printExpression, printFormula } from '../syntax/print-formula.js';
import { tacticsOf } from '../systems/table.js';
import { newest, sequentOfGoal, type Goal } from '../tactics/goal.js';
import type { Proof } from '../tactics/proof.js';
import { HINT_RANGE, nameOf } from '../tactics/tactic.js';
import type { Library } from '../theory/library.js';

export interface Move {
  readonly text: string;
  readonly tactic: string;
  /** 0 if the step loses nothing, so that it never has to be taken back. A less obvious step costs more. */
  readonly cost: number;
}

/** The invertible rules, those that do not branch first. */
const INVERTIBLE = 'intro impR notR allR andL exL notL orR subL or all destruct split andR orL impL subR and'.split(
  ' ',
);
const MOST_TERMS = 6;

function moveOf(text: string, cost = 1): Move {
  const tactic = text.split(' ', 1)[0] ?? '';
  return { text, tactic, cost: INVERTIBLE.includes(tactic) && !text.includes('(') ? 0 : cost };
}

/** The closed individuals of a goal. Where it has none, any name will do, since no domain is empty. */
function termsOf(goal: Goal): string[] {
  const terms = new Set<string>();
  const parts = new Set<Expression>(formulasOf(sequentOfGoal(goal)));
  for (const part of parts) {
    if (part.kind === 'individual' && part.loose === 0 && terms.add(printExpression(part)).size === MOST_TERMS) break;
    for (const inner of partsOfExpression(part)) parts.add(inner);
  }
  return terms.size > 0 ? [...terms] : ['c'];
}

const isCompound = (formula: Formula) => ['and', 'or', 'exists'].includes(expose(formula).kind);

/** The steps of natural deduction that the shape of the goal does not suggest. */
function* forwardMoves(goal: Goal, terms: readonly string[]): Generator<Move> {
  const hypotheses = [...newest(goal.hypotheses, HINT_RANGE)];
  const labelOf = (formula: Formula) => hypotheses.find(([, entry]) => sameFormula(entry.formula, formula))?.[0];
  for (const [label, { formula }] of hypotheses) {
    const implication = viewAs(formula, 'implies');
    const premise = implication && labelOf(implication.left);
    if (implication && isCompound(implication.right) && !labelOf(implication.right))
      yield premise
        ? moveOf(`destruct (${label} ${premise})`)
        : moveOf(`have ${freshLabel(goal)} : ${printFormula(implication.right)}`, 2);
    const member = dataOf(formula) && asMembership(formula)?.member;
    if (member?.args.length === 0) yield moveOf(`induction ${printExpression(member)}`, 2);
    if (viewAs(formula, 'forall') && !member && formula.kind !== 'equals')
      for (const term of terms) yield moveOf(`specialize ${label} with ${term} as ${freshLabel(goal)}`);
  }
  if (goal.current && !viewAs(goal.current, 'false') && !labelOf(not(goal.current))) yield moveOf('by_contra', 2);
}

function freshLabel({ hypotheses, conclusions }: Goal): string {
  for (let suffix = 1; ; suffix++)
    if (!hypotheses.has(`h${suffix}`) && !conclusions.has(`h${suffix}`)) return `h${suffix}`;
}

/** Those that may close the goal come first, then the invertible ones. `axioms` are the facts that may be applied. */
export function movesAt(goal: Goal, proof: Proof, library: Library, axioms: readonly string[]): Move[] {
  const { system } = proof.statement;
  const terms = termsOf(goal);
  // An equality is a ∀ underneath, which a student never opens.
  const isEquality = goal.current && exposeDefinitions(goal.current).kind === 'equals';
  const [closing, others]: [Move[], Move[]] = [[], []];
  for (const tactic of tacticsOf(system)) {
    const name = nameOf(tactic);
    // `specialize` without `as` would lose the ∀. `by_contra` is among the forward moves, and with excluded middle it
    // does all that `catch` does.
    if (name === 'specialize' || name === 'by_contra' || (name === 'catch' && hasExcludedMiddle(system))) continue;
    if (name === 'intro' && isEquality) continue;
    for (const hint of tactic.hints?.(goal, proof, library) ?? [])
      for (const text of hint.includes('…') ? terms.map((term) => hint.replace('…', term)) : [hint])
        if (tactic.closes) closing.push({ ...moveOf(text), cost: 0 });
        else others.push(moveOf(text, name === 'induction' ? 3 : 1));
  }
  if (isNaturalDeduction(system)) others.push(...forwardMoves(goal, terms));
  if (library.symbols.size > 0 && isNaturalDeduction(system)) {
    closing.push({ ...moveOf('refl'), cost: 0 });
    others.push(moveOf('simp'));
  }
  for (const name of axioms) others.push(moveOf(`apply ${name}`));
  const rank = ({ tactic, cost }: Move) => (cost === 0 ? INVERTIBLE.indexOf(tactic) : INVERTIBLE.length + cost);
  return [...closing, ...others.sort((a, b) => rank(a) - rank(b))];
}
