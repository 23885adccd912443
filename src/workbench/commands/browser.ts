// Lists to choose from: the theories, a theory's theorems, and what `find` has found.
import { elided, widthOf } from '../../base/columns.js';
import type { Theorem } from '../../kernel/theorem.js';
import { documentOf } from '../../session/document/document.js';
import { printSequent } from '../../syntax/print-formula.js';
import { margin, pinned, span } from '../text.js';
import type { Mode, Workbench } from '../workbench.js';
import { factsOf, theories, theoryAt, type TheoryFile } from './catalogue.js';
import { nameIn, type BenchCommand } from './command.js';
import { openFile, pathShown, scriptNamed } from './files.js';
import { goToTheorem } from './movement.js';

export interface ListItem {
  readonly name: string;
  readonly text: string;
  readonly remark: string;
  /** What could be typed about it. */
  readonly hints: readonly string[];
  choose(bench: Workbench): void;
}

export class Browser implements Mode {
  private at = 0;

  constructor(
    private readonly title: string,
    private readonly items: readonly ListItem[],
    /** What Enter does. */
    private readonly action: string,
    private readonly parent?: Mode,
  ) {}

  obey(bench: Workbench, word: string, argument: string): boolean {
    const { length } = this.items;
    if (word === 'up' || word === 'down') this.at = length && (this.at + (word === 'up' ? length - 1 : 1)) % length;
    else if (word === 'choose' && argument === '') this.items[this.at]?.choose(bench);
    else if (word === 'close') bench.update({ mode: this.parent });
    else return false;
    return true;
  }

  view(): ReturnType<Mode['view']> {
    const width = Math.min(
      24,
      this.items.reduce((most, { name }) => Math.max(most, widthOf(name)), 0),
    );
    const lines = this.items.map(({ name, text, remark }, at) => {
      const isChosen = at === this.at;
      const line = [
        span(isChosen ? '▸ ' : '  ', 'accent'),
        margin(name + ' '.repeat(Math.max(0, width - widthOf(name)) + 2), isChosen ? 'accent' : 'code'),
        span(text, isChosen ? 'strong' : undefined),
        span(remark && `  (${remark})`, 'dim'),
      ];
      return isChosen ? pinned(line) : line;
    });
    return {
      title: 'library',
      panes: [
        { name: 'list', title: this.title, note: `${Math.min(this.at + 1, lines.length)} of ${lines.length}`, lines },
      ],
      hints: [...(this.items[this.at]?.hints ?? []), 'find SHAPE'],
      keys: [
        ['Up/Down', 'choose'],
        ['Enter', this.action],
        ['Esc', this.parent ? 'back' : 'close'],
      ],
      bindings: {
        up: 'up',
        down: 'down',
        return: 'choose',
        right: 'choose',
        left: 'close',
        escape: 'close',
        'ctrl-c': 'close',
      },
    };
  }
}

/** Choosing it opens its theory at the start of its proof. Without a theory, it is one of the script's own. */
export function theoremItem(
  { name, system, sequent, origin }: Theorem,
  theory: TheoryFile | undefined,
  remarks: string[] = [],
): ListItem {
  return {
    name,
    text: elided(printSequent(sequent), 300),
    remark: [origin === 'theorem' ? system : origin, ...remarks].join(', '),
    hints: theory ? [`import ${theory.name}`, `load ${theory.name}`] : [`show ${name}`],
    choose(bench) {
      const open = () => {
        if (theory) bench.open(documentOf(theory.text), { path: theory.path, text: theory.text });
        bench.update({ mode: undefined });
        goToTheorem(bench, name);
      };
      if (theory) bench.unlessUnsaved('Load another script', open);
      else open();
    },
  };
}

function openTheory(bench: Workbench, theory: TheoryFile): void {
  const whole: ListItem = {
    name: 'all of it',
    text: theory.summary,
    remark: '',
    hints: [`import ${theory.name}`, `load ${theory.name}`],
    choose: () => bench.unlessUnsaved('Load another script', () => openFile(bench, theory.path)),
  };
  const items = factsOf(theory, bench).map((fact) => theoremItem(fact, theory));
  bench.update({ mode: new Browser(pathShown(theory.path), [whole, ...items], 'open', bench.now.mode) });
}

export const browse: BenchCommand = {
  usage: 'browse [NAME]',
  summary: 'Lists the theories in ./theories and the shipped ones, or the theorems of one.',
  run(bench, { argument }) {
    if (argument !== '') return openTheory(bench, theoryAt(scriptNamed(nameIn(argument)), bench));
    const items = theories(bench).map((theory) => ({
      name: theory.name,
      text: elided(theory.summary, 200),
      remark: pathShown(theory.path).endsWith('(shipped)') ? '' : 'in ./theories',
      hints: [`load ${theory.name}`, `import ${theory.name}`],
      choose: () => openTheory(bench, theory),
    }));
    bench.update({ mode: new Browser('Theories', items, 'list its theorems') });
  },
};
