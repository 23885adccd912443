// The `step` command, which opens the stepper.
import { present, Problem } from '../../base/problem.js';
import { isSequentTerm } from '../../calculi/comparison.js';
import { STRATEGIES, type Strategy } from '../../calculi/contraction.js';
import type { Theorem } from '../../kernel/theorem.js';
import { tidied } from '../../proofs/cut-elimination.js';
import { optionOf } from '../../session/commands/command.js';
import { compute, dialogueOf, verdictOn } from '../../session/commands/compute.js';
import { cutRulesOf } from '../../session/commands/cuts.js';
import { deBruijnTraceOf, sigmaIn } from '../../session/commands/indexed.js';
import { programFrom } from '../../session/commands/programs.js';
import { loadedBy } from '../../session/commands/run.js';
import type { Token } from '../../syntax/lexer.js';
import { parsePhrase } from '../../syntax/parser.js';
import { termForm } from '../../syntax/precedence.js';
import { clauseOf, wordsOf, type Call } from '../../syntax/raw.js';
import { isPolarised } from '../../systems/program.js';
import { SYSTEM } from '../../systems/table.js';
import { usable, type Library } from '../../theory/library.js';
import type { BenchCommand } from '../commands/command.js';
import { guessPosition } from './guesses.js';
import { machinePosition, sigmaPosition, termPosition } from './positions.js';
import { proofPosition } from './proof-positions.js';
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
  const { inline, orders } = SYSTEM[system];
  if (orders.length === 0 && clauseOf(call, 'by'))
    throw new Problem(`In ${system} polarity decides, so there is no strategy to choose.`);
  const start = proofPosition(tidied(inline(present(theorem.proof)), cutRulesOf(theorem, 'cbn')), theorem);
  return new Stepper(`cuts of ${name} in ${system}`, start, orders, optionOf(call, 'by', orders, 'a strategy'));
}

function stepperFor(call: Call, library: Library): Stepper {
  if (clauseOf(call, 'on')) {
    const { name, start } = loadedBy(call, library);
    const [strategy] = wordsOf(call, 'by');
    return new Stepper(`run on ${name}${strategy ? ` by ${strategy.text}` : ''}`, machinePosition(start));
  }
  const notation = wordsOf(call, 'by')[0]?.text;
  if (notation === 'sigma') return new Stepper('the λσ-calculus', sigmaPosition(sigmaIn(call, library)));
  if (notation === 'debruijn') return new Stepper('β on indices', machinePosition(deBruijnTraceOf(call, library)));
  const theorem = theoremIn(call, library);
  if (theorem) return proofStepper(theorem, call);
  const term = programFrom(present(call.term), library);
  const strategies = isPolarised(term) ? ['cbv'] : isSequentTerm(term) ? ['cbn', 'cbv', 'any'] : STRATEGIES;
  const position = termPosition(term, rulesWith(clauseOf(call, 'eta') !== undefined));
  return new Stepper('reduction', position, strategies, optionOf(call, 'by', strategies, 'a strategy'));
}

function guessStepper(tokens: readonly Token[], library: Library): Stepper {
  const call = parsePhrase(tokens, () => compute);
  const dialogue = call.kind === 'call' ? dialogueOf(call, library) : undefined;
  if (!dialogue)
    throw new Problem("Only a theorem's program makes guesses.", { hint: 'Write `step compute NAME {…} with v, …`.' });
  // An answer that is false to the end is an error, as it is for `compute`.
  verdictOn(present(dialogue.guesses.at(-1)), dialogue.theorem);
  return new Stepper(`guesses of ${dialogue.theorem.name}`, guessPosition(dialogue));
}

export const step: BenchCommand = {
  usage: USAGE,
  summary:
    "Opens the stepper on a term, or on a machine's run. Given just a theorem's name, it steps through the cut elimination of its proof, one cut at a time; `terms` and `cuts` switch to the steps of its term and back. `step compute …` walks through the guesses of a classical program.",
  run(bench, { sentence }) {
    const [, first, second] = sentence.tokens;
    if (first?.text === 'compute' && second && !bench.state.library.declarations.has('compute'))
      return bench.update({ mode: guessStepper(sentence.tokens.slice(1), bench.state.library) });
    const phrase = parsePhrase(sentence.tokens, () => ({ usage: USAGE, shape: 'term' }));
    if (phrase.kind !== 'call') throw new Problem('`step` must stand on a line of its own.');
    bench.update({ mode: stepperFor(phrase, bench.state.library) });
  },
};
