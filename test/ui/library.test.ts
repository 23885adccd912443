import { describe, expect, test } from '@jest/globals';
import { closenessOf } from '../../src/workbench/commands/shapes.js';
import { LESSONS } from '../../src/workbench/tutorial/lessons.js';
import { folderWith } from '../support/command.js';
import { formula } from '../support/script.js';
import { KEY, lacks, SIZES, Terminal } from '../support/terminal.js';

const OWN =
  '# My own theory. It is short.\ntheorem keep_left : Foo /\\ (Bar - Foo) -> Foo\n  intro h\n  destruct h as x y\n  exact x\nqed\n';

describe.each(SIZES)('at $columns×$rows', (size) => {
  test('the tutorial is played to its end, and each lesson fits on the screen', async () => {
    const terminal = new Terminal({ ...size, args: ['tutorial'] });
    for (const [at, { title, text, solution }] of LESSONS.entries()) {
      const lastWord = text.split(' ').at(-1);
      await terminal.sees(`Lesson ${at + 1} of ${LESSONS.length} (${title})`, lastWord, lacks('Lesson done'));
      await terminal.enter(...solution).sees('Lesson done', lacks('✗'));
      terminal.press(KEY.enter);
    }
    await terminal.sees('The tutorial is complete');
    expect(await terminal.enter('quit').exited).toBe(0);
  });

  test("the tutorial takes the learner's own proof, but not a short cut", async () => {
    const terminal = new Terminal(size).enter('tutorial');
    await terminal.enter('next').sees('not done yet');
    await terminal.enter('intro x', 'hint').sees('Try `intro y`');
    await terminal.enter('admit').sees('The proof ends with `admit`', lacks('Lesson done'));
    await terminal.enter('undo', 'tauto').sees('to be proved by hand', lacks('Lesson done'));
    terminal.enter('lesson', 'cancel', 'theorem constant : True', 'trivial', 'qed');
    await terminal.sees('but the sheet asks for', lacks('Lesson done'));
    await terminal.enter('lesson', 'exact \\a b. a', 'qed').sees('Lesson done');
    await terminal.enter('next', 'skip').sees('Lesson 3');
  });

  test('the browser lists the theories, finds theorems by shape, and opens them', async () => {
    const terminal = new Terminal({ ...size, folder: folderWith({ 'theories/own.proof': OWN }) });
    await terminal.enter('browse').sees(/▸ own +My own theory\. +\(in/, /classical +The classical laws/);
    await terminal.press(KEY.enter, KEY.down).sees('▸ keep_left  Foo ∧ (Bar − Foo) → Foo');
    await terminal.press(KEY.escape).sees('Theories');
    await terminal
      .enter('find ((P -> Q) -> P) -> P')
      .sees(/peirce +\(\(A → B\) → A\) → A +\(NK, peirce\)/, lacks('keep_left'));
    await terminal.enter('find X /\\ (_ - X) -> X').sees('▸ keep_left');
    await terminal.press(KEY.enter).sees('⊢ Foo ∧ (Bar − Foo) → Foo', /3 ▸ +intro h/);
  });
});

test.each([
  ['~~A -> A', '~~P -> P', 'the same'],
  ['~A', 'P -> False', 'the same'],
  ['A -> B', 'P -> P', 'an instance'],
  ['A -> A', 'P -> Q', undefined],
  ['A \\/ ~A', 'Q -> P \\/ ~P', 'in its conclusion'],
  ['A \\/ ~A', 'P \\/ ~P -> Q', 'in a part'],
  ['A \\/ ~A', 'P \\/ ~Q', undefined],
  ['exists x. P(x) -> A', 'exists y. D(y) -> forall z. D(z)', 'an instance'],
  ['forall x. P(x)', 'exists x. P(x)', undefined],
  ['a + b = b + a', 'forall m n. m + n = n + m', 'in its conclusion'],
  ['a + b = b + a', 'forall m n. m + n = m + n', undefined],
  ['0 + a = a', 'forall n. n + 0 = n', undefined],
  ['a <= s(a)', 'forall n. n <= s(n)', 'in its conclusion'],
  ['a <= a', 'forall n. n < n', undefined],
])('the shape %s and the statement %s', (shape, statement, closeness) => {
  expect(closenessOf(formula(shape), formula(statement))).toBe(closeness);
});
