// From a first-order sequent to clauses that contradict one another if it is valid.
import { present } from '../../../base/problem.js';
import type { Binary, Formula, Individual, Quantified } from '../../../logic/formula.js';
import { rightSide, type Sequent } from '../../../logic/sequent.js';
import type { Effort } from '../effort.js';
import { isAboutTheGoal, looseIndices } from '../formulas.js';
import { conclude, type Clause, type Reason } from './clause.js';
import {
  Bindings,
  clauseVariable,
  compound,
  equation,
  FIRST_SERIAL,
  variablesOf,
  type ClauseTerm,
  type FunctionSymbol,
  type Meaning,
} from './terms.js';

type Draft = Pick<Clause, 'literals' | 'reasons'>;
/** The values of the enclosing binders, the innermost first. */
type Environment = readonly (ClauseTerm | undefined)[];

/** A disjunction that would multiply out to more clauses than this has one side replaced by a name. */
const MOST_PRODUCTS = 4;

const scopeOf = (formula: Formula, environment: Environment) =>
  looseIndices(formula).map((index) => present(environment[index]));

const isLiteral = (formula: Formula): boolean =>
  formula.kind === 'not'
    ? isLiteral(formula.body)
    : !('binder' in formula) && (formula.kind === 'equals' || !('left' in formula));

class Clausifier {
  readonly clauses: Clause[] = [];
  private readonly operators = new Map<string | Formula, FunctionSymbol>();
  /** The names whose definitions have been added: for false occurrences, and for true ones. */
  private readonly defined = [new Set<Formula>(), new Set<Formula>()] as const;
  private readonly counts = [new Map<Formula, number>(), new Map<Formula, number>()] as const;
  private serial = FIRST_SERIAL;
  private variables = 0;
  private isFromGoal = false;

  constructor(private readonly effort: Effort) {}

  assert(formula: Formula, truth: boolean): void {
    this.isFromGoal = !truth || isAboutTheGoal(formula);
    this.variables = 0;
    this.add(this.drafts(formula, truth, []));
  }

  private add(drafts: readonly Draft[]): void {
    for (const draft of drafts) this.clauses.push(conclude(new Bindings(), { ...draft, isFromGoal: this.isFromGoal }));
  }

  /** Clauses which say that the formula has this truth value. */
  private drafts(formula: Formula, truth: boolean, environment: Environment): Draft[] {
    this.effort.spend();
    const literal = (atom: ClauseTerm) => [{ literals: [{ isPositive: truth, atom }], reasons: [] }];
    const term = (part: Individual) => this.term(part, environment);
    switch (formula.kind) {
      case 'true':
      case 'false':
        return (formula.kind === 'true') === truth ? [] : [{ literals: [], reasons: [] }];
      case 'atom':
        return literal(compound(this.symbol('predicate', formula), formula.args.map(term)));
      case 'equals':
        return literal(equation(term(formula.left), term(formula.right)));
      case 'not':
        return this.drafts(formula.body, !truth, environment);
      case 'forall':
      case 'exists':
        return this.quantified(formula, truth, environment);
      case 'iff':
        return [false, true].flatMap((left) =>
          this.product(
            this.named(formula.left, left, environment),
            this.named(formula.right, left !== truth, environment),
          ),
        );
      case 'defined':
        throw new Error('a definition was not unfolded');
      default: {
        formula.kind satisfies 'and' | 'or' | 'implies' | 'minus';
        const { parts, isDisjunction } = junction(formula, truth);
        if (!isDisjunction) return parts.flatMap(([part, value]) => this.drafts(part, value, environment));
        const toName = this.toName(parts);
        const [left, right] = parts.map(([part, value], at) =>
          toName[at] ? this.named(part, value, environment) : this.drafts(part, value, environment),
        );
        return this.product(present(left), present(right));
      }
    }
  }

  private quantified(formula: Quantified, truth: boolean, environment: Environment): Draft[] {
    const scope = scopeOf(formula, environment);
    const isUniversal = (formula.kind === 'forall') === truth;
    const variables = [...variablesOf(scope)];
    const term = isUniversal
      ? this.fresh()
      : compound(this.operator({ kind: 'skolem', formula, scope, variables }), variables.map(clauseVariable));
    const reason: Reason = isUniversal ? { kind: 'instance', formula, scope, term } : { kind: 'witness', term };
    this.effort.spend(environment.length);
    return this.drafts(formula.body, truth, [term, ...environment]).map(({ literals, reasons }) => ({
      literals,
      reasons: [reason, ...reasons],
    }));
  }

