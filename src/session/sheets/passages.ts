// A script cut into the parts that stand or fall alone: each proof, and each command between proofs.
import { headOfSentence, type Sentence } from '../../syntax/sentences.js';
import { commandNamed } from '../commands/table.js';
import { BEGINS_PROOF, ENDS_PROOF, isQuery, MAKES_THEOREM } from '../vocabulary.js';

export interface Passage {
  /** Its first word, in lower case. */
  readonly head: string;
  /** What it declares, if anything. */
  readonly name: string | undefined;
  readonly isQuery: boolean;
  readonly sentences: readonly [Sentence, ...Sentence[]];
}

export const firstWordOf = (sentence: Sentence): string => headOfSentence(sentence).toLowerCase();

function nameIn(sentence: Sentence): string | undefined {
  const [{ tokens }, word] = [sentence, firstWordOf(sentence)];
  const command = commandNamed(word);
  if (!command || isQuery(sentence) || word === 'import' || word === 'system') return undefined;
  if (MAKES_THEOREM.has(word) || 'answer' in command)
    return tokens.find((_, at) => tokens[at - 1]?.text === 'as')?.text;
  return tokens[1]?.text;
}

/** A proof that has no end goes as far as its last tactic before the next proof. */
export function passagesOf(sentences: Iterable<Sentence>): Passage[] {
  const passages: Passage[] = [];
  let proof: [Sentence, ...Sentence[]] | undefined;
  const add = (parts: Passage['sentences']) =>
    passages.push({
      head: firstWordOf(parts[0]),
      name: nameIn(parts[0]),
      isQuery: isQuery(parts[0]),
      sentences: parts,
    });
  function endProof(isEnded: boolean): void {
    if (!proof) return;
    const last = isEnded
      ? proof.length
      : proof.findLastIndex((part, at) => at === 0 || !commandNamed(firstWordOf(part)));
    const after = proof.splice(last + 1);
    add(proof);
    for (const sentence of after) add([sentence]);
    proof = undefined;
  }
  for (const sentence of sentences) {
    const word = firstWordOf(sentence);
    if (BEGINS_PROOF.has(word)) {
      endProof(false);
      proof = [sentence];
    } else if (proof) {
      proof.push(sentence);
      if (ENDS_PROOF.has(word)) endProof(true);
    } else add([sentence]);
  }
  endProof(false);
  return passages;
}

/** The words that a passage mentions, apart from the first of each sentence. */
export function wordsMentionedIn({ sentences }: Pick<Passage, 'sentences'>): Set<string> {
  const words = new Set<string>();
  for (const { tokens } of sentences)
    for (const [at, { text, type }] of tokens.entries()) if (at > 0 && type === 'word') words.add(text);
  return words;
}

/** The same for two passages that begin alike, whatever their layout, comments and spelling of symbols. */
export const passageKey = ({ sentences: [{ tokens }] }: Passage): string => tokens.map(({ text }) => text).join(' ');

/** The passages that make up the solutions: exercises, lemmas, and what a command makes from those. */
export function solutionsAmong(passages: readonly Passage[]): Set<Passage> {
  const solutions = new Set<Passage>();
  const names = new Set<string | undefined>();
  for (const passage of passages) {
    const { head, name, sentences } = passage;
    if (
      head !== 'exercise' &&
      head !== 'lemma' &&
      !(MAKES_THEOREM.has(head) && names.has(sentences[0].tokens[1]?.text))
    )
      continue;
    solutions.add(passage);
    names.add(name);
  }
  return solutions;
}
