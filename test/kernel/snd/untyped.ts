// Random λμ-terms with no regard for types. Binders crowd into subjects and values, where typed terms seldom have them.
import * as make from '../../../src/calculi/build.js';
import type { Term } from '../../../src/calculi/term.js';
import { Theorem } from '../../../src/kernel/theorem.js';
import { equals, minus, or, TRUE, ZERO } from '../../../src/logic/formula.js';
import type { Sequent } from '../../../src/logic/sequent.js';
import type { Random } from '../../support/random.js';

const FACTS = [Theorem.axiom('given', 'assumption', TRUE), Theorem.axiom('same', 'equation', equals(ZERO, ZERO))];
const labelled = (label: string) => ({ label, formula: TRUE });
const sequent: Sequent = { hypotheses: [labelled('h')], current: TRUE, conclusions: [labelled('k')] };

/** `roles` says of each binder, the innermost first, whether it binds a variable (x) or a name (a). */
function grow(random: Random, size: number, roles: string): Term {
  function refer(role: string, outermost: Term[]) {
    const bound = [...roles].flatMap((found, index) => (found === role ? [make.bound(index)] : []));
    return [...bound, ...outermost].find(() => random.chance(0.55)) ?? bound[0] ?? outermost[0];
  }
  if (size <= 0) {
    if (random.chance(0.2)) return random.pick([make.UNIT, ...FACTS.map((fact) => make.lemma(fact))]);
    return refer('x', [make.free('h')]);
  }
  const [first, rest] = ((some) => [some, size - 1 - some])(random.below(size));
  const sub = (left: number) => grow(random, left, roles);
  const under = (left: number) => make.bind(['x'], grow(random, left, `x${roles}`));
  const name = () => refer('a', [make.free('k'), make.TOP]);
  const jump = () => {
    roles = `a${roles}`;
    return make.mu(make.bind(['a'], make.named(name(), sub(size - 1))), TRUE);
  };
  const lambda = () => make.lambda(under(size - 1), TRUE);
  return random.pick([
    jump,
    jump,
    jump,
    lambda,
    lambda,
    () => make.pair(sub(first), sub(rest)),
    () => make.inject('left', sub(size - 1), or(TRUE, TRUE)),
    () => make.letIn(sub(first), under(rest)),
    () => make.match(sub(first), make.bind(['x', 'y'], grow(random, rest, `xx${roles}`)), TRUE),
    () => make.cases(sub(first), under(rest >> 1), under((rest + 1) >> 1), TRUE),
    () => make.pack(sub(size - 1), name(), make.EMPTY_CONTEXT, minus(TRUE, TRUE)),
    () => make.pack(sub(first), name(), under(rest), minus(TRUE, TRUE)),
    () => make.resume(sub(first), under(rest), TRUE),
  ])();
}

export const untypedTerm = (random: Random, size: number) => ({ sequent, proof: grow(random, size, '') });
