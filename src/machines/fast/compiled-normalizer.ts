import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { compile, Neutral, type Native } from './compiler.js';

/**
 * The normal form of a pure λ-term, by running its compiled code and reading the value back with a stack of its own.
 * By value it may go on for ever where a normal form exists, so `refuel` is called regularly, and may throw.
 */
export function compiledNormalForm(term: Term, refuel: () => number): Term {
  const { run, binderOf } = compile(term);
  /** What is left to do: read a value, build an application (null), or build a λ with this name. */
  const pending: (Native | string | null)[] = [run(refuel)];
  const built: Term[] = [];
  let [depth, fuel] = [0, 0];
  while (pending.length > 0) {
    if (--fuel < 0) fuel = refuel();
    const next = pending.pop() as Native | string | null;
    if (next === null) {
      const operand = built.pop() as Term;
      built.push(make.apply(built.pop() as Term, operand));
    } else if (typeof next === 'number') built.push(make.bound(depth - 1 - next));
    else if (next instanceof Neutral) pending.push(null, next.operand, next.subject);
    else if (typeof next === 'function') pending.push(binderOf(next), next(depth++));
    else if (typeof next === 'string') {
      depth--;
      built.push(make.lambda(make.bind([next], built.pop() as Term)));
    } else built.push(next);
  }
  return built[0] as Term;
}
