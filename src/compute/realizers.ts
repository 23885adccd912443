// Programs that stand for values and for true formulas, and programs that challenge false ones.
//
// A program's proof of a false formula cannot return: when it is used, it jumps back to change an earlier answer. To
// challenge it is to use it. The method is that of Alexandre Miquel's "Existential witness extraction in classical
// realizability and via a negative translation".
import { tick } from '../base/limits.js';
import { present } from '../base/problem.js';
import { scopeOver } from '../calculi/binding.js';
import * as make from '../calculi/build.js';
import type { Term } from '../calculi/term.js';
import { expose, exposeDefinitions } from '../logic/conversion.js';
import type { Formula, Head } from '../logic/formula.js';
import { asMembership, dataOf } from '../logic/guards.js';
import { uniqueName } from '../logic/names.js';
import type { ConstructorDeclaration } from '../theory/data.js';
import { symbolDeclaration, type Library } from '../theory/library.js';
import type { Value } from './rewriting.js';
import { Calculator } from './values.js';

export const fn = (hint: string, body: (variable: Term) => Term): Term => make.lambda(scopeOver(hint, body));

/** A value as the program of its membership in its type: the fold over it. */
export function programOfValue(library: Library, value: Value): Term {
  const { data } = symbolDeclaration(library, value) as ConstructorDeclaration;
  const count = data.constructors.length;
  const constructors = new Map<Head, { branch: Term; isOwn: boolean[] }>(
    data.constructors.map(({ name, arguments: types }, at) => [
      name,
      { branch: make.bound(count - 1 - at), isOwn: types.map(({ body }) => dataOf(body) === data.definition) },
    ]),
  );
  function folded(whole: Value): Term {
    const outer: Term[] = [];
    for (let part = whole; ; part = present(part.args.at(-1))) {
      tick();
      const { branch, isOwn } = present(constructors.get(part.head));
      const goesOn = isOwn.at(-1);
      const operands = part.args
        .slice(0, goesOn ? -1 : undefined)
        .map((arg, at) => (isOwn[at] ? folded(arg) : programOfValue(library, arg)));
      const head = make.applyAll(branch, operands);
      if (!goesOn) return outer.reduceRight((inner, step) => make.apply(step, inner), head);
      outer.push(head);
    }
  }
  return data.constructors.reduceRight(
    (body, { name }) => make.lambda(make.bind([name === '0' ? 'z' : name], body)),
    folded(value),
  );
}

export class Realizers {
  constructor(
    private readonly library: Library,
    private readonly calculator: Calculator,
  ) {}

  /** A program for a formula that the calculator finds true. */
  realizer(formula: Formula): Term {
    const membership = dataOf(formula) && asMembership(formula);
    if (membership) return programOfValue(this.library, this.calculator.value(membership.member));
    if (exposeDefinitions(formula).kind === 'equals') return fn('x', (x) => x);
    const form = expose(formula);
    if (form.kind === 'and') return make.pair(this.realizer(form.left), this.realizer(form.right));
    if (form.kind === 'or') {
      const side = this.calculator.truth(form.left) ? 'left' : 'right';
      return make.inject(side, this.realizer(form[side]));
    }
    if (form.kind !== 'implies') return make.UNIT;
    return fn('x', (x) =>
      this.calculator.truth(form.right) ? this.realizer(form.right) : this.challenge(form.left, x),
    );
  }

  /** Uses the proof of a formula that the calculator finds false. */
  challenge(formula: Formula, proof: Term): Term {
    if (exposeDefinitions(formula).kind === 'equals') return make.apply(proof, make.UNIT);
    const form = expose(formula);
    const branch = (part: Formula) => scopeOver('x', (x) => this.challenge(part, x));
    if (form.kind === 'or') return make.cases(proof, branch(form.left), branch(form.right));
    if (form.kind === 'implies') return this.challenge(form.right, make.apply(proof, this.realizer(form.left)));
    if (form.kind !== 'and') return proof;
    const [x, y] = [uniqueName('x'), uniqueName('y')];
    const isLeft = this.calculator.truth(form.left) === false;
    return make.match(
      proof,
      make.bind([x, y], this.challenge(isLeft ? form.left : form.right, make.free(isLeft ? x : y))),
    );
  }
}
