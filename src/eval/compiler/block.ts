// Compiles one way into a closure to a JavaScript function. Its statements leave their result in `r`.
//
// A λ that is applied where it stands is not built: its variable names the operand. An operand that is used at most
// once is not built either, until that use is reached.
import { tick } from '../../base/limits.js';
import * as make from '../../calculi/build.js';
import { hasSizeAtMost } from '../../calculi/comparison.js';
import { isInnermost } from '../../calculi/contraction.js';
import { isValue } from '../../calculi/lambda-mu.js';
import { shiftTerm } from '../../calculi/substitution.js';
import type { Kind, Scope, Term, TermOf } from '../../calculi/term.js';
import { subtermAt, withSubterm } from '../../calculi/traversal.js';
import { GaveWay, inert, Tag } from '../runtime/cells.js';
import { TUNING } from '../runtime/machine.js';
import { STRICT } from '../runtime/strictness.js';
import type { ClosureRole, CompiledClosure, Program } from './program.js';
import { Source } from './source.js';

/** Tests lower these. */
export const BLOCKS = {
  /** The most nodes in one function. What is left over gets a function of its own. */
  nodes: 60,
  /** The largest closed function that is copied to where it is called. */
  inlined: 40,
  /** From this length, `f (g (… z))` is a loop. */
  shortestNest: 4,
};

const MOST_FUNCTIONS_IN_NEST = 16;

/** The name of a cell in the generated code, or a term that has no cell yet. */
type Operand = string | { readonly term: Term; readonly locals: Locals };

/** What the binders inside the block stand for, innermost first. */
type Locals = readonly Operand[];

type Branching = TermOf<'match' | 'cases' | 'abort' | 'resume'>;

/** Any cell will do for a variable that is never looked at. */
const UNUSED = 'self';
const UNWINDING = 'r===undefined';
const isTagged = (name: string, tag: Tag) => `${name}.code.tag===${tag}`;
const called = (f: string, operands: readonly string[]) => `${f}.code.call${operands.length}(${f},${operands.join()})`;

/** The function for a closure that is given this many operands. */
export const compileEntry = (program: Program, closure: CompiledClosure, operands: number): unknown =>
  new Block(program, closure).compile(operands);

class Block {
  private readonly source: Source;
  private readonly isByValue: boolean;
  private nodesLeft = BLOCKS.nodes;
  private captured: readonly string[] = [];

  constructor(
    private readonly program: Program,
    private readonly closure: CompiledClosure,
  ) {
    this.source = new Source(program.features.hasControl);
    this.isByValue = program.features.isByValue;
  }

  compile(count: number): unknown {
    const { source } = this;
    const { term, role, captures } = this.closure;
    const operands = ['x', 'y', 'z'].slice(0, count);
    source.add(
      `if(--machine.fuel<0)return pause(self)${count > 0 ? `??apply${count}(${operands.join()})` : ''};let r;`,
    );
    this.captured = source.partsOf('self', captures?.length ?? 1);
    if (role === 'thunk' || term.kind === 'lambda') this.node(term, [], operands);
    else if (term.kind === 'mu') this.command(term.scope, ['x']);
    else if (term.kind === 'match' || term.kind === 'cases' || term.kind === 'abort') this.branches(term, [], 'x');
    else if ('scope' in term) this.run(term.scope.body, ['x']);
    source.add('return r');
    return source.toFunction(['self', ...operands]);
  }

  // Cells

  private variable(index: number, locals: Locals): Operand {
    const outer = index - locals.length;
    if (outer < 0) return this.resolved(locals[index] as Operand);
    const { captures } = this.closure;
    return captures ? (this.captured[captures.indexOf(outer)] ?? UNUSED) : `lookUp(${this.captured[0]},${outer})`;
  }

  private resolved(operand: Operand): Operand {
    return typeof operand !== 'string' && operand.term.kind === 'bound'
      ? this.variable(operand.term.index, operand.locals)
      : operand;
  }

  /** A closed term has one cell, which is kept to the end. One that is reached only once is better left to the collector. */
  private isConstant(term: Term): boolean {
    if (term.loose > 0) return false;
    const { role, reach } = this.closure;
    return term.kind !== 'apply' || role !== 'thunk' || reach > 0 || this.program.features.repeated.has(term);
  }

