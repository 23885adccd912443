// Rocheteau's translations † and °, extended to every connective. They take terms, commands and contexts.
import { tick } from '../base/limits.js';
import type { Formula } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { bindNames, isIdentityScope, openNames, replaceFree } from './binding.js';
import * as make from './build.js';
import { hasCommandsApart, partsCommand, roleOf } from './comparison.js';
import { isElimination } from './frames.js';
import { shiftTerm } from './substitution.js';
import type {
  ContextKind,
  Elimination,
  LeafKind,
  NaturalKind,
  Scope,
  Scope1,
  SequentKind,
  SharedKind,
  Term,
} from './term.js';
import { mapSubterms, someSubterm, subterms, withBody } from './traversal.js';

/** The gap of a λμ-context, such as `[a] {} u`. */
export const GAP = '{}';

const isContext = (term: Term) => term.kind !== 'top' && roleOf(term) === 'context';
const isSequentForm = (term: Term) =>
  isContext(term) || term.kind === 'cut' || term.kind === 'muEither' || term.kind === 'suspend';
const isNaturalForm = (term: Term) =>
  isElimination(term) || term.kind === 'named' || term.kind === 'let' || term.kind === 'pack' || partsCommand(term);

export const hasNaturalForms = (term: Term): boolean => someSubterm(term, isNaturalForm);

/** Which of a function and its argument is evaluated first by value: the argument for Rocheteau, or the function. */
export type Order = 'cbv' | 'ong-stewart';

/** † on a term whose binders have unique names. With `typeOf`, it takes a proof to a proof. */
export function dagger(root: Term, order: Order, typeOf?: (part: Term) => Formula): Term {
  const naming = (value: Term, hint: string, rest: (variable: Term) => Term): Term => {
    const name = uniqueName(hint);
    return make.cut(value, make.mutilde(make.bind([name], rest(make.free(name)))));
  };
  const returning = (term: Term, command: (result: Term) => Term): Term => {
    const name = uniqueName('b');
    return make.mu(make.bind([name], command(make.free(name))), typeOf?.(term));
  };
  const sent = <S extends Scope>(scope: S, result: Term) => withBody(scope, make.cut(visit(scope.body), result));

  function elimination(term: Elimination, result: Term): Term {
    const subject = visit(term.subject);
    switch (term.kind) {
      // (u v)† = μb. ⟨v† | μ̃y. ⟨u† | y · b⟩⟩
      case 'apply': {
        const call = (callee: Term) => naming(visit(term.operand), 'y', (y) => make.cut(callee, make.push(y, result)));
        return order === 'cbv' ? call(subject) : naming(subject, 'f', call);
      }
      case 'instantiate':
        return make.cut(subject, make.pushArgument(term.argument, result));
      case 'match':
        return make.cut(subject, make.mutildePair(sent(term.scope, result)));
      case 'unpack':
        return make.cut(subject, make.mutildeWitness(sent(term.scope, result)));
      case 'cases':
        return make.cut(
          subject,
          make.either(make.mutilde(sent(term.left, result)), make.mutilde(sent(term.right, result))),
        );
      case 'abort':
        return make.cut(subject, make.TOP);
      case 'resume': {
        const name = uniqueName('b');
        const { names, body } = sent(term.scope, make.free(name));
        return make.cut(subject, make.mutildePack(make.bind([names[0], name], body)));
      }
    }
  }

  /** A constructor is a value in λ̄μμ̃, so a part that λμ would evaluate first is named by a cut. */
  function constructor(term: Term, build: (part: (inner: Term) => Term) => Term): Term {
    const waiting: [string, Term][] = [];
    const value = build((inner) => {
      const part = visit(inner);
      if (part.kind !== 'mu' || (inner.kind === 'mu' && subterms(inner).some(isSequentForm))) return part;
      const name = uniqueName('x');
      waiting.push([name, part]);
      return make.free(name);
    });
    if (waiting.length === 0) return value;
    return returning(term, (result) =>
      waiting.reduceRight(
        (rest, [name, part]) => make.cut(part, make.mutilde(make.bind([name], rest))),
        make.cut(value, result),
      ),
    );
  }

  function visit(term: Term): Term {
    tick();
    if (isElimination(term)) return returning(term, (result) => elimination(term, result));
    switch (term.kind) {
      case 'named':
        return make.cut(visit(term.value), term.target);
      case 'let':
        return returning(term, (result) => make.cut(visit(term.value), make.mutilde(sent(term.scope, result))));
      case 'pair':
      case 'inject':
      case 'witness':
        return constructor(term, (part) => mapSubterms(term, part));
      case 'pack': {
        const { scope, target } = term;
        const isEmpty = isIdentityScope(scope);
        return constructor(term, (part) =>
          make.suspend(part(term.value), isEmpty ? target : make.mutilde(sent(scope, target)), term.type),
        );
      }
      default:
        term.kind satisfies 'lambda' | 'mu' | 'unit' | 'generalize' | SequentKind | LeafKind;
        return mapSubterms(term, visit);
    }
  }

  return visit(root);
}

