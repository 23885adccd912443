// The types inside a proof, for views and translations. It trusts the annotations: checking is the kernel's job.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { openNames, type Rename } from '../calculi/binding.js';
import type {
  Annotation,
  ContextKind,
  Kind,
  LeafKind,
  NaturalKind,
  Scope,
  SequentKind,
  SharedKind,
  SymbolScope,
  Term,
} from '../calculi/term.js';
import { formOf } from '../logic/conversion.js';
import {
  and,
  FALSE,
  implies,
  symbolArgument,
  TRUE,
  type Formula,
  type Primitive,
  type Quantified,
} from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { instanceOf, quantifyOver } from '../logic/substitution.js';
import { lemmaType } from './lemmas.js';

/** The forms whose type follows from their parts. */
type InferredKind = 'let' | 'apply' | 'instantiate' | 'lambda' | 'unit' | 'pair' | 'generalize';

export interface TypedProof {
  /** The proof with a unique name for each binder, and no indices. */
  readonly term: Term;
  /** What a term of `term` proves, or what a context consumes, in the notation that was needed there. */
  readonly typeOf: (part: Term) => Formula;
  /** The formula of a label, or of a binder in `term`. */
  readonly typeOfName: (name: string) => Formula;
}

/** The body of a quantified formula, at the eigenvariable of an opened scope. */
export const atEigenvariable = (formula: Quantified, { symbol }: SymbolScope<readonly string[]>): Formula =>
  instanceOf(formula, symbolArgument(symbol.name, symbol.sort));

/** Types an NK, SND or LK proof, which may have holes. `rename` is passed to `openNames`. */
export function typeProof(sequent: Sequent, proof: Term, rename?: Rename): TypedProof {
  const types = new Map<Term, Formula>();
  const names = new Map([...sequent.hypotheses, ...sequent.conclusions].map(({ label, formula }) => [label, formula]));
  const typeOfName = (name: string) => present(names.get(name), `the type of ${name}`);

  function enter(scope: Scope, ...formulas: Formula[]): Term {
    scope.names.forEach((name, at) => names.set(name, present(formulas[at])));
    return scope.body;
  }

  function visit(term: Term, needed?: Annotation): Formula {
    tick();
    const found = infer(term, needed);
    types.set(term, needed ?? found);
    return needed ?? found;
  }

  function command(term: Term): void {
    if (term.kind === 'named') visit(term.value, visit(term.target));
    if (term.kind !== 'cut') return;
    const { value, context } = term;
    consume(context, visit(value, context.kind === 'free' ? typeOfName(context.name) : undefined));
  }

  function infer(term: Term, needed: Annotation): Formula {
    const type = needed ?? ('type' in term ? term.type : undefined);
    const form = <Kind extends Primitive['kind']>(kind: Kind) => type && formOf(type, kind);
    const subject = <Kind extends Primitive['kind']>(part: Term, kind: Kind) => formOf(visit(part), kind);
    switch (term.kind) {
      case 'free':
        return typeOfName(term.name);
      case 'top':
        return FALSE;
      case 'unit':
        return TRUE;
      case 'lemma':
        return lemmaType(term);
      case 'lambda': {
        const domain = form('implies')?.left ?? present(term.domain);
        return implies(domain, visit(enter(term.scope, domain), form('implies')?.right));
      }
      case 'pair':
        return and(visit(term.left, form('and')?.left), visit(term.right, form('and')?.right));
      case 'generalize': {
        const whole = form('forall');
        const body = visit(term.scope.body, whole && atEigenvariable(whole, term.scope));
        return whole ?? quantifyOver('forall', term.scope.symbol, body);
      }
      case 'let':
        return visit(enter(term.scope, visit(term.value)), type);
      case 'apply': {
        const { left, right } = subject(term.subject, 'implies');
        visit(term.operand, left);
        return right;
      }
      case 'instantiate':
        return instanceOf(subject(term.subject, 'forall'), term.argument);
      default:
        term.kind satisfies Kind;
        annotated(term, present(type, `the type of "${term.kind}"`));
        return present(type);
    }
  }

  /** The forms that carry their own type. */
  function annotated(term: Term, type: Formula): unknown {
    switch (term.kind) {
      case 'mu':
        return command(enter(term.scope, type));
      case 'muEither':
        return command(enter(term.scope, formOf(type, 'or').left, formOf(type, 'or').right));
      case 'inject':
        return visit(term.value, formOf(type, 'or')[term.side]);
      case 'witness':
        return visit(term.value, instanceOf(formOf(type, 'exists'), term.argument));
      case 'abort':
        return visit(term.subject, FALSE);
      case 'match': {
        const { left, right } = formOf(visit(term.subject), 'and');
        return visit(enter(term.scope, left, right), type);
      }
      case 'cases': {
        const { left, right } = formOf(visit(term.subject), 'or');
        return [visit(enter(term.left, left), type), visit(enter(term.right, right), type)];
      }
      case 'unpack':
        return visit(enter(term.scope, atEigenvariable(formOf(visit(term.subject), 'exists'), term.scope)), type);
      case 'resume': {
        const { left, right } = formOf(visit(term.subject), 'minus');
        return visit(enter(term.scope, left), right);
      }
      case 'pack':
        return [
          visit(term.value, formOf(type, 'minus').left),
          visit(enter(term.scope, formOf(type, 'minus').right), visit(term.target)),
        ];
      case 'suspend':
        return [visit(term.value, formOf(type, 'minus').left), consume(term.context, formOf(type, 'minus').right)];
      default:
        term.kind satisfies InferredKind | 'cut' | 'named' | ContextKind | LeafKind;
        return undefined;
    }
  }

  function consume(term: Term, type: Formula): void {
    types.set(term, type);
    switch (term.kind) {
      case 'mutilde':
        return command(enter(term.scope, type));
      case 'push':
        visit(term.value, formOf(type, 'implies').left);
        return consume(term.context, formOf(type, 'implies').right);
      case 'pushArgument':
        return consume(term.context, instanceOf(formOf(type, 'forall'), term.argument));
      case 'either':
        consume(term.left, formOf(type, 'or').left);
        return consume(term.right, formOf(type, 'or').right);
      case 'mutildePair':
      case 'mutildePack': {
        const { left, right } = formOf(type, term.kind === 'mutildePair' ? 'and' : 'minus');
        return command(enter(term.scope, left, right));
      }
      case 'mutildeWitness':
        return command(enter(term.scope, atEigenvariable(formOf(type, 'exists'), term.scope)));
      default:
        term.kind satisfies NaturalKind | SharedKind | LeafKind | SequentKind;
    }
  }

  const term = openNames(proof, rename);
  if (term.kind === 'cut' || (term.kind === 'hole' && !term.type)) command(term);
  else visit(term, sequent.current ?? FALSE);
  return { term, typeOf: (part) => present(types.get(part), `the type of "${part.kind}"`), typeOfName };
}
