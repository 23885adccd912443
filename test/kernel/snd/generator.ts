// Random typed terms that mix catch, cases, pack and resume, each with the most general sequent that it proves.
// Nothing in such a sequent is spare, so a fault in the rules of visibility soon shows as a sequent that is not valid.
import { bindNames } from '../../../src/calculi/binding.js';
import * as make from '../../../src/calculi/build.js';
import type { Scope, Term } from '../../../src/calculi/term.js';
import { predicate, symbolArgument, type Binder, type Formula } from '../../../src/logic/formula.js';
import { uniqueName } from '../../../src/logic/names.js';
import type { Sequent } from '../../../src/logic/sequent.js';
import type { Random } from '../../support/random.js';
import { proof, run } from '../../support/script.js';
import { close, reader, type, unify, type Type } from './types.js';

export interface Options {
  order?: 0 | 1 | 2;
  /** About how many rules to use. */
  size?: number;
  subtraction?: boolean;
}

interface Bound {
  name: string;
  type: Type;
  /** The eigenvariable that was innermost at its binder. */
  symbol: Binder;
}

interface Context {
  variables: Bound[];
  names: Bound[];
  symbol: Binder;
}

/** A term whose annotations wait for the types to be known. */
type Later<T = Term> = () => T;

const WEAK_EXCLUDED_MIDDLE = run(
  proof('in SND : A \\/ (True - A)', 'exact catch k. inl mu g. [k] inr pack((), g)'),
).theorem('t');

