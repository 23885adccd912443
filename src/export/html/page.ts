// An article as one HTML page that needs no other file.
import type { Article, Block, ProofReplay, ProofSnapshot, Reduction, TheoremBlock } from '../blocks.js';
import { SCRIPT, STYLE } from './assets.js';
import { escaped, label, proseMarkup, term } from './markup.js';
import { proofElement } from './proofs.js';

const command = (source: string) => label(`<code>${escaped(source)}</code>`);

const CONTROLS = `<div class="controls" hidden>${['Start', 'Back', 'Next', 'End'].map((name) => `<button>${name}</button>`).join('')}<output></output></div>`;

function stepper({ start, steps }: Reduction): string {
  const rows = [{ rule: '', text: start }, ...steps].map(
    ({ rule, text }) => `<li><span class="rule">${rule && `→ ${escaped(rule)}`}</span>${term(text)}</li>`,
  );
  return `<div class="reduction">${CONTROLS}\n<ol class="steps">\n${rows.join('\n')}\n</ol></div>`;
}

function frameOf({ source, goals, remark, view, program }: ProofSnapshot, id: string): string {
  const goal = (lines: readonly string[], at: number) =>
    label(`Goal ?${at + 1}`) + `<pre>${escaped(lines.join('\n'))}</pre>`;
  return [
    `<li><p class="tactic"><code>${escaped(source)}</code></p>`,
    `<div class="goals">${goals.map((lines, at) => `<div>${goal(lines, at)}</div>`).join('')}</div>`,
    remark && label(remark),
    view && proofElement(view, id),
    program && label('Program') + term(program),
    '</li>',
  ]
    .filter(Boolean)
    .join('\n');
}

const replayElement = ({ frames, isWhole }: ProofReplay, id: number) =>
  `<details><summary>Replay ${isWhole ? 'it' : 'its start'} tactic by tactic</summary><div class="replay">${CONTROLS}
<ol class="frames">\n${frames.map((frame, at) => frameOf(frame, `${id}.${at}`)).join('\n')}\n</ol></div></details>`;

function theoremOf(block: TheoremBlock, id: number): string {
  const { name, status, remarks, statement, notes, derivation, program } = block;
  const [steps, replay] = [block.reduction?.(), block.replay?.()];
  const summary = steps?.isWhole ? 'Its reduction' : 'The first steps of its reduction';
  return [
    `<section class="theorem ${status}" id="${escaped(name)}">`,
    `<h2>Theorem ${escaped(name)} <small>${escaped(remarks.join(', '))}</small></h2>`,
    statement && `<p class="statement">${escaped(statement)}</p>`,
    ...notes.map((note) => `<p>${escaped(note)}</p>`),
    derivation && `<details open><summary>Derivation</summary>\n${proofElement(derivation, name)}\n</details>`,
    program && label('Program') + term(program),
    replay && replayElement(replay, id),
    steps && `<details><summary>${summary}</summary>${stepper(steps)}</details>`,
    '</section>',
  ]
    .filter(Boolean)
    .join('\n');
}

/** `id` tells the block from all others. */
function elementOf(block: Block, id: number): string {
  switch (block.kind) {
    case 'paragraph':
      return `<p>${proseMarkup(block.text)}</p>`;
    case 'display':
      return `<pre>${escaped(block.lines.join('\n'))}</pre>`;
    case 'declaration':
      return `<h2>${block.noun} ${escaped(block.name)}</h2>\n<p class="statement">${block.lines.map(escaped).join('<br>')}</p>`;
    case 'answer':
      return command(block.source) + block.terms.map(term).join('');
    case 'reduction':
      return command(block.source) + stepper(block);
    case 'derivation':
      return (block.caption ? label(proseMarkup(block.caption)) : '') + proofElement(block.derivation, `${id}`);
    case 'figure':
      return `<figure>${block.svg()}</figure>`;
    case 'theorem':
      return theoremOf(block, id);
  }
}

export function htmlOf({ title, blocks }: Article): string {
  const names = blocks.flatMap((block) => (block.kind === 'theorem' ? escaped(block.name) : []));
  const links = names.map((name) => `<a href="#${name}">${name}</a>`);
  const body = blocks.map(elementOf).join('\n');
  return `<!doctype html>
<html>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="mutilde">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>${escaped(title)}</title>
<style>${STYLE}</style>
</head>
<body>
<h1>${escaped(title)}</h1>
${links.length > 1 ? `<nav>\n${links.join('\n')}\n</nav>` : ''}
${body.includes('<button class="sequent"') ? label('Click a line of a tree to fold or unfold what stands above it.') : ''}
${body}
<script>${SCRIPT}</script>
</body>
</html>
`;
}
