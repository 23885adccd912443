// The arguments that a command or a tactic takes. They are read off its usage line, so the two cannot disagree.
import { Problem } from '../base/problem.js';
import { clauseOf, type Call, type Word } from './raw.js';

/** Which rule of grammars/script.ne reads the arguments. */
export const SHAPES = [
  'words',
  'term',
  'terms',
  'argument',
  'labelled',
  'binding',
  'theorem',
  'sequent',
  'definition',
  'abbreviation',
  'value',
  'data',
  'function',
] as const;
export type Shape = (typeof SHAPES)[number];

export interface Declared {
  /**
   * As in `destruct TERM [as x y]`: brackets mark what may be left out, and `…` what may be repeated.
   * The names after `as` may be fewer than shown. Only `PATTERN` may be a pattern, and `, …` allows a list.
   */
  readonly usage: string;
  readonly shape: Shape;
  /** For a tactic, the calculus of its terms, which may hold individuals. */
  readonly calculus?: 'natural' | 'sequent';
}

interface Count {
  min: number;
  max: number;
}

export interface Signature {
  readonly words: Count;
  readonly clauses: ReadonlyMap<string, Count & { readonly required: boolean }>;
}

export const OPTIONS = new Set(['by', 'to', 'on', 'limit', 'at']);
export const FLAGS = new Set(['typed', 'eta']);
const CLAUSE_KEYWORDS = new Set(['as', 'in', 'with', ...OPTIONS, ...FLAGS]);

const signatures = new Map<string, Signature>();

export function signatureOf(declared: Declared): Signature {
  let signature = signatures.get(declared.usage);
  if (!signature) signatures.set(declared.usage, (signature = readUsage(declared)));
  return signature;
}

function readUsage({ usage, shape }: Declared): Signature {
  const words = { min: 0, max: 0 };
  const clauses = new Map<string, Count & { required: boolean }>();
  let count: Count = words;
  let optional = 0;
  const takesClauses = ['words', 'term', 'terms', 'argument', 'value'].includes(shape);
  for (const part of takesClauses ? (usage.match(/[[\]…]|[^\s[\]…]+/g) ?? []).slice(1) : []) {
    if (part === '[' || part === ']') optional += part === '[' ? 1 : -1;
    else if (part === '…') count.max = Infinity;
    else if (CLAUSE_KEYWORDS.has(part)) {
      const clause = { min: 0, max: 0, required: optional === 0 };
      clauses.set(part, clause);
      count = clause;
    } else [count.min, count.max] = [count.min + (optional === 0 ? 1 : 0), count.max + 1];
  }
  return { words: shape === 'words' ? words : { min: 0, max: Infinity }, clauses };
}

export const usageHint = ({ usage }: Declared): string => `Write \`${usage}\`.`;

const isPattern = (word: Word) => word.pattern !== undefined;

export function checkCall(call: Call, declared: Declared): void {
  const { words, clauses } = signatureOf(declared);
  const name = call.head.text;
  const fail = (message: string, { at }: Pick<Word, 'at'>): never => {
    throw new Problem(message, { at, hint: usageHint(declared) });
  };
  const extra = call.words.length > words.max && call.words[words.max];
  if (extra) fail(`\`${name}\` has no use for \`${extra.text}\`.`, extra);
  if (call.words.length < words.min)
    fail(`\`${name}\` needs ${words.min === 1 ? 'an argument' : `${words.min} arguments`}.`, call.head);
  if (call.reversed && !declared.usage.includes('<-')) fail(`\`${name}\` takes no \`<-\`.`, call.head);
  if (call.rules && !declared.usage.includes('RULE'))
    fail(`\`${name}\` takes no rules.`, call.rules[0]?.[0] ?? call.head);
  const later = call.rest?.[0]?.argument;
  if (later && !declared.usage.includes(', …')) fail(`\`${name}\` takes one argument.`, later);
  const pattern = call.words.find(isPattern) ?? clauseOf(call, 'as')?.words.find(isPattern);
  if (pattern && !declared.usage.includes('PATTERN')) fail(`\`${name}\` takes names, and no pattern.`, pattern);
  if (clauses.size + call.clauses.length === 0) return;
  const seen = new Set<string>();
  for (const { keyword, words, args } of call.clauses) {
    const count = clauses.get(keyword.text) ?? fail(`\`${name}\` takes no \`${keyword.text}\`.`, keyword);
    if (seen.has(keyword.text)) fail(`\`${keyword.text}\` is given twice.`, keyword);
    seen.add(keyword.text);
    const surplus = words[count.max] ?? args[count.max];
    if (surplus) fail(`\`${name}\` takes at most ${count.max} after \`${keyword.text}\`.`, surplus);
  }
  for (const [keyword, { required }] of clauses)
    if (required && !seen.has(keyword)) fail(`\`${name}\` needs \`${keyword}\`.`, call.head);
}
