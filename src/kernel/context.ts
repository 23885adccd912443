// What is in scope at a point of a proof: Γ, Δ and the eigenvariables.
//
// An eigenvariable is a de Bruijn index. It cannot occur in a hypothesis, a conclusion, an axiom or a definition that
// was made outside its binder, so the eigenvariable conditions hold by construction.
import { tick } from '../base/limits.js';
import type { Fact, Scope, Term, TermOf } from '../calculi/term.js';
import { sameFormula, viewAs } from '../logic/conversion.js';
import {
  FALSE,
  functionSort,
  isFunctionSort,
  sortOf,
  type Argument,
  type Definition,
  type Formula,
  type FormulaOf,
  type Primitive,
  type Quantified,
  type Sort,
} from '../logic/formula.js';
import { asFormula, formulasOf, type Sequent } from '../logic/sequent.js';
import { instanceOf, replacing, shift, type Expression } from '../logic/substitution.js';
import { partsOfExpression, SMALL_FORMULA } from '../logic/symbols.js';
import { refuse } from './refusal.js';

export interface ContextEntry {
  readonly role: 'variable' | 'name';
  readonly type: Formula;
}

export const variable = (type: Formula): ContextEntry => ({ role: 'variable', type });
export const name = (type: Formula): ContextEntry => ({ role: 'name', type });

export function expectSame(found: Formula, needed: Formula): void {
  if (!sameFormula(found, needed)) refuse('a proof of ', found, ' stands where ', needed, ' is needed');
}

export function expectForm<Kind extends Primitive['kind']>(formula: Formula, kind: Kind): FormulaOf<Kind> {
  return viewAs(formula, kind) ?? refuse(`a rule for "${kind}" is used on `, formula);
}

const quantifiable = (sort: Sort) => (isFunctionSort(sort) ? refuse('a quantifier binds a function') : sort);

export class Context {
  /** The facts that the proof has used so far. */
  readonly facts = new Set<Fact>();
  private readonly labels = new Map<string, ContextEntry>();
  private readonly entries: { entry: ContextEntry; symbols: number }[] = [];
  private readonly sorts: Sort[] = [];
  /** Formulas known to be well formed: the closed ones, and the open ones under the present eigenvariables. */
  private closedChecked: Set<Expression> | undefined;
  private openChecked: Set<Expression> | undefined;
  private readonly definitions = new Set<Definition>();
  private visits = 0;

  constructor(sequent: Sequent) {
    for (const formula of formulasOf(sequent)) this.wellFormed(formula);
    for (const { label, formula } of sequent.hypotheses) this.labels.set(label, variable(formula));
    for (const { label, formula } of sequent.conclusions) this.labels.set(label, name(formula));
    if (this.labels.size < sequent.hypotheses.length + sequent.conclusions.length) refuse('a label is used twice');
  }

  /** Checks the body of `scope` with its binders added. The entries' types may mention its symbol, of sort `sort`. */
  within<T>(scope: Scope, entries: readonly ContextEntry[], check: (body: Term) => T, sort?: Sort): T {
    if (scope.names.length !== entries.length || scope.symbol?.sort !== sort) refuse('a binder does not fit its rule');
    const outer = sort !== undefined && this.enterSymbols([quantifiable(sort)]);
    for (const entry of entries) this.entries.push({ entry, symbols: this.sorts.length });
    const result = check(scope.body);
    for (let count = entries.length; count > 0; count--) this.entries.pop();
    if (outer) this.leaveSymbols(outer);
    return result;
  }

  typeOf(term: Term, role: ContextEntry['role']): Formula {
    if (term.kind === 'top' && role === 'name') return FALSE;
    const local = term.kind === 'bound' ? this.entries[this.entries.length - 1 - term.index] : undefined;
    const entry = term.kind === 'free' ? this.labels.get(term.name) : local?.entry;
    if (entry?.role !== role) refuse(`${term.kind === 'free' ? term.name : 'a term'} is not a ${role} in scope`);
    return local ? shift(entry.type, this.sorts.length - local.symbols) : entry.type;
  }

  annotation(type: Formula | undefined): Formula {
    if (!type) refuse('an annotation is missing');
    this.wellFormed(type);
    return type;
  }

  /** A[u/x], for ∀x. A or ∃x. A. */
  instance(formula: Quantified, argument: Argument): Formula {
    return instanceOf(formula, this.argument(argument, formula.binder.sort));
  }

  /** A fact's sequent as one formula, with its parameters replaced. */
  lemma({ fact, instance }: TermOf<'lemma'>): Formula {
    if (instance.length !== fact.parameters.length) refuse(`${fact.name} has the wrong number of arguments`);
    const values = new Map(fact.parameters.map(({ name, sort }, at) => [name, this.argument(instance[at], sort)]));
    this.facts.add(fact);
    return replacing((name) => values.get(name)).apply(asFormula(fact.sequent));
  }

  private argument(argument: Argument | undefined, sort: Sort): Argument {
    if (!argument || sortOf(argument) !== sort) refuse('a symbol is replaced by something of another sort');
    this.wellFormed(argument);
    return argument;
  }

  /** Every bound symbol has a binder, and is used at that binder's sort. */
  private wellFormed(expression: Expression): void {
    const checked = this.visits++ > SMALL_FORMULA ? this.checkedLike(expression) : undefined;
    if (checked?.has(expression)) return;
    tick();
    const { kind } = expression;
    if ((kind === 'atom' || kind === 'individual') && typeof expression.head === 'number') {
      const { length } = expression.args;
      const used = kind === 'atom' ? length : functionSort(length);
      if (this.sorts[this.sorts.length - 1 - expression.head] !== used) refuse('a bound symbol is misused');
    }
    if (kind === 'defined') {
      const { name, parameters, body } = expression.definition;
      const sorts = parameters.map(({ sort }) => sort);
      if (body.loose > sorts.length || sorts.join() !== expression.args.map(sortOf).join())
        refuse(`${name} is misused`);
      if (!this.definitions.has(expression.definition)) this.wellFormedUnder(sorts, body);
      this.definitions.add(expression.definition);
    }
    if (kind === 'predicate' || kind === 'operation')
      this.wellFormedUnder(
        expression.parameters.map(() => 'individual'),
        expression.body,
      );
    else if (kind === 'forall' || kind === 'exists')
      this.wellFormedUnder([quantifiable(expression.binder.sort)], expression.body);
    else for (const part of partsOfExpression(expression)) this.wellFormed(part);
    checked?.add(expression);
  }

  private checkedLike({ loose }: Expression): Set<Expression> {
    return loose === 0 ? (this.closedChecked ??= new Set()) : (this.openChecked ??= new Set());
  }

  private wellFormedUnder(sorts: readonly Sort[], body: Expression): void {
    const outer = this.enterSymbols(sorts);
    this.wellFormed(body);
    this.leaveSymbols(outer);
  }

  private enterSymbols(sorts: readonly Sort[]) {
    const outer = { depth: this.sorts.length, checked: this.openChecked };
    if (sorts.length > 0) this.openChecked = undefined;
    this.sorts.push(...sorts);
    return outer;
  }

  private leaveSymbols(outer: ReturnType<Context['enterSymbols']>): void {
    if (this.sorts.length > outer.depth) this.openChecked = outer.checked;
    this.sorts.length = outer.depth;
  }
}
