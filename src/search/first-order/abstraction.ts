// The provers know only first-order formulas, without definitions.
import { tick } from '../../base/limits.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import { sameFormula, unfoldOnce } from '../../logic/conversion.js';
import {
  atom,
  binary,
  defined,
  individual,
  not,
  predicate,
  quantified,
  type Formula,
  type Head,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { mapSequent, type Sequent } from '../../logic/sequent.js';
import { replacing, Substitution } from '../../logic/substitution.js';
import { freeSymbols, individualsIn } from '../../logic/symbols.js';
import { isSecondOrder, looseIndices } from './formulas.js';
import type { Reduced } from './opening.js';

/** A formula as a closed predicate, applied to the variables and constants in it. */
function withParameters(formula: Formula): [Predicate, Individual[]] {
  const heads: Head[] = [];
  const constants = [...freeSymbols([formula]).values()].filter(
    ({ role, arity }) => role === 'function' && arity === 0,
  );
  const wanted = new Set<Head>([...looseIndices(formula), ...constants.map(({ name }) => name)]);
  // Parameters are numbered in order of appearance, so that two instances of one formula give the same predicate.
  const body = new Substitution({
    touchesFree: true,
    head(head, depth) {
      const outer = typeof head === 'number' ? head - depth : head;
      if (!wanted.has(outer)) return undefined;
      if (!heads.includes(outer)) heads.push(outer);
      return depth + heads.indexOf(outer);
    },
  }).apply(formula);
  return [
    predicate(
      heads.map(() => 'x'),
      body,
    ),
    heads.map((head) => individual(head)).reverse(),
  ];
}

/** Unfolds definitions, makes an atom of each second-order formula, and makes equal subformulas one object. */
export function firstOrder(sequent: Sequent): Reduced {
  const shared = new Map<string, Formula>();
  const serials = new Map<Formula, number>();
  const results = new Map<Formula, Formula>();
  const meanings = new Map<string, Predicate>();
  const keyOf = ({ head, args }: Pick<Individual, 'head' | 'args'>): string =>
    `${typeof head === 'number' ? '@' : ''}${head}(${args.map(keyOf).join()})`;

  function share(formula: Formula, ...parts: (Formula | string)[]): Formula {
    const key = [formula.kind, ...parts.map((part) => (typeof part === 'string' ? part : serials.get(part)))].join(' ');
    tick(key.length);
    const known = shared.get(key);
    if (known) return known;
    shared.set(key, formula);
    serials.set(formula, serials.size);
    return formula;
  }

  function asAtom(meaning: Predicate, args: readonly Individual[]): Formula {
    const isSame = ({ parameters, body }: Predicate) =>
      parameters.length === args.length && sameFormula(body, meaning.body);
    const name = [...meanings].find(([, other]) => isSame(other))?.[0] ?? uniqueName('X');
    meanings.set(name, meaning);
    return visit(atom(name, args));
  }

  function rebuild(formula: Formula): Formula {
    switch (formula.kind) {
      case 'true':
      case 'false':
        return share(formula);
      case 'atom':
        return share(formula, keyOf(formula));
      case 'equals':
        return share(formula, keyOf(formula.left), keyOf(formula.right));
      case 'defined': {
        const { definition, args } = formula;
        if (!isSecondOrder(definition.body)) return visit(unfoldOnce(formula));
        // The individuals are the atom's arguments. Predicates and functions are a part of its name, with what they mention.
        const individuals = individualsIn(formula);
        const others = args.filter((arg) => arg.kind !== 'individual');
        if (others.some(({ loose }) => loose > 0)) return asAtom(...withParameters(formula));
        let index = individuals.length;
        const general = defined(
          definition,
          args.map((arg) => (arg.kind === 'individual' ? individual(--index) : arg)),
        );
        const names = definition.parameters.flatMap(({ name, sort }) => (sort === 'individual' ? name : []));
        return asAtom(predicate(names, general), individuals);
      }
      case 'not':
        return share(not(visit(formula.body)), visit(formula.body));
      case 'forall':
      case 'exists':
        if (isSecondOrder(formula)) return asAtom(...withParameters(formula));
        return share(quantified(formula.kind, formula.binder, visit(formula.body)), visit(formula.body));
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'minus' | 'iff';
        const [left, right] = [visit(formula.left), visit(formula.right)];
        if (formula.kind === 'implies' && right.kind === 'false') return share(not(left), left);
        return share(binary(formula.kind, left, right), left, right);
      }
    }
  }

  function visit(formula: Formula): Formula {
    let result = results.get(formula);
    if (!result) results.set(formula, (result = rebuild(formula)));
    return result;
  }

  return {
    sequent: mapSequent(sequent, visit),
    restore: (proof) =>
      meanings.size === 0
        ? proof
        : replaceSymbols(
            proof,
            replacing((name) => meanings.get(name)),
          ),
  };
}
