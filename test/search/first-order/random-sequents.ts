// First-order sequents with equality, of which a fair share is valid.
import type { Sequent } from '../../../src/logic/sequent.js';
import type { Random } from '../../support/random.js';
import { sequent } from '../../support/script.js';

export function randomSequent(random: Random, { subtraction = false, conclusions = false } = {}): Sequent {
  const term = (variables: string[]): string =>
    random.chance(0.15) ? `f(${term(variables)})` : random.pick([...variables, ...variables, 'a', 'b']);

  function formula(depth: number, variables: string[]): string {
    if (depth === 0 || random.chance(0.1)) {
      const [t, u] = [term(variables), term(variables)];
      return random.pick([`P(${t})`, `P(${t})`, `R(${t}, ${u})`, `(${t} = ${u})`]);
    }
    const part = (inner = variables) => formula(depth - 1, inner);
    const name = `x${variables.length}`;
    if (random.chance(0.45)) return `(${random.pick(['forall', 'exists'])} ${name}. ${part([...variables, name])})`;
    if (random.chance(0.15)) return `~${part()}`;
    return `(${part()} ${random.pick(['->', '->', '/\\', '\\/', '<->', ...(subtraction ? ['-'] : [])])} ${part()})`;
  }

  const some = (count: number) => Array.from({ length: count }, () => formula(3, [])).join(', ');
  return sequent(`${some(1 + random.below(4))} |- ${some(conclusions ? 1 + random.below(2) : 1)}`);
}
