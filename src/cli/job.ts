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

/** The work of one batch call, as it is sent to the worker thread. */
export type Job = CheckJob | EvalJob | ProveJob | ExportJob | (Common & { readonly kind: 'reference' });
