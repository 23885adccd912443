import { nameOf } from '../../tactics/tactic.js';
import { browse } from './browser.js';
import type { Control } from './control.js';
import { exportControl } from './export.js';
import { FILE_CONTROLS } from './files.js';
import { find } from './finder.js';
import { helpFor } from './help.js';
import { MOVEMENTS } from './movement.js';
import { step } from './step.js';
import { tutorial } from './tutorial.js';
import { keep } from './typing.js';

const help: Control = {
  usage: 'help [TOPIC]',
  summary: 'Explains a tactic or a command. Other topics: tactics, commands, keys, symbols, syntax, NK, LK, LC, SND.',
  run: (bench, { argument }) => bench.print(helpFor(argument, bench.state, CONTROLS, bench.surroundings.ascii)),
};

/** Every command of the interface. */
export const CONTROLS: readonly Control[] = [
  help,
  ...MOVEMENTS,
  keep,
  ...FILE_CONTROLS,
  exportControl,
  step,
  browse,
  find,
  tutorial,
];

const ALIASES = new Map(Object.entries({ '?': 'help', exit: 'quit', q: 'quit', open: 'load' }));

export const controlNamed = (word: string): Control | undefined =>
  CONTROLS.find((control) => nameOf(control) === (ALIASES.get(word) ?? word));
