// The reduction graph of a term: all that it reduces to, up to the names of bound variables.
import { termKey } from './comparison.js';
import { contract, redexes, type ReductionOptions } from './reduction.js';
import type { Term } from './term.js';

/** Its ends are positions in the list of nodes. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly rule: string;
}

export interface ReductionGraph {
  /** Nearest first. A node is finished when all its edges are listed. */
  readonly nodes: readonly { readonly term: Term; readonly isNormal: boolean; readonly isFinished: boolean }[];
  readonly edges: readonly Edge[];
}

/** Explores breadth first, for at most `most` steps. Steps with the same rule and the same ends are one edge. */
export function reductionGraph(start: Term, options: ReductionOptions, most: number): ReductionGraph {
  const terms = [start];
  const positions = new Map([[termKey(start), 0]]);
  const edges = new Map<string, Edge>();
  const nodes = [];
  let left = most;
  for (const [from, term] of terms.entries()) {
    const all = redexes(term, options);
    nodes.push({ term, isNormal: all.length === 0, isFinished: all.length <= left });
    for (const redex of all.slice(0, left)) {
      const reduct = contract(term, redex);
      const key = termKey(reduct);
      const to = positions.get(key) ?? terms.push(reduct) - 1;
      positions.set(key, to);
      edges.set(`${from} ${to} ${redex.rule}`, { from, to, rule: redex.rule });
      left--;
    }
  }
  return { nodes, edges: [...edges.values()] };
}
