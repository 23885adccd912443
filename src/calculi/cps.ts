// Continuation-passing style, from λ̄μμ̃ to λ-terms without control. On proofs it is a negative translation.
//
// Each formula A has a type of values A*. A term of A becomes a computation ¬¬A*, a name a continuation ¬A*, and a
// command a proof of ⊥. By value a variable stands for a value, and by name for a computation.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { asEquality, expose, formOf } from '../logic/conversion.js';
import * as logic from '../logic/formula.js';
import { FALSE, not, type Argument, type Formula } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { instanceOf } from '../logic/substitution.js';
import { bindNames, countUses, isIdentityScope, openNames, scopeOver } from './binding.js';
import * as make from './build.js';
import { reflexivity } from './casts.js';
import { isSequentTerm, roleOf } from './comparison.js';
import { isAtomic } from './contraction.js';
import type { Annotation, Kind, Scope, Term, TermOf } from './term.js';
import { toLambdaMuMutilde } from './translation.js';
import { withBody } from './traversal.js';

/** By value, λμ evaluates the parts of a constructor. In λ̄μμ̃ a constructor is a value whatever its parts. */
export type CpsStyle = 'name' | 'value' | 'sequent-value';

export const cpsStyle = (strategy: 'cbn' | 'cbv', isSequent: boolean): CpsStyle =>
  strategy === 'cbn' ? 'name' : isSequent ? 'sequent-value' : 'value';

/** The negative translation of formulas. It commutes with substitution, at second order too. */
export class NegativeFormulas {
  private readonly known = new WeakMap<Formula, Formula>();

  constructor(readonly style: CpsStyle) {}

  /** A* */
  value(formula: Formula): Formula {
    let result = this.known.get(formula);
    if (!result) this.known.set(formula, (result = asEquality(formula) ?? this.translate(formula)));
    return result;
  }

  continuation = (formula: Formula): Formula => not(this.value(formula));
  computation = (formula: Formula): Formula => not(this.continuation(formula));
  variable = (formula: Formula): Formula => (this.style === 'name' ? this.computation(formula) : this.value(formula));
  /** A part of a constructor. */
  part = (formula: Formula): Formula => (this.style === 'value' ? this.value(formula) : this.computation(formula));

  private translate(formula: Formula): Formula {
    tick();
    const form = expose(formula);
    switch (form.kind) {
      case 'atom':
      case 'true':
      case 'false':
        return form;
      case 'implies':
        return logic.implies(this.variable(form.left), this.computation(form.right));
      case 'and':
        return logic.and(this.part(form.left), this.part(form.right));
      // μ[a, b]. c is a value that has not chosen its side.
      case 'or':
        return this.style === 'sequent-value'
          ? not(logic.and(this.continuation(form.left), this.continuation(form.right)))
          : logic.or(this.part(form.left), this.part(form.right));
      case 'minus':
        return logic.and(this.part(form.left), this.consumer(form.right));
      case 'forall':
        return logic.quantified('forall', form.binder, this.computation(form.body));
      case 'exists':
        return logic.quantified('exists', form.binder, this.part(form.body));
    }
  }

  /** Any context, μ̃ included. */
  consumer = (formula: Formula): Formula => not(this.variable(formula));
}

/** A continuation is a variable of the result, or else it is written out where it gets its value, which is once. */
interface Continuation {
  readonly take: (value: Term) => Term;
  /** The formula of the source that it takes. */
  readonly type: Annotation;
  readonly variable?: Term;
}

const calling = (variable: Term, type: Annotation): Continuation => ({
  variable,
  type,
  take: (value) => make.apply(variable, value),
});

function withVariables(hints: readonly [string, string], body: (first: Term, second: Term) => Term) {
  const [first, second] = [uniqueName(hints[0]), uniqueName(hints[1])];
  return make.bind([first, second], body(make.free(first), make.free(second)));
}

/** Works in one pass on a term whose binders have unique names, and makes no redex of its own. */
export class Cps {
  private readonly uses: ReadonlyMap<string, number>;
  private readonly variables = new Map<string, Term>();
  private readonly names = new Map<string, Continuation>();
  private readonly style: CpsStyle;
  private readonly answer: Annotation;

