import type { Term } from '../calculi/term.js';
import { toLambdaMu } from '../calculi/translation/terms.js';
import { Problem } from '../logic/problem.js';
import { GRAPH } from './combinators/graph-machine.js';
import { SKI } from './combinators/ski.js';
import { roleOf } from './inference/infer.js';
import { KAM } from './kam/machine.js';
import type { LoadOptions, Machine, MachineState } from './machine.js';
import { SIGMA } from './sigma/machine.js';

export const MACHINE_NAMES = ['kam', 'ski', 'graph', 'sigma'] as const;
export type MachineName = (typeof MACHINE_NAMES)[number];

export const MACHINES: Record<MachineName, Machine> = { kam: KAM, ski: SKI, graph: GRAPH, sigma: SIGMA };

/** The first state of a run. On `kam`, a λ̄μμ̃-term runs as its translation to λμ. */
export function loadMachine(name: MachineName, term: Term, options: LoadOptions = {}): MachineState {
  if (roleOf(term) === 'context')
    throw new Problem('This is a context, which cannot run alone.', { hint: 'Give it a term: write `<t | e>`.' });
  // The others refuse it as it stands: its translation would hold a μ that the user never wrote.
  return MACHINES[name].load(name === 'kam' ? toLambdaMu(term) : term, options);
}
