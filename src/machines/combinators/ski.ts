// The combinator machine with an argument list. At a weak head normal form it goes on into each argument in turn,
// as Goubault-Larrecq's `ski_norm` does, and the context holds what waits meanwhile.
import { Stack } from 'immutable';
import { counted } from '../../base/wording.js';
import { apply, applyAll } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import {
  abridge,
  abridgeBriefly,
  asStackItem,
  AWAITED,
  fitted,
  NODES,
  withinPrintedSize,
} from '../../syntax/abridge.js';
import type { Column, Halt, Machine, MachineState, Transition } from '../machine.js';
import { isCombinator, toCombinators } from './abstraction.js';
import { headStep, type Spine } from './rules.js';
import { inNotationOf } from './way-back.js';

export const AT_NORMAL_FORM = 'Stopped at a normal form: no combinator has all its arguments.';

const listText = <Item>(items: Iterable<Item>, termOf: (item: Item) => Term) =>
  fitted(NODES.column, (room) =>
    [...room.list(items, (item) => asStackItem(abridge(termOf(item), room))), '[]'].join(' · '),
  );

/** A spine whose term is normal, with `argument` between that term and its other arguments. */
const around = ({ term, args }: Spine, argument: Term) => applyAll(apply(term, argument), [...args]);

class SkiState implements MachineState {
  constructor(
    private readonly spine: Spine,
    private readonly context: Stack<Spine>,
    /** Whether the term has come back from an argument, and so must not be taken apart again. */
    private readonly isNormal = false,
  ) {}

  step(): Transition | Halt {
    const { spine, context } = this;
    const found = this.isNormal ? undefined : headStep(spine);
    if (found) return { rule: found[0], next: new SkiState(found[1], context) };
    const [argument, waiting] = [spine.args.peek(), context.peek()];
    if (argument) {
      const rest = { term: spine.term, args: spine.args.pop() };
      return { rule: 'enter', next: new SkiState({ term: argument, args: Stack() }, context.push(rest)) };
    }
    if (!waiting) return { reason: AT_NORMAL_FORM };
    const resumed = { term: apply(waiting.term, spine.term), args: waiting.args };
    return { rule: 'return', next: new SkiState(resumed, context.pop(), true) };
  }

  view(): Column[] {
    return [
      { name: 'term', text: abridgeBriefly(this.spine.term) },
      { name: 'arguments', text: listText(this.spine.args, (argument) => argument) },
      { name: 'context', text: listText(this.context, (waiting) => around(waiting, AWAITED)) },
    ];
  }

  readBack(): Term {
    const { term, args } = this.spine;
    return withinPrintedSize(
      this.context.reduce((inner, waiting) => around(waiting, inner), applyAll(term, [...args])),
    );
  }
}

export const reductionsAmong = (uses: ReadonlyMap<string, number>): number =>
  [...uses].reduce((sum, [rule, count]) => sum + (isCombinator(rule) ? count : 0), 0);

export const SKI: Machine = {
  load: (term) => new SkiState({ term: toCombinators(term, 'optimized', '`ski`'), args: Stack() }, Stack()),
  conclude({ source, last, uses }) {
    const { answer, notes } = inNotationOf(source, last.readBack());
    return { answer, notes: [...notes, `It made ${counted(reductionsAmong(uses), 'reduction')}.`] };
  },
};
