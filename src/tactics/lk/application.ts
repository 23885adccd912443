// Using a theorem, an axiom or a term. `exact` and `apply` are NK's, run with one conclusion as the current formula.
import { TOP } from '../../calculi/build.js';
import { FALSE } from '../../logic/formula.js';
import { present, Problem } from '../../logic/problem.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { APPLICATIONS as NATURAL } from '../nk/application.js';
import { subjectOf } from '../nk/eliminations.js';
import { Premise, Step } from '../step.js';
import { nameOf, type Tactic } from '../tactic.js';
import { firstSuccess, sendTo } from './natural.js';
import { formulasOn, principalOf, proving, using, type Located } from './principal.js';
import { lkExample } from './rule.js';

/** The conclusion after `in`; or else each conclusion in turn, and last none, for a proof of ⊥. */
function* targetsOf(step: Step, call: Call): Generator<Located | undefined> {
  const [label] = wordsOf(call, 'in');
  const name = call.head.text;
  if (label)
    return yield principalOf(step, name, label, {
      side: 'conclusions',
      needs: 'a formula',
      accepts: () => true,
      family: name,
    });
  yield* formulasOn(step.goal, 'conclusions');
  yield undefined;
}

const borrowed =
  (name: string): Tactic['run'] =>
  (step, call) => {
    const natural = present(NATURAL.find((tactic) => nameOf(tactic) === name));
    const { goal, system, library } = step;
    const attempt = (target: Located | undefined) => {
      const type = target?.formula ?? FALSE;
      const inner = new Step({ ...goal, current: type }, system, library);
      return { target, type, term: natural.run(inner, call), premises: inner.goals };
    };
    const { target, premises, ...typed } = firstSuccess(targetsOf(step, call), attempt, (first) => {
      const { message, at, hint } = present(first);
      // NK's hints about the form of the goal name tactics that LK does not have.
      const advice =
        hint && /`(exfalso|destruct|throw)/.test(hint) ? '`pose` makes a term a hypothesis, for the left rules.' : hint;
      const others = goal.conclusions.size > 1 && /\bthe goal\b/.test(message) && wordsOf(call, 'in').length === 0;
      return new Problem(others ? `${message} No other conclusion fits either.` : message, { at, hint: advice });
    });
    const names = wordsOf(call, 'as');
    const surplus = names[premises.length];
    if (surplus) throw new Problem(`No premise is left to be called ${surplus.text}.`, surplus);
    const proofs = new Map(
      premises.map((premise, at) => {
        const above = new Premise(step, premise);
        return [premise.id, proving(target ? above.remove(target.label) : above, names[at], present(premise.current))];
      }),
    );
    return sendTo(goal, typed, target?.term ?? TOP, (hole) => present(proofs.get(hole)));
  };

const LEMMA = 'theorem swap : p: A /\\ B |- B /\\ A\n  destruct p as x y\n  exact (y, x)\nqed\n';

const exact: Tactic = {
  usage: 'exact TERM [in a]',
  shape: 'term',
  summary: 'Closes the goal with a theorem of any system, or a λμ-term, that proves one of its conclusions.',
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'exact swap h'),
  rules: [{ premises: [], conclusion: '⊢ a: A', name: 'lemma', builds: '⟨t | a⟩' }],
  run: borrowed('exact'),
};

const apply: Tactic = {
  usage: 'apply TERM [with t…] [in a] [as b…]',
  shape: 'term',
  summary:
    'Matches a theorem of any system, or a hypothesis, with the first conclusion that fits, which it consumes. A goal is left for each premise.',
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'apply swap as b', 'axiom h b'),
  rules: [{ premises: ['⊢ b: A'], conclusion: '⊢ a: B', name: 'lemma A → B', builds: '⟨f | (μb. ?) · a⟩' }],
  run: borrowed('apply'),
};

const pose: Tactic = {
  usage: 'pose TERM [as h]',
  shape: 'term',
  summary:
    "Makes a theorem, an axiom or a λμ-term a hypothesis. A theorem's atoms are given in braces, in order of appearance.",
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'pose swap {C} {D} as f', 'impL f; axiom'),
  rules: [{ premises: ['h: A ⊢'], conclusion: '⊢', name: 'lemma A', builds: '?' }],
  run(step, call) {
    const { term, type } = subjectOf(step, call);
    const [name] = wordsOf(call, 'as');
    const premise = step.premise();
    if (term.kind !== 'lemma' && term.kind !== 'free')
      return sendTo(step.goal, { term, type }, using(premise, name, type));
    return (name?.text === '_' ? premise : premise.alias('hypotheses', name, { term, formula: type }, 'h')).open();
  },
};

export const APPLICATIONS = [exact, apply, pose];
