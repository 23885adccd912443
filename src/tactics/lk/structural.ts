// The axiom, the cut, and the structural rules. Weakening and contraction change the goal, and add nothing to the term.
import { present, Problem } from '../../base/problem.js';
import * as make from '../../calculi/build.js';
import { sameFormula } from '../../logic/conversion.js';
import { printFormula } from '../../syntax/print-formula.js';
import { wordsOf, type Word } from '../../syntax/raw.js';
import { oldestLabel } from '../goal.js';
import type { Step } from '../step.js';
import { HINT_RANGE, type Tactic } from '../tactic.js';
import { firstOn, formulasOn, labelled, proving, SIDE_NOUNS, using, type Located } from './principal.js';
import { lkExample } from './rule.js';

function noAxiom(hypothesis: Located | undefined, conclusion: Located | undefined): string {
  const show = ({ label, formula }: Located) => `${label} is ${printFormula(formula)}`;
  if (hypothesis && conclusion) return `${show(hypothesis)} and ${show(conclusion)}`;
  if (hypothesis) return `${show(hypothesis)}, and no conclusion is`;
  return conclusion ? `${show(conclusion)}, and no hypothesis is` : 'the goal has none';
}

const axiom: Tactic = {
  usage: 'axiom [h] [a]',
  closes: true,
  shape: 'words',
  summary: 'Closes a goal that has the same formula on both sides.',
  example: lkExample('h: A |- a: A', 'axiom h a'),
  rules: [{ premises: [], conclusion: 'h: A ⊢ a: A', name: 'ax', builds: '⟨h | a⟩' }],
  run(step, { words }) {
    const given = words.map((word) => labelled(step, word));
    const [first, second] = given;
    if (first && first.side === second?.side)
      throw new Problem(
        `\`axiom\` needs a hypothesis and a conclusion, but ${first.label} and ${second.label} are both ${first.side}.`,
        words[1],
      );
    const hypothesis = given.find(({ side }) => side === 'hypotheses');
    const conclusion = given.find(({ side }) => side === 'conclusions');
    const { goal } = step;
    const conclusions = conclusion ? [conclusion] : [...goal.conclusions.values()];
    const formulas = conclusions.map(({ formula }) => formula);
    const label = hypothesis?.label ?? oldestLabel(goal, 'hypotheses', formulas);
    const left = label === undefined ? undefined : goal.hypotheses.get(label);
    const right = left && conclusions.find(({ formula }) => sameFormula(left.formula, formula));
    if (left && right) return make.cut(left.term, right.term);
    throw new Problem(
      `\`axiom\` needs the same formula on both sides, but ${noAxiom(hypothesis, conclusion)}.`,
      words[0],
    );
  },
  *hints(goal) {
    const conclusions = [...formulasOn(goal, 'conclusions', HINT_RANGE)];
    for (const hypothesis of formulasOn(goal, 'hypotheses', HINT_RANGE)) {
      const conclusion = conclusions.find(({ formula }) => sameFormula(hypothesis.formula, formula));
      if (conclusion) yield `axiom ${hypothesis.label} ${conclusion.label}`;
    }
  },
};

const cut: Tactic = {
  usage: 'cut FORMULA [as a x]',
  shape: 'argument',
  summary: 'First prove the formula, then go on with it as a hypothesis.',
  example: lkExample('h: A |- g: A', 'cut A /\\ A as a x', 'andR a; axiom', 'andL x; axiom'),
  rules: [{ premises: ['⊢ a: A', 'x: A ⊢'], conclusion: '⊢', name: 'cut', builds: '⟨μa. ? | μ̃x. ?⟩' }],
  run(step, call) {
    const raw = present(call.argument);
    if (raw.parameters) throw new Problem('`cut` needs a formula, but this is a predicate.', raw);
    const formula = step.resolver.formula(raw.body);
    const [a, x] = wordsOf(call, 'as');
    return make.cut(proving(step.premise(), a, formula), using(step.premise(), x, formula));
  },
};

/** The labelled formula, or else the first of the goal. */
function subjectOf(step: Step, label: Word | undefined): Located {
  if (label) return labelled(step, label);
  const first = firstOn(step.goal, 'hypotheses', () => true) ?? firstOn(step.goal, 'conclusions', () => true);
  if (!first) throw new Problem(`The goal has no ${SIDE_NOUNS.hypotheses} and no ${SIDE_NOUNS.conclusions}.`);
  return first;
}

const weaken: Tactic = {
  usage: 'weaken [h…]',
  shape: 'words',
  summary: 'Drops hypotheses or conclusions.',
  example: lkExample('x: A, y: B |- a: A', 'weaken y', 'axiom'),
  rules: [
    { premises: ['Γ ⊢ Δ'], conclusion: 'Γ, h: A ⊢ Δ', name: 'WL', builds: '?' },
    { premises: ['Γ ⊢ Δ'], conclusion: 'Γ ⊢ a: A, Δ', name: 'WR', builds: '?' },
  ],
  run(step, { words }) {
    const premise = step.premise();
    for (const word of words.length > 0 ? words : [undefined]) premise.remove(subjectOf(step, word).label);
    return premise.open();
  },
};

const contract: Tactic = {
  usage: 'contract [h] [as h2]',
  shape: 'words',
  summary: 'Copies a hypothesis or a conclusion, so that two rules can act on it.',
  example: lkExample('|- a: A \\/ ~A', 'contract a as b', 'orR1 a as p', 'orR2 b as n', 'notR n as x', 'axiom x p'),
  rules: [
    { premises: ['h: A, h2: A ⊢'], conclusion: 'h: A ⊢', name: 'CL', builds: '?' },
    { premises: ['⊢ a: A, a2: A'], conclusion: '⊢ a: A', name: 'CR', builds: '?' },
  ],
  run(step, call) {
    const { side, label, formula, term } = subjectOf(step, call.words[0]);
    const [name] = wordsOf(call, 'as');
    const premise = step.premise();
    return (name?.text === '_' ? premise : premise.alias(side, name, { formula, term }, label)).open();
  },
};

export const IDENTITY_RULES = [axiom, cut];
export const STRUCTURAL_RULES = [weaken, contract];
