// Proves that a term has a type, from the hypotheses and the totality theorems.
import { tick } from '../../base/limits.js';
import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term, TermOf } from '../../calculi/term.js';
import { Theorem } from '../../kernel/theorem.js';
import { symbolArgument, type Argument, type Formula, type Individual } from '../../logic/formula.js';
import { asMembership, dataOf, isGuarded } from '../../logic/guards.js';
import { uniqueName } from '../../logic/names.js';
import { asFormula, type System } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import type { Typed } from '../../proofs/derived.js';
import { lemmaType } from '../../proofs/lemmas.js';
import { inSystem } from '../../proofs/translation/systems.js';
import { printExpression, printFormula, printType } from '../../syntax/print-formula.js';
import { symbolDeclaration, type Library } from '../../theory/library.js';
import type { Entries } from '../goal.js';
import { Unifier } from './unifier.js';

/** How often a hypothesis such as `∀x : Even. Nat(x)` may be used on one term. */
const MOST_COERCIONS = 2;

/** What a formula concludes beneath its quantifiers and guards. */
function conclusionOf(formula: Formula): Formula {
  if (formula.kind === 'forall') return conclusionOf(formula.body);
  return formula.kind === 'implies' && isGuarded(formula) ? conclusionOf(formula.right) : formula;
}

export const typedEntries = (entries: Entries): Typed[] =>
  Array.from(entries.values(), ({ term, formula }) => ({ term, type: formula }));

export class GuardProver {
  /** The innermost claim that it last failed to prove. */
  failure: Formula | undefined;

  constructor(
    private readonly unifier: Unifier,
    private readonly library: Library,
    private readonly system: System,
  ) {}

  prove(guard: Formula, hypotheses: readonly Typed[]): Term | undefined {
    this.failure = undefined;
    const useful = hypotheses.filter(({ type }) => type.kind === 'atom' || 'args' in conclusionOf(type));
    return this.unifier.attempt(() => this.proof(guard, useful.reverse(), 0));
  }

  private proof(guard: Formula, hypotheses: readonly Typed[], coercions: number): Term | undefined {
    tick();
    const { unifier } = this;
    const goal = unifier.head(guard);
    if (goal.kind === 'forall') {
      const symbol = unifier.local(goal.binder);
      const body = this.proof(instanceOf(goal, symbolArgument(symbol.name, symbol.sort)), hypotheses, 0);
      return body && make.generalize(make.bindSymbol(symbol, [], body));
    }
    if (goal.kind === 'implies') {
      const name = uniqueName('x');
      const body = this.proof(goal.right, [{ term: make.free(name), type: goal.left }, ...hypotheses], 0);
      return body && make.lambda(make.bind([name], body), goal.left);
    }
    if (goal.kind === 'true') return make.UNIT;
    const written = 'args' in goal ? goal.args.at(-1) : undefined;
    const member = written?.kind === 'individual' ? unifier.individualHead(written) : undefined;
    for (const hypothesis of hypotheses) {
      const last = conclusionOf(hypothesis.type);
      const isCoercion = last !== hypothesis.type && typeof asMembership(last)?.member.head === 'number';
      if (isCoercion && coercions >= MOST_COERCIONS) continue;
      const found = unifier.attempt(() => this.use(hypothesis, goal, hypotheses, isCoercion ? coercions + 1 : 0));
      if (found) return found;
    }
    const declared = member && symbolDeclaration(this.library, member);
    const found =
      declared && unifier.attempt(() => this.use(this.totality(declared.totality), goal, hypotheses, 0, member.args));
    if (!found) this.failure ??= unifier.resolve(goal);
    return found;
  }

  private totality(theorem: Theorem): Typed {
    const fact = inSystem(theorem, this.system);
    const term = make.lemma(
      fact,
      fact.parameters.map((binder) => this.unifier.unknown(binder, fact.name)),
    );
    return { term, type: fact.parameters.length > 0 ? lemmaType(term as TermOf<'lemma'>) : asFormula(fact.sequent) };
  }

  /** Proves the goal as the conclusion of a formula whose premises are guards. `args` are its instances, if they are known. */
  private use(
    { term, type }: Typed,
    goal: Formula,
    hypotheses: readonly Typed[],
    coercions: number,
    args?: readonly Individual[],
  ): Term | undefined {
    const steps: (Argument | Formula)[] = [];
    for (let count = 0; type.kind === 'forall' || type.kind === 'implies';) {
      const next: Argument | Formula =
        type.kind === 'implies' ? type.left : (args?.[count++] ?? this.unifier.unknown(type.binder, 'a guard'));
      steps.push(next);
      type = type.kind === 'implies' ? type.right : instanceOf(type, next as Argument);
    }
    if (!this.matches(type, goal)) return undefined;
    for (const step of steps) {
      if (step.kind === 'individual' || 'parameters' in step) term = make.instantiate(term, step);
      else {
        const premise = this.proof(step, hypotheses, coercions);
        if (!premise) return undefined;
        term = make.apply(term, premise);
      }
    }
    return term;
  }

  /** A type that is unknown on one side is the other side's. */
  private matches(conclusion: Formula, goal: Formula): boolean {
    const { unifier } = this;
    const sides = [unifier.head(conclusion), unifier.head(goal)] as const;
    const [found, needed] = sides.map(asMembership);
    if (!found || !needed) return unifier.unify(...sides);
    if (!unifier.unifyIndividuals(found.member, needed.member)) return false;
    const isSameKind =
      sides.some((side) => unifier.isFlexible(side)) ||
      dataOf(sides[0]) === dataOf(sides[1]) ||
      sides.every(({ kind }) => kind === 'defined');
    return isSameKind && unifier.unifyArguments(found.type, needed.type);
  }
}

/** Says which term lacks which type. */
export function unprovedGuard(failure: Formula, at?: number): Problem {
  const membership = asMembership(failure);
  const type = membership && printType(membership.type);
  const member = membership && printExpression(membership.member);
  const claim = !membership
    ? printFormula(failure)
    : type?.startsWith('?')
      ? `that ${member} has a type`
      : `that ${member} is of type ${type}`;
  return new Problem(`Nothing shows ${claim}.`, {
    at,
    hint: 'A variable gets its type from its quantifier, as in `forall x : Nat. …`, and a function from `function` or from a hypothesis.',
  });
}
