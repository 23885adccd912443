import { freeNames } from '../calculi/binding.js';
import { cut, free } from '../calculi/build.js';
import { roleOf } from '../calculi/comparison.js';
import type { Term } from '../calculi/term.js';
import { toLambdaMu } from '../calculi/translation.js';
import { availableName } from '../logic/names.js';
import { GRAPH } from './combinators/graph-machine.js';
import { SKI } from './combinators/ski.js';
import { KAM } from './kam/machine.js';
import { LMM } from './lmm.js';
import type { LoadOptions, Machine, MachineState } from './machine.js';
import { SIGMA } from './sigma/machine.js';

export const MACHINE_NAMES = ['kam', 'ski', 'graph', 'sigma', 'lmm'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

export const MACHINES: Record<MachineName, Machine> = { kam: KAM, ski: SKI, graph: GRAPH, sigma: SIGMA, lmm: LMM };

/** A context, such as the program of a negative LC theorem, has only an unknown term to run on. */
const runnable = (term: Term): Term => {
  if (roleOf(term) !== 'context') return term;
  const taken = freeNames(term);
  return cut(free(availableName('x', (name) => taken.has(name))), term);
};

/** The first state of a run. On `kam`, a λ̄μμ̃-term runs as its translation to λμ. */
export function loadMachine(name: MachineName, source: Term, options: LoadOptions = {}): MachineState {
  const term = runnable(source);
  // The others refuse it as it stands: its translation would hold a μ that the user never wrote.
  return MACHINES[name].load(name === 'kam' ? toLambdaMu(term) : term, options);
}
