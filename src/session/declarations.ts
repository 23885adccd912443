// Adding to the library, and reporting a theorem.
import { Problem } from '../base/problem.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import { reasoningOf } from '../proofs/reasoning.js';
import { printSequent } from '../syntax/print-formula.js';
import type { Word } from '../syntax/raw.js';
import { checkLabel } from '../syntax/resolve-formula.js';
import { countCuts } from '../systems/table.js';
import type { Declaration, Library, Origin } from '../theory/library.js';
import type { TheoremEvent } from './reporting/events.js';
import type { State } from './state.js';

/** A name may hide an imported one, or replace a failed theorem, but not another of the same file. */
export function checkNewName(library: Library, name: Word, { file }: Origin): void {
  checkLabel(name);
  if (name.text === '_') throw new Problem('`_` cannot be the name of a theorem or a term.', name);
  const old = library.declarations.get(name.text);
  if (old && old.kind !== 'failed' && old.origin.file === file)
    throw new Problem(`${name.text} is already declared, on line ${old.origin.line}.`, {
      at: name.at,
      hint: 'Choose another name.',
    });
}

/** Declarations are kept in order, so one that replaces another goes last. A theorem keeps the place where it began. */
export function declare(state: State, name: string, declaration: Declaration): State {
  const { declarations } = state.library;
  const old = declarations.get(name);
  const others = old?.kind === 'open' && declaration.origin === old.origin ? declarations : declarations.delete(name);
  return { ...state, library: { ...state.library, declarations: others.set(name, declaration) } };
}

const namesOf = (facts: readonly Theorem[], kind: Theorem['origin']) =>
  facts.filter((fact) => fact.origin === kind).map((fact) => fact.name);

export function theoremEvent(theorem: Theorem, origin: Origin): TheoremEvent {
  const { admitted, restsOn } = theorem;
  return {
    event: 'theorem',
    file: origin.file,
    line: origin.line,
    name: theorem.name,
    system: theorem.system,
    status: admitted ? 'admitted' : 'proved',
    cuts: theorem.proof ? countCuts(theorem.proof, theorem.system) : 0,
    statement: printSequent(theorem.sequent),
    reasoning: admitted ? undefined : reasoningOf(theorem),
    assumptions: namesOf(restsOn, 'assumption'),
    equations: namesOf(restsOn, 'equation'),
    admitted: namesOf(restsOn, 'theorem'),
  };
}

export const failedEvent = (
  { name, system, sequent }: Omit<Statement, 'sequent'> & Partial<Statement>,
  origin: Origin,
): TheoremEvent => ({
  event: 'theorem',
  ...origin,
  name,
  system,
  status: 'failed',
  cuts: 0,
  statement: sequent && printSequent(sequent),
  assumptions: [],
  equations: [],
  admitted: [],
});

/** Adds a theorem that the kernel has made, and reports it. */
export const record = (state: State, theorem: Theorem, origin: Origin) => ({
  state: declare(state, theorem.name, { kind: 'fact', theorem, origin }),
  events: [theoremEvent(theorem, origin)],
});
