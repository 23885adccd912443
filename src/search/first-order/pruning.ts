import { catchAs } from '../../calculi/build.js';
import type { Scope, Term } from '../../calculi/term.js';
import { mapParts, withBody, type Visitor } from '../../calculi/traversal.js';
import { isUnique } from '../../logic/names.js';
import type { Expression } from '../../logic/substitution.js';
import { freeSymbols } from '../../logic/symbols.js';

/** Drops each `match` and `catch` whose unique names are never used. For terms that `bindNames` will finish. */
export function pruned(proof: Term): Term {
  const used = new Set<string>();
  const seen = new Set<Expression>();

  function note<T extends Expression>(expression: T): T {
    if (!seen.has(expression)) for (const name of freeSymbols([expression]).keys()) used.add(name);
    seen.add(expression);
    return expression;
  }

  const isIdle = ({ symbol, names }: Scope) =>
    [...names, ...(symbol ? [symbol.name] : [])].every((name) => isUnique(name) && !used.has(name));

  const visitor: Visitor = {
    term(part) {
      if (part.kind === 'free') used.add(part.name);
      if (part.kind === 'match' || part.kind === 'unpack') {
        const body = visitor.term(part.scope.body);
        if (isIdle(part.scope)) return body;
        return mapParts(part, { ...visitor, scope: (scope) => withBody(scope, body) });
      }
      if (part.kind === 'mu' && part.scope.body.kind === 'named') {
        const { target, value } = part.scope.body;
        if (target.kind === 'free' && target.name === part.scope.names[0]) {
          const body = visitor.term(value);
          return isIdle(part.scope) ? body : catchAs(target.name, body, part.type && note(part.type));
        }
      }
      return mapParts(part, visitor);
    },
    scope: (scope) => withBody(scope, visitor.term(scope.body)),
    type: note,
    argument: note,
  };
  return visitor.term(proof);
}
