import type { Command } from '../command.js';

/** PENDING */
export const TRANSLATION_COMMANDS: readonly Command[] = [];
