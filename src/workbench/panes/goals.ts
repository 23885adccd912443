// The goals pane.
import { elided } from '../../base/columns.js';
import { counted } from '../../base/wording.js';
import { viewGoal } from '../../systems/table.js';
import type { EntryView, GoalView } from '../../tactics/goal-view.js';
import type { Goal } from '../../tactics/goal.js';
import type { Proof } from '../../tactics/proof.js';
import type { Pane } from '../protocol.js';
import { margin, pinned, prose, span, type Line } from '../text.js';
import { indented, shortened } from './messages.js';

/** The most of each that a pane lists. The latest hypotheses are the ones that are kept. */
const MOST_GOALS = 20;
const MOST_HYPOTHESES = 200;

export type Countermodels = (goal: Goal) => readonly string[] | undefined;

const views = new WeakMap<Goal, GoalView>();

function viewOf(goal: Goal, proof: Proof): GoalView {
  const view = views.get(goal) ?? viewGoal(goal, proof);
  views.set(goal, view);
  return view;
}

/** What the last step changed has a `+` before it. */
function entryLine(sign: string, { label, formula, note }: EntryView, isChanged: boolean): Line {
  return [
    span(isChanged ? '+ ' : '  ', 'fresh'),
    span(sign, 'accent'),
    margin(label && `${label} : `, isChanged ? 'fresh' : 'code'),
    span(shortened(formula), isChanged ? 'fresh' : label ? undefined : 'strong'),
    span(note ? `   (${note})` : '', 'dim'),
  ];
}

function firstGoalLines(view: GoalView, old: GoalView): Line[] {
  const changesFrom = (entries: readonly EntryView[]) => {
    const known = new Map(entries.map((entry) => [entry.label, entry]));
    return ({ label, formula, note }: EntryView) =>
      known.get(label)?.formula !== formula || known.get(label)?.note !== note;
  };
  const [isNewLeft, isNewRight] = [changesFrom(old.hypotheses), changesFrom(old.conclusions)];
  const hidden = Math.max(0, view.hypotheses.length - MOST_HYPOTHESES);
  const left = view.hypotheses.slice(hidden).map((entry) => entryLine('', entry, isNewLeft(entry)));
  const current = (sign: string, note?: string) =>
    entryLine(sign, { label: '', formula: view.current ?? '', note }, view.current !== old.current);
  const hasCurrent = view.current !== undefined && !view.isOneSided;
  const named = view.conclusions.map((entry, at) =>
    entryLine(at > 0 || hasCurrent ? 'or ' : '⊢ ', entry, isNewRight(entry)),
  );
  const right = [
    ...(hasCurrent || named.length === 0 ? [hasCurrent ? current('⊢ ') : [span('  ⊢', 'accent')]] : []),
    ...named,
    ...(view.isOneSided ? [current('; ', view.current ? 'the stoup' : 'the stoup is empty')] : []),
  ];
  return [...(hidden > 0 ? prose(`  ⋮ ${hidden} earlier`, 'dim') : []), ...left, ...right.map(pinned)];
}

function otherGoalLine(view: GoalView, number: number, isFalse: boolean): Line {
  const { current, conclusions, isOneSided } = view;
  const shown = current && !isOneSided ? current : conclusions.map(({ formula }) => formula).join(', ');
  const stoup = isOneSided ? ` ; ${current ?? ''}` : '';
  return [span(`  goal ${number}  ⊢ ${elided(shown + stoup, 200)}`, 'dim'), span(isFalse ? '  ✗ false' : '', 'bad')];
}

/** The derivation numbers them after the open goals. */
const givenUpLines = (proof: Proof): Line[] =>
  proof.givenUp
    .slice(0, MOST_GOALS)
    .map((goal, at) => [
      ...otherGoalLine(viewOf(goal, proof), proof.goals.size + at + 1, false),
      span('  sorry', 'warning'),
    ]);

function endingOf({ goals, blocks, givenUp }: Proof): Line[] {
  const outside = goals.isEmpty() ? '' : `, and leaves ${counted(goals.size, 'goal')}`;
  if (blocks.length > 0) return prose(`This block has no goal left. \`}\` ends it${outside}.`, 'good');
  if (givenUp.length > 0) return prose('! Only what `sorry` gave up is left, so `qed` admits the theorem.', 'warning');
  return prose('✓ No goals are left. `qed` has the kernel check the proof.', 'good');
}

/** `before` is the proof as it was one step earlier. */
export function goalsPane(proof: Proof, before: Proof | undefined, countermodelOf: Countermodels): Pane {
  const { goals, blocks } = proof;
  const [first, ...others] = goals.take(MOST_GOALS);
  if (!first || goals.size === blocks.at(-1))
    return { name: 'goals', title: 'Goals', lines: [...endingOf(proof), ...givenUpLines(proof)] };
  const earlier = before?.goals.first();
  const view = viewOf(first, proof);
  const falseAt = [first, ...others].findIndex(countermodelOf);
  const countermodel = countermodelOf([first, ...others][falseAt] ?? first);
  const warning = countermodel
    ? [
        ...prose(`✗ ${falseAt === 0 ? 'This goal' : `Goal ${falseAt + 1}`} is false. A countermodel:`, 'bad'),
        ...indented(countermodel.map((line) => [span(line)])),
      ]
    : [];
  const lines = [
    ...firstGoalLines(view, before && earlier ? viewOf(earlier, before) : view),
    ...warning.map(pinned),
    ...others.map((goal, at) => otherGoalLine(viewOf(goal, proof), at + 2, countermodelOf(goal) !== undefined)),
    ...(goals.size > MOST_GOALS ? prose(`  and ${counted(goals.size - MOST_GOALS, 'more goal')}`, 'dim') : []),
    ...givenUpLines(proof),
  ];
  return { name: 'goals', title: goals.size === 1 ? 'Goal' : `Goal 1 of ${goals.size}`, lines };
}
