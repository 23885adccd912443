// The rules that look at no connective: the axiom, the stoup's entrance, weakening, contraction and the two cuts.
import { present, Problem } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { not, type Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, negate, polarise, samePolarised } from '../../logic/polarity.js';
import { bodyMu, bodyMutilde } from '../../proofs/lc/terms.js';
import { wordsOf, type Call } from '../../syntax/raw.js';
import { oldestLabel } from '../goal.js';
import type { Step } from '../step.js';
import type { Tactic } from '../tactic.js';
import {
  add,
  adviceForStoup,
  example,
  expectEmptyStoup,
  keepingStoup,
  labelsWhere,
  memberNamed,
  pick,
  polarityOf,
  printNormal,
  stoupOf,
} from './body.js';

/** ⟨t | a⟩. After `rewrite`, a positive formula stands for a context μ̃v. c, which takes t with no cut. */
export function sendTo(value: Term, target: Term): Term {
  if (target.kind !== 'mutilde') return make.cut(value, target);
  return replaceFree(target.scope.body, (name) => (name === target.scope.names[0] ? value : undefined));
}

const focus: Tactic = {
  usage: 'focus [a]',
  shape: 'words',
  summary: 'Copies a positive formula of the body into the empty stoup.',
  example: example('x: A |- a: A', 'focus a', 'axiom x'),
  rules: [{ premises: ['⊢ Γ, a: P ; P'], conclusion: '⊢ Γ, a: P ;', name: 'focus', builds: '⟨? | a⟩' }],
  run(step, { words: [given] }) {
    expectEmptyStoup(step.goal, '`focus`');
    const { formula, term } = pick(step.goal, given, isPositive, 'positive formula');
    return sendTo(step.premise().open(formula), term);
  },
  *hints(goal) {
    if (!goal.current) for (const label of labelsWhere(goal, isPositive)) yield `focus ${label}`;
  },
};

const refutes = (stoup: Formula) => (formula: Formula) => samePolarised(formula, negate(stoup));

const axiom: Tactic = {
  usage: 'axiom [x]',
  closes: true,
  shape: 'words',
  summary: 'Closes a goal that has P in the stoup and ¬P in the body.',
  example: focus.example,
  rules: [{ premises: [], conclusion: '⊢ Γ, x: ¬P ; P', name: 'ax', builds: 'x' }],
  run({ goal }, { words: [given] }) {
    const stoup = stoupOf(goal, 'axiom');
    const fitting = () => {
      const label = oldestLabel(goal, 'conclusions', [negate(stoup)], (entry) =>
        refutes(stoup)(polarise(entry.formula)),
      );
      return label === undefined ? undefined : memberNamed(goal, { text: label, at: 0 });
    };
    const member = given ? memberNamed(goal, given) : fitting();
    if (member && refutes(stoup)(member.formula)) return member.term;
    const found = member ? `${member.label} is ${printNormal(member.formula)}` : 'the body does not have it';
    const other = fitting();
    throw new Problem(
      `The stoup is ${printNormal(stoup)}, so \`axiom\` needs ${printNormal(negate(stoup))}, but ${found}.`,
      {
        at: given?.at,
        hint: other ? `Try \`axiom ${other.label}\`.` : 'head' in stoup ? undefined : adviceForStoup(stoup),
      },
    );
  },
  *hints(goal) {
    if (goal.current) for (const label of labelsWhere(goal, refutes(goal.current))) yield `axiom ${label}`;
  },
};

const weaken: Tactic = {
  usage: 'weaken a',
  shape: 'words',
  summary: 'Drops a formula of the body. The stoup cannot be dropped.',
  example: example('x: A |- a: A, b: B', 'weaken b', 'focus a', 'axiom x'),
  rules: [{ premises: ['⊢ Γ ; Π'], conclusion: '⊢ Γ, a: A ; Π', name: 'weaken', builds: '?' }],
  run: (step, { words }) =>
    step
      .premise()
      .remove(memberNamed(step.goal, present(words[0])).label)
      .open(step.goal.current),
};

