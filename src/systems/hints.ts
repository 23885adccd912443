// The tactics that fit a proof's first goal.
import { attempt } from '../base/limits.js';
import { present } from '../base/problem.js';
import type { System } from '../logic/sequent.js';
import { tokenize } from '../syntax/lexer.js';
import { parsePhrase } from '../syntax/parser.js';
import { sequentOfGoal, type Goal } from '../tactics/goal.js';
import type { Proof } from '../tactics/proof.js';
import { isPlainlyFalse } from '../tactics/refutation.js';
import type { Library } from '../theory/library.js';
import { tacticNamed, tacticsOf } from './table.js';
import { runTactics } from './tacticals.js';

const HINTS_PER_TACTIC = 3;
/** A hint is tried out only on a goal of at most this many hypotheses, with this much search. */
const SMALL_GOAL = 20;
const GLANCE = 20_000;

function firstFew(hints: Iterable<string>): string[] {
  const few: string[] = [];
  for (const hint of hints) if (few.push(hint) === HINTS_PER_TACTIC) break;
  return few;
}

const isKnownFalse = (goal: Goal, system: System, library: Library) =>
  isPlainlyFalse(library, system, sequentOfGoal(goal), GLANCE);

/** How many goals a step leaves; nothing if it is refused, or leaves one that is known to be false. One with `…` is not whole. */
function goalsLeftBy(hint: string, proof: Proof, library: Library): number | undefined {
  if (hint.includes('…')) return 1;
  const { system } = proof.statement;
  const phrase = parsePhrase(tokenize(hint), ({ text }) => present(tacticNamed(system, text)));
  const after = attempt(() => runTactics(proof, phrase, library));
  const left = after?.goals.take(after.goals.size - proof.goals.size + 1);
  return left?.some((goal) => attempt(() => isKnownFalse(goal, system, library)) === true) ? undefined : left?.size;
}

const known = new WeakMap<Proof, string[]>();

/** As they would be typed. Those that close the goal come first. */
export function hintsFor(proof: Proof, library: Library): string[] {
  const goal = proof.goals.first();
  if (proof.goals.size === proof.blocks.at(-1)) return ['}'];
  if (!goal) return ['qed'];
  let hints = known.get(proof);
  if (hints) return hints;
  const { system } = proof.statement;
  const tactics = tacticsOf(system).toSorted((a, b) => Number(b.closes ?? false) - Number(a.closes ?? false));
  hints = [...new Set(tactics.flatMap((tactic) => firstFew(tactic.hints?.(goal, proof, library) ?? [])))];
  if (
    goal.hypotheses.size + goal.conclusions.size <= SMALL_GOAL &&
    !attempt(() => isKnownFalse(goal, system, library))
  ) {
    const tried = hints.map((hint) => ({ hint, left: goalsLeftBy(hint, proof, library) }));
    hints = [...tried.filter(({ left }) => left === 0), ...tried.filter(({ left }) => left)].map(({ hint }) => hint);
  }
  known.set(proof, hints);
  return hints;
}
