// A state of the Krivine machine as text. The closure of t in e is `t{e}`, with only the bindings that t uses.
import type { Term } from '../../calculi/term.js';
import { withSubterm } from '../../calculi/traversal.js';
import type { Formula } from '../../logic/formula.js';
import { abridge, asStackItem, AWAITED, ELLIPSIS, fitted, NODES, type Room } from '../../syntax/abridge.js';
import { printFormula } from '../../syntax/print-formula.js';
import { printTerm } from '../../syntax/print-term.js';
import type { Column } from '../machine.js';
import {
  bindingAt,
  EMPTY_STACK,
  isClosure,
  isEmptyStack,
  type Binding,
  type Configuration,
  type KamClosure,
  type KamEnvironment,
  type Stack,
} from './state.js';
import type { ProgramTypes } from './typing.js';

/** How many environments are shown one inside another. */
const NESTING = 3;

function* newestFirst(environment: KamEnvironment): Generator<Binding> {
  for (let index = 0; index < environment.size; index++) {
    const binding = bindingAt(environment, index);
    if (binding.name !== '_') yield binding;
  }
}

/** Writes one column. */
class Writer {
  constructor(private readonly room: Room) {}

  term(term: Term, environment: KamEnvironment, used = new Set<number>()): string {
    return abridge(term, this.room, (index) => (used.add(index), bindingAt(environment, index).name));
  }

  bindings(bindings: Iterable<Binding>, nesting: number, types?: ProgramTypes): string {
    const texts = this.room.list(bindings, ({ name, value }) => {
      const type = types && (isClosure(value) ? types.ofTerm(value.term, this.room) : types.ofStack(value, this.room));
      const text = isClosure(value) ? this.closure(value, nesting) : this.stack(value, nesting);
      return `${name}${type ? ` : ${printFormula(type)}` : ''} = ${text}`;
    });
    return `{${texts.join(', ')}}`;
  }

  stack(stack: Stack, nesting: number): string {
    const texts = [];
    for (; 'frame' in stack && !this.room.isFull; stack = stack.rest) {
      const { term, environment } = stack.frame;
      const waiting = term.kind === 'apply' ? term.operand : withSubterm(term, 0, AWAITED);
      texts.push(this.closure({ term: waiting, environment }, nesting, true));
    }
    const end = 'frame' in stack ? ELLIPSIS : isEmptyStack(stack) ? '[]' : printTerm(stack.exit);
    return [...texts, end].join(' · ');
  }

  private closure({ term, environment }: KamClosure, nesting: number, isInStack = false): string {
    const used = new Set<number>();
    const text = this.term(term, environment, used);
    const tight = term.kind === 'pair' ? text : asStackItem(text);
    if (used.size === 0) return isInStack ? tight : text;
    const bindings = [...used].sort((a, b) => a - b).map((index) => bindingAt(environment, index));
    return tight + (nesting < NESTING ? this.bindings(bindings, nesting + 1) : `{${ELLIPSIS}}`);
  }
}

export function view({ term, environment, stack }: Configuration, types?: ProgramTypes): Column[] {
  const column = (name: string, write: (writer: Writer) => string) => ({
    name,
    text: fitted(NODES.column, (room) => write(new Writer(room))),
  });
  const typeColumn = (name: string, typeOf: (known: ProgramTypes, room: Room) => Formula) =>
    types ? [{ name, text: fitted(NODES.column, (room) => printFormula(typeOf(types, room))) }] : [];
  return [
    column('term', (writer) => writer.term(term, environment)),
    ...typeColumn('type', (known, room) => known.ofTerm(term, room)),
    column('environment', (writer) => writer.bindings(newestFirst(environment), 1, types)),
    column('stack', (writer) => writer.stack(stack ?? EMPTY_STACK, 0)),
    ...typeColumn('stack type', (known, room) => known.ofStack(stack, room)),
  ];
}
