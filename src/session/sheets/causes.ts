// When points are lost, the cause may stand elsewhere in the submission.
import { elided } from '../../base/columns.js';
import { nearest } from '../../base/wording.js';
import type { Exercise } from '../../course/exercise.js';
import { formulasOf } from '../../logic/sequent.js';
import { namesIn } from '../../syntax/print-formula.js';
import { isInfixFunction } from '../../syntax/raw.js';
import { VOCABULARY } from '../vocabulary.js';
import { isAnswer, LONGEST_REASON, type Mark } from './marks.js';
import type { Passage } from './passages.js';

/** A passage that is no answer, and could not be run. */
export interface Slip {
  readonly passage: Passage;
  readonly mark: Mark;
}

/** The name of the type or the symbol that `data` or `function` defines. */
const definedBy = ({ head, sentences: [{ tokens }] }: Passage) =>
  head === 'data' || head === 'function'
    ? (
        tokens
          .slice(
            0,
            tokens.findIndex(({ text }) => text === ':'),
          )
          .find(({ text }) => isInfixFunction(text)) ?? tokens[1]
      )?.text
    : undefined;

/** `next` is the passage after the answer. */
export function explained(
  mark: Mark,
  { statement }: Exercise,
  slips: readonly Slip[],
  next: Passage | undefined,
): Mark {
  if (mark.verdict === 'unfinished' && next && VOCABULARY.isTactic(next.head))
    return {
      ...mark,
      reason: `${mark.reason} The tactics below it are outside the proof: delete that line, and end them with \`qed\`.`,
    };
  const names = mark.verdict === 'failed' ? namesIn(formulasOf(statement.sequent)) : [];
  const slip = slips.find(({ passage }) => names.includes(definedBy(passage) ?? ''));
  if (!slip) return mark;
  const reason = `Line ${slip.mark.line} defines ${definedBy(slip.passage)} otherwise than the sheet does. With the sheet's definition: ${mark.reason}`;
  return { ...mark, verdict: 'restated', reason };
}

export function missingMark(name: string, others: readonly Passage[], slips: readonly Slip[]): Mark {
  const names = others.flatMap((passage) => (isAnswer(passage) && passage.name) || []);
  const near = names.find((other) => other.toLowerCase() === name.toLowerCase()) ?? nearest(name, names);
  const slip = slips.find(({ passage }) =>
    passage.sentences[0].tokens.some(({ text }) => text === name || text === 'import'),
  )?.mark;
  const cause = slip ? ` Line ${slip.line} could not be run: ${slip.reason}` : near ? ` There is one of ${near}.` : '';
  return { verdict: 'missing', reason: elided(`There is no proof of ${name}.${cause}`, LONGEST_REASON) };
}
