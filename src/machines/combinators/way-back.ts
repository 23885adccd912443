// From combinators back to λ-terms.
import { Stack } from 'immutable';
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { replaceFree } from '../../calculi/binding.js';
import { apply, applyAll, bind, bound, lambda } from '../../calculi/build.js';
import type { Term } from '../../calculi/term.js';
import { someSubterm } from '../../calculi/traversal.js';
import { abridgeBriefly } from '../../syntax/abridge.js';
import type { Conclusion } from '../machine.js';
import { combinatorOf, isCombinator, type Combinator } from './abstraction.js';
import { headStep, type Spine } from './rules.js';

const fn = (names: string, body: Term) => [...names].reduceRight((rest, name) => lambda(bind([name], rest)), body);
const HALF_OF_Y = fn('x', apply(bound(1), apply(bound(0), bound(0))));

const MEANINGS: Record<Combinator, Term> = {
  I: fn('x', bound(0)),
  K: fn('xy', bound(1)),
  S: fn('xyz', applyAll(bound(2), [bound(0), apply(bound(1), bound(0))])),
  Y: fn('f', apply(HALF_OF_Y, HALF_OF_Y)),
};

/** Goubault-Larrecq's translation °: each combinator becomes its λ-term. The result is seldom normal. */
export const expandCombinators = (term: Term): Term =>
  replaceFree(term, (name) => (isCombinator(name) ? MEANINGS[name] : undefined));

const MOST_STEPS = 1_000_000;
const NAMES = 'xyz';

/**
 * The normal form of `expandCombinators(term)`, if it is found in a bounded number of steps.
 * A combinator that lacks an argument is a function, so it is given a new variable and runs on.
 */
export function normalLambdaTerm(term: Term): Term | undefined {
  // The nodes of the result, outermost and leftmost first. Until then, a variable is `bound` to its level.
  const nodes: ({ binds: string } | { head: Term; arity: number })[] = [];
  const pending: [Spine, number][] = [[{ term, args: Stack() }, 0]];
  let steps = 0;
  for (let task; (task = pending.pop());) {
    let [spine, depth] = task;
    for (let found; (found = headStep(spine)) || combinatorOf(spine.term); tick()) {
      if (++steps > MOST_STEPS) return undefined;
      if (found) spine = found[1];
      else {
        nodes.push({ binds: present(NAMES[depth % NAMES.length]) });
        spine = { term: spine.term, args: Stack([...spine.args, bound(depth++)]) };
      }
    }
    const { term: head, args } = spine;
    nodes.push({ head: head.kind === 'bound' ? bound(depth - 1 - head.index) : head, arity: args.size });
    for (const arg of [...args].reverse()) pending.push([{ term: arg, args: Stack() }, depth]);
  }
  const built: Term[] = [];
  for (const node of nodes.reverse())
    built.push(
      'binds' in node
        ? fn(node.binds, present(built.pop()))
        : applyAll(node.head, built.splice(built.length - node.arity).reverse()),
    );
  return built[0];
}

const hasCombinator = (term: Term) => someSubterm(term, (part) => combinatorOf(part) !== undefined);

/** Answers in the notation of the question: in combinators if it names one, and otherwise with a λ-term. */
export function inNotationOf(source: Term, result: Term): Conclusion {
  if (!hasCombinator(result)) return { answer: result, notes: [] };
  const normal = normalLambdaTerm(result);
  const lambdaTerm = normal ?? expandCombinators(result);
  if (hasCombinator(source)) return { answer: result, notes: [`As a λ-term: ${abridgeBriefly(lambdaTerm)}`] };
  const caveat = normal
    ? []
    : [`As a λ-term it has no normal form within ${MOST_STEPS} steps, so it is left unreduced.`];
  return { answer: lambdaTerm, notes: [`In combinators: ${abridgeBriefly(result)}`, ...caveat] };
}
