import { present, Problem } from '../../base/problem.js';
import { openNames } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import { compiledNormalForm } from '../../eval/compiled.js';
import type { Theorem } from '../../kernel/theorem.js';
import type { Argument } from '../../logic/formula.js';
import { isNaturalDeduction, rightSide } from '../../logic/sequent.js';
import { concludesExistential, herbrandInstances } from '../../proofs/herbrand.js';
import { readableNames } from '../../proofs/inferences/inference.js';
import { translateProof } from '../../proofs/translation/systems.js';
import { WitnessProgram } from '../../proofs/witness-program.js';
import { printExpression } from '../../syntax/print-formula.js';
import { withoutCuts } from '../../systems/table.js';
import type { Query } from './command.js';
import { provedIn } from './extract.js';

function witnessesOf(theorem: Theorem, proof: Term): (readonly Argument[])[] {
  const { system, sequent } = theorem;
  // In the sequent calculi, cut elimination has choices to make that λμ would make otherwise.
  const natural = isNaturalDeduction(system) ? proof : translateProof(system, 'NK', sequent, withoutCuts(theorem));
  const program = new WitnessProgram(natural);
  // A jump to a labelled conclusion needs no captured continuation, so then every part is looked into.
  const isElided = sequent.conclusions.length > 0 ? undefined : program.endsRow.bind(program);
  const normal = present(compiledNormalForm(program.term, 'cbn', { isElided })).toTerm();
  return herbrandInstances(
    sequent,
    program,
    openNames(normal, readableNames(sequent, normal, program.constantsIn(normal))),
  );
}

export const witnessCommand: Query = {
  usage: 'witness NAME',
  shape: 'words',
  summary:
    'The instances that the normal proof gives for its ∃, one a line: a Herbrand disjunction. A row of ∃s gives a row of instances.',
  example: 'import drinker\nwitness drinker',
  answer(request) {
    const [theorem, proof] = provedIn(request, true);
    const { name, sequent } = theorem;
    const at = request.call.words[0]?.at;
    if (!rightSide(sequent).some(concludesExistential))
      throw new Problem(`${name} does not conclude that anything exists.`, { at });
    const instances = witnessesOf(theorem, proof);
    if (instances.length === 0)
      throw new Problem(`The normal proof of ${name} gives no witness.`, {
        at,
        hint: 'It takes its ∃ from a hypothesis, or has no need of it.',
      });
    return { text: [...new Set(instances.map((row) => row.map(printExpression).join(', ')))].join('\n') };
  },
};
