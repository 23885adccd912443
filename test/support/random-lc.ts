// Random LC proofs, with every form that the kernel accepts, and what the tests of LC share.
import { present } from '../../src/base/problem.js';
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { Theorem } from '../../src/kernel/theorem.js';
import * as logic from '../../src/logic/formula.js';
import type { Binder, Formula } from '../../src/logic/formula.js';
import { uniqueName } from '../../src/logic/names.js';
import { isPositive, negate, polarise, samePolarised } from '../../src/logic/polarity.js';
import type { Labelled, Sequent, System } from '../../src/logic/sequent.js';
import { applyPredicate, instanceOf, predicateOver } from '../../src/logic/substitution.js';
import { mentions } from '../../src/logic/symbols.js';
import * as lc from '../../src/proofs/lc/terms.js';
import { lkToLc } from '../../src/proofs/lc/translation.js';
import { reflexivity } from '../../src/calculi/casts.js';
import { hostFor } from '../../src/session/host.js';
import { runSentence } from '../../src/session/session.js';
import { INITIAL_STATE } from '../../src/session/state.js';
import { sentencesOf } from '../../src/session/vocabulary.js';
import { countCuts } from '../../src/systems/table.js';
import { randomLkProof } from './random-lk.js';
import { randomFormula, type Fragment } from './random-proofs.js';
import type { Random } from './random.js';

export const checked = (sequent: Sequent, proof: Term, system: System = 'LC') =>
  Theorem.prove({ name: 't', system, sequent }, proof);

export const cutsIn = (proof: Term) => countCuts(proof, 'LC');

/** The proof that a script leaves open. */
export const openProofOf = (source: string) =>
  present(
    [...sentencesOf(source)].reduce((state, sentence) => {
      const attempt = runSentence(state, sentence, hostFor());
      if (attempt.problem) throw attempt.problem;
      return attempt.state;
    }, INITIAL_STATE).open,
  ).proof;

interface Scope {
  body: Labelled[];
  symbols: Binder[];
}
type Stoup = Labelled | undefined;