  private product(lefts: readonly Draft[], rights: readonly Draft[]): Draft[] {
    return lefts.flatMap((left) =>
      rights.map((right) => {
        this.effort.spend(1 + (right.literals.length >> 4));
        return { literals: [...left.literals, ...right.literals], reasons: [...left.reasons, ...right.reasons] };
      }),
    );
  }

  /** Which sides of a disjunction get a name. A closed quantified one does: the name makes a case of it. */
  private toName(parts: Junction['parts']): boolean[] {
    const isCase = parts.map(([part]) => part.loose === 0 && 'binder' in part);
    const [left = 1, right = 1] = parts.map(([part, value], at) => (isCase[at] ? 1 : this.count(part, value)));
    if (Math.min(left, right) <= 1 || left * right <= MOST_PRODUCTS) return isCase;
    return [left >= right, left < right];
  }

  /** How many clauses `drafts` will give. */
  private count(formula: Formula, truth: boolean): number {
    if (formula.kind === 'iff') return 2;
    if ('body' in formula) return this.count(formula.body, truth !== (formula.kind === 'not'));
    if (formula.kind === 'equals' || !('left' in formula)) return 1;
    const known = this.counts[truth ? 1 : 0];
    let count = known.get(formula);
    if (count === undefined) {
      const { parts, isDisjunction } = junction(formula, truth);
      const toName = isDisjunction ? this.toName(parts) : [];
      const [left = 1, right = 1] = parts.map(([part, value], at) => (toName[at] ? 1 : this.count(part, value)));
      known.set(formula, (count = isDisjunction ? left * right : left + right));
    }
    return count;
  }

  /** Like `drafts`, but with one literal that stands for the formula, and is defined on first use. */
  private named(formula: Formula, truth: boolean, environment: Environment): Draft[] {
    if (isLiteral(formula)) return this.drafts(formula, truth, environment);
    if (formula.kind === 'not') return this.named(formula.body, !truth, environment);
    const operator = this.operator({ kind: 'name', formula }, formula);
    const literal = (isPositive: boolean, values: Environment) => [
      { literals: [{ isPositive, atom: compound(operator, scopeOf(formula, values)) }], reasons: [] },
    ];
    const defined = this.defined[truth ? 1 : 0];
    if (!defined.has(formula)) {
      defined.add(formula);
      const parameters = Array.from({ length: formula.loose }, () => this.fresh());
      this.add(this.product(literal(!truth, parameters), this.drafts(formula, truth, parameters)));
    }
    return literal(truth, environment);
  }

  private term(term: Individual, environment: Environment): ClauseTerm {
    if (typeof term.head === 'number') return present(environment[term.head]);
    return compound(
      this.symbol('function', term),
      term.args.map((arg) => this.term(arg, environment)),
    );
  }

  private symbol(kind: 'function' | 'predicate', { head, args }: Pick<Individual, 'head' | 'args'>): FunctionSymbol {
    return this.operator({ kind, name: `${head}` }, `${kind} ${head} ${args.length}`);
  }

  /** The operator with this key, or without one, a new operator. */
  private operator(meaning: Meaning, key?: string | Formula): FunctionSymbol {
    const operator = (key && this.operators.get(key)) || { serial: this.serial++, uses: 0, meaning };
    operator.uses++;
    if (key) this.operators.set(key, operator);
    return operator;
  }

  private fresh = (): ClauseTerm => clauseVariable(this.variables++);
}

interface Junction {
  /** Each side, with the truth value that it needs. */
  readonly parts: readonly (readonly [Formula, boolean])[];
  /** Whether one side is enough. */
  readonly isDisjunction: boolean;
}

const junction = ({ kind, left, right }: Binary, truth: boolean): Junction => ({
  parts: [
    [left, truth !== (kind === 'implies')],
    [right, truth !== (kind === 'minus')],
  ],
  isDisjunction: truth === (kind === 'or' || kind === 'implies'),
});

export function clausify(sequent: Sequent, effort: Effort): Clause[] {
  const clausifier = new Clausifier(effort);
  for (const formula of rightSide(sequent)) clausifier.assert(formula, false);
  for (const { formula } of sequent.hypotheses) clausifier.assert(formula, true);
  return clausifier.clauses;
}
