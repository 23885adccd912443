// Random formulas, and random NK proofs with cuts of every kind.
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { expose, sameFormula } from '../../src/logic/conversion.js';
import * as logic from '../../src/logic/formula.js';
import type { Binder, Formula, Individual } from '../../src/logic/formula.js';
import { uniqueName } from '../../src/logic/names.js';
import type { Labelled, Sequent } from '../../src/logic/sequent.js';
import { instanceOf, predicateOver, quantifyOver } from '../../src/logic/substitution.js';
import { mentions } from '../../src/logic/symbols.js';
import type { Random } from './random.js';

export interface Fragment {
  /** 0 is propositional logic. */
  order?: 0 | 1 | 2;
  subtraction?: boolean;
  /** Whether μ may be used. */
  control?: boolean;
  depth?: number;
}

function randomIndividual(random: Random, symbols: readonly Binder[]): Individual {
  if (random.chance(0.15)) return logic.individual('f', [randomIndividual(random, symbols)]);
  const local = symbols.filter(({ sort }) => sort === 'individual').map(({ name }) => name);
  return logic.individual(random.pick([...local, ...local, 'c', 'x']));
}

const randomBinder = (random: Random, { order }: Fragment): Binder =>
  order === 2 && random.chance(0.4)
    ? { name: uniqueName('X'), sort: random.below(2) }
    : { name: uniqueName(random.pick(['x', 'y'])), sort: 'individual' };

export function randomFormula(
  random: Random,
  depth: number,
  fragment: Fragment = {},
  symbols: readonly Binder[] = [],
): Formula {
  const part = (inner = symbols) => randomFormula(random, depth - 1, fragment, inner);
  if (depth <= 0 || random.chance(0.15)) {
    if (random.chance(0.08)) return random.pick([logic.TRUE, logic.FALSE]);
    const firstOrder = fragment.order
      ? [
          { name: 'P', sort: 1 },
          { name: 'P', sort: 1 },
          { name: 'R', sort: 2 },
        ]
      : [{ name: 'C', sort: 0 }];
    const { name, sort } = random.pick([
      { name: 'A', sort: 0 },
      { name: 'B', sort: 0 },
      ...firstOrder,
      ...symbols.filter(({ sort }) => sort !== 'individual'),
    ]);
    return logic.atom(
      name,
      Array.from({ length: sort as number }, () => randomIndividual(random, symbols)),
    );
  }
  if (fragment.order && random.chance(0.35)) {
    const binder = randomBinder(random, fragment);
    return quantifyOver(random.pick(['forall', 'exists'] as const), binder, part([...symbols, binder]));
  }
  if (random.chance(0.12)) return logic.not(part());
  if (random.chance(0.05)) return logic.iff(part(), part());
  return logic.binary(
    random.pick(['implies', 'implies', 'and', 'or', ...(fragment.subtraction ? (['minus'] as const) : [])] as const),
    part(),
    part(),
  );
}

interface Scope {
  variables: Labelled[];
  names: Labelled[];
  symbols: Binder[];
}

