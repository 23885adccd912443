import { LimitReached, type Limits } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import { Refusal } from '../../kernel/refusal.js';
import { describeRefusal } from '../../proofs/refusal.js';
import { placeOf, type Sentence } from '../../syntax/sentences.js';
import { reasonOf } from '../files/reading.js';
import type { ErrorEvent } from './events.js';
import { RunCutShort } from './steps.js';

/** Whatever was thrown, as something to tell the user. */
export function asProblem(error: unknown, limits: Limits): Problem {
  if (error instanceof Problem) return error;
  if (error instanceof Refusal) return new Problem(`The kernel refuses this proof: ${describeRefusal(error)}.`);
  const { syscall, path = 'a file' } = (error ?? {}) as NodeJS.ErrnoException;
  if (syscall)
    return new Problem(`Cannot ${syscall === 'write' ? 'write the output' : `use ${path}`}: ${reasonOf(error)}.`);
  const message = error instanceof Error ? error.message : String(error);
  if (/call stack/i.test(message)) return new LimitReached('nesting', limits.nesting);
  if (/Invalid (string|array|typed array) length|maximum size exceeded|allocation failed/i.test(message))
    return new LimitReached('memory', limits.memory);
  return new Problem(`Internal error: ${message}.`, { hint: 'This is a bug in mutilde. Nothing was changed.' });
}

export const errorEvent = (
  problem: Problem,
  sentence: Pick<Sentence, 'line' | 'text' | 'tokens'>,
  file: string,
): ErrorEvent => {
  const { message, hint, at } = problem;
  const { line, column, source } = placeOf(sentence, at);
  const steps = problem instanceof RunCutShort && problem.steps;
  return { event: 'error', file, line, column, message: hint ? `${message} ${hint}` : message, hint, source, ...steps };
};
