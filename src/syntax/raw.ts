// What the parsers give: syntax with positions, in which names are not yet resolved.
// `at` is an offset into the sentence.
import type { Head, Quantifier } from '../logic/formula.js';
import { toArray, type List } from './list.js';

export interface Word {
  readonly text: string;
  readonly at: number;
  /** Where a name may be a pattern instead: `(a, b)` or `(a | b)`. */
  readonly pattern?: { readonly kind: 'and' | 'or'; readonly parts: readonly Word[] };
}

type Node<Kind, Fields = unknown> = Readonly<{ kind: Kind; at: number } & Fields>;

export const INFIX_RELATIONS = ['<', '<=', '∈', '⊆'] as const;
export const INFIX_FUNCTIONS = ['++', '+', '*', '^', '∘'] as const;

export type Operator =
  | '<->'
  | '->'
  | '-'
  | '\\/'
  | '/\\'
  | '='
  | '!='
  | '::'
  | (typeof INFIX_RELATIONS)[number]
  | (typeof INFIX_FUNCTIONS)[number];

export const isInfixRelation = (name: Head): name is Operator => (INFIX_RELATIONS as readonly Head[]).includes(name);
export const isInfixFunction = (name: Head): name is Operator => (INFIX_FUNCTIONS as readonly Head[]).includes(name);

export type ExpressionOperator =
  | Node<'prefix'>
  | Node<'quantifier', { quantifier: Quantifier; names: List<Word>; bound: RawExpression | null; isTight?: boolean }>
  | Node<'infix', { operator: Operator }>;

/** A formula or an individual, with its outermost form known. */
export type ExpressionForm =
  | Node<'symbol', { name: string; args: List<RawArgument> }>
  | Node<'list', { items: List<RawExpression> }>
  | (Node<'abstraction'> & RawArgument)
  | Node<'number', { digits: string }>
  | Node<'not', { body: RawExpression }>
  | Node<
      'quantified',
      { quantifier: Quantifier; name: Word; bound: RawExpression | null; isTight?: boolean; body: RawExpression }
    >
  | Node<'binary', { operator: Operator; left: RawExpression; right: RawExpression; operatorAt: number }>;

/** `expressionForm` turns a chain into a form. */
export type RawExpression = ExpressionForm | Node<'chain', { items: List<RawExpression | ExpressionOperator> }>;

export interface RawArgument {
  readonly parameters: List<Word>;
  readonly body: RawExpression;
  readonly at: number;
}

export interface RawEntry {
  readonly label?: Word;
  readonly formula: RawExpression;
}

export interface RawSequent {
  readonly left: List<RawEntry>;
  readonly right: List<RawEntry>;
  readonly stoup?: RawExpression | null;
}

export interface Parameter {
  readonly name: Word;
  readonly type?: RawExpression;
}

/** `(x, y)`, or `({x}, h)`. */
export interface Pattern {
  readonly first: Word;
  readonly second: Word;
  readonly bindsSymbol: boolean;
}

/** The openers that bind one thing, and become a term as soon as they get a body. */
export type SimpleOpener =
  | Node<'mu', { parameter: Parameter }>
  | Node<'catch', { parameter: Parameter }>
  | Node<'mutilde', { parameter: Parameter }>
  | Node<'named', { target: Word }>
  | Node<'throw', { target: Word }>
  | Node<'match', { subject: RawTerm; pattern: Pattern }>
  | Node<'cases', { subject: RawTerm; leftName: Word; left: RawTerm; rightName: Word }>
  | Node<'resume', { subject: RawTerm; name: Word }>
  | Node<'try', { subject: RawTerm; name: Word }>
  | Node<'muEither', { first: Word; second: Word }>
  | Node<'mutildePack', { first: Word; second: Word }>
  | Node<'mutildeMatch', { pattern: Pattern }>;

export type Opener =
  | SimpleOpener
  | Node<'lambda', { parameters: List<Parameter> }>
  | Node<'let', { bindings: List<{ name: Word; value: RawTerm }> }>
  | Node<'generalize', { names: List<Word> }>;

