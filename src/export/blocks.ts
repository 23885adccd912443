// The pieces of an article: Unicode text and trees, which LaTeX, HTML and plain text each lay out in their own way.
import type { ProofView } from '../views/proof-view.js';

export interface PrintedStep {
  readonly rule: string;
  readonly text: string;
}

export interface Reduction {
  readonly start: string;
  readonly steps: readonly PrintedStep[];
}

/** A proof just after one of its sentences. */
export interface ProofSnapshot {
  readonly source: string;
  /** The lines of each goal. */
  readonly goals: readonly (readonly string[])[];
  readonly remark?: string;
  readonly view?: ProofView;
  readonly program?: string;
}

export interface ProofReplay {
  readonly frames: readonly ProofSnapshot[];
  readonly isWhole: boolean;
}

export interface TheoremBlock {
  readonly kind: 'theorem';
  readonly name: string;
  readonly status: 'proved' | 'admitted' | 'unfinished' | 'failed';
  /** Its system, and its kind of reasoning or its status. */
  readonly remarks: readonly string[];
  readonly statement?: string;
  readonly notes: readonly string[];
  readonly derivation?: ProofView;
  readonly program?: string;
  /** It is worked out only on demand. */
  readonly replay?: () => ProofReplay | undefined;
  /** The first steps of a program that is not normal. It is worked out only on demand. */
  readonly reduction?: () => (Reduction & { readonly isWhole: boolean }) | undefined;
}

export type Block =
  | { readonly kind: 'paragraph'; readonly text: string }
  /** Lines that are laid out in columns. */
  | { readonly kind: 'display'; readonly lines: readonly string[] }
  | { readonly kind: 'declaration'; readonly noun: string; readonly name: string; readonly lines: readonly string[] }
  | { readonly kind: 'answer'; readonly source: string; readonly terms: readonly string[] }
  | ({ readonly kind: 'reduction'; readonly source: string } & Reduction)
  | { readonly kind: 'derivation'; readonly caption?: string; readonly derivation: ProofView }
  /** `svg` goes into the page as it is. The formats that have no pictures show `otherwise`. */
  | { readonly kind: 'figure'; readonly svg: () => string; readonly otherwise: readonly Block[] }
  | TheoremBlock;

export interface Article {
  readonly title: string;
  readonly blocks: readonly Block[];
}
