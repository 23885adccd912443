import { LimitReached, limits } from '../../base/limits.js';
import type { Term } from '../../calculi/term.js';
import { compileTerm, GaveWay, type Native, type NativeFunction } from './compiler.js';
import { encode, FlatTerm, kindOf, NodeKind, Numbers, payloadOf } from './flat-term.js';

/** On the stack of values to read, it marks the end of a λ's body. */
const END_OF_BODY = -1;

/** An array that is full is copied into one four times as long. */
const BYTES_PER_NUMBER = 20;
const MOST_NUMBERS = 2 ** 28;

/**
 * The normal form of a pure λ-term, by running its compiled code and reading the value back with a stack of its own.
 * By value it may go on for ever where a normal form exists, so `refuel` is called regularly, and may throw.
 *
 * A value that is not a function is a number: the level of a variable, a constant, or the position in `stuck` of a
 * subject and an operand. An operand that is a function is its position in `closures`.
 */
export function compiledNormalForm(term: Term, refuel: () => number): FlatTerm {
  const { run, binderOf, binders, constants } = compileTerm(term);
  const [stuck, pending, nodes] = [new Numbers(), new Numbers(), new Numbers()];
  const closures: NativeFunction[] = [];
  const room = Math.min((limits().memory * 2 ** 20) / BYTES_PER_NUMBER, MOST_NUMBERS);

  const numbered = (value: Native) =>
    typeof value === 'number' ? value : encode(NodeKind.Lambda, closures.push(value) - 1);

  function applyStuck(subject: number, operand: Native): number {
    stuck.push(subject);
    stuck.push(numbered(operand));
    return encode(NodeKind.Application, stuck.length - 2);
  }

  function refuelIfRoom(): number {
    // Nothing here is ever freed, so the lazy machine may need less.
    if (stuck.length + closures.length * 8 > room) throw new GaveWay();
    if (nodes.length > room) throw new LimitReached('memory');
    return refuel();
  }

  pending.push(numbered(run(applyStuck, refuelIfRoom)));
  for (let depth = 0, fuel = 0; pending.length > 0;) {
    if (--fuel < 0) fuel = refuelIfRoom();
    const code = pending.pop();
    const payload = payloadOf(code);
    if (code === END_OF_BODY) depth--;
    else if (kindOf(code) === NodeKind.Application) {
      nodes.push(NodeKind.Application);
      pending.push(stuck.items[payload + 1] as number);
      pending.push(stuck.items[payload] as number);
    } else if (kindOf(code) === NodeKind.Lambda) {
      const closure = closures[payload] as NativeFunction;
      nodes.push(encode(NodeKind.Lambda, binderOf(closure)));
      pending.push(END_OF_BODY);
      pending.push(numbered(closure(encode(NodeKind.Variable, depth++))));
    } else nodes.push(kindOf(code) === NodeKind.Variable ? encode(NodeKind.Variable, depth - 1 - payload) : code);
  }
  return new FlatTerm(nodes, binders, constants);
}
