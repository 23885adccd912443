// Prawitz's style: a tree of formulas. A discharged assumption is in brackets, and has the number of its rule.
import { superscript } from '../../base/notation.js';
import type { Formula } from '../../logic/formula.js';
import type { Derivation } from '../derivation.js';
import { SequentWriter } from '../derivations/writer.js';
import {
  byRule,
  type Claim,
  type Deduction,
  type DeductionStep,
  type Known,
  type Subproof,
  type TextbookProof,
} from './deduction.js';

/** A result is drawn again at each use if it has at most this many formulas. A larger one is the premise of a cut. */
const MOST_REPEATED = 6;
const MOST_IDLE = 3;

/** The rule that discharges some assumptions. It gets its number when the first of them is drawn. */
interface Discharge {
  number?: number;
}

const isPlain = ({ variables = [], assumptions = [] }: Subproof) => variables.length + assumptions.length === 0;

export function prawitzOf({ deduction }: TextbookProof): Derivation {
  const writer = new SequentWriter();
  const discharges = new Map<Known, Discharge>();
  const inlined = new Map<Known, Deduction>();
  /** The assumptions in scope that nothing has used. The latest stand above each open goal. */
  let idle: Known[] = [];
  let count = 0;

  const text = (formula: Formula) => writer.counted(writer.formula(formula));
  const leaf = (sequent: string): Derivation => ({ sequent, rule: '', premises: [], isAssumption: true });

  function assumed(known: Known): string {
    const discharge = discharges.get(known);
    return discharge ? `[${text(known.formula)}]${superscript((discharge.number ??= ++count))}` : text(known.formula);
  }

  function isRepeatable(proof: Deduction): boolean {
    let room = MOST_REPEATED;
    const fits = (part: Deduction): boolean => {
      const meaning = part.kind === 'citation' ? inlined.get(part.known) : undefined;
      if (meaning) return fits(meaning);
      if (room-- === 0 || part.kind === 'claim') return false;
      if (part.kind === 'citation') return true;
      return !part.isOpen && part.premises.every((premise) => isPlain(premise) && fits(premise.proof));
    };
    return fits(proof);
  }

  function drawClaim({ known, proof, rest, formula }: Claim): Derivation {
    if (known.uses !== 1 && !isRepeatable(proof))
      return draw(byRule(formula, 'cut', proof, { assumptions: [known], proof: rest }));
    inlined.set(known, proof);
    return draw(rest);
  }

  function drawStep({ formula, rule, premises, isOpen }: DeductionStep): Derivation {
    const discharge: Discharge = {};
    const above = premises.map(({ variables = [], assumptions = [], proof }) => {
      for (const known of [...variables.flatMap(({ bound }) => bound ?? []), ...assumptions])
        discharges.set(known, discharge);
      const outside = idle.length;
      idle.push(...assumptions.filter(({ uses, label }) => uses === 0 && label));
      const tree = draw(proof);
      idle.length = outside;
      return tree;
    });
    if (isOpen && idle.length > 0) above.push(leaf(idle.slice(-MOST_IDLE).map(assumed).join(', ')));
    const label = discharge.number ? `${rule} ${superscript(discharge.number)}` : rule;
    return { sequent: text(formula), rule: label, premises: above, isOpen };
  }

  function draw(proof: Deduction): Derivation {
    if (proof.kind !== 'citation') return proof.kind === 'claim' ? drawClaim(proof) : drawStep(proof);
    const meaning = inlined.get(proof.known);
    if (!meaning) return leaf(assumed(proof.known));
    // It was proved further out, where its goals do not have the assumptions that are made here.
    const outer = idle.splice(0);
    const tree = draw(meaning);
    idle = outer;
    return tree;
  }

  return draw(deduction);
}
