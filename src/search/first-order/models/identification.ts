// In a Kripke model, two elements may become equal only in a later world. So there, equality is a predicate like any
// other, with hypotheses that make it a congruence.
import { exposeDefinitions } from '../../../logic/conversion.js';
import { atom, binary, implies, individual, not, quantified, type Formula } from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import { formulasOf, mapSequent, type Sequent } from '../../../logic/sequent.js';
import { freeSymbols, type FreeSymbol } from '../../../logic/symbols.js';
import { upTo } from '../../models/model.js';
import { allSubformulas } from '../formulas.js';

/** No script can give a predicate this name. */
export const EQUALS = '=';

const related = (left: number, right: number) => atom(EQUALS, [individual(left), individual(right)]);

const forAll = (count: number, body: Formula) =>
  upTo(count).reduce<Formula>((inner) => quantified('forall', { name: 'x', sort: 'individual' }, inner), body);

function withPredicate(written: Formula): Formula {
  const formula = exposeDefinitions(written);
  if (formula.kind === 'equals') return atom(EQUALS, [formula.left, formula.right]);
  if (formula.kind === 'not') return not(withPredicate(formula.body));
  if ('binder' in formula) return quantified(formula.kind, formula.binder, withPredicate(formula.body));
  return 'left' in formula ? binary(formula.kind, withPredicate(formula.left), withPredicate(formula.right)) : formula;
}

/** For each argument of a symbol: an equal one may take its place. */
function congruences({ name, role, arity }: FreeSymbol): Formula[] {
  const args = upTo(arity).map((at) => individual(at));
  return args.map((_, at) => {
    const changed = args.with(at, individual(arity));
    const effect =
      role === 'predicate'
        ? implies(atom(name, args), atom(name, changed))
        : atom(EQUALS, [individual(name, args), individual(name, changed)]);
    return forAll(arity + 1, implies(related(at, arity), effect));
  });
}

/** A first-order sequent whose Kripke countermodels are also those of this one. */
export function withGrowingEquality(sequent: Sequent): Sequent {
  const kinds = new Set(allSubformulas(formulasOf(sequent)).map(({ kind }) => kind));
  // A hypothesis says nothing of the earlier worlds, which subtraction looks at.
  if (!kinds.has('equals') || kinds.has('minus')) return sequent;
  const plain = mapSequent(sequent, withPredicate);
  // Symmetry and transitivity follow, since equality is one of the symbols.
  const laws = [forAll(1, related(0, 0)), ...[...freeSymbols(formulasOf(plain)).values()].flatMap(congruences)];
  return {
    ...plain,
    hypotheses: [...plain.hypotheses, ...laws.map((formula) => ({ label: uniqueName('h'), formula }))],
  };
}
