// LK proofs as LC proofs, rule by rule. A formula A on the left becomes ¬A in the body.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type {
  ContextKind,
  LeafKind,
  NaturalKind,
  Scope,
  SequentKind,
  SharedKind,
  Term,
  TermOf,
} from '../../calculi/term.js';
import { expose, exposeDefinitions, formOf } from '../../logic/conversion.js';
import {
  and,
  equals,
  FALSE,
  implies,
  individual,
  not,
  predicate,
  symbolArgument,
  type Argument,
  type Equality,
  type Formula,
  type FormulaOf,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { polarise, samePolarised } from '../../logic/polarity.js';
import type { Sequent } from '../../logic/sequent.js';
import { applyPredicate, instanceOf, replacing } from '../../logic/substitution.js';
import { lemmaType } from '../lemmas.js';
import { atEigenvariable, type TypedProof } from '../typing.js';
import {
  axiom,
  contextFor,
  derivedCut,
  fact,
  FALSEHOOD,
  send,
  slotOf,
  slotTerm,
  universal,
  type Part,
  type PositiveRules,
  type Slot,
} from './derived.js';
import { binding, hasPositiveForm, leibniz, leibnizBackwards } from './terms.js';

/** What an LK variable or name has become. */
interface Known {
  readonly type: Formula;
  readonly slot: Slot;
}

/** An LK proof of `type` from the variable x, which takes the outermost connective apart and builds it again. */
function expansion(x: Term, type: Formula): Term {
  const [a, y, z] = [uniqueName('a'), uniqueName('x'), uniqueName('y')];
  const [first, second] = [make.free(y), make.free(z)];
  const through = (context: (result: Term) => Term) => make.mu(make.bind([a], make.cut(x, context(make.free(a)))));
  const form = expose(type);
  if (form.kind === 'implies')
    return make.lambda(
      make.bind(
        [y],
        through((result) => make.push(first, result)),
      ),
    );
  if (form.kind === 'or') return make.muEither(make.bind([y, z], make.cut(x, make.either(first, second))));
  if (form.kind === 'and')
    return through((result) => make.mutildePair(make.bind([y, z], make.cut(make.pair(first, second), result))));
  if (form.kind === 'minus')
    return through((result) => make.mutildePack(make.bind([y, z], make.cut(make.suspend(first, second), result))));
  const { name, sort } = present('binder' in form ? form.binder : undefined, 'a connective');
  const symbol = { name: uniqueName(name), sort };
  const argument = symbolArgument(symbol.name, sort);
  if (form.kind === 'forall')
    return make.generalize(
      make.bindSymbol(
        symbol,
        [],
        through((result) => make.pushArgument(argument, result)),
      ),
    );
  return through((result) =>
    make.mutildeWitness(make.bindSymbol(symbol, [y], make.cut(make.witness(argument, first), result))),
  );
}

/** Where ⊢ Γ, ¬(t = u) ; has P(t) ∧ ¬P(u) for a premise, this is that formula. */
function lawOf(equality: Term, sides: Equality, motive: Predicate): Slot {
  const formula = and(applyPredicate(motive, [sides.left]), not(applyPredicate(motive, [sides.right])));
  const rule = (value: Term, rest: Term) =>
    hasPositiveForm(motive.body)
      ? leibniz(equality, motive, value, rest)
      : leibnizBackwards(equality, sides, predicate(motive.parameters, not(motive.body)), value, rest);
  return {
    formula,
    receive(value) {
      if (value.kind === 'suspend') return rule(value.value, value.context);
      const [x, a] = [uniqueName('x'), uniqueName('a')];
      return make.cut(value, make.mutildePack(make.bind([x, a], rule(make.free(x), make.free(a)))));
    },
  };
}

/** The LC term, with unique names. `onRule` is called for each LK rule that is translated. */
export function fromLk(sequent: Sequent, typed: TypedProof, rules: PositiveRules, onRule: () => void = tick): Term {
  const known = new Map<string, Known>();
  /** A proof of t = u proves X(t) → X(u) for any X. LC takes λz. t = z for it. */
  const predicates = new Map<string, Predicate>();
  const substitution = replacing((name) => predicates.get(name));
  const settled = <T extends Formula | Argument>(part: T) =>
    predicates.size === 0 ? part : (substitution.apply(part) as T);

  function under({ names, body }: Scope, ...values: Known[]): Term {
    names.forEach((name, at) => known.set(name, present(values[at])));
    return body;
  }

  /** A variable, a name or a fact. */
  function lookUp(term: Term, use: (found: Known) => Term): Term {
    if (term.kind === 'top') return use({ type: FALSE, slot: FALSEHOOD });
    if (term.kind !== 'lemma') return use(present(term.kind === 'free' ? known.get(term.name) : undefined, 'a label'));
    const lemma = make.lemma(term.fact, term.instance.map(settled)) as TermOf<'lemma'>;
    return fact(lemma, (slot) => use({ type: lemmaType(lemma), slot }));
  }

  /** LK does not tell ¬A from A → ⊥, but their normal forms differ, so such an axiom is expanded down to them. */
  function connect(hypothesis: Known, { type, slot }: Known): Term {
    if (samePolarised(polarise(hypothesis.type), polarise(type))) return axiom(hypothesis.slot, slot);
    const x = uniqueName('x');
    known.set(x, hypothesis);
    return prove(expansion(make.free(x), type), type, slot);
  }

  const proving = (term: Term, type: Formula): Part => [type, (slot) => prove(term, type, slot)];
  const refuting = (context: Term, type: Formula): Part => [not(type), (slot) => refute(context, type, slot)];
  const hintOf = (term: Term, usual: string) =>
    term.kind === 'mu' || term.kind === 'mutilde' ? term.scope.names[0] : usual;

  /** ∨R, ∧L or −L, which bind both parts of their formula. */
  function both(scope: Scope, { kind, left, right }: FormulaOf<'or' | 'and' | 'minus'>, slot: Slot): Term {
    return rules.disjunction(
      slot,
      [kind === 'or' ? left : not(left), kind === 'and' ? not(right) : right],
      (first, second) => command(under(scope, { type: left, slot: first }, { type: right, slot: second })),
      scope.names,
    );
  }

  function command(term: Term): Term {
    if (term.kind !== 'cut') return term;
    const { value, context } = term;
    if ((value.kind === 'free' || value.kind === 'lemma') && context.kind !== 'mutilde')
      return lookUp(value, ({ type, slot }) => refute(context, type, slot));
    if ((context.kind === 'free' || context.kind === 'top') && value.kind !== 'mu')
      return lookUp(context, ({ type, slot }) => prove(value, type, slot));
    const type = settled(typed.typeOf(value));
    const hints = [hintOf(value, 'a'), hintOf(context, 'x')];
    return derivedCut(type, proving(value, type)[1], refuting(context, type)[1], hints);
  }

  /** The right rules. */
  function prove(term: Term, type: Formula, slot: Slot): Term {
    onRule();
    switch (term.kind) {
      case 'hole':
        return make.hole(term.id);
      case 'mu':
        return command(under(term.scope, { type, slot }));
      case 'unit':
        return send(term, slot);
      case 'lambda': {
        const { left, right } = formOf(type, 'implies');
        const rest = (x: Slot, result: Slot) => prove(under(term.scope, { type: left, slot: x }), right, result);
        if (exposeDefinitions(type).kind === 'not') return rest(slot, FALSEHOOD);
        return rules.disjunction(slot, [not(left), right], rest, [term.scope.names[0], hintOf(term.scope.body, 'a')]);
      }
      case 'muEither':
        return both(term.scope, formOf(type, 'or'), slot);
      case 'inject': {
        const form = formOf(type, 'or');
        return rules.disjunction(slot, [form.left, form.right], (left, right) =>
          prove(term.value, form[term.side], { left, right }[term.side]),
        );
      }
      case 'pair': {
        const { left, right } = formOf(type, 'and');
        return rules.conjunction(slot, proving(term.left, left), proving(term.right, right));
      }
      case 'suspend': {
        const { left, right } = formOf(type, 'minus');
        return rules.conjunction(slot, proving(term.value, left), refuting(term.context, right));
      }
      case 'generalize': {
        const { symbol, body } = term.scope;
        const form = polarise(type);
        if (form.kind === 'equals') return proveEquality(term, form, slot);
        const instance = atEigenvariable(formOf(type, 'forall'), term.scope);
        return universal(slot, symbol, ...proving(body, instance), hintOf(body, 'a'));
      }
      case 'witness': {
        const argument = settled(term.argument);
        return rules.existential(slot, argument, proving(term.value, instanceOf(formOf(type, 'exists'), argument)));
      }
      default:
        term.kind satisfies 'cut' | ContextKind | NaturalKind | LeafKind;
        return lookUp(term, (hypothesis) => connect(hypothesis, { type, slot }));
    }
  }

  function proveEquality({ scope }: TermOf<'generalize'>, goal: Equality, slot: Slot): Term {
    predicates.set(scope.symbol.name, predicate(['z'], equals(goal.left, individual(0))));
    const [trivial, proof] = [equals(goal.left, goal.left), reflexivity(goal.left)];
    const formula = implies(trivial, goal);
    return prove(scope.body, formula, {
      formula,
      parts: [{ formula: not(trivial), term: proof }, slot],
      get term() {
        return make.suspend(proof, contextFor(slot), not(formula));
      },
    });
  }

  /** The left rules. */
  function refute(context: Term, type: Formula, slot: Slot): Term {
    onRule();
    switch (context.kind) {
      case 'mutilde':
        return command(under(context.scope, { type, slot }));
      case 'push': {
        const { left, right } = formOf(type, 'implies');
        if (exposeDefinitions(type).kind === 'not') return prove(context.value, left, slot);
        return rules.conjunction(slot, proving(context.value, left), refuting(context.context, right));
      }
      case 'either': {
        const { left, right } = formOf(type, 'or');
        return rules.conjunction(slot, refuting(context.left, left), refuting(context.right, right));
      }
      case 'mutildePair':
        return both(context.scope, formOf(type, 'and'), slot);
      case 'mutildePack':
        return both(context.scope, formOf(type, 'minus'), slot);
      case 'mutildeWitness': {
        const { scope } = context;
        const instance = atEigenvariable(formOf(type, 'exists'), scope);
        const rest = (inner: Slot) => command(under(scope, { type: instance, slot: inner }));
        return universal(slot, scope.symbol, not(instance), rest, scope.names[0]);
      }
      case 'pushArgument': {
        const argument = settled(context.argument);
        const [form, instance] = [polarise(type), instanceOf(formOf(type, 'forall'), argument)];
        if (form.kind !== 'equals') return rules.existential(slot, argument, refuting(context.context, instance));
        const motive = argument as Predicate;
        const law = implies(applyPredicate(motive, [form.left]), applyPredicate(motive, [form.right]));
        return refute(context.context, law, lawOf(slotTerm(slot), form, motive));
      }
      default:
        context.kind satisfies NaturalKind | SharedKind | LeafKind | SequentKind;
        return lookUp(context, (conclusion) => connect({ type, slot }, conclusion));
    }
  }

  for (const { label, formula } of sequent.hypotheses)
    known.set(label, { type: formula, slot: slotOf(not(formula), make.free(label)) });
  for (const { label, formula } of sequent.conclusions)
    known.set(label, { type: formula, slot: slotOf(formula, make.free(label)) });
  const { current } = sequent;
  if (!current) return command(typed.term);
  const name = uniqueName(hintOf(typed.term, 'k'));
  return binding(name, current, prove(typed.term, current, slotOf(current, make.free(name))));
}
