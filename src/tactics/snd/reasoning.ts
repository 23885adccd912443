import type { Theorem } from '../../kernel/theorem.js';

export type Reasoning = 'minimal' | 'intuitionistic' | 'subtractive' | 'classical';

/** PENDING. The weakest logic that a proved theorem's term belongs to. */
export const reasoningOf: (theorem: Theorem) => Reasoning | undefined = () => undefined;
