// The verdict on one answer to one exercise.
import { elided } from '../../base/columns.js';
import type { Problem } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import type { Exercise } from '../../course/exercise.js';
import { Forbidden } from '../../course/referee.js';
import { workingsOf } from '../../course/workings.js';
import type { Statement } from '../../kernel/theorem.js';
import { isTakenOnTrust } from '../../proofs/lemmas.js';
import { printSequent } from '../../syntax/print-formula.js';
import { placeOf, type Sentence } from '../../syntax/sentences.js';
import { withNamesOf } from '../../theory/naming.js';
import type { Attempt, State } from '../state.js';
import { BEGINS_PROOF, MAKES_THEOREM } from '../vocabulary.js';
import { firstWordOf, type Passage } from './passages.js';

export type ExerciseVerdict = 'solved' | 'missing' | 'unfinished' | 'failed' | 'restated' | 'forbidden';

export interface Mark {
  readonly verdict: ExerciseVerdict;
  /** Why the points are lost, and where. */
  readonly reason?: string;
  readonly line?: number;
  readonly column?: number;
}

export interface ReplayedSentence {
  readonly sentence: Sentence;
  readonly before: State;
  readonly attempt: Attempt;
}

export const LONGEST_REASON = 400;

export function lost(verdict: ExerciseVerdict, reason: string, sentence: Sentence, at?: number): Mark {
  const { line, column } = placeOf(sentence, at);
  return { verdict, reason: elided(reason.replace(/\s*\n\s*/g, ' '), LONGEST_REASON), line, column };
}

/** Whether a passage that bears an exercise's name is an attempt at it. */
export const isAnswer = ({ head }: Passage): boolean =>
  BEGINS_PROOF.has(head) || MAKES_THEOREM.has(head) || head === 'assume' || head === 'equation';

function differenceOf(stated: Statement, { statement: asked }: Exercise): string {
  if (stated.system !== asked.system)
    return `It is stated in ${stated.system}, but the sheet asks for ${asked.system}.`;
  const [found, wanted] = [stated, asked].map(({ sequent }) => elided(printSequent(sequent), LONGEST_REASON / 3));
  return found === wanted?.replace(/@[\p{L}\p{N}_]+/gu, '')
    ? `It states ${found}, but with a definition that is not the sheet's.`
    : `It states ${found}, but the sheet asks for ${wanted}.`;
}

function troubleWith({ sentence, before }: ReplayedSentence, problem: Problem): Mark {
  const isEarly = firstWordOf(sentence) === 'qed' && before.open?.proof.goals.isEmpty() === false;
  const verdict = problem instanceof Forbidden ? 'forbidden' : isEarly ? 'unfinished' : 'failed';
  return lost(verdict, problem.message, sentence, problem.at);
}

/** `steps` are the sentences of the answer that were run, in order. */
export function markOf(
  exercise: Exercise,
  { head, sentences: [opening] }: Passage,
  steps: readonly ReplayedSentence[],
): Mark {
  const [first, last] = [steps[0], steps.at(-1)];
  if (!first || !last || head === 'assume' || head === 'equation')
    return lost('forbidden', 'It is assumed, not proved.', opening);
  if (first.attempt.problem) return troubleWith(first, first.attempt.problem);

  const { open, library } = last.attempt.state;
  const declared = library.declarations.get(exercise.statement.name);
  const isMade = last.attempt.events.some(({ event }) => event === 'theorem');
  const theorem = isMade && declared?.kind === 'fact' ? declared.theorem : undefined;
  const workings = theorem && workingsOf(theorem);
  const begun = first.attempt.state.open;
  const stated = begun?.proof.statement ?? theorem;
  if (stated && (begun?.workings ?? workings)?.exercise !== exercise)
    return lost(
      'restated',
      withNamesOf(library, () => differenceOf(stated, exercise)),
      opening,
    );
  if (theorem && workings?.exercise === exercise && !isTakenOnTrust(theorem)) return { verdict: 'solved' };

  const failure = steps.find(({ attempt }) => attempt.problem);
  if (failure?.attempt.problem) return troubleWith(failure, failure.attempt.problem);
  const sorry = steps.find(({ attempt: { state } }) => state.open?.proof.givenUp.length);
  if (sorry) return lost('unfinished', 'A goal is given up with `sorry`.', sorry.sentence);
  if (!open) return lost('unfinished', `The proof ends with \`${firstWordOf(last.sentence)}\`.`, last.sentence);
  const { size } = open.proof.goals;
  const lack = size === 0 ? 'no `qed`' : counted(size, 'open goal');
  return lost('unfinished', `The proof has ${lack}.`, last.sentence);
}
