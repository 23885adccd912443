// Holds a proof to the rules of its exercise, step by step, and through every lemma that it uses.
import { tick } from '../base/limits.js';
import { present, Problem, type Advice } from '../base/problem.js';
import { counted } from '../base/wording.js';
import type { Fact, Term } from '../calculi/term.js';
import { allSubterms } from '../calculi/traversal.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import { isNaturalDeduction, SYSTEMS } from '../logic/sequent.js';
import { isTakenOnTrust } from '../proofs/lemmas.js';
import { reasoningWith, stronger, type Reasoning } from '../proofs/reasoning.js';
import type { Word } from '../syntax/raw.js';
import { countCuts, tacticNamed } from '../systems/table.js';
import { termOf, type Proof } from '../tactics/proof.js';
import type { Exercise } from './exercise.js';
import { declaredFormOf, givenAs, isOfOwnFunction, logicsFor } from './given.js';
import { printRules, ruleNameOf, type ExerciseRules } from './rules.js';
import { workingsOf, type Workings } from './workings.js';

export class Forbidden extends Problem {}

/** Each is a classical axiom by another name. `catch` is not: what is thrown to it decides. */
const CLASSICAL_TACTICS = new Set(['by_contra', 'by_cases']);

/** Judging the whole term after each step takes quadratic time, so a longer proof waits for `qed`. */
const MOST_STEPS_JUDGED = 300;

/** Why the rules forbid a tactic, if they do. */
export function objectionTo(tactic: string, { banned, allowed, logic, isCutFree }: ExerciseRules): string | undefined {
  const name = ruleNameOf(tactic);
  if (banned.includes(name)) return `it is to be proved without \`${name}\``;
  if (allowed.includes(name)) return undefined;
  if (name === 'translate') return 'it is to be proved in its own system';
  if (name === 'normalize' && isCutFree) return 'its cuts are to be avoided by hand';
  if (SYSTEMS.some((system) => tacticNamed(system, name)?.isAutomation)) return 'it is to be proved by hand';
  return logic && CLASSICAL_TACTICS.has(name) ? `it is to be proved in ${logic} logic` : undefined;
}

function* factsIn(term: Term): Generator<Theorem> {
  for (const part of allSubterms(term)) if (part.kind === 'lemma') yield declaredFormOf(part.fact);
}

function hasFewSteps({ fillings }: Proof): boolean {
  for (let count = 0; fillings; fillings = fillings.earlier) if (++count > MOST_STEPS_JUDGED) return false;
  return true;
}

/** Its checks throw `Forbidden`. */
export class Referee {
  private readonly name: string;
  private readonly rules: ExerciseRules;
  private readonly logicOf: (fact: Fact) => Reasoning;
  private readonly cleared = new Set<Theorem>();

  /** `file` is the script that the proof is in. Only its lemmas are the student's own. */
  constructor(
    private readonly exercise: Exercise,
    private readonly file: string,
  ) {
    this.name = exercise.statement.name;
    this.rules = exercise.rules;
    this.logicOf = logicsFor(exercise);
  }

  /** Before the tactics run, so that no time goes on a forbidden search. */
  checkTactics(heads: readonly Word[]): void {
    for (const { text, at } of heads) {
      const objection = objectionTo(text, this.rules);
      if (objection) this.forbid(`\`${text}\` is not allowed in ${this.name}: ${objection}.`, { at });
    }
  }

  /** `words` are those of the sentence that took the proof from `before` to `after`. */
  checkStep(before: Proof, after: Proof, words: readonly Word[] = []): void {
    for (let step = after.fillings; step && step !== before.fillings; step = step.earlier)
      for (const fact of factsIn(step.term)) this.checkFact(fact, words.find(({ text }) => text === fact.name)?.at);
    const { logic, isCutFree } = this.rules;
    if (!(logic || isCutFree) || !hasFewSteps(after)) return;
    const { system, sequent } = after.statement;
    const term = termOf(after);
    this.checkCuts('This step', after.statement, term);
    // With several conclusions, the logic depends on which of them the finished proof uses.
    if (isNaturalDeduction(system) && sequent.conclusions.length === 0)
      this.checkLogic('This step', after.statement, term);
  }

