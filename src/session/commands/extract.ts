import { present, Problem } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import type { Theorem } from '../../kernel/theorem.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf } from '../../syntax/raw.js';
import { programOf } from '../../systems/program.js';
import { theoremNamed } from '../../theory/library.js';
import type { Query, Request } from './command.js';

/** The theorem that a command names, with its proof. With `finished`, an admitted one is refused too. */
export function provedIn({ call, state }: Pick<Request, 'call' | 'state'>, finished = false): [Theorem, Term] {
  const name = present(call.words[0]);
  const theorem = theoremNamed(state.library, name);
  if (!theorem.proof) throw new Problem(`${name.text} is an ${theorem.origin}, so it has no proof.`, name);
  const admitted = finished && theorem.restsOn.find((fact) => fact.origin === 'theorem');
  if (admitted)
    throw new Problem(
      `${name.text} has no whole proof: ${admitted === theorem ? 'it' : admitted.name} is admitted.`,
      name,
    );
  return [theorem, theorem.proof];
}

export const extract: Query = {
  usage: 'extract NAME [typed]',
  shape: 'words',
  summary: "A theorem's program. With `typed`, the proof term itself, with its annotations, ∀ steps and lemmas.",
  example: 'import peirce\nextract peirce\nextract peirce typed',
  answer(request) {
    const [theorem, proof] = provedIn(request);
    return { text: printTerm(clauseOf(request.call, 'typed') ? proof : programOf(theorem)) };
  },
};
