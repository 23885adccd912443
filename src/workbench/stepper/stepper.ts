// Steps forward and back through anything that reduces: a term, a machine or a proof.
import { tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import { counted, listed } from '../../base/wording.js';
import { numberIn } from '../commands/command.js';
import { paneOr } from '../panes/details.js';
import type { Pane } from '../protocol.js';
import { pinned, prose, span, table, type Line } from '../text.js';
import type { Mode, Workbench } from '../workbench.js';

export interface StepperMove {
  readonly rule: string;
  /** What tells it from the others. */
  describe(): string;
  take(): Position;
}

/** What one move of a proof is: the reduction of a cut, or a step of its term. */
export type Grain = 'cuts' | 'terms';

export interface Position {
  readonly isProof?: boolean;
  /** Every step that may be taken from here, and which of them the strategy takes. */
  moves(strategy: string, grain: Grain): { readonly all: readonly StepperMove[]; readonly preferred: number };
  /** It is shown with the chosen move marked, or else the preferred one. */
  panes(bench: Workbench, strategy: string, chosen: number | undefined, grain: Grain): Pane[];
  /** Why there is no step, as a sentence. */
  ending(strategy: string): string;
  /** In one line, cut short if it is large. */
  print(): string;
}

/** The most steps that one command takes, since every one is kept for going back. */
const LONGEST_RUN = 10_000;
/** How many moves are listed on each side of the chosen one. */
const REACH = 20;

export class Stepper implements Mode {
  private readonly trail: { readonly from: Position; readonly rule: string }[] = [];
  private choice: number | undefined;
  private grain: Grain = 'cuts';

  constructor(
    private readonly title: string,
    private position: Position,
    private readonly strategies: readonly string[] = [],
    private strategy = strategies[0] ?? '',
  ) {}

  private get options() {
    const { all, preferred } = this.position.moves(this.strategy, this.grain);
    return { all, chosen: this.choice ?? preferred };
  }

  /** Whether steps have been taken, and have led to this normal form. */
  endsOn(term: string): boolean {
    return this.trail.length > 0 && this.options.all.length === 0 && this.position.print() === term;
  }

  obey(bench: Workbench, word: string, argument: string): boolean {
    if (word === 'next' || word === 'redo' || (word === 'step' && argument === ''))
      this.advance(bench, numberIn(argument, 1));
    else if (word === 'end') this.advance(bench, Infinity);
    else if (word === 'back' || word === 'undo') this.retreat(numberIn(argument, 1));
    else if (word === 'start') this.retreat(Infinity);
    else if (word === 'by') this.changeStrategy(argument);
    else if (this.position.isProof && (word === 'cuts' || word === 'terms') && argument === '')
      [this.grain, this.choice] = [word, undefined];
    else if (word === 'up' || word === 'down') this.shiftChoice(word === 'up' ? -1 : 1);
    else if (/^\d+$/.test(word) && argument === '') this.takeNumbered(bench, Number(word));
    else if (word === 'close') bench.update({ mode: undefined });
    else return false;
    return true;
  }

  view(bench: Workbench): ReturnType<Mode['view']> {
    const { strategy, strategies, trail } = this;
    const last = trail.at(-1);
    const title = `Step ${trail.length}`;
    const choices = paneOr(bench, { name: 'choices', title }, () => {
      return { name: 'choices', title, note: last && `after ${last.rule}`, lines: this.choiceLines() };
    });
    const [hasChoice, hasStrategies] = [choices.lines.length > 1, strategies.length > 1];
    const shown = this.position.panes(bench, strategy, this.choice, this.grain);
    const others = strategies.filter((other) => other !== strategy).map((other) => `by ${other}`);
    const otherGrain = this.position.isProof && (this.grain === 'cuts' ? 'terms' : 'cuts');
    return {
      title: this.title + (strategy && ` by ${strategy}`) + (this.grain === 'terms' ? ', in steps of its term' : ''),
      panes: [...(shown.some(({ name }) => name === 'derivation') ? [] : [this.trailPane()]), ...shown, choices],
      hints: ['next', 'back', 'end', 'start', ...others.slice(0, 2), ...(otherGrain ? [otherGrain] : []), 'close'],
      keys: [
        ['Left/Right', 'step'],
        ...(hasChoice ? [['Up/Down', 'choose'] as const] : []),
        ['End', 'run'],
        ...(hasStrategies ? [['Tab', 'strategy'] as const] : []),
        ['Esc', 'close'],
      ],
      bindings: {
        ...{
          right: 'next',
          return: 'next',
          left: 'back',
          end: 'end',
          home: 'start',
          escape: 'close',
          'ctrl-c': 'close',
        },
        ...{ up: 'up', down: 'down', tab: hasStrategies ? 'by' : undefined },
      },
    };
  }

  /** Each earlier position, with the rule that was used on it. */
  private trailPane(): Pane {
    const rows = this.trail.slice(-2 * REACH).map(({ from, rule }) => [rule, from.print()] as const);
    const lines = table(rows).map((line, at) => (at === rows.length - 1 ? pinned(line) : line));
    return { name: 'trail', title: 'Earlier steps', lines, isStanding: true };
  }

  private choiceLines(): Line[] {
    const { all, chosen } = this.options;
    if (all.length === 0) return prose(`✓ ${this.position.ending(this.strategy)}`, 'good');
    const first = Math.max(0, chosen - REACH);
    const near = all.slice(first, chosen + REACH);
    const width = Math.max(...near.map(({ rule }) => rule.length));
    return near.map((move, at) => {
      const isChosen = first + at === chosen;
      const line = [
        span(isChosen ? '▸ ' : '  ', 'accent'),
        span(all.length > 1 ? `${first + at + 1} ` : 'next: ', 'dim'),
        span(move.rule.padEnd(width + 2), isChosen ? 'warning' : 'code'),
        span(move.describe(), isChosen ? undefined : 'dim'),
      ];
      return isChosen ? pinned(line) : line;
    });
  }

  private advance(bench: Workbench, count: number): void {
    for (let taken = 0; taken < count; taken++) {
      const { all, chosen } = this.options;
      const move = all[chosen];
      if (!move) return;
      if (taken === LONGEST_RUN)
        return bench.say(`! Paused after ${counted(taken, 'step')}. \`end\` goes on.`, 'warning');
      tick(100);
      bench.surroundings.showProgress(`step ${this.trail.length}`);
      const next = move.take();
      this.trail.push({ from: this.position, rule: move.rule });
      [this.position, this.choice] = [next, undefined];
    }
  }

  private retreat(count: number): void {
    const [earliest] = this.trail.splice(Math.max(0, this.trail.length - count));
    [this.position, this.choice] = [earliest?.from ?? this.position, undefined];
  }

  private shiftChoice(by: number): void {
    const { all, chosen } = this.options;
    if (all.length > 0) this.choice = (chosen + by + all.length) % all.length;
  }

  private takeNumbered(bench: Workbench, number: number): void {
    const { all } = this.options;
    if (!all[number - 1]) throw new Problem(`There is no step ${number}: the list has ${all.length}.`);
    this.choice = number - 1;
    this.advance(bench, 1);
  }

  /** Without a name, it takes the next strategy. */
  private changeStrategy(name: string): void {
    const { strategies } = this;
    if (strategies.length === 0) throw new Problem('There is no strategy to choose here.');
    const strategy = name || strategies[(strategies.indexOf(this.strategy) + 1) % strategies.length];
    if (!strategy || !strategies.includes(strategy))
      throw new Problem(`Expected a strategy (${listed(strategies)}), but found \`${name}\`.`);
    [this.strategy, this.choice] = [strategy, undefined];
  }
}