/** Where it gets stuck, it adds the hypothesis that it lacks, or ⊥ if that mentions an eigenvariable. */
export function randomLcProof(random: Random, fragment: Fragment = {}): { sequent: Sequent; proof: Term } {
  const hypotheses: Labelled[] = [];
  const named = (formula: Formula) => ({ label: uniqueName(isPositive(formula) ? 'a' : 'x'), formula });
  const adding = (scope: Scope, ...members: Labelled[]) => ({ ...scope, body: [...scope.body, ...members] });
  const individual = ({ symbols }: Scope) => logic.individual(random.pick(['c', ...symbols.map(({ name }) => name)]));
  const having = ({ body }: Scope, wanted: Formula) => body.filter(({ formula }) => samePolarised(formula, wanted));
  const assume = (formula: Formula) =>
    make.free(`h${hypotheses.push({ label: `h${hypotheses.length}`, formula }) - 1}`);

  function positiveFormula(scope: Scope, depth = random.below(3)) {
    if (fragment.order && random.chance(0.15)) return logic.equals(individual(scope), individual(scope));
    const formula = polarise(randomFormula(random, depth, fragment, scope.symbols));
    return isPositive(formula) ? formula : negate(formula);
  }

  function command(scope: Scope, stoup: Stoup, depth: number): Term {
    const variables = scope.body.filter(({ formula }) => !isPositive(formula));
    const choice = depth <= 0 ? 0 : random.next();
    if (choice < 0.35) {
      const { label, formula } =
        stoup ?? random.pick(scope.body.filter(({ formula }) => isPositive(formula)).slice(-2));
      return make.cut(value(formula, scope, depth), make.free(label));
    }
    if (choice < 0.6 && variables.length > 0) {
      const { label, formula } = random.pick(variables.slice(-3));
      return make.cut(make.free(label), context(formula, scope, stoup, depth));
    }
    const formula = positiveFormula(scope);
    if (random.chance(0.5))
      return make.cut(value(formula, scope, depth - 1), context(negate(formula), scope, stoup, depth - 1));
    const name = named(formula);
    const holder = lc.bodyMu(name.label, formula, command(adding(scope, name), stoup, depth - 1));
    return make.cut(holder, context(negate(formula), scope, undefined, depth - 1));
  }

  function value(type: Formula, scope: Scope, depth: number): Term {
    const known = having(scope, negate(type));
    if (known.length > 0 && (depth <= 0 || random.chance(0.5))) return make.free(random.pick(known).label);
    const part = (formula: Formula) =>
      isPositive(formula) ? value(formula, scope, depth - 1) : context(formula, scope, undefined, depth - 1);
    const stoup = { label: uniqueName('s'), formula: type };
    const inStoup = (body: Term) => make.mu(make.bind([stoup.label], body), type);
    if (depth > 0 && random.chance(0.3)) return inStoup(command(scope, stoup, depth - 1));
    if (type.kind === 'true') return make.UNIT;
    if (type.kind === 'equals' && type.left.head === type.right.head) return reflexivity(type.left);
    if (depth > -2 && type.kind === 'and') {
      const [left, right] = [part(type.left), part(type.right)];
      if (isPositive(type.left) && isPositive(type.right)) return make.pair(left, right);
      return isPositive(type.left) ? make.suspend(left, right, type) : make.suspend(right, left, type);
    }
    if (depth > -2 && type.kind === 'or') {
      const side = random.pick(['left', 'right'] as const);
      return make.inject(side, part(type[side]), type);
    }
    if (depth > -2 && type.kind === 'exists') {
      const witness = individual(scope);
      return make.witness(witness, part(instanceOf(type, witness)), type);
    }
    const isOpen = scope.symbols.some(({ name }) => mentions(type, name));
    return isOpen ? inStoup(make.cut(assume(logic.FALSE), make.TOP)) : assume(type);
  }

  function context(type: Formula, scope: Scope, stoup: Stoup, depth: number): Term {
    const known = having(stoup ? { ...scope, body: [stoup] } : scope, negate(type));
    if (known.length > 0 && random.chance(0.5)) return make.free(random.pick(known).label);
    const next = (...members: Labelled[]) => command(adding(scope, ...members), stoup, depth - 1);
    const form = random.chance(0.75) ? type : logic.TRUE;
    if (form.kind === 'not' && form.body.kind === 'false') return make.TOP;
    if (form.kind === 'and')
      return make.either(context(form.left, scope, stoup, depth - 1), context(form.right, scope, stoup, depth - 1));
    if (form.kind === 'or') {
      const [left, right] = [named(form.left), named(form.right)];
      return lc.takingApart([left.label, form.left], [right.label, form.right], next(left, right));
    }
    if (form.kind === 'forall') {
      const symbol = { name: uniqueName('y'), sort: form.binder.sort };
      const instance = named(instanceOf(form, logic.individual(symbol.name)));
      const inner = { ...adding(scope, instance), symbols: [...scope.symbols, symbol] };
      return make.mutildeWitness(make.bindSymbol(symbol, [instance.label], command(inner, stoup, depth - 1)));
    }
    if (form.kind === 'not' && form.body.kind === 'equals' && depth > 0) {
      const z: Binder = { name: uniqueName('z'), sort: 'individual' };
      const motive = predicateOver([z.name], positiveFormula({ ...scope, symbols: [z] }, 1));
      const [before, after] = [form.body.left, form.body.right].map((side) => applyPredicate(motive, [side]));
      const rest = context(negate(after), scope, stoup, depth - 1);
      return make.pushArgument(motive, make.push(value(before, scope, depth - 1), rest));
    }
    const whole = named(type);
    return lc.bodyMutilde(whole.label, next(whole));
  }

  const written = (label: string) => ({ label, formula: randomFormula(random, 2, fragment) });
  const conclusions = [{ label: 'g', formula: positiveFormula({ body: [], symbols: [] }) }, written('k')];
  const current = random.chance(0.5) ? written(uniqueName('c')) : undefined;
  const body = [...conclusions, ...(current ? [current] : [])].map(({ label, formula }) => ({
    label,
    formula: polarise(formula),
  }));
  const root = command({ body, symbols: [] }, undefined, fragment.depth ?? 5);
  const proof = bindNames(current ? lc.binding(current.label, current.formula, root) : root);
  return { sequent: { hypotheses, current: current?.formula, conclusions }, proof };
}

/** Half of them are written in LC, and half are translated from LK. */
export function anyLcProof(random: Random, order: 0 | 1 = random.pick([0, 1] as const)) {
  const fragment = { order, subtraction: true };
  if (random.chance(0.5)) return randomLcProof(random, fragment);
  const { sequent, proof } = randomLkProof(random, { ...fragment, depth: 4 });
  return { sequent, proof: lkToLc(sequent, proof) };
}
