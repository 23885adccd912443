// The mirror image of an LK proof.
import { bindNames, renameFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { mirrorOf } from '../../calculi/casts.js';
import { dualFormula, Duality } from '../../calculi/duality.js';
import type { Term } from '../../calculi/term.js';
import { symbolArgument, type Argument, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { mapSequent, type Sequent } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { currentLabel } from '../labels.js';
import { typeProof } from '../typing.js';
import { selfContained, type ProvedSequent } from './self-contained.js';

/** The dual of ∀x…. t = u is ∃x…. ∃X. X(u) − X(t), which the equation refutes when it is read from right to left. */
function refutation(equation: Term, dual: Formula, instance: readonly Argument[] = []): Term {
  const hypothesis = uniqueName('h');
  if (dual.kind !== 'exists') {
    const name = uniqueName('b');
    const premises = make.push(make.free(hypothesis), make.free(name));
    const law = instance.reduceRight((rest, argument) => make.pushArgument(argument, rest), premises);
    return make.mutildePack(make.bind([hypothesis, name], make.cut(mirrorOf(equation), law)));
  }
  const symbol = { name: uniqueName(dual.binder.name), sort: dual.binder.sort };
  const argument = symbolArgument(symbol.name, symbol.sort);
  const rest = refutation(equation, instanceOf(dual, argument), [...instance, argument]);
  return make.mutildeWitness(make.bindSymbol(symbol, [hypothesis], make.cut(make.free(hypothesis), rest)));
}

/** A current formula becomes the hypothesis `goal`, and that one comes back as the current formula. */
export function dualProof(source: ProvedSequent): ProvedSequent {
  const { sequent, proof } = selfContained(source);
  const { term, typeOf } = typeProof(sequent, proof);
  const duality = new Duality(term, { typeOf, refute: (use) => refutation(use, dualFormula(typeOf(use))) });
  const { hypotheses, current, conclusions } = mapSequent(sequent, dualFormula);

  if (current) {
    const label = currentLabel(sequent);
    const [name, command] = duality.ofBody(term, label);
    return {
      sequent: {
        hypotheses: [{ label, formula: current }, ...conclusions],
        current: undefined,
        conclusions: hypotheses,
      },
      proof: bindNames(renameFree(command, name, label)),
    };
  }
  const [first, ...others] = hypotheses;
  const focused: Sequent = { hypotheses: conclusions, current: first?.formula, conclusions: others };
  if (first?.label !== currentLabel(focused))
    return {
      sequent: { hypotheses: conclusions, current, conclusions: hypotheses },
      proof: bindNames(duality.of(term)),
    };
  const body = duality.asBody(first.label, term, first.formula);
  if (body.kind !== 'mu' || body.scope.names[0] !== first.label) return { sequent: focused, proof: bindNames(body) };
  const name = uniqueName('a');
  const command = renameFree(body.scope.body, first.label, name);
  return { sequent: focused, proof: bindNames(make.mu(make.bind([name], command), first.formula)) };
}
