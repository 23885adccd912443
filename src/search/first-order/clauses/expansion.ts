// The ground instances that a refutation uses. By Herbrand's theorem, the sequent follows from them by propositional logic.
import { present } from '../../../base/problem.js';
import * as make from '../../../calculi/build.js';
import { reflexivity } from '../../../calculi/casts.js';
import type { Term as Proof } from '../../../calculi/term.js';
import { mapSubterms } from '../../../calculi/traversal.js';
import {
  atom,
  equals,
  implies,
  individual,
  type Formula,
  type Individual,
  type Quantified,
} from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import type { Labelled } from '../../../logic/sequent.js';
import { applyPredicate, instanceOf, instantiating, predicateOver } from '../../../logic/substitution.js';
import type { Effort } from '../effort.js';
import { symmetry } from '../equality.js';
import { looseIndices } from '../formulas.js';
import type { Clause, Reason } from './clause.js';
import { EQUALITY, type ClauseTerm, type Valuation } from './terms.js';

/** The value of each variable, by its number. */
type Values = (variable: number) => Individual | undefined;

/** A ground Skolem term: an individual that satisfies an ∃, or that falsifies a ∀, if any does. */
export interface Witness {
  readonly name: string;
  readonly formula: Quantified;
}

export interface Instances {
  /** Each is intuitionistically valid. */
  readonly lemmas: readonly Labelled[];
  /** The formula of each mentions only the ones before it. */
  readonly witnesses: readonly Witness[];
  /** Puts the proofs of the lemmas in place of their labels. */
  readonly inline: (proof: Proof) => Proof;
}

class Expansion {
  readonly lemmas: Labelled[] = [];
  /** The proof of each lemma, and for an implication, what it makes of an argument. */
  readonly proofs = new Map<string, { readonly whole: Proof; readonly use?: (argument: Proof) => Proof }>();
  readonly witnesses: Witness[] = [];
  private readonly individuals = new Map<string, Individual>();
  private readonly serials = new Map<object, number>();
  private readonly done = new Set<string>();
  private readonly gap = individual(uniqueName('z'));

  constructor(
    private readonly anything: Individual,
    private readonly effort: Effort,
  ) {}

  clause(clause: Clause, values: readonly Individual[]): void {
    if (!this.isNew(clause, ...values)) return;
    const valueOf: Values = (variable) => values[variable / 2];
    for (const { atom } of clause.literals) if (atom.operator === EQUALITY) this.equality(this.formula(atom, valueOf));
    for (const reason of clause.reasons) {
      if (reason.kind !== 'clause') this.step(reason, valueOf);
      else
        this.clause(
          reason.clause,
          reason.values?.map((value) => (value ? this.term(value, valueOf) : this.anything)) ?? values,
        );
    }
  }

  private step(reason: Exclude<Reason, { kind: 'clause' }>, values: Values): void {
    if (reason.kind === 'witness') return void this.term(reason.term, values);
    if (reason.kind === 'instance') {
      const [term, scope] = [this.term(reason.term, values), this.terms(reason.scope, values)];
      if (!this.isNew(reason.formula, term, ...scope)) return;
      const formula = this.closed(reason.formula, scope) as Quantified;
      if (formula.kind === 'forall')
        this.implication(formula, instanceOf(formula, term), (proof) => make.instantiate(proof, term));
      else this.implication(instanceOf(formula, term), formula, (proof) => make.witness(term, proof, formula));
      return;
    }
    const [from, to] = [this.term(reason.from, values), this.term(reason.to, values)];
    if (!this.isNew(present(reason.context.operator), from, to, ...this.terms(reason.context.args, values))) return;
    const motive = predicateOver([`${this.gap.head}`], this.formula(reason.context, values));
    this.equality(equals(from, to));
    this.implication(equals(from, to), implies(applyPredicate(motive, [from]), applyPredicate(motive, [to])), (proof) =>
      make.instantiate(proof, motive),
    );
    for (const side of [from, to]) this.equality(this.formula(reason.context, values, side));
  }

