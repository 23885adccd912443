// Types with unknowns, for growing a term first and reading off its most general sequent afterwards.
// Quantifiers all bind "the" variable: an open type may mention the innermost eigenvariable, and a closed one none.
import * as logic from '../../../src/logic/formula.js';
import type { Binder, Formula } from '../../../src/logic/formula.js';
import { uniqueName } from '../../../src/logic/names.js';
import { quantifyOver } from '../../../src/logic/substitution.js';
import type { Random } from '../../support/random.js';

export interface Type {
  kind: 'unknown' | 'true' | 'false' | 'and' | 'or' | 'implies' | 'minus' | 'forall' | 'exists';
  parts: Type[];
  value?: Type;
  isClosed?: boolean;
}

export const type = (kind: Type['kind'] = 'unknown', ...parts: Type[]): Type => ({ kind, parts });
const known = (part: Type): Type => (part.value ? known(part.value) : part);
const contains = (whole: Type, part: Type): boolean =>
  known(whole) === part || known(whole).parts.some((inner) => contains(inner, part));

export function close(part: Type) {
  const found = known(part);
  found.isClosed = true;
  if (found.kind !== 'forall' && found.kind !== 'exists') found.parts.forEach(close);
}

/** Makes two types equal, or changes nothing. */
export function unify(first: Type, second: Type): boolean {
  const solved: Type[] = [];
  function solve(a: Type, b: Type): boolean {
    [a, b] = [known(a), known(b)];
    if (a === b) return true;
    if (a.kind !== 'unknown' && b.kind === 'unknown') return solve(b, a);
    if (a.kind !== 'unknown') return a.kind === b.kind && a.parts.every((part, at) => solve(part, b.parts[at]));
    if (contains(b, a)) return false;
    a.value = b;
    return solved.push(a) > 0;
  }
  const isSolved = solve(first, second);
  for (const unknown of solved)
    if (!isSolved) unknown.value = undefined;
    else if (unknown.isClosed) close(unknown);
  return isSolved;
}

/** Gives each unknown an atom of its own. An open one depends on the variable, which at order 2 is a proposition. */
export function reader(random: Random, order: number) {
  const atoms = new Map<Type, (variable: Binder) => Formula>();
  function atomFor({ isClosed }: Type): (variable: Binder) => Formula {
    const name = `A${atoms.size}`;
    if (order === 0 || isClosed) return () => logic.atom(name);
    if (order === 1) return (variable) => logic.atom(name, [logic.individual(variable.name)]);
    const kind = random.pick(['and', 'or', 'implies', 'minus'] as const);
    const isFirst = random.chance(0.5);
    return (variable) => {
      const [own, bound] = [logic.atom(name), logic.atom(variable.name)];
      return isFirst ? logic.binary(kind, bound, own) : logic.binary(kind, own, bound);
    };
  }
  return function read(part: Type, variable: Binder): Formula {
    const found = known(part);
    const { kind, parts } = found;
    if (kind === 'true' || kind === 'false') return kind === 'true' ? logic.TRUE : logic.FALSE;
    if (kind === 'forall' || kind === 'exists') {
      const inner = { ...variable, name: uniqueName(variable.name) };
      return quantifyOver(kind, inner, read(parts[0], inner));
    }
    if (kind !== 'unknown') return logic.binary(kind, read(parts[0], variable), read(parts[1], variable));
    const atom = atoms.get(found) ?? atomFor(found);
    atoms.set(found, atom);
    return atom(variable);
  };
}
