// Using a theorem, an axiom or a term. `exact` and `apply` are NK's, run with one conclusion as the current formula.
import { present } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE } from '../../logic/formula.js';
import type { Typed } from '../../proofs/derived.js';
import { termForm } from '../../syntax/precedence.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import { currentOf } from '../nk/current.js';
import { subjectOf } from '../nk/eliminations.js';
import { appliedTo, subjectOfHave } from '../nk/forward.js';
import { NATURAL_DEDUCTION } from '../nk/table.js';
import { Premise, Step } from '../step.js';
import { nameOf, type Tactic } from '../tactic.js';
import { fromNatural, onSomeConclusion, withPremises } from './borrowing.js';
import { SequentElaborator } from './elaborator.js';
import { cutWith, inLk } from './natural.js';
import { proving, using } from './principal.js';
import { lkExample } from './rule.js';

const natural = (name: string) => present(NATURAL_DEDUCTION.tactics.find((tactic) => nameOf(tactic) === name));

const LEMMA = 'theorem swap : p: A /\\ B |- B /\\ A\n  destruct p as x y\n  exact (y, x)\nqed\n';

const exact: Tactic = {
  usage: 'exact TERM [in a]',
  closes: true,
  shape: 'term',
  summary:
    'Closes the goal with a command, or with a proof of one of its conclusions: a theorem of any system, or a term of either calculus.',
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'exact swap h'),
  rules: [{ premises: [], conclusion: '⊢ a: A', name: 'lemma', builds: '⟨t | a⟩' }],
  run(step, call) {
    const form = termForm(present(call.term));
    if (form.kind === 'variable' || form.kind === 'apply') return onSomeConclusion(step, call, natural('exact').run);
    const elaborated = (inner: Step) => {
      const elaborator = new SequentElaborator(inner);
      const term = form.kind === 'cut' ? elaborator.command(form) : elaborator.check(form, currentOf(inner.goal));
      return elaborator.finish(term, form.at);
    };
    return form.kind === 'cut' ? inLk(step.goal, elaborated(step)) : onSomeConclusion(step, call, elaborated);
  },
};

const apply: Tactic = {
  usage: 'apply TERM [with t…] [in a] [as b…]',
  shape: 'term',
  summary:
    'Matches a theorem of any system, or a hypothesis, with the first conclusion that fits, which it consumes. A goal is left for each premise. With `in` and a hypothesis, it works forward.',
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'apply swap as b', 'axiom h b'),
  rules: [{ premises: ['⊢ b: A'], conclusion: '⊢ a: B', name: 'lemma A → B', builds: '⟨f | (μb. ?) · a⟩' }],
  run(step, call) {
    const [label] = wordsOf(call, 'in');
    if (!label || !step.goal.hypotheses.has(label.text)) return onSomeConclusion(step, call, natural('apply').run);
    return usingValue(
      step,
      (inner) => appliedTo(inner, present(call.term), label),
      wordsOf(call, 'as')[0] ?? label,
      label,
    );
  },
};

const pose: Tactic = {
  usage: 'pose TERM [as h]',
  shape: 'term',
  summary:
    "Makes a theorem, an axiom or a λμ-term a hypothesis. A theorem's atoms are given in braces, in order of appearance.",
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'pose swap {C} {D} as f', 'impL f; axiom'),
  rules: [{ premises: ['h: A ⊢'], conclusion: '⊢', name: 'lemma A', builds: '?' }],
  run(step, call) {
    // A guard that it leaves is a premise for `impL`, like any other.
    const { term, type } = subjectOf(step, call, false);
    const [name] = wordsOf(call, 'as');
    const premise = step.premise();
    if (term.kind !== 'lemma' && term.kind !== 'free')
      return cutWith(step.goal, { term, type }, using(premise, name, type));
    return (name?.text === '_' ? premise : premise.alias('hypotheses', name, { term, formula: type }, 'h')).open();
  },
};

/** Goes on with a λμ-term as a hypothesis, in the place of `old`. Each of its holes is a further conclusion to prove. */
function usingValue(step: Step, value: (inner: Step) => Typed, name: Word | undefined, old?: Word): Term {
  const inner = new Step({ ...step.goal, current: FALSE }, step.system, step.library);
  const { term, type } = value(inner);
  const { proof, fill } = withPremises(step, inner, term, (premise, formula) => proving(premise, undefined, formula));
  const rest = new Premise(step, { ...step.goal, symbols: inner.withNewSymbols(step.goal.symbols) });
  return cutWith(step.goal, { term: proof, type }, using(old ? rest.remove(old.text) : rest, name, type), fill);
}

const have: Tactic = {
  ...natural('have'),
  summary: 'A cut: goes on with the formula as the hypothesis h. Its proof is the λμ-term, or else the first goal.',
  example: lkExample('x: A, f: A -> B |- a: B', 'have y := f x', 'axiom y a'),
  rules: [{ premises: ['⊢ k: A', 'h: A ⊢'], conclusion: '⊢', name: 'cut', builds: '⟨μk. ? | μ̃h. ?⟩' }],
  run: (step, call) => usingValue(step, (inner) => subjectOfHave(inner, call), call.words[0]),
};

const NUMBERS = 'import nat\n';

/** NK's tactics that LK has no rule of its own for. They act on the first conclusion that they can. */
const borrowed = [
  fromNatural(natural('symmetry'), lkExample('e: a = b |- g: b = a', 'symmetry', 'axiom e g')),
  fromNatural(natural('transitivity'), lkExample('e: a = b, f: b = c |- g: a = c', 'transitivity b; axiom')),
  fromNatural(natural('revert'), lkExample('f: A -> B, x: A |- g: B', 'revert x', 'axiom f g')),
  fromNatural(natural('simp'), NUMBERS + lkExample('|- g: n + 1 = s(n)', 'simp')),
  fromNatural(natural('induction'), NUMBERS + lkExample('n : Nat |- g: 0 + n = n', 'induction n; simp')),
  fromNatural(
    {
      ...natural('destruct'),
      summary:
        'Gives a goal for each constructor of an individual of a data type. It also takes apart ∧, ∨ and ∃ by a pattern.',
    },
    NUMBERS + lkExample('b : Bool |- g: if(b, n, n) = n', 'destruct b; simp'),
  ),
];

const byCases: Tactic = {
  ...natural('by_cases'),
  summary: 'A cut: one goal has the formula as the hypothesis h, and one has it as the conclusion h.',
  example: lkExample('f: A -> B, g: ~A -> B |- b: B', 'by_cases h : A', 'exact f h', 'apply g as n', 'notR n; axiom'),
  rules: [{ premises: ['h: A ⊢', '⊢ h: A'], conclusion: '⊢', name: 'cut', builds: '⟨μh. ? | μ̃h. ?⟩' }],
  run(step, call) {
    const formula = step.resolver.formula(present(call.formula));
    const context = using(step.premise(), call.words[0], formula);
    return make.cut(proving(step.premise(), call.words[0], formula), context);
  },
};

export const LK_APPLICATIONS = [exact, apply, pose, have, byCases, ...borrowed];
