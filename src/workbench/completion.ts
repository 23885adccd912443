// What Tab offers.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { orNothing } from '../base/problem.js';
import { STRATEGIES } from '../calculi/contraction.js';
import { DATA_FORMATS as EVAL_FORMATS } from '../eval/evaluator.js';
import { EXPORT_FORMATS } from '../export/formats.js';
import { SYSTEMS } from '../logic/sequent.js';
import { MACHINE_NAMES } from '../machines/table.js';
import { TARGETS } from '../session/commands/compile.js';
import { commandNamed, COMMANDS } from '../session/commands/table.js';
import { nameDeclaredBy } from '../session/document/document.js';
import { EXTENSION, shippedTheories } from '../session/files/reading.js';
import { signatureOf } from '../syntax/signature.js';
import { hintsFor } from '../systems/hints.js';
import { tacticNamed, tacticsOf } from '../systems/table.js';
import { TACTICALS } from '../systems/tacticals.js';
import { nameOf } from '../tactics/tactic.js';
import { PROOF_STYLES } from '../views/styles.js';
import { HELP_TOPICS } from './commands/help.js';
import { BENCH_COMMANDS } from './commands/table.js';
import type { Completion } from './protocol.js';
import { ESCAPE, symbolEscapes } from './symbols.js';
import type { Workbench } from './workbench.js';

const MOST_CANDIDATES = 500;

/** The words that follow a keyword, by command and keyword or by keyword alone. */
const CHOICES = new Map<string, readonly string[]>(
  Object.entries({
    by: STRATEGIES,
    ...Object.fromEntries(
      ['eval', 'trace', 'step'].map((name) => [`${name} by`, [...STRATEGIES, 'sigma', 'debruijn']]),
    ),
    on: MACHINE_NAMES,
    system: SYSTEMS,
    recover: ['discard'],
    'show as': PROOF_STYLES,
    view: PROOF_STYLES,
    style: PROOF_STYLES,
    zoom: ['derivation', 'goals', 'program', 'script', 'term', 'log', 'off'],
    'normalize by': ['cbn', 'cbv'],
    'theorem in': SYSTEMS,
    'lemma in': SYSTEMS,
    'decide in': SYSTEMS,
    'translate to': SYSTEMS,
    'eval as': EVAL_FORMATS,
    'compile to': TARGETS,
    'export to': EXPORT_FORMATS,
  }),
);

const entriesOf = (folder: string) =>
  (orNothing(() => readdirSync(folder, { withFileTypes: true })) ?? []).filter(({ name }) => !name.startsWith('.'));

/** Scripts by name, and folders with a slash. */
function filesFor(typed: string, roots: readonly string[]): string[] {
  const folder = typed.slice(0, typed.lastIndexOf('/') + 1);
  return (folder.startsWith('/') ? [''] : roots)
    .flatMap((root) => entriesOf(join(root, folder)))
    .flatMap((entry) => {
      if (entry.isDirectory()) return typed === '' ? [] : `${folder}${entry.name}/`;
      const name = folder + entry.name;
      if (!name.endsWith(EXTENSION)) return [];
      const stem = name.slice(0, -EXTENSION.length);
      return typed.length > stem.length ? name : stem;
    });
}

function wordsFor(
  { state, now: { document } }: Workbench,
  earlier: readonly string[],
  typed: string,
): readonly string[] {
  const { open, library } = state;
  const system = open?.proof.statement.system;
  const tactics = system ? [...tacticsOf(system), ...TACTICALS] : [];
  const [head, previous] = [earlier[0], earlier.at(-1) ?? ''];
  if (head === undefined) {
    const hints = open && typed === '' ? hintsFor(open.proof, library).map((hint) => hint.replace(/….*/, '')) : [];
    return hints.length > 0 ? hints : [...tactics, ...COMMANDS, ...BENCH_COMMANDS].map(nameOf);
  }
  if (head === 'help')
    return [
      ...[...SYSTEMS.flatMap(tacticsOf), ...TACTICALS, ...COMMANDS, ...BENCH_COMMANDS].map(nameOf),
      ...HELP_TOPICS,
    ];
  if (head === 'goto') return [...document.done, ...document.ahead].flatMap((written) => nameDeclaredBy(written) ?? []);
  const choices = CHOICES.get(`${head} ${previous}`) ?? CHOICES.get(previous);
  if (choices) return choices;
  const goal = open?.proof.goals.first();
  const tactic = system && tacticNamed(system, head);
  const declared = tactic ?? commandNamed(head);
  const takesLabelOnly = tactic?.shape === 'words' && !/NAME|LEMMA/.test(tactic.usage);
  const theorems = [...library.declarations].flatMap(([name, { kind }]) =>
    kind === 'fact' || kind === 'term' ? [name] : [],
  );
  return [
    ...(goal && tactic ? [...goal.hypotheses.keys(), ...goal.conclusions.keys()] : []),
    ...(takesLabelOnly ? [] : [...theorems, ...library.definitions.keys(), ...library.symbols.keys()]),
    ...(declared && earlier.length > 1 ? signatureOf(declared).clauses.keys() : []),
  ];
}

function matching(typed: string, words: readonly string[]): Completion {
  const candidates = [...new Set(words.filter((word) => word.startsWith(typed)))];
  return {
    length: typed.length,
    candidates: (typed === '' ? candidates : candidates.sort()).slice(0, MOST_CANDIDATES),
  };
}

export function completionOf(bench: Workbench, before: string): Completion {
  const [, command, file] = /^\s*(load|open|import|browse|save)\s+"?(.*)$/.exec(before) ?? [];
  if (file !== undefined)
    return matching(file, filesFor(file, command === 'save' ? ['theories'] : ['.', 'theories', shippedTheories()]));
  const [escape] = ESCAPE.exec(before) ?? [];
  if (escape) return matching(escape, symbolEscapes());
  const call = before.slice(Math.max(before.lastIndexOf(';'), before.lastIndexOf('\n')) + 1).slice(-1000);
  const [typed = ''] = /(?:ski-|ong-)?(?:(?![λμ])[\p{L}\p{M}\p{N}_'])*$/u.exec(call) ?? [];
  const earlier = call.slice(0, call.length - typed.length).replace(/^(\s|[({]|try\b|repeat\b)*/, '');
  return matching(typed, wordsFor(bench, earlier.match(/\S+/g) ?? [], typed));
}