const contract: Tactic = {
  usage: 'contract a [as b]',
  shape: 'words',
  summary: 'Copies a formula of the body, so that one copy stays when a rule takes the other apart.',
  example: example('h: A /\\ B |- g: (A /\\ B) /\\ A', 'contract h as k', 'or k as x y', 'focus g', 'split; axiom'),
  rules: [{ premises: ['⊢ Γ, a: A, b: A ; Π'], conclusion: '⊢ Γ, a: A ; Π', name: 'contract', builds: '?' }],
  run(step, call) {
    const { label } = memberNamed(step.goal, present(call.words[0]));
    const entry = present(step.goal.conclusions.get(label));
    return step.premise().alias('conclusions', wordsOf(call, 'as')[0], entry, label).open(step.goal.current);
  },
};

/**
 * The formula as it was written, and its normal form. The term keeps the first: in LK, an axiom between a chain of ↔
 * and its normal form would be expanded to twice the size at each link.
 */
function cutFormula(step: Step, call: Call, polarity: string, other: string): [written: Formula, normal: Formula] {
  const raw = present(call.argument);
  const argument = step.resolver.argument(raw, 0);
  const written = present(argument.kind === 'predicate' ? argument.body : undefined);
  const formula = polarise(written);
  if (polarityOf(formula) === polarity) return [written, formula];
  throw new Problem(
    `\`${call.head.text}\` needs a ${polarity} formula, but ${printNormal(formula)} is ${polarityOf(formula)}.`,
    {
      at: raw.at,
      hint: `Use \`${other}\`, or cut on its negation.`,
    },
  );
}

/** μ(s : P). ⟨t | s⟩, unless P is in normal form already, or begins with the ¬ that marks a μ of the body. */
function annotated(value: Term, written: Formula): Term {
  if (written === polarise(written) || written.kind === 'not') return value;
  const stoup = uniqueName('s');
  return make.mu(make.bind([stoup], make.cut(value, make.free(stoup))), written);
}

const pcut: Tactic = {
  usage: 'pcut P [as x]',
  shape: 'argument',
  summary: 'Cuts on a positive formula. First prove it in the stoup, then prove the goal with its negation x.',
  example: example('y: A |- a: A', 'pcut A as x', 'axiom y', 'focus a', 'axiom x'),
  rules: [{ premises: ['⊢ Γ ; P', '⊢ Γ, x: ¬P ; Π'], conclusion: '⊢ Γ ; Π', name: 'p-cut', builds: '⟨? | μ̃x. ?⟩' }],
  run(step, call) {
    const [written, formula] = cutFormula(step, call, 'positive', 'ncut');
    const rest = step.premise();
    const x = add(rest, wordsOf(call, 'as')[0], negate(formula));
    const value = annotated(step.premise().open(formula), written);
    return keepingStoup(step, (keep) => make.cut(value, bodyMutilde(x, keep(rest))));
  },
};

const ncut: Tactic = {
  usage: 'ncut N [as a x]',
  shape: 'argument',
  summary: 'Cuts on a negative formula. First prove it as a, with an empty stoup, then the goal with its negation x.',
  example: example('y: A |- g: A', 'ncut ~A as a x', 'focus g', 'axiom a', 'focus x', 'axiom y'),
  rules: [
    { premises: ['⊢ Γ, a: N ;', '⊢ Γ, x: ¬N ; Π'], conclusion: '⊢ Γ ; Π', name: 'n-cut', builds: '⟨μx. ? | μ̃a. ?⟩' },
  ],
  run(step, call) {
    const [written, formula] = cutFormula(step, call, 'negative', 'pcut');
    const [first, second, names] = [step.premise(), step.premise(), wordsOf(call, 'as')];
    const proof = bodyMutilde(add(first, names[0], formula), first.open());
    const negation = add(second, names[1], negate(formula));
    return keepingStoup(step, (keep) => make.cut(bodyMu(negation, not(written), keep(second)), proof));
  },
};

export const STRUCTURAL = [axiom, focus, pcut, ncut, weaken, contract];
