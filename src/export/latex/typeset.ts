// Prose, formulas and terms as LaTeX. Each comes with its width, and with enough places where a line can break.
import { tick } from '../../base/limits.js';
import { isReserved } from '../../syntax/lexer.js';
import { codeSpans } from '../article.js';
import { escapeCharacter, glyphsOf, symbolCommand, widthOfCharacter } from './characters.js';

/** Something that TeX will not break. Its width is in points. */
interface Atom {
  readonly code: string;
  readonly width: number;
  readonly breaksAfter?: boolean;
}

/** The widest run without a place to break. */
const UNBROKEN = 90;
/** TeX holds a whole paragraph in its memory, so a longer one is cut into several. */
const ATOMS_IN_PARAGRAPH = 3000;
const SOURCE_COLUMNS = 100;

const widthOf = (atoms: readonly Atom[]) => atoms.reduce((sum, { width }) => sum + width, 0);

function written(atoms: readonly Atom[]): string {
  let [source, column, run] = ['', 0, 0];
  for (const { code, width, breaksAfter } of atoms) {
    tick();
    const isForced = run > 0 && run + width > UNBROKEN && !breaksAfter;
    const piece = isForced ? `\\allowbreak{}${code}` : code;
    run = breaksAfter ? 0 : isForced ? width : run + width;
    column += piece.length;
    const endsLine = column > (breaksAfter ? SOURCE_COLUMNS : 2 * SOURCE_COLUMNS);
    source += !endsLine ? piece : `${piece.replace(/(?<!\\) $/, '')}${code === ' ' ? '' : '%'}\n`;
    if (endsLine) column = 0;
  }
  return source;
}

function inParagraphs(atoms: readonly Atom[], enclose: (source: string) => string): string {
  const paragraphs: string[] = [];
  for (let at = 0; at < atoms.length; at += ATOMS_IN_PARAGRAPH)
    paragraphs.push(enclose(written(atoms.slice(at, at + ATOMS_IN_PARAGRAPH))));
  return paragraphs.join('\\endgraf\\noindent\n');
}

const textAtoms = (text: string): Atom[] =>
  glyphsOf(text.replace(/\s+/g, ' ')).map((character) =>
    character === ' '
      ? { code: ' ', width: 3.4, breaksAfter: true }
      : { code: escapeCharacter(character), width: widthOfCharacter(character) },
  );

export const text = (source: string): string => inParagraphs(textAtoms(source), (code) => code);
export const widthOfText = (source: string): number => widthOf(textAtoms(source));

const CELL = 5.25;

function cellOf(character: string): Atom {
  if (/^\s/.test(character)) return { code: '\\ ', width: CELL, breaksAfter: true };
  if (/^[A-Za-z0-9()[\].,:;=+*/<>|-]$/.test(character)) return { code: character, width: CELL };
  if (/^[!-~]$/.test(character)) return { code: `{\\char${character.charCodeAt(0)}}`, width: CELL };
  const [code, width] = [escapeCharacter(character), widthOfCharacter(character)];
  if (width > 2 * CELL) return { code, width };
  return { code: `\\mutildeCell{${width < 7 ? 1 : 0.7}}{${code}}`, width: CELL };
}

/** Typewriter text in which each character takes one column. */
export const code = (source: string): string =>
  inParagraphs(glyphsOf(source).map(cellOf), (cells) => `\\texttt{${cells}}`);

