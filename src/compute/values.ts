// The values of closed individuals, and the truth of formulas about them.
import { attempt, tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { exposeDefinitions, unfoldOnce } from '../logic/conversion.js';
import type { Formula, Head, Individual, Predicate } from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { fieldsOf, instanceOfType } from '../tactics/data/types.js';
import type { Library } from '../theory/library.js';
import { EquationRewriter, type Value } from './rewriting.js';

export type { Value };

export class Calculator {
  private readonly rewriting: EquationRewriter;
  private readonly partTypes = new Map<Predicate, ReadonlyMap<Head, readonly Predicate[]> | undefined>();

  constructor(private readonly library: Library) {
    this.rewriting = new EquationRewriter(library);
  }

  /** Throws a Problem if a symbol has no definition, or no equation applies. */
  value(term: Individual): Value {
    return this.rewriting.value(term);
  }

  /** Nothing, if the formula has a quantifier or a symbol that cannot be evaluated. */
  truth(formula: Formula): boolean | undefined {
    const membership = dataOf(formula) && asMembership(formula);
    // A false membership could not be challenged in one step, so it counts as unknown.
    if (membership) return attempt(() => this.hasType(this.value(membership.member), membership.type)) || undefined;
    const form = exposeDefinitions(formula);
    const either = (left?: boolean, right?: boolean) =>
      left || right ? true : left === false && right === false ? false : undefined;
    const opposite = (truth?: boolean) => (truth === undefined ? undefined : !truth);
    switch (form.kind) {
      case 'true':
      case 'false':
        return form.kind === 'true';
      case 'equals':
        return attempt(() => sameValue(this.value(form.left), this.value(form.right)));
      case 'not':
      case 'iff':
        return this.truth(unfoldOnce(form));
      case 'or':
        return either(this.truth(form.left), this.truth(form.right));
      case 'implies':
        return either(opposite(this.truth(form.left)), this.truth(form.right));
      case 'and':
        return opposite(either(opposite(this.truth(form.left)), opposite(this.truth(form.right))));
      default:
        form.kind satisfies 'atom' | 'minus' | 'forall' | 'exists';
        return undefined;
    }
  }

  /** Nothing, if the type is no data type. */
  hasType(whole: Value, wholeType: Predicate): boolean | undefined {
    for (const [values, types] = [[whole], [wholeType]]; values.length > 0; tick()) {
      const [{ head, args }, constructors] = [present(values.pop()), this.constructorsOf(present(types.pop()))];
      if (!constructors) return undefined;
      const parts = constructors.get(head);
      if (parts?.length !== args.length) return false;
      values.push(...args);
      types.push(...parts);
    }
    return true;
  }

  /** The types of the parts of each constructor of a data type. */
  private constructorsOf(type: Predicate) {
    if (!this.partTypes.has(type)) {
      const instance = instanceOfType(this.library, type);
      const entries = instance?.data.constructors.map(
        (each) =>
          [each.name, fieldsOf(instance, each).map((field) => (field.isRecursive ? type : field.type))] as const,
      );
      this.partTypes.set(type, entries && new Map(entries));
    }
    return this.partTypes.get(type);
  }
}

function sameValue(first: Value, second: Value): boolean {
  for (const pending = [first, second]; pending.length > 0;) {
    tick();
    const [a, b] = [present(pending.pop()), present(pending.pop())];
    if (a.head !== b.head) return false;
    if (a !== b) a.args.forEach((arg, at) => pending.push(arg, present(b.args[at])));
  }
  return true;
}
