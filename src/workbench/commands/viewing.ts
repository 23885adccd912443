// How the panes show the proof.
import { oneOf } from '../../session/commands/command.js';
import { PROOF_STYLES } from '../../views/styles.js';
import type { PaneName } from '../protocol.js';
import type { BenchCommand } from './command.js';

const view: BenchCommand = {
  usage: 'view [gentzen|fitch|prawitz]',
  summary:
    'Draws the derivation as a tree of sequents, as numbered lines, or as a tree of formulas. Alone, like Ctrl-T, it turns to the next style.',
  run(bench, { argument }) {
    const next = PROOF_STYLES[PROOF_STYLES.indexOf(bench.now.style ?? 'gentzen') + 1];
    const text = argument.replace(/^as\s+/, '').toLowerCase();
    bench.update({ style: text === '' ? next : oneOf({ text, at: 0 }, PROOF_STYLES, 'a style') });
  },
};

const ZOOMED = {
  derivation: 'derivation',
  goals: 'goals',
  program: 'program',
  script: 'script',
  term: 'term',
  log: 'messages',
  off: undefined,
} satisfies Record<string, PaneName | undefined>;

const zoom: BenchCommand = {
  usage: 'zoom [PANE|off]',
  summary:
    'Gives the whole window to the derivation, or to goals, program, script, term or log. A wide tree is then drawn whole, and scrolls sideways. Ctrl-F does the same.',
  run(bench, { argument }) {
    const text = argument.toLowerCase().replace(/^goal$/, 'goals') || 'derivation';
    const focus = ZOOMED[oneOf({ text, at: 0 }, Object.keys(ZOOMED) as (keyof typeof ZOOMED)[], 'a pane')];
    Object.assign(bench.outbox, { focus, fullScreen: focus !== undefined });
  },
};

export const VIEWING = [view, zoom];