  /** The last word on a proved theorem that answers the exercise. */
  checkAnswer(theorem: Theorem, workings: Workings): void {
    this.checkWork('This proof', theorem, workings);
  }

  private forbid(message: string, advice: Advice = {}): never {
    throw new Forbidden(message, { hint: `Its rules: ${printRules(this.rules)}.`, ...advice });
  }

  private checkFact(fact: Theorem, at?: number): void {
    tick();
    if (this.cleared.has(fact)) return;
    const refuse = (reason: string): never =>
      this.forbid(`${fact.name} cannot be used in ${this.name}: ${reason}.`, {
        at,
        hint: 'Use what the sheet gives above this exercise, or prove a `lemma` within its rules.',
      });
    const workings = workingsOf(fact);
    const { logic } = this.rules;
    if (givenAs(fact, this.exercise)) {
      if (logic && stronger(logic, this.logicOf(fact)) !== logic) refuse(`no ${logic} proof of it is known`);
    } else if (!workings && isOfOwnFunction(fact, this.exercise)) {
      for (const used of fact.proof ? factsIn(fact.proof) : []) this.checkFact(used, at);
    } else if (fact.origin !== 'theorem')
      refuse(
        isTakenOnTrust(fact) ? 'the sheet does not assume it' : "it rests on a definition that is not the sheet's",
      );
    else if (workings?.origin.file !== this.file) refuse('the sheet does not give it');
    else if (isTakenOnTrust(fact)) refuse('it is admitted, not proved');
    else
      try {
        this.checkWork(`The proof of ${fact.name}, on line ${workings.origin.line},`, fact, workings);
      } catch (error) {
        if (!(error instanceof Forbidden)) throw error;
        throw new Forbidden(error.message, { at, hint: error.hint });
      }
    this.cleared.add(fact);
  }

  private checkWork(subject: string, theorem: Theorem, { uses, source }: Workings): void {
    const { system } = this.exercise.statement;
    const proof = present(theorem.proof);
    for (const { name, line } of uses) {
      const objection = objectionTo(name, this.rules);
      if (objection)
        this.forbid(
          `${theorem.name} uses \`${name}\` on line ${line}, which is not allowed in ${this.name}: ${objection}.`,
        );
    }
    if (theorem.system !== system && !this.rules.allowed.includes('translate'))
      this.forbid(`${subject} is in ${theorem.system}, but ${this.name} is to be proved in ${system}.`);
    // What a command made is as good as what it was made from, whose lemmas it may have inlined.
    if (source) this.checkFact(source);
    for (const fact of factsIn(proof)) this.checkFact(fact);
    this.checkCuts(subject, theorem, proof);
    this.checkLogic(subject, theorem, proof);
  }

  private checkCuts(subject: string, { system }: Statement, proof: Term): void {
    const cuts = this.rules.isCutFree ? countCuts(proof, system) : 0;
    if (cuts > 0)
      this.forbid(`${subject} makes ${counted(cuts, 'cut')}, but ${this.name} is to be proved without any.`, {
        hint: 'A cut is a formula that is proved only to be used, as with `have`, `cut`, a lemma, or `induction` and `destruct` on a data type.',
      });
  }

  private checkLogic(subject: string, { system, sequent }: Statement, proof: Term): void {
    const { logic } = this.rules;
    const needed = logic && reasoningWith({ system, sequent, proof }, this.logicOf);
    if (needed && needed !== logic && stronger(logic, needed) === needed)
      this.forbid(`${subject} needs ${needed} logic, but ${this.name} is to be proved in ${logic} logic.`);
  }
}
