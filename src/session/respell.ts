import { toAscii } from '../syntax/notation.js';
import type { Event } from './events.js';

/** Fields that hold the user's own text, which is never respelt. */
const VERBATIM = new Set(['file', 'source']);

function respelt(value: unknown): unknown {
  if (typeof value === 'string') return toAscii(value);
  if (Array.isArray(value)) return value.map(respelt);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, inner]) => [key, VERBATIM.has(key) ? inner : respelt(inner)]),
  );
}

export const respell = (event: Event, ascii: boolean): Event => (ascii ? (respelt(event) as Event) : event);
