import { nameOf } from '../../tactics/tactic.js';
import type { Command } from './command.js';
import { SEARCH_COMMANDS } from './decide.js';
import { DEFINITION_COMMANDS } from './definitions.js';
import { evalCommand } from './evaluation.js';
import { extract } from './extract.js';
import { importCommand } from './import.js';
import { MACHINE_COMMANDS } from './machines.js';
import { normalize } from './normalize.js';
import { PROOF_COMMANDS } from './proofs.js';
import { SAFETY_COMMANDS } from './safe.js';
import { script, show } from './show.js';
import { trace } from './trace.js';
import { TRANSLATION_COMMANDS } from './translate.js';
import { witnessCommand } from './witness.js';

/** Every command of a script, in the order of the reference page. */
export const COMMANDS: readonly Command[] = [
  ...PROOF_COMMANDS,
  ...DEFINITION_COMMANDS,
  importCommand,
  // Proofs
  show,
  script,
  extract,
  witnessCommand,
  normalize,
  ...TRANSLATION_COMMANDS,
  ...SEARCH_COMMANDS,
  // Terms
  evalCommand,
  trace,
  ...MACHINE_COMMANDS,
  ...SAFETY_COMMANDS,
];

const BY_NAME = new Map(COMMANDS.map((command) => [nameOf(command), command]));

export const commandNamed = (name: string): Command | undefined => BY_NAME.get(name);
