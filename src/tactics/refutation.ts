// What a countermodel shows. The kernel can also use the script's axioms, so a goal is called false only if none that
// the search left out can bear on it.
import { listed } from '../base/wording.js';
import type { Fact, Term } from '../calculi/term.js';
import { allSubterms } from '../calculi/traversal.js';
import { formulasOf, type Sequent, type System } from '../logic/sequent.js';
import { dataOf } from '../logic/guards.js';
import { freeSymbols } from '../logic/symbols.js';
import { allowing } from '../search/allowance.js';
import { allSubformulas, isSecondOrder } from '../search/first-order/formulas.js';
import { opened } from '../search/first-order/opening.js';
import { describeCountermodel } from '../search/models/description.js';
import type { Counterexample, Countermodel } from '../search/models/model.js';
import { decidePropositional } from '../search/propositional/decide.js';
import { gaveUp, Refuted, type Verdict } from '../search/verdict.js';
import { naming } from '../syntax/naming.js';
import { printSequent } from '../syntax/print-formula.js';
import type { Library } from '../theory/library.js';
import { definedIn, lawsOf, searchIn, type Question } from './hints.js';
import type { Step } from './step.js';

interface Axiom {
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
  axioms = [...facts].flatMap((fact) =>
    fact.origin === 'theorem' ? [] : [{ fact, symbols: symbolsOf(fact.sequent) }],
  );
  known.set(declarations, axioms);
  return axioms;
}

/** The axioms that share a symbol with the sequent or its definitions, then those that share one with them, and so on. */
function linkedTo(library: Library, sequent: Sequent): Fact[] {
  const about = new Map<string, Axiom[]>();
  for (const axiom of axiomsOf(library))
    for (const symbol of axiom.symbols) if (!about.get(symbol)?.push(axiom)) about.set(symbol, [axiom]);
  const laws = definedIn(library, formulasOf(sequent)).flatMap(lawsOf);
  const reached = new Set([sequent, ...laws.map((law) => law.sequent)].flatMap(symbolsOf));
  const linked = new Set<Fact>();
  for (const symbol of reached)
    for (const { fact, symbols } of about.get(symbol) ?? []) {
      linked.add(fact);
      for (const other of symbols) reached.add(other);
    }
  return [...linked];
}

/** Enough to find a plain contradiction, and too little to notice. */
const GLANCE = 100_000;

/** The axioms in a quick proof of the sequent. Unlinked ones give one only if they are absurd, or limit the domain. */
function proving(library: Library, system: System, sequent: Sequent): Fact[] {
  const lemmas = axiomsOf(library).map(({ fact }) => fact);
  if (lemmas.length === 0) return [];
  const verdict = allowing(
    () => searchIn(library, { system, sequent, lemmas, avoidsControl: false }, Infinity),
    GLANCE,
  );
  if (verdict.kind !== 'proved') return [];
  const used = new Set([...allSubterms(verdict.proof)].map((part) => part.kind === 'lemma' && part.fact));
  return lemmas.filter((fact) => used.has(fact) || (fact.mirror && used.has(fact.mirror)));
}

/** Whether a sequent that fails in a small domain may hold in all large ones, as `exists x y. x != y` does. */
function canCount(sequent: Sequent): boolean {
  const parts = allSubformulas(formulasOf(opened('NK', sequent, 'first').sequent));
  return (
    parts.some(isSecondOrder) || (parts.some((part) => 'binder' in part) && parts.some(({ kind }) => kind === 'equals'))
  );
}

/** The facts, other than those `given`, from which a sequent may follow in spite of this countermodel. */
export function axiomsLeftOut(
  library: Library,
  { system, sequent, lemmas: given = [] }: Question,
  countermodel: Countermodel | Counterexample,
): Fact[] {
  const isLeftOut = (fact: Fact) => !given.includes(fact);
  const hypotheses = given.flatMap(({ name, sequent }) =>
    formulasOf(sequent).map((formula) => ({ label: name, formula })),
  );
  const whole = { ...sequent, hypotheses: [...sequent.hypotheses, ...hypotheses] };
  const found = new Set(linkedTo(library, whole).filter(isLeftOut));
  // Any axiom or data type may say that there are more individuals than a finite model has.
  if ('model' in countermodel && canCount(whole)) {
    const obeyed = definedIn(library, formulasOf(whole));
    const constructors = [...library.symbols.values()].filter(
      (one) => one.kind === 'constructor' && !obeyed.includes(one),
    );
    for (const fact of [...axiomsOf(library).map((one) => one.fact), ...constructors.flatMap(lawsOf)])
      if (isLeftOut(fact)) found.add(fact);
  }
  return found.size > 0 ? [...found] : proving(library, system, sequent).filter(isLeftOut);
}

