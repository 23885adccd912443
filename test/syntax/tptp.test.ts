import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { Problem } from '../../src/base/problem.js';
import { sameFormula } from '../../src/logic/conversion.js';
import { formulasOf } from '../../src/logic/sequent.js';
import { readTptp } from '../../src/session/files/tptp.js';
import { printSequent } from '../../src/syntax/print-formula.js';
import { parseTptp } from '../../src/syntax/tptp/parser.js';
import { ProblemBuilder } from '../../src/syntax/tptp/resolve.js';
import { folderWith } from '../support/command.js';
import { forSeeds } from '../support/random.js';
import { sequent } from '../support/script.js';

function read(text: string) {
  const builder = new ProblemBuilder();
  for (const entry of parseTptp(text)) if (entry.kind === 'formula') builder.add(entry);
  return builder.finish();
}

const shown = (text: string) => printSequent(read(text).sequent);
const conjecture = (formula: string) => shown(`fof(c, conjecture, ${formula}).`);

function thrownBy(work: () => unknown) {
  try {
    work();
  } catch (error) {
    return error;
  }
}

test.each([
  ['p & q & r', 'p ∧ q ∧ r'],
  ['p | ~ q | $false', 'p ∨ ¬q ∨ ⊥'],
  ['p <= q', 'q → p'],
  ['(p => q) <=> $true', 'p → q ↔ ⊤'],
  ['p <~> q', '¬(p ↔ q)'],
  ['(p ~| q) ~& r', '¬(¬(p ∨ q) ∧ r)'],
  ['~ a = b | a != f(b)', '¬(a = b) ∨ ¬(a = f(b))'],
  ['! [X] : p(X) => q', '(∀x. p(x)) → q'],
  ['! [X, Y] : ? [X] : r(X, Y, x)', '∀x1 y. ∃x2. r(x2, y, x)'],
  ['p(X, Y) & ! [X] : q(X)', '∀x y. p(x, y) ∧ ∀x1. q(x1)'],
  ["'p'(a) /* one % */ => % two /*\n p('a')", 'p(a) → p(a)'],
  ['$distinct(a, b, c)', '¬(a = b) ∧ ¬(a = c) ∧ ¬(b = c)'],
])('%s is %s', (formula, expected) => expect(conjecture(formula)).toBe(expected));

test('clauses are closed, annotations are skipped, and conjectures are joined', () => {
  const text = `cnf(1, negated_conjecture, p(X) | ~ q(X), inference(x, [status(thm)], [a:[bind(X, $fot(a))]]), [1.5, "s"]).
    fof(a, conjecture, r, file('x.p', a)). fof(b, conjecture, t).`;
  expect(shown(text)).toBe('h1: ∀x. p(x) ∨ ¬q(x) ⊢ r ∧ t');
});

test.each([
  '$thf(^ [X: $i > $o] : (X @ a))',
  'inference(r, [$tff(!> [T: $tType] : ? [X: T * T] : $let(c: $int, c := 1, p(c)))], [])',
  'a, [$thf((@+ [X: $i] : p) << q), $tff({$box(#1)} @ ([.] p --> <.> q)), f()]',
  "file('a).p', x) /* ) */",
])('the annotation %s is skipped', (annotation) => {
  expect(shown(`fof(a, axiom, r(a, b, c, d), ${annotation}). fof(b, conjecture, q).`)).toBe('a: r(a, b, c, d) ⊢ q');
});

describe('names', () => {
  test('symbols that differ stay apart, under names that a script can hold', () => {
    const { sequent: problem, renamed } = read(
      `fof(let, axiom, p(p, p(p)) & in(0, s(0))). fof(let, axiom, 'True'('a b', a_b, 'λ', '\\'')).` +
        "fof(tp, axiom, ! [Forall, A_B] : 'forall'(Forall, A_B, a_b)).",
    );
    const text = printSequent(problem);
    expect(text).toBe(
      'let_: p2(p, p1(p)) ∧ in_(n0, s(n0)), let_1: True_(a_b, a_b1, c, c1), tp_: ∀forall_1 a_b. forall_(forall_1, a_b, a_b1) ⊢ ⊥',
    );
    expect(formulasOf(sequent(text)).map((one, at) => sameFormula(one, formulasOf(problem)[at]))).not.toContain(false);
    expect(renamed.get('a_b')).toBe("'a b'");
  });

  test('a number is its value', () => {
    expect(conjecture('p(+7, 7, 2/4, 1/2, 1.50, 15E-1, 7.0, -7)')).toBe(
      'p(n7, n7, n2_4, n2_4, n1_50, n1_50, n7_0, n_7)',
    );
  });

  test('distinct objects differ, as do numbers', () => {
    expect(conjecture('"x" = "y" | 1 = 2 | 1 = 1.0')).toMatch(
      /^distinct: ¬\(x = y\), distinct1: ¬\(n1 = n2\), distinct2: ¬\(n2 = n1_0\) ⊢/,
    );
  });

  test('two numbers differ just when their values do, whatever their kinds', () => {
    const numbers =
      '0 -0 0/7 0.0 1 +1 3/3 1.0 10E-1 1/2 0.5 -1/2 -0.5 1/3 -2/6 0.333 1/64 0.015625 100 1e2 200/2'.split(' ');
    const valueOf = (text) =>
      text
        .split('/')
        .map(Number)
        .reduce((a, b) => a / b);
    for (const a of numbers)
      for (const b of numbers)
        expect([a, b, conjecture(`${a} = ${b}`).startsWith('distinct')]).toEqual([a, b, valueOf(a) !== valueOf(b)]);
    expect(conjecture('1E999999999999 = 1/2')).toMatch(/^distinct/);
  });
});

