// The editing rules, without a terminal.
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { documentOf, textOf } from '../../src/session/document/document.js';
import { withoutStaleSteps } from '../../src/session/document/editing.js';
import { theoryPath } from '../../src/session/files/writing.js';
import { restore } from '../../src/workbench/commands/files.js';
import { replayToOpenGoal } from '../../src/workbench/commands/movement.js';
import { enterLine } from '../../src/workbench/input.js';
import { Workbench } from '../../src/workbench/workbench.js';
import { check } from '../support/script.js';

/** Loads a text, enters the lines, and gives the text that `save` would write. */
function edited(text, ...lines) {
  const bench = new Workbench({ limits: DEFAULT_LIMITS, ascii: false, poll() {}, showProgress() {} });
  restore(bench, { text, cursor: 0, file: undefined });
  replayToOpenGoal(bench);
  for (const line of lines) enterLine(bench, line);
  return textOf(withoutStaleSteps(bench.now.document, bench.host).document);
}

const K = 'theorem k : A -> B -> A\n  intro x # keep\n  intro y\n  exact x\nqed\n';
const I = '\n# Next.\ntheorem i : A -> A\n  exact \\x. x\nqed\n';

test('a document gives back its text exactly', () => {
  const parts = [
    'theorem t :',
    ' A ->',
    'intro x',
    'qed',
    '(',
    ')',
    '# c',
    '\n',
    '\n',
    '\r\n',
    '\r',
    ' ',
    '\t',
    'e\u0301',
    'µ',
  ];
  const texts = fc.array(fc.constantFrom(...parts), { maxLength: 30 }).map((chosen) => chosen.join(''));
  fc.assert(
    fc.property(texts, (text) => textOf(documentOf(text)) === text),
    { seed: 1, numRuns: 500 },
  );
});

describe('editing a loaded script', () => {
  test.each([
    ['typing what comes next only moves on', K + I, ['goto k', 'intro  x', 'intro y'], K + I],
    ['a corrected line takes the place of the broken one', K.replace('intro x', 'intor x') + I, ['intro x'], K + I],
    ['a missing step goes in above the one that needed it', K.replace('  intro y\n', '') + I, ['intro y'], K + I],
    ['a proof with no end is finished in place', K.replace('  exact x\nqed\n', '') + I, ['exact x', 'qed'], K + I],
    ['a `qed` that came too soon is used', K.replace('  exact x\n', '') + I, ['exact x', 'qed'], K + I],
    [
      'ending a proof drops its old steps',
      K + I,
      ['goto 2', 'exact \\y. x', 'qed'],
      K.replace('intro y\n  exact x', 'exact \\y. x') + I,
    ],
    [
      'old steps that no longer run become comments',
      K + I,
      ['goto 2', 'exfalso'],
      K.replace('intro y\n  exact x\nqed\n', 'exfalso\n  # intro y\n  # exact x\n') + I,
    ],
    ['`undo` deletes from an unfinished proof', 'theorem t : A -> A\n  intro x\n', ['undo'], 'theorem t : A -> A\n'],
    ['`undo` only steps back over finished work', K + I, ['undo 6'], K + I],
    ['`drop` keeps the comments above a line', `${K}# Why.\neval u\n`, ['back', 'drop'], `${K}# Why.\n`],
    [
      'line endings are kept',
      'theorem t : True\r\n# soon',
      ['trivial', 'qed'],
      'theorem t : True\r\n# soon\r\n  trivial\r\nqed\r\n',
    ],
    ['a query is saved only if it is kept', K, ['show k', 'extract k', 'keep'], `${K}\nextract k\n`],
    ['a cancelled proof leaves nothing', K, ['theorem t : A -> B', 'intro', 'cancel'], K],
    [
      'a line can go on with the one above it',
      '',
      ['term t := u', 'theorem t2 : A', '-> A'],
      'term t := u\n\ntheorem t2 : A\n-> A\n',
    ],
    [
      'but if it fails, that one stays',
      '',
      ['theorem t : A -> A', 'intro x', '- exact x'],
      'theorem t : A -> A\n  intro x\n',
    ],
    ['a name cannot be declared twice', K, ['term k := u'], K],
  ])('%s', (_, text, lines, result) => expect(edited(text, ...lines)).toBe(result));

  test('whatever is typed, the saved script has no error but that a proof is unfinished', () => {
    const lines = [
      'intro',
      'intro y',
      'exact x',
      'assumption',
      'exfalso',
      'qed',
      'undo',
      'redo',
      'back',
      'next',
      'nonsense',
      '# note',
    ];
    const property = fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 12 }), (typed) => {
      const { errors, theorems } = check(edited(K + I, 'goto 2', ...typed));
      expect(errors.filter(({ message }) => !message.includes('is not finished'))).toEqual([]);
      expect(theorems.map(({ name }) => name)).toEqual(['k', 'i']);
    });
    fc.assert(property, { seed: 2, numRuns: 300 });
  });
});

test('`save` takes only names inside theories/', () => {
  for (const name of ['a', 'a.proof', 'theories/a.proof']) expect(theoryPath(name)).toBe('theories/a.proof');
  for (const name of ['../a', '/a', 'b/../../a', '..', '.a', 'b\\a', 'C:a', 'a/', 'a\x1b'])
    expect(() => theoryPath(name)).toThrow('is not a name');
});
