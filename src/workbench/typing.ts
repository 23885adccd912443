// A sentence of the script language, typed at the cursor.
import { isInterruption, Stopped, type Budget } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import {
  endsProof,
  forward,
  headOf,
  isTactic,
  restOfProof,
  type Document,
  type WrittenSentence,
} from '../session/document/document.js';
import { enter, sameSentence } from '../session/document/editing.js';
import type { Host } from '../session/state.js';
import { isQuery } from '../session/vocabulary.js';
import { sourceOf } from '../syntax/sentences.js';
import type { BenchCommand } from './commands/command.js';
import { echo, errorLines, eventLines, problemLines } from './panes/messages.js';
import type { Workbench } from './workbench.js';

/** How long an old step may take while it is only being tried, in seconds. */
const TRIAL = 0.3;

function runsOn(document: Document, count: number, host: Host): boolean {
  const budget: Budget = { ...host.budget, limits: { ...host.budget.limits, seconds: TRIAL } };
  const deadline = Date.now() + 1000 * TRIAL;
  for (; count > 0 && Date.now() < deadline; count--) {
    const move = forward(document, { ...host, budget });
    if (move.problem) return false;
    document = move.document;
  }
  return count === 0;
}

/**
 * A sentence typed in the middle of a script goes in above the next one. But it takes that one's place if that one
 * would not run after it, and either had failed already or is just what stands between it and a whole proof.
 */
function asReplacement(
  { host, now: { document, broken } }: Workbench,
  written: WrittenSentence,
  inserted: Document,
): Document | undefined {
  const next = document.ahead.first();
  const isAlike = next && (isTactic(next) ? isTactic(written) : headOf(next) === headOf(written));
  if (!isAlike || endsProof(written) || sameSentence(next, written)) return undefined;
  const isBroken = next.sentence === broken;
  if ((!isBroken && !isTactic(next)) || runsOn(inserted, 1, host)) return undefined;
  const move = enter(document, written, host, true);
  const rest = restOfProof(move.document);
  const isMended = isBroken || (rest.some(endsProof) && runsOn(move.document, rest.length, host));
  return !move.problem && isMended ? move.document : undefined;
}

/** Gives whether it ran. */
export function typeSentence(bench: Workbench, written: WrittenSentence): boolean {
  const { host, outbox } = bench;
  const { document, widths } = bench.now;
  const next = document.ahead.first();
  const isNext = next !== undefined && sameSentence(next, written);
  const move = enter(document, written, host);
  const [first] = move.events;
  const isLocated = first?.event === 'error' && !(move.problem instanceof Stopped);
  if (!isLocated) outbox.messages.push(...echo(written.sentence.text.trim()));
  if (move.problem) {
    bench.print(isLocated ? errorLines(first, true, widths.message) : problemLines(move.problem));
    outbox.wasStopped = isInterruption(move.problem);
    return false;
  }
  outbox.events.push(...move.events);
  for (const event of move.events) bench.print(eventLines(event, widths.message));
  if (isQuery(written.sentence) && !isNext) {
    bench.update({ lastQuery: written });
    return true;
  }
  const replaced = asReplacement(bench, written, move.document);
  const dropped = endsProof(written) && !isNext ? restOfProof(document).filter(isTactic).length : 0;
  if (replaced && next) bench.say(`  This replaces \`${sourceOf(next.sentence)}\`.`, 'dim');
  if (dropped > 0) bench.say(`  This drops ${counted(dropped, 'old step')} of the proof.`, 'dim');
  bench.commit(replaced ?? move.document);
  return true;
}

export const keep: BenchCommand = {
  usage: 'keep',
  summary: 'Writes the last query, such as an `eval` or a `show`, into the script. Otherwise queries are not saved.',
  run(bench) {
    const { lastQuery } = bench.now;
    if (!lastQuery) throw new Problem('There is no query to keep.', { hint: 'Run one first, such as `eval TERM`.' });
    const { document, problem } = enter(bench.now.document, lastQuery, bench.host);
    if (problem) throw new (isInterruption(problem) ? Stopped : Problem)(problem.message, { hint: problem.hint });
    bench.commit(document);
    bench.update({ lastQuery: undefined });
    bench.say(`  The script now has \`${sourceOf(lastQuery.sentence)}\`.`);
  },
};
