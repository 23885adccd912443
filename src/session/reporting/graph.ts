// A reduction graph as SVG, laid out by dagre.
import dagre from '@dagrejs/dagre';
import { elided, widthOf } from '../../base/columns.js';
import type { Edge } from '../../calculi/graph.js';
import { escaped } from '../../export/html/markup.js';

export interface PrintedGraph {
  /** A node is finished unless a limit has left out some of its edges. */
  readonly nodes: readonly { readonly text: string; readonly normal: boolean; readonly finished: boolean }[];
  readonly edges: readonly Edge[];
}

/** In edges. The layout cannot be interrupted, and its time grows fast. */
export const LARGEST_DRAWN = 200;

/** In pixels, but for the longest label, which is in characters. */
const SIZE = { font: 13, character: 8, node: 28, rule: 16, padding: 16, arrow: 8, longest: 60 };

interface Point {
  readonly x: number;
  readonly y: number;
}

const place = ({ x, y }: Point) => `${x.toFixed(1)},${y.toFixed(1)}`;

const textAt = ({ x, y }: Point, text: string, colour: string) =>
  `<text x="${x.toFixed(1)}" y="${y.toFixed(1)}" style="fill:${colour}">${escaped(text)}</text>`;

/** The head is a triangle of its own, since markers need ids, which two graphs on a page would share. */
function arrow(points: readonly Point[]): string {
  const [before, tip] = points.slice(-2) as [Point, Point];
  const angle = Math.atan2(before.y - tip.y, before.x - tip.x);
  const barb = (turn: number) => ({
    x: tip.x + SIZE.arrow * Math.cos(angle + turn),
    y: tip.y + SIZE.arrow * Math.sin(angle + turn),
  });
  return (
    `<polyline points="${points.map(place).join(' ')}" fill="none" stroke="currentColor"/>` +
    `<polygon points="${[tip, barb(0.4), barb(-0.4)].map(place).join(' ')}" fill="currentColor"/>`
  );
}

export function graphSvg({ nodes, edges }: PrintedGraph): string {
  const graph = new dagre.graphlib.Graph({ multigraph: true });
  graph.setGraph({ marginx: 4, marginy: 4, nodesep: 24, ranksep: 44 });
  const labels = nodes.map(({ text }, at) => `${at + 1}: ${elided(text, SIZE.longest)}`);
  labels.forEach((label, at) =>
    graph.setNode(`${at}`, { width: widthOf(label) * SIZE.character + SIZE.padding, height: SIZE.node }),
  );
  for (const { from, to, rule } of edges)
    graph.setEdge(`${from}`, `${to}`, { width: widthOf(rule) * SIZE.character, height: SIZE.rule }, rule);
  dagre.layout(graph);

  const boxOf = (at: number) => graph.node(`${at}`) as Point & { width: number; height: number };
  const boxes = nodes.map(({ text, normal, finished }, at) => {
    const { x, y, width, height } = boxOf(at);
    const outline = normal
      ? 'stroke:var(--accent);stroke-width:2'
      : `stroke:var(--faint)${finished ? '' : ';stroke-dasharray:4'}`;
    const box = `<rect x="${x - width / 2}" y="${y - height / 2}" width="${width}" height="${height}" rx="5" style="fill:var(--wash);${outline}"/>`;
    return `<g><title>${escaped(text)}</title>${box}${textAt({ x, y }, labels[at] ?? '', 'currentColor')}</g>`;
  });
  const arrows = edges.map(({ from, to, rule }) => {
    const { points, ...label } = graph.edge(`${from}`, `${to}`, rule) as Point & { points: Point[] };
    if (from !== to) return arrow(points) + textAt(label, rule, 'var(--accent)');
    // dagre leaves room for a loop on the right of its box, but its points do not make one.
    const { x, y, width } = boxOf(from);
    const [side, far, half] = [x + width / 2, x + width / 2 + SIZE.padding, SIZE.node / 4];
    const loop = [
      { x: side, y: y - half },
      { x: far, y: y - half },
      { x: far, y: y + half },
      { x: side, y: y + half },
    ];
    return arrow(loop) + textAt({ x: far + ((widthOf(rule) + 1) * SIZE.character) / 2, y }, rule, 'var(--accent)');
  });
  const { width = 0, height = 0 } = graph.graph() as { width?: number; height?: number };
  return [
    `<svg role="img" aria-label="Reduction graph" width="${Math.ceil(width)}" height="${Math.ceil(height)}" font-family="monospace" font-size="${SIZE.font}" text-anchor="middle" dominant-baseline="central">`,
    ...arrows,
    ...boxes,
    '</svg>',
  ].join('\n');
}
