// The values of closed individuals, by the equations of `function`, and the truth of formulas about them.
import { attempt, tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { didYouMean } from '../base/wording.js';
import { RecursiveFunction } from '../kernel/recursion.js';
import { exposeDefinitions, unfoldOnce } from '../logic/conversion.js';
import { individual, type Formula, type Head, type Individual, type Predicate } from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { hintOf } from '../logic/names.js';
import { printExpression } from '../syntax/print-formula.js';
import { delayedArguments } from '../tactics/data/equations.js';
import { fieldsOf, instanceOfType } from '../tactics/data/types.js';
import { symbolDeclaration, type Library } from '../theory/library.js';

/** A term made of constructors only. */
export type Value = Individual;

/** An argument that is computed when it is first needed. */
type Lazy = Value | (() => Value);

const forced = (lazy: Lazy) => (typeof lazy === 'function' ? lazy() : lazy);

function once(work: () => Value): () => Value {
  let value: Value | undefined;
  return () => (value ??= work());
}

export class Calculator {
  constructor(private readonly library: Library) {}

  /** Throws a Problem if a symbol has no definition, or no equation applies. */
  value(term: Individual, variables?: ReadonlyMap<Head, Lazy>): Value {
    const { library } = this;
    // The last argument of a constructor is a loop and no recursion, so long lists and large numbers need no stack.
    const outer: { head: Head; args: Value[] }[] = [];
    for (;;) {
      tick();
      const known = term.args.length === 0 ? variables?.get(term.head) : undefined;
      const declared = known ? undefined : symbolDeclaration(library, term);
      const last = term.args.at(-1);
      const scope = variables;
      if (declared?.kind === 'function') {
        const delayed = delayedArguments(library, declared.definition);
        const args = term.args.map((arg, at) =>
          delayed.has(at) ? once(() => this.value(arg, scope)) : this.value(arg, scope),
        );
        ({ term, variables } = this.unfolded(declared.definition, args));
      } else if (declared && last) {
        outer.push({ head: term.head, args: term.args.slice(0, -1).map((arg) => this.value(arg, scope)) });
        term = last;
      } else if (declared || known)
        return outer.reduceRight(
          (inner, { head, args }) => individual(head, [...args, inner]),
          known ? forced(known) : term,
        );
      else
        throw new Problem(
          `${hintOf(`${term.head}`)} is not a constructor or a defined function, so ${printExpression(term)} has no value.`,
          {
            hint:
              didYouMean(`${term.head}`, library.symbols.keys()) ??
              '`data` and `function` define them, and `import nat` has numbers.',
          },
        );
    }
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
  hasType(value: Value, type: Predicate): boolean | undefined {
    for (const pending = [{ value, type }]; pending.length > 0;) {
      tick();
      const next = present(pending.pop());
      const [instance, declared] = [
        instanceOfType(this.library, next.type),
        symbolDeclaration(this.library, next.value),
      ];
      if (!instance) return undefined;
      if (declared?.kind !== 'constructor' || declared.data !== instance.data) return false;
      fieldsOf(instance, declared).forEach((field, at) =>
        pending.push({ value: present(next.value.args[at]), type: field.type }),
      );
    }
    return true;
  }

  private unfolded({ name, equations }: RecursiveFunction, args: readonly Lazy[]) {
    for (const { left, right } of equations) {
      const variables = new Map<Head, Lazy>();
      const matches = (pattern: Individual, value: Lazy): boolean => {
        if (!this.library.symbols.has(pattern.head as string)) return variables.set(pattern.head, value).size > 0;
        const { head, args: parts } = forced(value);
        return pattern.head === head && pattern.args.every((part, at) => matches(part, parts[at] as Value));
      };
      if (left.args.every((pattern, at) => matches(pattern, args[at] as Lazy))) return { term: right, variables };
    }
    throw new Problem(
      `No equation of ${name} applies to ${printExpression(individual(name, args.map(forced)))}: an argument has the wrong type.`,
    );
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
