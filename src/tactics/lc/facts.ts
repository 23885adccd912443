// What `pose`, `apply`, `exact` and `rewrite` are given: a formula of the body, or a theorem or an axiom, which counts
// as its negation. A theorem of any system is taken at an instance, and that instance is polarised.
import { present, Problem } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import type { Argument, Formula, Quantified } from '../../logic/formula.js';
import { isPositive, negate, polarise } from '../../logic/polarity.js';
import { instanceOf } from '../../logic/substitution.js';
import { fact, PositiveRules, slotOf, slotTerm, type Slot, type SlotProof } from '../../proofs/lc/derived.js';
import { isTheorem } from '../../proofs/lc/terms.js';
import { lemmaType } from '../../proofs/lemmas.js';
import { termForm } from '../../syntax/precedence.js';
import { wordsOf, type RawArgument, type RawTerm, type Word } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { example, expectEmptyStoup, labelFor, memberNamed, printNormal } from './body.js';

/** `name {t} {u}`, as the name and its instances. */
function nameAndInstances(raw: RawTerm): [RawTerm & { name: string }, RawArgument[]] {
  const form = termForm(raw);
  if (form.kind === 'variable') return [form, []];
  const operand = form.kind === 'apply' ? termForm(form.operand) : form;
  if (form.kind !== 'apply' || operand.kind !== 'argument')
    throw new Problem('In LC this takes a name, and instances in braces, but no other term.', {
      at: operand.at,
      hint: '`apply` leaves a goal for each premise.',
    });
  const [name, instances] = nameAndInstances(form.subject);
  return [name, [...instances, operand.argument]];
}

export class LcSubject {
  readonly elaborator: Elaborator;
  readonly label: string;
  /** A variable, a name or a fact. */
  readonly term: Term;
  /** What it is in the body, at the instances so far. It may have unknowns. */
  formula: Formula;
  private readonly whole: Formula;
  private readonly instances: (readonly [Argument, Formula])[] = [];

  /** The braces give a theorem's free symbols, and then the variables of its ∀s. */
  constructor(step: Step, raw: RawTerm) {
    const [name, given] = nameAndInstances(raw);
    const { unifier } = (this.elaborator = new Elaborator(step));
    const member = step.goal.conclusions.has(name.name) && memberNamed(step.goal, { text: name.name, at: name.at });
    if (!member && step.library.declarations.get(name.name)?.kind === 'term')
      throw new Problem(`${name.name} is a term, not a theorem.`, { at: name.at });
    this.label = name.name;
    this.term = member ? member.term : this.elaborator.infer(name).term;
    const use = !member && this.term.kind === 'lemma' ? this.term : undefined;
    for (const unknown of unifier.unsolvedIn(use?.instance ?? []).slice(0, given.length))
      unifier.assign(unknown, step.resolver.argument(present(given.shift()), unknown.binder.sort));
    this.formula = this.whole = member ? member.formula : negate(polarise(unifier.resolve(lemmaType(present(use)))));
    for (const argument of given) {
      if (this.formula.kind !== 'exists')
        throw new Problem(`${this.label} says ${this.statement}, which takes no further instance.`, argument);
      this.instantiate(this.formula, step.resolver.argument(argument, 'individual'));
    }
  }

  get statement(): string {
    return printNormal(negate(this.formula));
  }

  /** Whether reaching the formula takes a rule that needs an empty stoup. */
  get needsStoup(): boolean {
    return this.instances.length > 0 || (isTheorem(this.term) && !isPositive(polarise(this.solved(this.whole))));
  }

  /** A hypothesis ∀x. A is ∃x. ¬A in the body, so an instance of it is a witness. */
  instantiate(formula: Quantified, argument: Argument): void {
    this.instances.push([argument, (this.formula = instanceOf(formula, argument))]);
  }

  /** An unknown that nothing has settled can be anything. */
  solved<T extends Formula | Argument>(part: T) {
    return this.elaborator.unifier.substitution(true).apply(part);
  }

  /** Gives the formula to `prove`. */
  use(prove: SlotProof): Term {
    const rules = new PositiveRules();
    const instantiated = this.instances.reduceRight<SlotProof>(
      (rest, [argument, instance]) =>
        (slot) =>
          rules.existential(slot, this.solved(argument), [this.solved(instance), rest]),
      prove,
    );
    const term = this.elaborator.finish(this.term);
    return term.kind === 'lemma' ? fact(term, instantiated) : instantiated(slotOf(this.whole, term));
  }
}

/** Leaves the goal to the user, with one more formula in its body. */
export function openWith(step: Step, given: Word | undefined, slot: Slot): Term {
  const entry = { formula: polarise(slot.formula), term: slotTerm(slot) };
  return step.premise().alias('conclusions', given, entry, labelFor(entry.formula)).open(step.goal.current);
}

export const pose: Tactic = {
  usage: 'pose TERM [as x]',
  shape: 'term',
  summary:
    'Adds the negation of a theorem or an axiom to the body. Braces give its free symbols, in order of appearance, and then instances for its ∀s.',
  example: `theorem same : A -> A\n  intro x\n  exact x\nqed\n${example('|- g: B -> B', 'pose same {B} as a', 'focus a', 'axiom g')}`,
  rules: [{ premises: ['⊢ Γ, x: ¬F ; Π'], conclusion: '⊢ Γ ; Π', name: 'lemma F', builds: '?' }],
  run(step, call) {
    const raw = present(call.term);
    const subject = new LcSubject(step, raw);
    const { unifier } = subject.elaborator;
    // A free symbol that was not given stays as it is.
    for (const unknown of unifier.unsolvedIn([subject.formula])) {
      const body = { kind: 'symbol', name: unknown.binder.name, args: null, at: raw.at } as const;
      unifier.assign(unknown, step.resolver.argument({ parameters: null, body, at: raw.at }, unknown.binder.sort));
    }
    if (subject.needsStoup) expectEmptyStoup(step.goal, `This use of ${subject.label}`);
    return subject.use((slot) => openWith(step, wordsOf(call, 'as')[0], slot));
  },
};
