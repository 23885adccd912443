import type { Limits } from '../logic/limits.js';

const pending = (): never => {
  throw new Error('PENDING');
};

export interface StartOptions {
  readonly file?: string;
  readonly tutorial?: boolean;
  readonly ascii: boolean;
  readonly limits: Limits;
}

/** Runs the interface until the user leaves it, and gives the exit status. */
export const start: (options: StartOptions) => Promise<number> = pending;
