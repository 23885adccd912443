// Principal simple types for λμ and λ̄μμ̃. Each rule says what its parts must be, and unification does the rest.
// A term has the type that it proves; a name or a context has the type that it consumes. `let` is not polymorphic.
import { tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { isCommand, roleOf, type Role } from '../calculi/comparison.js';
import { isRaise } from '../calculi/stuck.js';
import type { Scope, Term } from '../calculi/term.js';
import { FALSE, TRUE } from '../logic/formula.js';
import type { Sequent } from '../logic/sequent.js';
import { abridge, fitted, NODES } from '../syntax/abridge.js';
import { printFormula } from '../syntax/print-formula.js';
import {
  constant,
  former,
  hasCycle,
  TypeNames,
  typeOfFormula,
  unify,
  unknown,
  type Clash,
  type Former,
  type Type,
} from './types.js';

export interface Typing {
  /** Of the whole. A command has none. */
  readonly type: Type | undefined;
  /** Of the free variables and of the free names, in order of appearance. */
  readonly variables: ReadonlyMap<string, Type>;
  readonly names: ReadonlyMap<string, Type>;
  /** Of each term and context inside. A node that occurs twice has the type of its last occurrence. */
  readonly parts: ReadonlyMap<Term, Type>;
}

/** A subterm, and the number of binders around it. */
type Place = readonly [Term, number];

class Inference implements Typing {
  readonly type: Type | undefined;
  readonly variables = new Map<string, Type>();
  readonly names = new Map<string, Type>();
  readonly parts = new Map<Term, Type>();
  /** Every type that has been unified, since a cycle must pass through one. */
  readonly unified: Type[] = [];
  private hasClashed = false;
  private readonly binders: { name: string; type: Type }[] = [];
  /** The way from the root to the part that is being typed. */
  private readonly places: Place[] = [];

  /** It solves only the first `most` equations. With `explainsLast` the last of them is known to fail, and it throws. */
  constructor(
    root: Term,
    statement: Sequent | undefined,
    private readonly most = Infinity,
    private readonly explainsLast = false,
  ) {
    for (const { label, formula } of statement?.hypotheses ?? []) this.variables.set(label, typeOfFormula(formula));
    for (const { label, formula } of statement?.conclusions ?? []) this.names.set(label, typeOfFormula(formula));
    const type = statement ? typeOfFormula(statement.current ?? FALSE) : unknown();
    this.type = roleOf(root) === 'command' ? undefined : type;
    this.check(root, type, roleOf(root));
  }

  hasFailed(): boolean {
    return this.hasClashed || hasCycle(this.unified);
  }

  private check(part: Term, type: Type, role: Role = 'term'): void {
    tick();
    if (role !== 'command') this.parts.set(part, type);
    this.places.push([part, this.binders.length]);
    this.rule(part, type, role);
    this.places.pop();
  }

  private rule(part: Term, type: Type, role: Role): void {
    const [a, b] = [unknown(), unknown()];
    const is = (kind: Former) => this.require(former(kind, a, b), type, role);
    const command = (scope: Scope, ...bound: Type[]) => this.under(scope, bound, type, 'command');
    switch (part.kind) {
      case 'bound':
        return this.require(present(this.binders.at(-1 - part.index)).type, type, role);
      case 'free': {
        if (role === 'command' || isRaise(part.name)) return;
        const known = role === 'context' ? this.names : this.variables;
        if (!known.has(part.name)) known.set(part.name, a);
        return this.require(present(known.get(part.name)), type, role);
      }
      case 'top':
        return this.require(constant(FALSE), type, role);
      case 'unit':
        return this.require(constant(TRUE), type, role);
      case 'lambda':
        is('implies');
        return this.under(part.scope, [a], b);
      // With μ and naming apart, what stands between them has the type ⊥.
      case 'mu':
        return isCommand(part.scope.body) ? command(part.scope, type) : this.under(part.scope, [type], constant(FALSE));
      case 'mutilde':
        return command(part.scope, type);
      case 'pair':
        is('and');
        this.check(part.left, a);
        return this.check(part.right, b);
      case 'inject':
        is('or');
        return this.check(part.value, part.side === 'left' ? a : b);

      case 'named':
        if (role === 'term') this.require(constant(FALSE), type, role);
        this.check(part.target, a, 'context');
        return this.check(part.value, a);
      case 'let':
        this.check(part.value, a);
        return this.under(part.scope, [a], type);
      case 'apply':
        this.check(part.subject, former('implies', a, type));
        return this.check(part.operand, a);
      case 'match':
        this.check(part.subject, former('and', a, b));
        return this.under(part.scope, [a, b], type);
      case 'cases':
        this.check(part.subject, former('or', a, b));
        this.under(part.left, [a], type);
        return this.under(part.right, [b], type);
      case 'abort':
        return this.check(part.subject, constant(FALSE));
      case 'resume':
        this.check(part.subject, former('minus', a, b));
        return this.under(part.scope, [a], b);
      case 'pack': {
        const target = unknown();
        is('minus');
        this.check(part.value, a);
        this.check(part.target, target, 'context');
        return this.under(part.scope, [b], target);
      }

      case 'cut':
        this.check(part.value, a);
        return this.check(part.context, a, 'context');
      case 'push':
      case 'suspend':
        is(part.kind === 'push' ? 'implies' : 'minus');
        this.check(part.value, a);
        return this.check(part.context, b, 'context');
      case 'either':
        is('or');
        this.check(part.left, a, 'context');
        return this.check(part.right, b, 'context');
      case 'muEither':
      case 'mutildePair':
      case 'mutildePack':
        is(part.kind === 'muEither' ? 'or' : part.kind === 'mutildePair' ? 'and' : 'minus');
        return command(part.scope, a, b);
      // The gap of an admitted proof fits anywhere.
      case 'hole':
        return;
      default:
        part.kind satisfies
          'pushArgument' | 'mutildeWitness' | 'instantiate' | 'unpack' | 'lemma' | 'generalize' | 'witness';
        throw new Error(`a program holds "${part.kind}"`);
    }
  }

  private under({ names, body }: Scope, bound: readonly Type[], type: Type, role?: Role): void {
    names.forEach((name, at) => this.binders.push({ name, type: present(bound[at]) }));
    this.check(body, type, role);
    this.binders.length -= names.length;
  }

  private require(found: Type, needed: Type, role: Role): void {
    if (this.hasClashed || this.unified.length >= this.most) return;
    const isFault = this.unified.push(found) === this.most && this.explainsLast;
    const clash = unify(found, needed, isFault);
    if (clash && isFault) throw this.explain(found, needed, clash, role);
    this.hasClashed = clash !== undefined;
  }

  private explain(found: Type, needed: Type, [one, other]: Clash, role: Role): Problem {
    const names = new TypeNames();
    const show = (type: Type) => fitted(NODES.message, (room) => printFormula(names.formulaOf(type, room)));
    const quote = ([term, depth]: Place) => {
      const nameOf = (index: number) => present(this.binders[depth - 1 - index]).name;
      return `\`${fitted(NODES.message, (room) => abridge(term, room, nameOf))}\``;
    };
    const [parent, part] = [this.places.at(-2), present(this.places.at(-1))];
    const [has, must] = role === 'context' ? ['takes', 'is given'] : ['has the type', 'must have the type'];
    const fault = `${quote(part)} ${has} ${show(found)}, but ${must} ${show(needed)}`;
    return new Problem(`This term has no simple type: ${parent ? `in ${quote(parent)}, ` : ''}${fault}.`, {
      hint:
        one.kind === 'unknown'
          ? `The clash is ${show(one)} = ${show(other)}: a type cannot contain itself.`
          : `The clash is between ${show(one)} and ${show(other)}.`,
    });
  }
}

/** The principal typing of a program, or its most general one that fits `statement`, if there is one. */
export function typingOf(program: Term, statement?: Sequent): Typing | undefined {
  const inference = new Inference(program, statement);
  return inference.hasFailed() ? undefined : inference;
}

/** The principal typing, or else a `Problem` that shows the first equation that cannot be solved. */
export function inferTyping(program: Term): Typing {
  const whole = new Inference(program, undefined);
  if (!whole.hasFailed()) return whole;
  // An occurs check at every equation can take quadratic time, so the first fault is found by bisection.
  let [solved, failed] = [0, whole.unified.length];
  while (failed - solved > 1) {
    const middle = (solved + failed) >> 1;
    if (new Inference(program, undefined, middle).hasFailed()) failed = middle;
    else solved = middle;
  }
  return new Inference(program, undefined, failed, true);
}
