import { present } from '../base/problem.js';
import { bindNames, replaceFree } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { replaceSymbols } from '../calculi/substitution.js';
import type { Fact, Term, TermOf } from '../calculi/term.js';
import { mapSubterms, someSubterm } from '../calculi/traversal.js';
import { Theorem } from '../kernel/theorem.js';
import { formOf } from '../logic/conversion.js';
import { FALSE, type Formula } from '../logic/formula.js';
import { uniqueName } from '../logic/names.js';
import { asFormula, disjunctionOf, isNaturalDeduction, rightSide } from '../logic/sequent.js';
import { replacing, type Substitution } from '../logic/substitution.js';

/** A proof of the disjunct at `position`, as a proof of a disjunction of `count` formulas. */
export function injectAt(value: Term, position: number, count: number, type: Formula): Term {
  if (count === 1) return value;
  if (position === 0) return make.inject('left', value, type);
  return make.inject('right', injectAt(value, position - 1, count - 1, formOf(type, 'or').right), type);
}

/** In SND `tp` is a coroutine like any other, so a lemma must keep its own inside the functions that it becomes. */
function withLocalTop(proof: Term, type: Formula): Term {
  if (!someSubterm(proof, (part) => part.kind === 'top')) return proof;
  const [result, top] = [uniqueName('k'), uniqueName('t')];
  const localize = (part: Term): Term => (part.kind === 'top' ? make.free(top) : mapSubterms(part, localize));
  const falsehood = make.mu(make.bind([top], make.named(make.free(result), localize(proof))), FALSE);
  return make.catchAs(result, make.abort(falsehood, type), type);
}

/** A closed proof of `asFormula` of a theorem's sequent. */
export function closedProof({ system, sequent, proof }: Fact): Term {
  const labels = new Map(
    [...sequent.hypotheses, ...sequent.conclusions].map(({ label }) => [label, uniqueName(label)]),
  );
  const nameOf = (label: string) => present(labels.get(label));
  const natural = isNaturalDeduction(system);
  const count = rightSide(sequent).length;
  const type = disjunctionOf(rightSide(sequent));
  let body = replaceFree(present(proof), (label) => make.free(labels.get(label) ?? label));

  if (sequent.conclusions.length > 0 || !(natural || sequent.current)) {
    const result = uniqueName('k');
    const deliver = (value: Term) =>
      natural ? make.named(make.free(result), value) : make.cut(value, make.free(result));
    const first = sequent.current
      ? deliver(injectAt(body, 0, count, type))
      : natural
        ? deliver(make.abort(body, type))
        : body;
    const command = sequent.conclusions.reduce((inner, { label, formula }, at) => {
      const conclusion = make.mu(make.bind([nameOf(label)], inner), formula);
      return deliver(injectAt(conclusion, at + (sequent.current ? 1 : 0), count, type));
    }, first);
    body = make.mu(make.bind([result], command), type);
  }
  if (system === 'SND') body = withLocalTop(body, type);
  return bindNames(
    sequent.hypotheses.reduceRight(
      (rest, { label, formula }) => make.lambda(make.bind([nameOf(label)], rest), formula),
      body,
    ),
  );
}

/** The substitution that one use of a fact applies to its parameters. */
export function instanceSubstitution({ fact, instance }: TermOf<'lemma'>): Substitution {
  const values = new Map(fact.parameters.map(({ name }, at) => [name, instance[at]]));
  return replacing((name) => values.get(name));
}

export const lemmaType = (use: TermOf<'lemma'>): Formula =>
  instanceSubstitution(use).apply(asFormula(use.fact.sequent));

/** Replaces each use of a theorem by its proof. Axioms stay. */
export function inlineLemmas(proof: Term): Term {
  const inlined = new Map<Fact, Term>();
  const visit = (part: Term): Term => {
    if (part.kind !== 'lemma' || !part.fact.proof) return mapSubterms(part, visit);
    let schema = inlined.get(part.fact);
    if (!schema) inlined.set(part.fact, (schema = visit(closedProof(part.fact))));
    return replaceSymbols(schema, instanceSubstitution(part));
  };
  return visit(proof);
}

/** Whether it is an axiom or was itself admitted, as opposed to resting on one. */
export const isTakenOnTrust = (fact: Theorem): boolean => fact.restsOn.includes(fact);
