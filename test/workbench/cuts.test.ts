// The stepper on every shipped theorem that has a cut, without a terminal.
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

test.each(scriptsAt(shippedTheories()).map((path) => [basename(path), path]))(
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
