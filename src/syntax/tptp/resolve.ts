// From TPTP's annotated formulas to one sequent.
import { tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import {
  and,
  atom,
  equals,
  FALSE,
  iff,
  implies,
  individual,
  not,
  or,
  quantified,
  TRUE,
  type Formula,
  type Individual,
} from '../../logic/formula.js';
import { NameSupply } from '../../logic/names.js';
import type { Labelled, Sequent } from '../../logic/sequent.js';
import type { Token } from '../lexer.js';
import { toArray } from '../list.js';
import { wordOf } from './lexer.js';
import { legalName, TptpNames, variableName } from './names.js';
import { numberOf } from './numbers.js';
import type { Annotated, TptpFormula, TptpTerm } from './parser.js';

export interface TptpProblem {
  /** The axioms on the left, and the conjunction of the conjectures, or ⊥, on the right. */
  readonly sequent: Sequent;
  readonly hasConjecture: boolean;
  /** How the problem spells each symbol that has another name in the sequent. */
  readonly renamed: ReadonlyMap<string, string>;
}

const CONNECTIVES: Record<string, (left: Formula, right: Formula) => Formula> = {
  '&': and,
  '|': or,
  '=>': implies,
  '<=': (left, right) => implies(right, left),
  '<=>': iff,
  '<~>': (left, right) => not(iff(left, right)),
  '~|': (left, right) => not(or(left, right)),
  '~&': (left, right) => not(and(left, right)),
};

const GOALS = ['conjecture', 'question'];
const GIVEN = [
  ...'axiom hypothesis definition assumption lemma theorem corollary negated_conjecture plain unknown'.split(' '),
  ...'interpretation fi_domain fi_functors fi_predicates'.split(' '),
];

const conjunctionOf = (formulas: readonly Formula[]) => formulas.reduceRight((rest, formula) => and(formula, rest));

function pairsOf<T>(items: readonly T[]): [T, T][] {
  return items.flatMap((left, at) => {
    tick(items.length);
    return items.slice(at + 1).map((right): [T, T] => [left, right]);
  });
}

/** A number or a distinct object: a constant that stands for itself. */
interface Literal {
  readonly type: string;
  readonly value: string;
  readonly constant: Individual;
}

/** The variables that a formula leaves free, in order of appearance. */
function freeVariables(root: TptpFormula): string[] {
  const found = new Set<string>();
  const binders = new Map<string, number>();
  function inTerm({ head, args }: TptpTerm): void {
    if (head.type === 'upper' && !binders.get(head.text)) found.add(head.text);
    toArray(args).forEach(inTerm);
  }
  function visit(formula: TptpFormula): void {
    tick();
    if (formula.kind === 'atom') return inTerm(formula.term);
    if (formula.kind === 'equation') return [formula.left, formula.right].forEach(inTerm);
    if (formula.kind === 'chain')
      return [formula.first, ...toArray(formula.links).map(({ operand }) => operand)].forEach(visit);
    const names = toArray(formula.prefixes).flatMap(({ variables }) => toArray(variables));
    for (const { text } of names) binders.set(text, (binders.get(text) ?? 0) + 1);
    visit(formula.body);
    for (const { text } of names) binders.set(text, present(binders.get(text)) - 1);
  }
  visit(root);
  return [...found];
}

export class ProblemBuilder {
  private readonly hypotheses: Labelled[] = [];
  private readonly conjectures: Formula[] = [];
  private readonly labels = new NameSupply();
  private readonly symbols = new TptpNames();
  private readonly literals = new Map<string, Literal>();
  private readonly levels = new Map<string, number[]>();
  private depth = 0;
  private hasEquality = false;

  add({ name, role, formula: raw }: Annotated): void {
    const isGoal = GOALS.includes(role.text);
    if (!isGoal && !GIVEN.includes(role.text))
      throw new Problem(`\`${role.text}\` is not a role of FOF or CNF.`, {
        at: role.at,
        hint: didYouMean(role.text, [...GOALS, ...GIVEN]) ?? 'Use `axiom` or `conjecture`.',
      });
    const formula = this.quantify('forall', freeVariables(raw), () => this.formula(raw));
    if (isGoal) this.conjectures.push(formula);
    else this.hypotheses.push({ label: this.labels.take(legalName(wordOf(name), 'h')), formula });
  }

  finish(): TptpProblem {
    // Without equality, a model can give each constant an element of its own, so nothing needs to be said.
    const differences = pairsOf(this.hasEquality ? [...this.literals.values()] : [])
      .filter(([a, b]) => a.type === b.type && a.value !== b.value)
      .map(([a, b]) => ({ label: this.labels.take('distinct'), formula: not(equals(a.constant, b.constant)) }));
    const hasConjecture = this.conjectures.length > 0;
    const current = hasConjecture ? conjunctionOf(this.conjectures) : FALSE;
    return {
      sequent: { hypotheses: [...this.hypotheses, ...differences], current, conclusions: [] },
      hasConjecture,
      renamed: this.symbols.changed,
    };
  }

  private formula(raw: TptpFormula): Formula {
    tick();
    switch (raw.kind) {
      case 'atom':
        return this.atom(raw.term);
      case 'equation': {
        this.hasEquality = true;
        const equation = equals(this.individual(raw.left), this.individual(raw.right));
        return raw.sign.text === '=' ? equation : not(equation);
      }
      case 'prefixed': {
        const prefixes = toArray(raw.prefixes);
        const from = (at: number): Formula => {
          const prefix = prefixes[at];
          if (!prefix) return this.formula(raw.body);
          if (prefix.operator.text === '~') return not(from(at + 1));
          const variables = toArray(prefix.variables).map(({ text }) => text);
          return this.quantify(prefix.operator.text === '!' ? 'forall' : 'exists', variables, () => from(at + 1));
        };
        return from(0);
      }
      case 'chain': {
        const links = toArray(raw.links);
        const { text } = present(links[0]).connective;
        const associates = text === '&' || text === '|';
        const clash = links.find(({ connective }, at) => at > 0 && !(associates && connective.text === text));
        if (clash)
          throw new Problem(`\`${clash.connective.text}\` cannot follow \`${text}\` without brackets.`, {
            at: clash.connective.at,
            hint: 'TPTP gives its binary connectives no precedence.',
          });
        const join = present(CONNECTIVES[text]);
        return [raw.first, ...links.map(({ operand }) => operand)]
          .map((operand) => this.formula(operand))
          .reduceRight((rest, operand) => join(operand, rest));
      }
    }
  }

  private quantify(kind: 'forall' | 'exists', variables: readonly string[], body: () => Formula): Formula {
    for (const variable of variables) {
      if (!this.levels.has(variable)) this.levels.set(variable, []);
      this.levels.get(variable)?.push(this.depth++);
    }
    return variables.reduceRight((inner, variable) => {
      this.levels.get(variable)?.pop();
      this.depth--;
      return quantified(kind, { name: variableName(variable), sort: 'individual' }, inner);
    }, body());
  }

  private atom({ head, args: list }: TptpTerm): Formula {
    if (head.type === 'upper' || head.type === 'number' || head.type === 'object')
      throw new Problem(`Expected a formula, but \`${head.text}\` is a term.`, {
        at: head.at,
        hint: 'A predicate begins with a small letter, or stands in single quotes.',
      });
    if (!list && (head.text === '$true' || head.text === '$false')) return head.text === '$true' ? TRUE : FALSE;
    const args = toArray(list).map((arg) => this.individual(arg));
    if (head.text !== '$distinct') return atom(this.symbol(head, 'p', args.length), args);
    this.hasEquality = true;
    return args.length < 2 ? TRUE : conjunctionOf(pairsOf(args).map(([a, b]) => not(equals(a, b))));
  }

  private individual({ head, args: list }: TptpTerm): Individual {
    tick();
    if (head.type === 'upper') return individual(this.depth - 1 - present(this.levels.get(head.text)?.at(-1)));
    if (head.type === 'object') return this.constant('object', head.text, head, legalName(head.text, 'c'));
    if (head.type === 'number') {
      const { kind, value } = numberOf(head);
      return this.constant(kind, value, head, legalName(`n${head.text.replace('+', '')}`, 'n'));
    }
    const args = toArray(list);
    const name = this.symbol(head, args.length === 0 ? 'c' : 'f', args.length);
    return individual(
      name,
      args.map((arg) => this.individual(arg)),
    );
  }

  private constant(kind: string, value: string, { type, text }: Token, hint: string): Individual {
    const name = this.symbols.nameFor(`${kind} ${value}`, text, hint);
    const constant = individual(name);
    this.literals.set(name, { type, value, constant });
    return constant;
  }

  /** One word at two arities, or as a predicate and as a function, is two symbols. */
  private symbol(head: Token, role: 'p' | 'f' | 'c', arity: number): string {
    if (head.type === 'dollar')
      throw new Problem(`\`${head.text}\` has no meaning here.`, {
        at: head.at,
        hint: 'The only words with `$` that are read are the formulas `$true`, `$false` and `$distinct(a, b)`.',
      });
    return this.symbols.nameFor(`${role}${arity} ${wordOf(head)}`, head.text, legalName(wordOf(head), role));
  }
}
