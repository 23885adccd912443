import { Problem } from '../../base/problem.js';
import { openNames } from '../../calculi/binding.js';
import { normalizeTyped } from '../../calculi/reduction.js';
import { rightSide } from '../../logic/sequent.js';
import { concludesExistential, herbrandInstances } from '../../proofs/herbrand.js';
import { readableNames } from '../../proofs/inferences/inference.js';
import { translateProof } from '../../proofs/translation/systems.js';
import { printExpression } from '../../syntax/print-formula.js';
import { withoutCuts } from '../../systems/table.js';
import type { Query } from './command.js';
import { provedIn } from './extract.js';

export const witnessCommand: Query = {
  usage: 'witness NAME',
  shape: 'words',
  summary:
    'The instances that the normal proof gives for its ∃, one a line: a Herbrand disjunction. A row of ∃s gives a row of instances.',
  example: 'import drinker\nwitness drinker',
  answer(request) {
    const [theorem] = provedIn(request, true);
    const { name, system, sequent } = theorem;
    const at = request.call.words[0]?.at;
    if (!rightSide(sequent).some(concludesExistential))
      throw new Problem(`${name} does not conclude that anything exists.`, { at });
    const normal = normalizeTyped(translateProof(system, 'NK', sequent, withoutCuts(theorem)), { strategy: 'cbn' });
    const instances = herbrandInstances(sequent, openNames(normal, readableNames(sequent, normal)));
    if (instances.length === 0)
      throw new Problem(`The normal proof of ${name} gives no witness.`, {
        at,
        hint: 'It takes its ∃ from a hypothesis, or has no need of it.',
      });
    return { text: [...new Set(instances.map((row) => row.map(printExpression).join(', ')))].join('\n') };
  },
};
