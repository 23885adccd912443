// An LK proof as a tree of sequents. Each shows the formulas that the rule below it made, and those that are used
// above it, so weakening is left implicit. Contraction is drawn.
import type { Term } from '../../calculi/term.js';
import type { Sequent } from '../../logic/sequent.js';
import { isCut } from '../../proofs/cuts.js';
import type { InferencePremise, Occurrence } from '../../proofs/inferences/inference.js';
import { LkReading, type LkInference } from '../../proofs/inferences/lk.js';
import type { Derivation } from '../derivation.js';
import { signOf } from './nk.js';
import { SequentWriter } from './writer.js';

const letterOf = ({ side }: Occurrence) => (side === 'left' ? 'L' : 'R');

function nameOf({ rule, principal: [principal], lemma, hole }: LkInference): string {
  if (lemma) return lemma.fact.name;
  if (rule === 'axiom') return 'ax';
  if (!principal) return rule === 'cut' ? rule : `?${hole}`;
  const sign = rule === 'impL' || rule === 'impR' ? '→' : signOf(principal.formula);
  return sign + letterOf(principal) + rule.replace(/\D/g, '');
}

export function deriveLK(sequent: Sequent, proof: Term): Derivation {
  const reading = new LkReading(sequent, proof);
  const writer = new SequentWriter();

  function write(shown: readonly Occurrence[]): string {
    const on = (side: Occurrence['side']) => shown.filter((each) => each.side === side).map(({ formula }) => formula);
    return writer.write(on('left'), on('right'));
  }

  /** The inference that ends a premise, if it is this rule, and uses up the formulas that the premise was given. */
  function endedBy(rule: string, premise: InferencePremise<LkInference> | undefined): LkInference | undefined {
    if (premise?.proof.rule !== rule || premise.proof.isContracted) return undefined;
    return premise.added.every((each) => premise.proof.principal.includes(each)) ? premise.proof : undefined;
  }

  /**
   * Rewriting is ∀L and →L on Leibniz's law, with an axiom for one premise. From right to left, one more →L meets a proof
   * of A → A. All of it is drawn as one inference.
   */
  function rewriting(
    instance: InferencePremise<LkInference> | undefined,
  ): readonly InferencePremise<LkInference>[] | undefined {
    const law = endedBy('impL', instance);
    if (!law) return undefined;
    const [first, second] = law.premises;
    const isMirrored = endedBy('axiom', endedBy('impR', first)?.premises[0]);
    const { premises } = (isMirrored && endedBy('impL', second)) || law;
    const trivial = premises.find((premise) => endedBy('axiom', premise));
    return premises.filter((premise) => premise !== trivial);
  }

  function premisesOf({ lemma, premises }: LkInference, name: string): readonly InferencePremise<LkInference>[] {
    if (lemma) return endedBy('axiom', premises[0]) ? [] : premises;
    return (name === '=L' && rewriting(premises[0])) || premises;
  }

  /** New formulas take the place of the principal one, or else stand next to the turnstile. */
  function above(
    shown: readonly Occurrence[],
    inference: LkInference,
    { added, proof }: InferencePremise<LkInference>,
  ): Occurrence[] {
    const [principal] = inference.principal;
    const stays = (each: Occurrence) =>
      reading.isUsed(each, proof) ||
      (reading.isUnfinished(proof) && (each !== principal || inference.argument !== undefined));
    const apart = (side: Occurrence['side']) =>
      side === principal?.side ? [] : added.filter((each) => each.side === side);
    const kept = shown.flatMap((each) => [
      ...(stays(each) ? [each] : []),
      ...(each === principal ? added.filter(({ side }) => side === each.side) : []),
    ]);
    return [...apart('right'), ...kept, ...apart('left')];
  }

  function derive(shown: readonly Occurrence[], inference: LkInference): Derivation {
    const copied = inference.isContracted && inference.principal[0];
    const rule = nameOf(inference);
    const node = {
      sequent: write(copied ? shown.flatMap((each) => (each === copied ? [each, each] : [each])) : shown),
      rule,
      premises: premisesOf(inference, rule).map((premise) => derive(above(shown, inference, premise), premise.proof)),
      isOpen: inference.rule === 'open',
      isCut: inference.lemma ? isCut(inference.lemma) : inference.rule === 'cut',
    };
    return copied
      ? { sequent: write(shown), rule: `C${letterOf(copied)}`, premises: [node], isOpen: false, isCut: false }
      : node;
  }

  return derive(reading.root.added, reading.root.proof);
}
