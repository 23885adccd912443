// How each theorem of a script was made. A proof term does not say whether a search found it, so this does.
import type { Theorem } from '../kernel/theorem.js';
import type { Phrase, Word } from '../syntax/raw.js';
import type { Origin } from '../theory/data.js';
import type { Exercise } from './exercise.js';

/** The first use of a tactic in a proof, or the command that made a theorem from another. */
export interface TacticUse {
  readonly name: string;
  readonly line: number;
}

export interface Workings {
  readonly origin: Origin;
  readonly uses: readonly TacticUse[];
  /** Whether it is part of a solution, as a `lemma` is. A sheet gives its other facts to every student. */
  readonly isPrivate: boolean;
  /** The exercise that it answers. */
  readonly exercise?: Exercise;
  /** The theorem that a command such as `normalize` made it from. */
  readonly source?: Theorem;
}

const known = new WeakMap<Theorem, Workings>();

export const workingsOf = (theorem: Theorem): Workings | undefined => known.get(theorem);
export const keepWorkings = (theorem: Theorem, workings: Workings): void => void known.set(theorem, workings);

/** The names of the tactics and tacticals of a sentence, in order. */
export function headsIn(phrase: Phrase): Word[] {
  if (phrase.kind === 'call') return [phrase.head];
  const heads: Word[] = [];
  for (let pending: Phrase[] = [phrase], next; (next = pending.pop());) {
    if (next.kind === 'then') pending.push(next.next, next.first);
    else if (next.kind !== 'block') heads.push(next.head);
    if ('body' in next && next.body) pending.push(next.body);
  }
  return heads;
}

export function withUses(workings: Workings, heads: readonly Word[], line: number): Workings {
  let { uses } = workings;
  for (const { text } of heads) if (!uses.some(({ name }) => name === text)) uses = [...uses, { name: text, line }];
  const { origin, isPrivate, exercise, source } = workings;
  return uses === workings.uses ? workings : { origin, uses, isPrivate, exercise, source };
}
