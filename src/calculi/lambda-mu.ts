// The one-step rules of λμ.
import * as make from './build.js';
import { asCast, castContractions } from './casts.js';
import {
  contraction,
  isAtomic,
  linear,
  substituting,
  unwrapping,
  type Contraction,
  type Strategy,
} from './contraction.js';
import { absorb, commute, frameOf, isBranching, isElimination } from './frames.js';
import { shiftTerm, substitute, substituteSymbol } from './substitution.js';
import type { Elimination, Kind, Scope, Term } from './term.js';
import { subterms } from './traversal.js';

export function isValue(term: Term): boolean {
  if (term.kind === 'pair') return isValue(term.left) && isValue(term.right);
  if (term.kind === 'inject' || term.kind === 'witness' || term.kind === 'pack') return isValue(term.value);
  return isAtomic(term) || term.kind === 'lambda' || term.kind === 'generalize' || term.kind === 'unit';
}

const isByValue = (strategy: Strategy) => strategy === 'cbv' || strategy === 'ong-stewart';

/** An elimination that meets its introduction: a logical cut. */
function logical(term: Elimination, strategy: Strategy): Contraction | undefined {
  const { subject } = term;
  const ready = (value: Term) => !isByValue(strategy) || isValue(value);
  // By value, a part that is not yet a value waits in a `let`.
  const enter = ({ names, body }: Scope, values: readonly Term[]) =>
    values.every(ready)
      ? substitute(body, values)
      : values.reduceRight(
          (rest, value, at) => make.letIn(shiftTerm(value, at), make.bind([names[at] ?? '_'], rest)),
          body,
        );

  if (term.kind === 'apply' && subject.kind === 'lambda' && ready(term.operand))
    return substituting('beta', subject.scope.body, term.operand);
  if (term.kind === 'instantiate' && subject.kind === 'generalize')
    return linear('forall', () => substituteSymbol(subject.scope.body, term.argument));
  if (term.kind === 'match' && subject.kind === 'pair')
    return contraction('match', () => enter(term.scope, [subject.left, subject.right]));
  if (term.kind === 'cases' && subject.kind === 'inject')
    return contraction('cases', () => enter(term[subject.side], [subject.value]));
  if (term.kind === 'unpack' && subject.kind === 'witness')
    return contraction('exists', () =>
      enter(make.bind(term.scope.names, substituteSymbol(term.scope.body, subject.argument)), [subject.value]),
    );
  // resume pack(t, g, z => C) with x => u  →  μ_. [g] C[u[t/x]/z]
  if (term.kind === 'resume' && subject.kind === 'pack')
    return contraction('resume', () => {
      const command = make.named(subject.target, substitute(subject.scope.body, [enter(term.scope, [subject.value])]));
      return make.mu(make.bind(['_'], shiftTerm(command, 1)), term.type);
    });
  return undefined;
}

/** An elimination whose subject is a μ or another elimination: a structural cut, or a commuting conversion. */
function structural(term: Elimination, strategy: Strategy): Contraction | undefined {
  const { subject } = term;
  if (subject.kind === 'mu') {
    const waitsForOperand = strategy === 'cbv' && term.kind === 'apply' && !isValue(term.operand);
    return waitsForOperand ? undefined : contraction('mu', () => absorb(frameOf(term), subject));
  }
  if (!isBranching(subject) || strategy === 'whnf') return undefined;
  const returns = subject.kind !== 'abort' && subject.kind !== 'resume';
  return contraction(returns ? 'commute' : 'drop', () => commute(frameOf(term), subject));
}

/** The positions in `subterms` at which a μ may take the rest of the node with it, by the rule μ′. */
function operandPositions(term: Term, strategy: Strategy): number[] {
  switch (term.kind) {
    case 'apply':
      return strategy !== 'ong-stewart' || isValue(term.subject) ? [1] : [];
    case 'pair':
      return strategy === 'any' || isValue(term.left) ? [0, 1] : [0];
    case 'let':
    case 'inject':
    case 'pack':
      return [0];
    default:
      term.kind satisfies Kind;
      return [];
  }
}

/** μ′ is for programs only: the type of its result is not written in a proof. */
function symmetric(term: Term, strategy: Strategy): Contraction[] {
  if (strategy === 'cbn' || strategy === 'whnf') return [];
  return operandPositions(term, strategy).flatMap((position) => {
    const operand = subterms(term)[position];
    return operand?.kind === 'mu' && operand.scope.body.kind === 'named' && !operand.type
      ? [contraction("mu'", () => absorb(frameOf(term, position), operand))]
      : [];
  });
}

function principal(term: Term, strategy: Strategy): Contraction[] {
  if (isElimination(term)) {
    if (asCast(term)) return castContractions(term);
    const found = logical(term, strategy) ?? structural(term, strategy);
    return found ? [found] : [];
  }
  if (term.kind === 'let' && (!isByValue(strategy) || isValue(term.value)))
    return [substituting('let', term.scope.body, term.value)];
  // [b] μa. c → c[b/a]
  if (term.kind === 'named' && term.value.kind === 'mu') {
    const { body } = term.value.scope;
    return [linear('rho', () => substitute(body, [term.target]))];
  }
  // μa. [a] t → t
  if (term.kind === 'mu' && term.scope.body.kind === 'named')
    return unwrapping('theta', term.scope.body.target, term.scope.body.value);
  return [];
}

/** The rules that apply at the root. Only `any` can give more than one that matters; the first is the one to take. */
export const lambdaMuContractions = (term: Term, strategy: Strategy): Contraction[] => [
  ...principal(term, strategy),
  ...symmetric(term, strategy),
];

/** λx. t x → t */
export const etaContractions = (term: Term): Contraction[] =>
  term.kind === 'lambda' && term.scope.body.kind === 'apply'
    ? unwrapping('eta', term.scope.body.operand, term.scope.body.subject)
    : [];
