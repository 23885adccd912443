// From a script's text to its text in another format.
import { forReaders } from '../../base/audience.js';
import { isInterruption, withBudget } from '../../base/limits.js';
import type { Guard } from '../../export/contents.js';
import { EXPORTERS, type Exporter, type ExportFormat } from '../../export/formats.js';
import type { LatexOptions } from '../../export/latex/document.js';
import { normalizeText } from '../../syntax/lexer.js';
import { withNamesOf } from '../../theory/naming.js';
import type { ProofStyle } from '../../views/styles.js';
import { asProblem, errorEvent } from '../reporting/errors.js';
import type { Event } from '../reporting/events.js';
import { respell } from '../reporting/respell.js';
import { exportSheet } from '../sheets/handout.js';
import type { Host } from '../state.js';
import { contentsOf } from './contents.js';

export interface ExportOptions extends LatexOptions {
  readonly format: ExportFormat;
  readonly style?: ProofStyle;
  /** The theorems to export. With none, the whole script is. */
  readonly theorems?: readonly string[];
}

export interface Exported {
  readonly text: string;
  /** What `check` would report, then an error for each thing that had to be left out. */
  readonly events: readonly Event[];
}

/** A script with errors is exported too, its failed proofs marked as such. An unknown theorem is a `Problem`. */
export const exportScript = (source: string, host: Host, options: ExportOptions): Exported =>
  forReaders(() => exported(source, host, options));

function exported(source: string, host: Host, options: ExportOptions): Exported {
  const { write }: Exporter = EXPORTERS[options.format];
  if (!write) return exportSheet(source, host, options.theorems);
  const { contents, events, library } = contentsOf(source, host, options.theorems);
  const guard: Guard = (line, what, work) => {
    try {
      return withBudget(host.budget, work);
    } catch (error) {
      if (isInterruption(error)) throw error;
      const text = normalizeText(source).split('\n')[line - 1] ?? '';
      const event = errorEvent(asProblem(error, host.budget.limits), { line, text, tokens: [] }, host.file);
      events.push({ ...event, message: `Cannot export ${what}. ${event.message}` });
      return undefined;
    }
  };
  // The time limit is for each theorem. Laying them all out takes time in proportion to their printed size.
  const untimed = { ...host.budget, limits: { ...host.budget.limits, seconds: Infinity } };
  const layout = { width: host.width, ascii: host.ascii };
  const text = withBudget(untimed, () => withNamesOf(library, () => write(contents, guard, { ...options, ...layout })));
  return { text, events: events.map((event) => respell(event, host.ascii)) };
}