/** A proof of a random formula. Where it gets stuck, it adds the hypothesis or the conclusion that it lacks. */
export function randomProof(random: Random, fragment: Fragment = {}): { sequent: Sequent; proof: Term } {
  const { control = true, depth: start = 4 } = fragment;
  const hypotheses: Labelled[] = [];
  const conclusions: Labelled[] = [];
  const formulaIn = (scope: Scope, depth = random.below(2)) => randomFormula(random, depth, fragment, scope.symbols);

  function argumentFor({ sort }: Binder, scope: Scope) {
    if (sort === 'individual') return randomIndividual(random, scope.symbols);
    const parameters = Array.from({ length: sort }, () => ({ name: uniqueName('z'), sort: 'individual' as const }));
    return predicateOver(
      parameters.map(({ name }) => name),
      formulaIn({ ...scope, symbols: [...scope.symbols, ...parameters] }),
    );
  }

  function leaf(goal: Formula, scope: Scope): Term {
    const variables = [...hypotheses, ...scope.variables];
    const proving = (formula: Formula) => variables.filter((each) => sameFormula(each.formula, formula));
    if (proving(goal).length > 0) return make.free(random.pick(proving(goal)).label);
    const exit = control && scope.names.find(({ formula }) => proving(formula).length > 0);
    if (exit) return make.throwTo(make.free(exit.label), leaf(exit.formula, scope), goal);
    const used = scope.symbols.filter(({ name }) => mentions(goal, name));
    const label = `h${hypotheses.length}`;
    hypotheses.push({ label, formula: used.reduceRight((body, binder) => quantifyOver('forall', binder, body), goal) });
    return used.reduce(
      (subject, { name, sort }) => make.instantiate(subject, logic.symbolArgument(name, sort)),
      make.free(label),
    );
  }

  function prove(goal: Formula, scope: Scope, depth: number): Term {
    if (depth <= 0 || random.chance(0.05)) return leaf(goal, scope);
    const sub = (formula: Formula, inner = scope) => prove(formula, inner, depth - 1);
    function under(formulas: Formula[], result: Formula, symbol?: Binder) {
      const added = formulas.map((formula) => ({ label: uniqueName(random.pick(['x', 'y', 'z'])), formula }));
      const inner = {
        ...scope,
        variables: [...scope.variables, ...added],
        symbols: [...scope.symbols, ...(symbol ? [symbol] : [])],
      };
      return { symbol, names: added.map(({ label }) => label), body: sub(result, inner) } as never;
    }
    function someName(): Labelled {
      if (scope.names.length > 0 && random.chance(0.85)) return random.pick(scope.names);
      conclusions.push({ label: `k${conclusions.length}`, formula: randomFormula(random, 1, fragment) });
      return conclusions[conclusions.length - 1];
    }
    function opened(form: logic.Quantified): [Binder, Formula] {
      const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
      return [symbol, instanceOf(form, logic.symbolArgument(symbol.name, symbol.sort))];
    }

    function introduce(): Term {
      const form = expose(goal);
      switch (form.kind) {
        case 'true':
          return make.UNIT;
        case 'implies':
          return make.lambda(under([form.left], form.right), form.left);
        case 'and':
          return make.pair(sub(form.left), sub(form.right));
        case 'or': {
          const side = random.pick(['left', 'right'] as const);
          return make.inject(side, sub(form[side]), goal);
        }
        case 'minus': {
          const target = someName();
          return make.pack(
            sub(form.left),
            make.free(target.label),
            sameFormula(target.formula, form.right) ? make.EMPTY_CONTEXT : under([form.right], target.formula),
            goal,
          );
        }
        case 'forall': {
          const [symbol, body] = opened(form);
          return make.generalize(under([], body, symbol));
        }
        case 'exists': {
          const argument = argumentFor(form.binder, scope);
          return make.witness(argument, sub(instanceOf(form, argument)), goal);
        }
        default:
          return leaf(goal, scope);
      }
    }

    /** Takes apart a variable, or a new proof, which makes a cut. */
    function eliminate(): Term {
      const known = scope.variables.length > 0 && random.chance(0.4) ? random.pick(scope.variables) : undefined;
      const type =
        known?.formula ??
        (random.chance(0.3) ? logic.implies(formulaIn(scope), goal) : formulaIn(scope, 1 + random.below(2)));
      const subject = known ? make.free(known.label) : sub(type);
      const using = (value: Term, formula: Formula) =>
        sameFormula(formula, goal) ? value : make.letIn(value, under([formula], goal));
      const form = expose(type);
      switch (form.kind) {
        case 'false':
          return make.abort(subject, goal);
        case 'implies':
          return using(make.apply(subject, sub(form.left)), form.right);
        case 'and':
          return make.match(subject, under([form.left, form.right], goal), goal);
        case 'or':
          return make.cases(subject, under([form.left], goal), under([form.right], goal), goal);
        case 'minus':
          return make.resume(subject, under([form.left], form.right), goal);
        case 'forall': {
          const argument = argumentFor(form.binder, scope);
          return using(make.instantiate(subject, argument), instanceOf(form, argument));
        }
        case 'exists': {
          const [symbol, body] = opened(form);
          return make.unpack(subject, under([body], goal, symbol), goal);
        }
        default:
          return using(subject, type);
      }
    }

    function jump(): Term {
      const own = { label: uniqueName(random.pick(['a', 'b'])), formula: goal };
      const target = random.chance(0.6) ? own : random.chance(0.2) ? undefined : someName();
      const value = sub(target?.formula ?? logic.FALSE, { ...scope, names: [...scope.names, own] });
      return make.mu(make.bind([own.label], make.named(target ? make.free(target.label) : make.TOP, value)), goal);
    }

    if (control && random.chance(0.2)) return jump();
    return expose(goal).kind !== 'atom' && random.chance(0.6) ? introduce() : eliminate();
  }

  const current = randomFormula(random, 2, fragment);
  const proof = bindNames(prove(current, { variables: [], names: [], symbols: [] }, start));
  return { sequent: { hypotheses, current, conclusions }, proof };
}
