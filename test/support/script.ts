// Runs scripts in this process.
import { hostFor, type Settings } from '../../src/session/host.js';
import { replayer } from '../../src/session/session.js';
import { viewGoal } from '../../src/systems/table.js';
import { withNamesOf } from '../../src/theory/naming.js';
import { parseExpression, parseSequent, parseTerm } from '../../src/syntax/parser.js';
import { FormulaResolver } from '../../src/syntax/resolve-formula.js';
import { resolveTerm } from '../../src/syntax/resolve-term.js';
import { theoremNamed } from '../../src/theory/library.js';

export const formula = (text: string) => new FormulaResolver().formula(parseExpression(text));
export const sequent = (text: string) => new FormulaResolver().sequent(parseSequent(text));
export const term = (text: string) => resolveTerm(parseTerm(text));

export function check(source: string, settings: Settings & { file?: string } = {}) {
  const replay = replayer(hostFor(settings.file, settings));
  const events = [...replay.run(source)];
  const results = events.filter((event) => event.event === 'result');
  return {
    events,
    results,
    state: replay.state,
    answers: results.map((event) => event.text),
    errors: events.filter((event) => event.event === 'error'),
    theorems: events.filter((event) => event.event === 'theorem'),
    theorem: (name: string) => theoremNamed(replay.state.library, { text: name, at: 0 }),
  };
}

/** Like `check`, for a script that must have no error. */
export function run(source: string, settings?: Parameters<typeof check>[1]) {
  const outcome = check(source, settings);
  const [error] = outcome.errors;
  if (error) throw new Error(`line ${error.line}: ${error.message}\n${error.source}\n\n${source.slice(0, 4000)}`);
  return outcome;
}

/** The answer of a script's last command. */
export const answer = (source: string, settings?: Parameters<typeof check>[1]) => run(source, settings).answers.at(-1);

/** The first error of a script that must have one. */
export function errorOf(source: string, settings?: Parameters<typeof check>[1]) {
  const [error] = check(source, settings).errors;
  if (!error) throw new Error(`no error in:\n${source}`);
  return error;
}

/** A script that proves one theorem, called t. */
export const proof = (statement: string, ...tactics: string[]) =>
  [`theorem t ${/^in [A-Z]+ *:/.test(statement) ? '' : ': '}${statement}`, ...tactics, 'qed', ''].join('\n');

/** The state after the last sentence of a script, whose proof may be open. */
export function stateAfter(source: string) {
  let last;
  const observe = (_, __, attempt) => {
    if (attempt.problem) throw attempt.problem;
    last = attempt.state;
  };
  Array.from(replayer(hostFor(undefined, {}), { observe }).run(source));
  return last;
}

/** The goals of that proof, each as `h: A ⊢ B`. */
export function goalsAfter(source: string): string[] {
  const { open, library } = stateAfter(source);
  return open.proof.goals.toArray().map((goal) => {
    const { hypotheses, current } = withNamesOf(library, () => viewGoal(goal, open.proof));
    return `${hypotheses.map(({ label, formula }) => `${label}: ${formula}`).join(', ')} ⊢ ${current}`.trim();
  });
}
