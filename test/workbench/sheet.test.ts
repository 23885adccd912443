// A sheet in the interface, without a terminal.
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { Engine } from '../../src/workbench/engine.js';
import { plainText } from '../../src/workbench/text.js';
import { folderWith } from '../support/command.js';

const SHEET = `exercise one : A -> A
  exact \\x. x
qed

# Do it
# constructively.
exercise two (2 points, intuitionistic) : ~~~B -> ~B
  intro h
admit

exercise three : C -> C
admit
`;

function opened(text = SHEET) {
  const engine = new Engine({ limits: DEFAULT_LIMITS, ascii: false, poll() {}, showProgress() {} });
  const session = { shown: '', text, enter };
  function serve(request) {
    const { scene, messages, snapshot } = engine.serve(request, { drawing: 78, message: 78 });
    const pane = scene.panes.find(({ name }) => name === 'lesson');
    const lines = [...pane.lines, ...messages].map(plainText);
    session.shown = [`${pane.title} (${pane.note})`, ...lines, `Try ${scene.hints.join(', ')}`].join('\n');
    session.text = snapshot?.text ?? session.text;
  }
  function enter(...lines) {
    for (const line of lines) serve({ kind: 'line', text: line });
    return session.shown;
  }
  serve({ kind: 'open', file: join(folderWith({ 'sheet.proof': text }), 'sheet.proof') });
  return session;
}

const TWO = ['intro b', 'apply h', 'intro n', 'exact n b', 'qed'];

test('a sheet opens where the work has stopped, and moves on to its end', () => {
  const sheet = opened();
  expect(sheet.shown).toMatch(
    /^Exercise 2 of 3 \(2 points, intuitionistic\)\nDo it constructively.\n✓ \[2\] 3 +1 of 3/,
  );
  expect(sheet.enter(...TWO)).toMatch(/^Exercise 3 of 3[^]*3 of 4 points[^]*proved two/);
  expect(sheet.enter('undo')).toMatch(/^Exercise 2 of 3[^]*1 of 4 points/);
  expect(sheet.enter('qed', 'exact one', 'qed')).toContain('The sheet is done: 3 of 3 solved');
  expect(sheet.text).not.toContain('admit');
});

test('a forbidden step is neither offered nor taken', () => {
  const sheet = opened(SHEET.replace('~~~B -> ~B', 'B /\\ B -> B'));
  expect(sheet.shown).not.toContain('catch');
  expect(sheet.enter('by_contra')).toContain('is not allowed in two');
  expect(sheet.enter('tauto')).toContain('by hand');
  sheet.enter('goto 3', 'assume cheat : B', 'goto two');
  expect(sheet.enter('intro h', 'exact cheat')).toContain('the sheet does not assume it');
});

test('`skip` keeps the work, and the last exercise leads back', () => {
  const sheet = opened();
  expect(sheet.enter('intro b', 'skip')).toMatch(/^Exercise 3 of 3/);
  expect(sheet.enter('skip')).toContain('`goto two` goes back');
  expect(sheet.enter('goto one', 'skip')).toMatch(/^Exercise 2 of 3/);
  expect(sheet.text).toBe(SHEET.replace('intro h\n', 'intro h\n  intro b\n'));
  expect(sheet.enter('exercises')).toMatch(/✓ one +solved.*\n.*two +unfinished/);
});

test('a sheet needs no `admit`', () => {
  const sheet = opened('exercise a : A -> A\nexercise b : B -> B\n');
  expect(sheet.enter('skip')).toMatch(/^Exercise 2 of 2/);
  expect(sheet.enter('exact a', 'qed')).toContain('1 of 2 solved');
});

test('a lemma goes in above the exercise that it is begun in', () => {
  const sheet = opened();
  expect(sheet.enter('lemma l : D -> ~~D', 'exact \\d n. n d', 'qed')).toMatch(/^Exercise 2 of 3/);
  expect(sheet.enter('intro b', 'exact h (l b)', 'qed')).toContain('2 of 3 solved');
  expect(sheet.text).toMatch(/qed\n\nlemma l[^#]*qed\n\n# Do it/);
});

test('`data` and `function` may be typed over several lines', () => {
  const sheet = opened('exercise a : A -> A\nadmit\n');
  sheet.enter('skip', 'data Nat := 0', '| s(Nat)', 'function half(Nat) : Nat :=', 'half(0) = 0,', 'half(1) = 0,');
  expect(sheet.enter('half(s(s(n))) = s(half(n))', 'compute half(9)')).toMatch(/^ +4$/m);
});
