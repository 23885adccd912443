import type { Limits } from '../base/limits.js';
import type { ExportFormat } from '../export/formats.js';
import type { System } from '../logic/sequent.js';
import type { ProofStyle } from '../views/styles.js';

export const EXIT = { success: 0, failure: 1, wrongCall: 2 } as const;

/** The options that every call takes. */
export interface Common {
  readonly limits: Limits;
  readonly ascii: boolean;
  readonly width: number;
}

export interface CheckJob extends Common {
  readonly kind: 'check';
  readonly paths: readonly string[];
  readonly json: boolean;
}

export interface EvalJob extends Common {
  readonly kind: 'eval';
  readonly term: string;
  readonly imports: readonly string[];
  readonly json: boolean;
}

export interface ProveJob extends Common {
  readonly kind: 'prove';
  readonly file: string;
  readonly system: System;
  readonly output: string | undefined;
}

export interface ExportJob extends Common {
  readonly kind: 'export';
  readonly file: string;
  readonly theorems: readonly string[];
  readonly format: ExportFormat;
  readonly output: string | undefined;
  readonly style?: ProofStyle;
  readonly bussproofs: boolean;
  readonly fragment: boolean;
}

export interface GradeCall extends Common {
  readonly sheet: string;
  readonly paths: readonly string[];
  readonly format: 'table' | 'json' | 'csv';
}

export interface Submission {
  readonly file: string;
  /** The first lines of the passages that have killed a thread, each with the reason. Line 0 is the file as a whole. */
  readonly fatal: Map<number, string>;
}

/** The part of `grade` that runs in a thread. */
export interface MarkJob extends Common {
  readonly kind: 'mark';
  readonly sheet: { readonly file: string; readonly source: string };
  readonly submissions: readonly Submission[];
  readonly isForReaders: boolean;
  /** Shared memory, which holds the line that is being run. */
  readonly place: Int32Array;
}

/** The work of one batch call, as it is sent to the worker thread. */
export type Job = CheckJob | EvalJob | ProveJob | ExportJob | MarkJob | (Common & { readonly kind: 'reference' });
