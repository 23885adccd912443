// Random LK proofs, with every rule and with cuts of every shape.
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { expose, sameFormula } from '../../src/logic/conversion.js';
import * as logic from '../../src/logic/formula.js';
import type { Binder, Formula } from '../../src/logic/formula.js';
import { uniqueName } from '../../src/logic/names.js';
import type { Labelled, Sequent } from '../../src/logic/sequent.js';
import { instanceOf, predicateOver, quantifyOver } from '../../src/logic/substitution.js';
import { mentions } from '../../src/logic/symbols.js';
import { randomFormula, type Fragment } from './random-proofs.js';
import type { Random } from './random.js';

interface Scope {
  variables: Labelled[];
  names: Labelled[];
  symbols: Binder[];
}

/**
 * A proof of a random sequent, which half of the time has no current formula. Where it gets stuck, it adds the
 * hypothesis that it lacks. With `control: false`, one conclusion is in use at a time, so the proof is intuitionistic.
 */
export function randomLkProof(random: Random, fragment: Fragment = {}): { sequent: Sequent; proof: Term } {
  const { control = true, depth: start = 5 } = fragment;
  const hypotheses: Labelled[] = [];
  const labelled = (hints: string[]) => (formula: Formula) => ({ label: uniqueName(random.pick(hints)), formula });

  function under(scope: Scope, left: Formula[], right: Formula[], body: (inner: Scope) => Term, symbol?: Binder) {
    const [variables, names] = [left.map(labelled(['x', 'y', 'z'])), right.map(labelled(['a', 'b']))];
    const inner = {
      variables: [...scope.variables, ...variables],
      names: control || names.length === 0 ? [...scope.names, ...names] : names,
      symbols: [...scope.symbols, ...(symbol ? [symbol] : [])],
    };
    return { symbol, names: [...variables, ...names].map(({ label }) => label), body: body(inner) } as never;
  }

  function argumentFor({ sort }: Binder, { symbols }: Scope) {
    if (sort === 'individual')
      return logic.individual(
        random.pick(['c', ...symbols.filter((each) => each.sort === sort).map(({ name }) => name)]),
      );
    const parameters = Array.from({ length: sort }, () => ({ name: uniqueName('z'), sort: 'individual' as const }));
    const body = randomFormula(random, random.below(2), fragment, [...symbols, ...parameters]);
    return predicateOver(
      parameters.map(({ name }) => name),
      body,
    );
  }

  function opened(form: logic.Quantified): [Binder, Formula] {
    const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
    return [symbol, instanceOf(form, logic.symbolArgument(symbol.name, symbol.sort))];
  }

  function leaf(scope: Scope): Term {
    const axioms = scope.names.flatMap((name) =>
      [...hypotheses, ...scope.variables]
        .filter(({ formula }) => sameFormula(formula, name.formula))
        .map(({ label }) => make.cut(make.free(label), make.free(name.label))),
    );
    if (axioms.length > 0) return random.pick(axioms);
    // A new hypothesis leads from the newest variable to a conclusion, so that bound variables get used.
    const [given, name] = [random.chance(0.7) && scope.variables.at(-1), random.pick(scope.names)];
    const formula = given ? logic.implies(given.formula, name.formula) : name.formula;
    const used = scope.symbols.filter((symbol) => mentions(formula, symbol.name));
    const label = `h${hypotheses.length}`;
    hypotheses.push({
      label,
      formula: used.reduceRight((body, binder) => quantifyOver('forall', binder, body), formula),
    });
    const context = used.reduceRight(
      (rest, { name, sort }) => make.pushArgument(logic.symbolArgument(name, sort), rest),
      given ? make.push(make.free(given.label), make.free(name.label)) : make.free(name.label),
    );
    return make.cut(make.free(label), context);
  }

  function command(scope: Scope, depth: number): Term {
    if (depth <= 0) return leaf(scope);
    const choice = random.next();
    if (choice < 0.35) {
      const { label, formula } = random.chance(0.6) ? scope.names[scope.names.length - 1] : random.pick(scope.names);
      return make.cut(value(formula, scope, depth), make.free(label));
    }
    if (choice < 0.6 && scope.variables.length > 0) {
      const { label, formula } = random.pick(scope.variables);
      return make.cut(make.free(label), context(formula, scope, depth));
    }
    const formula = randomFormula(random, random.below(3), fragment, scope.symbols);
    return make.cut(value(formula, scope, depth - 1), context(formula, scope, depth - 1));
  }

  function value(type: Formula, scope: Scope, depth: number): Term {
    const known = scope.variables.filter(({ formula }) => sameFormula(formula, type));
    if (known.length > 0 && random.chance(0.5)) return make.free(random.pick(known).label);
    const next = (inner: Scope) => command(inner, depth - 1);
    const part = (formula: Formula, inner = scope) => value(formula, inner, depth - 1);
    const form = expose(type);
    switch (depth > 0 && random.chance(0.75) && form.kind) {
      case 'true':
        return make.UNIT;
      case 'implies':
        return make.lambda(
          under(scope, [form.left], [], (inner) => part(form.right, inner)),
          form.left,
        );
      case 'and':
        return make.pair(part(form.left), part(form.right));
      case 'or': {
        const side = random.pick(['left', 'right'] as const);
        if (random.chance(0.5)) return make.inject(side, part(form[side]), type);
        return make.muEither(under(scope, [], [form.left, form.right], next), type);
      }
      case 'minus':
        return make.suspend(part(form.left), context(form.right, scope, depth - 1), type);
      case 'forall': {
        const [symbol, body] = opened(form);
        return make.generalize(under(scope, [], [], (inner) => part(body, inner), symbol));
      }
      case 'exists': {
        const argument = argumentFor(form.binder, scope);
        return make.witness(argument, part(instanceOf(form, argument)), type);
      }
      default:
        return make.mu(under(scope, [], [type], next), type);
    }
  }

  function context(type: Formula, scope: Scope, depth: number): Term {
    const known = scope.names.filter(({ formula }) => sameFormula(formula, type));
    if (known.length > 0 && random.chance(0.5)) return make.free(random.pick(known).label);
    const next = (inner: Scope) => command(inner, depth - 1);
    const part = (formula: Formula) => context(formula, scope, depth - 1);
    const form = expose(type);
    switch ((depth > 0 || form.kind === 'false') && random.chance(0.75) && form.kind) {
      case 'false':
        return make.TOP;
      case 'implies':
        return make.push(value(form.left, scope, depth - 1), part(form.right));
      case 'and':
        return make.mutildePair(under(scope, [form.left, form.right], [], next));
      case 'or':
        return make.either(part(form.left), part(form.right));
      case 'minus':
        return make.mutildePack(under(scope, [form.left], [form.right], next));
      case 'forall': {
        const argument = argumentFor(form.binder, scope);
        return make.pushArgument(argument, part(instanceOf(form, argument)));
      }
      case 'exists': {
        const [symbol, body] = opened(form);
        return make.mutildeWitness(under(scope, [body], [], next, symbol));
      }
      default:
        return make.mutilde(under(scope, [type], [], next));
    }
  }

  const current = random.chance(0.5) ? randomFormula(random, 2, fragment) : undefined;
  const conclusions = Array.from({ length: control ? 1 + random.below(2) : current ? 0 : 1 }, (_, at) => ({
    label: `k${at}`,
    formula: randomFormula(random, 2, fragment),
  }));
  const scope = { variables: [], names: conclusions, symbols: [] };
  const proof = bindNames(current ? value(current, scope, start) : command(scope, start));
  return { sequent: { hypotheses, current, conclusions }, proof };
}
