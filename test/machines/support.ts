import * as make from '../../src/calculi/build.js';
import { sizeOf } from '../../src/calculi/comparison.js';
import { reductionSequence } from '../../src/calculi/reduction.js';
import type { Term } from '../../src/calculi/term.js';
import type { MachineState } from '../../src/machines/machine.js';
import { erase } from '../../src/proofs/erasure.js';
import { randomProof, type Fragment } from '../support/random-proofs.js';
import type { Random } from '../support/random.js';
import { run } from '../support/script.js';

/**
 * An untyped term with many redexes. With `control` it also has μ, pairs, sums and coroutines, put together anyhow.
 * `binders` has an x for each variable in scope and an a for each name, innermost first.
 */
export function randomTerm(random: Random, size: number, control = false, binders = ''): Term {
  function pick(role: string, scope: string, unbound: Term) {
    const indices = [...scope].flatMap((each, index) => (each === role ? [index] : []));
    return indices.length > 0 && random.chance(0.85) ? make.bound(random.pick(indices)) : unbound;
  }
  if (size <= 1) return pick('x', binders, make.free(random.pick(['f', 'u', 'v'])));
  const part = (share = size / 2, added = '') => randomTerm(random, share, control, added + binders);
  const under = (share = size / 2) => make.bind(['x'], part(share, 'x'));
  const name = (added = '') => pick('a', added + binders, random.pick([make.TOP, make.free('k')]));
  const mostly = (usual: Term) => (random.chance(0.6) ? usual : part());
  const mu = () => make.mu(make.bind(['a'], make.named(name('a'), part(size - 1, 'a'))));

  const pure = [
    () => make.lambda(under(size - 1)),
    () => make.apply(part(), part()),
    () => make.apply(make.lambda(under()), part()),
  ];
  const others = [
    mu,
    mu,
    () => make.letIn(part(), under()),
    () => make.match(mostly(make.pair(part(size / 4), part(size / 4))), make.bind(['x', 'y'], part(size / 2, 'xx'))),
    () => make.cases(mostly(make.inject(random.pick(['left', 'right'] as const), part())), under(), under()),
    () => make.resume(mostly(make.pack(part(size / 4), name(), under(size / 4))), under()),
    () => make.abort(part(size - 1)),
  ];
  return random.pick(control && random.chance(0.5) ? others : pure)();
}

export function randomProgram(random: Random, fragment: Fragment = {}) {
  const { sequent, proof } = randomProof(random, { subtraction: true, ...fragment });
  return { sequent, program: erase(proof) };
}

/** What the plain reducer gives, unless it takes long. */
export function plainly(start: Term, strategy: 'cbn' | 'whnf') {
  let [result, steps] = [start, 0];
  for (const { term } of reductionSequence(start, { strategy })) {
    if (++steps > 200 || sizeOf(term) > 2000) return undefined;
    result = term;
  }
  return result;
}

/** Every state of a run, and its rules. `reason` is missing if it has not ended. */
export function runFrom<State extends MachineState>(start: State, most = 5000) {
  const [states, rules] = [[start], [] as string[]];
  for (let last = start; ;) {
    const outcome = last.step();
    if ('reason' in outcome || rules.length === most)
      return { states, rules, last, reason: 'reason' in outcome ? outcome.reason : undefined };
    states.push((last = outcome.next as State));
    rules.push(outcome.rule);
  }
}

/** The result of a script's last command. */
export function resultOf(source: string, settings?: Parameters<typeof run>[1]) {
  const { results } = run(source, settings);
  const result = results[results.length - 1];
  return { ...result, rules: result.steps?.map(({ rule }) => rule).join(' ') };
}
