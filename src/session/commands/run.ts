import { present, Problem } from '../../base/problem.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { roleOf } from '../../inference/infer.js';
import type { Sequent } from '../../logic/sequent.js';
import { loadMachine, MACHINE_NAMES, MACHINES } from '../../machines/table.js';
import { termForm } from '../../syntax/precedence.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf } from '../../syntax/raw.js';
import { usable } from '../../theory/library.js';
import { aboutTerm } from './about-term.js';
import { optionOf, stepLimitOf, type Query, type Request } from './command.js';
import { programIn } from './programs.js';
import { follow } from './runs.js';

/** What the term of a call proves, if it is just a theorem's name. */
function statementIn({ call, state }: Request): Sequent | undefined {
  const form = termForm(present(call.term));
  const found = form.kind === 'variable' ? usable(state.library, { text: form.name }) : undefined;
  return found?.kind === 'fact' ? found.theorem.sequent : undefined;
}

function howItRan(source: Term): string[] {
  if (roleOf(source) === 'context') return ['This context ran on a free variable, as its translation to λμ.'];
  return isSequentTerm(source) ? ['This λ̄μμ̃-term ran as its translation to λμ.'] : [];
}

export const run: Query = {
  usage: 'run TERM on MACHINE [typed] [limit STEPS]',
  shape: 'term',
  summary:
    "A machine's transitions, then its last state read back. Machines: kam (Krivine's, with control; `typed` shows its types), ski (combinators), graph (combinators with sharing) and sigma (explicit substitutions).",
  example: 'run try (raise k) v with k => u on kam\nrun (\\x. x) u on kam typed\nrun (\\x. x x) (I a) on graph',
  answer(request) {
    const { call } = request;
    const name = present(optionOf(call, 'on', MACHINE_NAMES, 'a machine'));
    const typed = clauseOf(call, 'typed');
    if (typed && name !== 'kam')
      throw new Problem(`\`${name}\` shows no types.`, {
        at: typed.keyword.at,
        hint: 'Write `on kam typed`, or `infer TERM` for the type of the whole.',
      });
    const source = programIn(request);
    const options = { typed: typed !== undefined, statement: statementIn(request) };
    const start = aboutTerm(call, () => loadMachine(name, source, options));
    const { last, reason, uses, reported } = follow(start, 'run', stepLimitOf(call));
    const { answer, notes } = MACHINES[name].conclude?.({ source, last, uses }) ?? {
      answer: last.readBack(),
      notes: [],
    };
    return { text: printTerm(answer), ...reported, notes: [reason, ...notes, ...howItRan(source)] };
  },
};
