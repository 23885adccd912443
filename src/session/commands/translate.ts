import { isRecoverable } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { Theorem } from '../../kernel/theorem.js';
import { translateProof } from '../../proofs/translation/systems.js';
import { wordsOf } from '../../syntax/raw.js';
import { checkNewName, record } from '../declarations.js';
import { systemNamed, type Action, type Command } from './command.js';
import { compile, fragment } from './compile.js';
import { provedIn } from './extract.js';

const translate: Action = {
  usage: 'translate NAME to SYSTEM as NEW',
  shape: 'words',
  summary: 'The same statement in another system, proved by transforming this proof. SND takes only safe proofs.',
  example: 'import peirce\ntranslate peirce to LK as sequent_peirce\nshow sequent_peirce',
  act(request) {
    const { call, state, origin } = request;
    const [theorem, proof] = provedIn(request);
    const { sequent } = theorem;
    const [source, name] = [present(call.words[0]), present(wordsOf(call, 'as')[0])];
    const system = systemNamed(present(wordsOf(call, 'to')[0]));
    checkNewName(state.library, name, origin);
    const statement = { name: name.text, system, sequent };
    if (theorem.restsOn.includes(theorem))
      throw new Problem(`${source.text} is admitted, so it has no proof to translate.`, {
        at: source.at,
        hint: `A proof in ${system} can use it as a lemma all the same.`,
      });
    try {
      const translated = translateProof(theorem.system, system, sequent, proof);
      return record(state, Theorem.prove(statement, translated, state.library.fixed), origin);
    } catch (error) {
      if (!isRecoverable(error)) throw error;
      throw new Problem(`${source.text} cannot be translated to ${system}. ${error.message}`, {
        at: source.at,
        hint: error.hint,
      });
    }
  },
};

export const TRANSLATION_COMMANDS: readonly Command[] = [translate, compile, fragment];
