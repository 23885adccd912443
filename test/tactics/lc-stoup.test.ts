// Statements of LC with a formula in the stoup.
import { expect, test } from '@jest/globals';
import { Theorem } from '../../src/kernel/theorem.js';
import { exportScript } from '../../src/session/exporting/export.js';
import { hostFor } from '../../src/session/host.js';
import { answer, errorOf, proof, run } from '../support/script.js';

const SWAP = proof('in LC : h: A \\/ B |- k: C ; B \\/ A', 'and h as x y', 'right; axiom x', 'left; axiom y');
const DETOUR = proof('in LC : x: A |- ; A /\\ A', 'pcut A as y', 'axiom x', 'split; axiom y');

test.each([SWAP, DETOUR, proof('in LC : |- ; True', 'trivial'), proof('in LC : h: A /\\ B |- ; B /\\ A', 'tauto')])(
  'the script of a proof proves the same statement, and every command and export takes it:\n%s',
  (script) => {
    const { statement } = run(script).theorems[0];
    expect(statement).toContain(' ; ');
    expect(run(answer(`${script}script t`)).theorems[0].statement).toBe(statement);
    const commands = ['show t', 'extract t', 'eval t', 'cuts t', 'normalize t as n', 'dual t as d', 'negative t as m'];
    const whole = [script, ...commands, 'translate t to NK as k', 'translate t to LK as l'].join('\n');
    expect(run(whole).theorems.map((each) => each.statement.includes(';'))).toEqual([
      true,
      true,
      false,
      false,
      false,
      false,
    ]);
    for (const format of ['latex', 'html', 'text', 'coq'] as const)
      expect(exportScript(whole, hostFor(), { format }).events.filter(({ event }) => event === 'error')).toEqual([]);
  },
);

test('its program is a value, and as a lemma it is an ordinary sequent', () => {
  expect(answer(`${DETOUR}normalize t as n\nextract n`)).toBe('(x, x)');
  for (const system of ['NK', 'LK', 'LC'])
    run(`${DETOUR}theorem u in ${system} : y: B |- B /\\ B\napply t\ntauto\nqed`);
});

test('a statement may end in `;`, as a goal with an empty stoup does', () => {
  expect(run(proof('in LC : x: A |- g: A ;', 'focus g', 'axiom x')).theorems[0].statement).toBe('x: A ⊢ g: A');
});

test('the kernel refuses a proof that has the formula in the body instead', () => {
  const { sequent, proof: term } = run(proof('in LC : x: B |- A, k: B', 'focus k', 'axiom x')).theorem('t');
  expect(() => Theorem.prove({ name: 't', system: 'LC', sequent: { ...sequent, hasStoup: true } }, term)).toThrow();
  expect(errorOf(proof('in LC : x: B |- k: B ; A', 'focus k')).message).toContain('stoup');
});

test.each([
  ['in LK : x: A |- ; A', 'Only LC has a stoup'],
  ['in LC : |- ; A \\/ ~A', 'is negative'],
])('%s is refused', (statement, message) => expect(errorOf(proof(statement)).message).toContain(message));
