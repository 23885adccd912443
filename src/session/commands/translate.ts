// The commands that make a theorem by transforming the proof of another.
import { isRecoverable } from '../../base/limits.js';
import { present, Problem } from '../../base/problem.js';
import { Theorem } from '../../kernel/theorem.js';
import { isNaturalDeduction, type System } from '../../logic/sequent.js';
import { dualProof } from '../../proofs/translation/dual.js';
import { negativeProof } from '../../proofs/translation/negative.js';
import type { ProvedSequent } from '../../proofs/translation/self-contained.js';
import { sequentIn, translateByValue, translateProof } from '../../proofs/translation/systems.js';
import { wordsOf } from '../../syntax/raw.js';
import { checkNewName, record } from '../declarations.js';
import { optionOf, systemNamed, type Action, type Command, type Request } from './command.js';
import { compile, fragment } from './compile.js';
import { provedIn } from './extract.js';

const orderIn = ({ call }: Request) => optionOf(call, 'by', ['cbn', 'cbv'], 'a strategy') ?? 'cbn';

/** Has the kernel check what `transform` gives, as the theorem named after `as`. `failure` follows the source's name. */
function derive({ call, state, origin }: Request, system: System, failure: string, transform: () => ProvedSequent) {
  const [source, name] = [present(call.words[0]), present(wordsOf(call, 'as')[0])];
  checkNewName(state.library, name, origin);
  try {
    const { sequent, proof } = transform();
    return record(state, Theorem.prove({ name: name.text, system, sequent }, proof, state.library.fixed), origin);
  } catch (error) {
    if (!isRecoverable(error)) throw error;
    throw new Problem(`${source.text} ${failure}. ${error.message}`, { at: source.at, hint: error.hint });
  }
}

const translate: Action = {
  usage: 'translate NAME to SYSTEM as NEW [by STRATEGY]',
  shape: 'words',
  summary:
    "The same statement in another system, proved by transforming this proof. SND takes only safe proofs. From NK or SND to LK, `by cbv` is Rocheteau's †, which keeps the result by value; the default does not.",
  example: 'import peirce\ntranslate peirce to LK as sequent_peirce\nshow sequent_peirce',
  act(request) {
    const { call } = request;
    const [theorem, proof] = provedIn(request);
    const { sequent, system: from } = theorem;
    const source = present(call.words[0]);
    const system = systemNamed(present(wordsOf(call, 'to')[0]));
    if (theorem.restsOn.includes(theorem))
      throw new Problem(`${source.text} is admitted, so it has no proof to translate.`, {
        at: source.at,
        hint: `A proof in ${system} can use it as a lemma all the same.`,
      });
    const [order] = wordsOf(call, 'by');
    if (order && !(isNaturalDeduction(from) && system === 'LK'))
      throw new Problem(`There is only one translation from ${from} to ${system}, so \`by\` has nothing to choose.`, {
        at: order.at,
        hint: 'It chooses only from NK or SND to LK.',
      });
    const isByValue = orderIn(request) === 'cbv';
    return derive(request, system, `cannot be translated to ${system}`, () => ({
      sequent: sequentIn(system, sequent),
      proof: isByValue ? translateByValue(sequent, proof) : translateProof(from, system, sequent, proof),
    }));
  },
};

const dual: Action = {
  usage: 'dual NAME as NEW',
  shape: 'words',
  summary:
    'The mirror image of a theorem and its proof, in LK. The sides swap, A → B becomes B − A, ∧ becomes ∨, ∀ becomes ∃, and back.',
  example: 'theorem modus in LK : f: A -> B, x: A |- g: B\n  tauto\nqed\ndual modus as sudom\nshow sudom',
  act(request) {
    const [{ system, sequent }, proof] = provedIn(request, true);
    return derive(request, 'LK', 'has no dual', () =>
      dualProof({ sequent, proof: translateProof(system, 'LK', sequent, proof) }),
    );
  },
};

const negative: Action = {
  usage: 'negative NAME as NEW [by STRATEGY]',
  shape: 'words',
  summary:
    "An intuitionistic proof in NK of the negative translation of a theorem: Kolmogorov's by cbn (the default), or Kuroda's by cbv. Its program is the given one in continuation-passing style.",
  example: 'import peirce\nnegative peirce as tame by cbv\nextract tame',
  act(request) {
    const [{ system, sequent }, proof] = provedIn(request, true);
    const order = orderIn(request);
    return derive(request, 'NK', 'has no negative translation', () => negativeProof(system, { sequent, proof }, order));
  },
};

export const TRANSLATION_COMMANDS: readonly Command[] = [translate, dual, negative, compile, fragment];
