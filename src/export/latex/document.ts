// An article as a LaTeX document for pdflatex, or as a fragment for `\input`.
import { isFitch, type ProofView } from '../../views/proof-view.js';
import type { Article, Block } from '../blocks.js';
import { FITCH_MACROS, fitchLines } from './fitch.js';
import { BUSSPROOFS, EBPROOF, treesOf } from './trees.js';
import { code, latexProse, math, text } from './typeset.js';

export interface LatexOptions {
  readonly bussproofs?: boolean;
  readonly fragment?: boolean;
}

/** In points: A4 with margins of 2 cm, and for a fragment the line of the `article` class. */
const LINE_WIDTH = { document: 483, fragment: 345 };

/** A document that inputs a fragment may define any of these first, to restyle it. */
const MACROS = String.raw`\providecommand{\mutildeText}[1]{\par\bigskip{\raggedright\noindent#1\par}}
\providecommand{\mutildeHead}[1]{\par\medskip{\raggedright\noindent#1\par}\nopagebreak\smallskip\nopagebreak}
\providecommand{\mutildeLead}[1]{\par\medskip{\raggedright\noindent#1\par}\nopagebreak}
\providecommand{\mutildeLine}[1]{\par{\raggedright\leftskip=2em\noindent#1\par}}
\providecommand{\mutildeStep}[2]{\par\smallskip{\raggedright\leftskip=6em\noindent\llap{\makebox[5em][l]{#1}}#2\par}}
\providecommand{\mutildeLines}[2]{\parbox[b]{#1}{\centering\linepenalty=2000 \strut#2\strut}}
% A tree that is still wider than the line is scaled down.
\providecommand{\mutildeTree}[1]{\par\nopagebreak\medskip{\centering\sbox0{#1}%
  \ifdim\wd0>\linewidth\resizebox{\linewidth}{!}{\usebox0}\else\usebox0\fi\par}\medskip}
\providecommand{\mutildeCell}[2]{\makebox[0.525em]{\scalebox{#1}[1]{#2}}}
\providecommand{\mutildeMissing}[1]{{\fboxsep=1pt\fbox{\normalfont\tiny#1}}}
\providecommand{\mutildeCyrillic}[1]{{\usefont{U}{wncy}{m}{n}\symbol{#1}}}
${FITCH_MACROS}
\DeclareFontFamily{U}{wncy}{}
\DeclareFontShape{U}{wncy}{m}{n}{<->wncyr10}{}`;

const GREEK_RULES: Record<string, string> = { beta: 'β', mu: 'μ', rho: 'ρ', theta: 'θ', eta: 'η' };

function arrowFor(rule: string): string {
  const name = rule.replace('mu~', 'μ̃').replace(/^(beta|mu|rho|theta|eta)\b/, (word) => GREEK_RULES[word] ?? word);
  return `$\\to$\\,{\\footnotesize ${text(name)}}`;
}

function linesOf(block: Block, options: LatexOptions): string[] {
  const [trees, width] = [
    options.bussproofs ? BUSSPROOFS : EBPROOF,
    LINE_WIDTH[options.fragment ? 'fragment' : 'document'],
  ];
  const drawn = (view: ProofView) => (isFitch(view) ? fitchLines(view, width) : treesOf(view, trees, width));
  const head = (noun: string, name: string, after = '') => `\\mutildeHead{{\\bfseries ${noun} ${text(name)}}${after}}`;
  const command = (source: string) => `\\mutildeLead{${code(source.replace(/\s+/g, ' '))}}`;
  const line = (source: string) => `\\mutildeLine{${math(source)}}`;
  switch (block.kind) {
    case 'paragraph':
      return [`\\mutildeText{${latexProse(block.text)}}`];
    case 'display':
      return ['\\smallskip', ...block.lines.map((each) => `\\mutildeLine{${code(each || ' ')}}`)];
    case 'declaration':
      return [head(block.noun, block.name), ...block.lines.map(line)];
    case 'answer':
      return [command(block.source), ...block.terms.map(line)];
    case 'reduction':
      return [
        command(block.source),
        `\\mutildeStep{}{${math(block.start)}}`,
        ...block.steps.map((step) => `\\mutildeStep{${arrowFor(step.rule)}}{${math(step.text)}}`),
      ];
    case 'derivation':
      return [...(block.caption ? [`\\mutildeLead{${latexProse(block.caption)}}`] : []), drawn(block.derivation)];
    case 'figure':
      return block.otherwise.flatMap((each) => linesOf(each, options));
    case 'theorem': {
      const { name, remarks, statement, notes, derivation, program } = block;
      return [
        head('Theorem', name, ` (${text(remarks.join(', '))})`),
        ...(statement ? [line(statement)] : []),
        ...notes.map((note) => `\\mutildeLine{${text(note)}}`),
        ...(derivation ? [drawn(derivation)] : []),
        ...(program ? [`\\mutildeLine{\\textit{Program:} ${math(program)}}`] : []),
      ];
    }
  }
}

export function latexOf({ title, blocks }: Article, options: LatexOptions): string {
  const packages = `\\usepackage{amssymb,graphicx,${(options.bussproofs ? BUSSPROOFS : EBPROOF).name}}`;
  const body = blocks.map((block) => linesOf(block, options).join('\n')).join('\n\n');
  if (options.fragment) return `% Exported by mutilde. The preamble needs ${packages}\n${MACROS}\n\n${body}\n`;
  return String.raw`% Exported by mutilde, for pdflatex.
\documentclass[a4paper]{article}
\usepackage[margin=2cm]{geometry}
${packages}
${MACROS}
\begin{document}
\mutildeHead{\Large\bfseries ${text(title)}}

${body}

\end{document}
`;
}
