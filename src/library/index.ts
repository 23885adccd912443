// `import … from 'mutilde'`. What is exported here is kept for good.
import { spell } from '../base/notation.js';
import { hostFor } from '../session/host.js';
import { replayer } from '../session/session.js';
import { theoryOf } from './theory.js';
import type { EvaluateOptions, Formula, Options, Proof, System, Term, Theory } from './types.js';

export { MutildeError } from './error.js';
export type * from './types.js';

/** Replays a script. It does not throw: errors are among the events. */
export function check(script: string, options: Options = {}): Theory {
  const { file, ascii, timeout } = options;
  const host = hostFor(file, { ascii, limits: timeout === undefined ? {} : { seconds: timeout } });
  const replay = replayer(host);
  const events = [...replay.run(script)];
  return theoryOf(replay.state, events, host);
}

/** Begins a proof that needs no declarations. */
export function prove(name: string, statement: string, system?: System): Proof {
  return check('').prove(name, statement, system);
}

export function parseFormula(text: string): Formula {
  return check('').parseFormula(text);
}

export function parseTerm(text: string): Term {
  return check('').parseTerm(text);
}

/** The normal form. */
export function evaluate(term: Term | string, options?: EvaluateOptions): Term {
  return check('').evaluate(term, options);
}

/** The text of a formula or a term, which parses back. */
export function print(value: Formula | Term, options: { readonly ascii?: boolean } = {}): string {
  return spell(value.toString(), options.ascii ?? false);
}