  constructor(
    root: Term,
    private readonly formulas: NegativeFormulas,
    private readonly typeOf?: (part: Term) => Formula,
  ) {
    this.uses = countUses(root);
    this.style = formulas.style;
    this.answer = typeOf && FALSE;
  }

  command(term: Term): Term {
    tick();
    if (term.kind !== 'cut') return term;
    const { value, context } = term;
    if (this.style === 'name' && context.kind === 'mutilde') return this.feed(this.computation(value), context);
    return this.send(value, this.continuation(context));
  }

  /** λk. ⟦⟨t | k⟩⟧ */
  computation(term: Term): Term {
    if (this.style === 'name' && term.kind === 'free') return this.variable(term);
    const type = this.typeOf?.(term);
    if (term.kind === 'mu') return this.abstraction(withBody(term.scope, this.command(term.scope.body)), type);
    return this.suspended(type, (k) => this.send(term, k));
  }

  /** A context as a function of what a variable stands for. */
  consumer(context: Term): Term {
    const type = this.typeOf?.(context);
    if (this.style !== 'name') return this.reified(this.continuation(context));
    return make.lambda(this.branch(context), type && this.formulas.computation(type));
  }

  private abstraction(scope: Scope<readonly [string]>, type: Annotation): Term {
    return make.lambda(scope, type && this.formulas.continuation(type));
  }

  private suspended(type: Annotation, body: (k: Continuation) => Term): Term {
    return this.abstraction(
      scopeOver('k', (k) => body(calling(k, type))),
      type,
    );
  }

  private variable(term: TermOf<'free'>): Term {
    return this.variables.get(term.name) ?? term;
  }

  private reified({ variable, take, type }: Continuation): Term {
    return variable ?? make.lambda(scopeOver('v', take), type && this.formulas.value(type));
  }

  /** For a continuation that is needed more than once. */
  private shared(k: Continuation, hint: string, body: (k: Continuation) => Term): Term {
    if (k.variable) return body(k);
    return make.letIn(
      this.reified(k),
      scopeOver(hint, (variable) => body(calling(variable, k.type))),
    );
  }

  private isShared(name: string): boolean {
    return (this.uses.get(name) ?? 0) > 1;
  }

  private letVariable(name: string, meaning: Term, body: () => Term): Term {
    if (this.isShared(name) && !isAtomic(meaning)) return make.letIn(meaning, make.bind([name], body()));
    this.variables.set(name, meaning);
    return body();
  }

  /** Gives a context what a variable stands for. */
  private feed(meaning: Term, context: Term): Term {
    if (context.kind === 'mutilde')
      return this.letVariable(context.scope.names[0], meaning, () => this.command(context.scope.body));
    const k = this.continuation(context);
    return this.style === 'name' ? make.apply(meaning, this.reified(k)) : k.take(meaning);
  }

  /** Gives a context a computation. */
  private run(computation: Term, context: Term): Term {
    if (this.style === 'name') return this.feed(computation, context);
    return make.apply(computation, this.reified(this.continuation(context)));
  }

  private branch(context: Term): Scope<readonly [string]> {
    if (context.kind === 'mutilde') return withBody(context.scope, this.command(context.scope.body));
    return scopeOver('x', (x) => this.feed(x, context));
  }

  /** Binds a variable of a pattern to the part of a constructor, which by value may have yet to be evaluated. */
  private letPart(name: string, part: Term, type: Annotation, body: () => Term): Term {
    if (this.style !== 'sequent-value') return this.letVariable(name, part, body);
    return make.apply(part, make.lambda(make.bind([name], body()), type && this.formulas.value(type)));
  }

  private withPart(term: Term, body: (part: Term) => Term): Term {
    if (this.style !== 'value') return body(this.computation(term));
    return this.send(term, { take: body, type: this.typeOf?.(term) });
  }

