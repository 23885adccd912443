// A derivation as ebproof or bussproofs trees, none of which is wider or taller than the page.
import { present } from '../../base/problem.js';
import type { Derivation } from '../../views/derivation.js';
import { splitDerivation, type PartNode } from '../../views/parts.js';
import { glyphsOf } from './characters.js';
import { LongFormulas } from './long-formulas.js';
import { math, text, widthOfText } from './typeset.js';

/** Each package takes a tree as a list of commands, premises first. */
export interface TreePackage {
  readonly name: string;
  /** The space that it leaves between premises, in points. */
  readonly gap: number;
  leaf(content: string): string;
  infer(premises: number, label: string, conclusion: string): string;
  /** A conclusion under one premise, with no bar between them. */
  under(conclusion: string): string;
  tree(commands: string): string;
}

export const EBPROOF: TreePackage = {
  name: 'ebproof',
  gap: 15,
  leaf: (content) => `\\hypo{${content}}`,
  infer: (premises, label, conclusion) => `\\infer${premises}[{${label}}]{${conclusion}}`,
  under: (conclusion) => `\\infer[no rule]1{${conclusion}}`,
  tree: (commands) => `\\begin{prooftree}[template=\\inserttext]\n${commands}\n\\end{prooftree}`,
};

const INFERENCES = ['Unary', 'Unary', 'Binary', 'Trinary', 'Quaternary', 'Quinary'];

export const BUSSPROOFS: TreePackage = {
  name: 'bussproofs',
  gap: 23,
  leaf: (content) => `\\AxiomC{${content}}`,
  infer: (premises, label, conclusion) =>
    `${premises === 0 ? '\\AxiomC{}' : ''}\\RightLabel{${label}}\\${present(INFERENCES[premises])}InfC{${conclusion}}`,
  under: (conclusion) => `\\noLine\\UnaryInfC{${conclusion}}`,
  tree: (commands) => `${commands}\n\\DisplayProof`,
};

const ROWS_ON_PAGE = 26;
/** A sequent that takes more lines than this is given a name, and is written out after the tree. */
const LINES_IN_TREE = 4;
/** The part of the line that one sequent may take. The rest is for its label. */
const SEQUENT_SHARE = 0.85;
const LABEL_LENGTH = 24;

const partName = (part: number) => `$\\mathcal{D}_{${part}}$`;

function shortened(rule: string): string {
  const characters = glyphsOf(rule);
  return characters.length > LABEL_LENGTH ? `${characters.slice(0, LABEL_LENGTH).join('')}…` : rule;
}

/** `width` is that of the line, in points. */
export function treesOf(derivation: Derivation, trees: TreePackage, width: number): string {
  const room = Math.floor(width * SEQUENT_SHARE);
  const sequents = new LongFormulas(room, LINES_IN_TREE);
  const conclusion = (sequent: string) =>
    sequents.sizeOf(sequent).height > 1 ? `\\mutildeLines{${room}pt}{${math(sequent)}}` : sequents.write(sequent);

  function commands(node: PartNode): string[] {
    if ('part' in node)
      return [trees.leaf(partName(node.part)), ...(node.sequent ? [trees.under(conclusion(node.sequent))] : [])];
    if (node.isAssumption) return [trees.leaf(conclusion(node.sequent))];
    if (node.isOpen) {
      const [goal, assumed] = [`\\fbox{${text(node.rule)}}`, node.premises.flatMap(commands)];
      const above = assumed.length > 0 ? [...assumed, trees.under(goal)] : [trees.leaf(goal)];
      return [...above, trees.under(conclusion(node.sequent))];
    }
    const name = text(shortened(node.rule).replace(/ (?=\p{No})/u, ''));
    const label = `\\footnotesize ${node.isChosen ? `\\fbox{${name}}` : name}`;
    return [...node.premises.flatMap(commands), trees.infer(node.premises.length, label, conclusion(node.sequent))];
  }

  const parts = splitDerivation(derivation, {
    width,
    height: ROWS_ON_PAGE,
    gap: trees.gap,
    name: 25,
    sequent: sequents.sizeOf,
    label: (rule) => 5 + 0.85 * widthOfText(shortened(rule)),
  });
  const drawn = parts.map((part, at) => {
    const tree = `\\mutildeTree{%\n${trees.tree(commands(part).join('\n'))}}`;
    return at === 0 ? tree : `\\mutildeLead{where ${partName(at)} is}\n${tree}`;
  });
  return [...drawn, ...sequents.legend()].join('\n');
}
