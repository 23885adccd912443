import { present, Problem } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, exposeDefinitions, sameFormula, sameIndividual, unfoldOnce } from '../../logic/conversion.js';
import {
  individual,
  type Binary,
  type Definition,
  type Equality,
  type Formula,
  type Individual,
} from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { hintOf, isUnique, uniqueName } from '../../logic/names.js';
import { applyPredicate, instanceOf, type Expression } from '../../logic/substitution.js';
import { freeSymbols, subformulas } from '../../logic/symbols.js';
import { transported, transportedBack } from '../../proofs/derived.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { wordsOf, type Call, type RawTerm } from '../../syntax/raw.js';
import { EMPTY_LIBRARY } from '../../theory/library.js';
import { clashOf } from '../data/constructors.js';
import { byComputation } from '../simp/individuals.js';
import { byEquivalence, inParts, isAlike, reversed, type Converter } from './congruence.js';
import type { Elaborator } from './elaborator.js';
import { describeTerm, ownerOf } from './heads.js';
import { abstractOccurrences, closedIndividuals } from './occurrences.js';
import type { TermScope } from './scope.js';

/** The proof that `refl` gives. With a library, it computes both sides first. */
export function byReflexivity(equality: Equality, at?: number, library = EMPTY_LIBRARY): Term {
  const result = byComputation(equality, library);
  if (result.kind !== 'equals') return result;
  const sides = ({ left, right }: Equality) => `${printExpression(left)} and ${printExpression(right)}`;
  const computed = sameFormula(result, equality) ? '' : `: they compute to ${sides(result)}`;
  const hint = clashOf(library, result) ? 'The equality is false.' : '`rewrite` can make them so.';
  throw new Problem(`${sides(equality)} are not the same term${computed}.`, { at, hint });
}

export interface Rewriting {
  readonly rewritten: Formula;
  /** The premises of the equality, which need proofs of their own. */
  readonly conditions: readonly Formula[];
  /** Turns a proof of the target into one of `rewritten`, or the other way round. It takes a proof of each condition. */
  readonly transport: (direction: 'forward' | 'back', proof: Term, conditions: readonly Term[]) => Term;
}

/** An equality or an equivalence at unknown instances, and the way to its proof. */
interface Rule {
  readonly sides: Equality | Binary;
  readonly conditions: readonly Formula[];
  /** It takes the hypotheses that the guards may use, and a proof of each condition. */
  readonly proof: (scope: TermScope) => (conditions: readonly Term[]) => Term;
}

function ruleOf(elaborator: Elaborator, raw: RawTerm): Rule {
  const { unifier } = elaborator;
  const start = elaborator.infer(raw);
  const conditions: Formula[] = [];
  const frames: ((scope: TermScope) => (subject: Term, proofs: readonly Term[]) => Term)[] = [];
  const formOf = (formula: Formula) => asEquality(formula) ?? exposeDefinitions(formula);
  let form = formOf(unifier.resolve(start.type));
  while (form.kind !== 'equals' && form.kind !== 'iff') {
    if (form.kind === 'forall') {
      const argument = unifier.unknown(form.binder, ownerOf(raw));
      frames.push(() => (subject) => make.instantiate(subject, argument));
      form = formOf(instanceOf(form, argument));
    } else if (form.kind === 'implies') {
      const { left } = form;
      const at = isGuarded(form) ? undefined : conditions.push(left) - 1;
      frames.push((scope) => {
        const guard = at === undefined ? elaborator.guard(left, scope, raw.at) : undefined;
        return (subject, proofs) => make.apply(subject, guard ?? present(proofs[present(at)]));
      });
      form = formOf(form.right);
    } else
      throw new Problem(
        `\`rewrite\` needs an equality or an equivalence, but ${describeTerm(raw)} proves ${elaborator.print(start.type)}.`,
        raw,
      );
  }
  function proof(scope: TermScope) {
    const steps = frames.map((frame) => frame(scope));
    return (proofs: readonly Term[]) => steps.reduce((subject, step) => step(subject, proofs), start.term);
  }
  return { sides: form, conditions, proof };
}

/** The definition whose unfolding would show a match. */
function hiddenIn(formula: Formula, matches: (unfolded: Formula) => boolean): Definition | undefined {
  const hasMatch = (part: Formula): boolean => matches(part) || hiddenIn(part, matches) !== undefined;
  if (formula.kind === 'defined') return hasMatch(unfoldOnce(formula)) ? formula.definition : undefined;
  return subformulas(formula).reduce<Definition | undefined>(
    (found, part) => found ?? hiddenIn(part, matches),
    undefined,
  );
}

/** One use of `rewrite`, on one formula. */
class Rewriter {
  private readonly raw: RawTerm;
  private readonly isReversed: boolean;
  /** Which match is to be rewritten, from 1. Otherwise it is every occurrence of the first. */
  private readonly occurrence: number | undefined;
  private readonly rule: Rule;

  constructor(
    private readonly elaborator: Elaborator,
    private readonly call: Call,
    private readonly target: Formula,
  ) {
    this.raw = present(call.term);
    this.isReversed = call.reversed ?? false;
    this.occurrence = occurrenceOf(call);
    this.rule = ruleOf(elaborator, this.raw);
  }

  find(): Rewriting {
    const { sides } = this.rule;
    const { rewritten, transport } = sides.kind === 'equals' ? this.byEquality(sides) : this.byEquivalence(sides);
    const determined = (formula: Formula) => this.elaborator.determined(formula, this.raw.at);
    this.elaborator.settle(this.raw.at);
    return { rewritten: determined(rewritten), conditions: this.rule.conditions.map(determined), transport };
  }

