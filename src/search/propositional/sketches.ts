// Proofs that know their size and what they use, and become terms only if they are chosen.
import * as make from '../../calculi/build.js';
import type { Side, Term } from '../../calculi/term.js';
import { Binders } from './binders.js';
import type { Compound, Proposition } from './propositions.js';

export const bit = ({ id }: Proposition): bigint => 1n << BigInt(id);

export interface Sketch {
  readonly type: Proposition;
  readonly size: number;
  /** The propositions whose variables and names are free in it, as sets of bits. */
  readonly variables: bigint;
  readonly names: bigint;
  readonly write: () => Term;
}

const node = (type: Proposition, parts: readonly Sketch[], write: () => Term): Sketch => ({
  type,
  size: parts.reduce((sum, { size }) => sum + size, 1),
  variables: parts.reduce((all, { variables }) => all | variables, 0n),
  names: parts.reduce((all, { names }) => all | names, 0n),
  write,
});

const under = (bound: Proposition, body: Sketch): Sketch => ({ ...body, variables: body.variables & ~bit(bound) });

/** A jump counts for more than its size, so that a proof has control only where that saves something. */
const jumping = (target: Proposition, jump: Sketch): Sketch => ({
  ...jump,
  size: jump.size + 2,
  names: jump.names | bit(target),
});

export class Sketcher {
  readonly variables = new Binders();
  readonly names = new Binders('abk');

  constructor(private readonly isClassical: boolean) {}

  variable(type: Proposition): Sketch {
    return { type, size: 1, variables: bit(type), names: 0n, write: () => this.variables.termOf(type) };
  }

  unit(type: Proposition): Sketch {
    return node(type, [], () => make.UNIT);
  }

  lambda(type: Compound, body: Sketch): Sketch {
    return node(type, [under(type.left, body)], () => make.lambda(this.scope(type.left, body), type.left.formula));
  }

  pair(type: Compound, left: Sketch, right: Sketch): Sketch {
    return node(type, [left, right], () => make.pair(left.write(), right.write()));
  }

  inject(type: Compound, side: Side, value: Sketch): Sketch {
    return node(type, [value], () => make.inject(side, value.write(), type.formula));
  }

  /** `handler` turns the right part of the difference into a named conclusion. */
  pack(type: Compound, value: Sketch, handler: Sketch): Sketch {
    const write = () =>
      make.pack(value.write(), this.names.termOf(handler.type), this.scope(type.right, handler), type.formula);
    return jumping(handler.type, node(type, [value, under(type.right, handler)], write));
  }

  apply(subject: Sketch, { right }: Compound, operand: Sketch): Sketch {
    return node(right, [subject, operand], () => make.apply(subject.write(), operand.write()));
  }

  abort(subject: Sketch, type: Proposition): Sketch {
    return node(type, [subject], () => make.abort(subject.write(), type.formula));
  }

  /** It is left out if the body uses neither part. */
  match(subject: Sketch, { left, right }: Compound, body: Sketch): Sketch {
    if (!(body.variables & (bit(left) | bit(right)))) return body;
    return node(body.type, [subject, under(left, under(right, body))], () => {
      const [pair, names] = [subject.write(), [this.binder(left, body), this.binder(right, body)] as const];
      return make.match(pair, make.bind(names, body.write()), body.type.formula);
    });
  }

  cases(subject: Sketch, { left, right }: Compound, first: Sketch, second: Sketch): Sketch {
    return node(first.type, [subject, under(left, first), under(right, second)], () =>
      make.cases(subject.write(), this.scope(left, first), this.scope(right, second), first.type.formula),
    );
  }

  resume(subject: Sketch, { left }: Compound, body: Sketch, type: Proposition): Sketch {
    return node(type, [subject, under(left, body)], () =>
      make.resume(subject.write(), this.scope(left, body), type.formula),
    );
  }

  throw(value: Sketch, type: Proposition): Sketch {
    const write = () => make.throwTo(this.names.termOf(value.type), value.write(), type.formula);
    return jumping(value.type, node(type, [value], write));
  }

  /** Binds the name of the body's type, if that is used. */
  catch(body: Sketch): Sketch {
    const { type } = body;
    if (!(body.names & bit(type))) return body;
    const write = () => {
      const [name, value] = [this.names.nameOf(type), body.write()];
      // One μ both names the goal and leaves it.
      if (value.kind === 'mu') return make.mu(make.bind([name], value.scope.body), type.formula);
      // In SND, tp is a coroutine like any other, which sees no local variable.
      if (value.kind === 'abort' && this.isClassical)
        return make.mu(make.bind([name], make.named(make.TOP, value.subject)), type.formula);
      return make.catchAs(name, value, type.formula);
    };
    return { ...body, names: body.names & ~bit(type), write };
  }

  private binder(bound: Proposition, body: Sketch): string {
    return body.variables & bit(bound) ? this.variables.nameOf(bound) : '_';
  }

  private scope(bound: Proposition, body: Sketch) {
    return make.bind([this.binder(bound, body)], body.write());
  }
}
