// A λμ-term read as the inferences of natural deduction. A μ and its naming are one inference, and so is a use of
// Leibniz's law on an equation.
import { present } from '../../base/problem.js';
import { freeNames, isIdentityScope, type Rename } from '../../calculi/binding.js';
import { asCast } from '../../calculi/casts.js';
import type { LeafKind, NaturalKind, Scope, SharedKind, Term, TermOf } from '../../calculi/term.js';
import { bodyOf, partsOf } from '../../calculi/traversal.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import type { Binder, Formula } from '../../logic/formula.js';
import type { Sequent } from '../../logic/sequent.js';
import { isReflexivity } from '../reflexivity.js';
import { typeProof } from '../typing.js';
import type { Inference, InferencePremise, Occurrence } from './inference.js';

/** An eigenvariable, with the hypothesis that gives its type. */
export interface Variable {
  readonly binder: Binder;
  readonly bound?: Occurrence;
}

export interface NkPremise extends InferencePremise<NkInference> {
  /** The eigenvariables of a derived rule. `added` has their bounds too. */
  readonly variables?: readonly Variable[];
}

export interface NkInference extends Omit<Inference, 'premises'> {
  readonly premises: readonly NkPremise[];
  /** What the rule `derived` is called. Only condensed proofs have it. */
  readonly name?: string;
  readonly current: Formula;
  /** Its proof, in which every binder has a name of its own. */
  readonly term: Term;
}

/** The rules that the form of a term settles. */
const RULES: Record<
  Exclude<LeafKind | SharedKind | NaturalKind, 'bound' | 'top' | 'named' | 'mu' | 'inject'>,
  string
> = {
  free: 'exact',
  lemma: 'exact',
  hole: 'open',
  lambda: 'intro',
  generalize: 'intro',
  unit: 'trivial',
  pair: 'split',
  witness: 'exists',
  pack: 'pack',
  let: 'have',
  apply: 'apply',
  instantiate: 'specialize',
  match: 'destruct',
  cases: 'destruct',
  unpack: 'destruct',
  abort: 'exfalso',
  resume: 'resume',
};

/** Reads a proof of NK or SND, which may have holes. `rename` is passed to `openNames`. */
export function readNk(sequent: Sequent, proof: Term, rename: Rename): NkInference {
  const { term: root, typeOf, typeOfName } = typeProof(sequent, proof, rename);
  const usedNames = freeNames(root);
  const on =
    (side: Occurrence['side']) =>
    (label: string): Occurrence => ({ side, label, formula: typeOfName(label) });
  const labelled = (side: Occurrence['side'], term: Term) => (term.kind === 'free' ? [on(side)(term.name)] : []);
  const premise = (part: Term | Scope): InferencePremise<NkInference> => ({
    added: 'kind' in part ? [] : part.names.map(on('left')),
    proof: read(bodyOf(part)),
  });

  function read(term: Term): NkInference {
    const inference = (
      rule: string,
      premises: InferencePremise<NkInference>[],
      principal = labelled('left', term),
    ): NkInference => ({
      rule,
      term,
      principal,
      premises,
      current: typeOf(term),
      eigenvariable: 'scope' in term ? term.scope.symbol : undefined,
      argument: 'argument' in term ? term.argument : undefined,
      lemma: term.kind === 'lemma' ? term : undefined,
      hole: term.kind === 'hole' ? term.id : undefined,
    });
    const cast = asCast(term);
    if (cast) return inference('rewrite', [cast.equation, cast.body].map(premise));
    if (term.kind === 'generalize' && isReflexivity(term, typeOf(term))) return inference('refl', []);
    if (term.kind === 'inject') return inference(term.side, [premise(term.value)]);
    if (term.kind === 'pack') {
      const parts = isIdentityScope(term.scope) ? [term.value] : [term.value, term.scope];
      return inference('pack', parts.map(premise), labelled('right', term.target));
    }
    if (term.kind !== 'mu') return inference(RULES[term.kind as keyof typeof RULES], partsOf(term).map(premise));
    const [[name], { target, value }] = [term.scope.names, term.scope.body as TermOf<'named'>];
    const rule = target.kind === 'free' && target.name === name ? 'catch' : usedNames.has(name) ? 'switch' : 'throw';
    return inference(rule, [{ added: [on('right')(name)], proof: read(value) }], labelled('right', target));
  }
  return read(root);
}

/** The conclusion a, if this is `λx. μ_. [a] x` as a proof of a negation. It is what `by_contra` assumes. */
export function escapeOf({ rule, premises: [premise] }: NkInference): Occurrence | undefined {
  const [[variable], jump] = [premise?.added ?? [], premise?.proof];
  if (rule !== 'intro' || !variable || jump?.rule !== 'throw' || jump.current.kind !== 'false') return undefined;
  const thrown = jump.premises[0]?.proof.term;
  return thrown?.kind === 'free' && thrown.name === variable.label ? jump.principal[0] : undefined;
}

export const premiseOf = ({ premises }: NkInference, at = 0): NkPremise => present(premises[at]);
export const isEquality = ({ current }: NkInference): boolean => exposeDefinitions(current).kind === 'equals';

/** The equality and the formula that it rewrites, if this applies Leibniz's law from left to right, or back. */
export function asSubstitution(inference: NkInference): [equality: NkInference, body: NkInference] | undefined {
  if (inference.rule !== 'apply') return undefined;
  const subject = premiseOf(inference).proof;
  // Going back is the law at λz. P(z) → P(l), applied to the identity.
  const operand = subject.rule === 'apply' ? premiseOf(subject, 1).proof.term : undefined;
  const law = operand?.kind === 'lambda' && isIdentityScope(operand.scope) ? premiseOf(subject).proof : subject;
  const equality = law.rule === 'specialize' ? premiseOf(law).proof : undefined;
  return equality && isEquality(equality) ? [equality, premiseOf(inference, 1).proof] : undefined;
}
