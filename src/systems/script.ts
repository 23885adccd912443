import { replaceFree } from '../calculi/binding.js';
import { free } from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { allSubterms } from '../calculi/traversal.js';
import type { Statement } from '../kernel/theorem.js';
import { NameSupply } from '../logic/names.js';
import type { Labelled, Sequent } from '../logic/sequent.js';
import { printSequent } from '../syntax/print-formula.js';
import { SYSTEM } from './table.js';

/** A label hides the theorem or axiom of that name. If the proof needs both, the label gets another name. */
function withFactsInSight(sequent: Sequent, proof: Term): [Sequent, Term] {
  const facts = new Set<string>();
  for (const part of allSubterms(proof)) if (part.kind === 'lemma') facts.add(part.fact.name);
  const labels = [...sequent.hypotheses, ...sequent.conclusions].map(({ label }) => label);
  const supply = new NameSupply([...labels, ...facts]);
  const renamed = new Map(labels.filter((label) => facts.has(label)).map((label) => [label, supply.take(label)]));
  if (renamed.size === 0) return [sequent, proof];
  const nameOf = (label: string) => renamed.get(label) ?? label;
  const side = (entries: readonly Labelled[]) => entries.map((entry) => ({ ...entry, label: nameOf(entry.label) }));
  return [
    { ...sequent, hypotheses: side(sequent.hypotheses), conclusions: side(sequent.conclusions) },
    replaceFree(proof, (label) => free(nameOf(label))),
  ];
}

/** A whole theorem, from its statement to `qed`, in primitive tactics. `reserved` holds the names that the library has taken. */
export function scriptOf(
  { name, system, sequent: stated }: Statement,
  given: Term,
  reserved: ReadonlySet<string> = new Set(),
): string {
  const [sequent, proof] = withFactsInSight(stated, given);
  const tactics = SYSTEM[system].script(sequent, proof, reserved).map((line) => `  ${line}`);
  return [`theorem ${name} in ${system} : ${printSequent(sequent)}`, ...tactics, 'qed'].join('\n');
}
