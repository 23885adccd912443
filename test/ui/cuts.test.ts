// The stepper on every shipped theorem that has a cut, without a terminal.
import { basename } from 'node:path';
import { expect, test } from '@jest/globals';
import { countCuts } from '../../src/calculi/cuts.js';
import { DEFAULT_LIMITS } from '../../src/logic/limits.js';
import { scriptsAt, shippedTheories } from '../../src/session/files.js';
import { ownFacts } from '../../src/ui/engine/catalogue.js';
import { openFile } from '../../src/ui/engine/files.js';
import { enterLine } from '../../src/ui/engine/input.js';
import { Workbench } from '../../src/ui/engine/workbench.js';
import { plainText } from '../../src/ui/text.js';

test.each(scriptsAt(shippedTheories()).map((path) => [basename(path), path]))(
  'whichever cuts of %s are chosen, the kernel accepts each proof, and the last has none',
  (_, path) => {
    const bench = new Workbench({ limits: DEFAULT_LIMITS, ascii: false, poll() {}, showProgress() {} });
    openFile(bench, path);
    const shown = (...lines) => {
      for (const line of lines) enterLine(bench, line);
      return bench.mode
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
    }
  },
);
