// Theorems and axioms in an LC proof. A theorem of any system is taken at an instance, and that instance is polarised.
import * as make from '../../calculi/build.js';
import { fact, slotOf, type Subproof } from '../../calculi/lc/derived.js';
import { bodyMutilde, isTheorem } from '../../calculi/lc/terms.js';
import { lemmaType } from '../../calculi/lemmas.js';
import type { Term, TermOf } from '../../calculi/term.js';
import { isPositive, negate, polarise } from '../../logic/polarity.js';
import { present, Problem } from '../../logic/problem.js';
import { termForm } from '../../syntax/precedence.js';
import { wordsOf, type RawTerm } from '../../syntax/raw.js';
import { Elaborator, ownerOf } from '../elaboration/elaborator.js';
import type { Tactic } from '../tactic.js';
import { add, example, expectEmptyStoup, labelFor, memberNamed, type Member } from './body.js';

/** What a tactic was given: a formula of the body, or a fact, which counts as its negation. It may have unknowns. */
export function namedBy(elaborator: Elaborator, raw: RawTerm): Member {
  const [{ goal }, form, label] = [elaborator.step, termForm(raw), ownerOf(raw)];
  const isFact = elaborator.step.library.declarations.has(label);
  if (goal.conclusions.has(label) && form.kind === 'variable') return memberNamed(goal, { text: label, at: raw.at });
  const found = (isFact || !goal.conclusions.has(label)) && isNameWithInstances(raw) && elaborator.infer(raw);
  if (found && found.term.kind === 'lemma') return { label, formula: negate(polarise(found.type)), term: found.term };
  throw new Problem('Expected a name, with instances in braces only for the free symbols of a theorem.', {
    at: raw.at,
    hint: 'In LC a hypothesis ∀x. A is ∃x. ¬A, so it takes its instance from `focus` and `exists`.',
  });
}

function isNameWithInstances(raw: RawTerm): boolean {
  const form = termForm(raw);
  if (form.kind !== 'apply') return form.kind === 'variable';
  return termForm(form.operand).kind === 'argument' && isNameWithInstances(form.subject);
}

/** Gives `prove` what `namedBy` found, once its unknowns are solved. */
export function usingNamed(elaborator: Elaborator, { formula, term }: Member, prove: Subproof): Term {
  const solved = elaborator.finish(term);
  return solved.kind === 'lemma' ? fact(solved, prove) : prove(slotOf(formula, term));
}

export const pose: Tactic = {
  usage: 'pose TERM [as x]',
  shape: 'term',
  summary:
    'Adds the negation of a theorem or an axiom to the body. Instances of its free symbols go in braces; one that is left out stays as it is.',
  example: `theorem same : A -> A\n  intro x\n  exact x\nqed\n${example('|- g: B -> B', 'pose same {B} as a', 'focus a', 'axiom g')}`,
  rules: [{ premises: ['⊢ Γ, x: ¬F ; Π'], conclusion: '⊢ Γ ; Π', name: 'lemma F', builds: '?' }],
  run(step, call) {
    const [elaborator, raw] = [new Elaborator(step), present(call.term)];
    const named = namedBy(elaborator, raw);
    if (named.term.kind !== 'lemma') throw new Problem(`${named.label} is in the body already.`, raw);
    for (const unknown of elaborator.unifier.unsolvedIn(named.term.instance)) {
      const { name, sort } = unknown.binder;
      const itself = { parameters: null, body: { kind: 'symbol', name, args: null, at: raw.at }, at: raw.at } as const;
      elaborator.unifier.assign(unknown, step.resolver.argument(itself, sort));
    }
    const term = elaborator.finish(named.term) as TermOf<'lemma'>;
    const [formula, [given], premise] = [negate(polarise(lemmaType(term))), wordsOf(call, 'as'), step.premise()];
    if (isPositive(formula) || !isTheorem(term))
      return premise.alias('conclusions', given, { formula, term }, labelFor(formula)).open(step.goal.current);
    expectEmptyStoup(step.goal, `${named.label} is positive, so using it is an n-cut, which`);
    return make.cut(term, bodyMutilde(add(premise, given, formula), premise.open()));
  },
};
