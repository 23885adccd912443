import { present } from '../../base/problem.js';
import { LIMITS, limits } from '../../base/limits.js';
import { counted } from '../../base/wording.js';
import { reductionGraph } from '../../calculi/graph.js';
import { graphSvg, LARGEST_DRAWN, type PrintedGraph } from '../reporting/graph.js';
import { abridgeBriefly, NODES } from '../../syntax/abridge.js';
import { clauseOf } from '../../syntax/raw.js';
import { isPolarised } from '../../systems/program.js';
import type { Illustrated } from '../exporting/illustrated.js';
import type { Request } from './command.js';
import { reductionOptionsOf } from './evaluation.js';
import { programFrom } from './programs.js';

function graphOf({ call, state }: Pick<Request, 'call' | 'state'>): PrintedGraph {
  const term = programFrom(present(call.term), state.library);
  const asked = reductionOptionsOf(call, term);
  const options = clauseOf(call, 'by') || isPolarised(term) ? asked : { ...asked, strategy: 'any' as const };
  const most = options.limit ?? (limits().steps === LIMITS.steps.default ? LARGEST_DRAWN : limits().steps);
  const { nodes, edges } = reductionGraph(term, options, most);
  return {
    nodes: nodes.map(({ term, isNormal, isFinished }) => ({
      text: abridgeBriefly(term, NODES.step),
      normal: isNormal,
      finished: isFinished,
    })),
    edges,
  };
}

/** Each term with its number, and under it the steps that it can take. */
function listing({ nodes, edges }: PrintedGraph): string[] {
  const width = `${nodes.length}`.length;
  const steps = nodes.map((): string[] => []);
  for (const { from, to, rule } of edges) steps[from]?.push(`${rule} → ${to + 1}`);
  return nodes.flatMap(({ text, normal, finished }, at) => {
    const ways = normal ? ['normal'] : [...(steps[at] ?? []), ...(finished ? [] : ['…'])];
    return [`${`${at + 1}`.padStart(width)}  ${text}`, `${' '.repeat(width + 4)}${ways.join(', ')}`];
  });
}

function summary({ nodes, edges }: PrintedGraph): string[] {
  const normal = nodes.filter((node) => node.normal).length;
  const counts = `${counted(nodes.length, 'term')}, ${counted(edges.length, 'step')}, ${counted(normal, 'normal form')}.`;
  if (nodes.every(({ finished }) => finished)) return [counts];
  return [counts, 'The graph is not whole: the step limit left out the steps at `…`. Raise it with `limit STEPS`.'];
}

export const reducts: Illustrated = {
  usage: 'reducts TERM [by STRATEGY] [limit STEPS] [eta]',
  shape: 'term',
  summary:
    'Every term that this one reduces to, with the rule of each step. The default strategy is any. The HTML export draws the graph.',
  example: 'reducts <mu a. <u | k> | mu~ x. <v | k>>\nreducts (\\x. x x) ((\\y. y) u)',
  answer(request) {
    const graph = graphOf(request);
    return { text: listing(graph).join('\n'), graph, notes: summary(graph) };
  },
  illustrate(request) {
    const graph = graphOf(request);
    const list = { kind: 'display', lines: listing(graph) } as const;
    const figure = { kind: 'figure', svg: () => graphSvg(graph), otherwise: [] } as const;
    return [
      ...(graph.edges.length <= LARGEST_DRAWN ? [figure] : []),
      list,
      { kind: 'paragraph', text: summary(graph).join(' ') },
    ];
  },
};
