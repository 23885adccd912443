// Why a term is not safe, in the user's names.
import { present } from '../../base/problem.js';
import type { Term } from '../../calculi/term.js';
import { isSafe } from '../../kernel/safety.js';
import { hintOf } from '../../logic/names.js';
import { EMPTY_FLOW, FlowBuilder, ROOT, type Breach, type FlowNode } from './flow.js';

/** The most stages that a message names between a variable and a coroutine. */
const LONGEST_WAY = 4;

function stageOf(node: FlowNode): string[] {
  if (node.kind === 'variable' && hintOf(node.name) !== '_') return [hintOf(node.name)];
  return node.kind === 'choice' ? [`the \`resume\` that binds ${hintOf(node.name)}`] : [];
}

function wayOf({ path }: Breach): string {
  const stages = path.flatMap(stageOf);
  const shown =
    stages.length > LONGEST_WAY ? [...stages.slice(0, 1), `${stages.length - 2} others`, ...stages.slice(-1)] : stages;
  return shown.length === 0 ? '' : ` (through ${shown.join(', then ')})`;
}

/** Which variable, local to which routine, would reach which coroutine. */
export function describeBreach(breach: Breach): string {
  const [variable, destination] = [hintOf(breach.variable), hintOf(breach.destination)];
  return breach.rule === 'local'
    ? `${variable} is local to the function λ${variable}. …, but it would reach the coroutine ${destination}${wayOf(breach)}, where it is not visible.`
    : `${variable} is local to the routine that runs \`resume\`, but it would reach the resumed coroutine${wayOf(breach)}, where only ${destination} is visible.`;
}

/** The rule behind a breach, or the way around it. */
export function adviceOn({ rule, destination, path }: Breach): string {
  if (rule === 'resume') return 'A resumed coroutine has only the value that was packed with it, and closed lemmas.';
  if (path.some(({ kind }) => kind === 'choice'))
    return `Whether the resumed coroutine returns or jumps to ${hintOf(destination)} depends on what was resumed.`;
  if (destination === 'tp')
    return 'tp is a coroutine outside every function. To use ⊥ in place, take `exfalso` or `abort`.';
  return `${hintOf(destination)} was declared outside that function, and sees only what was visible there.`;
}

/** The first breach of visibility in a λμ-term, typed or not. */
export function breachIn(term: Term): Breach | undefined {
  if (isSafe(term)) return undefined;
  const builder = new FlowBuilder(EMPTY_FLOW);
  builder.add(term, ROOT);
  return present(builder.breach, 'the reason why a term is not safe');
}

/** One sentence on why a λμ-term is not safe, or nothing if it is. */
export function explainUnsafe(proof: Term): string | undefined {
  const breach = breachIn(proof);
  return breach && describeBreach(breach);
}
