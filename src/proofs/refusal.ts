import { Refusal } from '../kernel/refusal.js';
import { printExpression } from '../syntax/print-formula.js';

/** The kernel's reason in words. The kernel does not print. */
export const describeRefusal = ({ parts }: Refusal): string =>
  parts.map((part) => (typeof part === 'string' ? part : printExpression(part))).join('');
