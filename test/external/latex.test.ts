import { describe, expect, test } from '@jest/globals';
import { articleOf } from '../../src/export/article.js';
import { latexOf } from '../../src/export/latex/document.js';
import {
  AWKWARD_TEXT,
  contentsWith,
  exported,
  exportOf,
  OVERSIZED,
  randomTheorems,
  UNFINISHED,
  unguarded,
} from '../export/samples.js';
import { exportTheory, runTool, THEORIES } from './tools.js';

/** Scaling a tree down is a last resort, so here it counts as a fault. */
const STRICT = String.raw`\tracinglostchars=2 \def\resizebox#1#2#3{\typeout{Overfull tree}}`;

function faultsIn(document: string, files = {}) {
  const args = ['-interaction=nonstopmode', '-halt-on-error', '-no-shell-escape', '-no-mktex=pk', 'main.tex'];
  const log = runTool('pdflatex', args, { 'main.tex': document.replace('\\begin{document}', `${STRICT}$&`), ...files });
  expect(log).toMatch(/Output written on main\.pdf/);
  return log.match(/^(Overfull|Missing character).*/gm) ?? [];
}

describe.each([false, true])('with bussproofs: %s', (bussproofs) => {
  test.each(THEORIES)('%s fits its pages', (name) => {
    expect(faultsIn(exportTheory(name, '--to', 'latex', ...(bussproofs ? ['--bussproofs'] : [])))).toEqual([]);
  });

  test('any name or comment, and any size, fits', () => {
    expect(faultsIn(exportOf(AWKWARD_TEXT + OVERSIZED, { format: 'latex', bussproofs }))).toEqual([]);
  });

  test('unfinished proofs fit', () => {
    expect(faultsIn(exported(UNFINISHED, { format: 'latex', bussproofs }).text)).toEqual([]);
  });

  test('random proofs of the four systems fit', () => {
    expect(faultsIn(latexOf(articleOf(contentsWith(randomTheorems(40)), unguarded), { bussproofs }))).toEqual([]);
  });

  test('a fragment fits a plain article, twice, with the packages that it names', () => {
    const fragment = exportOf(AWKWARD_TEXT + OVERSIZED, { format: 'latex', bussproofs, fragment: true });
    const [packages] = /\\usepackage.*/.exec(fragment);
    const main = String.raw`\documentclass{article}${packages}\begin{document}\input{part}\input{part}\end{document}`;
    expect(faultsIn(main, { 'part.tex': fragment })).toEqual([]);
  });
});

describe.each([
  { style: 'fitch', bussproofs: false },
  { style: 'prawitz', bussproofs: false },
  { style: 'prawitz', bussproofs: true },
] as const)('in the style of $style, with bussproofs: $bussproofs', (options) => {
  test.each(THEORIES)('%s fits its pages', (name) => {
    const flags = ['--style', options.style, ...(options.bussproofs ? ['--bussproofs'] : [])];
    expect(faultsIn(exportTheory(name, '--to', 'latex', ...flags))).toEqual([]);
  });

  test('any name, any size, and unfinished proofs fit', () => {
    const { text } = exported(AWKWARD_TEXT + OVERSIZED + UNFINISHED, { format: 'latex', ...options });
    expect(faultsIn(text)).toEqual([]);
  });

  test('random proofs of the four systems fit', () => {
    expect(faultsIn(latexOf(articleOf(contentsWith(randomTheorems(40)), unguarded, options), options))).toEqual([]);
  });
});

test('an overfull box would be noticed', () => {
  expect(
    faultsIn(String.raw`\documentclass{article}\begin{document}\rule{2\linewidth}{1pt}\end{document}`),
  ).not.toEqual([]);
});
