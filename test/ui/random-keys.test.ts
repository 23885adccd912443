import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { KEY, PEIRCE, Terminal } from '../support/terminal.js';

const LINES = [
  ...PEIRCE,
  ...[
    'theorem k in LK : h: A /\\ B |- g: B \\/ ~A',
    'theorem c in LC : A -> A',
    'andL',
    'orR',
    'or',
    'tauto',
    'admit',
    'cancel',
  ],
  ...[
    'undo',
    'redo 3',
    'back',
    'next 2',
    'end',
    'goto 3',
    'goto peirce',
    'drop',
    'keep',
    'load peirce',
    'save own',
    'reload',
    'new',
    'y',
    'n',
  ],
  ...[
    'step peirce (\\k. k u)',
    'step peirce on kam',
    'step peirce',
    'step S K K u on graph',
    'by cbv',
    '2',
    'close',
    'browse peirce',
  ],
  ...[
    'tutorial 9',
    'step lafont',
    'hint',
    'skip',
    'help',
    'help cut',
    'export to text',
    'eval (',
    ')',
    '-> A',
    '# note',
    '漢字 μ̃ "',
    '.',
  ],
];
const KEYS = [
  ...['enter', 'tab', 'backspace', 'delete', 'up', 'down', 'left', 'right', 'home', 'end', 'pageUp', 'pageDown'].map(
    (name) => KEY[name],
  ),
  ...[...'oruwytlg'].map(KEY.ctrl),
];

test.each([1, 2])('no sequence of lines, keys and window sizes breaks the interface (seed %i)', async (seed) => {
  const input = fc.oneof(
    fc.constantFrom(...LINES).map((line) => `${line}\r`),
    fc.constantFrom(...KEYS),
  );
  const size = fc.tuple(fc.integer({ min: 20, max: 170 }), fc.integer({ min: 4, max: 50 }));
  const terminal = new Terminal();
  await terminal.sees('Welcome');
  const rounds = fc.sample(fc.tuple(size, fc.array(input, { minLength: 25, maxLength: 25 })), {
    seed,
    numRuns: 8,
    unbiased: true,
  });
  for (const [round, [[columns, rows], inputs]] of rounds.entries()) {
    // A command of the interface dismisses any question, and ends any sentence.
    terminal.resize(columns, rows).press(...inputs, KEY.ctrl('g'), 'help qed\r', `round${round}`);
    await terminal.seesInput(`› round${round}‸`);
    terminal.press(KEY.ctrl('u'));
  }
  expect(terminal.output.match(/Internal error.*/)).toBeNull();
});
