import { Problem } from '../base/problem.js';
import { bindNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { asCast, mirrorOf } from '../calculi/casts.js';
import { substituteSymbol } from '../calculi/substitution.js';
import type { Fact, Term, TermOf } from '../calculi/term.js';
import { mapSubterms } from '../calculi/traversal.js';
import { isFunctionSort, symbolArgument } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import type { Labelled } from '../logic/sequent.js';
import { quantifyOver } from '../logic/substitution.js';
import { lemmaType } from '../proofs/lemmas.js';
import { inSystem } from '../proofs/translation/systems.js';
import { isSymmetry } from '../search/first-order/equality.js';
import { searchFirstOrder } from '../search/first-order/search.js';
import { searchTime } from '../search/verdict.js';
import { expressionForm } from '../syntax/precedence.js';
import { clauseOf, type Call, type Word } from '../syntax/raw.js';
import { theoremNamed } from '../theory/library.js';
import { proofOrProblem } from './refutation.js';
import type { Step } from './step.js';
import type { Tactic, TacticTable } from './tactic.js';

/** A lemma as a hypothesis, with a ∀ for each of its schematic symbols. */
interface Hint extends Labelled {
  readonly proof: Term;
}

function hintFrom(fact: Fact): Hint {
  // No quantifier binds a function, so it stands for itself.
  const all = fact.parameters.map(({ name, sort }) => ({ name: isFunctionSort(sort) ? name : uniqueName(name), sort }));
  const use = make.lemma(
    fact,
    all.map(({ name, sort }) => symbolArgument(name, sort)),
  );
  const parameters = all.filter(({ sort }) => !isFunctionSort(sort));
  // The search guesses predicates only for the quantifiers that come first.
  const binders = parameters.toSorted((a, b) => Number(a.sort === 'individual') - Number(b.sort === 'individual'));
  return {
    label: uniqueName(fact.name),
    formula: binders.reduceRight(
      (body, binder) => quantifyOver('forall', binder, body),
      lemmaType(use as TermOf<'lemma'>),
    ),
    proof: bindNames(binders.reduceRight((body, binder) => make.generalize(make.bindSymbol(binder, [], body)), use)),
  };
}

/** Puts the lemmas in place of their labels, at the instances that the proof takes. */
function withLemmas(proof: Term, hints: readonly Hint[]): Term {
  const proofs = new Map(hints.map((hint) => [hint.label, hint.proof]));
  function visit(part: Term): Term {
    if (part.kind === 'free') return proofs.get(part.name) ?? part;
    const result = mapSubterms(part, visit);
    // An equation has a mirror image, which leaves no trace in the program, as a proof of symmetry would.
    const cast = asCast(result);
    if (cast && isSymmetry(cast.motive, cast.body)) return mirrorOf(cast.equation);
    return result.kind === 'instantiate' && result.subject.kind === 'generalize'
      ? substituteSymbol(result.subject.scope.body, result.argument)
      : result;
  }
  return hints.length === 0 ? proof : visit(proof);
}

function namesIn(call: Call): Word[] {
  const afterWith = (clauseOf(call, 'with')?.args ?? []).map(({ parameters, body, at }) => {
    const form = expressionForm(body);
    if (!parameters && form.kind === 'symbol' && !form.args) return { text: form.name, at };
    throw new Problem('Expected the name of a theorem, an assumption or an equation.', { at });
  });
  return [...call.words, ...afterWith];
}

/** The whole goal is used anyway, so naming one of its labels does no harm. */
const factsFor = ({ goal, library, system }: Step, call: Call): Fact[] =>
  namesIn(call)
    .filter(({ text }) => !goal.hypotheses.has(text) && !goal.conclusions.has(text))
    .map((name) => inSystem(theoremNamed(library, name), system, name.at));

export const autoFor = (table: TacticTable): Tactic => ({
  usage: 'auto [LEMMA…] [with LEMMA…]',
  shape: 'words',
  summary:
    'Searches for a first-order proof with equality, or shows a countermodel. It uses the hypotheses, and the theorems, assumptions and equations that are named.',
  example:
    'assume mortality : forall x. Man(x) -> Mortal(x)\ntheorem someone : Man(socrates) -> exists x. Mortal(x)\n  auto mortality\nqed',
  rules: [],
  isAutomation: true,
  run(step, call) {
    const facts = [...new Set(factsFor(step, call))];
    const hints = facts.map(hintFrom);
    return table.close(step, (sequent) => {
      const verdict = searchFirstOrder(step.system, sequent, searchTime(), { axioms: hints });
      return withLemmas(proofOrProblem(step, verdict, { tactic: 'auto', sequent, lemmas: facts }), hints);
    });
  },
});
