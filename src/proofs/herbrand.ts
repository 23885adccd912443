// The witnesses that a normal NK proof gives for the existentials of its conclusion.
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { Kind, Side, Term } from '../calculi/term.js';
import { subterms } from '../calculi/traversal.js';
import { expose } from '../logic/conversion.js';
import type { Argument, Formula } from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { subformulas } from '../logic/symbols.js';
import { claimOf, type WitnessProgram } from './witness-program.js';

/** Whether a proof of the formula has to introduce an ∃, or else take it from a hypothesis. */
export function concludesExistential(formula: Formula): boolean {
  tick();
  const form = expose(formula);
  if (form.kind === 'implies' || form.kind === 'minus')
    return concludesExistential(form.kind === 'implies' ? form.right : form.left);
  return form.kind === 'exists' || subformulas(form).some(concludesExistential);
}

/** A part of the conclusion, with the witnesses of the ∃s just around it. Outside the conclusion there is none. */
type Position = { readonly formula: Formula; readonly given: readonly Argument[] } | undefined;

/**
 * One list of witnesses for each time that the proof introduces a row of existentials of the conclusion.
 * `normal` is the normal form of `program`, in which every binder has a name of its own.
 */
export function herbrandInstances(sequent: Sequent, program: WitnessProgram, normal: Term): (readonly Argument[])[] {
  const instances: (readonly Argument[])[] = [];
  const at = (formula: Formula | undefined): Position => formula && { formula, given: [] };
  const positions = new Map(sequent.conclusions.map(({ label, formula }) => [label, at(formula)]));
  const positionOf = (name: Term) => (name.kind === 'free' ? positions.get(name.name) : undefined);

  function visit(term: Term, position: Position): void {
    const parts = subterms(term);
    const form = position && expose(position.formula);
    const side = (which: Side) => at(form && 'left' in form ? form[which] : undefined);
    switch (term.kind) {
      case 'pair': {
        if (!position || form?.kind !== 'exists') {
          // Past the guard of `∃x : T`, the row goes on.
          const [right, given] = [side('right'), position?.given ?? []];
          visit(term.left, given.length > 0 ? undefined : side('left'));
          return visit(term.right, right && { ...right, given });
        }
        const given = [...position.given, present(program.argumentAt(term.left), 'a witness')];
        const goesOn = expose(claimOf(form)).kind === 'exists';
        if (!goesOn) instances.push(given);
        return visit(term.right, goesOn ? { formula: form.body, given } : undefined);
      }
      case 'mu':
        positions.set(term.scope.names[0], position);
        return visit(term.scope.body, undefined);
      case 'named':
        return visit(term.value, positionOf(term.target));
      case 'pack':
        visit(term.value, side('left'));
        return visit(term.scope.body, positionOf(term.target));
      case 'lambda':
        return visit(term.scope.body, form?.kind === 'forall' ? at(form.body) : side('right'));
      case 'inject':
        return visit(term.value, side(term.side));
      case 'match':
      case 'cases':
        return parts.forEach((part, index) => visit(part, index > 0 ? position : undefined));
      default:
        term.kind satisfies Kind;
        return parts.forEach((part) => visit(part, undefined));
    }
  }

  visit(normal, at(sequent.current));
  return instances;
}
