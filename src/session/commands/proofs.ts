// Beginning and ending a proof.
import { present, Problem } from '../../base/problem.js';
import { counted } from '../../base/wording.js';
import { Theorem } from '../../kernel/theorem.js';
import { printFormula } from '../../syntax/print-formula.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { startProof } from '../../systems/tacticals.js';
import { termOf } from '../../tactics/proof.js';
import { symbolTableOf } from '../../theory/library.js';
import { checkNewName, declare, record } from '../declarations.js';
import type { OpenProof, State } from '../state.js';
import { systemNamed, type Action, type Request } from './command.js';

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

const theorem: Action = {
  usage: 'theorem NAME [in SYSTEM] : SEQUENT',
  shape: 'theorem',
  summary: 'Begins a proof in NK, LK, LC or SND.',
  example: `theorem ${IDENTITY}`,
  act(request) {
    const { call, state, origin } = request;
    const { library } = state;
    const name = present(call.words[0]);
    expectNoOpenProof(request);
    checkNewName(library, name, origin);
    const system = call.system ? systemNamed(call.system) : state.system;
    const sequent = new FormulaResolver(symbolTableOf(library)).sequent(present(call.sequent));
    const proof = startProof({ name: name.text, system, sequent }, library);
    // While its own proof is open, a name that hides an imported theorem still means that one.
    const declared =
      library.declarations.get(name.text)?.kind === 'fact'
        ? state
        : declare(state, name.text, { kind: 'open', origin });
    return { state: { ...declared, open: { proof, origin, before: library } } };
  },
};

const lemma: Action = {
  ...theorem,
  usage: 'lemma NAME [in SYSTEM] : SEQUENT',
  summary: 'The same as `theorem`.',
  example: `lemma ${IDENTITY}`,
};

const qed: Action = {
  usage: 'qed',
  shape: 'words',
  summary: 'Ends a proof that has no goal left, and has the kernel check it.',
  example: theorem.example,
  act(request) {
    const { proof, origin } = openProofOf(request);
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
    const { state } = request;
    const finish = proof.givenUp.length > 0 ? Theorem.admit : Theorem.prove;
    return record(closed(state), finish(proof.statement, termOf(proof), state.library.fixed), origin);
  },
};

const admit: Action = {
  usage: 'admit',
  shape: 'words',
  summary: 'Ends a proof by taking the statement on trust. Every theorem that uses it is admitted too.',
  example: 'theorem later : A \\/ ~A\nadmit',
  act(request) {
    const { proof, origin } = openProofOf(request);
    const { state } = request;
    return record(closed(state), Theorem.admit(proof.statement, termOf(proof), state.library.fixed), origin);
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
    const old = before.declarations.get(name);
    const declarations = old ? state.library.declarations.set(name, old) : state.library.declarations.delete(name);
    return { state: { ...state, library: { ...state.library, declarations }, open: undefined } };
  },
};

const system: Action = {
  usage: 'system SYSTEM',
  shape: 'words',
  summary: 'Chooses the system of the theorems that follow: NK, LK, LC or SND.',
  example: `system SND\ntheorem ${IDENTITY}`,
  act: ({ state, call }) => ({ state: { ...state, system: systemNamed(present(call.words[0])) } }),
};

export const PROOF_COMMANDS = [theorem, lemma, qed, admit, cancel, system];
