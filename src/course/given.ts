// What a sheet gives to the proof of an exercise, and the logic that each fact is known to need.
import type { Fact } from '../calculi/term.js';
import { RecursiveFunction } from '../kernel/recursion.js';
import { Theorem } from '../kernel/theorem.js';
import type { Head } from '../logic/formula.js';
import { formulasOf } from '../logic/sequent.js';
import { freeSymbols } from '../logic/symbols.js';
import { isTakenOnTrust } from '../proofs/lemmas.js';
import { reasoningWith, weaker, type Reasoning } from '../proofs/reasoning.js';
import { originalOf } from '../proofs/translation/systems.js';
import type { Declaration } from '../theory/library.js';
import { sameSequent, type Exercise } from './exercise.js';
import { workingsOf } from './workings.js';

/** The fact as it was declared: not carried to another system, nor read from right to left. */
export function declaredFormOf(fact: Fact): Theorem {
  const forward = fact.isMirror && fact.mirror ? fact.mirror : fact;
  if (!Theorem.is(forward)) throw new Error(`${fact.name} was not made by the kernel`);
  return originalOf(forward);
}

/** A copy that has more schematic symbols says more. */
const saysNoMore = (copy: Theorem, fact: Theorem) =>
  copy === fact ||
  (copy.name === fact.name &&
    sameSequent(copy.sequent, fact.sequent) &&
    copy.parameters.every(({ name }) => fact.parameters.some((other) => other.name === name)));

/** The sheet's own version of a fact, if the exercise may use it. A submission may hold a copy, however it is proved. */
export function givenAs(fact: Theorem, { library: { declarations }, origin }: Exercise): Theorem | undefined {
  const givenBy = (found: Declaration | undefined) =>
    found?.kind === 'fact' &&
    saysNoMore(fact, found.theorem) &&
    !(found.origin.file === origin.file && workingsOf(found.theorem)?.isPrivate)
      ? found.theorem
      : undefined;
  return givenBy(declarations.get(fact.name)) ?? givenBy(declarations.find((found) => givenBy(found) !== undefined));
}

/**
 * Whether a fact is an equation or the totality of a function that the student has defined on the sheet's types. With a
 * new symbol, that proves nothing new about the old ones. A new data type would: it says that there are more things.
 */
export function isOfOwnFunction({ definitions, origin, sequent }: Theorem, { library, statement }: Exercise): boolean {
  const stated = freeSymbols(formulasOf(statement.sequent));
  const isNew = (symbol: Head) =>
    typeof symbol === 'string' &&
    !library.fixed.has(symbol) &&
    !stated.has(symbol) &&
    RecursiveFunction.is(definitions.get(symbol) ?? {});
  const isOnSheetTypes = [...definitions].every(
    ([symbol, definition]) => RecursiveFunction.is(definition) || library.symbols.get(symbol)?.kind === 'constructor',
  );
  if (origin === 'theorem') return isOnSheetTypes && [...definitions.keys()].some(isNew);
  let law = sequent.current;
  while (law?.kind === 'forall') law = law.body;
  return isOnSheetTypes && law?.kind === 'equals' && isNew(law.left.head);
}

const ofSheet = new WeakMap<Theorem, Reasoning>();

/** An exercise has a proof in the logic that its rules ask for. Of another admitted theorem nothing is known. */
function logicOnSheet(fact: Theorem): Reasoning {
  if (fact.origin !== 'theorem') return 'minimal';
  let logic = ofSheet.get(fact);
  if (logic) return logic;
  const shown = isTakenOnTrust(fact)
    ? 'classical'
    : reasoningWith(fact, (lemma) => logicOnSheet(declaredFormOf(lemma)));
  ofSheet.set(fact, (logic = weaker(shown, workingsOf(fact)?.exercise?.rules.logic ?? 'classical')));
  return logic;
}

/** For each fact, the weakest logic that it is known to hold in: by the sheet, or by a proof from what the sheet gives. */
export function logicsFor(exercise: Exercise): (fact: Fact) => Reasoning {
  const known = new Map<Theorem, Reasoning>();
  return function logicOf(used): Reasoning {
    const fact = declaredFormOf(used);
    let logic = known.get(fact);
    if (logic) return logic;
    const given = givenAs(fact, exercise);
    logic = given ? logicOnSheet(given) : 'classical';
    const isShown =
      given !== fact &&
      fact.origin === 'theorem' &&
      !isTakenOnTrust(fact) &&
      fact.restsOn.every((axiom) => givenAs(axiom, exercise));
    if (isShown) logic = weaker(logic, reasoningWith(fact, logicOf));
    known.set(fact, logic);
    return logic;
  };
}
