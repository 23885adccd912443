// One sentence at a time: (state, sentence) → (state, events).
import { LimitReached, withBudget } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { parsePhrase } from '../syntax/parser.js';
import type { Phrase } from '../syntax/raw.js';
import type { Sentence } from '../syntax/sentences.js';
import { runTactics } from '../systems/tacticals.js';
import type { Request } from './commands/command.js';
import { commandNamed } from './commands/table.js';
import { Replay } from './replay.js';
import { asProblem, errorEvent } from './reporting/errors.js';
import { respell } from './reporting/respell.js';
import type { Attempt, Host, Outcome, State } from './state.js';
import { declarationOf } from './vocabulary.js';

export const parseSentence = (state: State, { tokens }: Sentence): Phrase =>
  parsePhrase(
    tokens,
    (head) => declarationOf(state, head),
    (name) => state.library.declarations.has(name),
  );

function perform(state: State, sentence: Sentence, host: Host, load: Request['load']): Outcome {
  const phrase = parseSentence(state, sentence);
  const command = phrase.kind === 'call' && commandNamed(phrase.head.text);
  if (!command) {
    if (!state.open) throw new Problem('Only tactics can be combined with `;`, `try` and `repeat`.');
    const proof = runTactics(state.open.proof, phrase, state.library);
    return { state: { ...state, open: { ...state.open, proof } }, events: [] };
  }
  const origin = { file: host.file, line: sentence.line };
  const request = { call: phrase, state, host, origin, load };
  if ('act' in command) {
    const { state: after, events = [] } = command.act(request);
    return { state: after, events };
  }
  const source = sentence.text.slice(sentence.tokens[0]?.at, sentence.tokens.at(-1)?.end);
  const { state: after = state, ...answer } = command.answer(request);
  return { state: after, events: [{ event: 'result', ...origin, command: phrase.head.text, source, ...answer }] };
}

function load(source: string, host: Host): Outcome {
  const replay = new Replay(host, runSentence, { queries: false });
  // Each command of the script has a clock of its own, so the import as a whole has none.
  const untimed = { ...host.budget, limits: { ...host.budget.limits, seconds: Infinity } };
  const events = withBudget(untimed, () => [...replay.run(source)]);
  return { state: replay.state, events };
}

/** Runs one sentence within the host's limits. It never throws, and a sentence that fails changes nothing. */
export function runSentence(state: State, sentence: Sentence, host: Host): Attempt {
  try {
    const outcome = withBudget(host.budget, () => perform(state, sentence, host, load));
    return host.ascii ? { state: outcome.state, events: outcome.events.map((event) => respell(event, true)) } : outcome;
  } catch (error) {
    const problem = asProblem(error, host.budget.limits);
    if (problem instanceof LimitReached) host.onLimit?.();
    return { state, events: [respell(errorEvent(problem, sentence, host.file), host.ascii)], problem };
  }
}

/** A checker for whole scripts, which goes on after errors. */
export const replayer = (host: Host, options?: ConstructorParameters<typeof Replay>[2]): Replay =>
  new Replay(host, runSentence, options);
