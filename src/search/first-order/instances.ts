// Unification finds individuals only, so the predicates for a second-order hypothesis are guessed from the goal.
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { exposeDefinitions, sameFormula } from '../../logic/conversion.js';
import { FALSE, predicate, symbolArgument, type Formula, type Predicate } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { instanceOf, predicateOver } from '../../logic/substitution.js';
import { freeSymbols } from '../../logic/symbols.js';
import { allSubformulas, isSecondOrder } from './formulas.js';
import type { Reduced } from './opening.js';

const MOST_INSTANCES = 125;

/** Predicates that a proof of the sequent might put for a variable of this arity. */
function guesses(sequent: Sequent, original: Sequent, arity: number): Predicate[] {
  const goal = sequent.current ?? FALSE;
  const symbols = [...freeSymbols([goal, ...formulasOf(sequent)]).values()];
  const found = symbols
    .filter((symbol) => symbol.role === 'predicate' && symbol.arity === arity)
    .map(({ name }) => symbolArgument(name, arity) as Predicate);
  const parts = allSubformulas([goal, original.current ?? FALSE]).filter(({ loose }) => loose === 0);
  if (arity === 0) found.push(...parts.slice(0, MOST_INSTANCES).map((part) => predicate([], part)));
  if (arity === 1) {
    for (const part of parts)
      if (part.kind === 'forall' && !isSecondOrder(part)) found.push(predicate(['x'], part.body));
    for (const symbol of freeSymbols([goal]).values())
      if (symbol.role === 'function' && symbol.arity === 0) found.push(predicateOver([symbol.name], goal));
  }
  return found
    .slice(0, MOST_INSTANCES)
    .filter(({ body }, at) => found.findIndex((other) => sameFormula(other.body, body)) === at);
}

/** Adds instances of the hypotheses that begin with ∀X. `original` is the sequent as it was before it was opened. */
export function withInstances(sequent: Sequent, original: Sequent): Reduced {
  function* instances(proof: Term, formula: Formula): Generator<[Term, Formula]> {
    if (formula.kind !== 'forall' || typeof formula.binder.sort !== 'number') return;
    // Only the quantifiers that were written count: a guess may bring new ones, without end.
    const isLast = formula.body.kind !== 'forall' || !isSecondOrder(formula.body);
    for (const guess of guesses(sequent, original, formula.binder.sort)) {
      const [next, instance] = [make.instantiate(proof, guess), instanceOf(formula, guess)];
      if (isLast) yield [next, instance];
      else yield* instances(next, instance);
    }
  }

  const proofs = new Map<string, Term>();
  const hypotheses = [...sequent.hypotheses];
  for (const hypothesis of sequent.hypotheses) {
    const limit = hypotheses.length + MOST_INSTANCES;
    for (const [proof, formula] of instances(make.free(hypothesis.label), exposeDefinitions(hypothesis.formula))) {
      const label = uniqueName('h');
      proofs.set(label, proof);
      if (hypotheses.push({ label, formula }) === limit) break;
    }
  }
  return { sequent: { ...sequent, hypotheses }, restore: (proof) => replaceFree(proof, (name) => proofs.get(name)) };
}
