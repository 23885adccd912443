// The formats of `export`. The command line, the interface and completion all read this table.
import type { ProofStyle } from '../views/styles.js';
import type { Layout } from '../views/tree.js';
import { articleOf } from './article.js';
import type { Contents, Guard } from './contents.js';
import { coqOf } from './coq/file.js';
import { htmlOf } from './html/page.js';
import { latexOf, type LatexOptions } from './latex/document.js';
import { plainTextOf } from './text/page.js';

export interface FormatOptions extends LatexOptions, Layout {
  readonly style?: ProofStyle;
}

export interface Exporter {
  readonly extension: string;
  /** A sheet has none: it is the script's own text, so the session writes it. */
  readonly write?: (contents: Contents, guard: Guard, options: FormatOptions) => string;
}

export const EXPORTERS = {
  latex: {
    extension: '.tex',
    write: (contents, guard, options) => latexOf(articleOf(contents, guard, options), options),
  },
  coq: { extension: '.v', write: coqOf },
  html: { extension: '.html', write: (contents, guard, options) => htmlOf(articleOf(contents, guard, options)) },
  text: {
    extension: '.txt',
    write: (contents, guard, options) => plainTextOf(articleOf(contents, guard, options), options),
  },
  sheet: { extension: '.handout.proof' },
} satisfies Record<string, Exporter>;

export type ExportFormat = keyof typeof EXPORTERS;
export const EXPORT_FORMATS = Object.keys(EXPORTERS) as ExportFormat[];
