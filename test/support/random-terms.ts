// Random untyped λμ-terms. Many are ill-typed, and some have no normal form.
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import type { Random } from './random.js';

const PURE = ['lambda', 'lambda', 'apply', 'apply', 'redex', 'redex', 'let'];
const ALL = [...PURE, 'mu', 'mu', 'mu', 'pair', 'inject', 'match', 'cases', 'abort', 'pack', 'resume'];

export function randomTerm(
  random: Random,
  depth: number,
  { pure = false } = {},
  scope: readonly ('variable' | 'name')[] = [],
): Term {
  const part = (...binders: typeof scope) =>
    randomTerm(random, depth - 1, { pure }, [...binders.toReversed(), ...scope]);
  const hint = () => random.pick(['x', 'y', 'u', 'a', 'x1', '_']);
  const branch = () => make.bind([hint()], part('variable'));
  function inScope(role: (typeof scope)[number], within: typeof scope, others: Term[]) {
    const indices = within.flatMap((each, index) => (each === role ? [make.bound(index)] : []));
    return random.pick(indices.length > 0 && random.chance(0.8) ? indices : others);
  }
  const name = (within: typeof scope) => inScope('name', within, [make.free('a'), make.free('b'), make.TOP]);

  if (depth <= 0 || random.chance(0.1))
    return inScope('variable', scope, [make.free('u'), make.free('v'), ...(pure ? [] : [make.UNIT])]);
  switch (random.pick(pure ? PURE : ALL)) {
    case 'lambda':
      return make.lambda(branch());
    case 'apply':
      return make.apply(part(), part());
    case 'redex':
      return make.apply(make.lambda(branch()), part());
    case 'let':
      return make.letIn(part(), branch());
    case 'mu':
      return make.mu(make.bind([hint()], make.named(name(['name', ...scope]), part('name'))));
    case 'pair':
      return make.pair(part(), part());
    case 'inject':
      return make.inject(random.pick(['left', 'right'] as const), part());
    case 'match':
      return make.match(part(), make.bind([hint(), hint()], part('variable', 'variable')));
    case 'cases':
      return make.cases(part(), branch(), branch());
    case 'abort':
      return make.abort(part());
    case 'pack':
      return make.pack(part(), name(scope), random.chance(0.5) ? make.EMPTY_CONTEXT : branch());
    default:
      return make.resume(part(), branch());
  }
}
