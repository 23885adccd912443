// Names for the eigenvariables of a drawing: those that their goals had, wherever that is unambiguous.
import { tick } from '../base/limits.js';
import type { Rename } from '../calculi/binding.js';
import type { Term } from '../calculi/term.js';
import { mapParts, withBody, type Visitor } from '../calculi/traversal.js';
import type { Formula } from '../logic/formula.js';
import { hintOf, NameSupply, uniqueName } from '../logic/names.js';
import { formulasOf, type Sequent } from '../logic/sequent.js';
import { freeSymbols } from '../logic/symbols.js';
import { condensed, isAboutData } from '../proofs/inferences/condensed.js';
import { readNk, type NkInference, type NkPremise } from '../proofs/inferences/nk.js';
import { namesIn, symbolHint } from '../syntax/print-formula.js';
import { symbolsOfTerm } from '../syntax/print-term.js';

/** An eigenvariable differs from every symbol around it. Two branches may use the same one, as their goals did. */
function withDistinctEigenvariables(sequent: Sequent, proof: Term): Term {
  const supply = new NameSupply([...namesIn(formulasOf(sequent)), ...symbolsOfTerm(proof)]);
  const visitor: Visitor = {
    term: (part) => mapParts(part, visitor),
    scope(scope) {
      if (!scope.symbol) return withBody(scope, visitor.term(scope.body));
      const name = supply.take(symbolHint(scope.symbol).replace(/^_$/, 'x'));
      const body = visitor.term(scope.body);
      supply.release(name);
      return { ...scope, symbol: { ...scope.symbol, name }, body };
    },
  };
  return visitor.term(proof);
}

/** The eigenvariables in scope, outermost first. */
export class Eigenvariables {
  private readonly names: string[] = [];

  within<T>({ eigenvariable, premises }: NkInference, premise: NkPremise, work: () => T): T {
    const outside = this.names.length;
    if (premise.variables) this.names.push(...premise.variables.map(({ binder }) => binder.name));
    else if (eigenvariable && premise === premises.at(-1)) this.names.push(eigenvariable.name);
    const result = work();
    this.names.length = outside;
    return result;
  }

  /** Whether the formula has a symbol that would be read as a later eigenvariable of the same name. */
  hide(formula: Formula): boolean {
    if (this.names.length === 0) return false;
    tick(this.names.length);
    const meanings = new Map(this.names.map((name) => [hintOf(name), name]));
    return [...freeSymbols([formula]).keys()].some((name) => (meanings.get(hintOf(name)) ?? name) !== name);
  }
}

function isAmbiguous(inference: NkInference, scope = new Eigenvariables()): boolean {
  const isHidden = ({ added, proof }: NkPremise) =>
    added.some(({ formula }) => scope.hide(formula)) || isAmbiguous(proof, scope);
  return (
    scope.hide(inference.current) ||
    inference.premises.some((premise) => scope.within(inference, premise, () => isHidden(premise)))
  );
}

/** `rename` must give unique names. A case of an induction may take the name of its subject, as its goal does. */
export function readForReaders(
  sequent: Sequent,
  proof: Term,
  isCondensed: boolean,
  rename: Rename = uniqueName,
): NkInference {
  const read = (term: Term) => readNk(sequent, term, rename);
  const distinct = read(withDistinctEigenvariables(sequent, proof));
  if (!isCondensed || !isAboutData(distinct)) return distinct;
  const asTyped = condensed(read(proof));
  return isAmbiguous(asTyped) ? condensed(distinct) : asTyped;
}
