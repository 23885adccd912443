import { Problem } from '../../base/problem.js';
import type { Sentence } from '../../syntax/sentences.js';
import type { Workbench } from '../workbench.js';

export interface Invocation {
  /** All that follows the command's name. */
  readonly argument: string;
  readonly sentence: Sentence;
}

/** A command of the interface, as opposed to one of a script. Help and completion are made from these. */
export interface BenchCommand {
  readonly usage: string;
  readonly summary: string;
  run(bench: Workbench, invocation: Invocation): void;
}

/** Words, or phrases in double quotes. */
export const wordsIn = (argument: string): string[] =>
  Array.from(argument.matchAll(/"([^"]*)"|\S+/g), ([whole, quoted]) => quoted ?? whole);

/** A file's name, which may have spaces even without quotes. */
export const nameIn = (argument: string): string => argument.replace(/^"(.*)"$/, '$1');

export function numberIn(argument: string, otherwise?: number): number {
  const number = argument === '' ? otherwise : /^\d+$/.test(argument) ? Number(argument) : undefined;
  if (number === undefined) throw new Problem(`Expected a number, but found ${argument ? `\`${argument}\`` : 'none'}.`);
  return number;
}
