import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { KEY, lacks, SIZES, Terminal } from '../support/terminal.js';

const { ctrl, alt, left, right, up, down, tab, home, end, backspace } = KEY;

describe.each(SIZES)('at $columns×$rows', (size) => {
  test('the line editor has the keys of readline, symbols, and a history that outlives the run', async () => {
    const terminal = new Terminal(size);
    await terminal.seesInput('› ‸');
    const edits = [
      [['one two three'], 'one two three‸'],
      [[left, left, backspace], 'one two th‸ee'],
      [[KEY.delete], 'one two th‸e'],
      [[ctrl('a'), right, '!'], 'o!‸ne two the'],
      [[end, alt('b'), alt('b')], 'o!ne ‸two the'],
      [[ctrl('k'), home, ctrl('y')], 'two the‸o!ne'],
      [[ctrl('w')], 'two ‸o!ne'],
      [[ctrl('t')], 'twoo ‸!ne'],
      [[alt('f'), alt('\x7f')], 'twoo !‸'],
      [[ctrl('u'), 'A \\to B \\and\\not C'], 'A → B ∧¬ C‸'],
      [[ctrl('c'), '\\x. \\top. \\f x. A /\\not \\/ \\mu a'], '\\x. \\top. \\f x. A /\\not \\/ μ a‸'],
      [[ctrl('u'), 'x\\mutilde y', left, left, left, '.'], 'x.‸μ̃ y'],
      [[KEY.delete], 'x.‸ y'],
    ];
    for (const [keys, line] of edits) await terminal.press(...keys).seesInput(`› ${line}`);

    await terminal.press(ctrl('c')).enter('eval first', 'eval (\\lambda x. x) second', 'help qed').sees('Ends a proof');
    await terminal.press('own', up, up).seesInput('› eval (λ x. x) second‸');
    await terminal.press(down, down).seesInput('› own‸');
    expect(await terminal.press(ctrl('u'), ctrl('d')).exited).toBe(0);

    const again = new Terminal({ ...size, folder: terminal.folder });
    await again.press(up).seesInput('› help qed‸');
    await again.press(ctrl('u'), ctrl('r'), 'eval').seesInput('search "eval" › eval (λ x. x) second‸');
    await again.press(ctrl('r'), KEY.enter).sees(/^ +first$/m);
  });

  test('Tab completes commands, files, theorems, labels and symbols', async () => {
    const terminal = new Terminal({ ...size, folder: folderWith({ 'theories/my notes.proof': 'term mine := u\n' }) });
    const completions = [
      ['tut', 'tutorial ‸'],
      ['load my', 'load my notes ‸'],
      ['eval x by ong', 'eval x by ong-stewart ‸'],
      ['A \\vda\t', 'A ⊢‸'],
    ];
    for (const [typed, line] of completions) await terminal.press(ctrl('u'), typed, tab).seesInput(`› ${line}`);
    await terminal.press(ctrl('u'), 're', tab).sees(/4 choices +recover . redo . reducts . reload/);
    terminal.press(ctrl('u'), 'imp', tab, 'pei', tab, KEY.enter).enter('theorem t : evidence: A |- A');
    await terminal.press('app', tab, 'pei', tab).seesInput('› apply peirce ‸');
    await terminal.press(ctrl('u'), 'exact ev', tab, KEY.enter).sees('No goals are left');
  });

  test('several lines can be pasted, with or without brackets', async () => {
    const script = '# Kept.\ntheorem one :\n    A\n    -> A\n\tintro x\t# Kept too.\n\texact x\nqed\n';
    const terminal = new Terminal(size);
    await terminal.paste(script).sees('proved one');
    await terminal.press(script.replace('one', 'two').replaceAll('\n', '\r\n')).sees('proved two');
    await terminal.paste('theorem three : A\n  exact y\nqed\n').sees('1 sentence after it did not run');
    await terminal.paste('can').seesInput('› can‸');
    await terminal.enter('cel', 'save both').sees('Saved');
    expect(terminal.read('theories/both.proof')).toBe(`${script}\n${script.replace('one', 'two')}`);
  });

  test('an unfinished sentence waits for its end, but never swallows a command', async () => {
    const terminal = new Terminal(size);
    await terminal.enter('eval (\\x.').sees(/not finished.*\n › eval \(\\x\.\n/);
    await terminal.enter('x) answer').sees(/^ +answer$/m, lacks('not finished'));
    await terminal.enter('theorem t : (A ->').sees('not finished');
    await terminal.press(KEY.escape).seesInput('› ‸');
    expect(await terminal.enter('theorem t : (A ->', 'quit').exited).toBe(0);
    expect(terminal.output.includes('✗')).toBe(true);
  });
});
