import type { Command } from '../command.js';

/** PENDING */
export const SAFETY_COMMANDS: readonly Command[] = [];
