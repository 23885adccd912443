// A Fitch proof as rows of text.
import wrapAnsi from 'wrap-ansi';
import { fitsIn, widthOf } from '../../base/columns.js';
import { tick } from '../../base/limits.js';
import { spell } from '../../base/notation.js';
import type { Layout } from '../tree.js';
import { followsSubproof, type FitchProof } from './fitch.js';

const GAP = 3;
/** However deep it stands, a formula gets this many columns before it wraps. */
const NARROWEST = 24;

export function drawFitch(proof: FitchProof, { width, ascii }: Layout): string[] {
  const [bar, stroke] = ascii ? ['| ', '+--'] : ['│ ', '├──'];
  const digits = `${proof.lines.length}`.length;
  const margin = (depth: number, number = '') => `${number.padStart(digits)} ${bar.repeat(depth)}`;
  const lines = proof.lines.map((line) => ({
    ...line,
    formula: spell(line.formula, ascii),
    reason: spell(line.reason, ascii),
  }));
  const widest = (measure: (line: (typeof lines)[number]) => number) =>
    lines.reduce((most, line) => Math.max(most, measure(line)), 0);
  const room =
    width -
    GAP -
    Math.min(
      widest(({ reason }) => widthOf(reason)),
      width >> 1,
    );
  const column = Math.min(
    room,
    widest(({ depth, formula }) => margin(depth + 1).length + widthOf(formula)),
  );

  return lines.flatMap(({ depth, formula, reason, isUnderlined, isOpen }, at) => {
    tick(depth + (formula.length >> 3));
    const inside = margin(depth + 1);
    const columns = Math.max(NARROWEST, column - inside.length);
    const [first = '', ...rest] = fitsIn(formula, columns) ? [formula] : wrapAnsi(formula, columns).split('\n');
    const start = margin(depth + 1, `${at + 1}`) + first;
    return [
      ...(followsSubproof(proof, at) ? [margin(depth).trimEnd()] : []),
      ...(isOpen ? [inside + spell('⋮', ascii)] : []),
      start + ' '.repeat(Math.max(0, column - widthOf(start)) + GAP) + reason,
      ...rest.map((row) => inside + row),
      ...(isUnderlined ? [margin(depth) + stroke] : []),
    ];
  });
}