  /** ⟦⟨t | k⟩⟧ */
  private send(term: Term, k: Continuation): Term {
    tick();
    const source = this.typeOf?.(term);
    const type = source && this.formulas.value(source);
    switch (term.kind) {
      case 'free':
        return this.style === 'name' ? make.apply(this.variable(term), this.reified(k)) : k.take(this.variable(term));
      case 'mu': {
        const { names, body } = term.scope;
        const enter = (named: Continuation) => (this.names.set(names[0], named), this.command(body));
        return this.isShared(names[0]) ? this.shared(k, names[0], enter) : enter(k);
      }
      case 'lambda': {
        const domain = source && this.formulas.variable(formOf(source, 'implies').left);
        return k.take(make.lambda(withBody(term.scope, this.computation(term.scope.body)), domain));
      }
      case 'pair':
        return this.withPart(term.left, (left) => this.withPart(term.right, (right) => k.take(make.pair(left, right))));
      case 'suspend':
        return this.withPart(term.value, (part) => k.take(make.pair(part, this.consumer(term.context))));
      case 'witness':
        return this.withPart(term.value, (part) => k.take(make.witness(this.argument(term.argument), part, type)));
      case 'inject':
        if (this.style !== 'sequent-value')
          return this.withPart(term.value, (part) => k.take(make.inject(term.side, part, type)));
        return k.take(
          this.choosing(
            withVariables(['a', 'b'], (a, b) =>
              this.send(term.value, calling(term.side === 'left' ? a : b, this.typeOf?.(term.value))),
            ),
            type,
          ),
        );
      case 'muEither':
        return this.either(term, k, source);
      case 'generalize':
        return this.generalization(term, k, source);
      case 'lemma':
        return k.take(this.law(term, present(source)));
      default:
        term.kind satisfies Kind;
        return k.take(term);
    }
  }

  /** λ(a, b). c, of the type ¬(¬A* ∧ ¬B*). */
  private choosing(scope: Scope<readonly [string, string]>, type: Annotation): Term {
    const body = scopeOver('p', (p) => make.match(p, scope, this.answer));
    return make.lambda(body, type && formOf(type, 'implies').left);
  }

  private either({ scope }: TermOf<'muEither'>, whole: Continuation, source: Annotation): Term {
    const [[a, b], body] = [scope.names, this.command(scope.body)];
    const [type, sides] = [source && this.formulas.value(source), source && formOf(source, 'or')];
    if (this.style === 'sequent-value') return whole.take(this.choosing(withBody(scope, body), type));
    // k (inl (λa. k (inr (λb. c)))). The images of λμ-terms have no μ[a, b], so this is by name.
    return this.shared(whole, 'k', ({ take }) => {
      const right = take(make.inject('right', this.abstraction(make.bind([b], body), sides?.right), type));
      return take(make.inject('left', this.abstraction(make.bind([a], right), sides?.left), type));
    });
  }

  /** An equality stays as it is. Leibniz's law for the predicate `t = □`, and t = t, bring it back. */
  private generalization(term: TermOf<'generalize'>, k: Continuation, source: Annotation): Term {
    const { body } = term.scope;
    const equality = source && asEquality(source);
    if (equality && body.kind === 'lambda' && isIdentityScope(body.scope)) return k.take(reflexivity(equality.left));
    const general = make.generalize(withBody(term.scope, this.computation(body)));
    if (!equality) return k.take(general);
    const { left } = equality;
    const same = logic.equals(left, left);
    const start =
      this.style === 'name' ? this.suspended(same, ({ take }) => take(reflexivity(left))) : reflexivity(left);
    const law = make.instantiate(general, logic.predicate(['z'], logic.equals(left, logic.individual(0))));
    const take = (step: Term) => make.applyAll(step, [start, this.reified(k)]);
    return make.apply(law, this.reified({ take, type: logic.implies(same, equality) }));
  }

  /** The value for an equation or a law of data, the facts that a translated proof keeps: t = u, ⊥, ∀x. L or t = u → L. */
  private law(proof: Term, type: Formula): Term {
    const form = expose(type);
    if (form.kind === 'implies') {
      const result = (premise: Term) => this.law(make.apply(proof, premise), form.right);
      const body = (x: Term) =>
        this.suspended(form.right, ({ take }) =>
          this.style === 'name'
            ? make.apply(x, this.reified({ type: form.left, take: (premise) => take(result(premise)) }))
            : take(result(x)),
        );
      return make.lambda(scopeOver('x', body), this.formulas.variable(form.left));
    }
    if (form.kind !== 'forall' || asEquality(type)) return proof;
    const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
    const argument = logic.symbolArgument(symbol.name, symbol.sort);
    const body = instanceOf(form, argument);
    const value = this.law(make.instantiate(proof, argument), body);
    return make.generalize(
      make.bindSymbol(
        symbol,
        [],
        this.suspended(body, ({ take }) => take(value)),
      ),
    );
  }