  private cellOf(given: Operand): string {
    const operand = this.resolved(given);
    if (typeof operand === 'string') return operand;
    const { term, locals } = operand;
    if (this.isConstant(term)) return this.source.constant(this.program.cellOf(term));
    if (term.kind === 'lambda') return this.close(term, 'function', locals);
    const isData = term.kind === 'pair' || term.kind === 'inject' || term.kind === 'pack';
    return isData && this.nodesLeft-- > 0 && !this.mustWaitFor(term)
      ? this.data(term, locals)
      : this.close(term, 'thunk', locals);
  }

  private close(term: Term, role: ClosureRole, locals: Locals): string {
    const { code, captures, reach } = this.program.closure(term, role);
    const parts = captures?.map((index) => this.cellOf(this.variable(index, locals)));
    return this.source.allocate(this.source.constant(code), parts ?? [this.environment(reach, locals)]);
  }

  /** The first `reach` variables as a list. It shares the list of this closure, if that has one. */
  private environment(reach: number, locals: Locals): string {
    const shared = this.closure.captures === undefined && reach > locals.length ? this.captured[0] : undefined;
    let list = shared;
    for (let index = (shared ? locals.length : reach) - 1; index >= 0; index--)
      list = this.source.allocate('INTERNAL', [this.cellOf(this.variable(index, locals)), ...(list ? [list] : [])]);
    return list as string;
  }

  private data(term: TermOf<'pair' | 'inject' | 'pack'>, locals: Locals): string {
    const { source } = this;
    const part = (inner: Term) => this.cellOf({ term: inner, locals });
    if (term.kind === 'pair')
      return source.allocate(this.program.features.isElided?.(term) ? 'ELIDED_PAIR' : 'PAIR', [
        part(term.left),
        part(term.right),
      ]);
    if (term.kind === 'inject') return source.allocate(term.side, [part(term.value)]);
    const parts = [part(term.value), this.continuation(term.target, locals), this.close(term, 'function', locals)];
    return source.allocate(source.constant(inert(Tag.Pack, term)), parts);
  }

  private continuation(name: Term, locals: Locals): string {
    return name.kind === 'bound'
      ? this.cellOf({ term: name, locals })
      : this.source.constant(this.program.continuationOf(name));
  }

  /** The locals of the body of `scope`. */
  private bind({ body }: Scope, operands: readonly Operand[], locals: Locals): Locals {
    const bound = operands.toReversed().map((given, index) => {
      const operand = this.resolved(given);
      const isCheap = typeof operand === 'string' || this.isConstant(operand.term);
      return !isCheap && this.program.uses.repeats(body, index) ? this.cellOf(operand) : operand;
    });
    return [...bound, ...locals];
  }

  // Evaluation

  private mustWaitFor(term: Term): boolean {
    return this.isByValue && !isValue(term);
  }

  /** Evaluates a term that is applied to `operands`. */
  private run(term: Term, locals: Locals, operands: readonly Operand[] = []): void {
    if (term.kind === 'bound') {
      const operand = this.variable(term.index, locals);
      return typeof operand === 'string'
        ? this.call(operand, operands)
        : this.run(operand.term, operand.locals, operands);
    }
    const hasRoom = this.nodesLeft-- > 0;
    const isInlined =
      term.kind === 'lambda' &&
      (term.loose > 0 || (hasSizeAtMost(term, BLOCKS.inlined) && !this.program.isAnalysis(term)));
    if (hasRoom && (term.kind === 'lambda' ? isInlined : !this.isConstant(term)))
      return this.node(term, locals, operands);
    if (this.isConstant(term) || term.kind === 'lambda') return this.call(this.cellOf({ term, locals }), operands);
    const thunk = this.close(term, 'thunk', locals);
    this.source.add(`r=${thunk}.code.enter(${thunk});`);
    this.applyResult(operands);
  }

