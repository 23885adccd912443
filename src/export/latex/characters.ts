// Any character, as ASCII LaTeX that only prints. It needs no font but those of a base TeX installation.
import { codePointOf } from '../../base/notation.js';

const pairs = (table: string): [string, string][] =>
  table
    .trim()
    .split(/\s+/)
    .map((entry) => entry.split(/=(?=.)/) as [string, string]);

/** What math mode has a command for. */
export const SYMBOLS = new Map(
  pairs(`
    ⊤=\\top ⊥=\\bot ¬=\\neg ∧=\\land ∨=\\lor −=- →=\\to ←=\\leftarrow ↔=\\leftrightarrow ∀=\\forall ∃=\\exists
    ⊢=\\vdash ⟨=\\langle ⟩=\\rangle ·=\\cdot …=\\ldots ≤=\\leq ≥=\\geq ≠=\\neq ↑=\\uparrow ↓=\\downarrow ∘=\\circ
    ⊩=\\Vdash ⊨=\\vDash ⊬=\\nvdash ⊮=\\nVdash ⇒=\\Rightarrow ⇐=\\Leftarrow ⇔=\\Leftrightarrow ↦=\\mapsto
    ⟶=\\longrightarrow ↠=\\twoheadrightarrow ⟷=\\longleftrightarrow ×=\\times ∈=\\in ∉=\\notin ⊂=\\subset
    ⊆=\\subseteq ⊃=\\supset ∪=\\cup ∩=\\cap ∅=\\emptyset ≡=\\equiv ≈=\\approx ∼=\\sim ∞=\\infty ⊕=\\oplus ⊗=\\otimes
    □=\\square •=\\bullet ⋆=\\star ⋮=\\vdots ✓=\\checkmark ✗=\\times ±=\\pm †=\\dagger °={}^\\circ ′={}^\\prime
    §=\\mathsection ℵ=\\aleph ℓ=\\ell ℕ=\\mathbb{N} ℤ=\\mathbb{Z} ℚ=\\mathbb{Q} ℝ=\\mathbb{R}
    ─=- │=\\vert └=\\llcorner ┘=\\lrcorner ┌=\\ulcorner ┐=\\urcorner ├=\\vdash ┤=\\dashv ┬=\\top ┴=\\bot ┼=+
    <=< >=> |=\\vert \\=\\backslash {=\\{ }=\\} $=\\$ ~=\\sim ∴=\\therefore ″={}^{\\prime\\prime} ⁺={}^+ ⋁=\\bigvee
    ⋅=\\cdot ⟦=[\\![ ⟧=]\\!] 𝜆=\\lambda 𝜇=\\mu ≔=:= «=\\ll »=\\gg
    α=\\alpha β=\\beta γ=\\gamma δ=\\delta ε=\\varepsilon ζ=\\zeta η=\\eta θ=\\theta ι=\\iota κ=\\kappa λ=\\lambda
    μ=\\mu ν=\\nu ξ=\\xi ο=o π=\\pi ρ=\\rho ς=\\varsigma σ=\\sigma τ=\\tau υ=\\upsilon φ=\\varphi χ=\\chi ψ=\\psi
    ω=\\omega ϕ=\\phi ϵ=\\epsilon ϑ=\\vartheta Γ=\\Gamma Δ=\\Delta Θ=\\Theta Λ=\\Lambda Ξ=\\Xi Π=\\Pi Σ=\\Sigma
    Υ=\\Upsilon Φ=\\Phi Ψ=\\Psi Ω=\\Omega Α=\\mathrm{A} Β=\\mathrm{B} Ε=\\mathrm{E} Ζ=\\mathrm{Z} Η=\\mathrm{H}
    Ι=\\mathrm{I} Κ=\\mathrm{K} Μ=\\mathrm{M} Ν=\\mathrm{N} Ο=\\mathrm{O} Ρ=\\mathrm{P} Τ=\\mathrm{T} Χ=\\mathrm{X}
    ₀={}_0 ₁={}_1 ₂={}_2 ₃={}_3 ₄={}_4 ₅={}_5 ₆={}_6 ₇={}_7 ₈={}_8 ₉={}_9 ₙ={}_n ᵢ={}_i
    ⁰={}^0 ¹={}^1 ²={}^2 ³={}^3 ⁴={}^4 ⁵={}^5 ⁶={}^6 ⁷={}^7 ⁸={}^8 ⁹={}^9 ⁿ={}^n`),
);

