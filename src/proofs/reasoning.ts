// What a proof needed, read off its term. The answer is never too weak, but another proof may need less.
import { present } from '../base/problem.js';
import { bindNames, openNames } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import { occurs, shiftTerm } from '../calculi/substitution.js';
import type { Fact, Kind, Term } from '../calculi/term.js';
import { allSubterms, mapSubterms, withBody } from '../calculi/traversal.js';
import { isSafe } from '../kernel/safety.js';
import { viewAs } from '../logic/conversion.js';
import type { Argument } from '../logic/formula.js';
import { isUnique } from '../logic/names.js';
import { hasPolarities, isNaturalDeduction, type Sequent } from '../logic/sequent.js';
import { freeSymbols } from '../logic/symbols.js';
import { lcToLkIfSmall } from './lc/translation.js';
import { naturalOutline } from './translation/to-natural.js';

/** Each logic holds the ones before it. */
const LOGICS = ['minimal', 'intuitionistic', 'subtractive', 'classical'] as const;
export type Reasoning = (typeof LOGICS)[number];

export const stronger = (a: Reasoning, b: Reasoning) => (LOGICS.indexOf(a) < LOGICS.indexOf(b) ? b : a);
export const weaker = (a: Reasoning, b: Reasoning) => (stronger(a, b) === a ? b : a);

/** What one pass over a λμ-term finds. For most proofs that is enough. */
function survey(proof: Term) {
  const kinds = new Set<Kind>();
  const lemmas = new Set<Fact>();
  let explodes = false;
  for (const part of allSubterms(proof)) {
    kinds.add(part.kind);
    if (part.kind === 'lemma' && part.fact.origin === 'theorem') lemmas.add(part.fact);
    explodes ||= part.kind === 'top' || (part.kind === 'abort' && !viewAs(present(part.type), 'false'));
  }
  return { has: (...wanted: Kind[]) => wanted.some((kind) => kinds.has(kind)), lemmas, explodes };
}

/** Uses ⊥ where it is proved, instead of sending it to `tp`: the jump does no more than `abort` does. */
function withoutTop(term: Term): Term {
  const inner = mapSubterms(term, withoutTop);
  if (inner.kind === 'mu' && inner.scope.body.kind === 'named' && inner.scope.body.target.kind === 'top') {
    const command = make.named(make.bound(0), make.abort(inner.scope.body.value, inner.type));
    return make.mu(withBody(inner.scope, command), inner.type);
  }
  if (inner.kind !== 'pack' || inner.target.kind !== 'top') return inner;
  const context = withBody(inner.scope, make.abort(shiftTerm(inner.scope.body, 1, 0, 1), inner.type));
  const packed = make.pack(shiftTerm(inner.value, 1), make.bound(0), context, inner.type);
  return make.mu(make.bind(['k'], make.named(make.bound(0), packed)), inner.type);
}

/**
 * The program that a proof has when individuals are values: ∀ is λ, and ∃ a pair. Safety alone lets an eigenvariable
 * reach any coroutine, which proves DIS and needs a constant domain. If this program is safe too, domains may grow.
 */
function withEigenvariables(proof: Term): Term {
  const using = (term: Term, values: readonly Argument[]) =>
    [...freeSymbols(values).keys()].filter(isUnique).reduce((all, name) => make.pair(all, make.free(name)), term);
  const visit = (part: Term): Term => {
    const term = mapSubterms(part, visit);
    if (term.kind === 'generalize') return make.lambda(make.bind([term.scope.symbol.name], term.scope.body));
    if (term.kind === 'unpack')
      return make.match(term.subject, make.bind([term.scope.symbol.name, term.scope.names[0]], term.scope.body));
    if (term.kind === 'lemma') return using(term, term.instance);
    return 'argument' in term ? using(term, [term.argument]) : term;
  };
  return bindNames(visit(openNames(proof)));
}

function mayReturn(term: Term): boolean {
  if (term.kind === 'mu') return occurs(term.scope.body, 0);
  if (term.kind === 'cases') return mayReturn(term.left.body) || mayReturn(term.right.body);
  return term.kind === 'let' || term.kind === 'match' || term.kind === 'unpack' ? mayReturn(term.scope.body) : true;
}

function judge({ current, conclusions }: Sequent, proof: Term, { has, explodes } = survey(proof)): Reasoning {
  if (has('mu', 'pack', 'resume') && !isSafe(proof)) return 'classical';
  if (has('pack', 'resume')) return 'subtractive';
  if (has('mu') && has('generalize', 'unpack') && !isSafe(withEigenvariables(proof))) return 'subtractive';
  // With named conclusions only, the current formula is a ⊥ that the statement does not offer.
  return explodes || (!current && conclusions.length > 0 && mayReturn(proof)) ? 'intuitionistic' : 'minimal';
}

type Argued = Pick<Fact, 'system' | 'sequent' | 'proof'>;

/** The proof as a λμ-term, with its lemmas as they are; nothing if that would be far larger. */
function naturalProofOf({ system, sequent, proof }: Argued): Term | undefined {
  if (isNaturalDeduction(system)) return present(proof);
  const sequentProof = hasPolarities(system) ? lcToLkIfSmall(sequent, present(proof)) : present(proof);
  return sequentProof && naturalOutline(sequent, sequentProof);
}

/** The weakest logic that a term belongs to, given what each of its lemmas needs. Axioms count as hypotheses. */
export function reasoningWith(argued: Argued, reasoningOfLemma: (lemma: Fact) => Reasoning): Reasoning {
  const proof = naturalProofOf(argued);
  if (!proof) return 'classical';
  const found = survey(proof);
  let reasoning = judge(argued.sequent, proof, found);
  if (found.has('top')) reasoning = weaker(reasoning, judge(argued.sequent, withoutTop(proof)));
  for (const lemma of found.lemmas) reasoning = stronger(reasoning, reasoningOfLemma(lemma));
  return reasoning;
}

const judged = new WeakMap<Fact, Reasoning>();

/** The weakest logic that a proved theorem's term, with its lemmas, belongs to. */
export function reasoningOf(theorem: Fact): Reasoning {
  let reasoning = judged.get(theorem);
  if (!reasoning) judged.set(theorem, (reasoning = reasoningWith(theorem, reasoningOf)));
  return reasoning;
}
