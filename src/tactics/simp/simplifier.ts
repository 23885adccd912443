// Simplifies a formula from the inside out, with the rules and the hypotheses.
import { tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { replaceSymbols } from '../../calculi/substitution.js';
import type { Term } from '../../calculi/term.js';
import {
  asEquality,
  expose,
  exposeDefinitions,
  sameArgument,
  sameFormula,
  unfoldOnce,
} from '../../logic/conversion.js';
import {
  defined,
  FALSE,
  predicate,
  symbolArgument,
  TRUE,
  type Argument,
  type Equality,
  type Formula,
  type Individual,
} from '../../logic/formula.js';
import { dataOf, isGuard } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import type { System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { projected, type Typed } from '../../proofs/derived.js';
import type { Library } from '../../theory/library.js';
import { byEquivalence, followedBy, inParts, isAlike, unchanged, type Conversion } from '../elaboration/congruence.js';
import { applied } from '../elaboration/escapes.js';
import { GuardProver } from '../elaboration/guards.js';
import { Unifier } from '../elaboration/unifier.js';
import { asOtherValue } from './booleans.js';
import { byConstants, byProof, byRefutation } from './constants.js';
import { inIndividuals, type Rewrite } from './individuals.js';
import { compare, rulesFrom, type Rule } from './rules.js';

/** How deep the premises of rules may call for other rules. */
const DEEPEST_PREMISE = 3;
/** A longer chain of rules, each rewriting what the last one made, is taken not to end. */
const LONGEST_CHAIN = 300;

export interface SimpSetting {
  readonly library: Library;
  readonly system: System;
  /** The definitions to unfold, by name. */
  readonly unfolded: ReadonlySet<string>;
}

export class Simplifier {
  constructor(
    private readonly setting: SimpSetting,
    private readonly rules: readonly Rule[],
    /** The hypotheses, simplified and taken apart. */
    private readonly facts: readonly Typed[] = [],
    private readonly depth = 0,
  ) {}

  /** A proof of ⊥, if a hypothesis was absurd. */
  get absurdity(): Term | undefined {
    return this.facts.find(({ type }) => type.kind === 'false')?.term;
  }

  /** A hypothesis, simplified and split at each ∧. */
  partsOf(hypothesis: Typed): Typed[] {
    const conversion = isGuard(hypothesis.type) ? undefined : this.simplify(hypothesis.type);
    const parts = (whole: Typed): Typed[] =>
      whole.type.kind === 'and'
        ? [...parts(projected(whole, 'left')), ...parts(projected(whole, 'right'))]
        : whole.type.kind === 'true'
          ? []
          : [whole];
    return parts(conversion ? { term: conversion.forward(hypothesis.term), type: conversion.to } : hypothesis);
  }

  /** With one more hypothesis, which the earlier ones simplify first. */
  assuming(hypothesis: Typed, name: string): Simplifier {
    const facts = this.partsOf(hypothesis).map(
      (fact) => asOtherValue(fact, this.facts, this.setting.library, this.setting.system) ?? fact,
    );
    const isRule = ({ type }: Typed) =>
      !isGuard(type) && (asEquality(type) || type.kind === 'forall' || type.kind === 'implies' || type.kind === 'iff');
    const rules = facts.filter(isRule).flatMap((fact) => rulesFrom(name, () => fact, this.setting.library));
    return new Simplifier(this.setting, [...rules, ...this.rules], [...this.facts, ...facts], this.depth);
  }

  simplify = (
    formula: Formula,
    guards: readonly Typed[] = [],
    path: readonly Formula[] = [],
  ): Conversion | undefined => {
    tick();
    const known = this.byFacts(formula, guards);
    if (known) return known;
    const inner =
      inParts(formula, (part, around) => this.simplify(part, around, path), guards) ?? this.inAtom(formula, guards);
    const simpler = inner?.to ?? formula;
    const next =
      (inner && this.byFacts(simpler, guards)) ??
      byConstants(simpler, this.setting.library) ??
      this.byDefinition(simpler, guards, path);
    if (next) return followedBy(followedBy(inner, next), this.simplify(next.to, guards, path));
    const ruled = this.byFormulaRule(simpler, guards, path);
    return followedBy(inner, ruled && followedBy(ruled, this.simplify(ruled.to, guards, [...path, simpler])));
  };

  /** A proof, if the formula simplifies to ⊤ when its premises are assumed. */
  prove(formula: Formula, guards: readonly Typed[] = []): Term | undefined {
    const { absurdity } = this;
    if (absurdity) return formula.kind === 'false' ? absurdity : make.abort(absurdity, formula);
    const conversion = this.simplify(formula, guards) ?? unchanged(formula);
    const proof = this.proveSimplified(conversion.to, guards);
    return proof && conversion.back(proof);
  }

  proveSimplified(goal: Formula, guards: readonly Typed[] = []): Term | undefined {
    if (goal.kind === 'true') return make.UNIT;
    const form = goal.kind === 'not' || goal.kind === 'iff' ? expose(goal) : goal;
    if (form.kind === 'and') {
      const left = this.proveSimplified(form.left, guards);
      const right = left && this.proveSimplified(form.right, guards);
      return right && make.pair(left, right);
    }
    if (form.kind === 'forall') {
      const symbol = { name: uniqueName(form.binder.name), sort: form.binder.sort };
      const body = this.proveSimplified(instanceOf(form, symbolArgument(symbol.name, symbol.sort)), guards);
      return body && make.generalize(make.bindSymbol(symbol, [], body));
    }
    if (form.kind !== 'implies') return undefined;
    const name = uniqueName('h');
    const body = this.assuming({ term: make.free(name), type: form.left }, 'a premise').prove(form.right, guards);
    return body && make.lambda(make.bind([name], body), form.left);
  }

  private byFacts(formula: Formula, guards: readonly Typed[]): Conversion | undefined {
    if (formula.kind === 'true' || formula.kind === 'false') return undefined;
    for (const { term, type } of this.facts) {
      if (sameFormula(type, formula)) return byProof(formula, term);
      if (type.kind === 'not' && sameFormula(type.body, formula))
        return byRefutation(formula, (proof) => applied(term, proof));
    }
    const unifier = new Unifier();
    const proof = dataOf(formula) && this.guardProof(formula, guards, unifier);
    return proof && byProof(formula, replaceSymbols(proof, unifier.substitution(true)));
  }

  private guardProof(guard: Formula, guards: readonly Typed[], unifier: Unifier): Term | undefined {
    return new GuardProver(unifier, this.setting.library, this.setting.system).prove(guard, [...this.facts, ...guards]);
  }

  private inAtom(formula: Formula, guards: readonly Typed[]): Conversion | undefined {
    if (formula.kind !== 'atom' && formula.kind !== 'equals' && formula.kind !== 'defined') return undefined;
    return inIndividuals(formula, this.setting.library, (term, path) => this.byIndividualRule(term, guards, path));
  }

  /** A definition that stands for an equality, such as `x ≤ y`, is looked into, and written again where the result fits. */
  private byDefinition(formula: Formula, guards: readonly Typed[], path: readonly Formula[]): Conversion | undefined {
    if (formula.kind !== 'defined') return undefined;
    if (this.setting.unfolded.has(formula.definition.name)) return unchanged(formula, unfoldOnce(formula));
    const equality = exposeDefinitions(formula);
    const inner = equality.kind === 'equals' ? this.simplify(equality, guards, path) : undefined;
    return inner && { ...inner, from: formula, to: folded(inner.to, formula) };
  }

  private byIndividualRule(
    term: Individual,
    guards: readonly Typed[],
    path: readonly Individual[],
  ): Rewrite | undefined {
    for (const rule of this.rules) {
      const found =
        rule.head === term.head &&
        this.use(rule, guards, path, term, (conclusion, unifier) => {
          const { left, right } = conclusion as Equality;
          return unifier.unifyIndividuals(left, term) && right;
        });
      if (found) return found;
    }
    return undefined;
  }

  private byFormulaRule(formula: Formula, guards: readonly Typed[], path: readonly Formula[]): Conversion | undefined {
    if (formula.kind === 'true' || formula.kind === 'false') return undefined;
    for (const rule of this.rules) {
      let kind: Formula['kind'] | undefined;
      const found =
        rule.head === undefined &&
        this.use<Formula>(rule, guards, path, formula, (conclusion, unifier) => {
          const matches = (pattern: Formula) =>
            isAlike(pattern, formula) && unifier.unify(pattern, formula) && !unifier.settle();
          ({ kind } = conclusion);
          if (conclusion.kind === 'iff') return matches(conclusion.left) && conclusion.right;
          return conclusion.kind === 'not' ? matches(conclusion.body) && FALSE : matches(conclusion) && TRUE;
        });
      if (!found) continue;
      if (kind === 'iff') return byEquivalence(found.proof, formula, found.result);
      return kind === 'not'
        ? byRefutation(formula, (proof) => make.apply(found.proof, proof))
        : byProof(formula, found.proof);
    }
    return undefined;
  }

  /** The rule at the instance that `match` finds, if its premises hold and it does not lead back. */
  private use<Part extends Individual | Formula>(
    rule: Rule,
    guards: readonly Typed[],
    path: readonly Part[],
    part: Part,
    match: (conclusion: Formula, unifier: Unifier) => Part | false,
  ): { proof: Term; result: Part } | undefined {
    const unifier = new Unifier();
    const { conclusion, premises, build } = rule.open(unifier);
    const replacement = match(conclusion, unifier);
    if (!replacement) return undefined;
    const proofs: Term[] = [];
    // The other premises may determine what a guard is about.
    for (const wantsGuard of [false, true])
      for (const [at, { formula, isGuard }] of premises.entries()) {
        if (isGuard !== wantsGuard) continue;
        const proof = isGuard ? this.guardProof(formula, guards, unifier) : this.premiseProof(formula, guards, unifier);
        if (!proof) return undefined;
        proofs[at] = proof;
      }
    if (unifier.settle() || unifier.unsolvedIn([replacement]).length > 0) return undefined;
    const result = unifier.resolve(replacement) as Part;
    const isResult = (other: Part) =>
      compare(other, result, this.setting.library) === 0 && sameArgument(asArgument(other), asArgument(result));
    if (rule.isPermutative ? compare(result, part, this.setting.library) >= 0 : [part, ...path].some(isResult))
      return undefined;
    if (path.length > LONGEST_CHAIN)
      throw new Problem(`\`simp\` would not end: ${rule.name} applies again and again to its own result.`, {
        hint: 'Use it once, with `rewrite`.',
      });
    return { proof: replaceSymbols(build(proofs), unifier.substitution(true)), result };
  }

  private premiseProof(premise: Formula, guards: readonly Typed[], unifier: Unifier): Term | undefined {
    const fact = this.facts.findLast(({ type }) => isAlike(premise, type) && unifier.unify(premise, type));
    if (fact || this.depth >= DEEPEST_PREMISE || unifier.unsolvedIn([premise]).length > 0) return fact?.term;
    return new Simplifier(this.setting, this.rules, this.facts, this.depth + 1).prove(unifier.resolve(premise), guards);
  }
}

const asArgument = (part: Individual | Formula): Argument => (part.kind === 'individual' ? part : predicate([], part));

/** The formula as the first definition that fits, of those that `written` unfolds through. */
function folded(formula: Formula, written: Formula): Formula {
  for (; written.kind === 'defined' && formula.kind === 'equals'; written = unfoldOnce(written)) {
    const unifier = new Unifier();
    const { definition, args } = written;
    const pattern = defined(
      definition,
      args.map((arg, at) =>
        arg.kind === 'individual' ? unifier.unknown(present(definition.parameters[at]), '') : arg,
      ),
    );
    if (unifier.unify(pattern, formula) && unifier.unsolvedIn([pattern]).length === 0) return unifier.resolve(pattern);
  }
  return formula;
}
