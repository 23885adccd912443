// An LC goal ⊢ Γ ; Π. The body Γ is the goal's conclusions, in order, and the stoup Π is its current formula.
// The statement's own formulas stay as they were written, which search prefers, and are polarised when they are read.
import { Problem } from '../../base/problem.js';
import { didYouMean } from '../../base/wording.js';
import * as make from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import type { Formula } from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { isPositive, polarise } from '../../logic/polarity.js';
import { subformulas } from '../../logic/symbols.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Word } from '../../syntax/raw.js';
import { newest, type Entry, type Goal } from '../goal.js';
import type { Premise, Step } from '../step.js';
import { HINT_RANGE } from '../tactic.js';

/** A formula of the body, in normal form. */
export interface Member {
  readonly label: string;
  readonly formula: Formula;
  readonly term: Term;
}

const memberOf = (label: string, { formula, term }: Entry): Member => ({ label, formula: polarise(formula), term });

export function* membersOf({ conclusions }: Goal): Generator<Member> {
  for (const [label, entry] of conclusions) yield memberOf(label, entry);
}

export function firstMember(goal: Goal, test: (formula: Formula) => boolean): Member | undefined {
  for (const member of membersOf(goal)) if (test(member.formula)) return member;
  return undefined;
}

/** The labels of the formulas that pass a test, newest first. Hints look no further back than this. */
export function* labelsWhere({ conclusions }: Goal, test: (formula: Formula) => boolean): Generator<string> {
  for (const [label, { formula }] of newest(conclusions, HINT_RANGE)) if (test(polarise(formula))) yield label;
}

export function memberNamed({ conclusions }: Goal, { text, at }: Word): Member {
  const entry = conclusions.get(text);
  if (entry) return memberOf(text, entry);
  const labels = [...conclusions.keys()].slice(0, 8).join(', ');
  throw new Problem(`The body has no formula called ${text}.`, {
    at,
    hint: didYouMean(text, conclusions.keys()) ?? (labels ? `It has: ${labels}.` : 'It is empty.'),
  });
}

const LARGEST_SHOWN = 5_000;

/** The normal form of a chain of ↔ doubles with each link. */
export function fitsInView(formula: Formula): boolean {
  let room = LARGEST_SHOWN;
  const fits = (part: Formula): boolean => room-- > 0 && subformulas(part).every(fits);
  return fits(formula);
}

export const printNormal = (formula: Formula): string =>
  fitsInView(formula) ? printFormula(formula) : '(a formula too large to show)';

export const polarityOf = (formula: Formula): string => (isPositive(formula) ? 'positive' : 'negative');

const IN_STOUP: Partial<Record<Formula['kind'], string>> = {
  and: '`split`',
  or: '`left` or `right`',
  exists: '`exists`',
  true: '`trivial`',
  equals: '`refl`, `rewrite` or `axiom`',
};
const IN_BODY: Partial<Record<Formula['kind'], string>> = { and: 'and', or: 'or', forall: 'all' };

export const adviceForStoup = (formula: Formula): string => `Try ${IN_STOUP[formula.kind] ?? '`axiom`'}.`;

export function adviceFor({ label, formula }: Member): string {
  if (isPositive(formula)) return `A positive formula is taken apart in the stoup: \`focus ${label}\`.`;
  const tactic = IN_BODY[formula.kind];
  return tactic
    ? `Try \`${tactic} ${label}\`.`
    : `\`axiom ${label}\` closes a goal that has its negation in the stoup.`;
}

/** The formula that `given` names, or else the first that fits. `wanted` is a noun for what fits. */
export function pick(goal: Goal, given: Word | undefined, fits: (formula: Formula) => boolean, wanted: string): Member {
  const member = given ? memberNamed(goal, given) : firstMember(goal, fits);
  if (!member) throw new Problem(`The body has no ${wanted}.`);
  if (fits(member.formula)) return member;
  const { label, formula } = member;
  throw new Problem(`A ${wanted} is needed, but ${label} is the ${polarityOf(formula)} ${printNormal(formula)}.`, {
    at: given?.at,
    hint: adviceFor(member),
  });
}

export function stoupOf(goal: Goal, tactic: string): Formula {
  if (goal.current) return goal.current;
  const [label] = labelsWhere(goal, isPositive);
  throw new Problem(`\`${tactic}\` works on the stoup, which is empty.`, {
    hint: label
      ? `Put a positive formula there first, as in \`focus ${label}\`.`
      : 'The body has no positive formula for it yet. Take the negative ones apart with `or`, `and` and `all`.',
  });
}

export function expectEmptyStoup({ current }: Goal, what: string): void {
  if (!current) return;
  throw new Problem(`${what} needs an empty stoup, but the stoup holds ${printNormal(current)}.`, {
    hint: `The formula in the stoup cannot be dropped. ${adviceForStoup(current)}`,
  });
}

/** The term for a rule that hands the stoup on. `build` gives a command, and opens those premises with `keep`. */
export function keepingStoup({ goal }: Step, build: (keep: (premise: Premise) => Term) => Term): Term {
  const { current } = goal;
  if (!current) return build((premise) => premise.open());
  const stoup = uniqueName('s');
  const command = build((premise) => make.cut(premise.open(current), make.free(stoup)));
  return make.mu(make.bind([stoup], command), current);
}

/** Adds a formula to the body, and gives the name for its binder. Chosen labels are a, a1, … or, if negative, x, x1, …. */
export const add = (premise: Premise, given: Word | undefined, formula: Formula): string =>
  premise.conclude(given, formula, labelFor(formula));

export const labelFor = (formula: Formula): string => (isPositive(formula) ? 'a' : 'x');

/** A whole script about one LC theorem, for a tactic's example. */
export const example = (statement: string, ...tactics: string[]): string =>
  [`theorem t in LC : ${statement}`, ...tactics.map((tactic) => `  ${tactic}`), 'qed'].join('\n');
