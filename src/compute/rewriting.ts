// The values of closed individuals, by the equations of `function`. Each equation is looked into once, to find its
// symbols and to number its variables.
import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { didYouMean } from '../base/wording.js';
import type { RecursiveFunction } from '../kernel/recursion.js';
import { individual, type Head, type Individual } from '../logic/formula.js';
import { hintOf } from '../logic/names.js';
import { printExpression } from '../syntax/print-formula.js';
import { delayedArguments } from '../tactics/data/equations.js';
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

/** A side of an equation, or a term to evaluate. All forms have the same fields, which keeps the loops below fast. */
interface Expression {
  readonly form: 'variable' | 'value' | 'constructor' | 'call' | 'unknown';
  readonly term: Individual;
  readonly args: readonly Expression[];
  /** The number of a variable. */
  readonly slot: number;
  readonly callee: Callee | undefined;
}

interface Callee {
  readonly name: string;
  readonly isDelayed: readonly boolean[];
  readonly equations: { readonly patterns: readonly Expression[]; readonly right: Expression }[];
}

function matches(patterns: readonly Expression[], values: readonly Lazy[], variables: Lazy[]): boolean {
  for (let at = 0; at < patterns.length; at++) {
    const { form, term, args, slot } = patterns[at] as Expression;
    if (form === 'variable') variables[slot] = values[at] as Lazy;
    else {
      const value = forced(values[at] as Lazy);
      if (value.head !== term.head || !matches(args, value.args, variables)) return false;
    }
  }
  return true;
}

export class EquationRewriter {
  private readonly callees = new Map<RecursiveFunction, Callee>();

  constructor(private readonly library: Library) {}

  /** Throws a Problem if a symbol has no definition, or no equation applies. */
  value(term: Individual): Value {
    return this.evaluate(this.prepared(term, new Map()), []);
  }

  private callee(definition: RecursiveFunction): Callee {
    let callee = this.callees.get(definition);
    if (callee) return callee;
    const delayed = delayedArguments(this.library, definition);
    const isDelayed = Array.from({ length: definition.arity }, (_, at) => delayed.has(at));
    this.callees.set(definition, (callee = { name: definition.name, isDelayed, equations: [] }));
    for (const { left, right } of definition.equations) {
      const slots = new Map<Head, number>();
      const pattern = (term: Individual): Expression =>
        symbolDeclaration(this.library, term)
          ? { form: 'constructor', term, args: term.args.map(pattern), slot: 0, callee: undefined }
          : { form: 'variable', term, args: [], slot: slots.set(term.head, slots.size).size - 1, callee: undefined };
      callee.equations.push({ patterns: left.args.map(pattern), right: this.prepared(right, slots) });
    }
    return callee;
  }

  /** Here and in `evaluate` the last argument is a loop and no recursion, so long lists and large numbers need no stack. */
  private prepared(whole: Individual, slots: ReadonlyMap<Head, number>): Expression {
    const spine: Individual[] = [];
    for (let term: Individual | undefined = whole; term; term = term.args.at(-1)) spine.push(term);
    let inner: Expression | undefined;
    let declared: ReturnType<typeof symbolDeclaration>;
    for (const term of spine.reverse()) {
      tick();
      const slot = inner ? undefined : slots.get(term.head);
      const isAsBefore = term.head === inner?.term.head && term.args.length === inner.term.args.length;
      if (!isAsBefore) declared = symbolDeclaration(this.library, term);
      const args = inner ? [...term.args.slice(0, -1).map((arg) => this.prepared(arg, slots)), inner] : [];
      const isValue = declared?.kind === 'constructor' && args.every(({ form }) => form === 'value');
      const callee = declared?.kind === 'function' ? this.callee(declared.definition) : undefined;
      const form =
        slot !== undefined ? 'variable' : isValue ? 'value' : callee ? 'call' : declared ? 'constructor' : 'unknown';
      inner = { form, term, args: isValue ? [] : args, slot: slot ?? 0, callee };
    }
    return present(inner);
  }

  private evaluate(start: Expression, given: readonly Lazy[]): Value {
    let [expression, variables] = [start, given];
    /** The constructors around the expression, each with all its arguments but the last. */
    let outer: { head: Head; args: Value[] }[] | undefined;
    for (;;) {
      tick();
      const { form, term, args, slot, callee } = expression;
      if (form === 'variable' || form === 'value') {
        let value = form === 'value' ? term : forced(variables[slot] as Lazy);
        for (let next; (next = outer?.pop());) {
          next.args[next.args.length - 1] = value;
          value = individual(next.head, next.args);
        }
        return value;
      }
      if (form === 'unknown') throw this.hasNoValue(term);
      const values = new Array<Lazy>(args.length);
      for (let at = 0; at < (callee ? args.length : args.length - 1); at++)
        values[at] = this.argument(args[at] as Expression, variables, callee?.isDelayed[at] ?? false);
      if (callee) {
        const bound: Lazy[] = [];
        expression = this.rightSide(callee, values, bound);
        variables = bound;
      } else {
        (outer ??= []).push({ head: term.head, args: values as Value[] });
        expression = args[args.length - 1] as Expression;
      }
    }
  }

  private argument(expression: Expression, variables: readonly Lazy[], isDelayed: boolean): Lazy {
    if (isDelayed) return once(() => this.evaluate(expression, variables));
    return expression.form === 'variable'
      ? forced(variables[expression.slot] as Lazy)
      : this.evaluate(expression, variables);
  }

  private rightSide({ name, equations }: Callee, values: readonly Lazy[], variables: Lazy[]): Expression {
    for (const { patterns, right } of equations) if (matches(patterns, values, variables)) return right;
    throw new Problem(
      `No equation of ${name} applies to ${printExpression(individual(name, values.map(forced)))}: an argument has the wrong type.`,
    );
  }

  private hasNoValue(term: Individual): Problem {
    return new Problem(
      `${hintOf(`${term.head}`)} is not a constructor or a defined function, so ${printExpression(term)} has no value.`,
      {
        hint:
          didYouMean(`${term.head}`, this.library.symbols.keys()) ??
          '`data` and `function` define them, and `import nat` has numbers.',
      },
    );
  }
}
