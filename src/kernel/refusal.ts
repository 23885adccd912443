import type { Expression } from '../logic/substitution.js';

/** The kernel's no. It holds formulas as data, because the kernel does not print. */
export class Refusal extends Error {
  constructor(readonly parts: readonly (string | Expression)[]) {
    super(parts.map((part) => (typeof part === 'string' ? part : '…')).join(''));
  }
}

export function refuse(...parts: (string | Expression)[]): never {
  throw new Refusal(parts);
}
