// Writes a sequent and its λμ-term in the syntax of SND.v. Notation is unfolded, and a variable or a name is its level.
import type { Fact, Scope, Term, TermOf } from '../../src/calculi/term.js';
import { expose, formOf } from '../../src/logic/conversion.js';
import {
  FALSE,
  isFunctionSort,
  type Argument,
  type Formula,
  type Head,
  type Individual,
  type Sort,
} from '../../src/logic/formula.js';
import { asFormula, mapSequent, type Sequent } from '../../src/logic/sequent.js';
import { quantifyOver, replacing } from '../../src/logic/substitution.js';
import { standsFor } from '../../src/logic/symbols.js';

const CONNECTIVES = { and: 'And', or: 'Or', implies: 'Implies', minus: 'Minus' };
const QUANTIFIERS = { forall: 'All', exists: 'Ex' };

const node = (...parts: (string | number)[]) => `(${parts.join(' ')})`;
export const list = (items: string[]) => `[${items.join('; ')}]`;
const sortName = (sort: Sort) => (sort === 'individual' ? 'Individual' : 'Predicate');

/** Numbers keys from 0, as they come. */
function numberOf<Key>(numbers: Map<Key, number>, key: Key) {
  if (!numbers.has(key)) numbers.set(key, numbers.size);
  return numbers.get(key) as number;
}

/** The kernel counts all bound symbols together, and SND.v counts each sort apart. */
interface Symbols {
  /** By the kernel's index, the level within its own sort. */
  levels: number[];
  Individual: number;
  Predicate: number;
}

const NO_SYMBOLS: Symbols = { levels: [], Individual: 0, Predicate: 0 };

function within(outer: Symbols, sort: Sort): Symbols {
  const level = outer[sortName(sort)];
  return { ...outer, levels: [level, ...outer.levels], [sortName(sort)]: level + 1 };
}

function atFunctions({ fact, instance }: TermOf<'lemma'>): Fact {
  const given = fact.parameters.flatMap((binder, at) =>
    instance[at].kind === 'operation' && !standsFor(instance[at], binder) ? [[binder.name, instance[at]] as const] : [],
  );
  if (given.some(([, { loose }]) => loose > 0))
    throw new Error('a function that mentions an eigenvariable cannot be quoted');
  const substitution = replacing((name) => new Map(given).get(name));
  return given.length === 0
    ? fact
    : { ...fact, sequent: mapSequent(fact.sequent, (formula) => substitution.apply(formula)) };
}