export function randomTerm(random: Random, { order = 0, size = 10, subtraction = true }: Options = {}) {
  const read = reader(random, order);
  const outermost: Binder = order === 2 ? { name: 'X', sort: 0 } : { name: 'x', sort: 'individual' };
  const [hypotheses, conclusions]: Bound[][] = [[], []];

  /** Prefers the newest entries. What is used under another eigenvariable must be closed. */
  function choose(entries: Bound[], needed: Type, { symbol }: Context) {
    const ranked = entries
      .map((entry, at) => ({ entry, rank: at + 4 * random.next() }))
      .sort((a, b) => b.rank - a.rank);
    const found = ranked.find(({ entry }) => unify(entry.type, needed))?.entry;
    if (found && found.symbol !== symbol) close(needed);
    return found && make.free(found.name);
  }

  /** An entry in scope or, failing that, a new label of the sequent. */
  function refer(labels: Bound[], local: Bound[], needed: Type, context: Context) {
    const found = random.chance(0.93) && choose([...labels, ...local], needed, context);
    if (found) return found;
    const label = { name: `${labels === hypotheses ? 'h' : 'k'}${labels.length}`, type: needed, symbol: outermost };
    labels.push(label);
    return choose([label], needed, context) as Term;
  }

  function grow(goal: Type, context: Context, fuel: number): Later {
    const [a, b] = [type(), type()];
    const { symbol } = context;
    const own = () => read(goal, symbol);
    const argument = symbolArgument(symbol.name, symbol.sort);
    const [few, some] = [random.chance(0.6) ? 0 : random.below(fuel), random.below(fuel)];
    const sub = (needed: Type, left = fuel - 1) => grow(needed, context, left);
    const nameOf = (needed: Type) => refer(conclusions, context.names, needed, context);

    function under(types: Type[], needed: Type, left: number, opens = false): Later<never> {
      const inner = opens ? { ...symbol, name: uniqueName(symbol.name) } : symbol;
      const added = types.map((part) => ({ name: uniqueName('v'), type: part, symbol: inner }));
      const body = grow(needed, { ...context, variables: [...context.variables, ...added], symbol: inner }, left);
      const names = added.map(({ name }) => name);
      return () => ({ symbol: opens ? inner : undefined, names, body: body() }) satisfies Scope as never;
    }

    function jump(isCatch: boolean): Later {
      const bound = { name: uniqueName('a'), type: goal, symbol };
      const target = isCatch ? make.free(bound.name) : random.chance(0.1) ? make.TOP : nameOf(a);
      const needed = isCatch ? goal : target === make.TOP ? type('false') : a;
      const value = grow(needed, { ...context, names: [...context.names, bound] }, fuel - 1);
      return () => make.mu(make.bind([bound.name], make.named(target, value())), own());
    }

    /** Grows the parts in order, and builds the node later. */
    const node =
      (build: (...parts: never[]) => Term, ...parts: Later<unknown>[]) =>
      () =>
        build(...(parts.map((part) => part()) as never[]));
    const is = (kind: Type['kind'], ...parts: Type[]) => unify(goal, type(kind, ...parts));
    const rest = fuel - 1 - few;
    const formula =
      (part: Type): Later<Formula> =>
      () =>
        read(part, symbol);

    if (fuel <= 0) {
      if (random.chance(0.2) && is('true')) return () => make.UNIT;
      if (subtraction && random.chance(0.2) && is('or', a, type('minus', type('true'), a)))
        return () => make.lemma(WEAK_EXCLUDED_MIDDLE, [predicate([], read(a, symbol))]);
      const variable = refer(hypotheses, context.variables, goal, context);
      return () => variable;
    }

    const side = random.pick(['left', 'right'] as const);
    const rules: [number, () => Later | false][] = [
      [5, () => is('implies', a, b) && node(make.lambda, under([a], b, fuel - 1), formula(a))],
      [1, () => is('and', a, b) && node(make.pair, sub(a, some), sub(b, fuel - 1 - some))],
      [1, () => is('or', a, b) && node(make.inject, () => side, sub(side === 'left' ? a : b), own)],
      [1, () => jump(true)],
      [5, () => jump(false)],
      [2, () => node(make.apply, sub(type('implies', a, goal), few), sub(a, rest))],
      [1, () => node(make.letIn, sub(a, some), under([a], goal, fuel - 1 - some))],
      [1, () => node(make.match, sub(type('and', a, b), few), under([a, b], goal, rest), own)],
      [
        3,
        () =>
          node(
            make.cases,
            sub(type('or', a, b), few),
            under([a], goal, rest >> 1),
            under([b], goal, (rest + 1) >> 1),
            own,
          ),
      ],
      [0.3, () => node(make.abort, sub(type('false')), own)],
    ];
    if (subtraction)
      rules.push(
        [4, () => node(make.resume, sub(type('minus', a, b), few), under([a], b, rest), own)],
        [3, () => is('minus', a, b) && node(make.pack, sub(a), constant(nameOf(b)), constant(make.EMPTY_CONTEXT), own)],
        [
          1,
          (c = type()) =>
            is('minus', a, b) && node(make.pack, sub(a, few), constant(nameOf(c)), under([b], c, rest), own),
        ],
      );
    if (order > 0)
      rules.push(
        [3, () => is('forall', a) && node(make.generalize, under([], a, fuel - 1, true))],
        [3, () => node(make.instantiate, sub(type('forall', goal), few), constant(argument))],
        [2, () => is('exists', a) && node(make.witness, constant(argument), sub(a), own)],
        [2, () => (close(goal), node(make.unpack, sub(type('exists', a), few), under([a], goal, rest, true), own))],
      );
    const total = rules.reduce((sum, [weight]) => sum + weight, 0);
    for (;;) {
      let drawn = random.next() * total;
      const built = rules.find(([weight]) => (drawn -= weight) < 0)?.[1]();
      if (built) return built;
    }
  }

  const goal = type();
  const term = grow(goal, { variables: [], names: [], symbol: outermost }, size);
  const side = (labels: Bound[]) =>
    labels.map((label) => ({ label: label.name, formula: read(label.type, outermost) }));
  const sequent: Sequent = {
    hypotheses: side(hypotheses),
    current: read(goal, outermost),
    conclusions: side(conclusions),
  };
  return { sequent, proof: bindNames(term()) };
}

const constant = (value: unknown) => () => value;
