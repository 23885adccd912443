// A frame is a term with one part left out: `□ u`, `cases □ of …`, `inl □`. The structural rules move frames inward.
import { formOf } from '../logic/conversion.js';
import { instanceOf } from '../logic/substitution.js';
import { bind, mu, named, pack, UNIT } from './build.js';
import { Rewriter, shiftTerm } from './substitution.js';
import type { Annotation, Elimination, Scope, Term, TermOf } from './term.js';
import { mapParts, withBody, withSubterm } from './traversal.js';

export interface Frame {
  /** Puts `term` in the gap, where `term` stands under this many more binders than the frame does. */
  readonly plug: (term: Term, variables: number, symbols: number) => Term;
  /** The type of the whole, given the type in the gap. Programs have neither. */
  readonly resultType: (gap: Annotation) => Annotation;
}

export const isElimination = (term: Term): term is Elimination => 'subject' in term;

function eliminationType(term: Term, gap: Annotation): Annotation {
  if (!gap) return undefined;
  if (term.kind === 'apply') return formOf(gap, 'implies').right;
  if (term.kind === 'instantiate') return instanceOf(formOf(gap, 'forall'), term.argument);
  return 'type' in term ? term.type : undefined;
}

/** `term` without its subterm at `position`. Types are followed only through the subject of an elimination. */
export function frameOf(term: Term, position = 0): Frame {
  const hollow = withSubterm(term, position, UNIT);
  return {
    plug: (part, variables, symbols) => withSubterm(shiftTerm(hollow, variables, symbols), position, part),
    resultType: (gap) => eliminationType(term, gap),
  };
}

/** Puts a frame around everything that is sent to the name with index 0. */
class Redirection extends Rewriter {
  constructor(private readonly frame: Frame) {
    super();
  }

  term(part: Term): Term {
    if (part.loose <= this.variables) return part;
    const inner = mapParts(part, this);
    if (!('target' in inner) || inner.target.kind !== 'bound' || inner.target.index !== this.variables) return inner;
    if (inner.kind === 'named')
      return named(inner.target, this.frame.plug(inner.value, this.variables + 1, this.symbols));
    const context = this.frame.plug(inner.scope.body, this.variables + 2, this.symbols);
    return pack(inner.value, inner.target, withBody(inner.scope, context), inner.type);
  }
}

/** E[μa. c] → μa. c{[a] E[w] / [a] w} */
export const absorb = (frame: Frame, { scope, type }: TermOf<'mu'>): Term =>
  mu(bind(scope.names, new Redirection(frame).term(scope.body)), frame.resultType(type));

export type Branching = TermOf<'match' | 'cases' | 'unpack' | 'abort' | 'resume'>;

export const isBranching = (term: Term): term is Branching => isElimination(term) && 'type' in term;

/** The commuting conversions: E moves into each branch. `abort` and `resume` never return, so there E is dropped. */
export function commute(frame: Frame, term: Branching): Term {
  const type = frame.resultType(term.type);
  const enter = (scope: Scope) => withBody(scope, frame.plug(scope.body, scope.names.length, scope.symbol ? 1 : 0));
  return mapParts(term, {
    term: (part) => part,
    scope: term.kind === 'resume' ? (scope) => scope : enter,
    type: () => type,
  });
}
