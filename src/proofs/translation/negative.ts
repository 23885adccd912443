// The negative translations: from a classical proof to an intuitionistic proof of the translated statement.
import { bindNames, renameFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { Cps, cpsStyle, NegativeFormulas } from '../../calculi/cps.js';
import { FALSE } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isNaturalDeduction, type Labelled, type System } from '../../logic/sequent.js';
import { typeProof } from '../typing.js';
import { selfContained, type ProvedSequent } from './self-contained.js';
import { translateProof } from './systems.js';
import { naturalToSequentByValue } from './to-sequent.js';

/** A sequent with one conclusion has it for its current formula. */
function focused({ sequent, proof }: ProvedSequent): ProvedSequent {
  const [only, ...others] = sequent.conclusions;
  if (sequent.current || !only || others.length > 0) return { sequent, proof };
  const name = uniqueName(only.label);
  return {
    sequent: { ...sequent, current: only.formula, conclusions: [] },
    proof: bindNames(make.mu(make.bind([name], renameFree(proof, only.label, name)), only.formula)),
  };
}

/** An NK proof without control. Every conclusion but the current one becomes a hypothesis: its continuation. */
export function negativeProof(system: System, source: ProvedSequent, strategy: 'cbn' | 'cbv'): ProvedSequent {
  const isNatural = isNaturalDeduction(system);
  const whole = selfContained(
    isNatural ? source : { ...source, proof: translateProof(system, 'LK', source.sequent, source.proof) },
  );
  const { sequent, proof } = focused(
    isNatural ? { ...whole, proof: naturalToSequentByValue(whole.sequent, whole.proof) } : whole,
  );
  const formulas = new NegativeFormulas(cpsStyle(strategy, !isNatural));
  const { term, typeOf } = typeProof(sequent, proof);
  const cps = new Cps(term, formulas, typeOf);
  const side = (entries: readonly Labelled[], translate: typeof formulas.variable) =>
    entries.map(({ label, formula }) => ({ label, formula: translate(formula) }));
  const { hypotheses, current, conclusions } = sequent;
  return {
    sequent: {
      hypotheses: [...side(hypotheses, formulas.variable), ...side(conclusions, formulas.continuation)],
      current: current ? formulas.computation(current) : FALSE,
      conclusions: [],
    },
    proof: bindNames(current ? cps.computation(term) : cps.command(term)),
  };
}
