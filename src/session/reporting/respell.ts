import { toAscii } from '../../base/notation.js';
import type { Event } from './events.js';

function respelt(value: unknown): unknown {
  if (typeof value === 'string') return toAscii(value);
  if (Array.isArray(value)) return value.map(respelt);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, respelt(inner)]));
}

/** A path stays as it is, and so does the line in which an error's column counts. */
export function respell(event: Event, ascii: boolean): Event {
  if (!ascii) return event;
  return { ...(respelt(event) as Event), file: event.file, ...(event.event === 'error' && { source: event.source }) };
}
