// Lemmas and hypotheses as rewrite rules.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Fact, Side, Term, TermOf } from '../../calculi/term.js';
import { depthIn } from '../../kernel/recursion.js';
import { asEquality } from '../../logic/conversion.js';
import { equals, isFunctionSort, symbolArgument, type Equality, type Formula, type Head } from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { hintOf } from '../../logic/names.js';
import { instanceOf, type Expression } from '../../logic/substitution.js';
import { partsOfExpression } from '../../logic/symbols.js';
import { projected, symmetric, type Typed } from '../../proofs/derived.js';
import { lemmaType } from '../../proofs/lemmas.js';
import type { Library } from '../../theory/library.js';
import { isConstructed } from '../data/constructors.js';
import { Unifier } from '../elaboration/unifier.js';

/** A rule at unknown instances. */
export interface OpenRule {
  /** An equality, an equivalence, or any other formula, which is rewritten to ⊤. */
  readonly conclusion: Formula;
  readonly premises: readonly { readonly formula: Formula; readonly isGuard: boolean }[];
  readonly build: (proofs: readonly Term[]) => Term;
}

export interface Rule {
  readonly name: string;
  /** The head of an equality's left side. Other rules have none. */
  readonly head: Head | undefined;
  /** Whether its sides differ only in the order of their variables, as in commutativity. */
  readonly isPermutative: boolean;
  readonly open: (unifier: Unifier) => OpenRule;
}

/** A proof, whose schematic symbols are unknowns of the unifier. */
export type RuleProof = (unifier: Unifier) => Typed;

export const sourceOfFact =
  (fact: Fact): RuleProof =>
  (unifier) => {
    const instance = fact.parameters.map((binder) =>
      isFunctionSort(binder.sort) ? symbolArgument(binder.name, binder.sort) : unifier.unknown(binder, fact.name),
    );
    const term = make.lemma(fact, instance);
    return { term, type: lemmaType(term as TermOf<'lemma'>) };
  };

/** Walks down the quantifiers and premises, and into a conjunction as `path` says. */
function opened({ term, type }: Typed, path: readonly Side[], unifier: Unifier): OpenRule {
  const premises: OpenRule['premises'][number][] = [];
  const frames: ((subject: Term, proofs: readonly Term[]) => Term)[] = [];
  for (let depth = 0; ;) {
    const form = asEquality(type) ?? type;
    const side = path[depth];
    if (form.kind === 'forall') {
      const argument = unifier.unknown(form.binder, 'a rule');
      frames.push((subject) => make.instantiate(subject, argument));
      type = instanceOf(form, argument);
    } else if (form.kind === 'implies') {
      const at = premises.push({ formula: form.left, isGuard: isGuarded(form) }) - 1;
      frames.push((subject, proofs) => make.apply(subject, present(proofs[at])));
      type = form.right;
    } else if (form.kind === 'and' && side) {
      frames.push((subject) => projected({ term: subject, type: form }, side).term);
      [type, depth] = [form[side], depth + 1];
    } else
      return {
        conclusion: form,
        premises,
        build: (proofs) => frames.reduce((subject, frame) => frame(subject, proofs), term),
      };
  }
}

function flipped(rule: OpenRule): OpenRule {
  const { left, right } = rule.conclusion as Equality;
  return { ...rule, conclusion: equals(right, left), build: (proofs) => symmetric(rule.build(proofs), left) };
}

function isRenaming(a: Expression, b: Expression, isVariable: (part: Expression) => boolean): boolean {
  if (isVariable(a) || isVariable(b)) return isVariable(a) && isVariable(b);
  const [first, second] = [partsOfExpression(a), partsOfExpression(b)];
  const isSameNode =
    a.kind === b.kind &&
    ('head' in a && 'head' in b
      ? a.head === b.head
      : a.kind !== 'defined' || (b.kind === 'defined' && a.definition === b.definition));
  return (
    isSameNode &&
    first.length === second.length &&
    first.every((part, at) => isRenaming(part, present(second[at]), isVariable))
  );
}

/** An equality is read from left to right, unless that would never end or would replace a constructor. */
export function rulesFrom(name: string, source: RuleProof, library: Library, path: readonly Side[] = []): Rule[] {
  const open = (unifier: Unifier) => opened(source(unifier), path, unifier);
  const unifier = new Unifier();
  const { conclusion } = open(unifier);
  if (conclusion.kind === 'and')
    return (['left', 'right'] as const).flatMap((side) => rulesFrom(name, source, library, [...path, side]));
  const isVariable = (part: Expression) =>
    part.kind === 'individual' ? unifier.isUnknown(part) : part.kind === 'atom' && unifier.isFlexible(part);
  const isPermutative =
    (conclusion.kind === 'equals' || conclusion.kind === 'iff') &&
    isRenaming(conclusion.left, conclusion.right, isVariable);
  if (conclusion.kind !== 'equals')
    return isVariable(conclusion.kind === 'iff' ? conclusion.left : conclusion)
      ? []
      : [{ name, head: undefined, isPermutative, open }];
  const { left, right } = conclusion;
  const isBackwards =
    isVariable(left) ||
    depthIn(right, left) > 0 ||
    (isConstructed(library, left) && !isConstructed(library, right) && !isVariable(right));
  const pattern = isBackwards ? right : left;
  // An equality between variables matches everything, so it only proves its own instances.
  if (isVariable(pattern)) return [{ name, head: undefined, isPermutative: false, open }];
  return [{ name, head: pattern.head, isPermutative, open: isBackwards ? (each) => flipped(open(each)) : open }];
}

export const sizeOfExpression = (expression: Expression): number =>
  partsOfExpression(expression).reduce((size, part) => size + sizeOfExpression(part), 1);

/** A total order, in which a permutative rule must go down. Constructors go right, where equations tend to match them. */
export function compare(a: Expression, b: Expression, library: Library): number {
  tick();
  const keyOf = (part: Expression) =>
    (part.kind === 'individual' && isConstructed(library, part) ? '1' : '0') +
    ('head' in part ? hintOf(`${part.head}`) : part.kind);
  const [first, second, parts] = [keyOf(a), keyOf(b), partsOfExpression(b)];
  return (
    sizeOfExpression(a) - sizeOfExpression(b) ||
    (first < second ? -1 : first > second ? 1 : 0) ||
    partsOfExpression(a).reduce((order, part, at) => order || compare(part, parts[at] ?? part, library), 0)
  );
}
