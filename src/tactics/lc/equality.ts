// Equality is a positive atom with two rules: reflexivity, and Leibniz's law for first-order predicates.
import { present, Problem } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import { reflexivity } from '../../calculi/casts.js';
import type { Term } from '../../calculi/term.js';
import { sameIndividual } from '../../logic/conversion.js';
import { FALSE, predicate, type Equality, type Formula, type Individual, type Predicate } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, negate, polarise } from '../../logic/polarity.js';
import { applyPredicate } from '../../logic/substitution.js';
import { slotTerm } from '../../proofs/lc/derived.js';
import { bodyMutilde, leibniz, leibnizBackwards } from '../../proofs/lc/terms.js';
import { printExpression } from '../../syntax/print-formula.js';
import { clauseOf, wordsOf } from '../../syntax/raw.js';
import { abstractOccurrences, closedIndividuals } from '../elaboration/occurrences.js';
import { byReflexivity } from '../elaboration/rewriting.js';
import { byComputation } from '../simp/individuals.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import {
  add,
  example,
  expectEmptyStoup,
  firstMember,
  keepingStoup,
  labelsWhere,
  memberNamed,
  membersOf,
  pick,
  printNormal,
  type Member,
} from './body.js';
import { closeInLc, isReflexive } from './close.js';
import { LcSubject } from './facts.js';
import { stoupAs } from './positive.js';
import { sendTo } from './structural.js';

const isInequality = (formula: Formula) => formula.kind === 'not' && formula.body.kind === 'equals';

const refl: Tactic = {
  usage: 'refl',
  closes: true,
  shape: 'words',
  summary: 'Proves t = t in the stoup. If the stoup is empty, it takes such a formula from the body.',
  example: example('|- g: s(1) = 2', 'focus g', 'refl'),
  rules: [{ premises: [], conclusion: '⊢ Γ ; t = t', name: 'refl', builds: 'λx. x' }],
  run(step) {
    const { goal, library } = step;
    const member = !goal.current && firstMember(goal, isReflexive);
    if (member) return sendTo(reflexivity((member.formula as Equality).left), member.term);
    const computes = (formula: Formula) =>
      formula.kind === 'equals' && byComputation(formula, library).kind !== 'equals';
    const computed = !goal.current && firstMember(goal, computes);
    if (computed)
      return closeInLc(step, () =>
        bindNames(
          make.throwTo(
            make.free(computed.label),
            byReflexivity(computed.formula as Equality, undefined, library),
            FALSE,
          ),
        ),
      );
    if (goal.current && !isReflexive(goal.current) && computes(goal.current))
      throw new Problem('`refl` computes only while the stoup is empty.', { hint: 'Use it before `focus`.' });
    if (!goal.current) throw new Problem('`refl` needs a formula t = t, but the stoup is empty and the body has none.');
    return byReflexivity(stoupAs(goal, 'equals', 'refl', 'an equality'));
  },
  hints: (goal) =>
    (goal.current ? isReflexive(goal.current) : !labelsWhere(goal, isReflexive).next().done) ? ['refl'] : [],
};

const leibnizRule: Tactic = {
  usage: 'leibniz [e] with P [as x]',
  shape: 'words',
  summary:
    'Uses e: ¬(t = u) with a positive predicate `\\z. P`. First prove it of t in the stoup, then the goal with its negation x at u.',
  example: example('e: a = b |- g: b = a', 'leibniz e with \\z. z = a as x', 'refl', 'focus g', 'axiom x'),
  rules: [
    {
      premises: ['⊢ Γ ; P(t)', '⊢ Γ, x: ¬P(u) ; Π'],
      conclusion: '⊢ Γ, e: ¬(t = u) ; Π',
      name: 'leibniz',
      builds: '⟨e | {P} · ? · μ̃x. ?⟩',
    },
  ],
  run(step, call) {
    const { formula, term } = pick(step.goal, call.words[0], isInequality, 'negated equality');
    const raw = present(clauseOf(call, 'with')?.args[0]);
    const motive = step.resolver.argument(raw, 1) as Predicate;
    const { left, right } = negate(formula) as Equality;
    const at = (side: Individual) => polarise(applyPredicate(motive, [side]));
    if (!isPositive(at(left)))
      throw new Problem(`\`leibniz\` needs a positive predicate, but ${printNormal(at(left))} is negative.`, {
        at: raw.at,
        hint: '`rewrite` works on formulas of both polarities.',
      });
    const rest = step.premise();
    const x = add(rest, wordsOf(call, 'as')[0], negate(at(right)));
    return keepingStoup(step, (keep) =>
      leibniz(term, motive, step.premise().open(at(left)), bodyMutilde(x, keep(rest))),
    );
  },
};

