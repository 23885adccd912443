// Words a parser's failure: what was found, what was expected, and our spelling of what may have been meant.
import { codePointOf } from '../base/notation.js';
import { Problem } from '../base/problem.js';
import { listed } from '../base/wording.js';
import type { Expectation } from './earley.js';
import { CLOSING, FOREIGN_SYMBOLS, isOneOf, isReserved, nestingOf, type Token } from './lexer.js';
import { isInfixFunction, isInfixRelation } from './raw.js';

/** Rules whose first token is better described than listed. */
const BEGINNINGS: Record<string, string> = {
  Operand: 'a formula',
  Prefix: 'a formula',
  Applied: 'a formula',
  Definable: 'a connective',
  Part: 'a name',
  Parts: 'a name',
  Argument: 'a formula',
  Infix: 'a connective',
  Term: 'a term',
  Atom: 'a term',
  Simple: 'a term',
  Variable: 'a term',
  Opener: 'a term',
  Constructor: 'a term',
  Push: 'a term',
  Unit: 'a tactic',
  Call: 'a tactic',
  Word: 'a name',
};

function describe(expected: readonly Expectation[]): string[] {
  const phrases = new Set<string>();
  for (const { rule, begins, literal, type } of expected) {
    const [owner = rule] = rule.split('$');
    if (
      literal === '<-' ||
      (owner === 'Operators' && literal !== undefined) ||
      owner === 'Clause' ||
      owner === 'Sentence' ||
      (owner === 'Applied' && literal === '(' && !begins) ||
      owner === 'Bound' ||
      (owner === 'Operand' && literal === '\\') ||
      (owner === 'Typed' && begins) ||
      owner === 'Rules' ||
      owner === 'DirectedTerms' ||
      (owner === 'Arguments' && phrases.has('`;`'))
    )
      continue;
    if (
      begins &&
      Object.hasOwn(BEGINNINGS, owner) &&
      (rule === owner || /^(Infix|Definable|Constructor|Prefix\$subexpression\$1|Atom\$subexpression)/.test(rule))
    )
      phrases.add(BEGINNINGS[owner] as string);
    else if (literal !== undefined) phrases.add(`\`${literal}\``);
    else phrases.add(type === 'number' && owner !== 'Word' ? 'a number' : 'a name');
  }
  if (phrases.has('a formula')) phrases.delete('a name');
  return [...phrases];
}

export function strayProblem({ text, at }: Token): Problem {
  if (text === '"') return new Problem('This quotation mark is never closed.', { at });
  const code = [...text].length === 1 ? codePointOf(text) : '';
  if (Object.hasOwn(FOREIGN_SYMBOLS, text))
    return new Problem(`\`${text}\`${text > '~' ? ` (${code})` : ''} is written \`${FOREIGN_SYMBOLS[text]}\` here.`, {
      at,
    });
  return new Problem(
    `The character ${/[\p{L}\p{N}\p{P}\p{S}]/u.test(text) ? `\`${text}\` (${code})` : code} has no meaning here.`,
    { at },
  );
}

/** For what is written otherwise in Rocq, in Lean or on paper. */
function spellingHint(tokens: readonly Token[], position: number, phrases: readonly string[]): string | undefined {
  const [before, found, after] = [tokens[position - 1], tokens[position] as Token, tokens[position + 1]];
  const binder = tokens.slice(0, position).findLast(({ type }) => type !== 'word')?.text;

  if ((binder === 'forall' || binder === 'exists') && phrases.includes('`.`'))
    return `A dot ends the bound names: write \`${binder} x y. F\`.`;
  const head = tokens.slice(0, position).findLast(({ type }) => type.endsWith('Head'));
  if (head?.text === 'compute' && position === 2 && (found.type === 'word' || found.type === 'number'))
    return `Values follow \`with\`: \`compute ${before?.text} with ${found.text}\`. A function's arguments go in brackets.`;
  if (head?.type === 'wordsHead' && found.text === ',') return 'Put spaces between the names, and no commas.';
  if (head?.text === 'destruct' && (isInfixRelation(found.text) || found.text === '='))
    return 'For the cases of a formula, write `by_cases h : F`; or take apart a test, as in `destruct le(a, b)`.';
  if (isInfixFunction(found.text) && phrases.includes('a term'))
    return 'A program has no arithmetic. For the value of an individual, write `compute 2 + 2`.';
  const quantifier = tokens
    .slice(0, position)
    .findLastIndex(({ type, text }) => type === 'keyword' && (text === 'forall' || text === 'exists'));
  const separator = quantifier < 0 ? undefined : tokens[quantifier + 2]?.text;
  if (separator === ',' && position === quantifier + 4)
    return 'Put spaces between the bound names, and a dot after them: `forall x y. F`.';
  if (separator === ':' && phrases.includes('`.`'))
    return 'A colon gives a type, as in `forall x : Nat. F`. Otherwise write `forall x. F`.';
  if (found.text === '-' && phrases.includes('a formula')) return 'Negation is written `~`.';
  if (found.text === '.' && before?.type === 'number' && tokens[0]?.text === 'exercise')
    return 'Points are whole numbers.';
  if (tokens[0]?.text === 'import') return 'A path goes in quotation marks: `import "folder/name.proof"`.';
  if (found.text === '.' && after?.type === 'word' && !phrases.includes('a formula') && binder !== '\\')
    return 'Each command or tactic has a line of its own; `;` joins tactics.';

  if (found.text === ':=' && phrases.includes('`|-`'))
    return 'The tactics follow the statement, one a line, and `qed` ends them.';

  if (found.text === '->' && before?.text === 'rewrite')
    return '`rewrite e` already goes from left to right: leave out the arrow.';
  if (phrases.includes('a connective')) {
    if (found.text === '>') return 'There is only `<`: write `u < t`.';
    if (found.text === '=>') return 'Implication is written `->` or `→`.';
    if (found.text === '|' || found.text === 'or' || found.text === 'v') return 'Disjunction is written `\\/`.';
    if (found.text === 'and') return 'Conjunction is written `/\\`.';
    if (before?.text === 'not') return 'Negation is written `~`.';
    if (before?.type === 'word' && (found.type === 'word' || found.type === 'number'))
      return `Arguments go in brackets: \`${before.text}(${found.text})\`.`;
  }
  if ((phrases.includes('a term') || binder === '\\') && (found.text === '=>' || found.text === '->'))
    return 'A function is written `\\x. t`.';
  if (phrases.includes('a name') && isReserved(found.text))
    return `\`${found.text}\` is a keyword; choose another name.`;
  return undefined;
}

