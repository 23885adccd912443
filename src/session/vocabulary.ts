// Which words begin a sentence, and what to say about one that does not.
import { Problem } from '../base/problem.js';
import { didYouMean, listed } from '../base/wording.js';
import { isNaturalDeduction, SYSTEMS } from '../logic/sequent.js';
import type { Word } from '../syntax/raw.js';
import { splitSentences, type Sentence, type Vocabulary } from '../syntax/sentences.js';
import type { Declared } from '../syntax/signature.js';
import { tacticNamed, tacticsOf } from '../systems/table.js';
import { GOAL, TACTICALS } from '../systems/tacticals.js';
import { nameOf } from '../tactics/tactic.js';
import { commandNamed, COMMANDS } from './commands/table.js';
import type { State } from './state.js';

export const BEGINS_PROOF = new Set(['theorem', 'lemma', 'exercise']);
export const ENDS_PROOF = new Set(['qed', 'admit', 'cancel']);
export const MAKES_THEOREM = new Set(['normalize', 'translate', 'dual', 'negative']);

/** Whether a sentence only answers, and changes nothing. */
export function isQuery({ tokens }: Sentence): boolean {
  const command = commandNamed(tokens[0]?.text ?? '');
  if (!command || !('answer' in command)) return false;
  return !(command.namesResult && tokens.some(({ type, text }) => type === 'keyword' && text === 'as'));
}

const systemsWith = (tactic: string) => SYSTEMS.filter((system) => tacticNamed(system, tactic));

export const VOCABULARY: Vocabulary = {
  isCommand: (word) => commandNamed(word) !== undefined,
  isTactic: (word) => systemsWith(word).length > 0 || TACTICALS.some((tactical) => nameOf(tactical) === word),
};

/** A later word may be a name in a saved script, so only those of format 1 decide where a doubtful sentence ends. */
const FIRST_COMMANDS = new Set(
  `theorem lemma qed admit cancel system define assume equation term import show script extract witness normalize
  translate compile fragment decide eval trace run infer safe`.split(/\s+/),
);
const FIRST_TACTICS = new Set(
  `goal try repeat intro intros split left right exists trivial exact assumption apply induction destruct specialize have
  catch throw switch exfalso by_contra refl rewrite pack pack-context resume unfold tauto auto axiom cut topR impR notR andR orR
  orR1 orR2 subR allR exR botL impL notL andL orL subL allL exL weaken contract pose focus pcut ncut or and all leibniz`.split(
    /\s+/,
  ),
);
const BOUNDARIES: Vocabulary = {
  isCommand: (word) => FIRST_COMMANDS.has(word),
  isTactic: (word) => FIRST_TACTICS.has(word),
  isHead: (word) => VOCABULARY.isCommand(word) || VOCABULARY.isTactic(word),
};

export const sentencesOf = (source: string, nesting?: number): Generator<Sentence> =>
  splitSentences(source, BOUNDARIES, nesting);

const ONLY_IN_INTERFACE = 'It works only in the interface, which `mutilde` opens in a terminal.';

/** Words from Rocq, Lean and the interface, in lower case, and what a script has instead. */
const FOREIGN_WORDS = new Map(
  Object.entries({
    proof: 'A proof needs no `Proof`: its tactics follow the statement.',
    admitted: 'Write `admit`.',
    abort: 'Write `cancel`.',
    defined: 'Write `qed`.',
    done: 'Write `qed`.',
    require: 'Write `import NAME`.',
    axiom: 'An axiom is written `assume NAME : FORMULA`.',
    definition: 'Write `define` for a formula, or `term` for a term.',
    def: 'Write `define` for a formula, or `term` for a term.',
    print: 'Write `show NAME` or `extract NAME`.',
    reflexivity: 'Write `refl`.',
    rfl: 'Write `refl`.',
    rw: 'Write `rewrite`.',
    assert: 'Write `have h : FORMULA`.',
    constructor: 'Write `split`, `left` or `right`.',
    cases: 'Write `destruct`.',
    case: 'Write `destruct`.',
    elim: 'Write `destruct`.',
    obtain: 'Write `destruct h as (x, p)`.',
    rcases: 'Write `destruct h as (a | b)`.',
    rintro: 'Write `intro (a, b)`.',
    refine: 'Write `exact`, with `_` for each part that is to be a goal.',
    inductive: 'Write `data`.',
    fixpoint: 'Write `function`.',
    simpl: 'Write `simp`.',
    symm: 'Write `symmetry`.',
    trans: 'Write `transitivity t`.',
    generalize: 'Write `revert`.',
    discriminate: 'Write `contradiction`.',
    absurd: 'Write `contradiction`.',
    injection: 'Write `simp in h`.',
    subst: 'Write `rewrite`.',
    use: 'Write `exists t`.',
    firstorder: 'Write `auto`.',
    intuition: 'Write `tauto`.',
    example: 'Write `theorem NAME : FORMULA`.',
    check: 'Write `infer TERM` or `show NAME`.',
    help: '`mutilde reference` describes every command and tactic.',
    undo: ONLY_IN_INTERFACE,
    redo: ONLY_IN_INTERFACE,
    save: ONLY_IN_INTERFACE,
    load: 'Write `import NAME`.',
    quit: ONLY_IN_INTERFACE,
  }),
);

export function declarationOf({ open }: State, { text, at }: Word): Declared {
  const system = open?.proof.statement.system;
  const command = commandNamed(text);
  if (command) return command;
  const tactic = system && (text === 'goal' ? GOAL : tacticNamed(system, text));
  if (tactic)
    return { usage: tactic.usage, shape: tactic.shape, calculus: isNaturalDeduction(system) ? 'natural' : 'sequent' };
  const foreign = FOREIGN_WORDS.get(text.toLowerCase());
  if (!system && VOCABULARY.isTactic(text))
    throw new Problem(`\`${text}\` is a tactic, but no proof is open.`, {
      at,
      hint: foreign ?? 'Begin one with `theorem NAME : FORMULA`.',
    });
  const own = system ? [...tacticsOf(system), ...TACTICALS].map(nameOf) : [];
  const elsewhere = systemsWith(text);
  if (elsewhere.length > 0)
    throw new Problem(`\`${text}\` is a tactic of ${listed(elsewhere, 'and')}, but this proof is in ${system}.`, {
      at,
      hint: `${system} has: ${own.join(', ')}.`,
    });
  throw new Problem(`There is no ${system ? 'tactic or ' : ''}command called \`${text}\`.`, {
    at,
    hint: foreign ?? didYouMean(text, [...own, ...COMMANDS.map(nameOf)]),
  });
}
