// An NK or SND proof as a tree of sequents. Each shows only the hypotheses and conclusions that its subproof uses.
import { isIdentityScope } from '../../calculi/binding.js';
import { asCast } from '../../calculi/casts.js';
import type { Scope, Term } from '../../calculi/term.js';
import { bodyOf, partsOf } from '../../calculi/traversal.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import type { Sequent } from '../../logic/sequent.js';
import { isCut } from '../../proofs/cuts.js';
import { isReflexivity } from '../../proofs/reflexivity.js';
import { typeProof, type TypedProof } from '../../proofs/typing.js';
import type { Derivation } from '../derivation.js';
import { readableNames, SequentWriter } from './writer.js';

const SIGNS: Partial<Record<Formula['kind'], string>> = {
  implies: '→',
  not: '¬',
  and: '∧',
  iff: '↔',
  or: '∨',
  minus: '−',
  forall: '∀',
  exists: '∃',
  true: '⊤',
  false: '⊥',
  equals: '=',
};

export const signOf = (formula: Formula): string => SIGNS[exposeDefinitions(formula).kind] ?? '';

function ruleOf(term: Term, { typeOf }: TypedProof, isUsed: (name: string) => boolean): string {
  if ('subject' in term) return `${signOf(typeOf(term.subject))}E`;
  switch (term.kind) {
    case 'free':
      return 'ax';
    case 'lemma':
      return term.fact.name;
    case 'hole':
      return `?${term.id}`;
    case 'let':
      return 'cut';
    case 'inject':
      return term.side === 'left' ? '∨I1' : '∨I2';
    case 'mu': {
      const {
        names: [name],
        body,
      } = term.scope;
      if (body.kind === 'named' && body.target.kind === 'free' && body.target.name === name) return 'catch';
      return isUsed(name) ? 'switch' : 'throw';
    }
    default:
      return `${signOf(typeOf(term))}I`;
  }
}

/** The parts of a node that have derivations of their own. A μ and its naming make one inference. */
function premisesOf(term: Term, { typeOf }: TypedProof): { parts: readonly (Term | Scope)[]; target?: Term } {
  const cast = asCast(term);
  if (cast) return { parts: [cast.equation, cast.body] };
  if (term.kind === 'generalize' && isReflexivity(term, typeOf(term))) return { parts: [] };
  if (term.kind === 'mu' && term.scope.body.kind === 'named')
    return { parts: [term.scope.body.value], target: term.scope.body.target };
  if (term.kind !== 'pack') return { parts: partsOf(term) };
  const { value, scope, target } = term;
  return { parts: isIdentityScope(scope) ? [value] : [value, scope], target };
}

export function deriveNK(sequent: Sequent, proof: Term): Derivation {
  const rename = readableNames(sequent, proof);
  /** No tactic can refer to a binder `_`, so an open goal does not show it. */
  const anonymous = new Set<string>();
  const typed = typeProof(sequent, proof, (hint, symbol) => {
    const name = rename(hint, symbol);
    if (hint === '_') anonymous.add(name);
    return name;
  });
  const writer = new SequentWriter();
  const formulas = (names: Iterable<string>) => Array.from(names, typed.typeOfName);

  /** The variables and names in scope, outermost first. An open goal may still use them all. */
  const variables = sequent.hypotheses.map(({ label }) => label);
  const names = sequent.conclusions.map(({ label }) => label);

  function derive(term: Term): [Derivation, Set<string>] {
    const used = new Set(
      term.kind === 'hole'
        ? [...variables, ...names].filter((name) => !anonymous.has(name))
        : term.kind === 'free'
          ? [term.name]
          : [],
    );
    const { parts, target } = premisesOf(term, typed);
    if (term.kind === 'mu') names.push(term.scope.names[0]);
    const premises = parts.map((part) => {
      const bound = 'kind' in part ? [] : part.names;
      variables.push(...bound);
      const [premise, inner] = derive(bodyOf(part));
      variables.length -= bound.length;
      for (const name of inner) used.add(name);
      return premise;
    });
    if (term.kind === 'mu') names.pop();
    if (target?.kind === 'free') used.add(target.name);
    const rule = asCast(term) ? '=E' : ruleOf(term, typed, (name) => used.has(name));
    const isRoot = term === typed.term;
    const [left, right] = [variables, names].map((side) => side.filter((name) => isRoot || used.has(name))) as [
      string[],
      string[],
    ];
    const current = isRoot && !sequent.current ? [] : [typed.typeOf(term)];
    const text = writer.write(formulas(left), [...current, ...formulas(right)]);
    return [
      { sequent: text, rule, premises, isOpen: term.kind === 'hole', isCut: isCut(term) },
      new Set([...left, ...right]),
    ];
  }

  return derive(typed.term)[0];
}
