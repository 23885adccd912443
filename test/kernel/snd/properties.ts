// The two properties that the rules of visibility are for.
import { contract, redexes, type ReductionOptions } from '../../../src/calculi/reduction.js';
import type { Term } from '../../../src/calculi/term.js';
import { checkSafety } from '../../../src/kernel/safety.js';
import { Theorem } from '../../../src/kernel/theorem.js';
import type { Sequent } from '../../../src/logic/sequent.js';
import { erase } from '../../../src/proofs/erasure.js';
import { inlineLemmas } from '../../../src/proofs/lemmas.js';
import { countermodel, frameOf, randomModels, SMALL_FRAMES } from '../../support/kripke.js';
import type { Random } from '../../support/random.js';

/** Each has two worlds that are not in order, or a chain of three. The last is the zigzag W. */
const FRAMES = [
  ...SMALL_FRAMES.slice(2),
  frameOf(5, [
    [0, 1],
    [2, 1],
    [2, 3],
    [4, 3],
  ]),
];

/** Whether one of `count` random models, with a constant domain of two individuals, refutes the sequent. */
export const isRefuted = (random: Random, sequent: Sequent, count: number) =>
  countermodel(sequent, randomModels(random, sequent, count, { frames: FRAMES })) !== undefined;

/** Walks at random from a term, and checks every step that could be taken on the way. Gives the rules of those steps. */
function walk(random: Random, start: Term, options: ReductionOptions, check: (term: Term) => unknown) {
  const rules: string[] = [];
  for (let term = start, found; rules.length < 40 && (found = redexes(term, options)).length > 0;) {
    const reducts = found.map((redex) => contract(term, redex));
    reducts.forEach(check);
    rules.push(...found.map(({ rule }) => rule));
    term = random.pick(reducts);
  }
  return rules;
}

/** Throws if a step loses type or safety: in the proof, with its lemmas or inlined, or in its program, by any rule. */
export function checkSteps(random: Random, sequent: Sequent, proof: Term) {
  const prove = (term: Term) => Theorem.prove({ name: 't', system: 'SND', sequent }, term);
  const start = random.chance(0.5) ? proof : inlineLemmas(proof);
  prove(start);
  return [
    ...walk(random, start, { strategy: random.pick(['cbn', 'cbv'] as const) }, prove),
    ...walk(random, erase(proof), { strategy: 'any', eta: true }, checkSafety),
  ];
}
