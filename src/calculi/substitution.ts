import type { Argument } from '../logic/formula.js';
import { instantiating, shifting, type Substitution } from '../logic/substitution.js';
import { bound } from './build.js';
import type { Term } from './term.js';
import { bindersOf, bodyOf, mapParts, partsOf, withBody, type Visitor } from './traversal.js';

/** A traversal that knows how many binders of each count it has crossed. */
export abstract class Rewriter implements Visitor {
  protected variables = 0;
  protected symbols = 0;

  abstract term(part: Term): Term;

  scope: Visitor['scope'] = (scope) => {
    const symbols = scope.symbol ? 1 : 0;
    this.variables += scope.names.length;
    this.symbols += symbols;
    const body = this.term(scope.body);
    this.variables -= scope.names.length;
    this.symbols -= symbols;
    return withBody(scope, body);
  };
}

class VariableRewriter extends Rewriter {
  constructor(
    from: number,
    private readonly replace: (index: number, variables: number, symbols: number) => Term,
  ) {
    super();
    this.variables = from;
  }

  term(part: Term): Term {
    if (part.loose <= this.variables) return part;
    return part.kind === 'bound' ? this.replace(part.index, this.variables, this.symbols) : mapParts(part, this);
  }
}

class SymbolRewriter extends Rewriter {
  constructor(
    private readonly substitution: Substitution,
    private readonly everywhere: boolean,
  ) {
    super();
  }

  term = (part: Term): Term => (this.everywhere || part.looseSymbols > this.symbols ? mapParts(part, this) : part);
  type: Visitor['type'] = (part) => this.substitution.apply(part, this.symbols);
  argument: Visitor['argument'] = (part) => this.substitution.apply(part, this.symbols);
}

/** Moves a term under more binders of variables and of symbols. The `from` innermost variables stay as they are. */
export function shiftTerm(term: Term, variables: number, symbols = 0, from = 0): Term {
  const moved =
    variables === 0 || term.loose <= from
      ? term
      : new VariableRewriter(from, (index) => bound(index + variables)).term(term);
  return symbols === 0 || term.looseSymbols === 0 ? moved : new SymbolRewriter(shifting(symbols), false).term(moved);
}

/** Removes the innermost binders of `body`, putting `values` in their place. The last one replaces index 0. */
export const substitute = (body: Term, values: readonly Term[]): Term =>
  new VariableRewriter(0, (index, variables, symbols) => {
    const value = values[values.length - 1 - (index - variables)];
    return value ? shiftTerm(value, variables, symbols) : bound(index - values.length);
  }).term(body);

/** Removes the innermost symbol binder of `body`, putting `argument` in its place. */
export const substituteSymbol = (body: Term, argument: Argument): Term =>
  new SymbolRewriter(instantiating([argument]), false).term(body);

/** Applies a substitution of free symbols to every formula in a term. */
export const replaceSymbols = (term: Term, substitution: Substitution): Term =>
  new SymbolRewriter(substitution, true).term(term);

/** How often the variable or name `index` occurs, counting no further than `enough`. */
export function occurrences(term: Term, index: number, enough = Infinity): number {
  if (term.loose <= index) return 0;
  if (term.kind === 'bound') return term.index === index ? 1 : 0;
  let count = 0;
  for (const part of partsOf(term)) {
    count += occurrences(bodyOf(part), index + bindersOf(part), enough - count);
    if (count >= enough) break;
  }
  return count;
}

export const occurs = (term: Term, index: number): boolean =>
  term.loose === index + 1 || occurrences(term, index, 1) > 0;
