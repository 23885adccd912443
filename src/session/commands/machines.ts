import type { Command } from '../command.js';

/** PENDING */
export const MACHINE_COMMANDS: readonly Command[] = [];
