// Random untyped λ̄μμ̃-commands. Most cuts are redexes, so many commands end in an answer ⟨u | k⟩.
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import type { Random } from './random.js';

/** `scope` has an x for each variable and an a for each name, innermost first. */
export function randomCommand(random: Random, depth: number, { injections = true } = {}, scope = ''): Term {
  const command = (outer: string, added: string, left: number) =>
    make.bind(
      [...added],
      randomCommand(random, left - 1, { injections }, [...added].reverse().join('') + outer),
    ) as never;
  function atom(role: string, within: string) {
    const indices = [...within].flatMap((each, index) => (each === role ? [index] : []));
    if (indices.length > 0 && random.chance(0.6)) return make.bound(random.pick(indices));
    return make.free(random.pick(role === 'x' ? ['u', 'v', 'w'] : ['j', 'k']));
  }
  const connective = () => random.pick(['none', 'none', 'implies', 'and', 'or', 'minus']);

  function value(within: string, left: number, form = connective()): Term {
    if (left <= 0) return atom('x', within);
    const part = () => value(within, left - 1);
    if (form === 'implies') return make.lambda(make.bind(['x'], value(`x${within}`, left - 1)));
    if (form === 'and') return make.pair(part(), part());
    if (form === 'minus') return make.suspend(part(), context(within, left - 1));
    if (form === 'or')
      return injections && random.chance(0.5)
        ? make.inject(random.pick(['left', 'right'] as const), part())
        : make.muEither(command(within, 'aa', left));
    return random.chance(0.7) ? make.mu(command(within, 'a', left)) : atom('x', within);
  }

  function context(within: string, left: number, form = connective()): Term {
    if (left <= 0) return atom('a', within);
    const part = () => context(within, left - 1);
    if (form === 'implies') return make.push(value(within, left - 1), part());
    if (form === 'and') return make.mutildePair(command(within, 'xx', left));
    if (form === 'minus') return make.mutildePack(command(within, 'xa', left));
    if (form === 'or') return make.either(part(), part());
    return random.chance(0.7) ? make.mutilde(command(within, 'x', left)) : atom('a', within);
  }

  const form = connective();
  const side = () => (random.chance(0.8) ? form : connective());
  return make.cut(value(scope, depth, side()), context(scope, depth, side()));
}
