// The library's public types. They mention nothing of the implementation, so that it can change.

export type System = 'NK' | 'LK' | 'LC' | 'SND';
export type Strategy = 'cbn' | 'cbv' | 'ong-stewart' | 'whnf';

export interface Options {
  /** The script's path: events name it, and `import` looks beside it. */
  readonly file?: string;
  /** Whether events, goals and errors are in ASCII. */
  readonly ascii?: boolean;
  /** The seconds that each command may take. */
  readonly timeout?: number;
}

export interface TheoremEvent {
  readonly event: 'theorem';
  readonly file: string;
  readonly line: number;
  readonly name: string;
  readonly system: System;
  readonly status: 'proved' | 'admitted' | 'failed';
  readonly cuts: number;
  readonly assumptions: readonly string[];
  readonly equations: readonly string[];
}

export interface ResultEvent {
  readonly event: 'result';
  readonly file: string;
  readonly line: number;
  readonly command: string;
  readonly text: string;
  readonly steps?: readonly { readonly rule: string; readonly text: string }[];
}

export interface ErrorEvent {
  readonly event: 'error';
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

/** What `mutilde check --json` prints. */
export type Event = TheoremEvent | ResultEvent | ErrorEvent;

export interface Formula {
  readonly kind: 'formula';
  /** Up to the names of bound variables and the unfolding of definitions. */
  equals(other: Formula): boolean;
  toString(): string;
}

export interface Term {
  readonly kind: 'term';
  /** Up to the names of bound variables. */
  equals(other: Term): boolean;
  toString(): string;
}

export interface Labelled {
  readonly label: string;
  readonly formula: string;
}

/** In LC, `conclusions` is the body and `current` is the stoup. */
export interface Goal {
  readonly hypotheses: readonly Labelled[];
  readonly current: string | undefined;
  readonly conclusions: readonly Labelled[];
}

/** A proof in progress. It never changes: each step gives a new one. */
export interface Proof {
  readonly goals: readonly Goal[];
  /** Runs tactics, one a line, or throws a `MutildeError`. */
  apply(tactics: string): Proof;
  /** The program so far, with `?1`, `?2`, … for the goals. */
  program(): Term;
  /** Has the kernel check the proof, and gives the theory with the theorem added. */
  qed(): Theory;
}

export interface EvaluateOptions {
  readonly strategy?: Strategy;
  /** The most steps to take. */
  readonly limit?: number;
}

/** What a script has declared. It never changes. Its methods throw a `MutildeError` on bad input. */
export interface Theory {
  /** The events of the script, or of the `qed`, that made it. */
  readonly events: readonly Event[];
  /** Whether every theorem in `events` is proved and no command failed. */
  readonly ok: boolean;
  prove(name: string, statement: string, system?: System): Proof;
  extract(name: string): Term;
  /** Takes what follows `compute` in a script, such as `division with 17, 5`. */
  compute(subject: string): { readonly text: string; readonly notes: readonly string[] };
  evaluate(term: Term | string, options?: EvaluateOptions): Term;
  /** A theorem's name stands for its program. */
  parseTerm(text: string): Term;
  parseFormula(text: string): Formula;
}
