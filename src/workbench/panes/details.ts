// The parts of the scene that can take long: the derivation, the program, and countermodels. What is not quick is left
// for idle time, and gives way to the next request.
import { isInterruption, Stopped, withBudget } from '../../base/limits.js';
import type { Term } from '../../calculi/term.js';
import type { Statement } from '../../kernel/theorem.js';
import { asProblem } from '../../session/reporting/errors.js';
import { sequentOfGoal, type Goal } from '../../tactics/goal.js';
import { termOf } from '../../tactics/proof.js';
import { refutationOf } from '../../tactics/refutation.js';
import type { Pane } from '../protocol.js';
import { prose } from '../text.js';
import type { Workbench } from '../workbench.js';
import { drawingLayout, programPane, proofPane } from './drawing.js';

const SCENE_SECONDS = 2;
const STALE_REACH = 80;
const DRAWING_SECONDS = 5;
const SEARCH_MILLISECONDS = 1500;
export const GOALS_SEARCHED = 4;
const MOST_HYPOTHESES = 2000;

interface Subject {
  /** The same object for as long as the proof is the same. */
  readonly key: object;
  readonly statement: Statement;
  term(): Term;
}

/** The open proof, or else the theorem that the script has just made. */
export function proofInView({ state: { open, library }, host }: Workbench): Subject | undefined {
  if (open) return { key: open.proof, statement: open.proof.statement, term: () => termOf(open.proof) };
  const last = library.declarations.last();
  const theorem = last?.kind === 'fact' && last.origin.file === host.file ? last.theorem : undefined;
  const proof = theorem?.proof;
  return proof && { key: theorem, statement: theorem, term: () => proof };
}

/** Nothing that is only for show may hold up the input for long. */
export const briefly = <T>({ surroundings }: Workbench, work: () => T): T =>
  withBudget({ limits: { ...surroundings.limits, seconds: SCENE_SECONDS } }, work);

/** A pane that cannot be made says why. */
export function paneOr(bench: Workbench, blank: Pick<Pane, 'name' | 'title'>, make: () => Pane): Pane {
  try {
    return briefly(bench, make);
  } catch (error) {
    if (isInterruption(error)) throw error;
    const reason =
      error instanceof Stopped ? 'It is too large to show.' : asProblem(error, bench.surroundings.limits).message;
    return { ...blank, lines: prose(reason, 'dim') };
  }
}

/** An old pane stands in for a moment, so the lines that are in sight are enough. */
function stale(pane: Pane): Pane {
  const pin = Math.max(
    0,
    pane.lines.findIndex((line) => line.some(({ isPinned }) => isPinned)),
  );
  return { ...pane, note: 'updating…', lines: pane.lines.slice(Math.max(0, pin - STALE_REACH), pin + STALE_REACH) };
}

export class Details {
  private drawn: { readonly key: object; readonly manner: string; readonly panes: readonly Pane[] } | undefined;
  /** Whether the last drawing was long work. The next one then probably is too. */
  private isHeavy = false;
  private readonly verdicts = new WeakMap<Goal, readonly string[] | undefined>();

  constructor(private readonly bench: Workbench) {}

  countermodelOf = (goal: Goal): readonly string[] | undefined => this.verdicts.get(goal);

  /** The derivation and the program, or the last ones while these are being drawn. */
  panes(): readonly Pane[] {
    const subject = proofInView(this.bench);
    if (!subject) return [];
    if (!this.isHeavy)
      this.draw(() => {
        if (this.isHeavy) throw new Stopped('It can wait.');
      });
    if (this.drawn && this.isCurrent(subject)) return this.drawn.panes;
    const waiting: Pane = { name: 'derivation', title: 'Derivation', lines: [] };
    return (this.drawn?.panes ?? [waiting]).map(stale);
  }

  /** Does one piece of the waiting work, unless `poll` throws. Gives whether there was one, and if the scene changed. */
  advance(poll: () => void): 'changed' | 'same' | 'finished' {
    if (this.draw(poll)) return 'changed';
    const { open, library } = this.bench.state;
    const goal = open?.proof.goals
      .take(GOALS_SEARCHED)
      .find((each) => !this.verdicts.has(each) && each.hypotheses.size <= MOST_HYPOTHESES);
    if (!open || !goal) return 'finished';
    try {
      const lines = withBudget({ limits: this.bench.surroundings.limits, poll }, () =>
        refutationOf(library, open.proof.statement.system, sequentOfGoal(goal), SEARCH_MILLISECONDS),
      );
      this.verdicts.set(goal, lines);
    } catch (error) {
      // A search that fails has found no countermodel.
      if (!isInterruption(error)) this.verdicts.set(goal, undefined);
    }
    return this.verdicts.get(goal) ? 'changed' : 'same';
  }

  private isCurrent({ key }: Subject): boolean {
    return this.drawn?.key === key && this.drawn.manner === this.manner;
  }

  /** All that a drawing depends on, besides its proof. */
  private get manner(): string {
    return JSON.stringify([this.bench.now.style, drawingLayout(this.bench)]);
  }

  /** Gives whether it drew anything. */
  private draw(poll: () => void): boolean {
    const { bench } = this;
    const subject = proofInView(bench);
    if (!subject || this.isCurrent(subject)) return false;
    const { key, statement } = subject;
    const { limits } = bench.surroundings;
    let polls = 0;
    const counting = () => {
      this.isHeavy = ++polls > 1;
      poll();
    };
    let whole: Term | undefined;
    const make = (blank: Pick<Pane, 'name' | 'title'>, pane: (term: Term) => Pane) =>
      paneOr(bench, blank, () =>
        withBudget({ limits: { ...limits, seconds: DRAWING_SECONDS }, poll: counting }, () =>
          pane((whole ??= subject.term())),
        ),
      );
    try {
      const panes = [
        make({ name: 'derivation', title: 'Derivation' }, (term) =>
          proofPane(bench.now.style ?? 'gentzen', statement, term, drawingLayout(bench)),
        ),
        make({ name: 'program', title: 'Program' }, (term) => programPane(statement, term)),
      ];
      this.drawn = { key, manner: this.manner, panes };
      this.isHeavy = polls > 1;
      return true;
    } catch (error) {
      if (!isInterruption(error)) throw error;
      this.isHeavy = true;
      return false;
    }
  }
}
