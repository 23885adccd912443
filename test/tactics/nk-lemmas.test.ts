import { describe, expect, test } from '@jest/globals';
import { answer, errorOf, proof, run } from '../support/script.js';

const LEMMAS = `
theorem ponens : x: A, f: A -> B |- B
  exact f x
qed
theorem clash : x: A, n: ~A |-
  exact n x
qed
theorem either : h: A \\/ B |- a: A, b: B
  exact cases h of inl x => throw a x | inr y => throw b y
qed
theorem same : x: A |- a: A
  exact throw a x
qed
`;

describe.each(['NK', 'SND', 'LK'])('in %s, a lemma about a sequent', (system) => {
  test.each([
    ['f: C -> D, c: C, e: E |- D', 'exact ponens'],
    ['c: C, n: ~C, e: E |-', 'exact clash'],
    ['h: C \\/ D |- d: D, e: E, c: C', 'exact either'],
    ['h: C \\/ D |- D, c: C', 'exact either h'],
    ['h: C \\/ C |- C, d: D', 'exact either'],
    ['h: C \\/ D |- C, d: D', 'apply either; exact h'],
    ['c: C |- d: D, k: C', 'exact same'],
  ])('proves %s by %s', (statement, tactic) => {
    expect(run(LEMMAS + proof(`in ${system} : ${statement}`, tactic)).theorems.at(-1)?.status).toBe('proved');
  });

  test('needs every hypothesis', () => {
    expect(errorOf(LEMMAS + proof(`in ${system} : f: C -> D, e: E |- D`, 'exact ponens')).hint).toMatch(/apply ponens/);
  });
});

test.each(['NK', 'LK', 'LC', 'SND'])('a script in %s replays though a label has the name of an axiom', (system) => {
  const source = `assume law : G -> H\ntheorem step : G -> H\n  exact law\nqed\n${proof('law: G |- H', 'exact step law')}
    normalize t as normal\ntranslate normal to ${system} as last\n`;
  const script = answer(`${source}script last`) ?? '';
  expect(script).toContain('law1: G');
  expect(run(source + script.replace('last', 'again')).theorems.at(-1)?.status).toBe('proved');
});

test('a script proves t = t by refl', () => {
  expect(answer(`${proof('a = a', 'intro X x', 'exact x')}script t`)).toBe('theorem t in NK : a = a\n  refl\nqed');
});

test('two chains of doubling definitions are compared link by link', () => {
  const chain = (name: string, start: string) => [
    `define ${name}0(x) := ${start}`,
    ...Array.from({ length: 60 }, (_, n) => `define ${name}${n + 1}(x) := ${name}${n}(x) /\\ ${name}${n}(f(x))`),
  ];
  const definitions = [...chain('A', 'P(x)'), ...chain('B', 'P(x)'), ...chain('C', 'Q(x)'), ''].join('\n');
  expect(answer(`${definitions}${proof('h: forall x. A60(x) |- B60(c)', 'apply h')}extract t`)).toBe('h');
  expect(errorOf(definitions + proof('h: A60(c) |- C60(c)', 'exact h')).message).toMatch(/but the goal is C60/);
});

test('`repeat unfold` ends in LC', () => {
  const script = `define D := A\n${proof('in LC : x: A |- D', 'repeat unfold D', 'focus', 'axiom')}`;
  expect(run(script).theorems).toHaveLength(1);
});

test('in a large goal, `axiom` still takes the first hypothesis that fits', () => {
  const others = (from: number) => Array.from({ length: 20 }, (_, n) => `B${from + n}`).join(', ');
  const statement = `: ${others(0)}, y: C, x: A, ${others(20)}, z: C |- a: A, c: C`;
  expect(answer(`${proof(`in LK ${statement}`, 'axiom')}extract t`)).toBe('⟨y | c⟩');
  expect(answer(`${proof(`in LK ${statement}`, 'axiom a')}extract t`)).toBe('⟨x | a⟩');
  expect(answer(`${proof(`in LC ${statement}`, 'focus c', 'axiom')}extract t`)).toBe('⟨y | c⟩');
});

test('a mismatch between two formulas that read the same says why', () => {
  const { hint } = errorOf(proof('h: exists x. P(x) |- P(c)', 'exact match h with (c, p) => p'));
  expect(hint).toMatch(/share a name/);
});
