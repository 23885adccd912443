// Help, made from the tables of tactics and commands.
import { widthOf } from '../../base/columns.js';
import { spell } from '../../base/notation.js';
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import { SYSTEMS, type System } from '../../logic/sequent.js';
import { commandNamed, COMMANDS } from '../../session/commands/table.js';
import type { State } from '../../session/state.js';
import { tacticNamed, tacticsOf } from '../../systems/table.js';
import { TACTICALS } from '../../systems/tacticals.js';
import { nameOf, type Documented, type RulePicture } from '../../tactics/tactic.js';
import { indented } from '../panes/messages.js';
import { SYMBOL_NAMES } from '../symbols.js';
import { displayed, prose, span, table, toLines, type Line } from '../text.js';
import type { BenchCommand } from './command.js';

type Described = Pick<Documented, 'usage' | 'summary'>;

/** The columns that a rule and its term may take on one row of a small window. */
const BESIDE = 58;

const KEYS = [
  ['Tab', 'completes a command, a label, a theorem, a file or a \\symbol'],
  ['Up, Down, Ctrl-R', 'recall and search earlier lines, from earlier runs too'],
  ['Ctrl-A E B F, Alt-B F', 'move to the start, to the end, by a character, by a word'],
  ['Ctrl-U K W Y', 'cut to the start, to the end, a word; paste it back'],
  ['Ctrl-Up, Ctrl-Down', 'step back and forward through the script; in a file, so do Left and Right on an empty line'],
  ['Ctrl-O, Shift-Tab', 'turn to the next pane, and give it room'],
  ['PgUp, PgDn', 'scroll that pane; Shift-Up and Shift-Down scroll one row'],
  ['Ctrl-F', 'gives that pane the full screen, on an empty line; Shift-Left and Shift-Right then scroll a wide tree'],
  ['Ctrl-T', 'draws the proof in the next style (Gentzen, Fitch, Prawitz), on an empty line'],
  ['Esc, Ctrl-C', 'stop long work, or clear the line'],
  ['Ctrl-D', 'quits, on an empty line'],
] as const;

const SYNTAX = [
  ['formulas', '~A   A /\\ B   A \\/ B   A - B   A -> B   A <-> B   True   False'],
  ['', 'forall x. P(x)   exists x. P(x)   t = u'],
  ['sequents', 'h: A, B |- C, k: D'],
  ['λμ', '\\x y. t   t u   mu a. [b] t   catch a. t   throw a t   (t, u)   inl t'],
  ['', 'match t with (x, y) => u   cases t of inl x => u | inr y => v'],
  ['λ̄μμ̃', '<t | e>   t :: e   mu a. c   mu~ x. c'],
  ['tacticals', 't1; t2   try t   repeat t   goal 2'],
] as const;

export const HELP_TOPICS = ['tactics', 'commands', 'keys', 'symbols', 'syntax', ...SYSTEMS];

const names = (items: readonly Described[]) => items.map(nameOf).join(' ');

const overview = (system: System, controls: readonly BenchCommand[]): Line[] =>
  table(
    [
      ['To prove', 'theorem NAME : FORMULA, then tactics, then qed'],
      [`In ${system}`, names([...tacticsOf(system), ...TACTICALS])],
      ['Commands', names(COMMANDS)],
      ['Interface', names(controls)],
      ['More', 'help WORD, or help tactics, commands, keys, symbols or syntax'],
    ],
    'strong',
  );

function symbolLines(ascii: boolean): Line[] {
  const cells = Object.entries(SYMBOL_NAMES).map(([symbol, [name]]) => {
    const shown = displayed(symbol, ascii);
    return [span(`\\${name}`.padEnd(9), 'code'), span(shown + ' '.repeat(Math.max(1, 8 - widthOf(shown))))];
  });
  const rows = Array.from({ length: Math.ceil(cells.length / 4) }, (_, row) =>
    cells.slice(4 * row, 4 * row + 4).flat(),
  );
  return [...prose('A name becomes its symbol as you type on. ASCII, such as `->`, works too.'), ...rows];
}

const listing = (items: readonly Described[]): Line[] =>
  items.flatMap(({ usage, summary }) => [[span(usage, 'code')], ...indented(indented(prose(summary)))]);

function ruleLines({ premises, conclusion, name, builds }: RulePicture, ascii: boolean): Line[] {
  const [above, below] = [spell(premises.join('     '), ascii), spell(conclusion, ascii)];
  const bar = Math.max(widthOf(above), widthOf(below));
  const centred = (text: string) => [span(' '.repeat((bar - widthOf(text)) >> 1) + text)];
  const stroke = [span('─'.repeat(bar), 'dim'), span(` ${name}`, 'strong')];
  const term = [span('builds ', 'dim'), span(builds, 'fresh')];
  const fitsBeside = bar + name.length + builds.length <= BESIDE;
  const rows = fitsBeside ? [[...stroke, span('    '), ...term], centred(below)] : [stroke, centred(below), term];
  return [...(above ? [centred(above)] : []), ...rows];
}

const heading = ({ usage, summary }: Described, remark = ''): Line[] => [
  [span(usage, 'code'), span(remark && `   (${remark})`, 'dim')],
  ...prose(summary),
];

const example = ({ example }: Documented): Line[] => [[span('For example:', 'dim')], ...indented(toLines(example))];

/** The tactic of the system in use, or else those of the systems that have it. */
function tacticHelp(word: string, system: System, ascii: boolean): Line[] {
  const systems = tacticNamed(system, word) ? [system] : SYSTEMS;
  const tactics = systems.flatMap((each) => tacticNamed(each, word) ?? []);
  return tactics
    .filter((tactic, at) => tactics.findIndex(({ summary }) => summary === tactic.summary) === at)
    .flatMap((tactic) => [
      ...heading(tactic, SYSTEMS.filter((each) => tacticNamed(each, word)?.summary === tactic.summary).join(', ')),
      ...tactic.rules.flatMap((rule) => [[], ...indented(ruleLines(rule, ascii))]),
      [],
      ...example(tactic),
    ]);
}

export function helpFor(topic: string, state: State, controls: readonly BenchCommand[], ascii: boolean): Line[] {
  const system = state.open?.proof.statement.system ?? state.system;
  const topics: Record<string, () => Line[]> = {
    '': () => overview(system, controls),
    tactics: () => listing([...tacticsOf(system), ...TACTICALS]),
    commands: () => listing([...COMMANDS, ...controls]),
    keys: () => table(KEYS, 'strong'),
    syntax: () =>
      table(
        SYNTAX.map(([kind, forms]) => [spell(kind, ascii), forms]),
        'strong',
      ),
    symbols: () => symbolLines(ascii),
    ...Object.fromEntries(SYSTEMS.map((each) => [each, () => listing(tacticsOf(each))])),
  };
  const named = (item: Described) => nameOf(item) === topic;
  const [command, control] = [commandNamed(topic) ?? TACTICALS.find(named), controls.find(named)];
  const lines = [
    ...(Object.hasOwn(topics, topic) ? (topics[topic]?.() ?? []) : tacticHelp(topic, system, ascii)),
    ...(command ? [...heading(command), [], ...example(command)] : []),
    ...(control ? heading(control) : []),
  ];
  if (lines.length > 0) return indented(lines);
  const known = [...SYSTEMS.flatMap(tacticsOf), ...TACTICALS, ...COMMANDS, ...controls].map(nameOf);
  throw new Problem(`There is no help on \`${topic}\`.`, {
    hint: didYouMean(topic, [...known, ...HELP_TOPICS]) ?? '`help` lists the topics.',
  });
}
