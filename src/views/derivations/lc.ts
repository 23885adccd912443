// An LC proof as a tree of one-sided sequents ⊢ Γ ; Π. Weakening and contraction are left implicit: a body shows what
// the rule below has just added, and what the subproof uses.
import type { Term } from '../../calculi/term.js';
import type { Labelled, Sequent } from '../../logic/sequent.js';
import { readableNames } from '../../proofs/inferences/inference.js';
import { consumes, readLc, type LcInference } from '../../proofs/inferences/lc.js';
import { isTheorem } from '../../proofs/lc/terms.js';
import type { Derivation } from '../derivation.js';
import { SequentWriter } from './writer.js';

/** A connective has one rule for each polarity: n in the body, and p in the stoup. */
const RULE_NAMES: Partial<Record<LcInference['rule'], string>> = {
  axiom: 'ax',

  pcut: 'p-cut',
  ncut: 'n-cut',
  or: '∨n',
  and: '∧n',
  all: '∀',
  false: '¬⊥',
  split: '∧p',
  left: '∨p1',
  right: '∨p2',
  exists: '∃',
  true: '⊤',
};

const nameOf = ({ rule, hole, lemma }: LcInference) =>
  hole ? `?${hole}` : (lemma?.fact.name ?? RULE_NAMES[rule] ?? rule);

const isCut = ({ lemma, cutFormula }: LcInference) => (lemma ? isTheorem(lemma) : cutFormula !== undefined);

export function deriveLC(sequent: Sequent, proof: Term): Derivation {
  const { root, formulaOf } = readLc(sequent, proof, readableNames(sequent, proof));
  const writer = new SequentWriter();
  const labelsOf = (side: readonly Labelled[]) => side.map(({ label }) => label);
  /** When each label entered the body, which is its place there. */
  const places = new Map<string, number>();
  /** What an open goal would have. */
  const available = new Set<string>();

  function derive(added: readonly string[], inference: LcInference): [Derivation, used: Set<string>] {
    for (const label of added) places.set(label, places.size);
    for (const label of added) available.add(label);
    const principal = inference.principal[0]?.label;
    const used = new Set(inference.rule === 'open' ? available : principal === undefined ? [] : [principal]);
    const isSpent = principal !== undefined && consumes(inference.rule) && available.delete(principal);
    const premises = inference.premises.map((premise) => {
      const [derivation, inner] = derive(labelsOf(premise.added), premise.proof);
      for (const label of inner) used.add(label);
      return derivation;
    });
    if (isSpent) available.add(principal);

    const body = [...new Set([...used, ...added])].sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    const parts = [
      '⊢',
      body.map(formulaOf).map(writer.formula).join(', '),
      ';',
      inference.current && writer.formula(inference.current),
    ];
    for (const label of added) used.delete(label);
    for (const label of added) available.delete(label);
    const text = writer.counted(parts.filter(Boolean).join(' '));
    return [
      { sequent: text, rule: nameOf(inference), premises, isOpen: inference.rule === 'open', isCut: isCut(inference) },
      used,
    ];
  }

  return derive(labelsOf([...sequent.hypotheses, ...root.added, ...sequent.conclusions]), root.proof)[0];
}
