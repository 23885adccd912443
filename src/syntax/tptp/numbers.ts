// TPTP's integers, rationals and reals, as exact values.
import { present, Problem } from '../../base/problem.js';
import type { Token } from '../lexer.js';

export interface TptpNumber {
  readonly kind: 'integer' | 'rational' | 'real';
  /** The same text for numbers of the same value, whatever their kinds. */
  readonly value: string;
}

const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));

/** `digits` × 10^`exponent`. The power is never computed, since the exponent may be huge. */
function decimal(digits: bigint, exponent: bigint): string {
  const significant = `${digits}`.replace(/(?<!0)0+$/, '');
  return digits === 0n ? '0' : `${significant}e${exponent + BigInt(`${digits}`.length - significant.length)}`;
}

function quotient(numerator: bigint, denominator: bigint): string {
  // A decimal that ends has no more places than its denominator has bits.
  const places = BigInt(denominator.toString(2).length);
  const scaled = numerator * 10n ** places;
  if (scaled % denominator === 0n) return decimal(scaled / denominator, -places);
  const common = gcd(numerator < 0n ? -numerator : numerator, denominator);
  return `${numerator / common}/${denominator / common}`;
}

export function numberOf({ text, at }: Token): TptpNumber {
  const [, whole = '', denominator, fraction = '', exponent] = present(
    /^([+-]?\d+)(?:\/(\d+)|(?:\.(\d+))?(?:e(.*))?)$/i.exec(text) ?? undefined,
  );
  if (denominator === undefined)
    return {
      kind: fraction === '' && exponent === undefined ? 'integer' : 'real',
      value: decimal(BigInt(whole + fraction), BigInt(exponent ?? 0) - BigInt(fraction.length)),
    };
  if (BigInt(denominator) === 0n) throw new Problem('A denominator cannot be 0.', { at });
  return { kind: 'rational', value: quotient(BigInt(whole), BigInt(denominator)) };
}