  /** Whether a part matches and is the one that was asked for. It then fixes the instance. */
  private chooser<Part>(unify: (part: Part) => boolean) {
    const { unifier } = this.elaborator;
    const counter = {
      count: 0,
      chooses: (part: Part) =>
        unifier.attempt(() => unify(part) && ++counter.count === (this.occurrence ?? counter.count)) === true,
    };
    return counter;
  }

  private byEquality({ left, right }: Equality): Omit<Rewriting, 'conditions'> {
    const { elaborator, target, isReversed } = this;
    const { unifier } = elaborator;
    const [pattern, replacement] = isReversed ? [right, left] : [left, right];
    const unify = (part: Individual) =>
      unifier.unifyIndividuals(pattern, part) && (!unifier.isUnknown(pattern) || !unifier.settle());
    const [candidates, counter] = [closedIndividuals(target), this.chooser(unify)];
    const position = candidates.findIndex(counter.chooses);
    const found = candidates[position];
    if (!found) throw this.noMatch(pattern, counter.count, (part) => closedIndividuals(part).some(unify));
    let earlier = candidates.slice(0, position).filter((each) => sameIndividual(each, found)).length;
    const motive = abstractOccurrences(target, [found], () => this.occurrence === undefined || earlier-- === 0);
    const equality = this.rule.proof(elaborator.scope);
    return {
      rewritten: applyPredicate(motive, [replacement]),
      transport: (direction, proof, proofs) =>
        (direction === 'forward') !== isReversed
          ? transported(equality(proofs), motive, proof)
          : transportedBack(equality(proofs), left, motive, proof),
    };
  }

  private byEquivalence({ left, right }: Binary): Omit<Rewriting, 'conditions'> {
    const { elaborator, target, isReversed, rule } = this;
    const { unifier } = elaborator;
    const pattern = isReversed ? right : left;
    const unify = (part: Formula) =>
      (unifier.isFlexible(unifier.head(pattern)) || isAlike(unifier.head(pattern), part)) &&
      unifier.unify(pattern, part) &&
      !unifier.settle();
    const counter = this.chooser(unify);
    // The proof of a condition is a goal, so it is named once and may then be used at each occurrence.
    const names = rule.conditions.map(() => uniqueName('c'));
    const convert: Converter = (part, guards) => {
      if (!counter.chooses(part)) return inParts(part, convert, guards);
      const scope = guards.reduce(
        (inner, { term, type }) => ({
          ...inner,
          hypotheses: inner.hypotheses.set(uniqueName('x'), { term, formula: type }),
        }),
        elaborator.scope,
      );
      const proof = rule.proof(scope)(names.map(make.free));
      elaborator.settle(this.raw.at);
      const conversion = byEquivalence(proof, unifier.resolve(left), unifier.resolve(right));
      return isReversed ? reversed(conversion) : conversion;
    };
    const conversion = convert(target, []);
    const hasMatch = (part: Formula): boolean => part.loose === 0 && (unify(part) || subformulas(part).some(hasMatch));
    if (!conversion) throw this.noMatch(pattern, counter.count, hasMatch);
    const known = new Set(elaborator.scope.symbols.valueSeq().map(({ name }) => name));
    const isBound = (name: string) => isUnique(name) && !known.has(name) && !unifier.isUnknown(individual(name));
    const bound = [...freeSymbols(rule.conditions.map((condition) => unifier.resolve(condition))).keys()].find(isBound);
    if (bound)
      throw new Problem(`A premise of ${ownerOf(this.raw)} would be about the bound variable ${hintOf(bound)}.`, {
        at: this.raw.at,
        hint: 'Introduce that variable first.',
      });
    return {
      rewritten: conversion.to,
      transport: (direction, proof, proofs) =>
        names.reduceRight(
          (body, name, at) => make.letIn(present(proofs[at]), make.bind([name], body)),
          conversion[direction](proof),
        ),
    };
  }

  private noMatch(pattern: Expression, count: number, hasMatch: (formula: Formula) => boolean): Problem {
    const { raw, target, isReversed } = this;
    const [part, whole] = [printExpression(this.elaborator.unifier.resolve(pattern)), printFormula(target)];
    if (count > 0)
      return new Problem(`${part} has only ${counted(count, 'occurrence')} in ${whole}.`, wordsOf(this.call, 'at')[0]);
    const definition = hiddenIn(target, hasMatch);
    if (definition)
      return new Problem(`${part} occurs in ${whole} only inside the definition of ${definition.name}.`, {
        at: raw.at,
        hint: `\`unfold ${definition.name}\` first.`,
      });
    return new Problem(`${part} does not occur in ${whole}.`, {
      at: raw.at,
      hint: `\`rewrite ${isReversed ? '' : '<- '}${ownerOf(raw)}\` goes the other way. A bound variable must be introduced first.`,
    });
  }
}

/** The number in `at N`. */
export function occurrenceOf(call: Call): number | undefined {
  const [word] = wordsOf(call, 'at');
  if (word && !/^[1-9]\d*$/.test(word.text))
    throw new Problem(`\`at\` takes the number of an occurrence, but found \`${word.text}\`.`, {
      at: word.at,
      hint: `To rewrite a hypothesis, write \`in ${/^\d/.test(word.text) ? 'h' : word.text}\`.`,
    });
  return word && Number(word.text);
}

/** Replaces, everywhere in `target`, the first instance that it has of one side of an equality or an equivalence. */
export const findRewriting = (elaborator: Elaborator, call: Call, target: Formula): Rewriting =>
  new Rewriter(elaborator, call, target).find();