  private node(term: Term, locals: Locals, operands: readonly Operand[]): void {
    tick();
    const [first, ...rest] = operands;
    switch (term.kind) {
      case 'lambda':
        if (first === undefined) return this.source.add(`r=${this.cellOf({ term, locals })};`);
        return this.run(term.scope.body, this.bind(term.scope, [first], locals), rest);
      case 'let':
        if (this.mustWaitFor(term.value)) this.letByValue(term, locals);
        else return this.run(term.scope.body, this.bind(term.scope, [{ term: term.value, locals }], locals), operands);
        break;
      case 'apply':
        if (this.nest(term, locals)) break;
        if (this.mustWaitFor(term.operand)) this.applyByValue(term, locals);
        else return this.run(term.subject, locals, [{ term: term.operand, locals }, ...operands]);
        break;
      case 'mu':
        if (term.scope.body.kind !== 'named') throw new GaveWay();
        if (!this.program.uses.mayUse(term.scope.body.value, 0)) this.command(term.scope, [UNUSED, ...locals]);
        else this.source.add(`r=capture(${this.close(term, 'function', locals)},${this.nameOf(term.scope)});`);
        break;
      case 'pair':
      case 'inject':
      case 'pack':
        if (this.mustWaitFor(term)) this.letByValue(partsFirst(term), locals, term.kind === 'pack');
        else this.source.add(`r=${this.data(term, locals)};`);
        break;
      case 'match':
      case 'cases':
      case 'abort':
      case 'resume':
        this.eliminate(term, locals);
        break;
      case 'bound':
      case 'free':
      case 'unit':
      case 'top':
      case 'hole':
      case 'lemma':
        return this.run(term, locals, operands);
      default:
        term.kind satisfies Kind;
        throw new GaveWay();
    }
    this.applyResult(operands);
  }

  private call(f: string, operands: readonly Operand[]): void {
    const { source } = this;
    if (operands.length === 0) return source.add(`r=${isTagged(f, Tag.Thunk)}?force(${f}):${f};`);
    const only = operands.length === 1 ? this.resolved(operands[0] as Operand) : undefined;
    if (only !== undefined && typeof only !== 'string' && only.term.loose > 0 && !isValue(only.term))
      return this.callOnThunk(f, this.cellOf(only));
    const cells = operands.slice(0, 3).map((operand) => this.cellOf(operand));
    source.add(`r=${called(f, cells)};`);
    this.applyResult(operands.slice(3));
  }

  private callOnThunk(f: string, thunk: string): void {
    this.source.add(
      `if(${f}.demand===${STRICT}){r=${thunk}.code.enter(${thunk});r=${UNWINDING}?passEarlyTo(${f},${thunk}):${called(f, ['r'])}}` +
        `else r=++${f}.demand===${TUNING.patience}?probe(${f},${thunk}):${called(f, [thunk])};`,
    );
  }

  private applyResult(operands: readonly Operand[]): void {
    for (let at = 0; at < operands.length; at += 3) {
      const cells = operands.slice(at, at + 3).map((operand) => this.cellOf(operand));
      this.source.add(`r=${UNWINDING}?apply${cells.length}(${cells.join()}):${called('r', cells)};`);
    }
  }

  /** Compiles `f (g (… z))` to a loop, if it is long enough. */
  private nest(term: Term, locals: Locals): boolean {
    const heads = new Map<Term | Operand, number>();
    const functions: Operand[] = [];
    const order: number[] = [];
    let rest = term;
    for (; rest.kind === 'apply' && rest.loose > 0 && heads.size < MOST_FUNCTIONS_IN_NEST; rest = rest.operand) {
      const { subject } = rest;
      if (subject.kind !== 'bound' && (subject.loose > 0 || this.mustWaitFor(subject))) break;
      const f = this.resolved({ term: subject, locals });
      const key = typeof f !== 'string' && f.term.loose === 0 ? f.term : f;
      if (!heads.has(key)) heads.set(key, functions.push(f) - 1);
      order.push(heads.get(key) as number);
    }
    if (order.length < BLOCKS.shortestNest) return false;
    const whole = `nest([${functions.map((f) => this.cellOf(f)).join()}],${this.source.constant(order.reverse())})`;
    const innermost = this.cellOf({ term: rest, locals });
    const count = this.source.constant(order.length);
    this.source.add(
      this.isByValue ? `r=iterateByValue(${whole},${innermost});` : `r=iterate(${whole},${count},${innermost});`,
    );
    return true;
  }

