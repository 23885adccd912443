// What the server answers about a document.
import {
  CompletionItemKind,
  type CompletionItem,
  type Hover,
  type Location,
  type Position,
} from 'vscode-languageserver';
import { attempt } from '../base/limits.js';
import { counted } from '../base/wording.js';
import { objectionTo } from '../course/referee.js';
import { commandNamed, COMMANDS } from '../session/commands/table.js';
import { findScript, importableFrom } from '../session/files/finding.js';
import { reportAnswer } from '../session/reporting/report.js';
import type { State } from '../session/state.js';
import type { Token } from '../syntax/lexer.js';
import { tacticNamed, tacticsOf, viewGoal } from '../systems/table.js';
import { TACTICALS } from '../systems/tacticals.js';
import type { EntryView } from '../tactics/goal-view.js';
import { nameOf, type Documented } from '../tactics/tactic.js';
import { withNamesOf } from '../theory/naming.js';
import { runAt, stateAt, type Analysis } from './analysis.js';
import { declarationSite, describeDeclaration, isLocal, meaningOf, typeOfSymbol, uriOf } from './names.js';
import { Lines } from './positions.js';
import { expectsTactic } from './semantic-tokens.js';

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

/** `earlier` are the tokens before it on its line. */
function aboutName(analysis: Analysis, state: State, name: string, earlier: readonly Token[]): string[] {
  const system = state.open?.proof.statement.system;
  const documented =
    (earlier.length === 0 && commandNamed(name)) || (system && expectsTactic(earlier) && tacticNamed(system, name));
  if (documented) return [`${documented.usage}\n${documented.summary}`];
  return isLocal(state, name) ? [] : meaningOf(analysis, state.library, name);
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
  const { token, earlier } = analysis.lines.tokenAt(position);
  const before = stateAt(analysis, line);
  const state = before.open ? before : (runAt(analysis, line)?.attempt.state ?? before);
  const sections = [
    ...aboutLine(analysis, line),
    ...(token ? aboutName(analysis, state, token.text, earlier) : []),
  ].filter((section) => typeof section === 'string');
  // Plain text, so that nothing in a script is read as markup.
  return sections.length > 0 ? { contents: { kind: 'plaintext', value: sections.join('\n\n') } } : null;
}

export function completion(analysis: Analysis, position: Position): CompletionItem[] {
  const { library, open } = stateAt(analysis, position.line + 1);
  const earlier = analysis.lines.tokensBeforeWord(position);
  const item = (kind: CompletionItemKind) => (documented: Documented) => ({
    label: nameOf(documented),
    kind,
    detail: documented.usage,
    documentation: documented.summary,
  });
  const rules = open?.workings.exercise?.rules;
  const isAllowed = (tactic: Documented) => !rules || !objectionTo(nameOf(tactic), rules);
  const tactics = open
    ? [...tacticsOf(open.proof.statement.system), ...TACTICALS].filter(isAllowed).map(item(CompletionItemKind.Function))
    : [];
  if (earlier.length === 0) return [...tactics, ...COMMANDS.map(item(CompletionItemKind.Keyword))];
  if (open && expectsTactic(earlier)) return tactics;
  if (earlier[0]?.text === 'import')
    return importableFrom(analysis.host).map((label) => ({ label, kind: CompletionItemKind.Module }));
  const goal = open?.proof.goals.first();
  const view = open && goal && viewGoal(goal, open.proof);
  const items = [
    ...[...(view?.hypotheses ?? []), ...(view?.conclusions ?? [])].map(({ label, formula }) => ({
      label,
      kind: CompletionItemKind.Variable,
      detail: formula,
    })),
    ...[...library.symbols].map(([label, symbol]) => ({
      label,
      kind: symbol.kind === 'function' ? CompletionItemKind.Function : CompletionItemKind.Constructor,
      detail: typeOfSymbol(symbol),
    })),
    ...[...library.declarations].flatMap(([label, declaration]) =>
      declaration.kind === 'fact' || declaration.kind === 'term'
        ? [
            {
              label,
              kind: CompletionItemKind.Constant,
              detail: declaration.kind === 'fact' ? describeDeclaration(declaration) : 'term',
            },
          ]
        : [],
    ),
    ...[...library.definitions].map(([label, { definition }]) => ({
      label,
      kind: definition.isData ? CompletionItemKind.Enum : CompletionItemKind.Class,
    })),
  ];
  // A function shares its name with its totality theorem. Infix symbols and 0 need no completing.
  const offered = new Set<string>();
  return items.filter(({ label }) => /^[\p{L}_]/u.test(label) && !offered.has(label) && offered.add(label));
}

export function definition(analysis: Analysis, position: Position): Location | null {
  const { uri, lines, host, runs } = analysis;
  const { token, earlier } = lines.tokenAt(position);
  if (!token) return null;
  const [name, line] = [token.text, position.line + 1];
  const state = stateAt(analysis, line);
  if (earlier.length === 1 && earlier[0]?.text === 'import') {
    const file = attempt(() => findScript({ text: name }, host));
    return file ? { uri: uriOf(file), range: new Lines('').rangeAt(1, 1) } : null;
  }
  if (!isLocal(state, name))
    return declarationSite(analysis, (runAt(analysis, line)?.attempt.state ?? state).library, name) ?? null;
  const binding = runs.findLast(
    ({ sentence, before }) =>
      sentence.line < line &&
      sentence.line >= (state.open?.origin.line ?? 0) &&
      sentence.tokens.some(({ text }, at) => at > 0 && text === name) &&
      !isLocal(before, name),
  );
  return binding ? { uri, range: lines.rangeOfName(binding.sentence.line, name) } : null;
}

/** Things are printed under the names that they have at the position. */
const withNames =
  <T>(feature: (analysis: Analysis, position: Position) => T) =>
  (analysis: Analysis, position: Position): T =>
    withNamesOf(stateAt(analysis, position.line + 1).library, () => feature(analysis, position));

export const FEATURES = { hover: withNames(hover), completion: withNames(completion), definition };
