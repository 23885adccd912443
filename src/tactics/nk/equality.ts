import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { asEquality, exposeDefinitions, sameIndividual } from '../../logic/conversion.js';
import {
  equals,
  iff,
  individual,
  mapFormula,
  predicate,
  type Formula,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { isGuarded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { instanceOf } from '../../logic/substitution.js';
import { subformulas } from '../../logic/symbols.js';
import { lambdaOver, matchOver, symmetric, transported } from '../../proofs/derived.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import { isInfixRelation, wordsOf } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { closedIndividuals } from '../elaboration/occurrences.js';
import { byReflexivity, findRewriting } from '../elaboration/rewriting.js';
import { Unifier } from '../elaboration/unifier.js';
import { entryNamed, hypothesisFor, newest } from '../goal.js';
import { byComputation } from '../simp/individuals.js';
import { HINT_RANGE, QUICK_COMPUTATION, type Tactic } from '../tactic.js';
import { currentOf, usableFacts, wrongGoal } from './current.js';

const refl: Tactic = {
  usage: 'refl',
  closes: true,
  shape: 'words',
  summary: 'Proves t = t, after computing both sides with the equations of `function`.',
  example: 'theorem two : s(1) = 2\n  refl\nqed',
  rules: [{ premises: [], conclusion: '⊢ t = t', name: '=I', builds: 'λx. x' }],
  run({ goal, library }) {
    const form = asEquality(currentOf(goal));
    if (!form) throw wrongGoal(currentOf(goal), '`refl` needs an equality');
    return byReflexivity(form, undefined, library);
  },
  hints(goal, _, library) {
    const form = exposeDefinitions(currentOf(goal));
    if (form.kind !== 'equals') return [];
    return sameIndividual(form.left, form.right) ||
      (library && byComputation(form, library, QUICK_COMPUTATION).kind !== 'equals')
      ? ['refl']
      : [];
  },
};

const rewrite: Tactic = {
  usage: 'rewrite [<-] TERM, … [at N] [in h]',
  shape: 'terms',
  summary:
    'Replaces the left side of an equality or an equivalence by its right side (with `<-`, the reverse) in the goal, or in the hypothesis or named conclusion h. `at N` chooses the Nth match alone. Its premises become further goals.',
  example: 'equation add_0 : forall x. x + 0 = x\ntheorem same : p: P(n) |- P(n + 0)\n  rewrite add_0\n  exact p\nqed',
  rules: [
    {
      premises: ['⊢ t = u', '⊢ A(u)'],
      conclusion: '⊢ A(t)',
      name: '=E',
      builds: '? for an equation, and e (λx. x) ? otherwise',
    },
  ],
  run(step, call) {
    const [label] = wordsOf(call, 'in');
    const side = label && step.goal.conclusions.has(label.text) ? 'conclusions' : 'hypotheses';
    const entry = label && entryNamed(step.goal, side, label);
    const goal = currentOf(step.goal);
    const elaborator = new Elaborator(step);
    const { rewritten, conditions, transport } = findRewriting(elaborator, call, entry?.formula ?? goal);
    const openConditions = () => conditions.map((condition) => step.premise().open(condition));
    if (!entry) return elaborator.finish(transport('back', step.premise().open(rewritten), openConditions()));
    const premise = step.premise();
    if (side === 'conclusions') {
      // μk. [a] (e μa′. [k] ?): what is thrown to the new conclusion goes on to the old one.
      const [here, name] = [uniqueName('k'), uniqueName(label.text)];
      const rest = premise.set(side, label.text, { formula: rewritten, term: make.free(name) }).open(goal);
      const thrown = make.mu(make.bind([name], make.named(make.free(here), rest)), rewritten);
      const command = make.named(entry.term, transport('back', thrown, openConditions()));
      return elaborator.finish(make.mu(make.bind([here], command), goal));
    }
    if (conditions.length === 0 && !elaborator.leavesGoals) {
      const term = elaborator.finish(transport('forward', entry.term, []));
      return premise.set('hypotheses', label.text, { formula: rewritten, term }).open(goal);
    }
    // A term with holes may be used only once, so this one gets a cut.
    const rest = make.bind([premise.remove(label.text).assume(label, rewritten)], premise.open(goal));
    return elaborator.finish(make.letIn(transport('forward', entry.term, openConditions()), rest));
  },
  *hints(goal, _, library) {
    const individuals = closedIndividuals(currentOf(goal));
    for (const [name, formula] of usableFacts(goal, library)) {
      const unifier = new Unifier();
      let form = formula;
      while (form.kind === 'forall' || (form.kind === 'implies' && isGuarded(form)))
        form = form.kind === 'forall' ? instanceOf(form, unifier.unknown(form.binder, name)) : form.right;
      const pattern = form.kind === 'equals' && !unifier.isUnknown(form.left) ? form.left : undefined;
      const hasPart = (part: Formula): boolean =>
        form.kind === 'iff' && part.loose === 0 && (unifier.unify(form.left, part) || subformulas(part).some(hasPart));
      if (pattern ? individuals.some((part) => unifier.unifyIndividuals(pattern, part)) : hasPart(currentOf(goal)))
        yield `rewrite ${name}`;
      else if (formula.kind === 'equals' && individuals.some((part) => sameIndividual(formula.right, part)))
        yield `rewrite <- ${name}`;
    }
  },
};

/** The formula with its sides exchanged, and the way to it, if it is =, ≠ or ↔. The same way leads back. */
function exchanged(formula: Formula): { readonly to: Formula; readonly forward: (proof: Term) => Term } | undefined {
  const equality = asEquality(formula);
  if (equality)
    return { to: equals(equality.right, equality.left), forward: (proof) => symmetric(proof, equality.left) };
  const form = exposeDefinitions(formula);
  if (form.kind === 'iff') {
    const to = iff(form.right, form.left);
    return { to, forward: (proof) => matchOver(proof, to, (there, back) => make.pair(back, there)) };
  }
  const denied = form.kind === 'not' ? asEquality(form.body) : undefined;
  if (!denied) return undefined;
  const other = equals(denied.right, denied.left);
  return {
    to: mapFormula(form, () => other),
    forward: (proof) => lambdaOver('e', other, (e) => make.apply(proof, symmetric(e, other.left))),
  };
}

const symmetry: Tactic = {
  usage: 'symmetry [in h]',
  shape: 'words',
  summary: 'Exchanges the sides of =, ≠ or ↔, in the goal or in h.',
  example: 'theorem back : e: a = b |- b = a\n  symmetry\n  exact e\nqed',
  rules: [{ premises: ['⊢ u = t'], conclusion: '⊢ t = u', name: 'sym', builds: '? (λx. x)' }],
  run(step, call) {
    const [label] = wordsOf(call, 'in');
    const entry = label && entryNamed(step.goal, 'hypotheses', label);
    const goal = currentOf(step.goal);
    const way = exchanged(entry?.formula ?? goal);
    if (!way)
      throw new Problem(
        `\`symmetry\` needs =, ≠ or ↔, but ${label?.text ?? 'the goal'} is ${printFormula(entry?.formula ?? goal)}.`,
        label,
      );
    if (!entry) return present(exchanged(way.to)).forward(step.premise().open(way.to));
    return step
      .premise()
      .set('hypotheses', label.text, { formula: way.to, term: way.forward(entry.term) })
      .open(goal);
  },
  hints(goal) {
    const [current, way] = [currentOf(goal), exchanged(currentOf(goal))];
    return way && hypothesisFor(goal, way.to) && !hypothesisFor(goal, current) ? ['symmetry'] : [];
  },
};

const transitivity: Tactic = {
  usage: 'transitivity t',
  shape: 'argument',
  summary: 'Proves an equality by way of t, or an equivalence by way of a formula.',
  example: 'theorem chain : e: a = b, f: b = c |- a = c\n  transitivity b\n  exact e\n  exact f\nqed',
  rules: [{ premises: ['⊢ a = t', '⊢ t = b'], conclusion: '⊢ a = b', name: 'trans', builds: '?2 ?1' }],
  run(step, call) {
    const [goal, raw] = [currentOf(step.goal), present(call.argument)];
    if (goal.kind === 'defined' && isInfixRelation(goal.definition.name))
      throw new Problem(`\`transitivity\` is for = and ↔, but the goal is ${printFormula(goal)}.`, {
        hint: 'Apply a lemma instead, as in `apply le_trans with t`.',
      });
    const form = asEquality(goal) ?? exposeDefinitions(goal);
    const open = (formula: Formula) => step.premise().open(formula);
    if (form.kind === 'equals') {
      const middle = step.resolver.argument(raw, 'individual') as Individual;
      const first = open(equals(form.left, middle));
      return transported(open(equals(middle, form.right)), predicate(['z'], equals(form.left, individual(0))), first);
    }
    if (form.kind !== 'iff') throw wrongGoal(goal, '`transitivity` needs = or ↔');
    const middle = (step.resolver.argument(raw, 0) as Predicate).body;
    const through = (from: Formula, first: Term, second: Term) =>
      lambdaOver('x', from, (x) => make.apply(second, make.apply(first, x)));
    return matchOver(open(iff(form.left, middle)), goal, (there, back) =>
      matchOver(open(iff(middle, form.right)), goal, (on, again) =>
        make.pair(through(form.left, there, on), through(form.right, again, back)),
      ),
    );
  },
  *hints(goal) {
    const { current } = goal;
    if (current?.kind !== 'equals') return;
    for (const [, { formula }] of newest(goal.hypotheses, HINT_RANGE))
      if (
        formula.kind === 'equals' &&
        sameIndividual(formula.left, current.left) &&
        hypothesisFor(goal, equals(formula.right, current.right))
      )
        yield `transitivity ${printExpression(formula.right)}`;
  },
};

export const NK_EQUALITY = [refl, rewrite, symmetry, transitivity];