  private nameOf({ names }: Scope): string {
    return this.source.constant(names[0]);
  }

  /** The command of a μ, whose name is the first of `locals`. */
  private command(scope: Scope, locals: Locals): void {
    const { target, value } = scope.body as TermOf<'named'>;
    if (isInnermost(target)) return this.run(value, locals);
    const [to, thunk] = [this.continuation(target, locals), this.close(value, 'thunk', locals)];
    this.source.add(`r=jump(${to},${thunk},${this.nameOf(scope)});`);
  }

  /** Adds `if (test) { first } else { second }`. */
  private choose(test: string, first: () => void, second: () => void): void {
    this.source.add(`if(${test}){`);
    first();
    this.source.add('}else{');
    second();
    this.source.add('}');
  }

  private eliminate(term: Branching, locals: Locals): void {
    const { source } = this;
    this.run(term.subject, locals);
    if (term.kind === 'resume') return this.resume(term, locals);
    this.choose(
      UNWINDING,
      () => source.add(`passTo(${this.close(term, 'function', locals)});`),
      () => this.branches(term, locals, source.local('r')),
    );
  }

  private resume(term: TermOf<'resume'>, locals: Locals): void {
    const branch = this.close(term, 'function', locals);
    const finish = this.isByValue ? 'resumeByValue' : 'resumePack';
    this.source.add(`r=${UNWINDING}?awaitPack(${finish},${branch}):${finish}(${branch},r);`);
  }

  private branches(term: Exclude<Branching, { kind: 'resume' }>, locals: Locals, subject: string): void {
    const { source } = this;
    const blocked = () => source.add(`r=block(${this.close(term, 'function', locals)},${subject});`);
    const branch =
      (tag: Tag, { names, body }: Scope, otherwise: () => void) =>
      () =>
        this.choose(
          isTagged(subject, tag),
          () => this.run(body, [...source.partsOf(subject, names.length).reverse(), ...locals]),
          otherwise,
        );
    if (term.kind === 'match') branch(Tag.Pair, term.scope, blocked)();
    else if (term.kind === 'cases') branch(Tag.Left, term.left, branch(Tag.Right, term.right, blocked))();
    else blocked();
  }

  // By value

  private letByValue(term: TermOf<'let'>, locals: Locals, isGuarded = false): void {
    const { source } = this;
    this.run(term.value, locals);
    this.choose(
      UNWINDING,
      () => source.add(`${isGuarded ? 'forbidEffects();' : ''}awaitOperand(${this.close(term, 'function', locals)});`),
      () => {
        source.add(`if(${isTagged('r', Tag.Stuck)})giveWay();`);
        this.run(term.scope.body, [source.local('r'), ...locals]);
      },
    );
  }

  private applyByValue({ subject, operand }: TermOf<'apply'>, locals: Locals): void {
    const { source } = this;
    const passOperandTo = (f: Operand) => {
      this.run(operand, locals);
      this.choose(
        `${UNWINDING}||${isTagged('r', Tag.Stuck)}`,
        () => {
          const callee = this.cellOf(f);
          source.add(`r=${UNWINDING}?awaitOperand(${callee}):stuck(${callee},r);`);
        },
        () => (typeof f === 'string' ? this.call(f, ['r']) : this.run(f.term, f.locals, [source.local('r')])),
      );
    };
    if (isValue(subject)) return passOperandTo({ term: subject, locals });
    this.run(subject, locals);
    this.choose(
      UNWINDING,
      () => {
        const thunks = [subject, operand].map((part) => this.close(part, 'thunk', locals));
        source.add(`awaitSubject(${thunks.join()},${this.program.features.hasBranches});`);
      },
      () => passOperandTo(source.local('r')),
    );
  }
}

/** By value, the first part of a pair, an injection or a `pack` that is not a value is named by a `let`. */
function partsFirst(term: TermOf<'pair' | 'inject' | 'pack'>): TermOf<'let'> {
  const position = term.kind === 'pair' && isValue(term.left) ? 1 : 0;
  const rest = withSubterm(shiftTerm(withSubterm(term, position, make.UNIT), 1), position, make.bound(0));
  return make.letIn(subtermAt(term, [position]), make.bind(['x'], rest)) as TermOf<'let'>;
}
