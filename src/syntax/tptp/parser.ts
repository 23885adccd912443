// Reads the entries of one TPTP file. Every fault is a Problem at an offset of its text.
import rules from '../../../grammars/tptp.ne';
import { LimitReached } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { listed } from '../../base/wording.js';
import { grammarFrom, runGrammar, type Expectation } from '../earley.js';
import type { Token } from '../lexer.js';
import { append, single, type List } from '../list.js';
import { checkNesting } from '../nesting.js';
import { strayProblem } from '../syntax-error.js';
import { tokensByEntry, UNCLOSED } from './lexer.js';

export interface TptpTerm {
  readonly head: Token;
  readonly args: List<TptpTerm>;
}

export type TptpFormula =
  | { readonly kind: 'atom'; readonly term: TptpTerm }
  | { readonly kind: 'equation'; readonly left: TptpTerm; readonly sign: Token; readonly right: TptpTerm }
  | {
      readonly kind: 'prefixed';
      readonly prefixes: List<{ readonly operator: Token; readonly variables: List<Token> }>;
      readonly body: TptpFormula;
    }
  | {
      readonly kind: 'chain';
      readonly first: TptpFormula;
      readonly links: List<{ readonly connective: Token; readonly operand: TptpFormula }>;
    };

export interface Annotated {
  readonly kind: 'formula';
  readonly dialect: Token;
  readonly name: Token;
  readonly role: Token;
  readonly formula: TptpFormula;
}

export interface Include {
  readonly kind: 'include';
  readonly path: Token;
  /** The names of the formulas to take. Without it, all are taken. */
  readonly selection: List<Token> | undefined;
}

const GRAMMAR = grammarFrom(rules({ append, single }), 'Entry');

const OTHER_DIALECTS = new Map([
  ['tff', 'typed first-order form'],
  ['tcf', 'typed clause form'],
  ['thf', 'typed higher-order form'],
  ['tpi', 'process instructions'],
]);

/** Rules whose first token is better described than listed, the widest first. */
const BEGINNINGS = new Map([
  ['Prefix', 'a formula'],
  ['Term', 'a term'],
  ['Name', 'a name'],
  ['Role', 'a role, such as `axiom` or `conjecture`'],
  ['Remark', 'an annotation'],
]);

const TOKENS: Record<string, string> = {
  connective: 'a connective',
  upper: 'a variable, which begins with a capital',
  quoted: 'a file name in single quotes',
};

function describe(expected: readonly Expectation[]): string {
  const owner = ({ rule }: Expectation) => present(rule.split('$')[0]);
  for (const [rule, phrase] of BEGINNINGS) {
    if (!expected.some((one) => one.begins && owner(one) === rule)) continue;
    const closers = expected.filter(({ literal }) => literal === ')' || literal === ']');
    return listed([phrase, ...new Set(closers.map(({ literal }) => `\`${literal}\``))]);
  }
  return listed([...new Set(expected.map(({ literal, type = '' }) => TOKENS[type] ?? `\`${literal}\``))]);
}

function syntaxError(tokens: readonly Token[], position: number, expected: readonly Expectation[]): Problem {
  const found = tokens[position];
  if (!found)
    return new Problem(`Expected ${describe(expected)}, but the file ends.`, { at: present(tokens.at(-1)).end });
  const { type, text, at } = found;
  if (text === '-->') return new Problem('Sequents written with `-->` are not read.', { at, hint: 'Use `=>`.' });
  if (type === 'stray' && UNCLOSED.has(text)) return new Problem(present(UNCLOSED.get(text)), { at });
  if (type === 'stray' && !/[\p{L}\p{P}\p{S}]/u.test(text)) return strayProblem(found);
  const isTyped = text === ':' && tokens[position - 1]?.type === 'upper';
  return new Problem(`Expected ${describe(expected)}, but found \`${text.slice(0, 60)}\`.`, {
    at,
    hint: isTyped ? 'The variables of FOF have no types.' : undefined,
  });
}

/** Too deep a nesting is the fault of one entry, so it gets that entry's place. */
function locatedAt<T>({ at }: Token, work: () => T): T {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitReached && error.limit === 'nesting')
      throw new Problem(error.message, { at, hint: error.hint });
    throw error;
  }
}

export function* parseTptp(text: string): Generator<Annotated | Include> {
  for (const tokens of tokensByEntry(text)) {
    const first = present(tokens[0]);
    const dialect = OTHER_DIALECTS.get(first.text);
    if (dialect)
      throw new Problem(`This entry is in ${first.text.toUpperCase()}, TPTP's ${dialect}.`, {
        at: first.at,
        hint: 'Only FOF and CNF are read.',
      });
    locatedAt(first, () => checkNesting(tokens));
    const outcome = runGrammar<Annotated | Include>(GRAMMAR, tokens);
    if (!('parsed' in outcome)) throw syntaxError(tokens, outcome.position, outcome.expected);
    yield outcome.parsed;
  }
}
