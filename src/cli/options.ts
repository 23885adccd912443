import { fstatSync } from 'node:fs';
import { isatty } from 'node:tty';
import { InvalidArgumentError, Option, type Command } from 'commander';
import { LIMITS, type Limits } from '../base/limits.js';
import type { Common } from './job.js';

function positive(text: string): number {
  const value = Number(text);
  if (!(value > 0 && Number.isFinite(value))) throw new InvalidArgumentError('It must be a number above 0.');
  return value;
}

const limitOptions = () =>
  Object.entries(LIMITS).map(([key, { name, unit, flag, default: value }]) => {
    const option = new Option(`${flag} <${unit}>`, `the ${name} limit`)
      .argParser(positive)
      .default(value)
      .helpGroup('Limits, for each command:');
    return [key, option] as const;
  });

/** Adds `--ascii` and a flag for each limit. */
export function withCommonOptions(command: Command): Command {
  command.option('--ascii', 'print ASCII instead of Unicode symbols');
  for (const [, option] of limitOptions()) command.addOption(option);
  return command;
}

/** `isatty` loads Node's streams, which output to a file or a pipe can do without. */
const outputWidth = () =>
  fstatSync(1).isCharacterDevice() && isatty(1) && process.stdout.columns > 2 ? process.stdout.columns - 2 : 100;

/** A common option may stand before or after the subcommand. */
export function commonOptionsOf(command: Command): Common {
  const valueOf = (key: string): unknown =>
    (command.parent?.getOptionValueSource(key) === 'cli' ? command.parent : command).getOptionValue(key);
  const limits = Object.fromEntries(
    limitOptions().map(([key, option]) => [key, valueOf(option.attributeName())]),
  ) as Limits;
  return { limits, ascii: valueOf('ascii') === true, width: outputWidth() };
}

export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];
