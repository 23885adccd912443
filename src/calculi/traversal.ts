import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { Argument, Formula } from '../logic/formula.js';
import * as make from './build.js';
import type { LeafKind, Scope, Term } from './term.js';

/** What to do with each kind of part. Parts are visited as they are written, from left to right. */
export interface Visitor {
  term(part: Term): Term;
  /** Must keep the number of names, and whether a symbol is bound. */
  scope(part: Scope): Scope;
  type?(part: Formula): Formula | undefined;
  argument?(part: Argument): Argument;
}

export const withBody = <S extends Scope>(scope: S, body: Term): S =>
  ({ symbol: scope.symbol, names: scope.names, body }) as S;

const scopeOf = <S extends Scope>(visit: Visitor, scope: S) => visit.scope(scope) as S;
const typeOf = (visit: Visitor, type: Formula | undefined) => (type && visit.type ? visit.type(type) : type);
const argumentOf = (visit: Visitor, argument: Argument) => visit.argument?.(argument) ?? argument;

/** Rebuilds one node from its changed parts. Every generic operation on terms goes through here. */
export function mapParts(term: Term, visit: Visitor): Term {
  tick();
  switch (term.kind) {
    case 'bound':
    case 'free':
    case 'top':
    case 'unit':
      return term;
    case 'lemma':
      return make.lemma(
        term.fact,
        term.instance.map((argument) => argumentOf(visit, argument)),
      );
    case 'hole':
      return make.hole(term.id, typeOf(visit, term.type));
    case 'lambda':
      return make.lambda(scopeOf(visit, term.scope), typeOf(visit, term.domain));
    case 'mu':
      return make.mu(scopeOf(visit, term.scope), typeOf(visit, term.type));
    case 'pair':
      return make.pair(visit.term(term.left), visit.term(term.right));
    case 'inject':
      return make.inject(term.side, visit.term(term.value), typeOf(visit, term.type));
    case 'generalize':
      return make.generalize(scopeOf(visit, term.scope));
    case 'witness':
      return make.witness(argumentOf(visit, term.argument), visit.term(term.value), typeOf(visit, term.type));
    case 'named':
      return make.named(visit.term(term.target), visit.term(term.value));
    case 'let':
      return make.letIn(visit.term(term.value), scopeOf(visit, term.scope));
    case 'apply':
      return make.apply(visit.term(term.subject), visit.term(term.operand));
    case 'instantiate':
      return make.instantiate(visit.term(term.subject), argumentOf(visit, term.argument));
    case 'match':
      return make.match(visit.term(term.subject), scopeOf(visit, term.scope), typeOf(visit, term.type));
    case 'cases':
      return make.cases(
        visit.term(term.subject),
        scopeOf(visit, term.left),
        scopeOf(visit, term.right),
        typeOf(visit, term.type),
      );
    case 'unpack':
      return make.unpack(visit.term(term.subject), scopeOf(visit, term.scope), typeOf(visit, term.type));
    case 'abort':
      return make.abort(visit.term(term.subject), typeOf(visit, term.type));
    case 'resume':
      return make.resume(visit.term(term.subject), scopeOf(visit, term.scope), typeOf(visit, term.type));
    case 'pack':
      return make.pack(
        visit.term(term.value),
        visit.term(term.target),
        scopeOf(visit, term.scope),
        typeOf(visit, term.type),
      );
    case 'cut':
      return make.cut(visit.term(term.value), visit.term(term.context));
    case 'muEither':
      return make.muEither(scopeOf(visit, term.scope), typeOf(visit, term.type));
    case 'suspend':
      return make.suspend(visit.term(term.value), visit.term(term.context), typeOf(visit, term.type));
    case 'mutilde':
      return make.mutilde(scopeOf(visit, term.scope));
    case 'push':
      return make.push(visit.term(term.value), visit.term(term.context));
    case 'pushArgument':
      return make.pushArgument(argumentOf(visit, term.argument), visit.term(term.context));
    case 'either':
      return make.either(visit.term(term.left), visit.term(term.right));
    case 'mutildePair':
      return make.mutildePair(scopeOf(visit, term.scope));
    case 'mutildePack':
      return make.mutildePack(scopeOf(visit, term.scope));
    case 'mutildeWitness':
      return make.mutildeWitness(scopeOf(visit, term.scope));
  }
}

