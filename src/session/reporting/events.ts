// What a session reports. Events are plain data: `check --json` prints them, and they cross threads.
import type { System } from '../../logic/sequent.js';
import type { Reasoning } from '../../proofs/reasoning.js';
import type { PrintedGraph } from './graph.js';
import type { Steps } from './steps.js';

interface Located {
  readonly file: string;
  readonly line: number;
}

export interface TheoremEvent extends Located {
  readonly event: 'theorem';
  readonly name: string;
  readonly system: System;
  readonly status: 'proved' | 'admitted' | 'failed';
  readonly cuts: number;
  /** Missing if the statement could not be read. */
  readonly statement?: string;
  /** The weakest logic that its proof belongs to. Only a proved theorem has it. */
  readonly reasoning?: Reasoning;
  /** What it rests on, by name. */
  readonly assumptions: readonly string[];
  readonly equations: readonly string[];
  readonly admitted: readonly string[];
  /** The data types and functions whose laws it uses, if any. They are no assumptions. */
  readonly definitions?: readonly string[];
  /** Remarks on its statement and its tactics. */
  readonly notes?: readonly string[];
}

/** What a command answers. `trace` and `run` add their steps. */
export interface Answer extends Partial<Steps> {
  /** The answer alone, in a form that parses back. */
  readonly text: string;
  /** Remarks for a reader, such as why a machine stopped. */
  readonly notes?: readonly string[];
  /** The answer of `reducts`, as data. */
  readonly graph?: PrintedGraph;
}

export interface ResultEvent extends Located, Answer {
  readonly event: 'result';
  readonly command: string;
  /** The command as it was written. */
  readonly source: string;
}

/** A run that has met a limit adds its steps. */
export interface ErrorEvent extends Located, Partial<Steps> {
  readonly event: 'error';
  readonly column: number;
  /** What is wrong, followed by the hint if there is one. */
  readonly message: string;
  readonly hint?: string;
  /** The line that the error is on. */
  readonly source: string;
}

export type Event = TheoremEvent | ResultEvent | ErrorEvent;

/** An error's message without its hint. */
export const faultOf = ({ message, hint }: ErrorEvent): string => (hint ? message.slice(0, -hint.length - 1) : message);

/** Whether an event makes `check` exit with status 1. */
export const isFailure = (event: Event): boolean =>
  event.event === 'error' || (event.event === 'theorem' && event.status !== 'proved');
