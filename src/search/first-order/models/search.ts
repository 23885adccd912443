import type { Labelled, Sequent } from '../../../logic/sequent.js';
import { countermodelOf } from '../../models/model.js';
import type { Effort, Search } from '../effort.js';
import { Circuit, TooLarge } from './circuit.js';
import { Grounding, type ModelShape } from './grounding.js';

/** The work that building a circuit may take: at first, so as not to hold up the provers, and at most. */
const FIRST_ROOM = 20_000;
const MOST_ROOM = 1_280_000;
/** A larger structure would tell its reader nothing. */
const LARGEST = 24;

function* shapes(isClassical: boolean): Generator<ModelShape> {
  for (let total = 1; total <= LARGEST; total++) {
    if (isClassical) yield { size: total, worlds: 1 };
    else for (let size = 1; size <= total; size++) yield { size, worlds: total + 2 - size };
  }
}

/** Tries ever larger structures: classical ones, or else Kripke structures with several worlds, each of which forces the axioms. */
export function* searchModels(
  sequent: Sequent,
  isClassical: boolean,
  effort: Effort,
  axioms: readonly Labelled[] = [],
): Search {
  let room = FIRST_ROOM;
  for (const shape of shapes(isClassical)) {
    let built: [Circuit, Grounding] | undefined;
    while (!(built = build(sequent, axioms, shape, new Circuit(effort, room)))) {
      if ((room *= 4) > MOST_ROOM) return undefined;
      yield;
    }
    const isTrue = yield* built[0].solve();
    if (isTrue) return { kind: 'refuted', countermodel: countermodelOf(sequent, built[1].model(isTrue), { axioms }) };
    yield;
  }
  return undefined;
}

function build(
  sequent: Sequent,
  axioms: readonly Labelled[],
  shape: ModelShape,
  circuit: Circuit,
): [Circuit, Grounding] | undefined {
  try {
    const grounding = new Grounding(circuit, sequent, shape);
    if (shape.worlds > 1) for (const { formula } of axioms) grounding.requireEverywhere(formula);
    return [circuit, grounding];
  } catch (error) {
    if (error instanceof TooLarge) return undefined;
    throw error;
  }
}
