// Checks a whole script. After a failed tactic the rest of that proof is skipped, and checking goes on.
import { isInterruption } from '../base/limits.js';
import { Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import type { Statement } from '../kernel/theorem.js';
import { SYSTEMS } from '../logic/sequent.js';
import { headOfSentence, type Sentence } from '../syntax/sentences.js';
import type { Origin } from '../theory/data.js';
import { withNamesOf } from '../theory/naming.js';
import { PartlyDone } from './commands/command.js';
import { commandNamed } from './commands/table.js';
import { declare, failedEvent } from './declarations.js';
import { errorEvent } from './reporting/errors.js';
import type { Event } from './reporting/events.js';
import { respell } from './reporting/respell.js';
import { INITIAL_STATE, type Attempt, type Host, type State } from './state.js';
import { BEGINS_PROOF, ENDS_PROOF, isQuery, MAKES_THEOREM, sentencesOf } from './vocabulary.js';

export interface ReplayOptions {
  /** Whether to run the commands that only answer, such as `eval`. */
  readonly queries?: boolean;
  /** Sees each sentence that is run, with the states before and after it. */
  readonly observe?: (sentence: Sentence, before: State, attempt: Attempt) => void;
}

export class Replay {
  state = INITIAL_STATE;
  /** The events of the open proof. They wait for its theorem event, which comes first in source order. */
  private held: Event[] = [];
  private opening: Sentence | undefined;
  private isSkipping = false;

  constructor(
    private readonly host: Host,
    private readonly runSentence: (state: State, sentence: Sentence, host: Host) => Attempt,
    private readonly options: ReplayOptions = {},
  ) {}

  *run(script: string | Iterable<Sentence>): Generator<Event> {
    for (const sentence of typeof script === 'string' ? sentencesOf(script, this.host.budget.limits.nesting) : script) {
      const word = headOfSentence(sentence);
      if (this.state.open && BEGINS_PROOF.has(word)) yield* this.abandonOpenProof();
      if (this.skips(sentence, word)) continue;
      this.perform(sentence, word);
      if (!this.state.open) yield* this.release();
    }
    yield* this.abandonOpenProof();
  }

  private skips(sentence: Sentence, word: string): boolean {
    if (!this.isSkipping && this.options.queries !== false) return false;
    const command = commandNamed(word);
    const skipped = this.isSkipping && (!command || ENDS_PROOF.has(word) || word === 'hint');
    if (BEGINS_PROOF.has(word) || ENDS_PROOF.has(word.toLowerCase())) this.isSkipping = false;
    return skipped || (this.options.queries === false && isQuery(sentence));
  }

  private perform(sentence: Sentence, word: string): void {
    const { open } = this.state;
    const attempt = this.runSentence(this.state, sentence, this.host);
    const { problem } = attempt;
    this.options.observe?.(sentence, this.state, attempt);
    // A limit ends one command, but the user's own interruption ends the whole script.
    if (isInterruption(problem)) throw problem;
    this.state = problem instanceof PartlyDone ? problem.state : attempt.state;
    for (const event of attempt.events) this.held.push(event);
    if (BEGINS_PROOF.has(word)) this.opening = sentence;
    if (!problem) return;
    if (open && (!commandNamed(word) || ENDS_PROOF.has(word))) {
      this.fail(open.proof.statement, open.origin);
      this.isSkipping = !ENDS_PROOF.has(word.toLowerCase());
    } else if (BEGINS_PROOF.has(word.toLowerCase()) || (MAKES_THEOREM.has(word) && !open)) {
      this.failUnread(sentence, word);
      this.isSkipping = !MAKES_THEOREM.has(word);
    }
  }

  /** A theorem that failed before it had a statement is named from its tokens. */
  private failUnread({ tokens, line }: Sentence, word: string): void {
    const after = (keyword: string) => tokens.find((_, at) => tokens[at - 1]?.text === keyword);
    const name = MAKES_THEOREM.has(word) ? after('as') : tokens[1];
    const source = this.state.library.declarations.get(tokens[1]?.text ?? '');
    const inherited = word === 'normalize' && source?.kind === 'fact' ? source.theorem.system : this.state.system;
    const named = SYSTEMS.find((each) => each === after(word === 'translate' ? 'to' : 'in')?.text);
    const system = word === 'dual' ? 'LK' : word === 'negative' ? 'NK' : (named ?? inherited);
    if (name?.type === 'word') this.fail({ name: name.text, system }, { file: this.host.file, line });
  }

  private fail(statement: Pick<Statement, 'name' | 'system'>, origin: Origin): void {
    const old = this.state.library.declarations.get(statement.name);
    const notes = this.state.open?.notes;
    const keepsOld = old && old.kind !== 'open' && old.origin.file === origin.file;
    this.state = {
      ...(keepsOld ? this.state : declare(this.state, statement.name, { kind: 'failed', origin })),
      open: undefined,
    };
    this.held.unshift(
      respell(
        withNamesOf(this.state.library, () => ({ ...failedEvent(statement, origin), notes })),
        this.host.ascii,
      ),
    );
  }

  private *abandonOpenProof(): Generator<Event> {
    const { open } = this.state;
    if (!open || !this.opening) return;
    const { statement, goals } = open.proof;
    const lacks = goals.isEmpty() ? 'it has no `qed`' : `it has ${counted(goals.size, 'open goal')}`;
    const problem = new Problem(`The proof of ${statement.name} is not finished: ${lacks}.`, {
      hint: 'A proof ends with `qed`, `admit` or `cancel`.',
    });
    this.held.push(respell(errorEvent(problem, this.opening, this.host.file), this.host.ascii));
    this.fail(statement, open.origin);
    yield* this.release();
  }

  private release(): Event[] {
    return this.held.splice(0).sort((a, b) => a.line - b.line);
  }
}
