// Using a theorem, an axiom or a term. `exact` and `apply` are NK's, run with one conclusion as the current formula.
import { present, Problem } from '../../base/problem.js';
import { TOP } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { FALSE } from '../../logic/formula.js';
import { termForm } from '../../syntax/precedence.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { firstSuccess } from '../alternatives.js';
import { NK_APPLICATIONS as NATURAL } from '../nk/application.js';
import { currentOf } from '../nk/current.js';
import { subjectOf } from '../nk/eliminations.js';
import { Premise, Step } from '../step.js';
import { nameOf, type Tactic } from '../tactic.js';
import { SequentElaborator } from './elaborator.js';
import { cutWith, inLk } from './natural.js';
import { formulasOn, principalOf, proving, using, type Located } from './principal.js';
import { lkExample } from './rule.js';

const natural = (name: string) => present(NATURAL.find((tactic) => nameOf(tactic) === name));

/** The conclusion after `in`; or else each conclusion in turn, and last none, for a proof of ⊥. */
function* targetsOf(step: Step, call: Call): Generator<Located | undefined> {
  const [label] = wordsOf(call, 'in');
  if (label)
    return yield principalOf(step, call.head.text, label, {
      side: 'conclusions',
      needs: 'a formula',
      accepts: () => true,
    });
  yield* formulasOn(step.goal, 'conclusions');
  yield undefined;
}

/** Runs `prove` with the first conclusion that it can prove as the current formula. */
function onSomeConclusion(step: Step, call: Call, prove: Tactic['run']): Term {
  const { goal, system, library } = step;
  const attempt = (target: Located | undefined) => {
    const type = target?.formula ?? FALSE;
    const inner = new Step({ ...goal, current: type }, system, library);
    return { target, type, term: prove(inner, call), premises: inner.goals };
  };
  const { target, premises, ...typed } = firstSuccess(targetsOf(step, call), attempt, (first) => {
    const triedOthers = goal.conclusions.size > 1 && wordsOf(call, 'in').length === 0;

    return triedOthers && first.fault === 'not-the-goal'
      ? new Problem(`${first.message} No other conclusion fits either.`, first)
      : first;
  });
  const names = wordsOf(call, 'as');
  const surplus = names[premises.length];
  if (surplus) throw new Problem(`No premise is left to be called ${surplus.text}.`, surplus);
  const proofs = new Map(
    premises.map((premise, at) => {
      const above = new Premise(step, premise);
      return [premise.id, proving(target ? above.remove(target.label) : above, names[at], currentOf(premise))];
    }),
  );
  return cutWith(goal, typed, target?.term ?? TOP, (hole) => present(proofs.get(hole)));
}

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
    'Matches a theorem of any system, or a hypothesis, with the first conclusion that fits, which it consumes. A goal is left for each premise.',
  example: LEMMA + lkExample('h: C /\\ D |- a: D /\\ C', 'apply swap as b', 'axiom h b'),
  rules: [{ premises: ['⊢ b: A'], conclusion: '⊢ a: B', name: 'lemma A → B', builds: '⟨f | (μb. ?) · a⟩' }],
  run: (step, call) => onSomeConclusion(step, call, natural('apply').run),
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
      return cutWith(step.goal, { term, type }, using(premise, name, type));
    return (name?.text === '_' ? premise : premise.alias('hypotheses', name, { term, formula: type }, 'h')).open();
  },
};

export const LK_APPLICATIONS = [exact, apply, pose];