/** A context, a term and a formula, as one triple. Each use of a lemma instantiates its universal closure. */
export function quote({ hypotheses, current, conclusions }: Sequent, proof: Term): string {
  const freeSymbols = new Map<string, number>();
  const facts = new Map<Fact, number>();
  const labels = ['tp', ...[...hypotheses, ...conclusions].map(({ label }) => label)];
  let marks = 0;

  const indexOf = (head: Head, sort: 'Individual' | 'Predicate', symbols: Symbols) =>
    symbols[sort] + (typeof head === 'number' ? -1 - symbols.levels[head] : numberOf(freeSymbols, head));

  const individuals = (args: readonly Individual[], symbols: Symbols) =>
    list(args.map((part) => individual(part, symbols)));

  const individual = ({ head, args }: Individual, symbols: Symbols): string =>
    args.length === 0
      ? node('Symbol', indexOf(head, 'Individual', symbols))
      : node('Function', numberOf(freeSymbols, `${head}`), individuals(args, symbols));

  function formula(whole: Formula, symbols: Symbols): string {
    const form = expose(whole);
    if (form.kind === 'true' || form.kind === 'false') return form.kind === 'true' ? 'Top' : 'Bottom';
    if (form.kind === 'atom')
      return node('Atom', indexOf(form.head, 'Predicate', symbols), individuals(form.args, symbols));
    if ('left' in form)
      return node('Binary', CONNECTIVES[form.kind], formula(form.left, symbols), formula(form.right, symbols));
    const { sort } = form.binder;
    return node('Quantified', QUANTIFIERS[form.kind], sortName(sort), formula(form.body, within(symbols, sort)));
  }

  function argument(value: Argument, symbols: Symbols) {
    if (value.kind === 'individual') return node('Ind', individual(value, symbols));
    // Index 0 is the last parameter in the kernel, and the first in SND.v.
    const levels = [...value.parameters.map((_, at) => symbols.Individual + at), ...symbols.levels];
    const inner = { ...symbols, levels, Individual: symbols.Individual + value.parameters.length };
    return node('Pred', formula(value.body, inner));
  }

  function term(part: Term, depth: number, symbols: Symbols): string {
    const sub = (inner: Term) => term(inner, depth, symbols);
    const type = (annotation?: Formula) => formula(annotation as Formula, symbols);
    const levelOf = (leaf: Term, at = depth) =>
      leaf.kind === 'bound' ? at - 1 - leaf.index : leaf.kind === 'free' ? labels.lastIndexOf(leaf.name) : 0;
    const body = ({ symbol, names, body }: Scope) =>
      term(body, depth + names.length, symbol ? within(symbols, symbol.sort) : symbols);

    switch (part.kind) {
      case 'bound':
      case 'free':
        return node('Var', levelOf(part));
      case 'lemma': {
        // SND.v has no function variables, so a lemma at other functions is cited as a fact of its own.
        const fact = numberOf(facts, atFunctions(part));
        return part.instance
          .filter(({ kind }) => kind !== 'operation')
          .reduce(
            (subject, value) => node('Instantiate', subject, argument(value, symbols)),
            part.fact.origin === 'equation' ? node('Equation', fact) : node('Cite', marks++, fact),
          );
      }
      case 'unit':
        return 'Unit';
      case 'lambda':
        return node('Lam', depth, type(part.domain), body(part.scope));
      case 'apply':
        return node('App', sub(part.subject), sub(part.operand));
      case 'let':
        return node('LetIn', depth, sub(part.value), body(part.scope));
      case 'pair':
        return node('Pair', sub(part.left), sub(part.right));
      case 'match':
        return node('Match', sub(part.subject), depth, depth + 1, body(part.scope));
      case 'inject': {
        const { left, right } = formOf(part.type as Formula, 'or');
        return part.side === 'left'
          ? node('Inl', type(right), sub(part.value))
          : node('Inr', type(left), sub(part.value));
      }
      case 'cases':
        return node('Cases', sub(part.subject), depth, body(part.left), depth, body(part.right));
      case 'abort':
        return node('Abort', type(part.type), sub(part.subject));
      case 'mu': {
        const { target, value } = part.scope.body as TermOf<'named'>;
        return node('Mu', depth, type(part.type), levelOf(target, depth + 1), term(value, depth + 1, symbols));
      }
      case 'pack': {
        const { right } = formOf(part.type as Formula, 'minus');
        return node('Pack', marks++, sub(part.value), levelOf(part.target), depth, type(right), body(part.scope));
      }
      case 'resume':
        return node('Resume', type(part.type), sub(part.subject), depth, body(part.scope));
      case 'generalize':
        return node('Generalize', sortName(part.scope.symbol.sort), body(part.scope));
      case 'instantiate':
        return node('Instantiate', sub(part.subject), argument(part.argument, symbols));
      case 'witness': {
        const { binder, body } = formOf(part.type as Formula, 'exists');
        const matrix = formula(body, within(symbols, binder.sort));
        return node('Witness', matrix, argument(part.argument, symbols), sub(part.value));
      }
      case 'unpack':
        return node('Unpack', type(part.type), sub(part.subject), depth, body(part.scope));
      default:
        throw new Error(`"${part.kind}" is not a form of SND`);
    }
  }

  const quoted = term(proof, labels.length, NO_SYMBOLS);
  const entry = (role: string, number: number, type: Formula) => `(${role} ${number}, ${formula(type, NO_SYMBOLS)})`;
  const closure = ({ parameters, sequent }: Fact) =>
    parameters
      .filter(({ sort }) => !isFunctionSort(sort))
      .reduceRight((body, binder) => quantifyOver('forall', binder, body), asFormula(sequent));
  const context = [
    entry('Con', 0, FALSE),
    ...hypotheses.map(({ formula }, at) => entry('Hyp', 1 + at, formula)),
    ...conclusions.map(({ formula }, at) => entry('Con', 1 + hypotheses.length + at, formula)),
    ...Array.from(facts, ([fact, number]) => entry('Fact', number, closure(fact))),
  ];
  return `(${list(context)}, ${quoted}, ${formula(current ?? FALSE, NO_SYMBOLS)})`;
}
