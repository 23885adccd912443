// Runs tactics on a proof, with `;`, `try`, `repeat`, `goal` and blocks.
import { Stack } from 'immutable';
import { attempt, LimitReached, limits, located, tick } from '../base/limits.js';
import { present, Problem } from '../base/problem.js';
import { counted } from '../base/wording.js';
import type { Statement } from '../kernel/theorem.js';
import { printFormula } from '../syntax/print-formula.js';
import type { Call, Phrase, Word } from '../syntax/raw.js';
import { inferringFunctions } from '../tactics/elaboration/functions.js';
import { withNamesIn } from '../tactics/goal-view.js';
import { goalOf, type Goal } from '../tactics/goal.js';
import { proofFrom, refine, type Proof } from '../tactics/proof.js';
import { Step } from '../tactics/step.js';
import type { Documented } from '../tactics/tactic.js';
import type { Library } from '../theory/library.js';
import { SYSTEM, tacticNamed } from './table.js';

export const GOAL: Documented = {
  usage: 'goal N',
  shape: 'words',
  summary: 'Brings goal N first.',
  example: 'theorem both : x: A, y: B |- A /\\ B\n  split\n  goal 2\n  exact y\n  exact x\nqed',
};

/** The ways to combine tactics, which every system has. */
export const TACTICALS: readonly Documented[] = [
  GOAL,
  {
    usage: '{ TACTICS }',
    shape: 'words',
    summary:
      'A block, on one line or several. It must prove the first goal, and cannot touch the others, so an error shows in the branch that has it.',
    example: 'theorem both : x: A, y: B |- A /\\ B\n  split\n  { exact x }\n  { exact y }\nqed',
  },
  {
    usage: 'try TACTIC',
    shape: 'words',
    summary: 'Runs the tactic, and does nothing if it fails. `t1; t2` runs t2 on every goal that t1 leaves.',
    example: 'theorem half : x: A |- A /\\ True\n  split; try assumption\n  trivial\nqed',
  },
  {
    usage: 'repeat TACTIC',
    shape: 'words',
    summary: 'Runs the tactic, then again on each goal that it leaves, until it fails or changes nothing.',
    example: 'theorem thrice : x: A |- A /\\ A /\\ A\n  repeat split; exact x\nqed',
  },
];

export function startProof(statement: Statement, library: Library): Proof {
  const step = new Step(goalOf(statement.sequent), statement.system, library);
  return proofFrom(statement, SYSTEM[statement.system].tactics.start(step, statement.sequent), step.goals);
}

const goalsInBlock = ({ goals, blocks }: Proof) => goals.size - (blocks.at(-1) ?? 0);

function bringFirst(proof: Proof, call: Call): Proof {
  const word = present(call.words[0]);
  const position = /^\d+$/.test(word.text) ? Number(word.text) - 1 : -1;
  const inside = goalsInBlock(proof);
  const goal = position < 0 || position >= inside ? undefined : proof.goals.get(position);
  if (!goal)
    throw new Problem(
      `There is no goal ${word.text}: the ${proof.blocks.length > 0 ? 'block' : 'proof'} has ${counted(inside, 'goal')}.`,
      word,
    );
  return {
    ...proof,
    goals: proof.goals
      .slice(position + 1)
      .pushAll(proof.goals.take(position))
      .push(goal),
  };
}

/** Runs `work` on each goal alone, and gathers what is left in order. */
function onEach(proof: Proof, work: (single: Proof) => Proof): Proof {
  const left: Goal[] = [];
  let result = proof;
  for (const goal of proof.goals) {
    result = work({ ...result, goals: Stack([goal]) });
    for (const remaining of result.goals) left.push(remaining);
  }
  return { ...result, goals: Stack(left) };
}

/** Whether a step left just the goal that it was given. */
function isUnchanged({ hypotheses, current, conclusions, symbols }: Goal, { goals }: Proof): boolean {
  const left = goals.size === 1 ? goals.peek() : undefined;
  return (
    left?.hypotheses === hypotheses &&
    left.current === current &&
    left.conclusions === conclusions &&
    left.symbols === symbols
  );
}

function repeat(start: Proof, body: Phrase, library: Library): Proof {
  const left: Goal[] = [];
  const pending = start.goals.toArray().map((goal) => ({ goal, depth: 0 }));
  let proof = start;
  for (let next; (next = pending.pop());) {
    const { goal, depth } = next;
    if (depth > limits().nesting)
      throw new LimitReached(
        'nesting',
        undefined,
        'This `repeat` may never fail. If it does, raise the limit with --max-nesting.',
      );
    const before = { ...proof, goals: Stack([goal]) };
    const after = attempt(() => onGoal(before, body, library, true));
    if (!after || isUnchanged(goal, after)) left.push(goal);
    else for (const goal of (proof = after).goals.reverse()) pending.push({ goal, depth: depth + 1 });
  }
  return { ...proof, goals: Stack(left) };
}

