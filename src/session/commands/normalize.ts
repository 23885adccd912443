import { note } from '../../base/notes.js';
import { present } from '../../base/problem.js';
import { Theorem } from '../../kernel/theorem.js';
import { wordsOf } from '../../syntax/raw.js';
import { programOf } from '../../systems/program.js';
import { withoutCuts } from '../../systems/table.js';
import { checkNewName, record } from '../declarations.js';
import { optionOf, type Action } from './command.js';
import { provedIn } from './extract.js';
import { strategyNotes } from './strategy-notes.js';

export const normalize: Action = {
  usage: 'normalize NAME as NEW [by STRATEGY]',
  shape: 'words',
  summary:
    'Cut elimination: a new theorem with the same statement, no lemma and no cut. It goes by cbn (the default) or cbv; in LC the polarities decide.',
  example: 'theorem detour : x: A |- A\n  exact (\\y. y) x\nqed\nnormalize detour as direct\nextract direct',
  act(request) {
    const { call, state, origin } = request;
    const [theorem] = provedIn(request, true);
    const name = present(wordsOf(call, 'as')[0]);
    checkNewName(state.library, name, origin);
    const proof = withoutCuts(theorem, optionOf(call, 'by', ['cbn', 'cbv'], 'a strategy'));
    const { system, sequent } = theorem;
    if (system === 'LK') strategyNotes(call, programOf(theorem)).notes?.forEach(note);
    return record(state, Theorem.prove({ name: name.text, system, sequent }, proof, state.library.fixed), origin);
  },
};
