import { Problem } from '../../base/problem.js';
import { didYouMean, listed } from '../../base/wording.js';
import { SYSTEMS, type System } from '../../logic/sequent.js';
import { wordsOf, type Call, type Word } from '../../syntax/raw.js';
import type { Documented } from '../../tactics/tactic.js';
import type { Origin } from '../../theory/library.js';
import type { Answer, Event } from '../reporting/events.js';
import type { Host, Outcome, State } from '../state.js';

export interface Request {
  readonly call: Call;
  readonly state: State;
  readonly host: Host;
  readonly origin: Origin;
  /** Checks another script from its start, leaving out its queries. */
  readonly load: (source: string, host: Host) => Outcome;
}

/** A command that only answers. `import` skips it, and it changes no state. */
export interface Query extends Documented {
  answer(request: Request): Answer & { readonly state?: State };
  /** Whether `as NEW` makes it declare its answer. It then gives the new state too, and counts as an action. */
  readonly namesResult?: boolean;
}

/** A command that changes the state. */
export interface Action extends Documented {
  act(request: Request): { readonly state: State; readonly events?: readonly Event[] };
}

export type Command = Query | Action;

/** The choice that a word makes. `noun` names what is chosen, for the message. */
export function oneOf<Choice extends string>(word: Word, choices: readonly Choice[], noun: string): Choice {
  const found = choices.find((choice) => choice === word.text);
  if (found) return found;
  throw new Problem(`Expected ${noun} (${listed(choices)}), but found \`${word.text}\`.`, {
    at: word.at,
    hint: didYouMean(word.text, choices),
  });
}

/** The choice that a clause such as `by cbv` makes, if the call has it. */
export function optionOf<Choice extends string>(
  call: Call,
  keyword: string,
  choices: readonly Choice[],
  noun: string,
): Choice | undefined {
  const [word] = wordsOf(call, keyword);
  return word && oneOf(word, choices, noun);
}

export const systemNamed = (word: Word): System => oneOf(word, SYSTEMS, 'a system');

/** The number in `limit STEPS`, if the call has it. */
export function stepLimitOf(call: Call): number | undefined {
  const [word] = wordsOf(call, 'limit');
  if (word && !/^\d+$/.test(word.text))
    throw new Problem(`Expected a number of steps, but found \`${word.text}\`.`, word);
  return word && Number(word.text);
}

/** A failure after which a replay can still use what did work, such as the sound theorems of a broken import. */
export class PartlyDone extends Problem {
  constructor(
    problem: Problem,
    readonly state: State,
  ) {
    super(problem.message, problem);
  }
}
