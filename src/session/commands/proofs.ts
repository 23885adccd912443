// Beginning and ending a proof.
import { note } from '../../base/notes.js';
import { present, Problem } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import { isAnswerTo, type Exercise } from '../../course/exercise.js';
import { hintFor } from '../../course/hint.js';
import { Referee } from '../../course/referee.js';
import { readRules } from '../../course/rules.js';
import { keepWorkings } from '../../course/workings.js';
import { Theorem, type Statement } from '../../kernel/theorem.js';
import { isPositive, polarise } from '../../logic/polarity.js';
import { hasPolarities, type Sequent, type System } from '../../logic/sequent.js';
import { printFormula } from '../../syntax/print-formula.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { startProof } from '../../systems/tacticals.js';
import { termOf } from '../../tactics/proof.js';
import { symbolTableOf } from '../../theory/library.js';
import { checkNewName, declare, record } from '../declarations.js';
import type { Host, OpenProof, State } from '../state.js';
import { systemNamed, type Action, type Query, type Request } from './command.js';

export function openProofOf({ state, call }: Pick<Request, 'state' | 'call'>): OpenProof {
  if (state.open) return state.open;
  throw new Problem(`\`${call.head.text}\` needs an open proof.`, { hint: 'Begin one with `theorem NAME : FORMULA`.' });
}

export function expectNoOpenProof({ state, call }: Request): void {
  if (!state.open) return;
  throw new Problem(`\`${call.head.text}\` cannot be used inside the proof of ${state.open.proof.statement.name}.`, {
    hint: 'End that proof first, with `qed`, `admit` or `cancel`.',
  });
}

const closed = (state: State): State => ({ ...state, open: undefined });

const IDENTITY = 'identity : A -> A\n  intro x\n  exact x\nqed';

/** The exercise of the host's sheet that a statement answers. */
export function exerciseAnsweredBy(statement: Statement, { exercises }: Host): Exercise | undefined {
  const exercise = exercises?.get(statement.name);
  return exercise && isAnswerTo(exercise, statement) ? exercise : undefined;
}

function checkStoup({ current, hasStoup }: Sequent, system: System, at: number | undefined): void {
  if (!hasStoup || !current) return;
  if (!hasPolarities(system))
    throw new Problem(`Only LC has a stoup, but this statement is in ${system}.`, {
      at,
      hint: 'Separate conclusions with commas, or write `in LC` after the name.',
    });
  if (!isPositive(polarise(current)))
    throw new Problem(`The stoup takes only a positive formula, but ${printFormula(current)} is negative.`, {
      at,
      hint: 'Put it in the body, before the `;`.',
    });
}

const theorem: Action = {
  usage: 'theorem NAME [in SYSTEM] : SEQUENT',
  shape: 'theorem',
  summary: 'Begins a proof in NK, LK, LC or SND.',
  example: `theorem ${IDENTITY}`,
  act(request) {
    const { call, state, host, origin } = request;
    const { library } = state;
    const isExercise = call.head.text === 'exercise';
    const name = present(call.words[0]);
    expectNoOpenProof(request);
    checkNewName(library, name, origin);
    const system = call.system ? systemNamed(call.system) : state.system;
    const sequent = new FormulaResolver(symbolTableOf(library)).sequent(present(call.sequent));
    checkStoup(sequent, system, call.sequent?.stoup?.at);
    const statement = { name: name.text, system, sequent };
    const proof = startProof(statement, library);
    const exercise =
      exerciseAnsweredBy(statement, host) ??
      (isExercise ? { statement, rules: readRules(call.rules ?? []), origin, library } : undefined);
    const workings = { origin, uses: [], isPrivate: call.head.text === 'lemma', exercise };
    // While its own proof is open, a name that hides an imported theorem still means that one.
    const declared =
      library.declarations.get(name.text)?.kind === 'fact'
        ? state
        : declare(state, name.text, { kind: 'open', origin });
    return { state: { ...declared, open: { proof, origin, before: library, workings } } };
  },
};