const isGap = (term: Term) => term.kind === 'free' && term.name === GAP;
const hasGap = (term: Term) => someSubterm(term, isGap);

/** † of a λμ-context: `[a] {}` is `a`, `h{{} t}` is `t† · h†`, and `[b] t {}` is `μ̃y. ⟨t† | y · b⟩`. */
function contextDagger(command: Term, order: Order): Term {
  const y = uniqueName('y');
  const filled = (part: Term) =>
    dagger(
      replaceFree(part, (name) => (name === GAP ? make.free(y) : undefined)),
      order,
    );
  if (command.kind !== 'named') return make.mutilde(make.bind([y], filled(command)));
  const around = (part: Term, context: Term): Term => {
    if (isGap(part)) return context;
    if (part.kind !== 'apply' || (hasGap(part.operand) && hasGap(part.subject)))
      return make.mutilde(make.bind([y], make.cut(filled(part), context)));
    if (!hasGap(part.operand)) return around(part.subject, make.push(dagger(part.operand, order), context));
    const x = uniqueName('y');
    const call = make.cut(dagger(part.subject, order), make.push(make.free(x), context));
    return around(part.operand, make.mutilde(make.bind([x], call)));
  };
  return around(command.value, command.target);
}

/** Parigot's form of a term with Laurent's μ and naming apart: `μa. t` is `μa. [tp] t`, and `[a] t` is `μ_. [a] t`. */
export function withCommandsJoined(root: Term): Term {
  function join(term: Term): Term {
    const inner = mapSubterms(term, join);
    if (!partsCommand(term)) return inner;
    if (term.kind === 'mu') return mapSubterms(inner, (body) => make.named(make.TOP, body));
    return mapSubterms(inner, (part) => (part.kind === 'named' ? never(shiftTerm(part, 1)) : part));
  }
  return hasCommandsApart(root) ? join(root) : root;
}

/** The translation †. What is already in λ̄μμ̃ stays as it is. */
export function toLambdaMuMutilde(term: Term, order: Order = 'cbv'): Term {
  const opened = openNames(withCommandsJoined(term));
  const isGapped = roleOf(term) === 'command' && hasGap(term);
  return bindNames(isGapped ? contextDagger(opened, order) : dagger(opened, order));
}

/** A term that mixes λμ forms with λ̄μμ̃ commands, as a λ̄μμ̃-term. Any other term is unchanged. */
export const inOneCalculus = (term: Term): Term =>
  someSubterm(term, isSequentForm) && hasNaturalForms(term) ? toLambdaMuMutilde(term) : term;

/** μδ. c, where δ is not used. */
const never = (command: Term) => make.mu(make.bind(['_'], command));

function branch(context: Term): Scope1 {
  if (context.kind === 'mutilde') return withBody(context.scope, never(circle(context.scope.body)));
  const name = uniqueName('x');
  return make.bind([name], never(filling(context, make.free(name))));
}

/** The λμ-command e°{subject}. A context that does not return is named `tp`. */
function filling(context: Term, subject: Term): Term {
  tick();
  switch (context.kind) {
    case 'push':
      return filling(context.context, make.apply(subject, circle(context.value)));
    case 'mutilde':
      return make.named(make.TOP, make.apply(make.lambda(branch(context)), subject));
    case 'either':
      return make.named(make.TOP, make.cases(subject, branch(context.left), branch(context.right)));
    case 'mutildePair':
      return make.named(make.TOP, make.match(subject, withBody(context.scope, never(circle(context.scope.body)))));
    case 'mutildePack': {
      const { names, body } = context.scope;
      return make.named(
        make.TOP,
        make.resume(subject, make.bind([names[0]], make.mu(make.bind([names[1]], circle(body))))),
      );
    }
    default:
      context.kind satisfies 'pushArgument' | 'mutildeWitness' | NaturalKind | SharedKind | LeafKind | SequentKind;
      return make.named(context, subject);
  }
}

function circle(term: Term): Term {
  switch (term.kind) {
    case 'cut':
      return filling(term.context, circle(term.value));
    // μk. [k] inl (μa. [k] inr (μb. c°))
    case 'muEither': {
      const { names, body } = term.scope;
      const whole = uniqueName('k');
      const right = make.named(make.free(whole), make.inject('right', make.mu(make.bind([names[1]], circle(body)))));
      return make.catchAs(whole, make.inject('left', make.mu(make.bind([names[0]], right))));
    }
    case 'suspend':
      return isContext(term.context)
        ? make.pack(circle(term.value), make.TOP, branch(term.context))
        : make.pack(circle(term.value), term.context, make.EMPTY_CONTEXT);
    default:
      term.kind satisfies ContextKind | NaturalKind | SharedKind | LeafKind;
      return isContext(term) ? filling(term, make.free(GAP)) : mapSubterms(term, circle);
  }
}

/** The translation ° of a program. What is already in λμ stays as it is. */
export const toLambdaMu = (term: Term): Term =>
  someSubterm(term, isSequentForm) ? bindNames(circle(openNames(term))) : term;
