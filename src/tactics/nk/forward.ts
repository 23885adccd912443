// Steps that change the hypotheses, and leave the goal as it is.
import { Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { exposeDefinitions } from '../../logic/conversion.js';
import { binary, isFunctionSort, symbolArgument } from '../../logic/formula.js';
import { quantifyOver } from '../../logic/substitution.js';
import { sortOfSymbol } from '../../logic/symbols.js';
import { projected, type Typed } from '../../proofs/derived.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Call, RawTerm, Word } from '../../syntax/raw.js';
import { Elaborator } from '../elaboration/elaborator.js';
import { applied } from '../elaboration/escapes.js';
import { describeTerm, ownerOf } from '../elaboration/heads.js';
import { entryNamed, mentioning, typeGivenBy, type Entry } from '../goal.js';
import { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import { currentOf } from './current.js';
import { finished, subjectOf, type Subject } from './eliminations.js';

/** What `have` names: its term, or else a new goal. */
export function subjectOfHave(step: Step, call: Call): Subject {
  if (!call.formula) return subjectOf(step, call);
  const [type, raw] = [step.resolver.formula(call.formula), call.term];
  if (!raw) return { term: step.premise().open(type), type };
  const elaborator = new Elaborator(step);
  return finished(elaborator, { term: elaborator.check(raw, type), type }, raw.at);
}

const have: Tactic = {
  usage: 'have h [: FORMULA] [:= TERM]',
  shape: 'binding',
  summary: 'A cut: goes on with the formula as h. Its proof is the term, or else the first goal.',
  example: 'theorem detour : x: A |- A\n  have h : A /\\ A\n  exact (x, x)\n  have y := fst h\n  exact y\nqed',
  rules: [{ premises: ['⊢ A', 'h: A ⊢ C'], conclusion: '⊢ C', name: 'cut', builds: 'let h = ? in ?' }],
  run(step, call) {
    const { term, type } = subjectOfHave(step, call);
    const rest = step.premise();
    return make.letIn(term, make.bind([rest.assume(call.words[0], type)], rest.open(currentOf(step.goal))));
  },
};

/** What a term gives from the hypothesis h, at its first premise that fits. Earlier premises become goals. */
export function appliedTo(step: Step, raw: RawTerm, label: Word): Subject {
  const { term: operand, formula } = entryNamed(step.goal, 'hypotheses', label);
  const elaborator = new Elaborator(step);
  const { unifier } = elaborator;
  function from(start: Typed): Typed | undefined {
    const isOpaque = exposeDefinitions(unifier.head(start.type)).kind === 'equals';
    const typed = isOpaque ? start : elaborator.instantiateAll(start, ownerOf(raw));
    const form = elaborator.expose(typed.type);
    if (form.kind === 'and')
      return (
        unifier.attempt(() => from(projected({ ...typed, type: form }, 'left'))) ??
        from(projected({ ...typed, type: form }, 'right'))
      );
    if (form.kind !== 'implies') return undefined;
    if (unifier.attempt(() => unifier.unify(form.left, formula) && !unifier.settle()))
      return { term: applied(typed.term, operand), type: form.right };
    return from({ term: applied(typed.term, elaborator.goal(form.left, elaborator.scope, raw.at)), type: form.right });
  }
  const whole = elaborator.infer(raw);
  const result = unifier.attempt(() => from(whole));
  if (result) return finished(elaborator, elaborator.withoutGuards(result), raw.at);
  throw new Problem(
    `${describeTerm(raw)} proves ${elaborator.print(whole.type)}, and no premise of that is ${printFormula(formula)}.`,
    raw,
  );
}

const revert: Tactic = {
  usage: 'revert x…',
  shape: 'words',
  summary:
    'The opposite of `intro`: makes hypotheses premises of the goal, and quantifies variables. A variable takes the hypotheses about it along.',
  example: 'theorem again : h: A -> B, x: A |- B\n  revert x\n  exact h\nqed',
  rules: [
    { premises: ['⊢ A → B'], conclusion: 'x: A ⊢ B', name: '→E', builds: '? x' },
    { premises: ['⊢ ∀x. A'], conclusion: '⊢ A', name: '∀E', builds: '? {x}' },
  ],
  run(step, { words }) {
    const { goal, library } = step;
    const premise = step.premise();
    const frames: ((subject: Term) => Term)[] = [];
    let formula = currentOf(goal);
    function revertHypothesis(label: string, entry: Entry): void {
      premise.remove(label);
      frames.push((subject) => make.apply(subject, entry.term));
      formula = binary('implies', entry.formula, formula, typeGivenBy(label, entry) !== undefined);
    }
    for (const word of words.toReversed()) {
      const [entry, symbol] = [premise.hypotheses.get(word.text), goal.symbols.get(word.text)];
      const isVariable =
        symbol && (!entry || typeGivenBy(word.text, entry)) && (entry || !goal.hypotheses.has(word.text));
      if (!isVariable) {
        // A later variable may have taken it along already.
        entryNamed(goal, 'hypotheses', word);
        if (entry) revertHypothesis(word.text, entry);
        continue;
      }
      const sort = sortOfSymbol(symbol);
      if (isFunctionSort(sort) || library.fixed.has(symbol.name))
        throw new Problem(`${word.text} is not a variable, so it cannot be quantified.`, word);
      const about = mentioning(premise.hypotheses, symbol.name).sort(
        ([a], [b]) => Number(b === word.text) - Number(a === word.text),
      );
      for (const [label, each] of about.reverse())
        if (each.isSpent) premise.remove(label);
        else revertHypothesis(label, each);
      frames.push((subject) => make.instantiate(subject, symbolArgument(symbol.name, sort)));
      formula = quantifyOver('forall', { name: symbol.name, sort }, formula);
    }
    return frames.reduceRight((subject, frame) => frame(subject), premise.open(formula));
  },
};

export const clear: Tactic = {
  usage: 'clear h…',
  shape: 'words',
  summary: 'Drops hypotheses or named conclusions.',
  example: 'theorem tidy : x: A, y: B |- A\n  clear y\n  assumption\nqed',
  rules: [{ premises: ['⊢ C'], conclusion: 'h: A ⊢ C', name: 'W', builds: '?' }],
  run(step, { words }) {
    const premise = step.premise();
    for (const word of words) {
      if (!step.goal.conclusions.has(word.text)) entryNamed(step.goal, 'hypotheses', word);
      premise.remove(word.text);
    }
    return premise.open(step.goal.current);
  },
};

export const FORWARD = [have, revert, clear];
