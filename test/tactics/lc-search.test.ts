import { expect, test } from '@jest/globals';
import { printSequent } from '../../src/syntax/print-formula.js';
import { randomFormula } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { check, errorOf, proof, run } from '../support/script.js';
import { isTautology } from '../support/semantics.js';

const lc = (statement: string, ...tactics: string[]) => proof(`in LC : ${statement}`, ...tactics);

test('with an empty stoup, tauto proves exactly the tautologies', () => {
  forSeeds(80, (random) => {
    const labelled = (label: string) => ({ label, formula: randomFormula(random, 2, { subtraction: true }) });
    const sequent = { hypotheses: ['h', 'i'].map(labelled), current: undefined, conclusions: ['g', 'k'].map(labelled) };
    expect(check(lc(printSequent(sequent), 'repeat or', 'tauto')).errors.length === 0).toBe(isTautology(sequent));
  });
});

test.each([
  ['h: A /\\ (B \\/ C) |- g: A /\\ B \\/ A /\\ C', 'focus g', 'tauto'],
  ['x: A |- g: A /\\ (B \\/ ~B)', 'focus g', 'tauto'],
  ['h: A /\\ False |- g: B', 'focus g', 'tauto'],
  ['h: exists x. P(x) /\\ Q(x) |- g: exists x. Q(x)', 'focus g', 'auto'],
  ['exists x. D(x) -> forall y. D(y)', 'auto'],
  ['e: a = b, f: forall x. f(x) = x, p: P(f(a)) |- P(b)', 'auto'],
  ['e: a = b, p: ~P(a) |- g: ~P(b) /\\ b = a', 'auto'],
  ['e: a = b, p: P(b) |- g: P(a) \\/ Q', 'rewrite e in g', 'tauto'],
])('%s is found', (statement, ...tactics) => {
  expect(run(`${lc(statement, ...tactics)}normalize t as n`).theorems.map(({ status }) => status)).toEqual([
    'proved',
    'proved',
  ]);
});

test('a valid goal may have no proof that keeps its stoup', () => {
  expect(errorOf(lc('x: A |- g: B', 'focus g', 'tauto')).message).not.toMatch(/stoup/);
  expect(errorOf(lc('f: A -> B, x: A |- g: B', 'focus g', 'tauto')).message).toMatch(
    /classically valid.*keeps B in the stoup/,
  );
});

test('a chain of ↔ is proved and translated without being written out', () => {
  const chain = Array.from({ length: 30 }, (_, at) => `A${at}`).reduce((rest, name) => `(${name} <-> ${rest})`);
  run(`${lc(`h: ${chain} |- g: ${chain}`, 'focus h', 'axiom g')}translate t to NK as k\ntranslate k to LC as c`);
});
