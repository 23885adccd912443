// A machine for λ̄μμ̃. Its state ⟨t{e} | k{f}⟩ is two closures, and each transition is one rule at the root.
import { bindNames, freeNames, openNames, renameFree, replaceFree } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { close, EMPTY, logical, sidesOfCut, structural, takesMu, type Closure } from '../calculi/closures.js';
import { roleOf } from '../calculi/comparison.js';
import { stoppedAtVariable } from '../calculi/stuck.js';
import type { Kind, Term } from '../calculi/term.js';
import { toLambdaMuMutilde } from '../calculi/translation.js';
import { hintOf, NameSupply, uniqueName } from '../logic/names.js';
import { abridge, asStackItem, ELLIPSIS, fitted, NODES, withinPrintedSize, type Room } from '../syntax/abridge.js';
import { namesOfTerm, printTerm } from '../syntax/print-term.js';
import type { Column, Halt, Machine, MachineState, Transition } from './machine.js';

/** The context of a term that is run alone. */
const RESULT = '[]';

/** How many environments are shown one inside another. */
const NESTING = 3;

/** The rule for each form of term, and the context that it needs. */
const VALUES: Partial<Record<Kind, { rule: string; noun: string }>> = {
  lambda: { rule: 'beta', noun: 'a function' },
  pair: { rule: 'and', noun: 'a pair' },
  inject: { rule: 'or', noun: 'an injection' },
  muEither: { rule: 'or', noun: 'a choice `μ[a, b]`' },
  suspend: { rule: 'minus', noun: 'a coroutine' },
  unit: { rule: '', noun: '`()`' },
};

/** The bindings that a closure's term uses, and that term with its own binders closed. */
function opened({ term, terms }: Closure): [Term, [string, Closure][]] {
  const closed = bindNames(term);
  const used = [...freeNames(closed)].flatMap((name): [string, Closure][] => {
    const value = terms.get(name);
    return value ? [[name, value]] : [];
  });
  return [closed, used];
}

function environmentText(bindings: readonly [string, Closure][], room: Room, nesting: number): string {
  if (nesting > NESTING) return `{${ELLIPSIS}}`;
  const texts = room.list(bindings, ([name, value]) => {
    const [term, used] = opened(value);
    const text = abridge(term, room);
    return `${hintOf(name)} = ${used.length > 0 ? asStackItem(text) + environmentText(used, room, nesting + 1) : text}`;
  });
  return `{${texts.join(', ')}}`;
}

function columnsOf(closure: Closure, name: string): Column[] {
  const [term, used] = opened(closure);
  return [
    { name, text: fitted(NODES.column, (room) => (isResult(term) ? RESULT : abridge(term, room))) },
    { name: `${name} environment`, text: fitted(NODES.column, (room) => environmentText(used, room, 1)) },
  ];
}

const isResult = (term: Term) => term.kind === 'free' && term.name === RESULT;

function substituted(closure: Closure, known: Map<Closure, Term>): Term {
  let result = known.get(closure);
  if (!result) {
    const read = (name: string) => {
      const value = closure.terms.get(name);
      return value && substituted(value, known);
    };
    known.set(closure, (result = replaceFree(bindNames(closure.term), read)));
  }
  return result;
}

class LmmState implements MachineState {
  constructor(
    private readonly value: Closure,
    private readonly context: Closure,
    private readonly strategy: 'cbn' | 'cbv',
    private readonly isCommand: boolean,
  ) {}

  step(): Transition | Halt {
    const { value, context, strategy } = this;
    const command = structural(value, context, strategy);
    const sides = command ? sidesOfCut(command) : logical(value, context);
    if (!sides) return { reason: command ? 'Stopped at the gap of an admitted proof.' : this.obstacle() };
    const isMu = value.term.kind === 'mu' && takesMu(context.term, strategy);
    const rule = command ? (isMu ? 'mu' : 'mu~') : (VALUES[value.term.kind]?.rule ?? '');
    return { rule, next: new LmmState(...sides, strategy, this.isCommand) };
  }

  view(): Column[] {
    return [...columnsOf(this.value, 'term'), ...columnsOf(this.context, 'context')];
  }

  readBack(): Term {
    const known = new Map<Closure, Term>();
    const [value, context] = [substituted(this.value, known), substituted(this.context, known)];
    const command = withinPrintedSize(make.cut(value, context));
    if (this.isCommand) return command;
    if (isResult(context) && !freeNames(value).has(RESULT)) return value;
    const name = uniqueName(freeNames(command).has(RESULT) ? 'a' : '_');
    return bindNames(make.mu(make.bind([name], renameFree(command, RESULT, name))));
  }

  private obstacle(): string {
    const [t, e] = [this.value.term, this.context.term];
    if (t.kind === 'free') return stoppedAtVariable(t.name);
    const noun = VALUES[t.kind]?.noun;
    if (!noun) return 'Stopped at the gap of an admitted proof.';
    if (e.kind !== 'free' && e.kind !== 'top')
      return `Stuck: the term is ${noun}, but the context takes something else apart.`;
    const end = isResult(e) ? 'with nothing to take it apart' : `sent to the free name ${printTerm(e)}`;
    return `Stopped at a weak head normal form: ${noun}, ${end}.`;
  }
}

export const LMM: Machine = {
  load(source, { strategy = 'cbn' }) {
    const program = toLambdaMuMutilde(source);
    // No binder hides another, so that environments read clearly.
    const supply = new NameSupply(namesOfTerm(program));
    const term = openNames(program, (hint) => uniqueName(hint === '_' ? hint : supply.take(hint)));
    const isCommand = roleOf(term) === 'command';
    const [value, context] = term.kind === 'cut' ? [term.value, term.context] : [term, make.free(RESULT)];
    return new LmmState(close(value, EMPTY), close(context, EMPTY), strategy, isCommand);
  },
};
