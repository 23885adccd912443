import { expect, test } from '@jest/globals';
import { forReaders } from '../../src/base/audience.js';
import { exportOf } from '../export/samples.js';
import { answer, proof, run } from '../support/script.js';

const shown = (style: string, source: string) =>
  forReaders(() => answer(`import list\n${source}show t as ${style}`, { width: 1000 }));

/** Each numbered line, without its bars. */
const linesOf = (source: string) =>
  Array.from(shown('fitch', source).matchAll(/^ *\d+ [│ ]+(.*)$/gm), ([, line]) => line.replace(/ {2,}/, ' by '));

test('typed quantifiers are single steps, with no guards', () => {
  const statement = 'h: exists m : Nat. P(m), g: forall k : Nat. P(k) -> Q(k + 1) |- exists k : Nat. Q(k)';
  expect(linesOf(proof(statement, 'destruct h as m p', 'exists m + 1', 'apply g', 'exact p')).slice(2)).toEqual([
    '[m : Nat] P(m) by assumption',
    'P(m) → Q(m + 1) by ∀E 2',
    'Q(m + 1) by →E 4, 3',
    '∃k : Nat. Q(k) by ∃I 5',
    '∃k : Nat. Q(k) by ∃E 1, 3-6',
  ]);
});

test('a bound that is no data type is cited', () => {
  expect(linesOf(proof('h: forall x : Man. Mortal(x), m: Man(c) |- Mortal(c)', 'exact h {c}')).at(-1)).toBe(
    'Mortal(c) by ∀E 1, 2',
  );
});

test('a proof of a guard is drawn when it is the theorem', () => {
  expect(linesOf(proof('Nat(1)', 'apply Nat_s'))).toEqual(['Nat(0) by Nat_0', 'Nat(1) by Nat_s 1']);
});

const OPEN_INDUCTION = 'theorem t : forall l m : List(A). P(l, m)\nintro l m\ninduction l\nadmit\n';

test('induction has a premise for each constructor, with the variables of its goal', () => {
  expect(linesOf(OPEN_INDUCTION)).toEqual([
    '[l : List(A), m : List(A)] by arbitrary',
    'P([], m) by ?1',
    expect.stringMatching(/^\[a : A, l : List\(A\)\] P\(l, m\) by assumption/),
    'P(a :: l, m) by ?2',
    'P(l, m) by induction 2, 3-4',
    '∀l m : List(A). P(l, m) by ∀I 1-5',
  ]);
  expect(shown('gentzen', OPEN_INDUCTION)).toMatch(/\?1 .* \?2\n.*⊢ P\(\[\], m\) .*⊢ P\(a :: l, m\)\n─+ induction\n/);
  expect(shown('gentzen', OPEN_INDUCTION)).toContain('List(A, m), A(a), List(A, l), P(l, m) ⊢');
  expect(shown('prawitz', OPEN_INDUCTION)).toMatch(/\[P\(l, m\)\]¹[^]*─ induction ¹/);
});

test('each case of `destruct` assumes its equation', () => {
  const lines = linesOf('theorem t : forall n : Nat. P(n)\nintro n\ndestruct n\nadmit\n');
  expect(lines.map((line) => line.replace(/ \(\w+\)$/, '')).slice(1, -1)).toEqual([
    'n = 0 by assumption',
    'P(0) by ?1',
    '[n1 : Nat] n = s(n1) by assumption',
    'P(s(n1)) by ?2',
    'P(n) by cases 2-3, 4-5',
  ]);
});

test('a computation is one step, but an assumed equation is cited', () => {
  expect(linesOf(proof('rev([1, 2]) = [2, 1]', 'refl'))).toEqual(['rev([1, 2]) = [2, 1] by computation']);
  const assumed = linesOf(`equation e : f(0) = 1 + 1\n${proof('f(0) = 2', 'rewrite e', 'refl')}`);
  expect(assumed).toEqual([expect.stringMatching(/by e(_rev)?$/), '1 + 1 = 2 by computation', 'f(0) = 2 by =E 1, 2']);
});

test('a variable is renamed if it would hide one that is still used', () => {
  const term = 'exact forall n. \\g p. forall n. \\h q. p';
  const lines = linesOf(proof('forall x : Nat. P(x) -> forall y : Nat. Q(y) -> P(x)', term));
  expect(lines).toEqual(expect.arrayContaining(['[n1 : Nat] by arbitrary', 'Q(n1) → P(n) by →I 4-5']));
});

test('the program beside a proof cites lemmas by name, and computes what the extracted one does', () => {
  const source = `import nat\n${proof('forall n : Nat. Nat(n * 2 + 1)', 'intro n', 'apply plus')}`;
  const [, program] = /Program: (.*)/.exec(exportOf(source, { format: 'text', theorems: ['t'] }));
  expect(program).toMatch(/^λn\. plus \(times n /);
  expect(run(`${source}eval (${program}) 3 as nat\neval t 3 as nat`).answers).toEqual(['7', '7']);
});
