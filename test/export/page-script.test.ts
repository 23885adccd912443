// The script of an HTML export, run on just as much of a page as it reads.
import { runInNewContext } from 'node:vm';
import { expect, test } from '@jest/globals';
import { SCRIPT } from '../../src/export/html/assets.js';

function playerOf(kind: string) {
  const rows = [0, 1, 2].map(() => ({ hidden: false, classList: { toggle() {} } }));
  const [buttons, output] = [[0, 1, 2, 3].map(() => ({ onclick() {} })), { textContent: '' }];
  const player = {
    matches: (selector: string) => selector === kind,
    querySelectorAll: (selector: string) => (selector === 'li' ? rows : buttons),
    querySelector: (selector: string) => (selector === 'output' ? output : {}),
  };
  const querySelectorAll = (selectors: string) => (selectors.includes(kind) ? [player] : []);
  runInNewContext(SCRIPT, { document: { addEventListener() {}, querySelectorAll } });
  return { buttons, output, shown: () => rows.flatMap(({ hidden }, at) => (hidden ? [] : at)) };
}

test.each([
  ['.reduction', [0, 1]],
  ['.replay', [1]],
])('the buttons step through a %s', (kind, expected) => {
  const { buttons, output, shown } = playerOf(kind);
  const [, back, next, end] = buttons;
  expect(shown()).toEqual([0]);
  for (const button of [end, next, back]) button.onclick();
  expect([shown(), output.textContent]).toEqual([expected, 'step 1 of 2']);
});
