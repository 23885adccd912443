// What a countermodel shows. The kernel can also use the script's axioms, so a goal is called false only if none that
// the search left out can bear on it.
import { listed } from '../base/wording.js';
import type { Fact, Term } from '../calculi/term.js';
import { allSubterms } from '../calculi/traversal.js';
import { uniqueName } from '../logic/names.js';
import { formulasOf, type Labelled, type Sequent, type System } from '../logic/sequent.js';
import { freeSymbols } from '../logic/symbols.js';
import { allowing } from '../search/allowance.js';
import { searchFirstOrder } from '../search/first-order/search.js';
import { describeCountermodel } from '../search/models/description.js';
import { gaveUp, Refuted, type Verdict } from '../search/verdict.js';
import { printSequent } from '../syntax/print-formula.js';
import type { Library } from '../theory/library.js';
import type { Step } from './step.js';

interface Axiom extends Labelled {
  readonly fact: Fact;
  readonly symbols: readonly string[];
}

const symbolsOf = (sequent: Sequent) => [...freeSymbols(formulasOf(sequent)).keys()];

const known = new WeakMap<Library['declarations'], readonly Axiom[]>();

/** An axiom whose name is hidden counts too, if a theorem rests on it. */
function axiomsOf({ declarations }: Library): readonly Axiom[] {
  let axioms = known.get(declarations);
  if (axioms) return axioms;
  const facts = new Set([...declarations.values()].flatMap((one) => (one.kind === 'fact' ? one.theorem.restsOn : [])));
  axioms = [...facts].flatMap((fact) => {
    const formula = fact.origin !== 'theorem' && fact.sequent.current;
    return formula ? [{ label: uniqueName(fact.name), formula, fact, symbols: symbolsOf(fact.sequent) }] : [];
  });
  known.set(declarations, axioms);
  return axioms;
}

/** The axioms that share a symbol with the sequent, then those that share one with them, and so on. */
function linkedTo(sequent: Sequent, axioms: readonly Axiom[]): Axiom[] {
  const about = new Map<string, Axiom[]>();
  for (const axiom of axioms)
    for (const symbol of axiom.symbols) about.get(symbol)?.push(axiom) ?? about.set(symbol, [axiom]);
  const [reached, linked] = [new Set(symbolsOf(sequent)), new Set<Axiom>()];
  for (const symbol of reached)
    for (const axiom of about.get(symbol) ?? []) {
      linked.add(axiom);
      for (const other of axiom.symbols) reached.add(other);
    }
  return [...linked];
}

/** Enough to find a plain contradiction, and too little to notice. */
const GLANCE = 100_000;

/** The axioms in a quick proof of the sequent. Unlinked ones give one only if they are absurd, or limit the domain. */
function proving(system: System, sequent: Sequent, axioms: readonly Axiom[]): Axiom[] {
  if (axioms.length === 0) return [];
  const verdict = allowing(() => searchFirstOrder(system, sequent, Infinity, { avoidsControl: false, axioms }), GLANCE);
  if (verdict.kind !== 'proved') return [];
  const used = new Set([...allSubterms(verdict.proof)].flatMap((part) => (part.kind === 'free' ? [part.name] : [])));
  return axioms.filter(({ label }) => used.has(label));
}

/** The axioms, other than those `given`, from which a sequent that has a countermodel may still follow. */
export function axiomsLeftOut(library: Library, system: System, sequent: Sequent, given: readonly Fact[] = []): Fact[] {
  const axioms = axiomsOf(library).filter(({ fact }) => !given.includes(fact));
  const linked = linkedTo(sequent, axioms);
  return (linked.length > 0 ? linked : proving(system, sequent, axioms)).map(({ fact }) => fact);
}

const MOST_NAMED = 4;

/** The sentence that goes before a countermodel that ignores these axioms. */
export function omission(facts: readonly Fact[]): string {
  const names = facts.map(({ name }) => name);
  const shown =
    names.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `${names.length - MOST_NAMED + 1} more`] : names;
  return `This leaves out ${listed(shown, 'and')}.`;
}

export const without = (facts: readonly Fact[]): string => `Without ${facts.length === 1 ? 'it' : 'them'}`;

/** A model of the axioms in which the sequent fails, told in the sequent's own symbols, if one is found in this time. */
export function refutationOf(
  library: Library,
  system: System,
  sequent: Sequent,
  milliseconds: number,
): string[] | undefined {
  const [all, axioms] = [axiomsOf(library), linkedTo(sequent, axiomsOf(library))];
  const verdict = searchFirstOrder(system, sequent, milliseconds, { avoidsControl: false, axioms });
  if (verdict.kind !== 'refuted' || (axioms.length < all.length && proving(system, sequent, all).length > 0))
    return undefined;
  return describeCountermodel({ ...verdict.countermodel, sequent });
}

/** What a tactic gave to a search. */
interface Searched {
  readonly tactic: string;
  /** The goal, as `close` put it. */
  readonly sequent: Sequent;
  readonly lemmas?: readonly Fact[];
  /** The advice if it gives up. */
  readonly hint?: string;
}

/** The proof for a tactic's goal. Without one the tactic fails, and says whether the goal is false or it gave up. */
export function proofOrProblem(
  { library, system, goal }: Step,
  verdict: Verdict,
  { tactic, sequent, lemmas = [], hint }: Searched,
): Term {
  if (verdict.kind === 'proved') return verdict.proof;
  const advice = (facts: readonly Fact[]) =>
    `To use axioms, name them: try \`auto ${[...lemmas, ...facts.slice(0, MOST_NAMED)].map(({ name }) => name).join(' ')}\`.`;
  if (verdict.kind === 'unknown') {
    const facts = linkedTo(sequent, axiomsOf(library)).flatMap(({ fact }) => (lemmas.includes(fact) ? [] : [fact]));
    throw gaveUp(tactic, verdict, hint ?? (facts.length > 0 ? `${omission(facts)} ${advice(facts)}` : undefined));
  }
  const facts = axiomsLeftOut(library, system, verdict.countermodel.sequent, lemmas);
  const claim = facts.length > 0 ? `${omission(facts)} ${without(facts)}, the goal is false.` : 'The goal is false.';
  // In SND, what is out of sight changes what a goal says, and the countermodel is one of that.
  const isReread =
    system === 'SND' && (sequent.hypotheses.length !== goal.hypotheses.size || sequent.current !== goal.current);
  const lines = [
    ...(isReread ? [`Given what is out of sight, it says ${printSequent(sequent)}.`] : []),
    ...describeCountermodel(verdict.countermodel),
    ...(facts.length > 0 ? [advice(facts)] : []),
  ];
  throw new Refuted(`${claim} ${lines.join('\n  ')}`);
}
