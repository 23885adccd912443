// Adding to the library, and reporting a theorem.
import { Problem } from '../base/problem.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import type { Definition } from '../logic/formula.js';
import { reasoningOf } from '../proofs/reasoning.js';
import { naming, QUALIFIER } from '../syntax/naming.js';
import { printSequent } from '../syntax/print-formula.js';
import { isInfixFunction, type Word } from '../syntax/raw.js';
import { checkLabel } from '../syntax/resolve-formula.js';
import { countCuts } from '../systems/table.js';
import type { Origin } from '../theory/data.js';
import { withHidden } from '../theory/hiding.js';
import type { Declaration, Library } from '../theory/library.js';
import { withNamesOf } from '../theory/naming.js';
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
  const library =
    old?.kind === 'fact' || old?.kind === 'term'
      ? { ...state.library, declarations: withHidden(others, name, old).set(name, declaration), epoch: {} }
      : { ...state.library, declarations: others.set(name, declaration) };
  return { ...state, library };
}

const namesOf = (facts: readonly Theorem[], kind: Theorem['origin']) =>
  facts.filter((fact) => fact.origin === kind).map((fact) => naming().nameOf(fact));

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
    definitions:
      theorem.definitions.size > 0
        ? [...new Set(Array.from(theorem.definitions.values(), ({ name }) => name))]
        : undefined,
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
export function record(before: State, theorem: Theorem, origin: Origin) {
  const state = declare(before, theorem.name, { kind: 'fact', theorem, origin });
  return { state, events: [withNamesOf(state.library, () => theoremEvent(theorem, origin))] };
}

export const cannotDefine = ({ text, at }: Word, reason: string, hint = 'Choose another name.'): Problem =>
  new Problem(`${text} cannot be defined: ${reason}.`, { at, hint });

/** A definition may hide an imported one, but not a fixed symbol. */
export function checkNewDefinition({ definitions, fixed }: Library, name: Word, { file }: Origin): void {
  const [old, by] = [definitions.get(name.text), fixed.get(name.text)?.by];
  if (name.text === 'True' || name.text === 'False') throw cannotDefine(name, 'it is a constant of the logic');
  if (isInfixFunction(name.text))
    throw cannotDefine(name, 'it makes an individual, not a formula', 'Define it with `function`.');
  if (name.text.includes(QUALIFIER)) throw cannotDefine(name, `only a hidden name has ${QUALIFIER}`);
  if (old?.origin.file === file) throw cannotDefine(name, `line ${old.origin.line} defines it already`);
  if (by) throw cannotDefine(name, `it is a symbol of ${by}`);
}

export function withDefinition(library: Library, definition: Definition, origin: Origin): Library {
  const { definitions } = library;
  const old = definitions.get(definition.name);
  return {
    ...library,
    definitions: (old ? withHidden(definitions, definition.name, old) : definitions).set(definition.name, {
      origin,
      definition,
    }),
  };
}
