import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import stringWidth from 'string-width';
import { elided, widthOf } from '../../src/base/columns.js';
import { lineWidth, plainText, span, wrapped } from '../../src/workbench/text.js';

const textsOf = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 80, size: 'max' }).map((chosen) => chosen.join(''));
const PARTS = ['μ̃', 'x', ' ', '漢', '→', 'word'];
const WIDTHS = fc.integer({ min: 4, max: 30 });
const RUNS = { seed: 3, numRuns: 200 };

test('wrapping fits the width, loses nothing, and never parts μ̃ from its tilde', () => {
  const property = fc.property(textsOf(...PARTS), WIDTHS, (text, width) => {
    const rows = wrapped([span(text)], width, false);
    expect(rows.filter((row) => lineWidth(row) > width || /μ(?!\u0303)/.test(plainText(row)))).toEqual([]);
    expect(rows.map(plainText).join('').replaceAll(' ', '')).toBe(text.replaceAll(' ', ''));
  });
  fc.assert(property, RUNS);
});

test('an elided text fits, and keeps its two ends', () => {
  const property = fc.property(textsOf(...PARTS), WIDTHS, (text, width) => {
    const [start, end = ''] = elided(text, width).split('…');
    expect(stringWidth(elided(text, width))).toBeLessThanOrEqual(width);
    expect(text.startsWith(start) && text.endsWith(end) && !/^\u0303/.test(end) && !start.endsWith('μ')).toBe(true);
  });
  fc.assert(property, RUNS);
});

test('the quick measure agrees with string-width', () => {
  const characters = Array.from({ length: 0x2800 }, (_, code) => String.fromCodePoint(code));
  expect(characters.filter((character) => widthOf(character) !== stringWidth(character))).toEqual([]);
});
