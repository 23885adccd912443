// Checks the forms of λμ that take their type from their surroundings.
import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Scope1, Term } from '../../calculi/term.js';
import {
  FALSE,
  symbolArgument,
  TRUE,
  type Argument,
  type Formula,
  type FormulaOf,
  type Primitive,
  type Quantified,
  type Sort,
} from '../../logic/formula.js';
import { isBounded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { instanceOf, quantifyOver } from '../../logic/substitution.js';
import type { Typed } from '../../proofs/derived.js';
import { termForm } from '../../syntax/precedence.js';
import {
  arityIn,
  type Parameter,
  type RawArgument,
  type RawExpression,
  type RawTerm,
  type TermForm,
  type TermFormOf,
  type Word,
} from '../../syntax/raw.js';
import { checkNumeral } from '../../syntax/resolve-term.js';
import { isCapitalised } from '../../syntax/symbol-scope.js';
import { firstSuccess } from '../alternatives.js';
import { individualOf, type Symbols } from './instances.js';
import { conclusionNamed, extend, withEigenvariable, type TermScope } from './scope.js';
import type { Unifier } from './unifier.js';

const INTRODUCTIONS = new Set<TermForm['kind']>(['lambda', 'numeral', 'unit', 'pair', 'inl', 'inr', 'pack']);
export const NOUNS = { implies: 'an implication', and: 'a conjunction', or: 'a disjunction', minus: 'a subtraction' };

function numeralForm({ digits, at }: TermFormOf<'numeral'>): RawTerm {
  const variable = (name: string): RawTerm => ({ kind: 'variable', name, at });
  const lambda = (text: string, body: RawTerm): RawTerm => ({
    kind: 'lambda',
    parameter: { name: { text, at } },
    body,
    at,
  });
  let body = variable('x');
  for (let count = checkNumeral(digits); count > 0; count--)
    body = { kind: 'apply', subject: variable('f'), operand: body, at };
  return lambda('x', lambda('f', body));
}

/** What these forms need of the elaborator, which calls them. */
export interface TermChecker {
  readonly unifier: Unifier;
  check(raw: RawTerm, needed: Formula, scope: TermScope): Term;
  infer(raw: RawTerm, scope: TermScope): Typed;
  expose(formula: Formula): Primitive;
  viewAs<Kind extends keyof typeof NOUNS>(formula: Formula, kind: Kind): FormulaOf<Kind> | undefined;
  print(formula: Formula): string;
  formula(raw: RawExpression, scope: TermScope): Formula;
  argument(raw: RawArgument, sort: Sort, scope: TermScope): Argument;
  instantiateAll(typed: Typed, owner: string, scope: TermScope): Typed;
  guard(formula: Formula, scope: TermScope, at: number): Term;
  generalize(
    formula: Quantified,
    scope: TermScope,
    body: (type: Formula, scope: TermScope) => Term,
    name?: string,
  ): Term;
  settle(at?: number): void;
  symbols(scope: TermScope): Symbols;
}

export function checkForm(elaborator: TermChecker, form: TermForm, needed: Formula, scope: TermScope): Term {
  const { unifier } = elaborator;
  const check = (raw: RawTerm, type: Formula, inner = scope) => elaborator.check(raw, type, inner);
  const fail = (message: string, hint?: string): never => {
    throw new Problem(message, { at: form.at, hint });
  };

  const introduces = <Kind extends keyof typeof NOUNS>(kind: Kind) =>
    elaborator.viewAs(needed, kind) ??
    fail(`This term proves ${NOUNS[kind]}, but ${elaborator.print(needed)} is needed.`);

  const subjectOf = (raw: RawTerm) => elaborator.instantiateAll(elaborator.infer(raw, scope), 'the term', scope);
  const eliminates = <Kind extends keyof typeof NOUNS>(type: Formula, kind: Kind) =>
    elaborator.viewAs(type, kind) ??
    fail(`This takes apart ${NOUNS[kind]}, but it is given a proof of ${elaborator.print(type)}.`);

  function branch(name: Word, formula: Formula, body: RawTerm, type: Formula, outer = scope): Scope1 {
    const [inner, unique] = extend(outer, 'hypotheses', name, formula);
    return make.bind([unique], check(body, type, inner));
  }

  function agree({ name, type }: Parameter, formula: Formula): Word {
    const written = type && elaborator.formula(type, scope);
    if (written && !unifier.unify(written, formula))
      throw new Problem(
        `${name.text} is said to be ${elaborator.print(written)}, but it is ${elaborator.print(formula)}.`,
        name,
      );
    return name;
  }

  function jump(target: Word, value: RawTerm, inner: TermScope): Term {
    const { term, formula } = conclusionNamed(inner, target);
    return make.named(term, check(value, formula, inner));
  }

  /** `({u}, t)` gives the witness; `((), t)`, as extracted programs have it, leaves it to be found. */
  function witness({ left, right }: TermFormOf<'pair'>, formula: Quantified): Term {
    const given = termForm(left);
    const { binder } = formula;
    const named =
      given.kind === 'variable' &&
      given.name !== '_' &&
      ({ kind: 'symbol', name: given.name, args: null, at: given.at } as const);
    const raw = given.kind === 'argument' ? given.argument : named && { parameters: null, body: named, at: given.at };
    const spelt = !raw && binder.sort === 'individual' ? individualOf(given, elaborator.symbols(scope)) : undefined;
    if (!raw && !spelt && given.kind !== 'unit' && given.kind !== 'variable')
      fail(`${elaborator.print(needed)} needs a witness.`, 'Write `({t}, proof)`.');
    const argument = raw
      ? elaborator.argument(raw, binder.sort, scope)
      : (spelt ?? unifier.unknown(binder, 'the existential'));
    const body = instanceOf(formula, argument);
    const whole = () => check(right, body);
    if (body.kind !== 'and' || !isBounded(formula)) return make.witness(argument, whole(), needed);
    const withGuard = () => make.pair(elaborator.guard(body.left, scope, left.at), check(right, body.right));
    // A pair may give the guard too.
    const parts = termForm(right);
    const ways =
      parts.kind === 'pair' && termForm(parts.left).kind === 'ascription' ? [whole, withGuard] : [withGuard, whole];
    return make.witness(
      argument,
      firstSuccess(ways, (way) => unifier.attempt(way)),
      needed,
    );
  }

  function inferGeneralization({ name, body }: TermFormOf<'generalize'>): Term {
    const symbol = unifier.local({
      name: name.text,
      sort: isCapitalised(name.text) ? (arityIn(body, name.text) ?? 0) : 'individual',
    });
    const { term, type } = elaborator.infer(body, withEigenvariable(scope, name.text, symbol));
    elaborator.settle(form.at);
    if (!unifier.unify(needed, quantifyOver('forall', symbol, unifier.resolve(type))))
      fail('The type of this term cannot be inferred.', 'Write it as `(t : F)`.');
    return make.generalize(make.bindSymbol(symbol, [], term));
  }

  const exposed = elaborator.expose(needed);
  if (exposed.kind === 'forall' && INTRODUCTIONS.has(form.kind)) {
    // A λ that binds the guard of a variable names that variable too.
    const name = form.kind === 'lambda' && isBounded(exposed) ? form.parameter.name.text : undefined;
    return elaborator.generalize(exposed, scope, (type, inner) => check(form, type, inner), name);
  }

  switch (form.kind) {
    case 'generalize':
      if (unifier.isFlexible(exposed)) return inferGeneralization(form);
      if (exposed.kind !== 'forall')
        return fail(`This term proves a universal formula, but ${elaborator.print(needed)} is needed.`);
      return elaborator.generalize(exposed, scope, (type, inner) => check(form.body, type, inner), form.name.text);
    case 'lambda': {
      const { left, right } = introduces('implies');
      return make.lambda(branch(agree(form.parameter, left), left, form.body, right), left);
    }
    case 'numeral':
      return check(numeralForm(form), needed);
    case 'unit':
      return unifier.unify(needed, TRUE) ? make.UNIT : fail(`() proves ⊤, but ${elaborator.print(needed)} is needed.`);
    case 'pair': {
      if (exposed.kind === 'exists') return witness(form, exposed);
      const { left, right } = introduces('and');
      return make.pair(check(form.left, left), check(form.right, right));
    }
    case 'inl':
    case 'inr': {
      const side = form.kind === 'inl' ? 'left' : 'right';
      return make.inject(side, check(form.value, introduces('or')[side]), needed);
    }
    case 'pack': {
      const { left, right } = introduces('minus');
      const name = termForm(form.target);
      if (name.kind !== 'variable') throw new Problem('Expected the name of a conclusion.', name);
      const target = conclusionNamed(scope, { text: name.name, at: name.at });
      if (!form.handler && !unifier.unify(right, target.formula))
        fail(`${name.name} is ${elaborator.print(target.formula)}, but ${elaborator.print(right)} is subtracted.`);
      const context = form.handler
        ? branch(form.handler.name, right, form.handler.body, target.formula)
        : make.EMPTY_CONTEXT;
      return make.pack(check(form.value, left), target.term, context, needed);
    }
    case 'mu': {
      const [inner, name] = extend(scope, 'conclusions', agree(form.parameter, needed), needed);
      const command = termForm(form.body);
      if (command.kind !== 'named') throw new Problem('Expected `[a] t` after μ.', command);
      return make.mu(make.bind([name], jump(command.target, command.body, inner)), needed);
    }
    case 'catch': {
      const [inner, name] = extend(scope, 'conclusions', agree(form.parameter, needed), needed);
      return make.catchAs(name, check(form.body, needed, inner), needed);
    }
    case 'throw':
      return make.mu(make.bind(['_'], jump(form.target, form.body, scope)), needed);
    case 'try': {
      const name = uniqueName(form.name.text);
      const handlers = scope.handlers.set(form.name.text, { target: make.free(name), value: check(form.body, needed) });
      return make.catchAs(name, check(form.subject, needed, { ...scope, handlers }), needed);
    }
    case 'raise': {
      const { target, value } = scope.handlers.get(form.name.text) ?? fail(`No \`try\` handles ${form.name.text}.`);
      return make.throwTo(target, value, needed);
    }
    case 'let': {
      const { term, type } = elaborator.infer(form.value, scope);
      return make.letIn(term, branch(form.name, type, form.body, needed));
    }
    case 'abort':
      return make.abort(check(form.value, FALSE), needed);
    case 'match': {
      const { term, type } = subjectOf(form.subject);
      const { first, second, bindsSymbol } = form.pattern;
      const whole = elaborator.expose(type);
      if (whole.kind === 'exists') {
        const symbol = unifier.local({
          name: first.text === '_' ? whole.binder.name : first.text,
          sort: whole.binder.sort,
        });
        const body = instanceOf(whole, symbolArgument(symbol.name, symbol.sort));
        const inner = branch(second, body, form.body, needed, withEigenvariable(scope, first.text, symbol));
        return make.unpack(term, make.bindSymbol(symbol, inner.names, inner.body), needed);
      }
      if (bindsSymbol) fail(`This takes apart an existential, but it is given a proof of ${elaborator.print(type)}.`);
      const { left, right } = eliminates(type, 'and');
      const [outer, name] = extend(scope, 'hypotheses', first, left);
      const inner = branch(second, right, form.body, needed, outer);
      return make.match(term, make.bind([name, inner.names[0]], inner.body), needed);
    }
    case 'cases': {
      const { term, type } = subjectOf(form.subject);
      const { left, right } = eliminates(type, 'or');
      return make.cases(
        term,
        branch(form.leftName, left, form.left, needed),
        branch(form.rightName, right, form.body, needed),
        needed,
      );
    }
    case 'resume': {
      const { term, type } = subjectOf(form.subject);
      const { left, right } = eliminates(type, 'minus');
      return make.resume(term, branch(form.name, left, form.body, right), needed);
    }
    case 'named':
      return fail(
        'Expected a term, but this is a command.',
        `Write \`throw ${form.target.text} t\`, or put \`mu a.\` before it.`,
      );
    case 'argument':
      return fail('Expected a proof, but this is an instance for a quantifier.');
    default:
      form.kind satisfies TermForm['kind'];
      return fail('Expected a λμ-term, but this belongs to λ̄μμ̃.');
  }
}