const lemma: Action = {
  ...theorem,
  usage: 'lemma NAME [in SYSTEM] : SEQUENT',
  summary: 'The same as `theorem`, but part of a solution: a sheet does not give it to students.',
  example: `lemma ${IDENTITY}`,
};

const exercise: Action = {
  ...theorem,
  usage: 'exercise NAME [in SYSTEM] [(RULE, …)] : SEQUENT',
  summary:
    'Begins a proof that must keep some rules: `N points`, `minimal`, `intuitionistic`, `cutfree`, `without TACTIC…`, `with TACTIC…`. Automation is forbidden unless `with` names it.',
  example: 'exercise identity (2 points, minimal, without assumption) : A -> A\n  intro x\n  exact x\nqed',
};

function conclude({ state }: Request, { origin, workings }: OpenProof, made: Theorem) {
  keepWorkings(made, workings);
  return record(closed(state), made, origin);
}

const qed: Action = {
  usage: 'qed',
  shape: 'words',
  summary: 'Ends a proof that has no goal left, and has the kernel check it.',
  example: theorem.example,
  act(request) {
    const open = openProofOf(request);
    const { proof, origin, workings } = open;
    const first = proof.goals.peek();
    if (first) {
      const shown = first.current
        ? `${proof.goals.size === 1 ? ':' : '; the first is'} ${printFormula(first.current)}`
        : '';
      throw new Problem(`The proof has ${counted(proof.goals.size, 'open goal')}${shown}.`, {
        hint: 'Prove what is left, or give up with `admit`.',
      });
    }
    if (proof.blocks.length > 0) throw new Problem('A block is still open.', { hint: 'Close it with `}`.' });
    if (proof.givenUp.length > 0) return admit.act(request);
    const proved = Theorem.prove(proof.statement, termOf(proof), request.state.library.fixed);
    if (workings.exercise) new Referee(workings.exercise, origin.file).checkAnswer(proved, workings);
    return conclude(request, open, proved);
  },
};

const admit: Action = {
  usage: 'admit',
  shape: 'words',
  summary: 'Ends a proof by taking the statement on trust. Every theorem that uses it is admitted too.',
  example: 'theorem later : A \\/ ~A\nadmit',
  act(request) {
    const open = openProofOf(request);
    return conclude(
      request,
      open,
      Theorem.admit(open.proof.statement, termOf(open.proof), request.state.library.fixed),
    );
  },
};

const cancel: Action = {
  usage: 'cancel',
  shape: 'words',
  summary: 'Drops the open proof.',
  example: 'theorem hopeless : A\ncancel',
  act(request) {
    const { proof, before } = openProofOf(request);
    const { state } = request;
    const { name } = proof.statement;
    note(`\`cancel\` drops the proof of ${name}, which is neither proved nor admitted.`);
    const old = before.declarations.get(name);
    const declarations = old ? state.library.declarations.set(name, old) : state.library.declarations.delete(name);
    return { state: { ...state, library: { ...state.library, declarations }, open: undefined } };
  },
};

const hint: Query = {
  usage: 'hint',
  shape: 'words',
  summary: 'Suggests the next step of the open proof, within the rules of its exercise, or says why there is none.',
  example: 'theorem identity : A -> A\n  hint\n  intro x\n  exact x\nqed',
  answer(request) {
    const { proof, workings } = openProofOf(request);
    return hintFor(proof, request.state.library, workings.exercise);
  },
};

const system: Action = {
  usage: 'system SYSTEM',
  shape: 'words',
  summary: 'Chooses the system of the theorems that follow: NK, LK, LC or SND.',
  example: `system SND\ntheorem ${IDENTITY}`,
  act: ({ state, call }) => ({ state: { ...state, system: systemNamed(present(call.words[0])) } }),
};

export const PROOF_COMMANDS = [theorem, lemma, exercise, qed, admit, cancel, hint, system];
