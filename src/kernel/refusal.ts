import type { Formula } from '../logic/formula.js';

/** The kernel's no. It holds formulas as data, because the kernel does not print. */
export class Refusal extends Error {
  constructor(readonly parts: readonly (string | Formula)[]) {
    super(parts.map((part) => (typeof part === 'string' ? part : '…')).join(''));
  }
}

export function refuse(...parts: (string | Formula)[]): never {
  throw new Refusal(parts);
}
