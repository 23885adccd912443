import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { namesOfShippedSheets, shippedSheets } from '../../src/session/sheets/shipped.js';
import { answer, errorOf, run } from '../support/script.js';

/** Takes each hint until the proof ends. The kernel and the rules then have the last word. */
function followHints(statement: string) {
  let script = statement;
  for (let steps = 0; steps < 60; steps++) {
    const hint = run(`${script}\nhint\ncancel`).results.find(({ command }) => command === 'hint').text;
    const step = /^Try `(.*)`\.$/.exec(hint)?.[1];
    if (!step) return hint;
    script += `\n${step}`;
    if (step === 'qed') return run(script).theorems.at(-1).status;
  }
  return `no end: ${script}`;
}

const hintAfter = (script: string) => run(`${script}\nhint\nadmit`).results[0];

const SHIPPED = namesOfShippedSheets().flatMap((name) => {
  const text = readFileSync(join(shippedSheets(), `${name}.proof`), 'utf8');
  const setting = text.match(/^(system|define) .*\n/gm)?.join('') ?? '';
  return [...text.matchAll(/^exercise (\S+).*/gm)].map(([line, exercise]) => [name, exercise, setting + line]);
});

// `middle_again` asks for a contraction, which hints do not try.
test.each(SHIPPED.filter(([, name]) => name !== 'middle_again'))(
  'the hints solve %s: %s',
  (_sheet, _name, statement) => {
    expect(followHints(statement)).toBe('proved');
  },
);

test.each([
  'theorem t : ~(A /\\ B) -> ~A \\/ ~B',
  'theorem t : (A -> B) \\/ (B -> A)',
  'theorem t : (A -> B \\/ C) -> A -> ~B -> C',
  'theorem t : ((A -> A) -> B /\\ C) -> C',
  'theorem t : x = y -> P(y) -> P(x)',
  'import nat\ntheorem t : forall n : Nat. 0 + n = n',
  'theorem t : A -> A /\\ A\nintro x; split\n{',
  'theorem t in LC : |- g: (A -> B) \\/ (B -> A)',
  'theorem t in SND : A /\\ B -> B /\\ A',
  'assume mortal : forall x. Man(x) -> Mortal(x)\ntheorem t : Man(s) -> Mortal(s)',
])('the hints prove %s', (statement) => expect(followHints(statement)).toBe('proved'));

test('a wrong turn is called one', () => {
  expect(hintAfter('theorem t : A -> B \\/ A\nintro x\nleft')).toMatchObject({
    text: expect.stringMatching(/does not follow.*`undo`/),
    notes: expect.arrayContaining([expect.stringMatching(/B/)]),
  });
  expect(hintAfter('exercise t (intuitionistic) : A \\/ ~A').text).toContain('no intuitionistic proof');
});

test('a hint keeps the rules, and changes nothing', () => {
  expect(hintAfter('exercise t (without exact) : x: A |- A').text).not.toContain('exact');
  expect(answer('theorem t : A -> A\nhint\nhint\nintro x\nexact x\nqed')).toBe('Try `intro`.');
  expect(errorOf('hint').message).toContain('needs an open proof');
});
