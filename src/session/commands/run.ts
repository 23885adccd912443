import { present, Problem } from '../../base/problem.js';
import { isSequentTerm, roleOf } from '../../calculi/comparison.js';
import type { Term } from '../../calculi/term.js';
import { hasNaturalForms } from '../../calculi/translation.js';
import type { Sequent } from '../../logic/sequent.js';
import { startSigma } from '../../machines/sigma/machine.js';
import { loadMachine, MACHINE_NAMES, MACHINES, type MachineName } from '../../machines/table.js';
import { termForm } from '../../syntax/precedence.js';
import { printTerm } from '../../syntax/print-term.js';
import { clauseOf, type Call } from '../../syntax/raw.js';
import { forAnyStrategy, isPolarised } from '../../systems/program.js';
import { usable, type Library } from '../../theory/library.js';
import { aboutTerm } from './about-term.js';
import { optionOf, stepLimitOf, type Query } from './command.js';
import { writtenSigma } from './indexed.js';
import { programFrom } from './programs.js';
import { follow } from './runs.js';
import { machineNotes, strategyNotes } from './strategy-notes.js';

/** What the term of a call proves, if it is just a theorem's name. */
function statementIn(call: Call, library: Library): Sequent | undefined {
  const form = termForm(present(call.term));
  const found = form.kind === 'variable' ? usable(library, { text: form.name }) : undefined;
  return found?.kind === 'fact' ? found.theorem.sequent : undefined;
}

function howItRan(source: Term, machine: MachineName): string[] {
  if (machine === 'lmm') {
    if (roleOf(source) === 'context') return ['This context ran on a free variable.'];
    return hasNaturalForms(source) ? ['This λμ-term ran as its translation to λ̄μμ̃.'] : [];
  }
  if (roleOf(source) === 'context') return ['This context ran on a free variable, as its translation to λμ.'];
  return isSequentTerm(source) ? ['This λ̄μμ̃-term ran as its translation to λμ.'] : [];
}

/** The machine that a call names, in its first state. The stepper starts there too. */
export function loadedBy(call: Call, library: Library) {
  const name = present(optionOf(call, 'on', MACHINE_NAMES, 'a machine'));
  const [typed, by] = [clauseOf(call, 'typed'), clauseOf(call, 'by')];
  if (typed && name !== 'kam')
    throw new Problem(`\`${name}\` shows no types.`, {
      at: typed.keyword.at,
      hint: 'Write `on kam typed`, or `infer TERM` for the type of the whole.',
    });
  if (by && name !== 'lmm')
    throw new Problem(`\`${name}\` has its own strategy.`, {
      at: by.keyword.at,
      hint: 'Leave out `by`, or write `on lmm`, which runs by cbn or by cbv.',
    });
  const program = programFrom(present(call.term), library);
  const source = name === 'lmm' ? program : forAnyStrategy(program);
  const written = name === 'sigma' && writtenSigma(call);
  if (written) return { name, program, source, start: startSigma(written) };
  const asked = optionOf(call, 'by', ['cbn', 'cbv'], 'a strategy');
  const strategy = isPolarised(program) ? 'cbv' : asked;
  const options = { typed: typed !== undefined, statement: statementIn(call, library), strategy };
  return { name, program, source, start: aboutTerm(call, () => loadMachine(name, source, options)) };
}

export const run: Query = {
  usage: 'run TERM on MACHINE [by STRATEGY] [typed] [limit STEPS]',
  shape: 'term',
  summary:
    "A machine's transitions, then its last state read back. Machines: kam (Krivine's, with control; `typed` shows its types), ski (combinators), graph (combinators with sharing), sigma (explicit substitutions) and lmm (λ̄μμ̃, by cbn or cbv).",
  example:
    'run try (raise k) v with k => u on kam\nrun (\\x. x) u on kam typed\nrun (\\x. x x) (I a) on graph\nrun <mu a. <u | k> | mu~ x. <v | k>> on lmm by cbv',
  answer(request) {
    const { call } = request;
    const { name, program, source, start } = loadedBy(call, request.state.library);
    const { last, reason, uses, reported } = follow(start, 'run', stepLimitOf(call));
    const { answer, notes } = MACHINES[name].conclude?.({ source, last, uses }) ?? {
      answer: last.readBack(),
      notes: [],
    };
    const order = name === 'lmm' ? (strategyNotes(call, program).notes ?? []) : machineNotes(program, source);
    return { text: printTerm(answer), ...reported, notes: [reason, ...notes, ...howItRan(source, name), ...order] };
  },
};
