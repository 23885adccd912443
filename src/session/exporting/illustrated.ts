import type { Block } from '../../export/blocks.js';
import type { Query, Request } from '../commands/command.js';

/** A query whose answer an export lays out as trees or figures, in the place of its text. */
export interface Illustrated extends Query {
  illustrate(request: Request): Block[];
}

export const isIllustrated = (command: object): command is Illustrated => 'illustrate' in command;
