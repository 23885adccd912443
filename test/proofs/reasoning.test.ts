import { describe, expect, test } from '@jest/globals';
import { Theorem } from '../../src/kernel/theorem.js';
import { reasoningOf } from '../../src/proofs/reasoning.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { printSequent } from '../../src/syntax/print-formula.js';
import { randomTerm } from '../kernel/snd/generator.js';
import { countermodel, randomModels } from '../support/kripke.js';
import { forSeeds } from '../support/random.js';
import { proof, run } from '../support/script.js';

const reasoningIn = (script: string) => run(script).theorems.map(({ reasoning }) => reasoning);

const CASES = [
  ['minimal', 'A -> ~~A', '\\x n. n x'],
  ['minimal', 'A - B -> A - B', '\\c. c'],
  ['minimal', 'A -> ~~A', '\\x n. throw tp n x'],
  ['minimal', 'h: A \\/ B |- A, b: B', 'cases h of inl x => x | inr y => throw b y'],
  ['minimal', 'h: A \\/ B |- a: A, b: B', 'cases h of inl x => throw a x | inr y => throw b y'],
  ['minimal', 'h: B |- forall x. P(x), b: B', 'forall x. throw b h'],
  ['intuitionistic', '~A -> A -> B', '\\n x. abort (n x)'],
  ['intuitionistic', '~A -> A -> B', '\\n x. throw tp n x'],
  ['intuitionistic', 'h: False |- a: A', 'h'],
  ['subtractive', 'x: A |- A - B, b: B', 'pack(x, b)'],
  ['subtractive', 'A -> A - False', '\\x. pack(x, tp)'],
  [
    'subtractive',
    'h: forall x. P(x) \\/ B |- forall x. P(x), b: B',
    'forall x. cases h {x} of inl p => p | inr y => throw b y',
  ],
  [
    'subtractive',
    'f: forall x. Q(x) \\/ ~P(x) |- ~(exists x. P(x)), d: exists x. Q(x)',
    '\\h. match h with ({y}, p) => cases f {y} of inl q => throw d ({y}, q) | inr n => n p',
  ],
  ['classical', '((A -> B) -> A) -> A', '\\f. catch a. f (\\x. throw a x)'],
  ['classical', '~~A -> A', '\\n. mu a. [tp] n (\\x. throw a x)'],
  ['classical', 'c: A - B, y: B |- False', 'resume c with x => y'],
];

test.each(CASES)('%s: %s by %s, in NK and in LK', (reasoning, statement, term) => {
  expect(reasoningIn(`${proof(statement, `exact ${term}`)}translate t to LK as u`)).toEqual([reasoning, reasoning]);
});

test('a theorem needs what its lemmas need', () => {
  const script = [
    'theorem explode : False -> A\nexact \\h. abort h\nqed',
    'theorem middle : False -> A /\\ A\nintro h; exact (explode h, explode h)\nqed',
    'theorem outer in SND : False -> B /\\ B\nexact middle\nqed',
    'theorem detour : A -> A\nhave p : ((A -> B) -> A) -> A\nexact peirce\nexact \\x. x\nqed',
    'normalize detour as direct',
  ];
  expect(reasoningIn(['import peirce', ...script].join('\n')).slice(-5)).toEqual([
    ...Array(3).fill('intuitionistic'),
    'classical',
    'minimal',
  ]);
});

describe.each(['NK', 'LK', 'LC'] as const)('in %s', (system) => {
  test('the sequent is true in the models of the logic that is named', () => {
    const seen = new Set();
    forSeeds(system === 'NK' ? 600 : 200, (random) => {
      const options = { order: random.below(2) as 0 | 1, size: 2 + random.below(7), subtraction: random.chance(0.2) };
      const { sequent, proof } = randomTerm(random, options);
      const theorem = Theorem.prove({ name: 't', system, sequent }, translateProof('SND', system, sequent, proof));
      const reasoning = reasoningOf(theorem);
      seen.add(reasoning);
      if (reasoning === 'classical') return;
      const models = randomModels(random, sequent, 25, {
        growing: reasoning !== 'subtractive',
        minimal: reasoning === 'minimal',
      });
      expect(countermodel(sequent, models) && `${reasoning}: ${printSequent(sequent)}`).toBeUndefined();
    });
    expect(seen.size).toBe(4);
  });
});
