// Finite Kripke models: evaluation, and the search for a smaller countermodel. A valuation is a model with one world.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import {
  isCompound,
  leftOf,
  rightOf,
  type Proposition,
  type PropositionalSequent,
} from '../propositional/propositions.js';

export interface KripkeWorld {
  readonly atoms: ReadonlySet<Proposition>;
  /** The places of the worlds at or above it. */
  readonly above: readonly number[];
}

export type KripkeModel = readonly KripkeWorld[];

/** The places of the worlds where the hypotheses hold and no conclusion does. */
export function failingWorlds(question: PropositionalSequent, model: KripkeModel): number[] {
  const truth: boolean[][] = [];
  const truthOf = ({ id }: Proposition) => present(truth[id]);
  function evaluate(proposition: Proposition): boolean[] {
    tick(model.length);
    if (!isCompound(proposition))
      return model.map(({ atoms }) => proposition.kind === 'true' || atoms.has(proposition));
    const [left, right] = [truthOf(proposition.left), truthOf(proposition.right)];
    if (proposition.kind === 'and') return left.map((value, place) => value && right[place] === true);
    if (proposition.kind === 'or') return left.map((value, place) => value || right[place] === true);
    const isWitness = (place: number) => left[place] && !right[place];
    if (proposition.kind === 'implies') return model.map(({ above }) => !above.some(isWitness));
    const reached = new Set(model.flatMap(({ above }, place) => (isWitness(place) ? above : [])));
    return model.map((_, place) => reached.has(place));
  }
  for (const proposition of question.propositions) truth.push(evaluate(proposition));
  const [left, right] = [leftOf(question).map(truthOf), rightOf(question).map(truthOf)];
  return [...model.keys()].filter((place) => left.every((row) => row[place]) && !right.some((row) => row[place]));
}

/** Whether the order is reflexive and transitive, and atoms stay true along it. */
export const isKripkeModel = (model: KripkeModel): boolean =>
  model.every(({ atoms, above }, place) => {
    const reached = new Set(above);
    const isExtension = (upper: KripkeWorld) => {
      tick(upper.above.length + atoms.size);
      return upper.above.every((other) => reached.has(other)) && [...atoms].every((atom) => upper.atoms.has(atom));
    };
    return reached.has(place) && above.every((upper) => isExtension(present(model[upper])));
  });

function restricted(model: KripkeModel, isKept: (place: number) => boolean): KripkeModel {
  const kept = [...model.keys()].filter(isKept);
  const places = new Map(kept.map((place, at) => [place, at]));
  return kept.map((place) => {
    const { atoms, above } = present(model[place]);
    return { atoms, above: above.flatMap((upper) => places.get(upper) ?? []) };
  });
}

/** The worlds directly above each one. */
export const covers = (model: readonly Pick<KripkeWorld, 'above'>[]): number[][] =>
  model.map(({ above }, place) => {
    const higher = above.filter((upper) => upper !== place);
    tick(higher.length ** 2);
    const further = new Set(higher.flatMap((upper) => present(model[upper]).above.filter((other) => other !== upper)));
    return higher.filter((upper) => !further.has(upper));
  });

/**
 * Smaller models, the boldest first: the first world with just one other, and then all but a run of worlds,
 * one step of the order, or one atom at a world and below it.
 */
function* simplifications(model: KripkeModel): Generator<KripkeModel> {
  if (model.length > 2)
    for (const other of model.keys()) yield restricted(model, (place) => place === 0 || place === other);
  for (let length = model.length >> 1; length > 0; length >>= 1)
    for (let end = model.length; end > 0; end -= length)
      yield restricted(model, (place) => place >= end || place < end - length);
  for (const [place, uppers] of covers(model).entries())
    for (const upper of uppers) {
      const { atoms, above } = present(model[place]);
      yield model.with(place, { atoms, above: above.filter((other) => other !== upper) });
    }
  for (const [place, { atoms }] of model.entries())
    for (const atom of atoms)
      yield model.map((world) =>
        world.above.includes(place)
          ? { ...world, atoms: new Set([...world.atoms].filter((other) => other !== atom)) }
          : world,
      );
}

/** How many truth values may be computed in all while a model is made smaller. */
const SHRINKING_WORK = 1_000_000;

/** A countermodel in which no two worlds are above each other, and from which nothing more can be taken. */
export function shrunk(question: PropositionalSequent, start: KripkeModel): KripkeModel {
  let model = restricted(
    start,
    (place) => !present(start[place]).above.some((other) => other < place && start[other]?.above.includes(place)),
  );
  let work = SHRINKING_WORK;
  search: for (;;) {
    for (const smaller of simplifications(model)) {
      if ((work -= question.propositions.length * smaller.length) < 0) return model;
      if (failingWorlds(question, smaller).length === 0) continue;
      model = smaller;
      continue search;
    }
    return model;
  }
}
