// Rewriting with an equation is Leibniz's law applied to an axiom: `e {P} t` turns t : P(l) into a proof of P(r).
// Such a cast would hide a cut, so cut elimination pushes it inside t. Its erasure does not change.
import { present } from '../base/problem.js';
import { expose, formOf } from '../logic/conversion.js';
import { atom, predicate, symbolArgument, type Formula, type Individual, type Predicate } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { applyPredicate, instanceOf, shift } from '../logic/substitution.js';
import * as make from './build.js';
import { linear, type Contraction } from './contraction.js';
import { absorb, commute, isBranching, type Frame } from './frames.js';
import { shiftTerm, substitute } from './substitution.js';
import type { Scope1, Term } from './term.js';
import { withBody } from './traversal.js';

export interface Cast {
  /** An equation at an instance of its variables. */
  readonly equation: Term;
  readonly motive: Predicate;
  readonly body: Term;
}

const isEquation = (term: Term): boolean =>
  term.kind === 'instantiate' ? isEquation(term.subject) : term.kind === 'lemma' && term.fact.origin === 'equation';

export function asCast(term: Term): Cast | undefined {
  if (term.kind !== 'apply' || term.subject.kind !== 'instantiate') return undefined;
  const { subject: equation, argument: motive } = term.subject;
  return motive.kind === 'predicate' && isEquation(equation) ? { equation, motive, body: term.operand } : undefined;
}

export function beneathCasts(term: Term): Term {
  const cast = asCast(term);
  return cast ? beneathCasts(cast.body) : term;
}

const cast = (equation: Term, motive: Predicate, body: Term) => make.apply(make.instantiate(equation, motive), body);

/** The proof of t = t, for `bindNames` to finish. */
export function reflexivity(term: Individual): Term {
  const [symbol, x] = [uniqueName('X'), uniqueName('x')];
  const identity = make.lambda(make.bind([x], make.free(x)), atom(symbol, [term]));
  return make.generalize(make.bindSymbol({ name: symbol, sort: 1 }, [], identity));
}

/** The same instance of the equation read from right to left. */
export function mirrorOf(equation: Term): Term {
  if (equation.kind === 'instantiate') return make.instantiate(mirrorOf(equation.subject), equation.argument);
  return make.lemma(present(equation.kind === 'lemma' ? equation.fact.mirror : undefined));
}

function statementOf(equation: Term): Formula {
  if (equation.kind !== 'instantiate')
    return present(equation.kind === 'lemma' ? equation.fact.sequent.current : undefined);
  return instanceOf(formOf(statementOf(equation.subject), 'forall'), equation.argument);
}

/** The r of `l = r`, read off its meaning ∀X. X(l) → X(r). */
function rightSideOf(equation: Term): Individual {
  const { body } = formOf(statementOf(equation), 'forall');
  const conclusion = formOf(formOf(body, 'implies').right, 'atom');
  return shift(present(conclusion.args[0]), -1);
}

function pushInward({ equation, motive, body }: Cast): Term | undefined {
  const form = expose(motive.body);
  const part = (formula: Formula) => predicate(motive.parameters, formula);
  const after = (formula: Formula) => applyPredicate(part(formula), [rightSideOf(equation)]);
  const forward = (formula: Formula, term: Term) => cast(equation, part(formula), term);
  /** The body of a binder whose variable now has the rewritten type. */
  const backward = (formula: Formula, { body }: Scope1) =>
    substitute(shiftTerm(body, 1, 0, 1), [cast(mirrorOf(equation), part(formula), make.bound(0))]);
  const frame: Frame = {
    plug: (term, _variables, symbols) => cast(shiftTerm(equation, 0, symbols), shift(motive, symbols), term),
    resultType: () => after(motive.body),
  };

  if (body.kind === 'mu') return absorb(frame, body);
  if (isBranching(body)) return commute(frame, body);
  if (body.kind === 'unit') return body;
  if (body.kind === 'lambda' && form.kind === 'implies')
    return make.lambda(withBody(body.scope, forward(form.right, backward(form.left, body.scope))), after(form.left));
  if (body.kind === 'pair' && form.kind === 'and')
    return make.pair(forward(form.left, body.left), forward(form.right, body.right));
  if (body.kind === 'inject' && form.kind === 'or')
    return make.inject(body.side, forward(form[body.side], body.value), after(motive.body));
  if (body.kind === 'pack' && form.kind === 'minus') {
    const context = withBody(body.scope, backward(form.right, body.scope));
    return make.pack(forward(form.left, body.value), body.target, context, after(motive.body));
  }
  if (body.kind === 'witness' && form.kind === 'exists')
    return make.witness(
      body.argument,
      forward(instanceOf(form, shift(body.argument, 1)), body.value),
      after(motive.body),
    );
  if (body.kind === 'generalize' && form.kind === 'forall') {
    // Under the new binder and the motive's own, the eigenvariable is index 1.
    const inner = instanceOf(formOf(shift(form, 1, 1), 'forall'), symbolArgument(1, form.binder.sort));
    return make.generalize(withBody(body.scope, cast(shiftTerm(equation, 0, 1), part(inner), body.scope.body)));
  }
  return undefined;
}

export function castContractions(term: Term): Contraction[] {
  const found = asCast(term);
  const result = found && pushInward(found);
  return result ? [linear('cast', () => result)] : [];
}
