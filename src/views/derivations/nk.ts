// An NK or SND proof as a tree of sequents. Each shows only the hypotheses and conclusions that its subproof uses.
import { isForReaders } from '../../base/audience.js';
import { present } from '../../base/problem.js';
import type { Rename } from '../../calculi/binding.js';
import type { Term } from '../../calculi/term.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import { not, type Formula } from '../../logic/formula.js';
import { isNegatedName, uniqueName } from '../../logic/names.js';
import type { Sequent } from '../../logic/sequent.js';
import { isCut } from '../../proofs/cuts.js';
import { condensed, isAboutData } from '../../proofs/inferences/condensed.js';
import { readableNames, type Occurrence } from '../../proofs/inferences/inference.js';
import { escapeOf, readNk, type NkInference } from '../../proofs/inferences/nk.js';
import { naming } from '../../syntax/naming.js';
import type { Derivation } from '../derivation.js';
import { Eigenvariables, readForReaders } from '../eigenvariables.js';
import { SequentWriter } from './writer.js';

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

const RULE_NAMES: Partial<Record<string, string>> = {
  exact: 'ax',
  have: 'cut',
  left: '∨I1',
  right: '∨I2',
  rewrite: '=E',
};

function nameOf({ rule, name: derived, term, current, premises, lemma, hole }: NkInference): string {
  const fact = lemma && naming().nameOf(lemma.fact.isMirror ? present(lemma.fact.mirror) : lemma.fact);
  const name = hole ? `?${hole}` : (derived ?? fact ?? RULE_NAMES[rule] ?? (term.kind === 'mu' && rule));
  return name || ('subject' in term ? `${signOf(present(premises[0]).proof.current)}E` : `${signOf(current)}I`);
}

/**
 * Those of the names that `by_contra` bound which still read as an assumed negation: each is bound over ⊥, and is only
 * thrown to where ⊥ is wanted. A reduction may have changed that.
 */
function assumedNegations(root: NkInference, candidates: ReadonlySet<string>): Set<string> {
  const names = new Set(candidates);
  const pending = names.size > 0 ? [root] : [];
  for (let next; (next = pending.pop());) {
    const {
      rule,
      principal: [target],
      premises,
      current,
    } = next;
    if (target && (rule !== 'throw' || current.kind !== 'false')) names.delete(target.label);
    if (target) for (const { label } of premises[0]?.added ?? []) names.delete(label);
    pending.push(...premises.map(({ proof }) => proof));
  }
  return names;
}

/** With `isCondensed`, a proof about data types is drawn with derived rules. */
export function deriveNK(sequent: Sequent, proof: Term, { isCondensed = false } = {}): Derivation {
  /** No tactic can refer to a binder `_`, so an open goal does not show it. */
  const anonymous = new Set<string>();
  const negated = new Set<string>();
  const noting =
    (rename: Rename): Rename =>
    (hint, symbol) => {
      const name = rename(hint, symbol);
      if (hint === '_') anonymous.add(name);
      if (isNegatedName(hint)) negated.add(name);
      return name;
    };
  // In JSON, no two eigenvariables have the same name.
  const readForPrograms = () => {
    const whole = readNk(sequent, proof, noting(readableNames(sequent, proof)));
    return isCondensed && isAboutData(whole) ? condensed(whole) : whole;
  };
  const root = isForReaders() ? readForReaders(sequent, proof, isCondensed, noting(uniqueName)) : readForPrograms();
  const eigenvariables = new Eigenvariables();
  const isAvailable = ({ label, formula }: Occurrence) => !anonymous.has(label) && !eigenvariables.hide(formula);
  const negations = assumedNegations(root, negated);
  const isAssumed = (entry: Occurrence | undefined) => entry !== undefined && negations.has(entry.label);
  const asShown = (entry: Occurrence): Occurrence =>
    isAssumed(entry) ? { ...entry, side: 'left', formula: not(entry.formula) } : entry;
  const writer = new SequentWriter();
  /** The formulas in scope, outermost first. An open goal may still use them all. */
  const scope = [
    ...sequent.hypotheses.map((entry): Occurrence => ({ ...entry, side: 'left' })),
    ...sequent.conclusions.map((entry): Occurrence => ({ ...entry, side: 'right' })),
  ];

  function assumption(entry: Occurrence): Derivation {
    const { formula } = asShown(entry);
    return { sequent: writer.write([formula], [formula]), rule: 'ax', premises: [] };
  }

  function derive(inference: NkInference): [Derivation, shown: Occurrence[]] {
    const [[target], escape] = [inference.principal, escapeOf(inference)];
    if (escape && isAssumed(escape)) return [assumption(escape), [escape]];
    const isOpen = inference.rule === 'open';
    const used = new Set((isOpen ? scope.filter(isAvailable) : inference.principal).map(({ label }) => label));
    const premises = inference.premises.map((above) => {
      const { added, proof } = above;
      scope.push(...added.map(asShown));
      const [premise, shown] = eigenvariables.within(inference, above, () => derive(proof));
      scope.length -= added.length;
      for (const { label } of shown) used.add(label);
      return premise;
    });
    const shown = scope.filter(({ label }) => inference === root || used.has(label));
    const on = (side: Occurrence['side']) => shown.filter((each) => each.side === side).map(({ formula }) => formula);
    const current = inference === root && !sequent.current ? [] : [inference.current];
    const text = writer.write(on('left'), [...current, ...on('right')]);
    if (target && isAssumed(target))
      return [{ sequent: text, rule: '¬E', premises: [assumption(target), ...premises] }, shown];
    const rule = isAssumed(inference.premises[0]?.added[0]) ? 'RAA' : nameOf(inference);
    return [{ sequent: text, rule, premises, isOpen, isCut: isCut(inference.term) }, shown];
  }
  return derive(root)[0];
}
