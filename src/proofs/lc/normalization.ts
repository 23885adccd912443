// Cut elimination in LC. It is λ̄μμ̃ by value, and a term is on the side of the positive cut formula:
// so the proof that holds the positive formula copies or drops the other.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { linear, type Contraction } from '../../calculi/contraction.js';
import { sequentContractions } from '../../calculi/lambda-mu-mutilde.js';
import { normalizeTyped, redexes, type Redex, type ReductionOptions } from '../../calculi/reduction.js';
import { shiftTerm, substituteSymbol } from '../../calculi/substitution.js';
import type { Term, TermOf } from '../../calculi/term.js';
import { formOf } from '../../logic/conversion.js';
import { isPositive, negate, polarise } from '../../logic/polarity.js';
import { instanceOf } from '../../logic/substitution.js';
import { inlineLcLemmas } from './lemmas.js';
import { bodyMu, bodyMutilde, isBodyMu, isTheorem } from './terms.js';

/** The steps that LK's rules would get wrong, because a negative part must meet its dual in an n-cut. */
function ownStep({ value, context }: TermOf<'cut'>): Contraction | undefined {
  // ⟨pack(t, e) | μ̃pack(x, a). c⟩ → ⟨t | μ̃x. ⟨μ(a : ¬N). c | e⟩⟩
  if (value.kind === 'suspend' && context.kind === 'mutildePack')
    return linear('and', () => {
      const [x, a] = context.scope.names;
      const { left, right } = formOf(polarise(present(value.type)), 'and');
      const second = bodyMu(a, negate(isPositive(left) ? right : left), context.scope.body);
      return make.cut(value.value, bodyMutilde(x, make.cut(second, shiftTerm(value.context, 1))));
    });
  // ⟨({u}, e) | μ̃({x}, a). c⟩ → ⟨μ(a : ¬N[u/x]). c[u/x] | e⟩
  if (value.kind === 'witness' && context.kind === 'mutildeWitness') {
    const whole = formOf(polarise(present(value.type)), 'exists');
    if (isPositive(whole.body)) return undefined;
    return linear('exists', () => {
      const command = substituteSymbol(context.scope.body, value.argument);
      return make.cut(bodyMu(context.scope.names[0], negate(instanceOf(whole, value.argument)), command), value.value);
    });
  }
  // ⟨refl | {P} · t · e⟩ → ⟨t | e⟩
  if (value.kind === 'generalize' && context.kind === 'pushArgument' && context.context.kind === 'push') {
    const premises = context.context;
    return linear('equals', () => make.cut(premises.value, premises.context));
  }
  return undefined;
}

/** The step at the root of a term, if there is one. There is never a choice. Its result is an LC proof again. */
function lcContractions(term: Term): Contraction[] {
  // θ would move a formula from the body to the stoup.
  if (isBodyMu(term)) return [];
  // A positive theorem is not a value until it is replaced by its proof.
  if (term.kind === 'cut' && isTheorem(term.value)) return [];
  const own = term.kind === 'cut' && ownStep(term);
  return own ? [own] : sequentContractions(term, 'cbv');
}

/** The options that make the reducer eliminate LC's cuts. */
export const BY_POLARITY: ReductionOptions = { strategy: 'cbv', rules: lcContractions };

/** Every step that an LC proof can take, leftmost and outermost first. */
export const lcRedexes = (proof: Term): Redex[] => redexes(proof, BY_POLARITY);

/** Cut elimination, lemmas included. */
export const normalizeLc = (proof: Term): Term => normalizeTyped(inlineLcLemmas(proof), BY_POLARITY);
