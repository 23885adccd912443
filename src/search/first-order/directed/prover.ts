// Goal-directed search in natural deduction, as a person would do it: introduce, then work backwards from the goal.
// It finds the shallowest proof, which is the one to read, but only small ones.
//
// Each method passes the proofs that it finds to `then`, and goes on looking for as long as that refuses them.
import { present } from '../../../base/problem.js';
import { replaceFree } from '../../../calculi/binding.js';
import * as make from '../../../calculi/build.js';
import { reflexivity } from '../../../calculi/casts.js';
import type { Term } from '../../../calculi/term.js';
import { someSubterm } from '../../../calculi/traversal.js';
import { expose } from '../../../logic/conversion.js';
import {
  individual,
  not,
  type Binder,
  type Formula,
  type Individual,
  type Quantified,
} from '../../../logic/formula.js';
import { uniqueName } from '../../../logic/names.js';
import { applyPredicate, instanceOf } from '../../../logic/substitution.js';
import { individualsIn } from '../../../logic/symbols.js';
import { symmetry, transport } from '../equality.js';
import { entryFor, type Branch, type BranchEntry, type Control } from './branch.js';
import { occurrencesIn } from './occurrences.js';
import { difference } from './subtraction.js';
import { Unknowns } from './unknowns.js';
import { headKey, someUse, type HeadKey, type Use } from './uses.js';

type Then<T = Term> = (found: T) => boolean;

export class DirectedProver {
  readonly unknowns = new Unknowns();
  /** Whether more depth would have allowed more. */
  wasCutOff = false;
  /** The number of choices in the proof so far. */
  size = 0;

  constructor(
    private readonly control: Control,
    private readonly spend: (work: number) => void,
    private readonly largest = Infinity,
  ) {}

  /** Adds hypotheses, taking apart their ∧ and ∃, and proves the goal. */
  assume(branch: Branch, entries: readonly BranchEntry[], goal: Formula, then: Then): boolean {
    const [entry, ...others] = entries;
    if (!entry) return this.prove(branch, goal, then);
    this.spend(branch.hypotheses.length + entries.length);
    const { term, formula } = entry;
    if (this.unknowns.same(formula, goal)) return then(term);
    if (formula.kind === 'true' || this.lookUp(branch.hypotheses, formula))
      return this.assume(branch, others, goal, then);
    const [x, y] = [uniqueName('h'), uniqueName('h')];
    const hypotheses = [...branch.hypotheses, entry];
    const next = { ...branch, hypotheses, ancestors: [] };
    switch (formula.kind) {
      case 'false':
        return then(make.abort(term, goal));
      case 'and':
        return this.assume(next, [entryFor(x, formula.left), entryFor(y, formula.right), ...others], goal, (proof) =>
          then(make.match(term, make.bind([x, y], proof), goal)),
        );
      case 'exists': {
        const [inner, binder, body] = this.open(next, formula);
        return this.assume(inner, [entryFor(x, body), ...others], goal, (proof) =>
          then(make.unpack(term, make.bindSymbol(binder, [x], proof), goal)),
        );
      }
      case 'or':
        return this.assume({ ...next, disjunctions: [...branch.disjunctions, { term, formula }] }, others, goal, then);
      default:
        formula.kind satisfies 'atom' | 'implies' | 'minus' | 'iff' | 'forall' | 'equals' | 'not' | 'defined';
        return this.assume(next, others, goal, then);
    }
  }