/** The equations of a sequent's functions, of which propositional search knows nothing. */
const equationsOf = (library: Library, sequent: Sequent) =>
  definedIn(library, formulasOf(sequent))
    .filter(({ kind }) => kind === 'function')
    .flatMap(lawsOf);

/** Whether this much propositional search finds a countermodel that leaves nothing out. */
export function isPlainlyFalse(library: Library, system: System, sequent: Sequent, work: number): boolean {
  if (equationsOf(library, sequent).length > 0) return false;
  const verdict = allowing(() => decidePropositional(system, sequent, Infinity, { avoidsControl: false }), work);
  return verdict.kind === 'refuted' && axiomsLeftOut(library, { system, sequent }, verdict.countermodel).length === 0;
}

const namesOf = (facts: readonly Fact[]) => facts.map((fact) => naming().nameOf(fact));

const MOST_NAMED = 4;

/** The sentence that goes before a countermodel that ignores these axioms. */
export function omission(facts: readonly Fact[]): string {
  const names = namesOf(facts);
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
  const lemmas = canCount(sequent) ? axiomsOf(library).map(({ fact }) => fact) : linkedTo(library, sequent);
  const question = { system, sequent, lemmas, avoidsControl: false };
  const verdict = searchIn(library, question, milliseconds);
  if (verdict.kind !== 'refuted' || axiomsLeftOut(library, question, verdict.countermodel).length > 0) return undefined;
  return describeCountermodel({ ...verdict.countermodel, sequent });
}

/** What a tactic gave to a search. */
interface Searched {
  readonly tactic: string;
  /** The goal, as `close` put it. */
  readonly sequent: Sequent;
  readonly lemmas?: readonly Fact[];
  /** Whether the search knew nothing of the equations of `function`. */
  readonly ignoresLaws?: boolean;
  /** The advice if it gives up. */
  readonly hint?: string;
}

/** The proof for a tactic's goal. Without one the tactic fails, and says whether the goal is false or it gave up. */
export function proofOrProblem(
  { library, system, goal }: Step,
  verdict: Verdict,
  { tactic, sequent, lemmas = [], ignoresLaws, hint }: Searched,
): Term {
  if (verdict.kind === 'proved') return verdict.proof;
  const advice = (facts: readonly Fact[]) =>
    `To use axioms, name them: try \`auto ${namesOf([...lemmas, ...facts.slice(0, MOST_NAMED)]).join(' ')}\`.`;
  if (verdict.kind === 'unknown') {
    const facts = linkedTo(library, sequent).filter((fact) => !lemmas.includes(fact));
    const induction = allSubformulas(formulasOf(sequent)).some(dataOf)
      ? 'It may need `induction`, or a lemma.'
      : undefined;
    throw gaveUp(tactic, verdict, hint ?? (facts.length > 0 ? `${omission(facts)} ${advice(facts)}` : induction));
  }
  const axioms = axiomsLeftOut(library, { system, sequent, lemmas }, verdict.countermodel);
  const facts = [...(ignoresLaws ? equationsOf(library, sequent) : []), ...axioms];
  const claim = facts.length > 0 ? `${omission(facts)} ${without(facts)}, the goal is false.` : 'The goal is false.';
  // In SND, what is out of sight changes what a goal says, and the countermodel is one of that.
  const isReread =
    system === 'SND' && (sequent.hypotheses.length !== goal.hypotheses.size || sequent.current !== goal.current);
  const lines = [
    ...(isReread ? [`Given what is out of sight, it says ${printSequent(sequent)}.`] : []),
    ...describeCountermodel(verdict.countermodel),
    ...(axioms.length > 0 ? [advice(axioms)] : facts.length > 0 ? ['`simp` and `auto` know these equations.'] : []),
  ];
  throw new Refuted(`${claim} ${lines.join('\n  ')}`);
}
