import { describe, test } from '@jest/globals';
import { KEY, lacks, SIZES, Terminal } from '../support/terminal.js';

const { left, right, down, tab, end, home, escape } = KEY;

/** A row with this text, and carets under just that part of it. */
const marks = (before, redex) =>
  Object.assign(
    (screen) => {
      const rows = screen.split('\n');
      const carets = `${' '.repeat(before.length + 1)}${'^'.repeat(redex.replaceAll('\u0303', '').length)}`;
      return rows.some(
        (row, at) => row.startsWith(` ${before}${redex}`) && `${rows[at + 1]} `.startsWith(`${carets} `),
      );
    },
    { toString: () => `${redex} marked` },
  );

describe.each(SIZES)('at $columns×$rows', (size) => {
  test('a term is stepped forward and back, by any strategy, and so is a machine', async () => {
    const terminal = new Terminal(size).enter('step (mu d. [a] x) ((\\z. z) (mu d. [b] y))');
    await terminal.sees('by cbn', marks('', '(μd. [a] x) ((λz. z) (μd. [b] y))'), /▸ 1 mu /);
    await terminal.press(down).sees(marks('(μd. [a] x) (', '(λz. z) (μd. [b] y)'), /▸ 2 beta/);
    await terminal.press(right).sees('Step 1 (after beta)', '(μd. [a] x) (μd. [b] y)');
    await terminal.press(end).sees(/^ μd\. \[a\] x$/m, 'normal form');
    await terminal.enter('bakc').sees('Did you mean `back`?', 'normal form');
    await terminal.press(left).sees('Step 1', lacks('normal form'));
    await terminal.press(home, tab, end).sees('reduction by cbv', /^ μd\. \[b\] y$/m, 'normal form');

    await terminal.enter('step (\\x. x x) (\\x. x x)', 'end').sees('Paused after 10000 steps');
    await terminal.enter('step (\\x. x) u on kam').sees('run on kam', /next: push/);
    await terminal.press(right).sees(/stack +u/, /next: pop/);
    await terminal.press(end).sees(/read back +u/, 'weak head normal form');
    await terminal
      .enter('step "(λ 1) ((λ 1) u)" by sigma')
      .sees(marks('', '(λ 1) ((λ 1) u)'), /2 beta +gives 1\[u · id\]/);
    await terminal.press(down).sees(marks('(λ 1) (', '(λ 1) u'));
    await terminal.press(right).sees('(λ 1) 1[u · id]');
    await terminal.press(escape).sees('Welcome');
  });

  test('either cut of a proof is reduced, and either side of a critical pair', async () => {
    const terminal = new Terminal(size).enter('theorem t in LK : x: A, y: A |- g: A');
    terminal.enter('cut B as b z', 'axiom x g', 'cut C as c w', 'axiom y g', 'axiom x g', 'qed', 'step t');
    await terminal.sees('2 cuts, checked by the kernel', 'critical pair');
    await terminal.sees(/1 weakening +on B/, /▸ 2 weakening +on C/, /cut ◂ this cut\n.* A, A, B ⊢ A$/m);
    await terminal.press(right).sees('1 cut,', 'after weakening', /next: weakening +on B/);
    await terminal.enter('back', 'terms').sees('in steps of its term', /cut ◂ this cut\n.* A, A ⊢ A$/m);
    await terminal.press(down, down, down).sees(/▸ 4 mu +gives ⟨y \| g⟩/, /cut ◂ this cut\n.* A, A, B ⊢ A$/m);
    await terminal.press(right).sees('1 cut,', marks('', '⟨μb. ⟨x | g⟩ | μ̃z. ⟨y | g⟩⟩'));
    await terminal.enter('1').sees(/^ ⟨y \| g⟩/m, 'No cut is left');
    await terminal.enter('back', '2').sees(/^ ⟨x \| g⟩/m, 'No cut is left');

    terminal.enter('theorem n : x: A |- A', 'have h : A', 'exact x', 'exact h', 'qed');
    await terminal.enter('step n').sees(marks('', 'let h = x in h'), 'this cut');
    terminal.enter(
      'theorem c in LC : x: A, y: A |- g: A',
      'ncut ~B as n p',
      'focus g',
      'axiom x',
      'focus g',
      'axiom y',
    );
    await terminal.enter('qed', 'step c').sees('cuts of c in LC', 'this cut', lacks('critical pair'));
    await terminal.press(end).sees(/^ ⟨y \| g⟩/m, 'No cut is left');
  });
});
