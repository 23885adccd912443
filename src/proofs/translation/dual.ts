// The mirror image of an LK proof.
import { present } from '../../base/problem.js';
import { bindNames, renameFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import { dualFormula, Duality } from '../../calculi/duality.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, expose } from '../../logic/conversion.js';
import {
  atom,
  equals,
  implies,
  individual,
  minus,
  predicate,
  symbolArgument,
  type Equality,
  type Formula,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { mapSequent, type Sequent } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { lambdaOver } from '../derived.js';
import { currentLabel } from '../labels.js';
import { typeProof } from '../typing.js';
import { selfContained, type ProvedSequent } from './self-contained.js';

/**
 * The context that refutes the dual of an equation or a law of data, from the law itself. `use` applies the law to a
 * context. A law has no predicate but equality: it is t = u, ⊥, ∀x. L or t = u → L.
 */
function refutation(law: Formula, use: (context: Term) => Term): Term {
  const [h, b] = [uniqueName('h'), uniqueName('b')];
  const [equality, form] = [asEquality(law), expose(law)];
  if (form.kind === 'forall') {
    const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
    const argument = symbolArgument(symbol.name, symbol.sort);
    const rest = equality
      ? backwards(equality, symbol.name, use)
      : refutation(instanceOf(form, argument), (context) => use(make.pushArgument(argument, context)));
    return make.mutildeWitness(make.bindSymbol(symbol, [h], make.cut(make.free(h), rest)));
  }
  if (form.kind !== 'implies') return make.mutilde(make.bind([h], use(make.TOP)));
  const premise = equalityOrDual(present(asEquality(form.left), 'the premise of a law'), make.free(b));
  const rest = refutation(form.right, (context) => use(make.push(premise, context)));
  return make.mutildePack(make.bind([h, b], make.cut(make.free(h), rest)));
}

/** t = u refutes X(u) − X(t), by Leibniz's law for the predicate X(□) → X(t). */
function backwards({ left }: Equality, symbol: string, use: (context: Term) => Term): Term {
  const [h, b, holds] = [uniqueName('h'), uniqueName('b'), atom(symbol, [left])];
  const motive = predicate(['z'], implies(atom(symbol, [individual(0)]), holds));
  const premises = make.push(
    lambdaOver('x', holds, (x) => x),
    make.push(make.free(h), make.free(b)),
  );
  return make.mutildePack(make.bind([h, b], use(make.pushArgument(motive, premises))));
}

/** A proof of t = u beside the conclusion ∃X. X(u) − X(t), which holds otherwise with □ = u for X. */
function equalityOrDual(equality: Equality, dual: Term): Term {
  const { right } = equality;
  const name = uniqueName('a');
  const difference = make.suspend(reflexivity(right), make.free(name), minus(equals(right, right), equality));
  const witness = make.witness(predicate(['z'], equals(individual(0), right)), difference, dualFormula(equality));
  return make.mu(make.bind([name], make.cut(witness, dual)), equality);
}

/** A current formula becomes the hypothesis `goal`, and that one comes back as the current formula. */
export function dualProof(source: ProvedSequent): ProvedSequent {
  const { sequent, proof } = selfContained(source);
  const { term, typeOf } = typeProof(sequent, proof);
  const duality = new Duality(term, {
    typeOf,
    refute: (use) => refutation(typeOf(use), (context) => make.cut(use, context)),
  });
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
