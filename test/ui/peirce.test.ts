import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { mutilde, ROOT } from '../support/command.js';
import { PEIRCE, SIZES, Terminal } from '../support/terminal.js';

const SAVED = `theorem peirce : ((A -> B) -> A) -> A
  intro f
  catch a
  apply f
  intro x
  throw a
  exact x
qed
`;

describe.each(SIZES)('at $columns×$rows', (size) => {
  test("Peirce's law is proved and saved, and a second process replays it and runs its program", async () => {
    const terminal = new Terminal(size);
    await terminal.sees('Welcome', PEIRCE[0], 'tutorial');
    await terminal.enter(PEIRCE[0]).sees('⊢ ((A → B) → A) → A', /Try +intro/);
    await terminal.enter('intro f').sees('+ f : (A → B) → A', '+ ⊢ A', 'λf. ?1');
    await terminal.enter('exact f').sees('f proves (A → B) → A, but the goal is A.', 'λf. ?1');
    await terminal.enter('catch a').sees('+ or a : A', /^ {3}f : /m, /Try .*apply f/);
    await terminal.enter('exfalso').sees('+ ⊢ ⊥');
    await terminal.enter('undo', 'undo').sees(/Program ─+\n.*λf\. \?1/);
    await terminal
      .enter('redo', 'apply f', 'intro x')
      .sees('+ x : A', '+ ⊢ B', 'λf. μa. [a] f (λx. ?1)', /\.{5} \?1/, '─ →E');
    await terminal.enter('throw a', 'exact x').sees('No goals are left', /Try +qed/);
    await terminal.enter('qed').sees('✓ proved peirce', 'unsaved');
    await terminal.enter('save peirce').sees('Saved theories/peirce.proof');
    expect(await terminal.enter('quit').exited).toBe(0);
    expect(terminal.isRestored).toBe(true);
    expect(terminal.read('theories/peirce.proof')).toBe(SAVED);

    const cwd = terminal.folder;
    expect(mutilde(['check', 'theories'], { cwd })).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('proved peirce'),
    });
    expect(mutilde(['eval', 'peirce (\\k. k u v)', '--import', 'theories/peirce.proof'], { cwd }).stdout).toBe('u\n');
  });
});

test('a whole session typed in one chunk before the first frame is not lost', async () => {
  const terminal = new Terminal().enter(...PEIRCE, 'eval peirce (\\k. k answer v)', 'save peirce', 'quit');
  expect(await terminal.exited).toBe(0);
  expect(terminal.read('theories/peirce.proof')).toBe(SAVED);
  expect(terminal.output).toMatch(/^ +answer/m);
});

test('the screens in the docs are the real one', async () => {
  const pages = ['README.md', 'docs/interface.md'].filter((page) => existsSync(join(ROOT, page)));
  const screens = pages.flatMap((page) => [
    ...readFileSync(join(ROOT, page), 'utf8').matchAll(/```screen\n([^]*?)\n```/g),
  ]);
  const screen = await new Terminal().enter(...PEIRCE.slice(0, 4)).sees('+ ⊢ A → B', '› apply f\n Try');
  expect(screens.length).toBeGreaterThan(0);
  for (const [, shown] of screens) expect(shown).toBe(screen);
});
