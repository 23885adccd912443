// Replays a script, and gathers what it has to export.
import { basename } from 'node:path';
import type { Contents, Item, PlacedItem } from '../../export/contents.js';
import type { Theorem } from '../../kernel/theorem.js';
import { normalizeText } from '../../syntax/lexer.js';
import { headOfSentence, sourceOf, type Sentence } from '../../syntax/sentences.js';
import { termOf } from '../../tactics/proof.js';
import type { Library } from '../../theory/library.js';
import { commandNamed } from '../commands/table.js';
import { EXTENSION } from '../files/reading.js';
import type { Event } from '../reporting/events.js';
import { parseSentence, replayer } from '../session.js';
import type { Attempt, Host, State } from '../state.js';
import { sentencesOf } from '../vocabulary.js';
import { isIllustrated } from './illustrated.js';
import { selected } from './selection.js';
import { replayOf, type Stage } from './stages.js';

function illustrationOf(sentence: Sentence, state: State, host: Host) {
  const command = commandNamed(headOfSentence(sentence));
  if (!command || !isIllustrated(command)) return undefined;
  return () => {
    const call = parseSentence(state, sentence);
    const origin = { file: host.file, line: sentence.line };
    // A query loads no script.
    const load = () => ({ state, events: [] });
    return call.kind === 'call' ? command.illustrate({ call, state, host, origin, load }) : [];
  };
}

/** What a sentence adds when it succeeds. A plain `show` adds nothing, since every theorem comes with its tree. */
function itemOf(sentence: Sentence, before: Library, { state, events }: Attempt, host: Host): Item | undefined {
  const [{ library }, [head, argument]] = [state, sentence.tokens];
  const [event] = events;
  const name = event?.event === 'theorem' ? event.name : (argument?.text ?? '');
  const declared = library.declarations.get(name);
  const command = commandNamed(headOfSentence(sentence));
  // The result of any other command only carries its notes.
  if (event?.event === 'result' && command && 'answer' in command)
    return event.command === 'show' && !sentence.tokens.slice(2).some(({ text }) => text === 'as')
      ? undefined
      : { kind: 'result', result: event, illustrate: illustrationOf(sentence, state, host) };
  if (event?.event === 'theorem' && declared?.kind === 'fact')
    return { kind: 'fact', theorem: declared.theorem, reasoning: event.reasoning };
  switch (head?.text) {
    case 'import':
      return { kind: 'import', name };
    case 'define': {
      const found = library.definitions.findLast(
        (entry, key) => key === entry.definition.name && entry !== before.definitions.get(key),
      );
      return found && { kind: 'definition', definition: found.definition };
    }
    case 'data':
    case 'function': {
      const [symbol = '', declaration] = library.symbols.findEntry((_, key) => !before.symbols.has(key)) ?? [];
      const known = new Set(factsOf(before));
      const theorems = factsOf(library).filter((fact) => !known.has(fact));
      if (declaration?.kind === 'function') return { kind: 'function', name: symbol, declaration, theorems };
      return declaration && { kind: 'data', declaration: declaration.data, theorems };
    }
    case 'assume':
    case 'equation':
    case 'term':
      if (declared?.kind === 'term') return { kind: 'term', name, term: declared.term };
      return declared?.kind === 'fact' ? { kind: 'fact', theorem: declared.theorem } : undefined;
    default:
      return undefined;
  }
}

/**
 * Each run of comment lines between two commands, placed at its last line.
 * `commands` has the first line of each sentence that was run outside a proof.
 */
function commentsOf(source: string, commands: ReadonlySet<number>, entries: readonly PlacedItem[]): PlacedItem[] {
  const lines = normalizeText(source).split('\n');
  let previousEnd = 0;
  for (const { line, endLine } of sentencesOf(source)) {
    lines.fill('', commands.has(line) ? line - 1 : previousEnd, endLine);
    previousEnd = endLine;
  }
  const starts = new Set(entries.map(({ line }) => line));
  const comments: PlacedItem[] = [];
  let run: string[] = [];
  [...lines, ''].forEach((text, at) => {
    const comment = /^\s*#+ ?(.*)/s.exec(text)?.[1];
    if (comment !== undefined) return void run.push(comment.trimEnd());
    if (run.length > 0) comments.push({ kind: 'comment', lines: run, line: at, leads: starts.has(at + 1) });
    run = [];
  });
  return comments;
}

const factsOf = ({ declarations }: Library): Theorem[] =>
  [...declarations.values()].flatMap((declared) => (declared.kind === 'fact' ? declared.theorem : []));

/** With no names in `theorems`, the whole script. An unknown name is a `Problem`. */
export function contentsOf(source: string, host: Host, theorems: readonly string[] = []) {
  // Every format starts from Unicode.
  const unicodeHost = { ...host, ascii: false };
  const entries: PlacedItem[] = [];
  const commands = new Set<number>();
  /** The states of each proof, by the line that it begins on. */
  const stagesAt = new Map<number, Stage[]>();

  function replayAt(line: number): PlacedItem['replay'] {
    const stages = stagesAt.get(line);
    return stages && ((style) => replayOf(stages, style));
  }

  function observe(sentence: Sentence, before: State, attempt: Attempt): void {
    const { open } = attempt.state;
    if (!before.open) commands.add(sentence.line);
    if (open && open.proof !== before.open?.proof) {
      const stages = stagesAt.get(open.origin.line) ?? [];
      stages.push({
        source: sourceOf(sentence),
        proof: open.proof,
        library: attempt.state.library,
      });
      stagesAt.set(open.origin.line, stages);
    }
    const item = attempt.problem ? undefined : itemOf(sentence, before.library, attempt, unicodeHost);
    const line = attempt.events[0]?.line ?? sentence.line;
    if (item) entries.push({ ...item, line, library: attempt.state.library, replay: replayAt(line) });
  }

  const replay = replayer(unicodeHost, { observe });
  const events: Event[] = [...replay.run(source)];
  for (const event of events) {
    if (event.event !== 'theorem' || event.status !== 'failed') continue;
    const { proof, library } = stagesAt.get(event.line)?.at(-1) ?? {};
    const draft = proof && { statement: proof.statement, proof: termOf(proof) };
    entries.push({ kind: 'draft', name: event.name, draft, line: event.line, library, replay: replayAt(event.line) });
  }

  const { library } = replay.state;
  const all = [...entries, ...commentsOf(source, commands, entries)].sort((a, b) => a.line - b.line);
  const contents: Contents = {
    title: host.file === '-' ? 'Proofs' : basename(host.file, EXTENSION),
    entries: theorems.length > 0 ? selected(all, theorems, library, host.file) : all,
    facts: [...entries.flatMap((entry) => (entry.kind === 'fact' ? entry.theorem : [])), ...factsOf(library)],
    symbols: library.symbols,
  };
  return { contents, events, library };
}
