// A proof in HTML: trees that fold, or Fitch's lines.
import stringWidth from 'string-width';
import type { Derivation } from '../../views/derivation.js';
import { splitDerivation, type Page, type PartNode } from '../../views/parts.js';
import { isFitch, type ProofView } from '../../views/proof-view.js';
import { followsSubproof, type FitchProof } from '../../views/textbook/fitch.js';
import { escaped } from './markup.js';

/** In characters. The height also keeps a tree within the depth to which browsers nest elements. */
const PAGE: Page = {
  width: 115,
  height: 40,
  gap: 9,
  name: 7,
  sequent: (text) => ({ width: Math.min(stringWidth(text), 100), height: 1 }),
  label: (rule) => stringWidth(rule) + 1,
};

const classesOf = ({ isOpen, isChosen, isCut }: Omit<Derivation, 'premises'>) =>
  isOpen ? ' open' : isChosen ? ' cut chosen' : isCut ? ' cut' : '';

function treesOf(derivation: Derivation, id: string): string {
  const anchor = (part: number) => escaped(`${id}.${part}`);
  function element(node: PartNode): string {
    const sequent = escaped(node.sequent ?? '');
    if ('part' in node) {
      const link = `<a href="#${anchor(node.part)}">part ${node.part}</a>`;
      return `<div class="node">${link}${sequent && `<span class="sequent">${sequent}</span>`}</div>`;
    }
    const bar = node.isAssumption ? '' : `<div class="bar"><span class="rule">${escaped(node.rule)}</span></div>`;
    const inside =
      node.premises.length === 0
        ? `${bar}<span class="sequent">${sequent}</span>`
        : `<div class="premises">\n${node.premises.map(element).join('\n')}</div>\n` +
          `${bar}<button class="sequent" aria-expanded="true">${sequent}</button>`;
    return `<div class="node${classesOf(node)}">${inside}</div>`;
  }
  const trees = splitDerivation(derivation, PAGE).map(
    (part, at) =>
      `${at > 0 ? `<p class="label" id="${anchor(at)}">Part ${at}</p>\n` : ''}<div class="tree">${element(part)}</div>`,
  );
  return trees.join('\n');
}

/** The style sheet draws a bar for each level of `--depth`. */
function tableOf(proof: FitchProof): string {
  const rows = proof.lines.map(({ depth, formula, reason, isUnderlined, isOpen }, at) => {
    const marks = { underlined: isUnderlined, open: isOpen, apart: followsSubproof(proof, at) };
    const classes = Object.entries(marks).flatMap(([name, holds]) => (holds ? name : []));
    return (
      `<tr${classes.length > 0 ? ` class="${classes.join(' ')}"` : ''}><th>${at + 1}</th>` +
      `<td style="--depth: ${depth}"><div>${escaped(formula)}</div></td><td class="rule">${escaped(reason)}</td></tr>`
    );
  });
  return `<div class="fitch"><table>\n${rows.join('\n')}\n</table></div>`;
}

/** `id` tells the anchors of its parts from all others in the page. */
export const proofElement = (view: ProofView, id: string): string =>
  isFitch(view) ? tableOf(view) : treesOf(view, id);
