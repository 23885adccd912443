import { describe, expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { KEY, lacks, PEIRCE, SIZES, Terminal } from '../support/terminal.js';

const OMEGA = 'eval (\\x. x x) (\\x. x x) limit 1000000000000';
const atoms = (count) => Array.from({ length: count }, (_, at) => `Atom${at}`);

describe.each(SIZES)('at $columns×$rows', (size) => {
  test('each system has its hints and its help, and a false goal gets a countermodel', async () => {
    const terminal = new Terminal(size);
    await terminal.enter('theorem a : x: A |- A \\/ B').sees(/Try +left/, lacks('right'));
    await terminal.enter('right').sees('This goal is false', /A is true and B is false/, /Try +undo/);
    await terminal
      .enter('undo', 'help left')
      .sees(/⊢ A\n +─+ ∨I +builds inl \?\n +⊢ A ∨ B/, lacks('is false'), '⊢ A ∨ B');
    await terminal.enter('cancel', 'theorem a in LK : h: A /\\ B |- g: ~C').sees(/Try .*andL h/, /Try .*notR g/);
    await terminal
      .enter('cancel', 'theorem a in LC : |- g: A \\/ ~A', 'or g as p n')
      .sees(/Try .*focus p/, 'stoup is empty');
    await terminal.enter('cancel', 'theorem a in SND : A \\/ ~A').sees('This goal is false', 'Kripke');
    await terminal.enter('cancel', 'assume rain : Wet', 'theorem a : Wet /\\ Dry', 'split').sees('Goal 2 is false');
    await terminal.enter('udno').sees('Did you mean `undo`?');
  });

  test('a wide tree folds, then becomes an outline that scrolls, and the goal stays in sight', async () => {
    const terminal = new Terminal(size);
    const wide = Array(10).fill('A').join(' /\\ ');
    terminal.enter(`theorem a : x: A |- (${wide}) /\\ A`, 'split', 'repeat split; exact x');
    await terminal.sees('folded at ⋮', /─ ⋮ +\.+ \?1/);
    const many = atoms(60);
    terminal.enter('cancel', `theorem b : ${many.join(' -> ')} -> Atom0 /\\ Atom1`, 'intros', 'split');
    await terminal.sees('as an outline', '[?1]', '+ ⊢ Atom0', /Derivation.* ▲ \d+/);
    await terminal.press(...Array(20).fill(KEY.pageUp)).sees(/Derivation.*─ ▼ \d+/, lacks('[?1]'), '+ ⊢ Atom0');
    await terminal.enter('help commands').sees('theorem NAME [in SYSTEM]', '+ ⊢ Atom0');
    await terminal.press(...Array(30).fill(KEY.pageDown)).sees('tutorial [N]', '+ ⊢ Atom0');
    await terminal.press(KEY.ctrl('o'), ...Array(20).fill(KEY.pageUp)).sees('h : Atom0');
    await terminal.seesInput('› ‸');
  });

  test('long work shows progress, and Esc or Ctrl-C stops it with the proof and the typing intact', async () => {
    const terminal = new Terminal({ ...size, args: ['--timeout', '1000'] }).enter(...PEIRCE.slice(0, 3));
    await terminal
      .enter(OMEGA, 'apply f')
      .press('intro')
      .sees(/Working: \d+\.\d s, 1 line waiting/, '› intro');
    await terminal.press(KEY.escape).sees('+ ⊢ A → B', lacks('Working'));
    await terminal.enter(' x', OMEGA).sees('Working');
    await terminal.press(KEY.ctrl('c')).sees('Stopped', '+ x : A');
    await terminal.enter(...PEIRCE.slice(5)).sees('proved peirce');
  });

  test('with NO_COLOR and --ascii there is no style and no Unicode, and no meaning is lost', async () => {
    const terminal = new Terminal({ ...size, args: ['--ascii'], env: { NO_COLOR: '1' } });
    await terminal.enter(...PEIRCE.slice(0, 5)).sees('+ x : A', '+ |- B', '\\f. mu a. [a] f (\\x. ?1)');
    for (const topic of ['', 'throw', 'keys', 'symbols', 'syntax', 'LK', 'LC', 'commands'])
      terminal.enter(`help ${topic}`);
    await terminal.enter('exact f', 'browse', 'step (\\x. x) u', 'back').sees(/\(\\x\. x\) u\n \^{9}/);
    await terminal.press('A \\to ').seesInput('> A -> ‸');
    expect(terminal.output.match(/[^\0-\x7f\p{Script=Latin}]/gu)).toBeNull();
    expect(terminal.output).not.toMatch(new RegExp(`${KEY.escape}\\[[\\d;]*m`));
  });
});

test('the panes follow the size of the window', async () => {
  const terminal = new Terminal({ columns: 160, rows: 50 }).enter(...PEIRCE.slice(0, 5));
  const sideBySide = /─ Goal ─+ +─ Derivation ─+$/m;
  await terminal.sees('+ ⊢ B', sideBySide);
  await terminal.resize(80, 24).sees(/^ mutilde/, /^─ Goal ─{73}$/m, /^─ Derivation/m, '+ ⊢ B', '→E');
  await terminal.resize(30, 8).sees('+ ⊢ B', /^ ›$/m);
  await terminal
    .resize(3, 2)
    .resize(160, 50)
    .sees(/^ mutilde/, sideBySide, '→E');
  await terminal.seesInput('› ‸');
  expect(terminal.output).not.toContain(`${KEY.escape}[3J`);
  expect(terminal.output).toContain(`${KEY.escape}[32m`);
});

test.each(['SIGTERM', 'SIGHUP', 'SIGINT'])('the terminal is restored after %s', async (signal) => {
  const terminal = new Terminal();
  await terminal.sees('Welcome');
  expect(terminal.isRestored).toBe(false);
  await terminal.kill(signal);
  expect(terminal.isRestored).toBe(true);
});

test('Ctrl-C leaves only when it is pressed twice', async () => {
  const terminal = new Terminal();
  await terminal.sees('Welcome');
  await terminal.press(KEY.ctrl('c')).sees('Press Ctrl-C again');
  expect(await terminal.press(KEY.ctrl('c')).exited).toBe(0);
});

test('control characters in a script, a file name or a paste never reach the terminal', async () => {
  const evil = '\x1b]0;title\x07\x9b31m\u202e';
  const script = `# ${evil}\nterm a := u # ${evil}\neval a # ${evil}\neval ${evil}\n`;
  const terminal = new Terminal({ folder: folderWith({ [`theories/x${evil}.proof`]: script }), args: [`x${evil}`] });
  await terminal.sees('<U+001B>]0;title<U+0007>');
  await terminal.enter('browse').sees('Theories');
  await terminal.press('load x', KEY.tab).paste('\x07').sees('› load x<U+001B>');
  for (const raw of ['\x1b]', '\x07', '\x9b', '\u202e']) expect(terminal.output).not.toContain(raw);
});

// Loaded into each thread, it makes the engine die or hang on a line that says so.
const SABOTAGE = `const { parentPort } = require('node:worker_threads');
const listen = parentPort?.on.bind(parentPort);
if (parentPort) parentPort.on = (event, listener) => listen(event, (message) => {
  if (message.request.text === 'die') throw new Error('sabotage');
  while (message.request.text === 'hang');
  listener(message);
});`;

test('the proof outlives an engine that dies or hangs', async () => {
  const folder = folderWith({ 'sabotage.cjs': SABOTAGE });
  const terminal = new Terminal({ folder, env: { NODE_OPTIONS: '--require ./sabotage.cjs' } });
  await terminal.enter(...PEIRCE.slice(0, 3), 'die', 'apply f').sees('+ ⊢ A → B');
  expect(terminal.output.includes('Internal error: sabotage')).toBe(true);
  await terminal.enter('hang').sees('Working');
  await terminal.press(KEY.escape).sees('Stopped. The script is intact');
  await terminal.enter(...PEIRCE.slice(4)).sees('proved peirce');
});
