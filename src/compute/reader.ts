// Reads the answer of a program by its statement: a value for each witness, and a side for each disjunction.
//
// The reader is a program too. It ends in `guess v… p…`, with a free head for each way through the disjunctions, the
// values as trees of free constructors, and the proofs of what is claimed of them.
import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { scopeOver } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import type { Side, Term } from '../calculi/term.js';
import { headNormalFormOf, type Suspended } from '../eval/compiled.js';
import { expose, exposeDefinitions, formOf } from '../logic/conversion.js';
import { equals, individual, type Formula, type Predicate } from '../logic/formula.js';
import { asMembership, dataOf, isBounded } from '../logic/guards.js';
import { hintOf, uniqueName } from '../logic/names.js';
import { instanceOf } from '../logic/substitution.js';
import { matchOver, type Typed } from '../proofs/derived.js';
import { printType } from '../syntax/print-formula.js';
import { fieldsOf, instanceOfType } from '../tactics/data/types.js';
import type { Library } from '../theory/library.js';
import { fn } from './realizers.js';
import type { Value } from './rewriting.js';

/** One item of an answer. A value has a variable, which the claims mention. */
export type AnswerItem = { readonly side: Side } | { readonly label: string | undefined; readonly variable: string };

/** One way through the disjunctions. */
export interface Outline {
  readonly items: readonly AnswerItem[];
  readonly claims: readonly Formula[];
}

interface Progress extends Outline {
  readonly values: readonly Term[];
  readonly proofs: readonly Term[];
}

/** Whether a formula holds a witness or a choice. */
function holdsAnswer(formula: Formula): boolean {
  if (dataOf(formula)) return false;
  const form = exposeDefinitions(formula);
  return form.kind === 'and'
    ? holdsAnswer(form.left) || holdsAnswer(form.right)
    : form.kind === 'or' || form.kind === 'exists';
}

/** The free variable that stands for a constructor. No program has one of that name. */
const tagOf = (constructor: string) => `'${constructor}`;

export class Reader {
  readonly outlines = new Map<string, Outline>();
  /** The last value that was built with this as its only part, or with this name and no part. */
  private readonly around = new Map<Value | string, Value>();

  constructor(private readonly library: Library) {}

  read(statement: Formula, program: Term): Term {
    const start = { items: [], claims: [], values: [], proofs: [] };
    const membership = dataOf(statement) && asMembership(statement);
    if (!membership) return this.parts([{ term: program, type: statement }], start);
    const variable = uniqueName('x');
    const claims = [equals(membership.member, individual(variable))];
    return this.stored(membership.type, program, (value) =>
      this.guess({ items: [{ label: undefined, variable }], claims, values: [value], proofs: [fn('x', (x) => x)] }),
    );
  }

  /** The value that a tree of free constructors spells. */
  value(tree: Suspended): Value {
    const outer: { head: string; args: Value[] }[] = [];
    for (let rest: Suspended | undefined = tree; rest;) {
      tick();
      const found: ReturnType<typeof headNormalFormOf> = headNormalFormOf(rest);
      const head = found?.head.slice(1) ?? '';
      if (!found || found.head !== tagOf(head)) throw new Problem('The program does not return a value of its type.');
      outer.push({ head, args: found.operands.slice(0, -1).map((operand) => this.value(operand)) });
      rest = found.operands.at(-1);
    }
    return present(
      outer.reduceRight<Value | undefined>((last, { head, args }) => this.built(head, args, last), undefined),
    );
  }

  /** Each guess is kept, so a number shares its predecessor with those that came before. */
  private built(head: string, first: readonly Value[], last: Value | undefined): Value {
    if (last && first.length > 0) return individual(head, [...first, last]);
    let value = this.around.get(last ?? head);
    if (value?.head !== head) this.around.set(last ?? head, (value = individual(head, last && [last])));
    return value;
  }

  private guess({ items, claims, values, proofs }: Progress): Term {
    tick(100);
    const head = `'guess ${this.outlines.size}`;
    this.outlines.set(head, { items, claims });
    return make.applyAll(make.free(head), [...values, ...proofs]);
  }

  private parts([first, ...rest]: readonly Typed[], done: Progress): Term {
    if (!first) return this.guess(done);
    const { term, type } = first;
    if (!holdsAnswer(type))
      return this.parts(rest, { ...done, claims: [...done.claims, type], proofs: [...done.proofs, term] });
    const form = expose(type);
    const split = (subject: Term, body: (left: Term, right: Term) => Term) => matchOver(subject, undefined, body);
    if (form.kind === 'and')
      return split(term, (left, right) =>
        this.parts([{ term: left, type: form.left }, { term: right, type: form.right }, ...rest], done),
      );
    if (form.kind === 'or') {
      const branch = (side: Side) =>
        scopeOver('x', (part) =>
          this.parts([{ term: part, type: form[side] }, ...rest], { ...done, items: [...done.items, { side }] }),
        );
      return make.cases(term, branch('left'), branch('right'));
    }
    const quantified = formOf(form, 'exists');
    const label = hintOf(quantified.binder.name);
    if (!isBounded(quantified))
      throw new Problem(`The witness ${label} has no data type, so the program does not compute it.`, {
        hint: `State \`exists ${label} : Nat. …\`, or ask \`witness\` for the terms that the proof offers.`,
      });
    const variable = uniqueName(label);
    const { left: guard, right: body } = formOf(instanceOf(quantified, individual(variable)), 'and');
    const next = (proof: Term) => (value: Term) =>
      this.parts([{ term: proof, type: body }, ...rest], {
        ...done,
        items: [...done.items, { label, variable }],
        values: [...done.values, value],
      });
    return split(term, (_, both) =>
      split(both, (member, proof) => this.stored(present(asMembership(guard)).type, member, next(proof))),
    );
  }

  /**
   * Krivine's storage operator: runs a program of a data type to its end, and only then gives the value to `use`.
   * A classical program may take back a part of a value too, and what `use` gets is past that.
   */
  private stored(type: Predicate, program: Term, use: (value: Term) => Term): Term {
    const instance = instanceOfType(this.library, type);
    if (!instance)
      throw new Problem(`A value of type ${printType(type)} cannot be read, since that is not a data type.`, {
        hint: 'Give the theorem its types in braces, as in `{Nat}`.',
      });
    const steps = instance.data.constructors.map((constructor) => {
      const fields = fieldsOf(instance, constructor);
      const names = fields.map(() => uniqueName('x'));
      const from = (k: Term, values: readonly Term[]): Term => {
        const [field, name] = [fields[values.length], names[values.length]];
        if (!field || !name) return make.apply(k, make.applyAll(make.free(tagOf(constructor.name)), values));
        const then = (value: Term) => from(k, [...values, value]);
        return field.isRecursive
          ? make.apply(make.free(name), fn('v', then))
          : this.stored(field.type, make.free(name), then);
      };
      return names.reduceRight(
        (body, name) => make.lambda(make.bind([name], body)),
        fn('k', (k) => from(k, [])),
      );
    });
    return make.applyAll(program, [...steps, fn('v', use)]);
  }
}
