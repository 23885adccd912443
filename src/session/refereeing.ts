// Notes how each theorem is made, and holds the proof of an exercise to its rules.
import { present } from '../base/problem.js';
import { Referee } from '../course/referee.js';
import { headsIn, keepWorkings, withUses, workingsOf } from '../course/workings.js';
import { wordsOf, type Phrase } from '../syntax/raw.js';
import type { Sentence } from '../syntax/sentences.js';
import { runTactics } from '../systems/tacticals.js';
import { theoremNamed, type Library } from '../theory/library.js';
import type { Request } from './commands/command.js';
import { exerciseAnsweredBy } from './commands/proofs.js';
import type { OpenProof, State } from './state.js';

/** Runs a sentence of tactics. */
export function takeStep(open: OpenProof, phrase: Phrase, { tokens, line }: Sentence, library: Library): OpenProof {
  const heads = headsIn(phrase);
  const { exercise } = open.workings;
  const referee = exercise && new Referee(exercise, open.origin.file);
  referee?.checkTactics(heads);
  const proof = runTactics(open.proof, phrase, library);
  referee?.checkStep(open.proof, proof, tokens);
  const { origin, before, notes } = open;
  return { proof, origin, before, workings: withUses(open.workings, heads, line), notes };
}

/** After a command such as `normalize NAME as NEW`. What it makes from a solution is part of that solution. */
export function followDerived({ call, state, host, origin }: Request, after: State): void {
  const source = theoremNamed(state.library, present(call.words[0]));
  const made = theoremNamed(after.library, present(wordsOf(call, 'as')[0]));
  const from = workingsOf(source);
  const workings = {
    origin,
    uses: [{ name: call.head.text, line: origin.line }],
    isPrivate: from?.origin.file === origin.file && (from.isPrivate || from.exercise !== undefined),
    exercise: exerciseAnsweredBy(made, host),
    source,
  };
  if (workings.exercise) new Referee(workings.exercise, origin.file).checkAnswer(made, workings);
  keepWorkings(made, workings);
}
