// The styles of the derivation pane, the full screen, and what stays in sight.
import { expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { KEY, lacks, Terminal } from '../support/terminal.js';

const [SHIFT_LEFT, SHIFT_RIGHT] = ['\x1b[1;2D', '\x1b[1;2C'];
const DISTRIBUTIVITY = [
  'theorem dist : A /\\ (B \\/ C) -> (A /\\ B) \\/ (A /\\ C)',
  ...['intro h', 'destruct h as a bc', 'destruct bc as b c'],
  ...['left', 'split', 'exact a', 'exact b', 'right', 'split', 'exact a', 'exact c'],
  'qed',
];

test('the three panes agree after `by_contra`, in each style', async () => {
  const terminal = new Terminal({ rows: 30 }).enter('theorem t : ~~A -> A', 'intro n', 'by_contra k');
  await terminal.sees('k : ¬A', /¬¬A, ¬A ⊢ ⊥\n.*RAA/, 'λn. μk. [tp] ?1');
  await terminal.press(KEY.ctrl('t')).sees('Fitch', /¬A +assumption \(k\)/, /⊥ +\?1/, /A +RAA 2-3/);
  await terminal.enter('view prawitz').sees('Prawitz', '[¬A]²', 'RAA ²');
  await terminal.enter('exact n k', 'qed', 'view fitch').sees(/⊥ +¬E 1, 2/, lacks('(k)'));
  await terminal.enter('view fich').sees('Did you mean `fitch`?');
});

test('a tree that is too wide is drawn in parts, and whole on the full screen', async () => {
  const terminal = new Terminal({ columns: 160, rows: 50 }).enter(...DISTRIBUTIVITY);
  await terminal.sees('proved dist', 'in parts', 'where (1) is');
  await terminal.press(KEY.ctrl('f')).sees(/A ⊢ A +B ⊢ B +A ⊢ A +C ⊢ C/, lacks('Script'), lacks('Program'));
  await terminal.press(KEY.ctrl('o')).sees('─ Program', lacks('Derivation'));
  await terminal.press(KEY.escape).sees('Script', 'Program', 'in parts');
});

test('the full screen scrolls sideways, and stays while a file is stepped through', async () => {
  const folder = folderWith({ 'dist.proof': DISTRIBUTIVITY.join('\n') });
  const terminal = new Terminal({ folder, args: ['dist.proof'] });
  await terminal.sees('dist in NK');
  await terminal.enter('zoom').sees(/◂ \d+ ▸ \d+/);
  await terminal.press(SHIFT_LEFT.repeat(3)).sees(/\n A ∧ \(B ∨ C\) ⊢ A ∧ \(B ∨ C\)/, lacks('◂'), lacks('C ⊢ C  '));
  await terminal.press(SHIFT_RIGHT.repeat(3)).sees('∨I2', lacks('▸'));
  const screen = await terminal.press(KEY.left, KEY.left).sees('?1');
  expect(screen).not.toMatch(/Goal|Program/);
  await terminal.enter('exact a').sees('✗ a proves A, but the goal is C', 'Derivation', lacks('Program'));
  await terminal.enter('zoom off').sees('Goal', 'Program');
});

test('an error leaves the screen when the script moves back from it', async () => {
  const folder = folderWith({ 'bad.proof': 'theorem t : A -> A\n  intro x\n  exact y\nqed\n' });
  const terminal = new Terminal({ folder, args: ['bad.proof'] });
  await terminal.sees('The script stops at line 3');
  await terminal.press(KEY.left).sees('⊢ A → A', lacks('✗'), lacks('The script stops'));
  await terminal.press(KEY.right, KEY.right).sees('The script stops at line 3');
});

test('"Try" counts the tactics that it has no room for, and Tab lists them', async () => {
  const long = (name: string) => `${name}_with_a_very_long_label`;
  const hypotheses = ['A /\\ B', 'A \\/ B', 'exists x. P(x)', 'B -> C', 'A -> C', '~A'].map(
    (formula, at) => `${long(`h${at}`)}: ${formula}`,
  );
  const terminal = new Terminal().enter(`theorem t : ${hypotheses.join(', ')} |- C`);
  await terminal.sees(/• \d+ more \(Tab\)\n/);
  await terminal.press(KEY.tab).sees(/\d+ choices/, 'exfalso');
});

test('the goals pane says when a block is done, and what `sorry` has left', async () => {
  const terminal = new Terminal().enter('theorem t : x: A |- A /\\ B', 'split', '{', 'exact x');
  await terminal.sees('This block has no goal left. `}` ends it, and leaves 1 goal.');
  await terminal.enter('}', 'sorry').sees('`qed` admits the theorem', /goal 1 +⊢ B +sorry/, lacks('✓'));
});