/** What text mode has a command for. The braces keep a character out of ligatures. */
const LETTERS = new Map([
  ...pairs(`
    #=\\# %=\\% &=\\& _=\\_ ^=\\^{} "=\\texttt{\\char34} -=-{} '='{} ß=\\ss{} æ=\\ae{} Æ=\\AE{} œ=\\oe{} Œ=\\OE{}
    ø=\\o{} Ø=\\O{} ł=\\l{} Ł=\\L{} ı=\\i{} –=--{} —=---{} ’='{} ”=''{} ‘=\\textquoteleft{} “=\\textquotedblleft{}`),
  ['`', '\\`{}'],
]);

/** Each accent in text and in math. */
const ACCENTS: Record<string, readonly [string, string?]> = {
  '\u0300': ['`', 'grave'],
  '\u0301': ["'", 'acute'],
  '\u0302': ['^', 'hat'],
  '\u0303': ['~', 'tilde'],
  '\u0304': ['=', 'bar'],
  '\u0306': ['u', 'breve'],
  '\u0307': ['.', 'dot'],
  '\u0308': ['"', 'ddot'],
  '\u030a': ['r', 'mathring'],
  '\u030b': ['H'],
  '\u030c': ['v', 'check'],
  '\u0323': ['d'],
  '\u0327': ['c'],
  '\u0342': ['~', 'tilde'],
};

/** The letters of the AMS Cyrillic font, from its slots 0 and 65. */
const CYRILLIC = [
  [0, 'ЊЉЏЭІЄЂЋњљџэієђћЮЖЙЁ  ЅЯюжйё  ѕя'],
  [65, 'АБЦДЕФГХИЈКЛМНОПЧРСТУВЩШЫЗ   ЬЪ абцдефгхијклмнопчрстувщшыз   ьъ'],
] as const;

function cyrillic(letter: string): string | undefined {
  const [first, letters] = CYRILLIC.find(([, row]) => row.includes(letter)) ?? [];
  return letters && `\\mutildeCyrillic{${first + letters.indexOf(letter)}}`;
}

/** A character with its accents, in math mode. */
export function symbolCommand(character: string): string | undefined {
  const [base = '', ...marks] = SYMBOLS.has(character) ? [character] : character.normalize('NFD');
  return marks.reduce((inner, mark) => {
    const accent = ACCENTS[mark]?.[1];
    return inner && accent && `\\${accent}{${inner}}`;
  }, SYMBOLS.get(base));
}

function letterCommand(character: string): string | undefined {
  const plain = (letter: string) => LETTERS.get(letter) ?? (/^[!-~]$/.test(letter) ? letter : cyrillic(letter));
  const [base = '', ...marks] = character.normalize('NFD');
  if (plain(character) || !/\p{L}/u.test(base)) return plain(character);
  return marks.reduce(
    (inner, mark) => inner && ACCENTS[mark] && `\\${ACCENTS[mark][0]}{${inner}}`,
    base === 'i' ? '\\i' : plain(base),
  );
}

const commandFor = (character: string): string | undefined => {
  const symbol = symbolCommand(character);
  return symbol ? `\\ensuremath{{${symbol}}}` : letterCommand(character);
};

/** Characters, each with its accents. One that has too many is cut, so that a line can break inside it. */
export const glyphsOf = (text: string): string[] => text.match(/\P{M}\p{M}{0,2}|\p{M}/gu) ?? [];

/** A character with its accents, in text mode. What no font has is shown by its code point. */
export const escapeCharacter = (character: string): string =>
  commandFor(character) ??
  Array.from(character, (point) => commandFor(point) ?? `\\mutildeMissing{${codePointOf(point)}}`).join('');

/** The widths of Computer Modern at 10 points, rounded up. */
const WIDTHS: readonly (readonly [RegExp, number])[] = [
  [/[il.,;:'![\]|]/, 3.5],
  [/[()jrt]/, 4.3],
  [/[mw]/, 8.8],
  [/[MW]/, 10.9],
  [/[a-z0-9_]/, 5.6],
  [/[A-Z]/, 8.4],
  [/[∀∃¬\p{Ll}]/u, 6.8],
];

/** How wide a character is, in points, or a little more. */
export function widthOfCharacter(character: string): number {
  if (character.charCodeAt(0) > 127 && !commandFor(character)) return 32 * [...character].length;
  return WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? 10;
}
