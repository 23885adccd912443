// Girard's LC. A sequent ⊢ Γ ; Π has a body Γ and a stoup Π, which is empty or one positive formula.
// P and Q are positive, M and N negative. Its proofs are λ̄μμ̃-terms of three sorts:
//
//   a term     t : ⊢ Γ ; P
//   a context  e : ⊢ Γ, N ; Π     where the last rule is on N
//   a command  c : ⊢ Γ ; Π
//
// A negative formula of the body is a variable x, and a positive one a name a. They may be used any number of times,
// which is weakening and contraction. The stoup of a command is a name s that has neither: each rule hands it to the
// premises that have Π, where it must be used, and no other premise can reach it.
import { tick } from '../base/limits.js';
import type { ContextKind, LeafKind, NaturalKind, Scope, SequentKind, SharedKind, Term } from '../calculi/term.js';
import { unfoldOnce } from '../logic/conversion.js';
import { and, FALSE, implies, not, quantified, TRUE, type Formula, type FormulaOf } from '../logic/formula.js';
import { isPositive, negate, oneSided, polarise, samePolarised } from '../logic/polarity.js';
import type { Sequent } from '../logic/sequent.js';
import { name, variable, type Context } from './context.js';
import { refuse } from './refusal.js';

/** The index of the stoup's name, if the stoup is not empty. */
type Stoup = number | undefined;
const EMPTY: Stoup = undefined;

// The context keeps its two roles apart, so a rule that asks it for the body never gets a stoup.
const [inBody, inStoup] = [name, variable];

function expectSame(found: Formula, needed: Formula): void {
  if (!samePolarised(found, needed)) refuse('a proof of ', found, ' stands where ', needed, ' is needed');
}

function expectForm<Kind extends Formula['kind']>(formula: Formula, kind: Kind): FormulaOf<Kind> {
  return formula.kind === kind ? (formula as FormulaOf<Kind>) : refuse(`a rule for "${kind}" is used on `, formula);
}

const positive = (formula: Formula): Formula =>
  isPositive(formula) ? formula : refuse(formula, ' is negative, but the rule needs a positive formula');
const negative = (formula: Formula): Formula =>
  isPositive(formula) ? refuse(formula, ' is positive, but the rule needs a negative formula') : formula;

