// Between the two ways to refer to a binder: by index, as terms are stored, and by unique name, as they are built.
import { present } from '../base/problem.js';
import { symbolArgument, type Argument, type Binder } from '../logic/formula.js';
import { hintOf, isUnique, uniqueName, withoutSerial } from '../logic/names.js';
import { instantiating, Substitution } from '../logic/substitution.js';
import { bind, bound, free } from './build.js';
import type { Scope, Scope1, Term } from './term.js';
import { allSubterms, mapParts, mapSubterms, type Visitor } from './traversal.js';

/** The levels of the binders in scope, by name. */
class Levels {
  depth = 0;
  private readonly levels = new Map<string, number[]>();

  enter(name: string): void {
    const stack = this.levels.get(name);
    if (stack) stack.push(this.depth);
    else if (isUnique(name)) this.levels.set(name, [this.depth]);
    this.depth++;
  }

  leave(name: string): void {
    this.levels.get(name)?.pop();
    this.depth--;
  }

  indexOf(name: string): number | undefined {
    const level = this.levels.get(name)?.at(-1);
    return level === undefined ? undefined : this.depth - 1 - level;
  }
}

/** Gives a binder its new name. A symbol's binder comes with its hint. */
export type Rename = (hint: string, symbol?: Binder) => string;

/** Terms, by the number of a hole. */
type Filler = ReadonlyMap<number, Term>;

/**
 * Makes each free variable, name and symbol refer to the nearest enclosing binder of that name, if there is one.
 * Only unique names bind, so a finished term can be a part of one that is being built.
 * `fill` gives the terms that go in holes, and `renumber` replaces the holes that are left. It all takes one pass.
 */
export function bindNames(term: Term, fill?: Filler, renumber?: Filler): Term {
  const variables = new Levels();
  const symbols = new Levels();
  const binding = () =>
    new Substitution({
      touchesFree: true,
      head(head, depth) {
        const index = typeof head === 'string' ? symbols.indexOf(head) : undefined;
        return index === undefined ? undefined : index + depth;
      },
    });
  let substitution: Substitution | undefined;
  const visitor: Visitor = {
    term(part) {
      while (part.kind === 'hole') {
        const filling = fill?.get(part.id);
        if (!filling) return mapParts(renumber?.get(part.id) ?? part, visitor);
        part = filling;
      }
      const index = part.kind === 'free' ? variables.indexOf(part.name) : undefined;
      return index === undefined ? mapParts(part, visitor) : bound(index);
    },
    scope({ symbol, names, body }) {
      const outer = substitution;
      if (symbol) {
        symbols.enter(symbol.name);
        substitution = binding();
      }
      for (const name of names) variables.enter(name);
      const closed = visitor.term(body);
      for (const name of names) variables.leave(name);
      if (symbol) symbols.leave(symbol.name);
      substitution = outer;
      return {
        symbol: symbol && { name: hintOf(symbol.name), sort: symbol.sort },
        names: names.map(withoutSerial),
        body: closed,
      };
    },
    type: (part) => substitution?.apply(part) ?? part,
    argument: (part) => substitution?.apply(part) ?? part,
  };
  return visitor.term(term);
}

/**
 * The inverse of `bindNames`: every binder gets a name of its own, by which its body refers to it.
 * No node of the result occurs twice, so nodes can be the keys of a map.
 */
export function openNames(term: Term, rename: Rename = uniqueName): Term {
  const variables: string[] = [];
  const symbols: Argument[] = [];
  let substitution = instantiating(symbols);
  const visitor: Visitor = {
    term(part) {
      if (part.kind === 'bound') return free(present(variables[variables.length - 1 - part.index], 'a binder'));
      const rebuilt = mapParts(part, visitor);
      return rebuilt === part ? { ...part } : rebuilt;
    },
    scope(scope): Scope {
      const symbol = scope.symbol && { name: rename(scope.symbol.name, scope.symbol), sort: scope.symbol.sort };
      const names = scope.names.map((name) => rename(name));
      const outer = substitution;
      if (symbol) {
        symbols.push(symbolArgument(symbol.name, symbol.sort));
        substitution = instantiating(symbols);
      }
      variables.push(...names);
      const body = visitor.term(scope.body);
      variables.length -= names.length;
      if (symbol) symbols.pop();
      substitution = outer;
      return { symbol, names, body };
    },
    type: (part) => substitution.apply(part),
    argument: (part) => substitution.apply(part),
  };
  return visitor.term(term);
}

/** `x ⇒ body(x)`, with a new name. */
export function scopeOver(hint: string, body: (variable: Term) => Term): Scope1 {
  const name = uniqueName(hint);
  return bind([name], body(free(name)));
}

/** Whether a scope that `openNames` has opened gives back its own variable. */
export const isIdentityScope = ({ names, body }: Scope1): boolean => body.kind === 'free' && body.name === names[0];

/** The free variables and names, in order of appearance. */
export function freeNames(term: Term): Set<string> {
  const names = new Set<string>();
  for (const part of allSubterms(term)) if (part.kind === 'free') names.add(part.name);
  return names;
}

/** Replaces free variables and names by terms that have no loose indices. */
export function replaceFree(term: Term, lookup: (name: string) => Term | undefined): Term {
  const visit = (part: Term): Term => (part.kind === 'free' ? (lookup(part.name) ?? part) : mapSubterms(part, visit));
  return visit(term);
}

export const renameFree = (term: Term, from: string, to: string): Term =>
  replaceFree(term, (name) => (name === from ? free(to) : undefined));

/** How often each free variable and name occurs. After `openNames`, that is every one. */
export function countUses(term: Term): Map<string, number> {
  const uses = new Map<string, number>();
  for (const part of allSubterms(term)) if (part.kind === 'free') uses.set(part.name, (uses.get(part.name) ?? 0) + 1);
  return uses;
}
