// The λσ-calculus of Goubault-Larrecq's §2.2. Its terms and substitutions are one first-order language:
//
//   M ::= x | 1 | λM | M M | M[S]          S ::= id | ↑ | S ∘ S | M · S
//
// The index n + 1 is 1[↑ⁿ], where ↑ⁿ⁺¹ is ↑ ∘ ↑ⁿ.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Path } from '../../calculi/traversal.js';

export interface SigmaPair {
  readonly kind: 'apply' | 'closure' | 'compose' | 'cons';
  readonly left: Sigma;
  readonly right: Sigma;
  /** n if this is ↑ⁿ, and otherwise 0. */
  readonly shifts: number;
}

export type Sigma =
  | { readonly kind: 'one' | 'id' | 'shift' }
  | { readonly kind: 'free'; readonly name: string }
  /** The name is only for the way back. */
  | { readonly kind: 'lambda'; readonly name: string; readonly body: Sigma }
  | SigmaPair;

export const ONE: Sigma = { kind: 'one' };
export const ID: Sigma = { kind: 'id' };
export const SHIFT: Sigma = { kind: 'shift' };

export const shiftsIn = (node: Sigma): number => (node.kind === 'shift' ? 1 : 'shifts' in node ? node.shifts : 0);

export function sigmaPair(kind: SigmaPair['kind'], left: Sigma, right: Sigma): Sigma {
  const isPower = kind === 'compose' && left.kind === 'shift' && shiftsIn(right) > 0;
  return { kind, left, right, shifts: isPower ? shiftsIn(right) + 1 : 0 };
}

export const sigmaFree = (name: string): Sigma => ({ kind: 'free', name });
export const sigmaLambda = (name: string, body: Sigma): Sigma => ({ kind: 'lambda', name, body });
export const sigmaApply = (subject: Sigma, operand: Sigma): Sigma => sigmaPair('apply', subject, operand);
export const closure = (term: Sigma, substitution: Sigma): Sigma => sigmaPair('closure', term, substitution);
export const compose = (first: Sigma, second: Sigma): Sigma => sigmaPair('compose', first, second);
export const cons = (term: Sigma, rest: Sigma): Sigma => sigmaPair('cons', term, rest);

/** Whether a term is an index n, or a free variable x[↑ⁿ]. */
export function isVariable(term: Sigma): boolean {
  const bare = term.kind === 'closure' && shiftsIn(term.right) > 0 ? term.left : term;
  return bare.kind === 'one' || bare.kind === 'free';
}

export const isSubstitution = ({ kind }: Sigma): boolean =>
  kind === 'id' || kind === 'shift' || kind === 'compose' || kind === 'cons';

export const sigmaParts = (node: Sigma): readonly Sigma[] =>
  node.kind === 'lambda' ? [node.body] : 'left' in node ? [node.left, node.right] : [];

export function withPart(node: Sigma, position: number, part: Sigma): Sigma {
  if (node.kind === 'lambda') return sigmaLambda(node.name, part);
  if (!('left' in node)) return node;
  return position === 0 ? sigmaPair(node.kind, part, node.right) : sigmaPair(node.kind, node.left, part);
}

export function sameSigma(a: Sigma, b: Sigma): boolean {
  tick();
  if (a === b) return true;
  if (a.kind === 'free') return b.kind === 'free' && a.name === b.name;
  if (a.kind === 'lambda') return b.kind === 'lambda' && sameSigma(a.body, b.body);
  if (a.kind !== b.kind) return false;
  return !('left' in a && 'left' in b) || (sameSigma(a.left, b.left) && sameSigma(a.right, b.right));
}

export const partAt = (root: Sigma, path: Path): Sigma =>
  path.reduce((node, position) => present(sigmaParts(node)[position]), root);

export function replacePart(node: Sigma, path: Path, replacement: Sigma, from = 0): Sigma {
  const position = path[from];
  if (position === undefined) return replacement;
  return withPart(node, position, replacePart(partAt(node, [position]), path, replacement, from + 1));
}
