// A Fitch proof in LaTeX. Each line is a box of its own, so that a long proof runs on over pages.
import { followsSubproof, type FitchProof } from '../../views/textbook/fitch.js';
import { LongFormulas } from './long-formulas.js';
import { text, widthOfText } from './typeset.js';

/** A rule in a box is as tall as the box, so the bars of one line meet those of the next. */
export const FITCH_MACROS = String.raw`\providecommand{\mutildeBars}[2]{{\count255=#1 \loop\ifnum\count255>0 \vrule\hskip#2\advance\count255 by-1 \repeat}}
\providecommand{\mutildeRow}[2]{\par\nointerlineskip\hbox{\makebox[34pt][r]{#1\hskip6pt}#2}\penalty200 }
\providecommand{\mutildeFitch}[5]{\mutildeRow{#1}{#2\parbox[t]{#3}{\raggedright\rule{0pt}{10pt}#4\strut}\hskip14pt#5}}
\providecommand{\mutildeStroke}[1]{\par\nobreak\mutildeRow{}{#1\vrule\vrule width 24pt height 0.4pt depth 0pt}}
\providecommand{\mutildeGap}[1]{\mutildeRow{}{#1\rule{0pt}{4pt}}}`;

/** In points. */
const MARGINS = 34 + 14 + 2;
const BAR = 0.4;
const INDENT = 9;

export function fitchLines(proof: FitchProof, width: number): string {
  const { lines } = proof;
  const most = (measure: (line: (typeof lines)[number]) => number) =>
    lines.reduce((largest, line) => Math.max(largest, measure(line)), 0);
  const reasons = Math.ceil(
    Math.min(
      most(({ reason }) => widthOfText(reason)),
      0.3 * width,
    ),
  );
  const room = width - MARGINS - reasons;
  // Deep subproofs stand closer together, and the deepest share their bars, so that formulas keep half the room.
  const levels = Math.min(
    most(({ depth }) => depth + 1),
    Math.floor(room / 4),
  );
  const indent = Math.min(INDENT, room / 2 / levels);
  const barsAt = (depth: number) => Math.min(depth, levels);
  const bars = (depth: number) => `\\mutildeBars{${barsAt(depth)}}{${(indent - BAR).toFixed(2)}pt}`;
  const formulas = new LongFormulas(Math.floor(room - levels * indent), 8);
  const column = Math.min(
    room,
    most(({ depth, formula }) => barsAt(depth + 1) * indent + formulas.naturalWidth(formula)),
  );

  const rows = lines.flatMap(({ depth, formula, reason, isUnderlined, isOpen }, at) => {
    const inside = `{${bars(depth + 1)}}{${(column - barsAt(depth + 1) * indent).toFixed(2)}pt}`;
    const why = `\\parbox[t]{${reasons}pt}{\\raggedright ${isOpen ? `\\fbox{${text(reason)}}` : text(reason.replace(/(?<= \d+)-(?=\d)/g, '–'))}\\strut}`;
    return [
      ...(followsSubproof(proof, at) ? [`\\mutildeGap{${bars(depth)}}`] : []),
      ...(isOpen ? [`\\mutildeFitch{}${inside}{$\\vdots$}{}`] : []),
      `\\mutildeFitch{${at + 1}}${inside}{${formulas.write(formula)}}{${why}}`,
      ...(isUnderlined ? [`\\mutildeStroke{${bars(barsAt(depth + 1) - 1)}}`] : []),
    ];
  });
  return ['\\par\\nopagebreak\\medskip', ...rows, '\\medskip', ...formulas.legend()].join('\n');
}
