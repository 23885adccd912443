// Makes a propositional countermodel smaller.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import type { Sequent } from '../../logic/sequent.js';
import { failingWorlds, type World } from './model.js';

type Worlds = readonly World[];

function restricted(model: Worlds, isKept: (place: number) => boolean): Worlds {
  const kept = [...model.keys()].filter(isKept);
  const places = new Map(kept.map((place, at) => [place, at]));
  return kept.map((place) => {
    const { atoms, above } = present(model[place]);
    return { atoms, above: above.flatMap((upper) => places.get(upper) ?? []) };
  });
}

/** The worlds directly above each one. */
export const covers = (model: readonly World[]): number[][] =>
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
function* simplifications(model: Worlds): Generator<Worlds> {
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

/** A countermodel in which no two worlds are above each other, and from which nothing more can be taken. `size` counts the subformulas. */
export function shrunk(sequent: Sequent, size: number, start: Worlds): Worlds {
  let model = restricted(
    start,
    (place) => !present(start[place]).above.some((other) => other < place && start[other]?.above.includes(place)),
  );
  let work = SHRINKING_WORK;
  search: for (;;) {
    for (const smaller of simplifications(model)) {
      if ((work -= size * smaller.length) < 0) return model;
      if (failingWorlds({ worlds: smaller }, sequent).length === 0) continue;
      model = smaller;
      continue search;
    }
    return model;
  }
}
