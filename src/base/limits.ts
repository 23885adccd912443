import { Problem } from './problem.js';

/** Every limit, with the flag that raises it. */
export const LIMITS = {
  seconds: { name: 'time', unit: 'seconds', flag: '--timeout', default: 30 },
  steps: { name: 'step', unit: 'steps', flag: '--max-steps', default: 100_000_000 },
  memory: { name: 'memory', unit: 'MB', flag: '--max-memory', default: 2048 },
  nesting: { name: 'nesting', unit: 'levels', flag: '--max-nesting', default: 100_000 },
  fileSize: { name: 'file size', unit: 'MB', flag: '--max-file-size', default: 64 },
  printedSize: { name: 'printed size', unit: 'characters', flag: '--max-printed', default: 20_000_000 },
} as const;

export type LimitName = keyof typeof LIMITS;
export type Limits = Readonly<Record<LimitName, number>>;

export const DEFAULT_LIMITS = Object.fromEntries(
  Object.entries(LIMITS).map(([name, limit]) => [name, limit.default]),
) as Limits;

/** What one command may spend. */
export interface Budget {
  readonly limits: Limits;
  /** Called now and then during long work. It may report progress, or throw `Stopped` to end the work. */
  readonly poll?: () => void;
}

/** The end of a command, which `try`, `repeat` and backtracking must let through. */
export class Stopped extends Problem {}

export class LimitReached extends Stopped {
  constructor(
    readonly limit: LimitName,
    value = limits()[limit],
    hint = `Raise it with ${LIMITS[limit].flag}.`,
  ) {
    super(
      `Stopped at the ${LIMITS[limit].name} limit of ${value} ${value === 1 ? LIMITS[limit].unit.replace(/s$/, '') : LIMITS[limit].unit}.`,
      { hint },
    );
  }
}

const TICKS_PER_CHECK = 20_000;

let budget: Budget = { limits: DEFAULT_LIMITS };
let deadline = Infinity;
/** The ticks are counted down to the next check, at which `ticksAtCheck` will have been made. */
let ticksLeft = TICKS_PER_CHECK;
let ticksAtCheck = TICKS_PER_CHECK;
let lastTick = Infinity;
let attempts = 0;

export const limits = (): Limits => budget.limits;
/** A new object for each command. */
export const currentBudget = (): Budget => budget;
export const millisecondsLeft = (): number => deadline - Date.now();
export const ticksSoFar = (): number => ticksAtCheck - ticksLeft;

function checkAfter(ticks: number): void {
  const now = ticksSoFar();
  ticksLeft = Math.min(ticks, lastTick - now);
  ticksAtCheck = now + ticksLeft;
}

/** Runs `work` with a fresh clock. The budget is ambient, so that no algorithm has to pass it on. */
export function withBudget<T>(given: Budget, work: () => T): T {
  const outer = { budget, deadline, lastTick, attempts, ticks: ticksSoFar() };
  budget = { ...given };
  deadline = Date.now() + given.limits.seconds * 1000;
  lastTick = Infinity;
  attempts = 0;
  try {
    return work();
  } finally {
    ({ budget, deadline, lastTick, attempts } = outer);
    // What a front does while it is polled is not the work of the command that it interrupts.
    ticksAtCheck = outer.ticks + ticksLeft;
    checkAfter(ticksLeft);
  }
}

class OutOfTicks extends Error {}

export function checkBudget(): void {
  checkAfter(TICKS_PER_CHECK);
  if (ticksLeft <= 0) throw new OutOfTicks();
  if (Date.now() > deadline) throw new LimitReached('seconds');
  budget.poll?.();
}

/** Every loop or recursion that input can make long calls this, about once per node that it visits. */
export function tick(cost = 1): void {
  if ((ticksLeft -= cost) <= 0) checkBudget();
}

/** A failure that an alternative may recover from. */
export const isRecoverable = (error: unknown): error is Problem =>
  error instanceof Problem && !(error instanceof Stopped);

/** Gives nothing if `work` fails in a way that an alternative may recover from. */
export function attempt<T>(work: () => T): T | undefined {
  attempts++;
  try {
    return work();
  } catch (error) {
    if (isRecoverable(error)) return undefined;
    throw error;
  } finally {
    attempts--;
  }
}

/** Whether the command would go on if the present work failed. */
export const hasFallback = (): boolean => attempts > 0;

/** The user's own stop, as opposed to a limit. */
export const isInterruption = (problem: unknown): boolean =>
  problem instanceof Stopped && !(problem instanceof LimitReached);

/** Gives nothing if `work` takes this many ticks, which is the same on every machine. Calls do not nest. */
export function withinTicks<T>(ticks: number, work: () => T): T | undefined {
  lastTick = ticksSoFar() + Math.ceil(ticks);
  checkAfter(ticksLeft);
  try {
    return work();
  } catch (error) {
    if (error instanceof OutOfTicks) return undefined;
    throw error;
  } finally {
    lastTick = Infinity;
  }
}

/** Runs `work` for at most this long, within the present budget. Gives nothing if that time runs out. */
export function withinMilliseconds<T>(milliseconds: number, work: () => T): T | undefined {
  const outerDeadline = deadline;
  deadline = Math.min(deadline, Date.now() + milliseconds);
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitReached && error.limit === 'seconds') return undefined;
    throw error;
  } finally {
    deadline = outerDeadline;
  }
}

/** Does `work`, and places at `at` any fault of the input that has no place yet. */
export function located<T>(at: number, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw isRecoverable(error) && error.at === undefined ? new Problem(error.message, { at, hint: error.hint }) : error;
  }
}
