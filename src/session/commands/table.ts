import { nameOf } from '../../tactics/tactic.js';
import type { Command } from './command.js';
import { compute } from './compute.js';
import { cuts } from './cuts.js';
import { DATA_COMMANDS } from './data.js';
import { decideCommand } from './decide.js';
import { DEFINITION_COMMANDS } from './definitions.js';
import { evalCommand } from './evaluation.js';
import { extract } from './extract.js';
import { importCommand } from './import.js';
import { infer } from './infer.js';
import { normalize } from './normalize.js';
import { PROOF_COMMANDS } from './proofs.js';
import { reducts } from './reducts.js';
import { run } from './run.js';
import { safe } from './safe.js';
import { script, show } from './show.js';
import { trace } from './trace.js';
import { TRANSLATION_COMMANDS } from './translate.js';
import { witnessCommand } from './witness.js';

/** Every command of a script, in the order of the reference page. */
export const COMMANDS: readonly Command[] = [
  ...PROOF_COMMANDS,
  ...DEFINITION_COMMANDS,
  ...DATA_COMMANDS,
  importCommand,
  // Proofs
  show,
  script,
  extract,
  witnessCommand,
  compute,
  normalize,
  cuts,
  ...TRANSLATION_COMMANDS,
  decideCommand,
  // Terms
  evalCommand,
  trace,
  reducts,
  run,
  infer,
  safe,
];

const BY_NAME = new Map(COMMANDS.map((command) => [nameOf(command), command]));

export const commandNamed = (name: string): Command | undefined => BY_NAME.get(name);