export function checkLC(context: Context, sequent: Sequent, proof: Term): void {
  const labels = new Map(oneSided(sequent).map(({ label, formula }) => [label, polarise(formula)]));
  const annotation = (type: Formula | undefined) => polarise(context.annotation(type));
  const current = sequent.current && polarise(sequent.current);
  if (!current) command(proof, EMPTY);
  else if (sequent.hasStoup) expectSame(infer(proof), positive(current));
  else if (!isPositive(current)) consume(proof, current, EMPTY);
  else expectSame(unfocused(proof, EMPTY) ?? refuse('the stoup of a theorem is empty'), current);

  /** A formula of Γ. A fact F counts as ¬F, in every body. */
  function member(term: Term): Formula {
    if (term.kind === 'lemma') return negate(polarise(context.lemma(term)));
    if (term.kind === 'bound') return context.typeOf(term, 'name');
    if (term.kind === 'free') return labels.get(term.name) ?? refuse(`${term.name} is not in the body`);
    return refuse(term.kind === 'hole' ? 'a goal is still open' : `"${term.kind}" is not a rule of LC here`);
  }

  /** ⊢ Γ, formulas ; Π */
  function premise(scope: Scope, formulas: readonly Formula[], stoup: Stoup, sort?: 'individual'): void {
    const inner = stoup === undefined ? EMPTY : stoup + formulas.length;
    context.within(scope, formulas.map(inBody), (body) => command(body, inner), sort);
  }

  /** The P of a term that proves ⊢ Γ, P ; Π: a positive theorem, or μ(a : ¬N). c, whose ¬ tells it from a stoup's μ. */
  function unfocused(term: Term, stoup: Stoup): Formula | undefined {
    if (term.kind === 'lemma' && term.fact.origin === 'theorem')
      return stoup === EMPTY ? positive(negate(member(term))) : refuse('a positive theorem needs an empty stoup');
    if (term.kind !== 'mu' || term.type?.kind !== 'not') return undefined;
    const formula = positive(annotation(term.type));
    premise(term.scope, [formula], stoup);
    return formula;
  }

  //  t : ⊢ Γ ; P    e : ⊢ Γ, ¬P ; Π             c : ⊢ Γ, a: ¬N ; Π    e : ⊢ Γ, N ;
  //  ────────────────────────────── p-cut       ────────────────────────────────── n-cut
  //  ⟨t | e⟩ : ⊢ Γ ; Π                          ⟨μ(a : ¬N). c | e⟩ : ⊢ Γ ; Π
  function command(term: Term, stoup: Stoup): void {
    if (term.kind !== 'cut') refuse(term.kind === 'hole' ? 'a goal is still open' : 'a command is needed');
    const formula = unfocused(term.value, stoup);
    if (formula) consume(term.context, negate(formula), EMPTY);
    else consume(term.context, negate(infer(term.value)), stoup);
  }

  /** t : ⊢ Γ ; P */
  function infer(term: Term): Formula {
    tick();
    switch (term.kind) {
      //  c : ⊢ Γ ; s: P  gives  μs. c : ⊢ Γ ; P
      case 'mu': {
        if (term.type?.kind === 'not') refuse('a proof with an empty stoup stands where the stoup is needed');
        const formula = positive(annotation(term.type));
        context.within(term.scope, [inStoup(formula)], (body) => command(body, 0));
        return formula;
      }

      //  () : ⊢ Γ ; ⊤
      case 'unit':
        return TRUE;

      //  t : ⊢ Γ ; P  and  u : ⊢ Γ ; Q  give  (t, u) : ⊢ Γ ; P ∧ Q
      case 'pair':
        return and(infer(term.left), infer(term.right));

      //  t : ⊢ Γ ; P  and  e : ⊢ Γ, N ;  give  pack(t, e) : ⊢ Γ ; P ∧ N, or N ∧ P
      case 'suspend': {
        const formula = expectForm(annotation(term.type), 'and');
        const { left, right } = formula;
        expectSame(infer(term.value), isPositive(left) ? left : right);
        consume(term.context, negative(isPositive(left) ? right : left), EMPTY);
        return formula;
      }

      //  t : ⊢ Γ ; P  gives  inl t : ⊢ Γ ; P ∨ Q, and likewise inr
      case 'inject': {
        const formula = expectForm(positive(annotation(term.type)), 'or');
        expectSame(infer(term.value), formula[term.side]);
        return formula;
      }

      //  t : ⊢ Γ ; P[u/x]  gives  ({u}, t) : ⊢ Γ ; ∃x. P        e : ⊢ Γ, N[u/x] ;  gives  ({u}, e) : ⊢ Γ ; ∃x. N
      case 'witness': {
        const formula = expectForm(annotation(term.type), 'exists');
        const instance = context.instance(formula, term.argument);
        if (isPositive(instance)) expectSame(infer(term.value), instance);
        else consume(term.value, instance, EMPTY);
        return formula;
      }

      //  ∀X. λ(x : X(u)). x : ⊢ Γ ; u = u
      case 'generalize': {
        const { symbol, body } = term.scope;
        if (body.kind !== 'lambda' || body.scope.body.kind !== 'bound' || body.scope.body.index !== 0)
          refuse('∀ is negative, so it cannot be in the stoup');
        const holds = context.within(term.scope, [], () => context.annotation(body.domain), 1);
        return expectForm(polarise(quantified('forall', symbol, implies(holds, holds))), 'equals');
      }

      //  x : ⊢ Γ, x: ¬P ; P
      default:
        term.kind satisfies 'cut' | 'muEither' | 'lambda' | ContextKind | NaturalKind | LeafKind;
        if (term.kind === 'lemma' && term.fact.origin === 'theorem') refuse('a theorem cannot fill the stoup');
        return negate(negative(member(term)));
    }
  }

  /** e : ⊢ Γ, formula ; Π */
  function consume(term: Term, formula: Formula, stoup: Stoup): void {
    tick();
    switch (term.kind) {
      //  c : ⊢ Γ, x: N ; Π  gives  μ̃x. c : ⊢ Γ, N ; Π
      case 'mutilde':
        return premise(term.scope, [formula], stoup);

      //  tp : ⊢ Γ, ¬⊥ ; Π
      case 'top':
        return expectSame(not(FALSE), formula);

      //  c : ⊢ Γ, x: M, y: N ; Π  gives  μ̃(x, y). c : ⊢ Γ, M ∨ N ; Π
      case 'mutildePair': {
        const { left, right } = expectForm(formula, 'or');
        return premise(term.scope, [negative(left), negative(right)], stoup);
      }

      //  c : ⊢ Γ, x: N, a: P ; Π  gives  μ̃pack(x, a). c : ⊢ Γ, N ∨ P ; Π, or P ∨ N
      case 'mutildePack': {
        const { left, right } = expectForm(formula, 'or');
        return premise(term.scope, isPositive(left) ? [right, left] : [left, positive(right)], stoup);
      }

      //  e : ⊢ Γ, M ; Π  and  f : ⊢ Γ, N ; Π  give  [e, f] : ⊢ Γ, M ∧ N ; Π
      case 'either': {
        const { left, right } = expectForm(formula, 'and');
        consume(term.left, left, stoup);
        return consume(term.right, right, stoup);
      }

      //  c : ⊢ Γ, h: A ; Π  gives  μ̃({x}, h). c : ⊢ Γ, ∀x. A ; Π
      case 'mutildeWitness':
        return premise(term.scope, [expectForm(formula, 'forall').body], stoup, 'individual');

      //  t : ⊢ Γ ; P[u/x]  and  e : ⊢ Γ, ¬P[v/x] ; Π  give  {λx. P} · t · e : ⊢ Γ, ¬(u = v) ; Π
      case 'pushArgument': {
        const law = expectForm(unfoldOnce(expectForm(negate(formula), 'equals')), 'forall');
        const { left, right } = expectForm(context.instance(law, term.argument), 'implies');
        if (term.context.kind !== 'push') refuse("Leibniz's rule needs two premises");
        expectSame(infer(term.context.value), polarise(left));
        return consume(term.context.context, negate(polarise(right)), stoup);
      }

      //  s : ⊢ Γ, ¬P ; s: P        a : ⊢ Γ, a: P, ¬P ;
      default:
        term.kind satisfies 'push' | NaturalKind | LeafKind | SharedKind | SequentKind;
        if (stoup === EMPTY) return expectSame(negate(formula), member(term));
        if (term.kind !== 'bound' || term.index !== stoup) refuse('the formula in the stoup cannot be dropped');
        return expectSame(negate(formula), context.typeOf(term, 'variable'));
    }
  }
}
