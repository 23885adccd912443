// Extraction from LC. A negative part of ∃ is packed like one of ∧, and then the proof erases as one of LK does.
import { present } from '../../base/problem.js';
import { bindNames } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { mapSubterms } from '../../calculi/traversal.js';
import { formOf } from '../../logic/conversion.js';
import { isPositive, polarise } from '../../logic/polarity.js';
import type { Sequent } from '../../logic/sequent.js';
import { erase } from '../erasure.js';
import { readLc } from '../inferences/lc.js';
import { inlineLcLemmas } from './lemmas.js';
import { isBodyMu } from './terms.js';

const isEquation = (term: Term) => term.kind === 'lemma' && term.fact.origin === 'equation';
const beneathWitnesses = (term: Term): Term => (term.kind === 'witness' ? beneathWitnesses(term.value) : term);

/** The program of an LC proof, which may have holes. That of a negative current formula is a context. */
export function eraseLc(sequent: Sequent, proof: Term): Term {
  const { term: root, formulaOf } = readLc(sequent, inlineLcLemmas(proof));
  const aliases = new Map<string, Term>();
  const resolved = (term: Term) => (term.kind === 'free' && aliases.get(term.name)) || term;

  /** The body of a μ or a μ̃, with `replacement` for what it binds. */
  function entered(binder: Term, replacement: Term): Term | undefined {
    if (binder.kind !== 'mu' && binder.kind !== 'mutilde') return undefined;
    aliases.set(binder.scope.names[0], replacement);
    return visit(binder.scope.body);
  }

  /** Naming the stoup, taking an instance of an equation and rewriting with it leave no trace. */
  function withoutTrace(value: Term, context: Term): Term | undefined {
    if (isEquation(context) && beneathWitnesses(value).kind === 'mutilde')
      return entered(beneathWitnesses(value), context);
    if (context.kind === 'free' && !isBodyMu(value)) return entered(value, context);
    if (!isEquation(value) || context.kind !== 'pushArgument' || context.context.kind !== 'push') return undefined;
    const { value: premise, context: rest } = context.context;
    const moved = premise.kind === 'generalize' ? value : resolved(premise);
    return ((moved.kind === 'free' || isEquation(moved)) && entered(rest, moved)) || visit(make.cut(premise, rest));
  }

  function visit(term: Term): Term {
    if (term.kind === 'cut')
      return withoutTrace(resolved(term.value), resolved(term.context)) ?? mapSubterms(term, visit);
    if (term.kind === 'witness' && !isPositive(formOf(polarise(present(term.type)), 'exists').body))
      return make.suspend(make.UNIT, visit(term.value));
    if (term.kind === 'mutildeWitness' && isPositive(formulaOf(term.scope.names[0])))
      return make.mutildePack(make.bind(['_', term.scope.names[0]], visit(term.scope.body)));
    return term.kind === 'free' ? resolved(term) : mapSubterms(term, visit);
  }

  return erase(bindNames(visit(root)));
}
