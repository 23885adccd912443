// The witnesses that a normal NK proof gives for the existentials of its conclusion.
import { tick } from '../base/limits.js';
import type { LeafKind, SequentKind, Term } from '../calculi/term.js';
import { subterms } from '../calculi/traversal.js';
import { expose } from '../logic/conversion.js';
import type { Argument, Formula } from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { subformulas } from '../logic/symbols.js';

/** Whether a proof of the formula has to introduce an ∃, or else take it from a hypothesis. */
export function concludesExistential(formula: Formula): boolean {
  tick();
  const form = expose(formula);
  if (form.kind === 'implies' || form.kind === 'minus')
    return concludesExistential(form.kind === 'implies' ? form.right : form.left);
  return form.kind === 'exists' || subformulas(form).some(concludesExistential);
}

/** The witnesses that have been given on the way to a part of the conclusion. Outside the conclusion there are none. */
type Position = readonly Argument[] | undefined;

/**
 * One list of witnesses for each time that the proof introduces a row of existentials of the conclusion.
 * Every binder of `proof` must have a name of its own.
 */
export function herbrandInstances({ conclusions }: Sequent, proof: Term): (readonly Argument[])[] {
  const instances: (readonly Argument[])[] = [];
  const positions = new Map<string, Position>(conclusions.map(({ label }) => [label, []]));
  const positionOf = (name: Term) => (name.kind === 'free' ? positions.get(name.name) : undefined);

  function visit(term: Term, position: Position): void {
    const parts = subterms(term);
    switch (term.kind) {
      case 'witness': {
        const given = position && [...position, term.argument];
        const whole = term.type && expose(term.type);
        const goesOn = whole?.kind === 'exists' && expose(whole.body).kind === 'exists';
        if (given && !goesOn) instances.push(given);
        return visit(term.value, goesOn ? given : undefined);
      }
      case 'mu':
        positions.set(term.scope.names[0], position);
        return visit(term.scope.body, undefined);
      case 'named':
        return visit(term.value, positionOf(term.target));
      case 'pack':
        visit(term.value, position);
        return visit(term.scope.body, positionOf(term.target));
      case 'lambda':
      case 'generalize':
      case 'pair':
      case 'inject':
        return parts.forEach((part) => visit(part, position));
      case 'match':
      case 'cases':
      case 'unpack':
        return parts.forEach((part, at) => visit(part, at > 0 ? position : undefined));
      default:
        term.kind satisfies 'let' | 'apply' | 'instantiate' | 'abort' | 'resume' | 'unit' | SequentKind | LeafKind;
        return parts.forEach((part) => visit(part, undefined));
    }
  }

  visit(proof, []);
  return instances;
}