/** Changes each direct subterm. `scope` holds the binders between the node and that subterm. */
export const mapSubterms = (term: Term, change: (part: Term, scope?: Scope) => Term): Term =>
  mapParts(term, { term: (part) => change(part), scope: (scope) => withBody(scope, change(scope.body, scope)) });

/** The direct subterms, as they are written, each with its binders if it has any. */
export function partsOf(term: Term): readonly (Term | Scope)[] {
  tick();
  switch (term.kind) {
    case 'apply':
      return [term.subject, term.operand];
    case 'named':
      return [term.target, term.value];
    case 'cut':
    case 'push':
    case 'suspend':
      return [term.value, term.context];
    case 'pair':
    case 'either':
      return [term.left, term.right];
    case 'inject':
    case 'witness':
      return [term.value];
    case 'instantiate':
    case 'abort':
      return [term.subject];
    case 'pushArgument':
      return [term.context];
    case 'let':
      return [term.value, term.scope];
    case 'match':
    case 'unpack':
    case 'resume':
      return [term.subject, term.scope];
    case 'cases':
      return [term.subject, term.left, term.right];
    case 'pack':
      return [term.value, term.target, term.scope];
    case 'lambda':
    case 'mu':
    case 'generalize':
    case 'muEither':
    case 'mutilde':
    case 'mutildePair':
    case 'mutildePack':
    case 'mutildeWitness':
      return [term.scope];
    default:
      term.kind satisfies LeafKind | 'unit';
      return [];
  }
}

export const bodyOf = (part: Term | Scope): Term => ('kind' in part ? part : part.body);
export const bindersOf = (part: Term | Scope): number => ('kind' in part ? 0 : part.names.length);
export const subterms = (term: Term): Term[] => partsOf(term).map(bodyOf);

/** Adds a node's subterms to a stack, the leftmost on top. */
export function pushSubterms(term: Term, stack: Term[]): void {
  tick();
  const { kind } = term;
  if (kind === 'apply') stack.push(term.operand, term.subject);
  else if (kind === 'lambda' || kind === 'mu') stack.push(term.scope.body);
  else if (kind === 'named') stack.push(term.value, term.target);
  else if (kind !== 'bound')
    for (let parts = partsOf(term), at = parts.length; at > 0;) stack.push(bodyOf(parts[--at] as Term | Scope));
}

/** Every node, outermost and leftmost first. It keeps its own stack, so depth is no limit. */
export function* allSubterms(term: Term): Generator<Term> {
  const pending = [term];
  for (let next; (next = pending.pop()); pushSubterms(next, pending)) yield next;
}

const SMALL_TERM = 1000;

/** Abbreviations can repeat a closed term any number of times, so each is searched once. */
export function someSubterm(term: Term, test: (part: Term) => boolean): boolean {
  const pending = [term];
  let seen: Set<Term> | undefined;
  for (let next, count = 0; (next = pending.pop()); count++) {
    if (test(next)) return true;
    if (count > SMALL_TERM && next.loose === 0) {
      if ((seen ??= new Set()).has(next)) continue;
      seen.add(next);
    }
    pushSubterms(next, pending);
  }
  return false;
}

/** The way from the root to a subterm, as positions in `subterms`. */
export type Path = readonly number[];

export const subtermAt = (term: Term, path: Path): Term =>
  path.reduce((parent, position) => present(subterms(parent)[position], 'the subterm at a path'), term);

export function withSubterm(term: Term, position: number, replacement: Term): Term {
  let seen = 0;
  return mapSubterms(term, (part) => (seen++ === position ? replacement : part));
}

export function replaceAt(term: Term, path: Path, replacement: Term, from = 0): Term {
  const position = path[from];
  if (position === undefined) return replacement;
  return withSubterm(term, position, replaceAt(subtermAt(term, [position]), path, replacement, from + 1));
}

const unannotated: Visitor = {
  type: () => undefined,
  term: (term) => mapParts(term, unannotated),
  scope: (scope) => withBody(scope, unannotated.term(scope.body)),
};

/** Without its annotations a proof is easier to read, and keeps its shape, so paths still fit it. */
export const withoutAnnotations = (proof: Term): Term => unannotated.term(proof);
