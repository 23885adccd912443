// Extraction: from a proof to its program.
import * as make from '../calculi/build.js';
import { isInnermost, outsideBinder } from '../calculi/contraction.js';
import { occurs } from '../calculi/substitution.js';
import type { Fact, Kind, Scope, Scope1, Scope2, Term, TermOf } from '../calculi/term.js';
import { bindersOf, bodyOf, mapParts, partsOf, type Visitor } from '../calculi/traversal.js';
import { cacheByNaming, naming } from '../syntax/naming.js';
import { closedProof } from './lemmas.js';

/** The program of an equation. Applying it is erased too, so rewriting leaves no trace. */
const IDENTITY = make.lambda(make.bind(['x'], make.bound(0)));

/** A true equality runs as the identity, and a false one jumps away. So distinctness only has to call its premise. */
const LAW_PROGRAMS: Partial<Record<Fact['origin'], Term>> = {
  equation: IDENTITY,
  injectivity: make.lambda(make.bind(['e'], make.bound(0))),
  distinctness: make.lambda(make.bind(['e'], make.apply(make.bound(0), make.UNIT))),
};

const lemmaPrograms = cacheByNaming<Fact, Term>();

/** The closed program that a use of this fact stands for. */
export function lemmaProgram(fact: Fact): Term {
  if (!fact.proof) return LAW_PROGRAMS[fact.origin] ?? make.free(naming().nameOf(fact));
  let program = lemmaPrograms().get(fact);
  if (!program) lemmaPrograms().set(fact, (program = erase(closedProof(fact))));
  return program;
}

/** μa. ⟨t | a⟩ and μ̃x. ⟨x | e⟩ only change the focus, provided that t or e does not use the binder again. */
function wrapped(term: Term): Term | undefined {
  if ((term.kind !== 'mu' && term.kind !== 'mutilde') || term.scope.body.kind !== 'cut') return undefined;
  const { value, context } = term.scope.body;
  const [use, inside] = term.kind === 'mu' ? [context, value] : [value, context];
  return isInnermost(use) ? inside : undefined;
}

/** The scopes whose last binder is used more than once. One pass finds them all. */
function reusedScopes(root: Term): Set<Scope> {
  const reused = new Set<Scope>();
  const uses: number[] = [];
  const visit = (term: Term): void => {
    if (term.kind === 'bound') uses[uses.length - 1 - term.index] = (uses.at(-1 - term.index) ?? 0) + 1;
    for (const part of partsOf(term)) {
      const count = bindersOf(part);
      for (let added = 0; added < count; added++) uses.push(0);
      visit(bodyOf(part));
      if (!('kind' in part) && count > 0 && (uses.at(-1) ?? 0) > 1) reused.add(part);
      uses.length -= count;
    }
  };
  visit(root);
  return reused;
}

function withoutRewriting(term: Term): Term {
  if (term.kind === 'apply' && term.subject === IDENTITY) return term.operand;
  if (term.kind === 'cut' && term.value === IDENTITY && term.context.kind === 'push')
    return make.cut(term.context.value, term.context.context);
  return term;
}

/**
 * Erases annotations, ∀ steps and equations, and puts each lemma's program in its place.
 *
 * An ∃ step becomes a pair with `()` for the witness. Erasing it wholly would turn ∃-elimination into a substitution,
 * and by name each copy of a classical proof could then choose a different witness.
 */
export function erase(proof: Term): Term {
  // The new index of a variable is the distance between levels, since ∃-eliminations add binders and wrappers lose theirs.
  const levels: number[] = [];
  let depth = 0;
  let reused: Set<Scope> | undefined;
  function withoutWrapper(term: TermOf<'mu' | 'mutilde'>): Term {
    const inside = wrapped(term);
    if (inside && (reused ??= reusedScopes(proof)).has(term.scope)) return mapParts(term, visitor);
    // Skipping the binder now spares a shift of the whole body later.
    if (inside) return under({ names: term.scope.names, body: inside }, -1);
    const erased = mapParts(term, visitor);
    const revealed = wrapped(erased);
    return revealed && !occurs(revealed, 0) ? outsideBinder(revealed) : erased;
  }
  const under = ({ names, body }: { names: readonly string[]; body: Term }, added = 0) => {
    depth += added;
    for (let count = names.length; count > 0; count--) levels.push(depth++);
    const erased = visitor.term(body);
    levels.length -= names.length;
    depth -= names.length + added;
    return erased;
  };
  const asPair = (scope: Scope1): Scope2 => make.bind(['_', scope.names[0]], under(scope, 1));
  const visitor: Visitor = {
    type: () => undefined,
    scope: (scope) => make.bind(scope.names, under(scope)),
    term(term) {
      switch (term.kind) {
        case 'bound':
          return make.bound(depth - 1 - (levels.at(-1 - term.index) ?? levels.length - 1 - term.index));
        case 'lemma':
          return lemmaProgram(term.fact);
        case 'generalize':
          return visitor.term(term.scope.body);
        case 'instantiate':
          return visitor.term(term.subject);
        case 'pushArgument':
          return visitor.term(term.context);
        case 'witness':
          return make.pair(make.UNIT, visitor.term(term.value));
        case 'unpack':
          return make.match(visitor.term(term.subject), asPair(term.scope));
        case 'mutildeWitness':
          return make.mutildePair(asPair(term.scope));
        case 'mu':
        case 'mutilde':
          return withoutWrapper(term);
        default:
          term.kind satisfies Kind;
          return withoutRewriting(mapParts(term, visitor));
      }
    },
  };
  return visitor.term(proof);
}