test.each([
  ['fof(a, axiom, p & q | r).', '| r', /cannot follow `&` without brackets/],
  ['fof(a, axiom, p => q => r).', '=> r', /without brackets/],
  ['fof(a, axiom, p & ).', ').', /Expected a formula, but found `\)`/],
  ['fof(a, axiom, ! [x] : p).', 'x]', /a variable, which begins with a capital/],
  ['fof(a, axiom, p, f([x)).', ')).', /Expected `]`/],
  ['fof(a, axiom, p, f(x). fof(b, axiom, q).', '. fof(b', /Expected `\)`/],
  ["fof(a, axiom, p, file('x)).", "'x", /quoted name/],
  ['fof(a, axiom, P).', 'P)', /is a term/],
  ['fof(a, axoim, p).', 'axoim', /not a role/],
  ['fof(a, axiom, p) fof(b, axiom, q).', 'fof(b', /Expected `\.`/],
  ['fof(a, axiom, p). /* no end', '/*', /comment is never closed/],
  ["fof(a, axiom, 'p).", "'p", /quoted name/],
  ['fof(a, axiom, $less(1, 2)).', '$less', /no meaning/],
  ['fof(a, axiom, p(1/0)).', '1/0', /denominator/],
  ['fof(a, axiom, p). tff(t, type, c: $i > $o).', 'tff', /in TFF/],
  ['thf(a, axiom, ^ [X: $i] : (p @ X)).', 'thf', /in THF/],
])('%s is refused at %s', (text, place, message) => {
  expect(thrownBy(() => read(text))).toMatchObject({
    at: text.indexOf(place),
    message: expect.stringMatching(message),
  });
});

describe('include', () => {
  const AXIOMS = 'fof(a, axiom, p). fof(b, axiom, q). fof(c, axiom, r).';
  const readIn = (files, library?) => readTptp(join(folderWith(files), 'main.p'), library);

  test('takes the formulas that are selected, each once', () => {
    const files = {
      'main.p': "include('x/a.ax', [c, 'a']). include('x/b.ax', [a]).",
      'x/a.ax': "include('b.ax').",
      'x/b.ax': AXIOMS,
    };
    expect(printSequent(readIn(files).sequent)).toBe('a: p, c: r ⊢ ⊥');
  });

  test('looks beside the file before it looks in the library', () => {
    const library = folderWith({ 'a.ax': AXIOMS, 'b.ax': 'fof(far, axiom, t).' });
    const files = { 'main.p': "include('a.ax'). include('b.ax').", 'a.ax': 'fof(near, axiom, p).' };
    expect(printSequent(readIn(files, library).sequent)).toBe('near: p, far: t ⊢ ⊥');
  });

  test.each([
    ['a missing file', { 'main.p': "\ninclude('a.ax')." }, 'main.p', 9, /Cannot find a\.ax/],
    ['a folder', { 'main.p': "\ninclude('x').", 'x/a.ax': '' }, 'main.p', 9, /Cannot read/],
    ['a missing formula', { 'main.p': "\ninclude('a.ax', [d]).", 'a.ax': AXIOMS }, 'main.p', 18, /no formula called d/],
    ['a cycle', { 'main.p': "include('a.ax').", 'a.ax': "\r\ninclude('./main.p')." }, 'a.ax', 9, /includes itself/],
    [
      'a fault in an included file',
      { 'main.p': "include('a.ax').", 'a.ax': '\nfof(a, axiom, X).' },
      'a.ax',
      15,
      /is a term/,
    ],
  ])('locates %s', (_what, files, file, column, message) => {
    expect(thrownBy(() => readIn(files)).event).toMatchObject({
      file: expect.stringContaining(file),
      line: 2,
      column,
      message: expect.stringMatching(message),
    });
  });
});

test('any damaged problem is read, or refused at a place in it', () => {
  const sample = `% sample\nfof(a, axiom, ! [X, Y] : (p(X, "o") <=> ~ ? [Z] : ('q r'(Z, -1.5e3) & f(X) != 2/3)), file('f', [a:b])).
    /* c */ cnf(2, conjecture, p(X, Y) | ~ $true). include('a.ax', [a, 2]).`;
  const pieces = [
    ...'()[],.:!?~=&|\'"\\%$*-+/\n\0λ\u202e\ud800',
    '/*',
    '=>',
    'tff',
    'X',
    '0',
    '$distinct',
    '-->',
    '('.repeat(50),
  ];
  const counts = { read: 0, refused: 0 };
  forSeeds(1500, (random) => {
    let text = sample;
    for (let edits = 1 + random.below(3); edits > 0; edits--) {
      const at = random.below(text.length);
      const junk = random.chance(0.2) ? String.fromCharCode(random.below(256)) : random.pick([...pieces, '']);
      text = text.slice(0, at) + junk + text.slice(at + random.pick([0, 0, 1, 1, 5, 200]));
    }
    const error = thrownBy(() => sequent(shown(text)));
    counts[error ? 'refused' : 'read']++;
    if (!error) return;
    expect(error).toBeInstanceOf(Problem);
    expect(error.at).toBeLessThanOrEqual(text.length);
    // The fault must be the reader's: what it accepts, a script can hold.
    expect(thrownBy(() => read(text))).toBeDefined();
  });
  expect(Math.min(counts.read, counts.refused)).toBeGreaterThan(50);
});