/** Runs `work` on the first goal alone. */
function onFirst(proof: Proof, work: (single: Proof) => Proof): Proof {
  if (proof.goals.size === 1) return work(proof);
  const result = work({ ...proof, goals: Stack([present(proof.goals.peek())]) });
  return { ...result, goals: proof.goals.pop().pushAll(result.goals) };
}

/** `proof` has exactly one goal. `mayFail` tells that a `try` or a `repeat` waits for a failure. */
function onGoal(proof: Proof, phrase: Phrase, library: Library, mayFail = false): Proof {
  tick(10);
  switch (phrase.kind) {
    case 'then':
      return onEach(onGoal(proof, phrase.first, library, mayFail), (single) =>
        onGoal(single, phrase.next, library, mayFail),
      );
    case 'tactical':
      return phrase.head.text === 'repeat'
        ? repeat(proof, phrase.body, library)
        : (attempt(() => onGoal(proof, phrase.body, library, true)) ?? proof);
    case 'block':
      throw new Error('a block stands inside a sentence');
    case 'call':
      if (!phrase.rest?.length) return useTactic(proof, phrase, library, mayFail);
      return phrase.rest.reduce(
        (done, part) => onFirst(done, (single) => useTactic(single, { ...phrase, ...part }, library, mayFail)),
        useTactic(proof, phrase, library, mayFail),
      );
  }
}

function useTactic(proof: Proof, call: Call, library: Library, mayFail: boolean): Proof {
  const { system } = proof.statement;
  const tactic = tacticNamed(system, call.head.text);
  if (!tactic)
    throw new Problem(`\`${call.head.text}\` must stand on a line of its own, or at the start of one.`, call.head);
  const goal = present(proof.goals.peek());
  function run(): Proof {
    const step = new Step(goal, system, library, proof);
    const after = refine(proof, goal, present(tactic).run(step, call), step.goals);
    SYSTEM[system].tactics.checkStep?.(proof, after);
    return tactic?.givesUp ? { ...after, goals: Stack(), givenUp: [...proof.givenUp, ...step.goals] } : after;
  }
  const work = mayFail ? run : () => inferringFunctions(run);
  return located(call.head.at, library.fixed.size === 0 ? work : () => withNamesIn(goal, work));
}

function firstGoal(proof: Proof, at?: number): Goal {
  if (goalsInBlock(proof) > 0) return present(proof.goals.peek());
  if (proof.blocks.length > 0)
    throw new Problem('The goal of this block is proved already.', { at, hint: 'Close the block with `}`.' });
  throw new Problem('No goal is left.', { at, hint: 'Finish the proof with `qed`.' });
}

function openBlock(proof: Proof, brace: Word): Proof {
  firstGoal(proof, brace.at);
  return { ...proof, blocks: [...proof.blocks, proof.goals.size - 1] };
}

function closeBlock(proof: Proof, { at }: Word): Proof {
  if (proof.blocks.length === 0) throw new Problem('This `}` is unmatched: no block is open.', { at });
  const left = goalsInBlock(proof);
  if (left === 0) return { ...proof, blocks: proof.blocks.slice(0, -1) };
  const { current } = firstGoal(proof);
  const shown = current ? `${left === 1 ? ':' : '; the first is'} ${printFormula(current)}` : '';
  throw new Problem(`This block ends with ${counted(left, 'open goal')}${shown}.`, {
    at,
    hint: 'Prove what is left, or give it up with `sorry`.',
  });
}

/** Splits `goal N; t` into its two parts. */
function leadingGoal(phrase: Phrase): [Call, Phrase?] | undefined {
  if (phrase.kind === 'call') return phrase.head.text === 'goal' ? [phrase] : undefined;
  if (phrase.kind !== 'then') return undefined;
  const [call, rest] = leadingGoal(phrase.first) ?? [];
  return call && [call, rest ? { ...phrase, first: rest } : phrase.next];
}

/** Runs a sentence of tactics on the first goal. */
export function runTactics(proof: Proof, phrase: Phrase, library: Library): Proof {
  if (phrase.kind === 'block') {
    const opened = phrase.opening.reduce(openBlock, proof);
    return phrase.closing.reduce(closeBlock, phrase.body ? runTactics(opened, phrase.body, library) : opened);
  }
  firstGoal(proof);
  const leading = leadingGoal(phrase);
  if (leading) {
    const [choice, rest] = leading;
    return rest ? runTactics(bringFirst(proof, choice), rest, library) : bringFirst(proof, choice);
  }
  return onFirst(proof, (single) => onGoal(single, phrase, library));
}
