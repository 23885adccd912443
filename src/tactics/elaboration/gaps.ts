// The parts of a term that are filled in last, when its instances are known: guards, and each `_`.
import { Problem } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import type { Formula } from '../../logic/formula.js';
import { asMembership } from '../../logic/guards.js';
import { hintOf, isUnique, uniqueName } from '../../logic/names.js';
import { hasPolarities } from '../../logic/sequent.js';
import { freeSymbols } from '../../logic/symbols.js';
import { Premise, Step } from '../step.js';
import { GuardProver, typedEntries, unprovedGuard } from './guards.js';
import type { TermScope } from './scope.js';
import { Unifier } from './unifier.js';

interface Gap {
  /** The free variable that keeps its place. */
  readonly name: string;
  readonly formula: Formula;
  readonly scope: TermScope;
  readonly at: number | undefined;
  /** A guard is proved. Where it may be a goal, it becomes one only if that fails. */
  readonly isGuard: boolean;
  readonly mayBeGoal: boolean;
}

export class Gaps {
  private readonly gaps: Gap[] = [];
  private readonly proofs = new Map<string, Term>();

  constructor(
    private readonly step: Step,
    private readonly unifier: Unifier,
  ) {}

  add(gap: Omit<Gap, 'name'>): Term {
    const name = uniqueName('gap');
    this.gaps.push({ ...gap, name });
    this.unifier.onFailure(() => this.gaps.pop());
    return make.free(name);
  }

  /** The formulas that will become goals. */
  get open(): Formula[] {
    return this.gaps.filter(({ name }) => !this.proofs.has(name)).map(({ formula }) => formula);
  }

  /** Proving a guard may determine a type, so it comes before anything asks for the instances. */
  proveGuards(): void {
    const { step, unifier, proofs } = this;
    for (const { name, formula, scope, at, isGuard, mayBeGoal } of this.gaps) {
      if (!isGuard || proofs.has(name)) continue;
      const prover = new GuardProver(unifier, step.library, step.system);
      const isUnknown = unifier.isUnknown(asMembership(unifier.head(formula))?.member);
      const proof = isUnknown ? undefined : prover.prove(formula, typedEntries(scope.hypotheses));
      if (proof) {
        proofs.set(name, proof);
        unifier.onFailure(() => proofs.delete(name));
      } else if (!mayBeGoal && !isUnknown) throw unprovedGuard(prover.failure ?? unifier.resolve(formula), at);
    }
  }

  /** Puts in the guards' proofs, and opens a goal for each other gap. */
  fill(term: Term, determined: (formula: Formula, at?: number) => Formula): Term {
    if (this.gaps.length === 0) return term;
    for (const gap of this.gaps)
      if (!this.proofs.has(gap.name))
        this.proofs.set(
          gap.name,
          this.goalFor(gap, (formula) => determined(formula, gap.at)),
        );
    return replaceFree(term, (name) => this.proofs.get(name));
  }

  private goalFor({ formula, scope, at }: Gap, determined: (formula: Formula) => Formula): Term {
    const { goal, system } = this.step;
    const current = determined(formula);
    if (!goal.current || hasPolarities(system))
      throw new Problem('A part of a term can be left open only where the term proves the goal.', {
        at,
        hint: 'Use `apply`, which leaves a goal for each premise.',
      });
    let { symbols } = scope;
    const sides = (['hypotheses', 'conclusions'] as const).flatMap((side) =>
      scope[side] === goal[side]
        ? []
        : [...scope[side]]
            .filter(([label, entry]) => goal[side].get(label) !== entry)
            .map(([label, entry]) => ({ side, label, entry: { ...entry, formula: determined(entry.formula) } })),
    );
    // The term may have opened a quantifier without naming its variable.
    for (const symbol of freeSymbols([current, ...sides.map(({ entry }) => entry.formula)]).values())
      if (isUnique(symbol.name) && !symbols.has(hintOf(symbol.name)))
        symbols = symbols.set(hintOf(symbol.name), symbol);
    const premise = new Premise(this.step, { ...goal, symbols });
    for (const { side, label, entry } of sides) premise.remove(label).set(side, label, entry);
    return premise.open(current);
  }
}