  /** The search reads an equation in both directions. */
  private equality(formula: Formula): void {
    if (formula.kind !== 'equals' || !this.isNew(formula.left, formula.right)) return;
    const { left, right } = formula;
    if (left === right) return void this.proofs.set(this.lemma(formula), { whole: reflexivity(left) });
    this.implication(formula, equals(right, left), (proof) => symmetry(proof, left));
    this.equality(equals(right, left));
  }

  private implication(premise: Formula, conclusion: Formula, use: (proof: Proof) => Proof): void {
    const h = uniqueName('h');
    this.proofs.set(this.lemma(implies(premise, conclusion)), {
      whole: make.lambda(make.bind([h], use(make.free(h))), premise),
      use,
    });
  }

  private lemma(formula: Formula): string {
    const label = uniqueName('h');
    this.lemmas.push({ label, formula });
    return label;
  }

  private formula({ operator, args }: ClauseTerm, values: Values, gap = this.gap): Formula {
    const { meaning } = present(operator);
    const terms = args.map((arg) => this.term(arg, values, gap));
    if (meaning.kind === 'name') return this.closed(meaning.formula, terms);
    return meaning.kind === 'predicate' ? atom(meaning.name, terms) : equals(present(terms[0]), present(terms[1]));
  }

  private closed(formula: Formula, scope: readonly Individual[]): Formula {
    const args = Array.from({ length: formula.loose }, () => this.anything);
    looseIndices(formula).forEach((index, at) => (args[formula.loose - 1 - index] = present(scope[at])));
    return instantiating(args).apply(formula);
  }

  private terms = (terms: Valuation, values: Values) => terms.map((term) => this.term(term, values));

  /** Equal terms give the same object. */
  private term({ operator, variable, args }: ClauseTerm, values: Values, gap = this.gap): Individual {
    if (!operator) return values(variable) ?? this.anything;
    const { meaning } = operator;
    if (meaning.kind === 'gap') return gap;
    if (meaning.kind === 'anything') return this.anything;
    const terms = args.map((arg) => this.term(arg, values, gap));
    if (meaning.kind === 'function' && meaning.name === this.anything.head) return this.anything;
    const key = this.keyOf([operator, ...terms]);
    let result = this.individuals.get(key);
    if (result) return result;
    if (meaning.kind === 'skolem') {
      const scope = this.terms(meaning.scope, (one) => terms[meaning.variables.indexOf(one)]);
      result = individual(uniqueName(meaning.formula.binder.name));
      this.witnesses.push({ name: `${result.head}`, formula: this.closed(meaning.formula, scope) as Quantified });
    } else result = individual('name' in meaning ? meaning.name : '', terms);
    this.individuals.set(key, result);
    return result;
  }

  private keyOf(parts: readonly object[]): string {
    this.effort.spend(parts.length);
    for (const part of parts) if (!this.serials.has(part)) this.serials.set(part, this.serials.size);
    return parts.map((part) => this.serials.get(part)).join();
  }

  private isNew(...parts: object[]): boolean {
    return this.done.size < this.done.add(this.keyOf(parts)).size;
  }
}

/** The lemmas behind a refutation. `anything` goes where any individual would do. */
export function expand(empty: Clause, anything: Individual, effort: Effort): Instances {
  const expansion = new Expansion(anything, effort);
  expansion.clause(empty, []);
  const lemmaAt = (part: Proof) => (part.kind === 'free' ? expansion.proofs.get(part.name) : undefined);
  function inline(part: Proof): Proof {
    const use = part.kind === 'apply' && lemmaAt(part.subject)?.use;
    return use ? use(inline(part.operand)) : (lemmaAt(part)?.whole ?? mapSubterms(part, inline));
  }
  return { lemmas: expansion.lemmas, witnesses: expansion.witnesses, inline };
}
