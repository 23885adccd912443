import type { Command } from '../command.js';

/** PENDING */
export const SEARCH_COMMANDS: readonly Command[] = [];
