import type { Term } from '../calculi/term.js';
import { mapParts, withBody, type Visitor } from '../calculi/traversal.js';
import { NameSupply } from '../logic/names.js';
import { formulasOf, type Sequent } from '../logic/sequent.js';
import { namesIn, symbolHint } from '../syntax/print-formula.js';
import { symbolsOfTerm } from '../syntax/print-term.js';

/** An eigenvariable differs from every symbol around it. Two branches may use the same one, as their goals did. */
export function withDistinctEigenvariables(sequent: Sequent, proof: Term): Term {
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
