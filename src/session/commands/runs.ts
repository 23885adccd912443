// Following a machine or a trace to its end, and keeping the steps that are to be reported.
import { LimitReached, LIMITS, limits, tick, withBudget } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import type { Column, MachineState, Transition } from '../../machines/machine.js';
import { printTerm } from '../../syntax/print-term.js';
import { cutBetweenWords, RunCutShort, STEPS_AT_EACH_END, type ReportedStep, type Steps } from '../reporting/steps.js';

/** A run of up to this many steps reports them all. */
const MOST_LISTED = 1000;

/** How much of each column an error shows. */
const CHARACTERS_IN_ERROR = 400;

/**
 * The step limit of a command that gives none. The one that `eval` has would keep a reader waiting for minutes.
 * A trace looks for each redex from the root, so it also ends when their depths add up to `depths`.
 */
export const DEFAULT_STEPS = {
  run: { steps: 1_000_000, depths: Infinity },
  trace: { steps: 100_000, depths: 1_000_000 },
} as const;

export interface Run {
  readonly last: MachineState;
  readonly reason: string;
  /** How often each rule was used. */
  readonly uses: ReadonlyMap<string, number>;
  readonly reported: Steps;
}

const textOf = (columns: readonly Column[]) => columns.map(({ text }) => text).join(' │ ');

function reportedStep({ rule, next, isLinear, formula }: Transition): ReportedStep {
  const columns = next.view();
  const cells = columns.length > 1 ? columns.map(({ text }) => text) : undefined;
  return {
    rule,
    text: textOf(columns),
    ...(cells && { cells }),
    ...(isLinear && { linear: isLinear() }),
    ...(formula && { formula: formula() }),
  };
}

function stateReached(state: MachineState, count: number): string {
  const columns = state.view().filter(({ text }) => text !== '');
  const width = Math.max(...columns.map(({ name }) => name.length));
  const lines = columns.map(
    ({ name, text }) => `  ${name.padEnd(width)}  ${cutBetweenWords(text, CHARACTERS_IN_ERROR)}`,
  );
  return [`After ${counted(count, 'step')} it had reached:`, ...lines].join('\n');
}

/** Only the states that are reported are printed, so a long run takes the time of its steps. */
export function follow(start: MachineState, command: keyof typeof DEFAULT_STEPS, given: number | undefined): Run {
  const chosen = given ?? (limits().steps === LIMITS.steps.default ? undefined : limits().steps);
  const most = chosen === undefined ? DEFAULT_STEPS[command] : { steps: chosen, depths: Infinity };
  const first: Transition[] = [];
  const latest: Transition[] = [];
  const uses = new Map<string, number>();
  let [state, count, depths] = [start, 0, 0];

  function reported(): Steps {
    const ends = () => [
      ...first.slice(0, STEPS_AT_EACH_END),
      ...latest.map((_, at) => present(latest[(count + at) % STEPS_AT_EACH_END])),
    ];
    const columns = start.view();
    return {
      start: textOf(columns),
      ...(columns.length > 1 && {
        columns: columns.map(({ name }) => name),
        startCells: columns.map(({ text }) => text),
      }),
      steps: (count > MOST_LISTED ? ends() : first).map(reportedStep),
      stepCount: count,
    };
  }

  let outcome;
  try {
    for (; 'rule' in (outcome = state.step()); tick()) {
      if (count >= most.steps || depths > most.depths)
        throw new LimitReached('steps', count, 'Raise it with `limit STEPS` at the end, or with --max-steps.');
      if (count < MOST_LISTED) first.push(outcome);
      latest[count++ % STEPS_AT_EACH_END] = outcome;
      uses.set(outcome.rule, (uses.get(outcome.rule) ?? 0) + 1);
      depths += outcome.depth ?? 0;
      state = outcome.next;
    }
  } catch (error) {
    if (!(error instanceof LimitReached)) throw error;
    const value = error.limit === 'steps' ? count : undefined;
    // The clock may have run out, so printing has one of its own.
    throw withBudget(
      { limits: limits() },
      () => new RunCutShort(reported(), error.limit, value, `${stateReached(state, count)}\n${error.hint}`),
    );
  }

  return { last: state, reason: outcome.reason, uses, reported: reported() };
}

/** The answer of a run that has ended in this state. */
export const resultOf = (last: MachineState): string => last.unread?.() ?? printTerm(last.readBack());
