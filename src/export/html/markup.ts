// Users' text as HTML that stays text.
import { printable } from '../../base/notation.js';
import { codeSpans } from '../article.js';

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };
export const escaped = (text: string) => printable(text).replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '');

export const proseMarkup = (text: string) =>
  codeSpans(text)
    .map((span, at) => (at % 2 === 0 ? escaped(span) : `<code>${escaped(span)}</code>`))
    .join('');

export const term = (text: string) => `<div class="term">${escaped(text)}</div>`;
export const label = (html: string) => `<p class="label">${html}</p>`;
