// The steps that a proof may always begin with.
import { tick } from '../../base/limits.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { exposeDefinitions, sameFormula } from '../../logic/conversion.js';
import { FALSE, symbolArgument, type Binder, type Formula, type Quantified } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { hasExcludedMiddle, type Labelled, type Sequent, type System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { isSecondOrder } from './formulas.js';

/** A sequent to prove in place of another. */
export interface Reduced {
  readonly sequent: Sequent;
  /** Turns its proof into a proof of the other, which `bindNames` will finish. */
  readonly restore: (proof: Term) => Term;
}

export function andThen(first: Reduced, step: (sequent: Sequent) => Reduced): Reduced {
  const { sequent, restore } = step(first.sequent);
  return { sequent, restore: (proof) => first.restore(restore(proof)) };
}

/** Introduces the goal's → and ∀, and takes apart the ∧ and ∃ of the hypotheses. */
export function opened(system: System, sequent: Sequent, order: 'first' | 'second'): Reduced {
  const wrappers: ((proof: Term) => Term)[] = [];
  const hypotheses: Labelled[] = [];
  let goal = sequent.current ?? FALSE;
  const mayOpen = (formula: Formula) => order === 'second' || !isSecondOrder(formula);

  function eigenvariable(formula: Quantified): [Binder, Formula] {
    const binder = { name: uniqueName(formula.binder.name), sort: formula.binder.sort };
    return [binder, instanceOf(formula, symbolArgument(binder.name, binder.sort))];
  }

  function assume(label: string, formula: Formula): void {
    tick();
    const [form, subject, type] = [exposeDefinitions(formula), make.free(label), goal];
    const [x, y] = [uniqueName('h'), uniqueName('h')];
    hypotheses.push({ label, formula });
    if (sameFormula(formula, goal)) return;
    if (form.kind === 'and') {
      hypotheses.pop();
      wrappers.push((proof) => make.match(subject, make.bind([x, y], proof), type));
      assume(x, form.left);
      assume(y, form.right);
    } else if (form.kind === 'exists' && mayOpen(form)) {
      const [binder, body] = eigenvariable(form);
      hypotheses.pop();
      wrappers.push((proof) => make.unpack(subject, make.bindSymbol(binder, [x], proof), type));
      assume(x, body);
    }
  }

  for (const { label, formula } of sequent.hypotheses) assume(label, formula);
  // In SND a function cannot reach the named conclusions with its argument, so the prover must choose.
  const mayAssume = hasExcludedMiddle(system) || sequent.conclusions.length === 0;
  while (!hypotheses.some(({ formula }) => sameFormula(formula, goal))) {
    const form = exposeDefinitions(goal);
    if (form.kind === 'forall' && mayOpen(form)) {
      const [binder, body] = eigenvariable(form);
      wrappers.push((proof) => make.generalize(make.bindSymbol(binder, [], proof)));
      goal = body;
    } else if ((form.kind === 'implies' || form.kind === 'not') && mayAssume) {
      const [label, domain] = [uniqueName('h'), form.kind === 'not' ? form.body : form.left];
      wrappers.push((proof) => make.lambda(make.bind([label], proof), domain));
      goal = form.kind === 'not' ? FALSE : form.right;
      assume(label, domain);
    } else break;
  }
  return {
    sequent: { ...sequent, hypotheses, current: goal },
    restore: (proof) => wrappers.reduceRight((inner, wrap) => wrap(inner), proof),
  };
}
