// In SND a hypothesis holds from the present world on, but an axiom holds in every world. Only subtraction looks back,
// and ¬(⊤ − A) says that A holds at every world that is one step back. So an axiom gives that, to any depth.
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { and, binary, FALSE, not, symbolArgument, TRUE, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { formulasOf, type Labelled, type Sequent } from '../../logic/sequent.js';
import { instanceOf, quantifyOver } from '../../logic/substitution.js';
import { allSubformulas } from './formulas.js';
import type { Reduced } from './opening.js';

const MOST_STEPS_BACK = 4;

/** How far back a proof of the sequent is taken to look. */
export const stepsBackIn = (sequent: Sequent): number =>
  Math.min(MOST_STEPS_BACK, allSubformulas(formulasOf(sequent)).filter(({ kind }) => kind === 'minus').length);

/** From A: A ∧ ¬(⊤ − (A ∧ …)). Leading quantifiers stay outside, where the provers can instantiate them. */
function inThePast(formula: Formula, proof: Term, steps: number): [Formula, Term] {
  if (steps === 0) return [formula, proof];
  if (formula.kind === 'forall') {
    const binder = { ...formula.binder, name: uniqueName(formula.binder.name) };
    const variable = symbolArgument(binder.name, binder.sort);
    const [body, inner] = inThePast(instanceOf(formula, variable), make.instantiate(proof, variable), steps);
    return [quantifyOver('forall', binder, body), make.generalize(make.bindSymbol(binder, [], inner))];
  }
  const [earlier, inner] = inThePast(formula, proof, steps - 1);
  const [c, failure] = [uniqueName('c'), binary('minus', TRUE, earlier)];
  const never = make.lambda(
    make.bind([c], make.resume(make.free(c), make.bind([uniqueName('_')], inner), FALSE)),
    failure,
  );
  return [and(formula, not(failure)), make.pair(proof, never)];
}

/** Adds that the axioms hold in earlier worlds. The restored proof is safe once their labels are replaced by lemmas. */
export function lookingBack(sequent: Sequent, axioms: readonly Labelled[]): Reduced {
  const steps = stepsBackIn(sequent);
  const stronger = new Map(axioms.map(({ label, formula }) => [label, inThePast(formula, make.free(label), steps)]));
  const hypotheses = sequent.hypotheses.map(({ label, formula }) => ({
    label,
    formula: stronger.get(label)?.[0] ?? formula,
  }));
  return {
    sequent: { ...sequent, hypotheses },
    restore: (proof) => replaceFree(proof, (name) => stronger.get(name)?.[1]),
  };
}
