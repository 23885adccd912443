// Finding the formula that a rule acts on, and opening its premises.
import { tick } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { expose, exposeDefinitions } from '../../logic/conversion.js';
import type { Formula } from '../../logic/formula.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Word } from '../../syntax/raw.js';
import type { Entry, Goal, GoalSide } from '../goal.js';
import type { Premise, Step } from '../step.js';

export interface Located extends Entry {
  readonly side: GoalSide;
  readonly label: string;
}

export const SIDE_NOUNS = { hypotheses: 'hypothesis', conclusions: 'conclusion' };

export function* formulasOn(goal: Goal, side: GoalSide, most = Infinity): Generator<Located> {
  for (const [label, entry] of goal[side]) {
    if (most-- <= 0) return;
    tick();
    yield { ...entry, side, label };
  }
}

export function firstOn(goal: Goal, side: GoalSide, test: (formula: Formula) => boolean): Located | undefined {
  const label = goal[side].findKey(({ formula }) => (tick(), test(formula)));
  return label === undefined ? undefined : { ...present(goal[side].get(label)), side, label };
}

/** The formula with this label, on either side. */
export function labelled({ goal, library }: Step, { text, at }: Word): Located {
  for (const side of ['hypotheses', 'conclusions'] as const) {
    const entry = goal[side].get(text);
    if (entry) return { ...entry, side, label: text };
  }
  const labels = [...goal.hypotheses.keys(), ...goal.conclusions.keys()];
  const hint =
    library.declarations.get(text)?.kind === 'fact'
      ? `\`pose ${text} as h\` makes it a hypothesis.`
      : (didYouMean(text, labels) ??
        `The goal has: ${labels.slice(0, 8).join(', ') || 'nothing'}. A rule consumes its formula, unless \`contract\` has copied it.`);
  throw new Problem(`The goal has no formula called ${text}.`, { at, hint });
}

const RULES: Partial<Record<Formula['kind'], Partial<Record<GoalSide, string>>>> = {
  true: { conclusions: 'topR' },
  false: { hypotheses: 'botL' },
  not: { hypotheses: 'notL', conclusions: 'notR' },
  implies: { hypotheses: 'impL', conclusions: 'impR' },
  and: { hypotheses: 'andL', conclusions: 'andR' },
  iff: { hypotheses: 'andL', conclusions: 'andR' },
  or: { hypotheses: 'orL', conclusions: 'orR' },
  minus: { hypotheses: 'subL', conclusions: 'subR' },
  forall: { hypotheses: 'allL', conclusions: 'allR' },
  exists: { hypotheses: 'exL', conclusions: 'exR' },
  equals: { hypotheses: 'rewrite', conclusions: 'refl' },
};

/** The tactic for a formula as it is written: `notR` for ¬A, though `impR` takes that too. */
export const ruleFor = (side: GoalSide, formula: Formula): string | undefined =>
  RULES[exposeDefinitions(formula).kind]?.[side];

export interface PrincipalShape {
  readonly side: GoalSide;
  /** What the rule needs, for messages: "an implication". */
  readonly needs: string;
  readonly accepts: (formula: Formula) => boolean;
  /** The tactic that `ruleFor` names for the formulas that this rule is meant for, if that is another. */
  readonly family?: string;
}

export const isKind = (kind: Formula['kind']) => (formula: Formula) => expose(formula).kind === kind;

/** The labelled formula, or else the first that fits. One that is written with the rule's connective comes first. */
export function principalOf(step: Step, name: string, label: Word | undefined, pattern: PrincipalShape): Located {
  const { side, needs, accepts, family = name } = pattern;
  const where = `${needs} on the ${side === 'hypotheses' ? 'left' : 'right'}`;
  if (!label) {
    const isMeant = (formula: Formula) => ruleFor(side, formula) === family && accepts(formula);
    const found = firstOn(step.goal, side, isMeant) ?? firstOn(step.goal, side, accepts);
    if (found) return found;
    const other = firstOn(step.goal, side === 'hypotheses' ? 'conclusions' : 'hypotheses', accepts);
    throw new Problem(`\`${name}\` needs ${where}, but the goal has none.`, { hint: other && adviceFor(other) });
  }
  const found = labelled(step, label);
  if (found.side === side && accepts(found.formula)) return found;
  throw new Problem(
    `\`${name}\` needs ${where}, but ${label.text} is the ${SIDE_NOUNS[found.side]} ${printFormula(found.formula)}.`,
    { at: label.at, hint: adviceFor(found) },
  );
}

function adviceFor({ side, formula, label }: Located): string | undefined {
  const rule = ruleFor(side, formula);
  return rule && `Try \`${rule} ${label}${rule === 'allL' || rule === 'exR' ? ' with …' : ''}\`.`;
}

/** Opens a premise with a new conclusion, and gives the term `μa. ?` that proves it. */
export const proving = (premise: Premise, given: Word | undefined, formula: Formula): Term =>
  make.mu(make.bind([premise.conclude(given, formula)], premise.open()), formula);

/** Opens a premise with a new hypothesis, and gives the context `μ̃x. ?` that uses it. */
export const using = (premise: Premise, given: Word | undefined, formula: Formula): Term =>
  make.mutilde(make.bind([premise.assume(given, formula)], premise.open()));
