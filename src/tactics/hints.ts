// A search in a script: it gets the lemmas that were named, and what `data` and `function` say of their symbols.
import { attempt } from '../base/limits.js';
import { bindNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { asCast, mirrorOf } from '../calculi/casts.js';
import { substituteSymbol } from '../calculi/substitution.js';
import type { Fact, Term, TermOf } from '../calculi/term.js';
import { mapSubterms } from '../calculi/traversal.js';
import { Theorem } from '../kernel/theorem.js';
import { sameArgument } from '../logic/conversion.js';
import {
  equals,
  individual,
  isFunctionSort,
  symbolArgument,
  type Argument,
  type Binder,
  type Equality,
  type Formula,
  type Individual,
  type Predicate,
} from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { uniqueName } from '../logic/names.js';
import { formulasOf, type Labelled, type Sequent, type System } from '../logic/sequent.js';
import { quantifyOver } from '../logic/substitution.js';
import { freeSymbols, individualsIn, mentions, sortOfSymbol, standsFor } from '../logic/symbols.js';
import { lemmaType } from '../proofs/lemmas.js';
import { inSystem } from '../proofs/translation/systems.js';
import { withinShare } from '../search/allowance.js';
import { searchValues } from '../search/data/counterexample.js';
import type { DataSignature } from '../search/data/values.js';
import { Effort } from '../search/first-order/effort.js';
import { isSymmetry } from '../search/first-order/equality.js';
import { allSubformulas } from '../search/first-order/formulas.js';
import { searchFirstOrder } from '../search/first-order/search.js';
import { isPropositional } from '../search/propositional/decide.js';
import type { Verdict } from '../search/verdict.js';
import type { SymbolDeclaration } from '../theory/data.js';
import { symbolDeclaration, type Library } from '../theory/library.js';
import { fieldsOf, instanceOfType } from './data/types.js';
import { byComputation } from './simp/individuals.js';

/** A lemma as a hypothesis. */
interface Hint extends Labelled {
  readonly proof: Term;
}

/** It has a ∀ for each schematic symbol that is not `given`. */
function hintFrom(fact: Fact, given: readonly (Argument | undefined)[]): Hint {
  const parameters = fact.parameters.map(({ name, sort }) => ({ name: uniqueName(name), sort }));
  const use = make.lemma(
    fact,
    parameters.map(({ name, sort }, at) => given[at] ?? symbolArgument(name, sort)),
  );
  // The search guesses predicates only for the quantifiers that come first.
  const binders = parameters
    .filter((_, at) => !given[at])
    .sort((a, b) => Number(a.sort === 'individual') - Number(b.sort === 'individual'));
  return {
    label: uniqueName(fact.name),
    formula: binders.reduceRight(
      (body, binder) => quantifyOver('forall', binder, body),
      lemmaType(use as TermOf<'lemma'>),
    ),
    proof: bindNames(binders.reduceRight((body, binder) => make.generalize(make.bindSymbol(binder, [], body)), use)),
  };
}

/** Puts the lemmas in place of their labels, at the instances that the proof takes. */
function withLemmas(proof: Term, hints: readonly Hint[]): Term {
  const proofs = new Map(hints.map((hint) => [hint.label, hint.proof]));
  function visit(part: Term): Term {
    if (part.kind === 'free') return proofs.get(part.name) ?? part;
    const result = mapSubterms(part, visit);
    // An equation has a mirror image, which leaves no trace in the program, as a proof of symmetry would.
    const cast = asCast(result);
    if (cast && isSymmetry(cast.motive, cast.body)) return mirrorOf(cast.equation);
    return result.kind === 'instantiate' && result.subject.kind === 'generalize'
      ? substituteSymbol(result.subject.scope.body, result.argument)
      : result;
  }
  return hints.length === 0 ? proof : visit(proof);
}

const distinct = <T extends Argument>(all: readonly T[]) =>
  all.filter((one, at) => all.findIndex((other) => sameArgument(one, other)) === at);

/** The data types in some formulas, and the types that those take as parameters. */
function typesIn(formulas: readonly Formula[]): Predicate[] {
  const parametersOf = (formula: Formula) => (formula.kind === 'defined' && dataOf(formula) ? formula.args : []);
  const found = allSubformulas(formulas).flatMap((formula) => {
    const type = dataOf(formula) && asMembership(formula)?.type;
    return type ? [type, ...parametersOf(formula)] : [];
  });
  return distinct(found.flatMap((type) => (type.kind === 'predicate' && type.loose === 0 ? [type] : [])));
}

/** The constructors and functions that these formulas use, with those that their definitions use. */
export function definedIn({ symbols }: Library, formulas: readonly Formula[]): SymbolDeclaration[] {
  if (symbols.isEmpty()) return [];
  const names = new Set(freeSymbols(formulas).keys());
  const found: SymbolDeclaration[] = [];
  for (const name of names) {
    const declared = symbols.get(name);
    if (!declared) continue;
    found.push(declared);
    const laws = declared.kind === 'function' ? declared.equations : [...declared.distinctness.values()];
    for (const other of freeSymbols(laws.flatMap(({ sequent }) => formulasOf(sequent))).keys()) names.add(other);
  }
  return found;
}

export const lawsOf = (declared: SymbolDeclaration): readonly Theorem[] =>
  declared.kind === 'function' ? declared.equations : [...declared.injectivity, ...declared.distinctness.values()];

const MOST_INSTANCES = 16;

/** Unification finds neither functions nor types, so a lemma is taken at those of the goal. */
function instancesOf(fact: Fact, goal: readonly Formula[], types: readonly Predicate[]): (Argument | undefined)[][] {
  const ownTypes = fact.parameters.some(({ sort }) => sort === 1) ? typesIn(formulasOf(fact.sequent)) : [];
  function optionsFor(binder: Binder): readonly (Argument | undefined)[] {
    const { name, sort } = binder;
    if (ownTypes.some((type) => standsFor(type, binder)) && types.length > 0) return types;
    if (!isFunctionSort(sort)) return [undefined];
    const others = goal.some((formula) => mentions(formula, name)) ? [] : [...freeSymbols(goal).values()];
    const names = others.filter((symbol) => sortOfSymbol(symbol) === sort).map((symbol) => symbol.name);
    return [name, ...names].map((each) => symbolArgument(each, sort));
  }
  return fact.parameters.reduce<(Argument | undefined)[][]>(
    (rows, binder) => rows.flatMap((row) => optionsFor(binder).map((one) => [...row, one])).slice(0, MOST_INSTANCES),
    [[]],
  );
}

/** The part of the work that one closed term may take to compute. */
const COMPUTING_SHARE = 1 / 100;

/** `t = v` for each largest term that has a value. The provers would take long to find it, one equation at a time. */
function computedIn(library: Library, formulas: readonly Formula[]): Hint[] {
  const isDefined = (term: Individual): boolean => !!symbolDeclaration(library, term) && term.args.every(isDefined);
  const closedIn = (term: Individual): Individual[] => (isDefined(term) ? [term] : term.args.flatMap(closedIn));
  const hintFor = (term: Individual) => {
    const computed = byComputation(equals(term, individual(uniqueName('v'))), library);
    if (computed.kind !== 'equals' || sameArgument(computed.left, term)) return undefined;
    const formula = equals(term, computed.left);
    const proof = byComputation(formula, library);
    return proof.kind === 'equals' ? undefined : { label: uniqueName('e'), formula, proof: bindNames(proof) };
  };
  const terms = distinct(allSubformulas(formulas).flatMap(individualsIn).flatMap(closedIn));
  return terms.flatMap((term) => withinShare(COMPUTING_SHARE, () => hintFor(term)) ?? []);
}

const equationIn = (formula: Formula | undefined): Equality[] =>
  formula?.kind === 'forall' ? equationIn(formula.body) : formula?.kind === 'equals' ? [formula] : [];

function signatureOf(library: Library, defined: readonly SymbolDeclaration[]): DataSignature {
  const equations = new Map(
    defined.map((one) => [
      one,
      one.kind === 'function' ? one.equations.flatMap(({ sequent }) => equationIn(sequent.current)) : undefined,
    ]),
  );
  return {
    constructorsOf(type) {
      const instance = instanceOfType(library, type);
      return instance?.data.constructors.map((constructor) => ({
        name: constructor.name,
        fields: fieldsOf(instance, constructor).map((field) => field.type),
      }));
    },
    definitionOf(term) {
      const declared = symbolDeclaration(library, term);
      return declared && { equations: equations.get(declared) };
    },
  };
}

export interface Question {
  readonly system: System;
  readonly sequent: Sequent;
  readonly lemmas?: readonly Fact[];
  readonly avoidsControl?: boolean;
}

/** A proof has the lemmas in it. A countermodel obeys the lemmas and the definitions. */
export function searchIn(library: Library, question: Question, milliseconds: number): Verdict {
  const { system, sequent, lemmas = [], avoidsControl } = question;
  const goal = formulasOf(sequent);
  const everything = [...goal, ...lemmas.flatMap((fact) => formulasOf(fact.sequent))];
  const defined = definedIn(library, everything);
  const types = defined.length > 0 ? typesIn(goal) : [];
  const hintsFrom = (fact: Fact) => instancesOf(fact, goal, types).map((instance) => hintFrom(fact, instance));
  const named = lemmas.flatMap(hintsFrom);
  // In a valuation each term stands for itself, as constructors do.
  const needsLaws =
    defined.some(({ kind }) => kind === 'function') ||
    (defined.length > 0 && !isPropositional({ ...sequent, hypotheses: [...sequent.hypotheses, ...named] }));

  function refuter(effort: Effort) {
    // A theorem or a law is true of the values anyway.
    const assumed = lemmas.filter((fact) => Theorem.is(fact) && fact.restsOn.length > 0).flatMap(hintsFrom);
    const domains = distinct([...types, ...defined.flatMap((declared) => [declared.result, ...declared.arguments])]);
    const whole = { ...sequent, hypotheses: [...sequent.hypotheses, ...assumed] };
    return searchValues(whole, signatureOf(library, defined), domains, effort);
  }

  // Values are far cheaper than the proofs of computations, so they get one turn before those are made.
  const early = needsLaws ? refuter(new Effort()).next().value : undefined;
  if (early) return early;

  const hasGuards = needsLaws && typesIn(everything).length > 0;
  const laws = (needsLaws ? defined : [])
    .flatMap((declared) => [...lawsOf(declared), ...(hasGuards ? [declared.totality] : [])])
    .flatMap((fact) => (lemmas.includes(fact) ? [] : (attempt(() => inSystem(fact, system)) ?? [])));
  const hints = [...named, ...(needsLaws ? computedIn(library, goal) : []), ...laws.flatMap(hintsFrom)];

  const options = { avoidsControl, axioms: hints, refuter: needsLaws ? refuter : undefined };
  const verdict = searchFirstOrder(system, sequent, milliseconds, options);
  return verdict.kind === 'proved' ? { ...verdict, proof: withLemmas(verdict.proof, hints) } : verdict;
}