/** The brackets that are still open at the end. */
function unclosedIn(tokens: readonly Token[]): Token[] {
  const open: Token[] = [];
  for (const token of tokens) {
    if (nestingOf(token) > 0) open.push(token);
    else if (nestingOf(token) < 0) open.pop();
  }
  return open;
}

/** Lean's `⟨a, b⟩` and Rocq's `[a b]`, where names were expected. */
function foreignPattern(tokens: readonly Token[], position: number): Problem | undefined {
  const start = tokens
    .slice(0, position)
    .findLastIndex(({ type, text }) => text === 'as' || (type === 'wordsHead' && text.startsWith('intro')));
  const bracket =
    start < 0 ? undefined : tokens.slice(start + 1, position + 1).find(({ text }) => ['<', '[', ';'].includes(text));
  if (!bracket || bracket.text === ';') return undefined;
  return new Problem('A pattern has round brackets.', {
    at: bracket.at,
    hint: 'Write `(a, b)` for ∧ and ∃, and `(a | b)` for ∨.',
  });
}

function unmatchedBracket(tokens: readonly Token[], position: number): Problem | undefined {
  const found = tokens[position];
  if (!found || nestingOf(found) >= 0 || found.text === '>') return undefined;
  const open = unclosedIn(tokens.slice(0, position)).at(-1);
  if (open && '([{'.indexOf(open.text) === ')]}'.indexOf(found.text)) return undefined;
  const reason = open ? `the bracket that is open is \`${open.text}\`` : 'there is nothing to close';
  return new Problem(`This \`${found.text}\` is unmatched: ${reason}.`, found);
}

export function syntaxProblem(
  tokens: readonly Token[],
  position: number,
  expected: readonly Expectation[],
  usage?: string,
): Problem {
  const found = tokens[position];
  const phrases = describe(expected);
  if (found?.text === '!' && ['exists', '∃'].includes(tokens[position - 1]?.text ?? ''))
    return new Problem('There is no ∃!.', {
      at: found.at,
      hint: 'Write `exists x. P(x) /\\ (forall y. P(y) -> y = x)`.',
    });
  if (found?.type === 'stray' && !(found.text === '/' && tokens[0]?.text === 'import')) return strayProblem(found);
  const unmatched = foreignPattern(tokens, position) ?? unmatchedBracket(tokens, position);
  if (unmatched) return unmatched;
  if (found) {
    const hint = spellingHint(tokens, position, phrases) ?? usage;
    return new Problem(`Expected ${listed(phrases) || 'the end of the line'}, but found \`${found.text}\`.`, {
      at: found.at,
      hint,
    });
  }
  const unclosed = phrases.some((phrase) => CLOSING.has(phrase.slice(1, -1))) && unclosedIn(tokens).at(-1);
  if (tokens.at(-1)?.text === 'exists' && tokens.at(-1)?.type !== 'keyword')
    return new Problem('`exists` needs a witness.', {
      at: tokens.at(-1)?.end,
      hint: 'Write `exists t`, where t is an individual.',
    });
  if (unclosed)
    return new Problem(`This \`${unclosed.text}\` is never closed.`, {
      at: unclosed.at,
      hint: `Expected ${listed(phrases)} at the end.`,
    });
  return new Problem(`Expected ${listed(phrases)}, but the line ends.`, { at: tokens.at(-1)?.end, hint: usage });
}

const BULLETS = new Set(['-', '+', '*', '::', '--', '++']);

/** A line that begins with a bullet reads as a part of the line above, so any fault of that sentence is the bullet's. */
export function bulletIn(
  { text, tokens }: { text: string; tokens: readonly Token[] },
  { isTactic }: { isTactic(word: string): boolean },
): Problem | undefined {
  const beginsLine = ({ at }: Token) => /(^|\n)\s*$/.test(text.slice(Math.max(0, at - 200), at));
  const bullet = tokens.find(
    (token, at) => isOneOf(token, BULLETS) && isTactic(tokens[at + 1]?.text ?? '') && beginsLine(token),
  );
  return (
    bullet &&
    new Problem('There are no bullets: each tactic acts on the first goal.', {
      at: bullet.at,
      hint: 'To mark the proof of one goal, put it between `{` and `}`.',
    })
  );
}