  private argument(argument: Argument): Argument {
    if (argument.kind !== 'predicate') return argument;
    return logic.predicate(argument.parameters, this.formulas.value(argument.body));
  }

  /** By name, it is never asked for a μ̃. */
  private continuation(context: Term): Continuation {
    const type = this.typeOf?.(context);
    if (context.kind === 'free') return this.names.get(context.name) ?? calling(context, type);
    return { type, take: (value) => this.takeApart(value, context, type) };
  }

  private takeApart(value: Term, context: Term, type: Annotation): Term {
    tick();
    switch (context.kind) {
      case 'mutilde':
        return this.feed(value, context);
      case 'push': {
        const call = (operand: Term) => this.run(make.apply(value, operand), context.context);
        if (this.style === 'name') return call(this.computation(context.value));
        return this.send(context.value, { take: call, type: this.typeOf?.(context.value) });
      }
      case 'pushArgument': {
        const instance = type && asEquality(type) && this.leibniz(value, context);
        return this.run(instance ?? make.instantiate(value, this.argument(context.argument)), context.context);
      }
      case 'either':
        if (this.style === 'sequent-value')
          return make.apply(value, make.pair(this.consumer(context.left), this.consumer(context.right)));
        return make.cases(value, this.branch(context.left), this.branch(context.right), this.answer);
      case 'mutildePair': {
        const [{ names, body }, sides] = [context.scope, type && formOf(type, 'and')];
        const scope = withVariables(names, (x, y) =>
          this.letPart(names[0], x, sides?.left, () =>
            this.letPart(names[1], y, sides?.right, () => this.command(body)),
          ),
        );
        return make.match(value, scope, this.answer);
      }
      case 'mutildePack': {
        const [{ names, body }, sides] = [context.scope, type && formOf(type, 'minus')];
        const scope = withVariables(names, (x, e) =>
          this.letPart(names[0], x, sides?.left, () => {
            if (this.style === 'name')
              return make.apply(e, this.abstraction(make.bind([names[1]], this.command(body)), sides?.right));
            this.names.set(names[1], calling(e, sides?.right));
            return this.command(body);
          }),
        );
        return make.match(value, scope, this.answer);
      }
      case 'mutildeWitness': {
        const { symbol, names, body } = context.scope;
        const part = type && instanceOf(formOf(type, 'exists'), logic.symbolArgument(symbol.name, symbol.sort));
        const scope = scopeOver(names[0], (h) => this.letPart(names[0], h, part, () => this.command(body)));
        return make.unpack(value, make.bindSymbol(symbol, scope.names, scope.body), this.answer);
      }
      // `tp` takes a proof of ⊥, which is an answer already.
      default:
        context.kind satisfies Kind;
        return value;
    }
  }

  /** The computation for P(t) → P(u), from a proof of t = u. */
  private leibniz(equality: Term, { argument, context }: TermOf<'pushArgument'>): Term {
    const type = present(this.typeOf?.(context));
    const { left, right } = formOf(type, 'implies');
    const { parameters, body } = present(argument.kind === 'predicate' ? argument : undefined);
    const rewrite = make.instantiate(equality, logic.predicate(parameters, this.formulas.variable(body)));
    const returning = (x: Term) => this.suspended(right, ({ take }) => take(make.apply(rewrite, x)));
    const step = this.style === 'name' ? rewrite : make.lambda(scopeOver('x', returning), this.formulas.value(left));
    return this.suspended(type, ({ take }) => take(step));
  }
}

/** A program in continuation-passing style. A term takes a continuation, and a free name becomes a variable for one. */
export function toCps(term: Term, strategy: 'cbn' | 'cbv'): Term {
  const sequentTerm = toLambdaMuMutilde(term);
  const opened = openNames(sequentTerm);
  const cps = new Cps(opened, new NegativeFormulas(cpsStyle(strategy, isSequentTerm(term))));
  const role = roleOf(sequentTerm);
  return bindNames(
    role === 'term' ? cps.computation(opened) : role === 'command' ? cps.command(opened) : cps.consumer(opened),
  );
}
