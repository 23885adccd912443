// What the server answers about a document.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import {
  CompletionItemKind,
  type CompletionItem,
  type Hover,
  type Location,
  type Position,
} from 'vscode-languageserver';
import { isRecoverable } from '../base/limits.js';
import { counted } from '../base/wording.js';
import { commandNamed, COMMANDS } from '../session/commands/table.js';
import { findScript, importableFrom } from '../session/files/finding.js';
import { readText } from '../session/files/reading.js';
import { reportAnswer } from '../session/reporting/report.js';
import type { State } from '../session/state.js';
import { BEFORE_TACTIC } from '../syntax/lexer.js';
import { printDefinition, printSequent } from '../syntax/print-formula.js';
import { printTerm } from '../syntax/print-term.js';
import { tacticNamed, tacticsOf, viewGoal } from '../systems/table.js';
import { TACTICALS } from '../systems/tacticals.js';
import type { EntryView } from '../tactics/goal-view.js';
import { nameOf, type Documented } from '../tactics/tactic.js';
import type { Declaration } from '../theory/library.js';
import { runAt, stateAt, type Analysis } from './analysis.js';
import { Lines } from './positions.js';

const MOST_GOALS = 10;

function goalsIn({ open }: State): string | undefined {
  if (!open) return undefined;
  const { proof } = open;
  const entry = ({ label, formula, note }: EntryView) => `${label}: ${formula}${note ? `  (${note})` : ''}`;
  const shown = proof.goals
    .take(MOST_GOALS)
    .toArray()
    .map((goal) => {
      const { hypotheses, current, conclusions, isOneSided } = viewGoal(goal, proof);
      const right = isOneSided
        ? `${conclusions.map(entry).join(', ')} ; ${current ?? ''}`
        : [...(current ? [current] : []), ...conclusions.map(entry)].join(', ');
      return [...hypotheses.map(entry), `⊢ ${right}`.trimEnd()].join('\n');
    });
  return [proof.goals.isEmpty() ? 'no goal' : counted(proof.goals.size, 'goal'), ...shown].join('\n\n');
}

const describe = (declaration: Declaration): string | undefined =>
  declaration.kind === 'fact'
    ? printSequent(declaration.theorem.sequent)
    : declaration.kind === 'term'
      ? printTerm(declaration.term)
      : undefined;

const isLabel = ({ open }: State, name: string) => {
  const goal = open?.proof.goals.first();
  return goal !== undefined && (goal.hypotheses.has(name) || goal.conclusions.has(name));
};

function aboutName(state: State, name: string, isHead: boolean): string | undefined {
  const { library, open } = state;
  const documented = isHead && (commandNamed(name) ?? (open && tacticNamed(open.proof.statement.system, name)));
  if (documented) return `${documented.usage}\n${documented.summary}`;
  const [declaration, definition] = [library.declarations.get(name), library.definitions.get(name)];
  if (definition) return printDefinition(definition.definition);
  const text = declaration && !isLabel(state, name) && describe(declaration);
  return text ? `${name} ${declaration.kind === 'term' ? ':=' : ':'} ${text}` : undefined;
}

function aboutLine(analysis: Analysis, line: number): (string | false | undefined)[] {
  const { running } = analysis;
  if (running && line > running.endLine) return [`Not checked yet: line ${running.line} is still running.`];
  if (running && line >= running.line) {
    const before = goalsIn(stateAt(analysis, line));
    return [before && `Before: ${before}`, 'This line is still running.'];
  }
  const run = runAt(analysis, line);
  if (!run) return [];
  const isOnSentence = run.sentence.endLine >= line;
  const [before, after] = [isOnSentence && goalsIn(run.before), !run.attempt.problem && goalsIn(run.attempt.state)];
  return [
    before && before !== after && `Before: ${before}`,
    after && (isOnSentence && before !== after ? `After: ${after}` : after),
    ...run.attempt.events.map((event) => isOnSentence && event.event === 'result' && reportAnswer(event)),
  ];
}

