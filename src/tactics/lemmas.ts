import type { Theorem } from '../kernel/theorem.js';
import { Problem } from '../logic/problem.js';
import type { System } from '../logic/sequent.js';

/** A theorem or an axiom in the form that `system` can use. `at` is where the user named it. */
export function inSystem(theorem: Theorem, system: System, at?: number): Theorem {
  if (theorem.origin !== 'theorem' || theorem.system === system) return theorem;
  throw new Problem(`${theorem.name} is a theorem of ${theorem.system}, not of ${system}.`, { at });
}