/** Rewrites `from`, one side of the equality that `proof` proves, in a formula of the body or else in the stoup. */
function rewriting(step: Step, proof: Term, sides: Equality, reversed: boolean, target: Member | undefined): Term {
  const [from, to] = reversed ? [sides.right, sides.left] : [sides.left, sides.right];
  const motive = abstractOccurrences(target?.formula ?? present(step.goal.current), [from]);
  const rewritten = applyPredicate(motive, [to]);
  const carry = (isForward: boolean, positive: Predicate, value: Term, rest: Term) =>
    isForward === reversed
      ? leibnizBackwards(proof, sides, positive, value, rest)
      : leibniz(proof, positive, value, rest);
  const [name, premise] = [uniqueName(target?.label ?? 's'), step.premise()];
  if (!target)
    return make.mu(
      make.bind([name], carry(false, motive, premise.open(rewritten), make.free(name))),
      step.goal.current,
    );
  if (isPositive(rewritten)) {
    const term = bodyMutilde(name, carry(false, motive, make.free(name), target.term));
    return premise.set('conclusions', target.label, { formula: rewritten, term }).open(step.goal.current);
  }
  premise.set('conclusions', target.label, { formula: rewritten, term: make.free(name) });
  const negation = predicate(motive.parameters, negate(motive.body));
  return keepingStoup(step, (keep) => carry(true, negation, target.term, bodyMutilde(name, keep(premise))));
}

const rewrite: Tactic = {
  usage: 'rewrite [<-] TERM, … [in a]',
  shape: 'terms',
  summary:
    'Replaces the left side of an equality by its right side (with `<-`, the reverse) in a, or in the stoup, or in the last formula of the body that has it.',
  example: `equation add_0 : forall x. x + 0 = x\n${example('p: P(n) |- g: P(n + 0)', 'rewrite add_0', 'focus g', 'axiom p')}`,
  rules: [
    { premises: ['⊢ Γ, ¬(t = u), A(u) ; Π'], conclusion: '⊢ Γ, ¬(t = u), A(t) ; Π', name: 'leibniz', builds: '?' },
  ],
  run(step, call) {
    const [{ goal }, raw, reversed] = [step, present(call.term), call.reversed ?? false];
    const subject = new LcSubject(step, raw);
    const { elaborator, label: name, statement } = subject;
    const { unifier } = elaborator;
    while (subject.formula.kind === 'exists')
      subject.instantiate(subject.formula, unifier.unknown(subject.formula.binder, name));
    const sides = negate(subject.formula);
    if (sides.kind !== 'equals')
      throw new Problem(`\`rewrite\` needs an equality, but ${name} says ${statement}.`, {
        at: raw.at,
        hint: 'A hypothesis t = u is ¬(t = u) in the body. One with premises must be taken apart first. An equivalence could change a polarity, so LC does not rewrite with one.',
      });
    if (subject.needsStoup) expectEmptyStoup(goal, `This use of ${name}`);

    const [given] = wordsOf(call, 'in');
    const others = () => [...membersOf(goal)].filter(({ label }) => label !== name).reverse();
    const candidates = given ? [memberNamed(goal, given)] : goal.current ? [undefined] : others();
    const pattern = reversed ? sides.right : sides.left;
    const at = candidates.findIndex((member) =>
      closedIndividuals(member?.formula ?? present(goal.current)).some((part) =>
        unifier.unifyIndividuals(pattern, part),
      ),
    );
    if (at < 0)
      throw new Problem(
        `${printExpression(pattern)} does not occur in ${given?.text ?? (goal.current ? 'the stoup' : 'the body')}.`,
        {
          at: raw.at,
          hint: `\`rewrite ${reversed ? '' : '<- '}${name}\` goes the other way. A bound variable must be opened first.`,
        },
      );

    const equality = elaborator.determined(sides, raw.at) as Equality;
    return subject.use((slot) => rewriting(step, slotTerm(slot), equality, reversed, candidates[at]));
  },
  *hints(goal) {
    for (const label of labelsWhere(goal, isInequality)) {
      const { left } = negate(memberNamed(goal, { text: label, at: 0 }).formula) as Equality;
      const hasIt = (formula: Formula) => closedIndividuals(formula).some((part) => sameIndividual(part, left));
      const fits = goal.current ? hasIt(goal.current) : [...labelsWhere(goal, hasIt)].some((other) => other !== label);
      if (fits) yield `rewrite ${label}`;
    }
  },
};

export const LC_EQUALITY = [refl, rewrite, leibnizRule];