/** The goals before and after the line, a command's answer, and what the name under the pointer is. */
export function hover(analysis: Analysis, position: Position): Hover | null {
  const line = position.line + 1;
  const { tokens, isOnToken } = analysis.lines.tokensUpTo(position);
  const before = stateAt(analysis, line);
  const state = before.open ? before : (runAt(analysis, line)?.attempt.state ?? before);
  const sections = [
    ...aboutLine(analysis, line),
    isOnToken && aboutName(state, tokens.at(-1)?.text ?? '', tokens.length === 1),
  ].filter((section) => typeof section === 'string');
  // Plain text, so that nothing in a script is read as markup.
  return sections.length > 0 ? { contents: { kind: 'plaintext', value: sections.join('\n\n') } } : null;
}

export function completion(analysis: Analysis, position: Position): CompletionItem[] {
  const { library, open } = stateAt(analysis, position.line + 1);
  const { tokens, isOnToken } = analysis.lines.tokensUpTo(position);
  const earlier = isOnToken && tokens.at(-1)?.type !== 'symbol' ? tokens.slice(0, -1) : tokens;
  const item = (kind: CompletionItemKind) => (documented: Documented) => ({
    label: nameOf(documented),
    kind,
    detail: documented.usage,
    documentation: documented.summary,
  });
  const tactics = open
    ? [...tacticsOf(open.proof.statement.system), ...TACTICALS].map(item(CompletionItemKind.Function))
    : [];
  if (earlier.length === 0) return [...tactics, ...COMMANDS.map(item(CompletionItemKind.Keyword))];
  if (open && BEFORE_TACTIC.has(earlier.at(-1)?.text ?? '')) return tactics;
  if (earlier[0]?.text === 'import')
    return importableFrom(analysis.host).map((label) => ({ label, kind: CompletionItemKind.Module }));
  const goal = open?.proof.goals.first();
  const view = open && goal && viewGoal(goal, open.proof);
  return [
    ...[...(view?.hypotheses ?? []), ...(view?.conclusions ?? [])].map(({ label, formula }) => ({
      label,
      kind: CompletionItemKind.Variable,
      detail: formula,
    })),
    ...[...library.declarations].flatMap(([label, declaration]) =>
      declaration.kind === 'fact' || declaration.kind === 'term'
        ? [
            {
              label,
              kind: CompletionItemKind.Constant,
              detail: declaration.kind === 'fact' ? describe(declaration) : 'term',
            },
          ]
        : [],
    ),
    ...[...library.definitions.keys()].map((label) => ({ label, kind: CompletionItemKind.Class })),
  ];
}

const uriOf = (file: string) => pathToFileURL(resolve(file)).href;

export function definition(analysis: Analysis, position: Position): Location | null {
  const { uri, lines, host, runs } = analysis;
  const { tokens, isOnToken } = lines.tokensUpTo(position);
  const name = isOnToken ? tokens.at(-1)?.text : undefined;
  if (name === undefined) return null;
  const line = position.line + 1;
  const state = stateAt(analysis, line);
  try {
    if (tokens.length === 2 && tokens[0]?.text === 'import')
      return { uri: uriOf(findScript({ text: name }, host)), range: new Lines('').rangeAt(1, 1) };
    if (isLabel(state, name)) {
      const names = ({ tokens }: (typeof runs)[number]['sentence']) =>
        tokens.some(({ text }, at) => at > 0 && text === name);
      const binding = runs.findLast(
        ({ sentence, before }) =>
          sentence.line < line &&
          sentence.line >= (state.open?.origin.line ?? 0) &&
          names(sentence) &&
          !isLabel(before, name),
      );
      return binding ? { uri, range: lines.rangeOfName(binding.sentence.line, name) } : null;
    }
    const { library } = runAt(analysis, line)?.attempt.state ?? state;
    const origin = (library.declarations.get(name) ?? library.definitions.get(name))?.origin;
    if (!origin) return null;
    if (origin.file === host.file) return { uri, range: lines.rangeOfName(origin.line, name) };
    return {
      uri: uriOf(origin.file),
      range: new Lines(readText(origin.file, host.budget.limits)).rangeOfName(origin.line, name),
    };
  } catch (error) {
    if (isRecoverable(error)) return null;
    throw error;
  }
}

export const FEATURES = { hover, completion, definition };
