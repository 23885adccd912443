// An LC proof as a tree of one-sided sequents ⊢ Γ ; Π. Weakening and contraction are left implicit: a body shows what
// the rule below has just added, and what the subproof uses.
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { readLc, type Inference, type Premise } from '../../proofs/inferences/lc.js';
import { isTheorem } from '../../proofs/lc/terms.js';
import type { Derivation } from '../derivation.js';
import { readableNames, SequentWriter } from './writer.js';

/** A connective has one rule for each polarity: n in the body, and p in the stoup. */
const RULE_NAMES: Record<Exclude<Inference['rule'], 'fact' | 'open'>, string> = {
  axiom: 'ax',
  focus: 'focus',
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
  refl: 'refl',
  leibniz: 'leibniz',
};

function nameOf(inference: Inference): string {
  if (inference.rule === 'open') return `?${inference.goal}`;
  return inference.rule === 'fact' ? inference.use.fact.name : RULE_NAMES[inference.rule];
}

const isCut = (inference: Inference) =>
  inference.rule === 'fact' ? isTheorem(inference.use) : inference.rule === 'pcut' || inference.rule === 'ncut';

const consumes = ({ rule }: Inference) => rule === 'or' || rule === 'and' || rule === 'all';

export function deriveLC(sequent: Sequent, proof: Term): Derivation {
  const { root, formulaOf } = readLc(sequent, proof, readableNames(sequent, proof));
  const writer = new SequentWriter();
  const labelsOf = (side: Sequent['hypotheses']) => side.map(({ label }) => label);
  /** When each label entered the body, which is its place there. */
  const places = new Map<string, number>();
  /** What an open goal would have. */
  const available = new Set<string>();

  function derive({ added, proof: inference }: Premise): [Derivation, used: Set<string>] {
    for (const label of added) places.set(label, places.size);
    for (const label of added) available.add(label);
    const principal = 'principal' in inference ? inference.principal : undefined;
    const used = new Set(inference.rule === 'open' ? available : principal === undefined ? [] : [principal]);
    const isSpent = principal !== undefined && consumes(inference) && available.delete(principal);
    const premises = inference.premises.map((premise) => {
      const [derivation, inner] = derive(premise);
      for (const label of inner) used.add(label);
      return derivation;
    });
    if (isSpent) available.add(principal);

    const body = [...new Set([...used, ...added])].sort((a, b) => (places.get(a) ?? 0) - (places.get(b) ?? 0));
    const parts = [
      '⊢',
      body.map(formulaOf).map(writer.formula).join(', '),
      ';',
      inference.stoup && writer.formula(inference.stoup),
    ];
    for (const label of added) used.delete(label);
    for (const label of added) available.delete(label);
    const text = writer.counted(parts.filter(Boolean).join(' '));
    return [
      { sequent: text, rule: nameOf(inference), premises, isOpen: inference.rule === 'open', isCut: isCut(inference) },
      used,
    ];
  }

  const added = [...labelsOf(sequent.hypotheses), ...root.added, ...labelsOf(sequent.conclusions)];
  return derive({ added, proof: root.proof })[0];
}