export const latexProse = (source: string): string =>
  codeSpans(source)
    .map((span, at) => (at % 2 === 0 ? text(span.replace(/"([^"]*)"/g, '“$1”')) : code(span)))
    .join('');

const relation = (code: string, width: number): Atom => ({ code: `${code} `, width, breaksAfter: true });

/** What brings its own space in math mode. */
const OPERATORS = new Map<string, Atom>([
  ['→', relation('\\to', 15.6)],
  ['↔', relation('\\leftrightarrow', 15.6)],
  ['=>', relation('\\Rightarrow', 15.6)],
  ['⊢', relation('\\vdash\\allowbreak', 11.7)],
  ['∧', relation('\\land', 11.2)],
  ['∨', relation('\\lor', 11.2)],
  ['−', relation('-', 12.3)],
  ['+', relation('+', 12.3)],
  ['*', relation('\\times', 12.3)],
  ['·', relation('\\cdot', 7.3)],
  ['∘', relation('\\circ', 9.5)],
  ['=', relation('=', 13.4)],
  ['≠', relation('\\neq', 13.4)],
  ['<', relation('<', 13.4)],
  ['≤', relation('\\leq', 13.4)],
  ['<=', relation('\\leq', 13.4)],
  ['∈', relation('\\in', 12.3)],
  ['⊆', relation('\\subseteq', 13.4)],
  ['++', relation('\\mathbin{+\\mkern-8mu+}', 15.6)],
  ['^', relation('\\mathbin{\\mbox{\\^{}}}', 9.5)],
  [':=', relation(':=', 16.2)],
  ['::', relation('::', 11.2)],
  [':', relation(':', 8.4)],
  ['|', relation('\\mid', 8.4)],
  [',', relation(',\\penalty300', 4.5)],
  [';', relation('\\mathrel{;}', 8.4)],
]);

const SPACE: Atom = { code: '\\;\\allowbreak ', width: 2.8, breaksAfter: true };
const TOKEN =
  /=>|:=|::|<=|\+\+|\[\]|\s+|(?:(?![λμ])[\p{L}\p{N}_])(?:(?![λμ])[\p{L}\p{M}\p{N}_'])*|\P{M}\p{M}{0,2}|\p{M}/gu;
const LETTERS_IN_BOX = 12;

function nameAtoms(name: string): Atom[] {
  const letters = textAtoms(name);
  const [, letter = '', digits = '', primes] = /^(\P{N})(\d{0,6})('{0,3})$/u.exec(name) ?? [];
  const symbol = /^[A-Za-z]$/.test(letter) ? letter : /\p{L}/u.test(letter) && symbolCommand(letter);
  if (symbol) return [{ code: `${symbol}${digits && `_{${digits}}`}${primes} `, width: widthOf(letters) }];
  const isAscii = /^[\w']+$/.test(name);
  const font = isReserved(name) || name === 'tp' ? 'mathsf' : /^\d+$/.test(name) ? 'mathrm' : 'mathit';
  const size = isAscii ? LETTERS_IN_BOX : name.length > LETTERS_IN_BOX / 2 ? 1 : name.length;
  return Array.from({ length: Math.ceil(letters.length / size) }, (_, at) => {
    const box = letters.slice(at * size, (at + 1) * size);
    return { code: `\\${isAscii ? font : 'textit'}{${box.map(({ code }) => code).join('')}}`, width: widthOf(box) };
  });
}

function tokenAtoms(token: string): Atom[] {
  if (/^(?![λμ])[\p{L}\p{N}_]/u.test(token)) return nameAtoms(token);
  if (token === '[]') return [{ code: '[\\,]', width: 7.3 }];
  const symbol = symbolCommand(token);
  const code = /^[()[\]./]$/.test(token) ? token : symbol ? `{${symbol}}` : `\\mbox{${escapeCharacter(token)}}`;
  return [{ code, width: widthOfCharacter(token) }];
}

/** A short exponent: a name or a number, a function at such arguments, or a sum in brackets. It must be the whole term. */
const EXPONENT = / \^ ([a-z]\d?|\d{1,6}|[a-z]{0,6}\([a-z\d +*,]{1,12}\))(?![\p{L}\p{M}\p{N}_'(@]| \^)/u;

/** Other exponents stay after a caret. So do all beside `∘`, since `f ∘ g ^ 2` is a power of `f ∘ g`. */
function mathAtoms(source: string): Atom[] {
  const pieces = source.includes('∘') ? [source.trim()] : source.trim().split(EXPONENT);
  return pieces.flatMap((piece, at) => {
    if (at % 2 === 0) return plainAtoms(piece);
    const atoms = plainAtoms(piece.replace(/^\((.*)\)$/, '$1'));
    return {
      code: `{}^{${atoms
        .map(({ code }) => code)
        .join('')
        .trim()}}`,
      width: widthOf(atoms),
    };
  });
}

function plainAtoms(source: string): Atom[] {
  const tokens = source.match(TOKEN) ?? [];
  const known = new Map<string, Atom[]>();
  return tokens.flatMap((token, at) => {
    if (/^\s/.test(token))
      return OPERATORS.has(tokens[at - 1] ?? '') || OPERATORS.has(tokens[at + 1] ?? '') ? [] : SPACE;
    if (!known.has(token)) known.set(token, tokenAtoms(token));
    return OPERATORS.get(token) ?? known.get(token) ?? [];
  });
}

/** A formula, a sequent or a term, with its dollar signs. */
export const math = (source: string): string =>
  inParagraphs(mathAtoms(source), (code) => `$${code.replace(/ $/, '')}$`);
export const widthOfMath = (source: string): number => widthOf(mathAtoms(source));
