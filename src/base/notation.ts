// Everything is printed in Unicode. `--ascii` respells the finished text, which is safe because no name holds a symbol.

/** Longer spellings come first. The names of the calculi appear in prose. */
const ASCII: readonly (readonly [string, string])[] = [
  ['λ̄μμ̃', 'lambda-mu-mu~'],
  ['λμ-', 'lambda-mu '],
  ['λμ', 'lambda-mu'],
  ['λσ-', 'lambda-sigma '],
  ['λ-', 'lambda '],
  ['μ̃', 'mu~ '],
  ['μ′', "mu'"],
  ['μ', 'mu '],
  ['λ', '\\'],
  ['⊤', 'True'],
  ['⊥', 'False'],
  ['¬', '~'],
  ['∧', '/\\'],
  ['∨', '\\/'],
  ['−', '-'],
  ['→', '->'],
  ['←', '<-'],
  ['↔', '<->'],
  ['∀', 'forall '],
  ['∃', 'exists '],
  ['⊢', '|-'],
  ['⟨', '<'],
  ['⟩', '>'],
  ['·', '::'],
  ['…', '...'],
  ['≤', '<='],
  ['≠', '!='],
  ['∈', '\\in'],
  ['⊆', '<:'],
  ['↑', '^'],
  ['∘', 'o'],
  ['⊩', '||-'],
  ['✓', 'ok'],
  ['✗', 'x'],
  ['─', '-'],
  ['│', '|'],
  ['├', '+'],
  ['└', '`'],
  ['⋮', ':'],
];

const SPELLINGS = new Map(ASCII);
const SYMBOL = new RegExp(`(${ASCII.map(([symbol]) => symbol).join('|')})(?=([ .,]|$)?)`, 'g');

/** A message about one character gives its code point too, which is then enough. */
const QUOTED_CHARACTER = /`\P{ASCII}` \((U\+[0-9A-F]+)\)/gu;

const RAISED = '⁰¹²³⁴⁵⁶⁷⁸⁹';
export const superscript = (number: number): string => `${number}`.replace(/\d/g, (digit) => RAISED.charAt(+digit));

/** The number of a discharged assumption. Inside a name, a raised digit stays. */
const DISCHARGE = new RegExp(`(?<=[\\] ])[${RAISED}]+`, 'g');
const lowered = (digits: string) => `^${Array.from(digits, (digit) => RAISED.indexOf(digit)).join('')}`;

export const toAscii = (text: string): string =>
  text
    .replace(QUOTED_CHARACTER, '$1')
    .replace(DISCHARGE, lowered)
    .replace(SYMBOL, (symbol, _, next: string | undefined) => {
      const spelling = SPELLINGS.get(symbol) ?? symbol;
      return next === undefined || symbol.endsWith('-') ? spelling : spelling.trimEnd();
    });

export const spell = (text: string, ascii: boolean): string => (ascii ? toAscii(text) : text);

const RULE_LETTERS: Record<string, string> = { Γ: 'G', Δ: 'D', Π: 'S' };

/** For the pictures of rules, which hold none of the user's names. */
export const spellRules = (text: string, ascii: boolean): string =>
  ascii ? toAscii(text).replace(/[ΓΔΠ]/g, (letter) => RULE_LETTERS[letter] ?? letter) : text;

/** Makes text safe for a terminal: control and direction characters are shown by their code points. */
export const printable = (text: string): string =>
  text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069](?<![\n\t])/gu,
    (character) => `<${codePointOf(character)}>`,
  );

export const codePointOf = (character: string): string =>
  `U+${(character.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0')}`;
