// One sentence at a time: (state, sentence) → (state, events).
import { isRecoverable, LimitReached, withBudget } from '../base/limits.js';
import { takingNotes } from '../base/notes.js';
import { Problem } from '../base/problem.js';
import { parsePhrase } from '../syntax/parser.js';
import type { Phrase } from '../syntax/raw.js';
import { headOfSentence, sourceOf, type Sentence } from '../syntax/sentences.js';
import { bulletIn } from '../syntax/syntax-error.js';
import { withNamesOf } from '../theory/naming.js';
import type { Request } from './commands/command.js';
import { commandNamed } from './commands/table.js';
import { followDerived, takeStep } from './refereeing.js';
import { Replay } from './replay.js';
import { asProblem, errorEvent } from './reporting/errors.js';
import type { Answer, ResultEvent } from './reporting/events.js';
import { respell } from './reporting/respell.js';
import type { Attempt, Host, Outcome, State } from './state.js';
import { declarationOf, MAKES_THEOREM, VOCABULARY } from './vocabulary.js';

function isInGoal({ open }: State, name: string): boolean {
  const goal = open?.proof.goals.peek();
  return goal !== undefined && (goal.hypotheses.has(name) || goal.symbols.has(name));
}

export const parseSentence = (state: State, { tokens }: Sentence): Phrase =>
  parsePhrase(
    tokens,
    (head) => declarationOf(state, head),
    (name) => state.library.declarations.has(name) || (name === 'at' && isInGoal(state, name)),
  );

function perform(state: State, sentence: Sentence, host: Host, load: Request['load']): Outcome {
  const phrase = parseSentence(state, sentence);
  const command = phrase.kind === 'call' && commandNamed(phrase.head.text);
  if (!command) {
    if (!state.open)
      throw new Problem(
        phrase.kind === 'block'
          ? 'This brace is unmatched, or marks a block where no proof is open.'
          : 'Only tactics can be combined with `;`, `try` and `repeat`.',
      );
    const { library, system } = state;
    return { state: { library, system, open: takeStep(state.open, phrase, sentence, library) }, events: [] };
  }
  const origin = { file: host.file, line: sentence.line };
  const request = { call: phrase, state, host: host.vet?.(phrase) ?? host, origin, load };
  if ('act' in command) {
    const { state: after, events = [] } = command.act(request);
    if (MAKES_THEOREM.has(phrase.head.text)) followDerived(request, after);
    return { state: after, events };
  }
  const { state: after = state, ...answer } = command.answer(request);
  return { state: after, events: [resultEvent(sentence, host, answer)] };
}

function resultEvent(sentence: Sentence, { file }: Host, answer: Answer): ResultEvent {
  const { line } = sentence;
  return { event: 'result', file, line, command: headOfSentence(sentence), source: sourceOf(sentence), ...answer };
}

/** Notes go with the sentence's answer. Those made in a proof wait for its theorem. */
function withNotes(
  { open }: State,
  sentence: Sentence,
  host: Host,
  outcome: Outcome,
  made: readonly string[],
): Outcome {
  const { state, events } = outcome;
  const first = events[0];
  const notes = first?.event === 'theorem' && open?.notes ? [...open.notes, ...made] : made;
  if (notes.length === 0) return outcome;
  if (first && first.event !== 'error')
    return { state, events: [{ ...first, notes: [...(first.notes ?? []), ...notes] }, ...events.slice(1)] };
  if (!state.open) return { state, events: [resultEvent(sentence, host, { text: '', notes }), ...events] };
  return {
    ...outcome,
    state: { ...state, open: { ...state.open, notes: [...new Set([...(state.open.notes ?? []), ...notes])] } },
  };
}

function load(source: string, host: Host): Outcome {
  const replay = new Replay({ ...host, exercises: undefined, vet: undefined }, runSentence, { queries: false });
  // Each command of the script has a clock of its own, so the import as a whole has none.
  const untimed = { ...host.budget, limits: { ...host.budget.limits, seconds: Infinity } };
  const events = withBudget(untimed, () => [...replay.run(source)]);
  return { state: replay.state, events };
}

/** Runs one sentence within the host's limits. It never throws, and a sentence that fails changes nothing. */
export function runSentence(state: State, sentence: Sentence, host: Host): Attempt {
  try {
    const work = () => withNamesOf(state.library, () => perform(state, sentence, host, load));
    const notes: string[] = [];
    const outcome = withNotes(
      state,
      sentence,
      host,
      takingNotes(notes, () => withBudget(host.budget, work)),
      notes,
    );
    return host.ascii ? { state: outcome.state, events: outcome.events.map((event) => respell(event, true)) } : outcome;
  } catch (error) {
    const found = withNamesOf(state.library, () => asProblem(error, host.budget.limits));
    const problem = (state.open && isRecoverable(found) && bulletIn(sentence, VOCABULARY)) || found;
    if (problem instanceof LimitReached) host.onLimit?.();
    return { state, events: [respell(errorEvent(problem, sentence, host.file), host.ascii)], problem };
  }
}

/** A checker for whole scripts, which goes on after errors. */
export const replayer = (host: Host, options?: ConstructorParameters<typeof Replay>[2]): Replay =>
  new Replay(host, runSentence, options);
