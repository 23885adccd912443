// The stepper on the shipped theorems that have a cut, without a terminal.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { expect, test } from '@jest/globals';
import { DEFAULT_LIMITS } from '../../src/base/limits.js';
import { scriptsAt, shippedTheories } from '../../src/session/files/reading.js';
import { countCuts } from '../../src/systems/table.js';
import { ownFacts } from '../../src/workbench/commands/catalogue.js';
import { openFile } from '../../src/workbench/commands/files.js';
import { enterLine } from '../../src/workbench/input.js';
import { plainText } from '../../src/workbench/text.js';
import { Workbench } from '../../src/workbench/workbench.js';

/** With their lemmas inlined, the proofs about data take thousands of steps. */
const THEORIES = scriptsAt(shippedTheories()).filter(
  (path) => !/^(data|import (nat|list))\b/m.test(readFileSync(path, 'utf8')),
);

test.each(THEORIES.map((path) => [basename(path), path]))(
  'whichever cuts of %s are chosen, the kernel accepts each proof, and the last has none',
  (_, path) => {
    const bench = new Workbench({ limits: DEFAULT_LIMITS, ascii: false, poll() {}, showProgress() {} });
    openFile(bench, path);
    const shown = (...lines) => {
      for (const line of lines) enterLine(bench, line);
      return bench.now.mode
        .view(bench)
        .panes.flatMap(({ note = '', lines }) => [note, ...lines.map(plainText)])
        .join('\n');
    };
    const withCuts = ownFacts(bench.state.library, path).filter(
      ({ proof, system }) => proof && countCuts(proof, system) > 0,
    );
    for (const { name } of withCuts) {
      expect(shown(`step ${name}`, 'up', 'next', 'down', 'next', 'up', 'next')).toContain('checked by the kernel');
      expect(shown('end')).toMatch(/0 cuts, checked by the kernel[^]*No cut is left/);
      expect(shown('start', 'terms', 'up', 'next', 'cuts', 'next', 'terms', 'end')).toContain('No cut is left');
    }
  },
);

test('a proof by induction loses its cuts too', () => {
  const bench = new Workbench({ limits: DEFAULT_LIMITS, ascii: false, poll() {}, showProgress() {} });
  for (const line of ['import nat', 'step add_comm', 'end']) enterLine(bench, line);
  expect(bench.now.mode.view(bench).panes.map(({ note }) => note)).toContain('0 cuts, checked by the kernel');
});