  private prove(branch: Branch, goal: Formula, then: Then): boolean {
    this.spend(3 + branch.hypotheses.length);
    const known = this.lookUp(branch.hypotheses, goal);
    if (known) return then(known.term);
    const form = goal.kind === 'equals' ? goal : expose(goal);
    switch (form.kind) {
      case 'true':
        return then(make.UNIT);
      case 'and':
        return this.proveAll(branch, [form.left, form.right], ([left, right]) =>
          then(make.pair(present(left), present(right))),
        );
      case 'implies': {
        const x = uniqueName('h');
        const finish: Then = (body) => then(make.lambda(make.bind([x], body), form.left));
        const mayLeave = this.control === 'any' || branch.exits.length === 0;
        if (mayLeave) return this.assume(branch, [entryFor(x, form.left)], form.right, finish);
        // In SND a function may use its argument or the earlier goals; a search for both could break visibility.
        return (
          this.assume({ ...branch, exits: [] }, [entryFor(x, form.left)], form.right, finish) ||
          this.prove(branch, form.right, finish)
        );
      }
      case 'forall': {
        const [inner, binder, body] = this.open(branch, form);
        return this.prove(inner, body, (proof) => then(make.generalize(make.bindSymbol(binder, [], proof))));
      }
      default:
        form.kind satisfies 'atom' | 'false' | 'or' | 'minus' | 'exists' | 'equals';
        return branch.disjunctions.length > 0 ? this.split(branch, goal, then) : this.choose(branch, goal, then);
    }
  }

  private proveAll(branch: Branch, goals: readonly Formula[], then: Then<Term[]>, proofs: Term[] = []): boolean {
    const goal = goals[proofs.length];
    if (!goal) return then(proofs);
    return this.committing(
      (found) => this.prove(branch, goal, found),
      (proof) => this.proveAll(branch, goals, then, [...proofs, proof]),
    );
  }

  /** A proof that chose nothing for the rest of the search is as good as any other, so no other is tried. */
  private committing(search: (then: Then) => boolean, then: Then): boolean {
    const [mark, size] = [this.unknowns.mark(), this.size];
    let isAccepted = false;
    search((proof) => {
      const isFinal = !this.unknowns.constrainedSince(mark);
      return (isAccepted = then(proof)) || isFinal;
    });
    if (isAccepted) return true;
    this.unknowns.undo(mark);
    this.size = size;
    return false;
  }

  private split(branch: Branch, goal: Formula, then: Then): boolean {
    const [first, ...disjunctions] = branch.disjunctions;
    const { term, formula } = present(first);
    const side = (part: Formula, name: string, rest: Then) =>
      this.committing(
        (found) => this.assume({ ...branch, disjunctions }, [entryFor(name, part)], goal, found),
        (proof) => (someSubterm(proof, (one) => one.kind === 'free' && one.name === name) ? rest : then)(proof),
      );
    const [x, y] = [uniqueName('h'), uniqueName('h')];
    return side(formula.left, x, (left) =>
      side(formula.right, y, (right) => then(make.cases(term, make.bind([x], left), make.bind([y], right), goal))),
    );
  }

  /** No safe step is left: try the goal itself, each earlier goal, and then what the hypotheses give for any goal. */
  private choose(outer: Branch, goal: Formula, then: Then): boolean {
    if (this.size >= this.largest || outer.ancestors.some((one) => this.unknowns.same(one, goal))) return false;
    const k = uniqueName('k');
    const isNamed = this.control !== 'none' && goal.kind !== 'false' && !this.lookUp(outer.exits, goal);
    const branch = {
      ...outer,
      exits: isNamed ? [entryFor(k, goal), ...outer.exits] : outer.exits,
      ancestors: [goal, ...outer.ancestors],
      depth: outer.depth - 1,
    };
    const finish: Then = (proof) => then(isNamed ? make.catchAs(k, proof, goal) : proof);
    this.size++;
    const isProved =
      this.attack(branch, goal, finish) ||
      outer.exits.some(
        ({ term, formula }) =>
          !this.unknowns.same(formula, goal) &&
          this.attack(branch, formula, (proof) => finish(make.throwTo(term, proof, goal))),
      ) ||
      this.someUse(branch, undefined, (use) => this.forward(branch, use, goal, finish));
    if (!isProved) this.size--;
    return isProved;
  }