export type TermOperator =
  Node<'opener', { opener: Opener }> | Node<'::'> | Node<'constructor', { name: 'inl' | 'inr' | 'abort' }>;

/** A term with its outermost form known. */
export type TermForm =
  | (SimpleOpener & { readonly body: RawTerm })
  | Node<'lambda', { parameter: Parameter; body: RawTerm }>
  | Node<'let', { name: Word; value: RawTerm; body: RawTerm }>
  | Node<'generalize', { name: Word; body: RawTerm }>
  | Node<'variable', { name: string }>
  | Node<'numeral', { digits: string }>
  | Node<'unit'>
  | Node<'apply', { subject: RawTerm; operand: RawTerm }>
  | Node<'inl', { value: RawTerm }>
  | Node<'inr', { value: RawTerm }>
  | Node<'abort', { value: RawTerm }>
  | Node<'pair', { left: RawTerm; right: RawTerm }>
  | Node<'either', { left: RawTerm; right: RawTerm }>
  | Node<'cut', { value: RawTerm; context: RawTerm }>
  | Node<'push', { value: RawTerm; context: RawTerm }>
  | Node<'pack', { value: RawTerm; target: RawTerm; handler?: { name: Word; body: RawTerm } }>
  | Node<'raise', { name: Word }>
  /** `isBare` if the reader put in its braces, which then have no width. */
  | Node<'argument', { argument: RawArgument; isBare?: boolean }>
  | Node<'ascription', { term: RawTerm; type: RawExpression }>;

export type TermFormOf<Kind extends TermForm['kind']> = Extract<TermForm, { kind: Kind }>;

/** `termForm` turns a chain into a form. */
export type RawTerm = TermForm | Node<'chain', { items: List<RawTerm | TermOperator> }>;

/** `as x y`, `by cbv`, `with t`, `typed`, … */
export interface CallClause {
  readonly keyword: Word;
  readonly words: readonly Word[];
  readonly args: readonly RawArgument[];
}

/** A command or a tactic with its arguments. Its shape says which of the optional fields it has. */
export interface Call {
  readonly kind: 'call';
  readonly head: Word;
  readonly words: readonly Word[];
  readonly clauses: readonly CallClause[];
  readonly term?: RawTerm;
  readonly reversed?: boolean;
  readonly argument?: RawArgument;
  readonly formula?: RawExpression;
  readonly sequent?: RawSequent;
  readonly system?: Word | null;
  /** The rules of an exercise, each as its words. */
  readonly rules?: readonly (readonly Word[])[];
  /** What stands in braces after the name of a theorem. */
  readonly instances?: List<RawArgument>;
  /** The constructors of `data`, or the equations of `function`, with its type of results. */
  readonly cases?: List<RawExpression>;
  readonly result?: RawExpression;
  /** `rewrite e, f` is `rewrite e` and then `rewrite f`. These are the arguments of the later ones. */
  readonly rest?: readonly Pick<Call, 'term' | 'reversed' | 'argument'>[];
}

export type Phrase =
  | Call
  | { readonly kind: 'then'; readonly first: Phrase; readonly next: Phrase }
  | { readonly kind: 'tactical'; readonly head: Word; readonly body: Phrase }
  /** A whole sentence, with the braces that open blocks before it and close them after it. */
  | {
      readonly kind: 'block';
      readonly opening: readonly Word[];
      readonly body: Phrase | undefined;
      readonly closing: readonly Word[];
    };

export const clauseOf = (call: Call, keyword: string): CallClause | undefined =>
  call.clauses.find((clause) => clause.keyword.text === keyword);

/** The words of a clause, or none if it is left out. */
export const wordsOf = (call: Call, keyword: string): readonly Word[] => clauseOf(call, keyword)?.words ?? [];

/** The number of arguments that a symbol is given in the formulas of a term, if it occurs in one. */
export function arityIn(term: RawTerm, name: string): number | undefined {
  const nodes = new Set<object>([term]);
  for (const node of nodes) {
    const form = node as ExpressionForm;
    if (form.kind === 'symbol' && form.name === name) return toArray(form.args).length;
    for (const part of Object.values(node)) if (typeof part === 'object' && part) nodes.add(part as object);
  }
  return undefined;
}
