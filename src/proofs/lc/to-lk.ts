// LC proofs as LK proofs, rule by rule. Each formula of the body is traced back to a formula on the left or the right
// of an LK sequent, as it was written, so negation normal forms need no cut.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import type { Statement } from '../../kernel/theorem.js';
import { expose, exposeDefinitions, sameFormula } from '../../logic/conversion.js';
import {
  FALSE,
  symbolArgument,
  type Argument,
  type Binder,
  type Equality,
  type Formula,
  type Predicate,
  type Quantified,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { polarise } from '../../logic/polarity.js';
import { hasPolarities, type Sequent } from '../../logic/sequent.js';
import { applyPredicate, instanceOf } from '../../logic/substitution.js';
import type { InferencePremise } from '../inferences/inference.js';
import { readLc, type LcInference } from '../inferences/lc.js';
import { lemmaType } from '../lemmas.js';

/** A variable of this type, or a name. */
interface Source {
  readonly isLeft: boolean;
  readonly type: Formula;
  readonly term: Term;
}

/** An LK command that has one more formula. */
type Subproof = (source: Source) => Term;

const onLeft = (type: Formula, name: string): Source => ({ isLeft: true, type, term: make.free(name) });
const onRight = (type: Formula, name: string): Source => ({ isLeft: false, type, term: make.free(name) });

function proving(type: Formula, prove: Subproof, name = uniqueName('a')): Term {
  return make.mu(make.bind([name], prove(onRight(type, name))), type);
}

function refuting(type: Formula, prove: Subproof, name = uniqueName('x')): Term {
  return make.mutilde(make.bind([name], prove(onLeft(type, name))));
}

const isNegation = ({ type }: Source) => exposeDefinitions(type).kind === 'not';

/** Moves a formula across ⊢ until it does not begin with ¬. */
function beneathNegations(source: Source, prove: Subproof): Term {
  const form = exposeDefinitions(source.type);
  if (form.kind !== 'not') return prove(source);
  const next: Subproof = (inner) => beneathNegations(inner, prove);
  if (source.isLeft) return make.cut(source.term, make.push(proving(form.body, next), make.TOP));
  const x = uniqueName('x');
  const falsehood = proving(FALSE, () => next(onLeft(form.body, x)), '_');
  return make.cut(make.lambda(make.bind([x], falsehood), form.body), source.term);
}

function partsOf({ type }: Source) {
  const form = expose(type);
  return present('left' in form ? form : undefined, 'a connective');
}

/** ∨R, →R, ∧L or −L. */
const disjunction = (whole: Source, prove: (left: Source, right: Source) => Term, names: readonly string[] = []) =>
  beneathNegations(whole, (source) => {
    const { kind, left, right } = partsOf(source);
    const [x = uniqueName('x'), y = uniqueName('y')] = names;
    const first = (kind === 'or' ? onRight : onLeft)(left, x);
    const command = prove(first, (kind === 'and' ? onLeft : onRight)(right, y));
    const scope = make.bind([x, y], command);
    if (source.isLeft) return make.cut(source.term, (kind === 'and' ? make.mutildePair : make.mutildePack)(scope));
    if (kind === 'or') return make.cut(make.muEither(scope, source.type), source.term);
    return make.cut(make.lambda(make.bind([x], make.mu(make.bind([y], command), right)), left), source.term);
  });

/** ∧R, −R, ∨L or →L. */
const conjunction = (whole: Source, proveLeft: Subproof, proveRight: Subproof) =>
  beneathNegations(whole, (source) => {
    const { kind, left, right } = partsOf(source);
    const first = (kind === 'or' ? refuting : proving)(left, proveLeft);
    const second = (kind === 'and' ? proving : refuting)(right, proveRight);
    if (source.isLeft) return make.cut(source.term, (kind === 'or' ? make.either : make.push)(first, second));
    return make.cut(kind === 'and' ? make.pair(first, second) : make.suspend(first, second, source.type), source.term);
  });

/** ∀R or ∃L. */
const universal = (whole: Source, symbol: Binder, prove: Subproof, name = uniqueName('h')) =>
  beneathNegations(whole, ({ isLeft, type, term }) => {
    const instance = instanceOf(expose(type) as Quantified, symbolArgument(symbol.name, symbol.sort));
    if (isLeft)
      return make.cut(term, make.mutildeWitness(make.bindSymbol(symbol, [name], prove(onLeft(instance, name)))));
    return make.cut(make.generalize(make.bindSymbol(symbol, [], proving(instance, prove, name))), term);
  });

/** ∃R or ∀L. */
const existential = (whole: Source, argument: Argument, prove: Subproof) =>
  beneathNegations(whole, ({ isLeft, type, term }) => {
    const instance = instanceOf(expose(type) as Quantified, argument);
    if (isLeft) return make.cut(term, make.pushArgument(argument, refuting(instance, prove)));
    return make.cut(make.witness(argument, proving(instance, prove), type), term);
  });

/** Two formulas with opposite normal forms. Where they are written differently, both are taken apart. */
function axiom(a: Source, b: Source, spend: () => void): Term {
  spend();
  if (a.isLeft !== b.isLeft && sameFormula(a.type, b.type))
    return a.isLeft ? make.cut(a.term, b.term) : make.cut(b.term, a.term);
  if (isNegation(a)) return beneathNegations(a, (inner) => axiom(inner, b, spend));
  if (isNegation(b)) return beneathNegations(b, (inner) => axiom(a, inner, spend));
  const form = polarise(a.type);
  if (!('binder' in form) && form.kind !== 'and' && form.kind !== 'or') throw new Error('two literals do not match');
  const isInvertible = (form.kind === 'or' || form.kind === 'forall') !== a.isLeft;
  const [first, second] = isInvertible ? [a, b] : [b, a];
  const against = (part: Source) => (other: Source) => axiom(part, other, spend);
  if (!('binder' in form))
    return disjunction(first, (left, right) => conjunction(second, against(left), against(right)));
  const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
  return universal(first, symbol, (part) =>
    existential(second, symbolArgument(symbol.name, symbol.sort), against(part)),
  );
}

function cut(type: Formula, prove: Subproof, refute: Subproof, names: readonly (string | undefined)[]): Term {
  if (type.kind === 'not') return cut(type.body, refute, prove, names.toReversed());
  return make.cut(proving(type, prove, names[0]), refuting(type, refute, names[1]));
}

/**
 * An LC proof as an LK proof of the same sequent. It has a cut only where the given proof has one.
 * `spend` is called for each step of an axiom's expansion.
 */
export function lcToLk(sequent: Sequent, proof: Term, spend: () => void = tick): Term {
  const sources = new Map([
    ...sequent.hypotheses.map(({ label, formula }) => [label, onLeft(formula, label)] as const),
    ...sequent.conclusions.map(({ label, formula }) => [label, onRight(formula, label)] as const),
  ]);

  /** A premise's new formulas go to the body if it has labels for them, and otherwise to the stoup. */
  function entering({ added, proof }: InferencePremise<LcInference>, stoup?: Source) {
    return (...parts: Source[]): Term => {
      added.forEach(({ label }, at) => sources.set(label, present(parts[at])));
      return translate(proof, added.length > 0 ? stoup : parts[0]);
    };
  }

  function translate(inference: LcInference, stoup: Source | undefined): Term {
    tick();
    const premise = (at: number, kept?: Source) => entering(present(inference.premises[at]), kept);
    const labels = (at: number) => inference.premises[at]?.added.map(({ label }) => label) ?? [];
    const [principal] = inference.principal;
    const subject = () => present(principal ? sources.get(principal.label) : stoup);
    switch (inference.rule) {
      case 'open':
        return make.hole(present(inference.hole));
      case 'axiom':
        return axiom(subject(), present(stoup), spend);
      case 'focus':
        return premise(0)(subject());
      case 'true':
        return beneathNegations(subject(), ({ term }) => make.cut(make.UNIT, term));
      case 'false':
        return beneathNegations(subject(), ({ term }) => make.cut(term, make.TOP));
      case 'or':
        return disjunction(subject(), premise(0, stoup), labels(0));
      case 'left':
      case 'right':
        return disjunction(subject(), (left, right) => premise(0)(inference.rule === 'left' ? left : right));
      case 'and':
        return conjunction(subject(), premise(0, stoup), premise(1, stoup));
      case 'split':
        return conjunction(subject(), premise(0), premise(1));
      case 'all':
        return universal(subject(), present(inference.eigenvariable), premise(0, stoup), labels(0)[0]);
      case 'exists':
        return existential(subject(), present(inference.argument), premise(0));
      case 'refl':
        return beneathNegations(subject(), ({ type, term }) =>
          make.cut(reflexivity((polarise(type) as Equality).left), term),
        );
      case 'leibniz':
        return beneathNegations(subject(), ({ type, term }) => {
          const [motive, { left, right }] = [inference.argument as Predicate, polarise(type) as Equality];
          const before = proving(applyPredicate(motive, [left]), premise(0));
          const after = refuting(applyPredicate(motive, [right]), premise(1, stoup), labels(1)[0]);
          return make.cut(term, make.pushArgument(motive, make.push(before, after)));
        });
      case 'pcut':
      case 'ncut':
        return cut(present(inference.cutFormula), premise(0), premise(1, stoup), [labels(0)[0], labels(1)[0]]);
      case 'pose': {
        const term = present(inference.lemma);
        return premise(0, stoup)({ isLeft: true, type: lemmaType(term), term });
      }
    }
  }

  const { root } = readLc(sequent, proof);
  return bindNames(sequent.current ? proving(sequent.current, entering(root), root.added[0]?.label) : entering(root)());
}

/** A proof in any system, as a term of λμ or of λ̄μμ̃ that has no polarities. */
export const withoutPolarities = ({ system, sequent }: Omit<Statement, 'name'>, proof: Term): Term =>
  hasPolarities(system) ? lcToLk(sequent, proof) : proof;
