// The rules of an exercise, as they are written after its name.
import { present, Problem } from '../base/problem.js';
import { counted, didYouMean } from '../base/wording.js';
import { SYSTEMS } from '../logic/sequent.js';
import type { Word } from '../syntax/raw.js';
import { tacticsOf } from '../systems/table.js';
import { TACTICALS } from '../systems/tacticals.js';
import { nameOf } from '../tactics/tactic.js';

export interface ExerciseRules {
  readonly points: number;
  /** The strongest logic that a proof may need. */
  readonly logic?: 'minimal' | 'intuitionistic';
  readonly isCutFree: boolean;
  /** The tactics after `without`, and those after `with`. */
  readonly banned: readonly string[];
  readonly allowed: readonly string[];
}

const KEYWORDS = ['minimal', 'intuitionistic', 'cutfree', 'without', 'with'];
const EVERY_RULE =
  'The rules are `N points`, `minimal`, `intuitionistic`, `cutfree`, `without TACTIC…` and `with TACTIC…`.';
const MOST_POINTS = 1_000_000;

/** Beside tactics, a rule may name the commands that make one proof from another. */
const TRANSFORMATIONS = ['normalize', 'translate', 'dual', 'negative'];

/** A rule that names one spelling of a tactic covers the others. */
export const ruleNameOf = (tactic: string): string =>
  tactic === 'intros' ? 'intro' : tactic === 'pack-context' ? 'pack' : tactic;

function tacticIn({ text, at }: Word): string {
  const names = [...[...SYSTEMS.flatMap(tacticsOf), ...TACTICALS].map(nameOf), ...TRANSFORMATIONS];
  if (names.includes(ruleNameOf(text))) return ruleNameOf(text);
  const hint = KEYWORDS.includes(text) ? 'Put a comma between two rules.' : didYouMean(text, names);
  throw new Problem(`There is no tactic called \`${text}\`.`, { at, hint });
}

function pointsIn(number: Word, [unit]: readonly Word[]): number {
  if (unit?.text !== 'points' && unit?.text !== 'point')
    throw new Problem(`Expected \`${number.text} points\`.`, { at: (unit ?? number).at, hint: EVERY_RULE });
  if (Number(number.text) > MOST_POINTS) throw new Problem(`An exercise has at most ${MOST_POINTS} points.`, number);
  return Number(number.text);
}

export function readRules(written: readonly (readonly Word[])[]): ExerciseRules {
  let rules: ExerciseRules = { points: 1, isCutFree: false, banned: [], allowed: [] };
  const seen = new Set<string>();
  for (const words of written) {
    const [head, rest] = [present(words[0]), words.slice(1)];
    const { text, at } = head;
    /** For a rule that takes `length` more words, and is given at most once. */
    const once = (subject: string, length: number, change: Partial<ExerciseRules>) => {
      const surplus = rest[length];
      if (surplus) throw new Problem(`Expected a comma before \`${surplus.text}\`.`, surplus);
      if (seen.has(subject)) throw new Problem(`The rules already say ${subject}.`, head);
      seen.add(subject);
      return { ...rules, ...change };
    };
    if (/^\d+$/.test(text)) rules = once('how many points it has', 1, { points: pointsIn(head, rest) });
    else if (text === 'minimal' || text === 'intuitionistic') rules = once('which logic to use', 0, { logic: text });
    else if (text === 'cutfree') rules = once('`cutfree`', 0, { isCutFree: true });
    else if (text === 'with' || text === 'without') {
      const [list, other] = text === 'with' ? (['allowed', 'banned'] as const) : (['banned', 'allowed'] as const);
      if (rest.length === 0) throw new Problem(`\`${text}\` needs the name of a tactic.`, head);
      const both = rest.find((word) => rules[other].includes(tacticIn(word)));
      if (both) throw new Problem(`\`${both.text}\` cannot be both allowed and forbidden.`, both);
      rules = { ...rules, [list]: [...rules[list], ...rest.map(tacticIn)] };
    } else
      throw new Problem(`There is no rule called \`${text}\`.`, { at, hint: didYouMean(text, KEYWORDS) ?? EVERY_RULE });
  }
  return rules;
}

export const printRules = ({ points, logic, isCutFree, banned, allowed }: ExerciseRules): string =>
  [
    counted(points, 'point'),
    logic,
    isCutFree && 'cutfree',
    banned.length > 0 && `without ${banned.join(' ')}`,
    allowed.length > 0 && `with ${allowed.join(' ')}`,
  ]
    .filter(Boolean)
    .join(', ');
