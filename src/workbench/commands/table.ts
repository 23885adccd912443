import { nameOf } from '../../tactics/tactic.js';
import { SHEET_COMMANDS } from '../sheet/moving-on.js';
import { step } from '../stepper/step.js';
import { tutorial } from '../tutorial/tutorial.js';
import { keep } from '../typing.js';
import { browse } from './browser.js';
import type { BenchCommand } from './command.js';
import { exportCommand } from './export.js';
import { FILE_COMMANDS } from './files.js';
import { find } from './finder.js';
import { helpFor } from './help.js';
import { MOVEMENTS } from './movement.js';
import { VIEWING } from './viewing.js';

const help: BenchCommand = {
  usage: 'help [TOPIC]',
  summary: 'Explains a tactic or a command. Other topics: tactics, commands, keys, symbols, syntax, NK, LK, LC, SND.',
  run: (bench, { argument }) => bench.print(helpFor(argument, bench.state, BENCH_COMMANDS, bench.surroundings.ascii)),
};

/** Every command of the interface. */
export const BENCH_COMMANDS: readonly BenchCommand[] = [
  help,
  ...MOVEMENTS,
  keep,
  ...FILE_COMMANDS,
  exportCommand,
  ...VIEWING,
  step,
  browse,
  find,
  ...SHEET_COMMANDS,
  tutorial,
];

const ALIASES = new Map(Object.entries({ '?': 'help', exit: 'quit', q: 'quit', open: 'load' }));

export const benchCommandNamed = (word: string): BenchCommand | undefined =>
  BENCH_COMMANDS.find((control) => nameOf(control) === (ALIASES.get(word) ?? word));
