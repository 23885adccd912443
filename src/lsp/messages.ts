// What the server and its checking thread say to one another.
import type { Position } from 'vscode-languageserver';
import type { Limits } from '../base/limits.js';
import type { FEATURES } from './features.js';

export type Feature = keyof typeof FEATURES;
export type AnswerTo<F extends Feature> = ReturnType<(typeof FEATURES)[F]>;

export interface Setup {
  readonly limits: Limits;
  readonly ascii: boolean;
  /** The number of edits so far. The thread drops its work when this moves on. */
  readonly edits: Int32Array;
}

export interface FeatureRequest {
  readonly feature: Feature;
  readonly uri: string;
  readonly text: string;
  readonly position: Position;
  /** The value of `edits` when it was asked. */
  readonly edit: number;
}

export type CheckerRequest = FeatureRequest | { readonly close: string };

/** Each question gets one reply, in order. */
export type CheckerReply = { readonly answer: unknown } | { readonly isStale: true } | { readonly failure: string };
