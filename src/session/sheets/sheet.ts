// A teacher's file, read once for all the submissions that answer it.
import { withBudget } from '../../base/limits.js';
import type { Exercise } from '../../course/exercise.js';
import { keepWorkings, workingsOf } from '../../course/workings.js';
import { Theorem } from '../../kernel/theorem.js';
import { termOf } from '../../tactics/proof.js';
import type { Declaration } from '../../theory/library.js';
import { declare } from '../declarations.js';
import type { ErrorEvent } from '../reporting/events.js';
import { replayer } from '../session.js';
import type { Host, OpenProof, State } from '../state.js';
import { sentencesOf } from '../vocabulary.js';
import { passageKey, passagesOf, solutionsAmong } from './passages.js';

export interface Sheet {
  /** In order. */
  readonly exercises: ReadonlyMap<string, Exercise>;
  /** The state above each passage, and then at the end. Solutions are left out, but every exercise is a fact. */
  readonly stages: readonly State[];
  /** The position of each exercise by its name, and of each passage that is given by its key. */
  readonly exerciseAt: ReadonlyMap<string, number>;
  readonly givenAt: ReadonlyMap<string, number>;
  /** What it imports, as written, and the folder that it looks in. */
  readonly imports: ReadonlySet<string>;
  readonly folder: string;
  /** The errors in what it asks or gives. Those in its solutions are of no concern to a student. */
  readonly errors: readonly ErrorEvent[];
}

export const hasExercises = (source: string): boolean => /^[ \t]*exercise\s/m.test(source);

/** A later exercise may use this one, whether or not the sheet solves it. */
function withExercise(state: State, { proof, origin, workings }: OpenProof): State {
  const { name } = proof.statement;
  const found = state.library.declarations.get(name);
  if (found?.kind === 'fact' && workingsOf(found.theorem)?.exercise === workings.exercise) return state;
  const theorem = Theorem.admit(proof.statement, termOf(proof), state.library.fixed);
  keepWorkings(theorem, workings);
  return declare(state, name, { kind: 'fact', theorem, origin });
}

export function readSheet(source: string, host: Host): Sheet {
  const passages = withBudget(host.budget, () => passagesOf(sentencesOf(source, host.budget.limits.nesting)));
  const solutions = solutionsAmong(passages);
  const exercises = new Map<string, Exercise>();
  const [exerciseAt, givenAt] = [new Map<string, number>(), new Map<string, number>()];
  const imports = new Set<string>();
  const errors: ErrorEvent[] = [];
  /** For each name that a solution has taken, what it meant before. */
  const taken = new Map<string, Declaration | undefined>();
  let begun: OpenProof | undefined;
  const replay = replayer(
    { ...host, exercises: undefined },
    { queries: false, observe: (_, before, { state }) => void (before.open || (begun ??= state.open)) },
  );
  function stage(): State {
    const { state } = replay;
    let { declarations } = state.library;
    for (const [name, old] of taken) declarations = old ? declarations.set(name, old) : declarations.delete(name);
    return { ...state, library: { ...state.library, declarations } };
  }

  const stages = [stage()];
  for (const [position, passage] of passages.entries()) {
    const { head, name = '', sentences } = passage;
    begun = undefined as OpenProof | undefined;
    const faults = [...replay.run(sentences)].filter((event) => event.event === 'error');
    const exercise = begun?.workings.exercise;
    if (begun && exercise) {
      replay.state = withExercise(replay.state, begun);
      exercises.set(exercise.statement.name, exercise);
      exerciseAt.set(exercise.statement.name, position);
    } else if (head === 'exercise') errors.push(...faults.slice(0, 1));
    else if (solutions.has(passage)) taken.set(name, stages.at(-1)?.library.declarations.get(name));
    else if (!passage.isQuery) {
      errors.push(...faults);
      if (head !== 'system' && !givenAt.has(passageKey(passage))) givenAt.set(passageKey(passage), position);
      if (head === 'import') imports.add(sentences[0].tokens[1]?.text ?? '');
    }
    stages.push(stage());
  }
  return { exercises, stages, exerciseAt, givenAt, imports, folder: host.folder, errors };
}
