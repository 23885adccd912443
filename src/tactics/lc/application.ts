// `apply` and `exact`. In the body, ∀x. A → B is ∃x. A ∧ ¬B, so they chain `focus`, `exists`, `split` and `axiom`.
import { tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { symbolArgument, type Formula, type FormulaOf } from '../../logic/formula.js';
import { negate, polarise, samePolarised } from '../../logic/polarity.js';
import { rightSide } from '../../logic/sequent.js';
import { instanceOf } from '../../logic/substitution.js';
import { axiom, PositiveRules, slotOf, slotTerm, type SlotProof } from '../../proofs/lc/derived.js';
import { clauseOf, wordsOf, type Call, type Word } from '../../syntax/raw.js';
import type { Unifier } from '../elaboration/unifier.js';
import type { Goal } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { example, expectEmptyStoup, membersOf, type Member } from './body.js';
import { LcSubject, openWith } from './facts.js';
import { isNotFalse } from './positive.js';

/** Makes two normal forms the same. An unknown predicate may stand for a formula of either polarity. */
function unifyPolarised(unifier: Unifier, pattern: Formula, target: Formula): boolean {
  const form = polarise(unifier.resolve(pattern));
  if (form.kind === 'not' && unifier.isFlexible(form.body)) return unifier.unify(form.body, negate(target));
  if ((form.kind === 'and' || form.kind === 'or') && target.kind === form.kind)
    return unifyPolarised(unifier, form.left, target.left) && unifyPolarised(unifier, form.right, target.right);
  if (!('binder' in form && 'binder' in target && target.kind === form.kind)) return unifier.unify(form, target);
  const symbol = symbolArgument(unifier.local(form.binder).name, 'individual');
  return unifyPolarised(unifier, instanceOf(form, symbol), instanceOf(target, symbol));
}

/** The first `count` parts of a conjunction that groups to the right. The last one is all that is left. */
const conjuncts = (formula: Formula, count: number): Formula[] =>
  count > 1 && formula.kind === 'and' ? [formula.left, ...conjuncts(formula.right, count - 1)] : [formula];

/** Finds how the body refutes what a tactic was given. */
class Matcher {
  /** The parts that are left to prove, in order. */
  private readonly premises: Formula[] = [];
  private readonly rules = new PositiveRules();
  private readonly body: readonly Member[];
  /** The place of each new goal among the premises. Positive parts are proved first, whatever their places. */
  private readonly places = new Map<Goal | undefined, number>();

  constructor(
    private readonly step: Step,
    private readonly call: Call,
    private readonly subject: LcSubject,
  ) {
    this.body = [...membersOf(step.goal)].filter(({ term }) => term !== this.subject.term).reverse();
  }

  /** How many hypotheses and conclusions it has. A formula alone is one conclusion. */
  private get shape(): [hypotheses: number, conclusions: number] {
    const { term } = this.subject;
    if (term.kind !== 'lemma') return [0, 1];
    return [term.fact.sequent.hypotheses.length, Math.max(1, rightSide(term.fact.sequent).length)];
  }

  /** Goes past as few premises as it can. With `closes`, a premise must be in the body too. */
  find(formula: Formula, closes: boolean): SlotProof | undefined {
    const [hypotheses, conclusions] = this.shape;
    const left = hypotheses - this.premises.length;
    const closed = this.close(formula, 1) ?? ((closes || left === 0) && this.close(formula, left + conclusions));
    if (closed) return closed;
    if (formula.kind === 'exists') {
      const argument = this.subject.elaborator.unifier.unknown(formula.binder, this.subject.label);
      const instance = instanceOf(formula, argument);
      const rest = this.find(instance, closes);
      return (
        rest &&
        ((slot) => this.rules.existential(slot, this.subject.solved(argument), [this.subject.solved(instance), rest]))
      );
    }
    if (formula.kind !== 'and' || closes) return undefined;
    const place = this.premises.push(formula.left) - 1;
    const rest = this.find(formula.right, closes);
    return rest && this.both(formula, this.opening(place, wordsOf(this.call, 'as')[place]), rest);
  }

  /** Builds the term, once the instances after `with` have settled what the body did not. */
  finish(proof: SlotProof): Term {
    const { step, call, subject, places } = this;
    subject.elaborator.determine(this.premises, present(call.term), clauseOf(call, 'with')?.args);
    const term = subject.use(proof);
    step.goals.sort((a, b) => present(places.get(a)) - present(places.get(b)));
    return term;
  }

  private opening(place: number, given: Word | undefined): SlotProof {
    return (slot) => {
      const hole = openWith(this.step, given, slot);
      this.places.set(this.step.goals.at(-1), place);
      return hole;
    };
  }

  /** Refutes each of the first `count` conjuncts by a formula of the body. */
  private close(formula: Formula, count: number): SlotProof | undefined {
    const proofs = this.refutations(conjuncts(formula, count));
    const joined = (part: Formula, at: number): SlotProof =>
      part.kind === 'and' && at + 1 < present(proofs).length
        ? this.both(part, present(proofs?.[at]), joined(part.right, at + 1))
        : present(proofs?.[at]);
    return proofs && joined(formula, 0);
  }

  /** The last part says the most about the instance, so it is matched first. */
  private refutations(parts: readonly Formula[]): SlotProof[] | undefined {
    const { unifier } = this.subject.elaborator;
    const last = parts.at(-1);
    if (!last) return unifier.settle() ? undefined : [];
    const others = (proof: SlotProof) => this.refutations(parts.slice(0, -1))?.concat(proof);
    if (isNotFalse(last)) return others((slot) => make.cut(slotTerm(slot), make.TOP));
    for (const { formula, term } of this.body) {
      tick();
      const found = unifier.attempt(
        () => unifyPolarised(unifier, negate(last), formula) && others((slot) => axiom(slot, slotOf(formula, term))),
      );
      if (found) return found;
    }
    return undefined;
  }

  private both({ left, right }: FormulaOf<'and'>, first: SlotProof, second: SlotProof): SlotProof {
    return (slot) =>
      this.rules.conjunction(slot, [this.subject.solved(left), first], [this.subject.solved(right), second]);
  }
}

const running =
  (closes: boolean): Tactic['run'] =>
  (step, call) => {
    const subject = new LcSubject(step, present(call.term));
    const { label, formula, term } = subject;
    const { current } = step.goal;
    if (current && !subject.needsStoup && samePolarised(formula, negate(current))) return term;
    expectEmptyStoup(step.goal, `\`${call.head.text}\``);
    const matcher = new Matcher(step, call, subject);
    const proof = matcher.find(formula, closes);
    if (proof) return matcher.finish(proof);
    const lack = closes ? 'the body does not have all of that' : 'no conclusion of that is in the body';
    const other = closes
      ? `\`apply ${label}\` leaves its premises as goals.`
      : `\`pose ${label}\` adds its negation to the body.`;
    throw new Problem(`${label} says ${subject.statement}, and ${lack}.`, {
      at: call.term?.at,
      hint: closes || term.kind === 'lemma' ? other : undefined,
    });
  };

const SWAP = 'theorem swap : p: A /\\ B |- B /\\ A\n  destruct p as x y\n  exact (y, x)\nqed\n';

const exact: Tactic = {
  usage: 'exact TERM',
  closes: true,
  shape: 'term',
  summary: 'Closes the goal with a theorem of any system, or a hypothesis, whose one-sided sequent is in the body.',
  example: SWAP + example('h: C /\\ ~D |- g: ~D /\\ C', 'exact swap'),
  rules: [{ premises: [], conclusion: '⊢ Γ, a: F ;', name: 'lemma F', builds: '⟨t | a⟩' }],
  run: running(true),
};

const apply: Tactic = {
  usage: 'apply TERM [with t…] [as b…]',
  shape: 'term',
  summary:
    'Matches a conclusion of a theorem or a hypothesis with a formula of the body, and leaves a goal for each premise. `with` gives the instances that this does not determine.',
  example: SWAP + example('h: C /\\ ~D |- g: ~D /\\ C', 'apply swap as b', 'focus b', 'axiom h'),
  rules: [
    { premises: ['⊢ Γ, a: B, b: A ;'], conclusion: '⊢ Γ, a: B ;', name: 'lemma A → B', builds: '⟨pack(?, a) | f⟩' },
  ],
  run: running(false),
};

export const LC_APPLICATIONS = [exact, apply];
