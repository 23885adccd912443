// The `step` command, which opens the stepper.
import { present, Problem } from '../../base/problem.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import { STRATEGIES, type Strategy } from '../../calculi/contraction.js';
import type { Theorem } from '../../kernel/theorem.js';
import { traceSigma } from '../../machines/sigma/rules.js';
import { loadMachine, MACHINE_NAMES } from '../../machines/table.js';
import { optionOf } from '../../session/commands/command.js';
import { programFrom } from '../../session/commands/programs.js';
import { parsePhrase } from '../../syntax/parser.js';
import { termForm } from '../../syntax/precedence.js';
import { clauseOf, wordsOf, type Call } from '../../syntax/raw.js';
import type { EvaluationOrder } from '../../systems/system.js';
import { SYSTEM } from '../../systems/table.js';
import { usable, type Library } from '../../theory/library.js';
import type { BenchCommand } from '../commands/command.js';
import { machinePosition, proofPosition, termPosition } from './positions.js';
import { Stepper } from './stepper.js';

const USAGE = 'step TERM [by STRATEGY] [on MACHINE] [typed] [eta]';

const rulesWith = (eta: boolean) => (strategy: string) => ({ strategy: strategy as Strategy, eta });

/** The theorem that the call names, if its term is just a name. */
function theoremIn(call: Call, library: Library): Theorem | undefined {
  const form = termForm(present(call.term));
  const found = form.kind === 'variable' ? usable(library, { text: form.name }) : undefined;
  return found?.kind === 'fact' && found.theorem.proof ? found.theorem : undefined;
}

function proofStepper(theorem: Theorem, call: Call): Stepper {
  const { name, system } = theorem;
  if (theorem.admitted) throw new Problem(`${name} has no whole proof: it is admitted, or uses a theorem that is.`);
  const { inline, orders, steps } = SYSTEM[system];
  if (orders.length === 0 && clauseOf(call, 'by'))
    throw new Problem(`In ${system} polarity decides, so there is no strategy to choose.`);
  const walk = { statement: theorem, allowed: steps(), rules: (order: string) => steps(order as EvaluationOrder) };
  const start = proofPosition(inline(present(theorem.proof)), walk);
  return new Stepper(`cuts of ${name} in ${system}`, start, orders, optionOf(call, 'by', orders, 'a strategy'));
}

function stepperFor(call: Call, library: Library): Stepper {
  const theorem = theoremIn(call, library);
  const machine = optionOf(call, 'on', MACHINE_NAMES, 'a machine');
  if (machine && clauseOf(call, 'by'))
    throw new Problem('A machine has its own strategy.', { hint: 'Leave out `by`.' });
  if (theorem && !machine) return proofStepper(theorem, call);
  const term = programFrom(present(call.term), library);
  if (machine) {
    const options = { typed: clauseOf(call, 'typed') !== undefined, statement: theorem?.sequent };
    return new Stepper(`run on ${machine}`, machinePosition(loadMachine(machine, term, options)));
  }
  if (wordsOf(call, 'by')[0]?.text === 'sigma')
    return new Stepper('the λσ-calculus', machinePosition(traceSigma(term)));
  const strategies = isSequentTerm(term) ? ['cbn', 'cbv', 'any'] : STRATEGIES;
  const position = termPosition(term, rulesWith(clauseOf(call, 'eta') !== undefined));
  return new Stepper('reduction', position, strategies, optionOf(call, 'by', strategies, 'a strategy'));
}

export const step: BenchCommand = {
  usage: USAGE,
  summary:
    "Opens the stepper on a term, or on a machine's run. Given just a theorem's name, it steps through the cut elimination of its proof.",
  run(bench, { sentence }) {
    const phrase = parsePhrase(sentence.tokens, () => ({ usage: USAGE, shape: 'term' }));
    if (phrase.kind !== 'call') throw new Problem('`step` must stand on a line of its own.');
    bench.update({ mode: stepperFor(phrase, bench.state.library) });
  },
};
