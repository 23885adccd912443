// `induction` and `destruct` on an individual of a data type.
import { present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { formOf, sameFormula } from '../../logic/conversion.js';
import {
  equals,
  implies,
  individual,
  predicate,
  quantified,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { asMembership, dataOf, isGuard } from '../../logic/guards.js';
import { hintOf, uniqueName } from '../../logic/names.js';
import { generalized } from '../../proofs/derived.js';
import { termForm } from '../../syntax/precedence.js';
import { printExpression, printType } from '../../syntax/print-formula.js';
import type { RawTerm, Word } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { GuardProver, typedEntries, unprovedGuard } from '../elaboration/guards.js';
import { individualOf } from '../elaboration/instances.js';
import { abstractOccurrences } from '../elaboration/occurrences.js';
import { mentioning } from '../goal.js';
import { currentOf } from '../nk/current.js';
import { expectName } from '../nk/patterns.js';
import { Step } from '../step.js';
import { fieldsOf, instanceOfType, membershipIn, principleAt, variableNameFor, type DataInstance } from './types.js';

/** An individual, with its type and the proof of that. */
export interface DataSubject {
  readonly member: Individual;
  readonly type: Predicate;
  readonly instance: DataInstance;
  readonly proof: Term;
  readonly at: number;
}

/** The individual that a term spells, or that it proves to be of a data type. */
export function dataSubjectOf(step: Step, raw: RawTerm): DataSubject | undefined {
  const { library, goal } = step;
  if (library.types.size === 0) return undefined;
  const elaborator = new Elaborator(step);
  const form = termForm(raw);
  const stated = form.kind === 'variable' ? goal.hypotheses.get(form.name)?.formula : undefined;
  const member = (stated && dataOf(stated) && asMembership(stated)?.member) || individualOf(form, elaborator.symbols());
  if (!member) return undefined;
  const unknown = elaborator.unifier.unknown({ name: 'T', sort: 1 }, 'the term') as Predicate;
  const guards = goal.hypotheses.filter((entry) => entry.isGuard === true || isGuard(entry.formula));
  const prover = new GuardProver(elaborator.unifier, library, step.system);
  const proof = prover.prove(membershipIn(unknown, member), typedEntries(guards));
  const type = elaborator.unifier.substitution(true).apply(unknown);
  const instance = proof && instanceOfType(library, type);
  if (instance) return { member, type, instance, proof: elaborator.finish(proof), at: raw.at };
  if (!proof && prover.failure && asMembership(prover.failure)?.member !== member)
    throw unprovedGuard(prover.failure, raw.at);
  if (proof) {
    const hint = didYouMean(
      printType(type),
      library.types.keySeq().map(({ name }) => name),
    );
    throw new Problem(`${printExpression(member)} is of type ${printType(type)}, which is not a data type.`, {
      at: raw.at,
      hint,
    });
  }
  throw new Problem(`Nothing shows that ${printExpression(member)} is of a data type.`, {
    at: raw.at,
    hint: 'A variable gets its type from its quantifier, as in `forall x : Nat. …`.',
  });
}

const wordFrom = (names: Word[]) => expectName(names.shift());

/**
 * Proves the goal by a principle of the type, with a goal for each constructor. A variable is replaced, in the
 * hypotheses about it too. Any other individual is replaced in the goal alone, and its equation is a hypothesis.
 */
function analysis(step: Step, subject: DataSubject, given: readonly Word[], isInduction: boolean): Term {
  const { goal, library, system } = step;
  const { member, instance } = subject;
  const variable = member.args.length === 0 && !library.symbols.has(`${member.head}`) ? `${member.head}` : undefined;
  if (isInduction && !variable)
    throw new Problem(`\`induction\` needs a variable, but ${printExpression(member)} is not one.`, {
      at: subject.at,
      hint: '`destruct` gives its cases.',
    });
  const about = variable ? mentioning(goal.hypotheses, variable) : [];
  const moved = about.filter(
    ([, { formula, isSpent }]) => !isSpent && !sameFormula(formula, membershipIn(subject.type, member)),
  );
  const base = step.premise();
  for (const [label] of [...about, ...(variable ? mentioning(goal.conclusions, variable) : [])]) base.remove(label);
  const claim = abstractOccurrences(
    moved.reduceRight((rest, [, { formula }]) => implies(formula, rest), currentOf(goal)),
    [member],
  );
  const motive = isInduction ? claim : predicate(claim.parameters, implies(equals(member, individual(0)), claim.body));
  const names = [...given];
  // The equation of a variable matters less than its parts, so it takes a name only if there are names to spare.
  const partCount = instance.data.constructors.reduce((count, { arity }) => count + arity, 0);
  const namesEquations = !variable || given.length > partCount;
  // If a part takes the variable's own name, the equation could not be read, and is dropped.
  const isReused = variable !== undefined && given.some(({ text }) => text === hintOf(variable));
  const branches = instance.data.constructors.map((constructor) => {
    const premise = base
      .copy()
      .aimAt(quantified('forall', { name: 'x', sort: 'individual' }, (isReused ? claim : motive).body));
    const fields = fieldsOf(instance, constructor);
    const isOnlyPart = fields.filter(({ isRecursive }) => isRecursive).length === 1;
    const binders: ((body: Term) => Term)[] = [];
    const assuming = (name: string, formula: Formula) =>
      binders.push((body) => make.lambda(make.bind([name], body), formula));
    const parts = fields.map(({ type, isRecursive }) => {
      const hint = isInduction && isRecursive && isOnlyPart ? hintOf(present(variable)) : variableNameFor(type);
      const symbol = premise.variable(wordFrom(names), hint, (name) => moved.some(([label]) => label === name));
      const part = individual(symbol.name);
      binders.push((body) => generalized(symbol.name, body));
      assuming(premise.guard(symbol, membershipIn(type, part)), membershipIn(type, part));
      const place = binders.length;
      return { part, place, hasHypothesis: isInduction && isRecursive };
    });
    const value = individual(
      constructor.name,
      parts.map(({ part }) => part),
    );
    let rest = membershipIn(motive, value);
    /** Takes the next premise of the motive. */
    function next(name: (formula: Formula) => string): void {
      const { left, right } = formOf(rest, 'implies');
      assuming(name(left), left);
      rest = right;
    }
    const equation = isInduction ? undefined : uniqueName('e');
    if (equation) next(() => equation);
    for (const [text] of moved) next((formula) => premise.assume({ text, at: subject.at }, formula));
    if (equation && !isReused)
      premise.alias(
        'hypotheses',
        namesEquations ? wordFrom(names) : undefined,
        { term: make.free(equation), formula: equals(member, value) },
        'e',
      );
    const hypotheses = parts
      .filter(({ hasHypothesis }) => hasHypothesis)
      .map(({ part, place }) => ({
        place,
        type: membershipIn(motive, part),
        name: premise.assume(wordFrom(names), membershipIn(motive, part), 'ih'),
      }));
    for (const { place, type, name } of hypotheses.reverse())
      binders.splice(place, 0, (body) => make.lambda(make.bind([name], body), type));
    return binders.reduceRight((body, binder) => binder(body), premise.open(rest));
  });
  if (names[0]) throw new Problem(`No part is left to be called ${names[0].text}.`, names[0]);
  const principle = principleAt(instance, isInduction ? instance.data.induction : instance.data.cases, system);
  const proof = make.instantiate(make.apply(make.instantiate(principle, member), subject.proof), motive);
  return make.applyAll(proof, [
    ...branches,
    ...(isInduction ? [] : [reflexivity(member)]),
    ...moved.map(([, { term }]) => term),
  ]);
}

export const byInduction = (step: Step, subject: DataSubject, names: readonly Word[]): Term =>
  analysis(step, subject, names, true);

export const byConstructors = (step: Step, subject: DataSubject, names: readonly Word[]): Term =>
  analysis(step, subject, names, false);