  /** The steps that depend on what the goal is. */
  private attack(branch: Branch, goal: Formula, then: Then): boolean {
    if (goal.kind === 'false') return false;
    if (goal.kind === 'atom' || goal.kind === 'equals')
      return (
        (goal.kind === 'equals' &&
          this.unknowns.unify([goal.left], [goal.right], () => then(reflexivity(goal.left)))) ||
        this.someUse(branch, headKey(goal), (use) => this.backward(branch, use, goal, then)) ||
        this.someUse(branch, '=', (use) => this.rewrite(branch, use, goal, then))
      );
    if (!this.hasDepth(branch)) return false;
    switch (goal.kind) {
      case 'or':
        return (['left', 'right'] as const).some((side) =>
          this.prove(branch, goal[side], (proof) => then(make.inject(side, proof, goal))),
        );
      case 'exists': {
        const argument = this.unknowns.fresh(branch.level);
        return this.prove(branch, instanceOf(goal, argument), (proof) => then(make.witness(argument, proof, goal)));
      }
      case 'minus':
        return this.proveAll(branch, [goal.left, not(goal.right)], ([value, denial]) =>
          then(difference(present(value), present(denial), goal)),
        );
      default:
        goal.kind satisfies 'true' | 'and' | 'implies' | 'iff' | 'forall' | 'not' | 'defined';
        return this.prove(branch, goal, then);
    }
  }

  private backward(branch: Branch, { head, premises, build }: Use, goal: Formula, then: Then): boolean {
    const meet = (args: readonly Individual[], finish: (proof: Term) => Term) =>
      this.unknowns.unify(
        args,
        individualsIn(goal),
        () =>
          (premises.length === 0 || this.hasDepth(branch)) &&
          this.proveAll(branch, premises, (proofs) => then(build(proofs, goal, finish))),
      );
    return (
      meet(individualsIn(head), (proof) => proof) ||
      (head.kind === 'equals' && meet([head.right, head.left], (proof) => symmetry(proof, head.left)))
    );
  }

  private rewrite(branch: Branch, { head, premises, build }: Use, goal: Formula, then: Then): boolean {
    if (head.kind !== 'equals' || !this.hasDepth(branch)) return false;
    for (const [term, motiveOf] of occurrencesIn(goal, this.unknowns)) {
      this.spend(2);
      const replace = (from: Individual, to: Individual, orient: (equation: Term) => Term) =>
        this.unknowns.unify([from], [term], () =>
          this.proveAll(branch, [...premises, applyPredicate(motiveOf(), [to])], (proofs) =>
            then(build(proofs, goal, (equation) => transport(orient(equation), motiveOf(), present(proofs.at(-1))))),
          ),
        );
      if (replace(head.right, head.left, (equation) => equation)) return true;
      if (replace(head.left, head.right, (equation) => symmetry(equation, head.left))) return true;
    }
    return false;
  }

  /** Derives a ⊥, a ∨ or an ∃, and goes on with it as a hypothesis. */
  private forward(branch: Branch, { head, premises, build }: Use, goal: Formula, then: Then): boolean {
    if (this.lookUp(branch.hypotheses, head) || !this.hasDepth(branch)) return false;
    return this.proveAll(branch, premises, (proofs) => {
      if (this.lookUp(branch.hypotheses, head)) return false;
      const x = uniqueName('h');
      return this.assume(branch, [entryFor(x, head)], goal, (rest) =>
        then(build(proofs, goal, (proof) => replaceFree(rest, (name) => (name === x ? proof : undefined)))),
      );
    });
  }

  private someUse(branch: Branch, key: HeadKey, take: (use: Use) => boolean): boolean {
    const options = { key, unknown: () => this.unknowns.fresh(branch.level), isClassical: this.control === 'any' };
    this.spend(branch.hypotheses.length);
    // The parts of a conjunction are hypotheses already.
    return branch.hypotheses.some(
      ({ term, formula }) =>
        formula.kind !== 'and' &&
        someUse(term, formula, options, (use) => {
          this.spend(5);
          return take(use);
        }),
    );
  }

  private open(branch: Branch, formula: Quantified): [Branch, Binder, Formula] {
    const level = branch.level + 1;
    const name = this.unknowns.eigenvariable(formula.binder.name, level);
    return [{ ...branch, level }, { name, sort: 'individual' }, instanceOf(formula, individual(name))];
  }

  private hasDepth({ depth }: Branch): boolean {
    this.wasCutOff ||= depth < 0;
    return depth >= 0;
  }

  private lookUp(entries: readonly BranchEntry[], formula: Formula): BranchEntry | undefined {
    return entries.find((entry) => this.unknowns.same(entry.formula, formula));
  }
}
