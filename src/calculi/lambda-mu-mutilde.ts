// The one-step rules of λ̄μμ̃.
import { viewAs } from '../logic/conversion.js';
import { bind, cut, mu, mutilde } from './build.js';
import { contraction, linear, substituting, unwrapping, type Contraction, type Strategy } from './contraction.js';
import { shiftTerm, substituteSymbol } from './substitution.js';
import type { Annotation, Term, TermOf } from './term.js';

const letIn = (value: Term, name: string, command: Term) => cut(value, mutilde(bind([name], command)));
const sendTo = (context: Term, name: string, command: Term, type: Annotation) =>
  cut(mu(bind([name], command), type), context);

/** A right rule that meets its left rule binds each part with a new cut, which the strategy then decides. */
function logical({ value, context }: TermOf<'cut'>): Contraction | undefined {
  // ⟨λx. t | u · e⟩ → ⟨u | μ̃x. ⟨t | e⟩⟩
  if (value.kind === 'lambda' && context.kind === 'push')
    return linear('beta', () =>
      letIn(context.value, value.scope.names[0], cut(value.scope.body, shiftTerm(context.context, 1))),
    );
  // ⟨(t, u) | μ̃(x, y). c⟩ → ⟨t | μ̃x. ⟨u | μ̃y. c⟩⟩
  if (value.kind === 'pair' && context.kind === 'mutildePair') {
    const [x, y] = context.scope.names;
    return linear('and', () => letIn(value.left, x, letIn(shiftTerm(value.right, 1), y, context.scope.body)));
  }
  // ⟨μ[a, b]. c | [e, f]⟩ → ⟨μa. ⟨μb. c | f⟩ | e⟩
  if (value.kind === 'muEither' && context.kind === 'either') {
    const [a, b] = value.scope.names;
    const type = value.type && viewAs(value.type, 'or');
    return linear('or', () =>
      sendTo(context.left, a, sendTo(shiftTerm(context.right, 1), b, value.scope.body, type?.right), type?.left),
    );
  }
  // ⟨inl t | [e, f]⟩ → ⟨t | e⟩
  if (value.kind === 'inject' && context.kind === 'either')
    return contraction('or', () => cut(value.value, context[value.side]));
  // ⟨pack(t, e) | μ̃pack(x, b). c⟩ → ⟨t | μ̃x. ⟨μb. c | e⟩⟩
  if (value.kind === 'suspend' && context.kind === 'mutildePack') {
    const [x, b] = context.scope.names;
    const type = value.type && viewAs(value.type, 'minus');
    return linear('minus', () =>
      letIn(value.value, x, sendTo(shiftTerm(value.context, 1), b, context.scope.body, type?.right)),
    );
  }
  // ⟨∀x. t | {u} · e⟩ → ⟨t[u/x] | e⟩
  if (value.kind === 'generalize' && context.kind === 'pushArgument')
    return linear('forall', () => cut(substituteSymbol(value.scope.body, context.argument), context.context));
  // ⟨({u}, t) | μ̃({x}, h). c⟩ → ⟨t | μ̃h. c[u/x]⟩
  if (value.kind === 'witness' && context.kind === 'mutildeWitness')
    return linear('exists', () =>
      letIn(value.value, context.scope.names[0], substituteSymbol(context.scope.body, value.argument)),
    );
  return undefined;
}

/** The rules that apply at the root. At ⟨μa. c | μ̃x. c′⟩, `cbv` takes μ, `any` both, and the others μ̃. */
export function sequentContractions(term: Term, strategy: Strategy): Contraction[] {
  if (term.kind === 'mu' && term.scope.body.kind === 'cut')
    return unwrapping('theta', term.scope.body.context, term.scope.body.value);
  if (term.kind !== 'cut') return [];
  const { value, context } = term;
  const left = value.kind === 'mu' && substituting('mu', value.scope.body, context);
  const right = context.kind === 'mutilde' && substituting('mu~', context.scope.body, value);
  if (left && right) return strategy === 'any' ? [right, left] : [strategy === 'cbv' ? left : right];
  const found = left || right || logical(term);
  return found ? [found] : [];
}
