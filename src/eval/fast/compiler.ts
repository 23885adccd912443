// Compiles a pure λ-term to JavaScript closures, which evaluate by value.
// The generated text holds only numbers and fixed words: names and constants stay in tables.
import { tick } from '../../base/limits.js';
import type { Kind, Term } from '../../calculi/term.js';
import { encode, NodeKind } from './flat-term.js';

export type NativeFunction = (operand: Native) => Native;

/** A function, or the number of something that is stuck. */
export type Native = NativeFunction | number;

/** Thrown where the compiled code should not go on. The lazy machine then finishes the work. */
export class GaveWay extends Error {}

/** Compiled code uses the native stack, so it stays well inside the smallest one that Node gives. */
const DEEPEST_CALL = 2000;
const DEEPEST_TERM = 600;
const MOST_STATEMENTS = 100_000;

export interface Compiled {
  /** `stuck` applies what is not a function. `refuel` is called whenever the steps that it last gave are used up. */
  readonly run: (stuck: (subject: number, operand: Native) => number, refuel: () => number) => Native;
  /** The position in `binders` of the variable of a function that `run` gave. */
  readonly binderOf: (value: NativeFunction) => number;
  readonly binders: readonly string[];
  readonly constants: readonly Term[];
}

const call = (subject: string, operand: string) =>
  `(typeof ${subject}==='function'?${subject}(${operand}):stuck(${subject},${operand}))`;

const SPEND = 'if(--fuel<0)fuel=refuel();';

class Compiler {
  readonly constants: Term[] = [];
  readonly binders: string[] = [];
  readonly declarations: string[] = [];
  /** Closed terms are compiled once, however often abbreviations repeat them. */
  private readonly closed = new Map<Term, string>();
  private readonly scope: string[] = [];
  private serial = 0;
  private nesting = 0;

  /** Statements that end by returning the term's value. */
  block(term: Term): string {
    const statements: string[] = [];
    const result = this.open(term, statements);
    if (statements.length === 0) return `return ${result}`;
    return `if(++depth>${DEEPEST_CALL})giveWay();${statements.join(';')};depth--;return ${result}`;
  }

  private fresh(): string {
    if (++this.serial > MOST_STATEMENTS) throw new GaveWay();
    return `v${this.serial}`;
  }

  private store(code: string, statements: string[]): string {
    const name = this.fresh();
    statements.push(`const ${name}=${code}`);
    return name;
  }

  /** A variable that holds the term's value after `statements`. */
  private value(term: Term, statements: string[]): string {
    if (term.loose > 0)
      return term.kind === 'lambda' ? this.store(this.open(term, statements), statements) : this.open(term, statements);
    let name = this.closed.get(term);
    const isComputed = term.kind === 'apply' || term.kind === 'let';
    if (name === undefined) {
      name = this.fresh();
      const code = isComputed
        ? `let ${name};function ${name}_(){${this.block(term)}}`
        : `const ${name}=${this.open(term, statements)}`;
      this.declarations.push(code);
      if (term.kind === 'lambda' && term.scope.body.kind === 'lambda')
        this.addBinaryEntry(name, term.scope.body.scope.body);
      this.closed.set(term, name);
    }
    if (isComputed) statements.push(`${name}??=${name}_()`);
    return name;
  }

  /** A closed function of two variables can also take both at once, which builds no closure for the first. */
  private addBinaryEntry(name: string, body: Term): void {
    const [first, second] = [this.fresh(), this.fresh()];
    const code = this.under(first, () => this.under(second, () => this.block(body)));
    this.declarations.push(`${name}.two=function(${first},${second}){${SPEND}${code}}`);
  }

  private under(name: string, work: () => string): string {
    this.scope.push(name);
    const code = work();
    this.scope.pop();
    return code;
  }

  /** An expression for the term's own node, whose parts are computed by `statements`. */
  private open(term: Term, statements: string[]): string {
    tick();
    if (++this.nesting > DEEPEST_TERM) throw new GaveWay();
    const code = this.node(term, statements);
    this.nesting--;
    return code;
  }

  private node(term: Term, statements: string[]): string {
    switch (term.kind) {
      case 'bound':
        return this.scope[this.scope.length - 1 - term.index] as string;
      case 'free':
        return `(${encode(NodeKind.Constant, this.constants.push(term) - 1)})`;
      case 'let':
        return this.under(this.value(term.value, statements), () => this.value(term.scope.body, statements));
      case 'lambda': {
        const [name, { names, body }] = [this.fresh(), term.scope];
        const code = this.under(name, () =>
          body.loose === 0 && body.kind === 'lambda' ? `return ${this.value(body, [])}` : this.block(body),
        );
        return `function f${this.binders.push(names[0]) - 1}(${name}){${SPEND}${code}}`;
      }
      case 'apply': {
        if (term.subject.kind === 'apply') {
          const [f, x, y] = [term.subject.subject, term.subject.operand, term.operand].map((part) =>
            this.value(part, statements),
          ) as [string, string, string];
          const curried = `(partial=${call(f, x)},${call('partial', y)})`;
          return this.store(
            `typeof ${f}==='function'&&${f}.two!==undefined?${f}.two(${x},${y}):${curried}`,
            statements,
          );
        }
        // One variable applied again and again, as in a numeral, becomes a loop.
        const { subject } = term;
        let [operand, times] = [term.operand, 1];
        for (
          ;
          subject.kind === 'bound' &&
          operand.kind === 'apply' &&
          operand.subject.kind === 'bound' &&
          operand.subject.index === subject.index;
          times++
        )
          operand = operand.operand;
        const [f, x] = [this.value(subject, statements), this.value(operand, statements)];
        if (times === 1) return this.store(call(f, x), statements);
        const name = this.fresh();
        statements.push(
          `let ${name}=${x};if((fuel-=${times})<0)fuel=refuel();for(let i=${times};i>0;i--)${name}=${call(f, name)}`,
        );
        return name;
      }
      default:
        term.kind satisfies Kind;
        throw new GaveWay();
    }
  }
}

function giveWay(): never {
  throw new GaveWay();
}

/** Throws `GaveWay` if the term is not a pure λ-term, or is too large for compiling to pay. */
export function compileTerm(term: Term): Compiled {
  const compiler = new Compiler();
  const main = compiler.block(term);
  const source = `'use strict';var fuel=0,depth=0,partial;${compiler.declarations.join(';\n')};\n${main}`;
  const program = new Function('giveWay', 'stuck', 'refuel', source);
  return {
    run: (stuck, refuel) => program(giveWay, stuck, refuel) as Native,
    binderOf: ({ name }) => Number(name.slice(1)),
    binders: compiler.binders,
    constants: compiler.constants,
  };
}
