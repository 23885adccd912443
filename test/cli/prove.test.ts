import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith, mutilde } from '../support/command.js';
import { run } from '../support/script.js';

const DRINKER = "fof(g, conjecture, ? [X] : ('drinks\u001b!'(X) => ! [Y] : 'drinks\u001b!'(Y))).";

function prove(problem: string | Uint8Array, args: string[] = [], env = {}) {
  const cwd = folderWith({ 'ABC001+1.p': problem });
  const outcome = mutilde(['prove', 'ABC001+1.p', ...args], { cwd, env: { ...process.env, ...env } });
  return { ...outcome, firstLine: outcome.stdout.split('\n')[0], written: join(cwd, 'out.proof') };
}

test.each([
  ['Theorem', 0, DRINKER],
  ['Unsatisfiable', 0, 'cnf(a, axiom, p(X)). cnf(b, negated_conjecture, ~ p(a)).'],
  ['CounterSatisfiable', 1, 'fof(a, axiom, p(a)). fof(b, conjecture, ! [X] : p(X)).'],
  ['Satisfiable', 1, 'cnf(a, axiom, f(X) != X).'],
])('reports %s, and writes a script only for a proof', (expected, exit, problem) => {
  const { firstLine, status, stdout, written } = prove(problem, ['-o', 'out.proof']);
  expect([firstLine, status]).toEqual([`% SZS status ${expected} for ABC001+1`, exit]);
  expect(stdout).toMatch(/^(%.*\n)+$/);
  expect(existsSync(written)).toBe(exit === 0);
});

test.each(['NK', 'LK', 'LC'])('the script in %s replays without search', (system) => {
  const script = readFileSync(prove(DRINKER, ['--system', system, '-o', 'out.proof']).written, 'utf8');
  expect(script).not.toMatch(/\bt?auto\b/);
  expect(script).toContain("# drinks stands for 'drinks<U+001B>!'");
  expect(run(script).theorems).toMatchObject([{ name: 'ABC001_1', system, status: 'proved' }]);
});

test('in SND, a classical theorem may have a Kripke countermodel', () => {
  expect(prove(DRINKER, ['--system', 'SND']).stdout).toMatch(/CounterSatisfiable[^]*Kripke/);
});

test('reports Timeout', () => {
  const endless =
    'cnf(a, axiom, l(X, s(X))). cnf(b, axiom, ~ l(X, X)). cnf(c, axiom, ~ l(X, Y) | ~ l(Y, Z) | l(X, Z)).';
  expect(prove(endless, ['--timeout', '0.3']).firstLine).toBe('% SZS status Timeout for ABC001+1');
});

test('finds includes under $TPTP', () => {
  const TPTP = folderWith({ 'Axioms/a.ax': 'fof(a, axiom, p).' });
  expect(prove("include('Axioms/a.ax'). fof(g, conjecture, p).", [], { TPTP }).firstLine).toMatch(/Theorem/);
});

test.each([
  ['another dialect', '\ntff(a, axiom, p).', [], /ABC001\+1\.p:2:1: This entry is in TFF[^]*Only FOF and CNF/],
  ['a binary file', new Uint8Array([1, 0, 2, 200]), [], /:1:1: The character U\+0001/],
  [
    'nesting beyond the limit',
    `fof(a, axiom, ${'('.repeat(200)}p${')'.repeat(200)}).`,
    ['--max-nesting', '100'],
    /:1:.*nesting limit/,
  ],
  ['overwriting the problem', DRINKER, ['-o', './ABC001+1.p'], /would overwrite/],
])('refuses %s', (_what, problem, args, message) => {
  expect(prove(problem, args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('reads deep nesting', () => {
  const deep = `fof(a, conjecture, ${'~ ('.repeat(4000)}p | ~ p${')'.repeat(4000)}).`;
  expect(prove(deep).firstLine).toMatch(/Theorem/);
});
