// An article as one HTML page that needs no other file.
import stringWidth from 'string-width';
import type { Derivation } from '../../views/derivation.js';
import type { Article, Block, Reduction, TheoremBlock } from '../blocks.js';
import { splitDerivation, type Page, type PartNode } from '../parts.js';
import { SCRIPT, STYLE } from './assets.js';
import { escaped, label, prose, term } from './markup.js';

const command = (source: string) => label(`<code>${escaped(source)}</code>`);

/** In characters. The height also keeps a tree within the depth to which browsers nest elements. */
const PAGE: Page = {
  width: 115,
  height: 40,
  gap: 9,
  name: 7,
  sequent: (text) => ({ width: Math.min(stringWidth(text), 100), height: 1 }),
  label: (rule) => stringWidth(rule) + 1,
};

function treesOf(derivation: Derivation, theorem: string): string {
  const anchor = (part: number) => escaped(`${theorem}.${part}`);
  function node(piece: PartNode): string {
    const sequent = escaped(piece.sequent ?? '');
    if ('part' in piece) {
      const link = `<a href="#${anchor(piece.part)}">part ${piece.part}</a>`;
      return `<div class="node">${link}${sequent && `<span class="sequent">${sequent}</span>`}</div>`;
    }
    const bar = `<div class="bar"><span class="rule">${escaped(piece.rule)}</span></div>`;
    const inside =
      piece.premises.length === 0
        ? `${bar}<span class="sequent">${sequent}</span>`
        : `<div class="premises">\n${piece.premises.map(node).join('\n')}</div>\n` +
          `${bar}<button class="sequent" aria-expanded="true">${sequent}</button>`;
    return `<div class="node${piece.isOpen ? ' open' : piece.isCut ? ' cut' : ''}">${inside}</div>`;
  }
  const trees = splitDerivation(derivation, PAGE).map(
    (part, at) =>
      `${at > 0 ? `<p class="label" id="${anchor(at)}">Part ${at}</p>\n` : ''}<div class="tree">${node(part)}</div>`,
  );
  return `<details open><summary>Derivation</summary>\n${trees.join('\n')}\n</details>`;
}

function stepper({ start, steps }: Reduction): string {
  const rows = [{ rule: '', text: start }, ...steps].map(
    ({ rule, text }) => `<li><span class="rule">${rule && `→ ${escaped(rule)}`}</span>${term(text)}</li>`,
  );
  const buttons = ['Start', 'Back', 'Next', 'End'].map((name) => `<button>${name}</button>`).join('');
  return `<div class="reduction"><div class="controls" hidden>${buttons}<output></output></div>
<ol class="steps">\n${rows.join('\n')}\n</ol></div>`;
}

function theoremOf({ name, status, remarks, statement, notes, derivation, program, reduction }: TheoremBlock): string {
  const steps = reduction?.();
  const summary = steps?.isWhole ? 'Its reduction' : 'The first steps of its reduction';
  return [
    `<section class="theorem ${status}" id="${escaped(name)}">`,
    `<h2>Theorem ${escaped(name)} <small>${escaped(remarks.join(', '))}</small></h2>`,
    statement && `<p class="statement">${escaped(statement)}</p>`,
    ...notes.map((note) => `<p>${escaped(note)}</p>`),
    derivation && treesOf(derivation, name),
    program && label('Program') + term(program),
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
      return `<p>${prose(block.text)}</p>`;
    case 'display':
      return `<pre>${escaped(block.lines.join('\n'))}</pre>`;
    case 'declaration':
      return `<h2>${block.noun} ${escaped(block.name)}</h2>\n<p class="statement">${escaped(block.text)}</p>`;
    case 'answer':
      return command(block.source) + block.terms.map(term).join('');
    case 'reduction':
      return command(block.source) + stepper(block);
    case 'derivation':
      return label(prose(block.caption)) + treesOf(block.derivation, `${id}`);
    case 'figure':
      return `<figure>${block.svg()}</figure>`;
    case 'theorem':
      return theoremOf(block);
  }
}

export function htmlOf({ title, blocks }: Article): string {
  const names = blocks.flatMap((block) => (block.kind === 'theorem' ? escaped(block.name) : []));
  const links = names.map((name) => `<a href="#${name}">${name}</a>`);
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
${links.length > 0 ? label('Click a sequent to fold or unfold what stands above it.') : ''}
${blocks.map(elementOf).join('\n')}
<script>${SCRIPT}</script>
</body>
</html>
`;
}
