// What a script exports, in source order. Each format is a function of this.
import type { Term } from '../calculi/term.js';
import type { Statement, Theorem } from '../kernel/theorem.js';
import type { Definition } from '../logic/formula.js';
import type { DataDeclaration, FunctionDeclaration } from '../theory/data.js';
import type { Library } from '../theory/library.js';
import type { ProofStyle } from '../views/styles.js';
import type { Block, PrintedStep, ProofReplay } from './blocks.js';

/** The answer of a command such as `eval`. `trace` and `run` have steps too. */
export interface QueryResult {
  readonly command: string;
  readonly source: string;
  readonly text: string;
  readonly start?: string;
  readonly steps?: readonly PrintedStep[];
  /** If the steps are fewer than this, as many are from the beginning of the run as from its end. */
  readonly stepCount?: number;
  /** The parts of a machine's state. */
  readonly columns?: readonly string[];
  readonly notes?: readonly string[];
}

export type Item =
  /** A comment leads the next entry if no line stands between them. */
  | { readonly kind: 'comment'; readonly lines: readonly string[]; readonly leads: boolean }
  | { readonly kind: 'import'; readonly name: string }
  | { readonly kind: 'definition'; readonly definition: Definition }
  /** These two come with the theorems that they declare. */
  | { readonly kind: 'data'; readonly declaration: DataDeclaration; readonly theorems: readonly Theorem[] }
  | {
      readonly kind: 'function';
      readonly name: string;
      readonly declaration: FunctionDeclaration;
      readonly theorems: readonly Theorem[];
    }
  | { readonly kind: 'term'; readonly name: string; readonly term: Term }
  /** An axiom, or a theorem that is proved or admitted. */
  | { readonly kind: 'fact'; readonly theorem: Theorem; readonly reasoning?: string }
  /** A theorem that failed or is still open, with as much as there is of it. */
  | { readonly kind: 'draft'; readonly name: string; readonly draft?: { statement: Statement; proof: Term } }
  | { readonly kind: 'result'; readonly result: QueryResult; readonly illustrate?: () => Block[] };

export type PlacedItem = Item & {
  readonly line: number;
  /** What had been declared there, which decides what things are called. */
  readonly library?: Library;
  /** A theorem that the script proves by tactics can be replayed. */
  readonly replay?: (style: ProofStyle) => ProofReplay;
};

export interface Contents {
  readonly title: string;
  readonly entries: readonly PlacedItem[];
  /** Every fact in scope at the end of the script, imported ones included. */
  readonly facts: readonly Theorem[];
  /** Likewise, every constructor and function. */
  readonly symbols: Library['symbols'];
}

/** Does one piece of an export within the limits. A failure is reported at `line`, and gives nothing. */
export type Guard = <T>(line: number, what: string, work: () => T) => T | undefined;
