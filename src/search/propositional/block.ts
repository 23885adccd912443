// A run of unit propagations, written as a term of some fixed type R.
//
// A true literal A has a proof of A. A false one has an exit: a way to turn a proof of A into a proof of R. A learnt
// clause A ⊢ B is a lemma A → (B → R) → R. With R in the place of ⊥, as in Friedman's translation, none of this needs control.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Scope1, Term } from '../../calculi/term.js';
import { implies, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { Binders } from './binders.js';
import type { Compound, Proposition } from './propositions.js';
import type { Refutation } from './solver.js';
import { clausesIn, type ClauseLaw, type ClauseTheory } from './theory.js';
import { complement, isPlain, type SatClause, type SatLiteral } from './trail.js';

export interface BlockExit {
  readonly send: (value: Term) => Term;
  /** The same exit as a function or as a scope, if it already is one. */
  readonly term?: Term;
  readonly scope?: Scope1;
}

/** What a law may use. */
export interface Evidence {
  readonly answer: Formula;
  readonly proofOf: (proposition: Proposition) => Term;
  readonly send: (proposition: Proposition, value: Term) => Term;
  readonly scopeOf: (proposition: Proposition) => Scope1;
}

export interface Laws {
  readonly theory: ClauseTheory;
  readonly variables: Binders;
  /** The law's only conclusion from its hypotheses, if a plain term proves it. */
  conclusion(law: ClauseLaw, evidence: Evidence): Term | undefined;
  /** A proof of R, when all the literals of the law's clause are false. */
  contradiction(law: ClauseLaw, evidence: Evidence): Term;
}

/** What the blocks of one refutation share. */
class Shared {
  readonly exitNames = new Binders('k');
  readonly lemmas = new Map<SatClause, Term>();
  private readonly exitTypes = new Map<Proposition, Formula>();

  constructor(
    readonly laws: Laws,
    readonly answer: Formula,
  ) {}

  exitType(proposition: Proposition): Formula {
    let type = this.exitTypes.get(proposition);
    if (!type) this.exitTypes.set(proposition, (type = implies(proposition.formula, this.answer)));
    return type;
  }
}

class Block implements Evidence {
  readonly proofs = new Map<Proposition, Term>();
  readonly exits = new Map<Proposition, BlockExit>();
  readonly answer: Formula;
  /** The binders so far, outermost first. */
  private readonly layers: ((rest: Term) => Term)[] = [];
  /** How often each false literal is in a clause that is used, at most. What is used once is written in its place. */
  private readonly uses = new Map<SatLiteral, number>();
  private readonly matched = new Set<Compound>();

  constructor(
    private readonly shared: Shared,
    clauses: Iterable<SatClause>,
    private readonly outer?: Block,
  ) {
    this.answer = shared.answer;
    for (const { literals } of clauses) {
      tick(literals.length);
      for (const literal of literals) this.uses.set(literal, (this.uses.get(literal) ?? 0) + 1);
    }
  }

  proofOf(proposition: Proposition): Term {
    return present(this.proofs.get(proposition) ?? this.outer?.proofs.get(proposition), 'the proof of a literal');
  }

  send(proposition: Proposition, value: Term): Term {
    return this.exitOf(proposition).send(value);
  }

  scopeOf(proposition: Proposition): Scope1 {
    const { scope, send } = this.exitOf(proposition);
    return scope ?? this.shared.laws.variables.over(proposition, send);
  }

  /** Gives evidence for the one literal of the clause that is not false. */
  force(literal: SatLiteral, reason: SatClause): void {
    const proposition = this.shared.laws.theory.propositionOf(literal);
    const isShared = (this.uses.get(complement(literal)) ?? 0) > 1;
    if (isPlain(literal)) return this.forceTrue(proposition, reason, isShared);
    const send = (value: Term) => {
      this.proofs.set(proposition, value);
      return this.contradiction(reason);
    };
    this.exits.set(proposition, { send });
    if (!isShared || proposition.kind === 'false') return;
    const exit = this.functionOf(proposition);
    this.define(this.nameExit(proposition), exit);
  }

  addLemma(clause: SatClause): void {
    const { laws, lemmas } = this.shared;
    const { forced, reasons, conflict } = present(clause.chain);
    const inner = new Block(this.shared, [...reasons, conflict], this);
    for (const literal of clause.literals) {
      const proposition = laws.theory.propositionOf(literal);
      const [name, type] = isPlain(literal)
        ? [inner.nameExit(proposition), this.shared.exitType(proposition)]
        : [inner.nameProof(proposition), proposition.formula];
      inner.layers.push((rest) => make.lambda(make.bind([name], rest), type));
    }
    forced.forEach((literal, place) => inner.force(literal, present(reasons[place])));
    const name = uniqueName('lemma');
    this.define(name, inner.finish(conflict));
    lemmas.set(clause, make.free(name));
  }

  finish(conflict: SatClause): Term {
    return this.layers.reduceRight((rest, layer) => layer(rest), this.contradiction(conflict));
  }

  private forceTrue(proposition: Proposition, reason: SatClause, isShared: boolean): void {
    const { laws } = this.shared;
    const law = reason.chain ? undefined : laws.theory.lawOf(reason);
    const term = law && laws.conclusion(law, this);
    if (term) {
      if (isShared && term.kind !== 'unit') this.define(this.nameProof(proposition), term);
      else this.proofs.set(proposition, term);
      return;
    }
    const name = this.nameProof(proposition);
    // One `match` binds both parts.
    if (law?.rule === 'project') {
      if (this.matched.has(law.subject)) return;
      this.matched.add(law.subject);
    }
    this.layers.push((rest) => {
      const scope = make.bind([name], rest);
      const send = (value: Term) => (value === this.proofOf(proposition) ? rest : make.letIn(value, scope));
      this.exits.set(proposition, { scope, send });
      return this.contradiction(reason);
    });
  }

  /** A proof of R from a clause whose literals are all false. */
  private contradiction(clause: SatClause): Term {
    const { laws, lemmas } = this.shared;
    tick(clause.literals.length);
    if (!clause.chain) return laws.contradiction(laws.theory.lawOf(clause), this);
    return clause.literals.reduce(
      (subject, literal) => {
        const proposition = laws.theory.propositionOf(literal);
        return make.apply(subject, isPlain(literal) ? this.functionOf(proposition) : this.proofOf(proposition));
      },
      present(lemmas.get(clause)),
    );
  }

  private exitOf(proposition: Proposition): BlockExit {
    return present(this.exits.get(proposition) ?? this.outer?.exits.get(proposition), 'the exit of a literal');
  }

  private functionOf(proposition: Proposition): Term {
    return this.exitOf(proposition).term ?? make.lambda(this.scopeOf(proposition), proposition.formula);
  }

  private define(name: string, value: Term): void {
    this.layers.push((rest) => make.letIn(value, make.bind([name], rest)));
  }

  private nameProof(proposition: Proposition): string {
    const { variables } = this.shared.laws;
    this.proofs.set(proposition, variables.termOf(proposition));
    return variables.nameOf(proposition);
  }

  private nameExit(proposition: Proposition): string {
    const { exitNames } = this.shared;
    const term = exitNames.termOf(proposition);
    this.exits.set(proposition, { term, send: (value) => make.apply(term, value) });
    return exitNames.nameOf(proposition);
  }
}

/** A proof of `answer`, given a proof of each true assumption and an exit for each false one. */
export function writeRefutation(
  laws: Laws,
  refutation: Refutation,
  { answer, proofOf, send }: Omit<Evidence, 'scopeOf'>,
): Term {
  const block = new Block(new Shared(laws, answer), clausesIn(refutation));
  for (const each of laws.theory.sideOf(refutation, 'left')) block.proofs.set(each, proofOf(each));
  for (const each of laws.theory.sideOf(refutation, 'right'))
    block.exits.set(each, { send: (value) => send(each, value) });
  for (const { clause, forced } of refutation.steps)
    if (forced === undefined) block.addLemma(clause);
    else block.force(forced, clause);
  return block.finish(refutation.conflict);
}
