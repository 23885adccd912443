// What the server and a document's checking thread say to one another.
import type { Diagnostic, Position } from 'vscode-languageserver';
import type { Limits } from '../base/limits.js';
import type { FEATURES } from './features.js';

export type Feature = keyof typeof FEATURES;
export type AnswerTo<F extends Feature> = ReturnType<(typeof FEATURES)[F]>;

export interface Setup {
  readonly limits: Limits;
  readonly ascii: boolean;
  readonly uri: string;
  /** The path of the workspace folder that the document belongs to. */
  readonly workspace: string | undefined;
}

export interface Revision {
  readonly kind: 'revision';
  readonly text: string;
  readonly version: number;
  /** Whether the imports must be looked at again. */
  readonly hasDiskChanged: boolean;
}

/** It is about the latest revision. */
export interface FeatureQuestion {
  readonly kind: 'question';
  readonly id: number;
  readonly feature: Feature;
  readonly position: Position;
}

export type ToThread = Revision | FeatureQuestion;

export type FromThread =
  | { readonly kind: 'answer'; readonly id: number; readonly answer: unknown }
  | { readonly kind: 'failure'; readonly id: number; readonly message: string }
  | { readonly kind: 'diagnostics'; readonly version: number; readonly diagnostics: Diagnostic[] }
  /** The paths that the imports depend on, with their stamps. */
  | { readonly kind: 'consulted'; readonly stamps: Map<string, string> }
  /** It has nothing left to do for the first `received` messages. */
  | { readonly kind: 'idle'; readonly received: number };
