import { expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { normalizeTyped } from '../../src/calculi/reduction.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { scriptOf } from '../../src/systems/script.js';
import { countCuts } from '../../src/systems/table.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, check, errorOf, proof, run } from '../support/script.js';

const programOf = (statement: string, ...tactics: string[]) => answer(`${proof(statement, ...tactics)}extract t`);

test.each([
  // Parigot's κ, ℵ and τ.
  ['((A -> B) -> A) -> A', 'intro y; catch α; apply y; intro x; throw α; exact x', 'λy. μα. [α] y (λx. μ_. [α] x)'],
  ['~~A -> A', 'intro y; switch tp as α; apply y; intro x; throw α; exact x', 'λy. μα. [tp] y (λx. μ_. [α] x)'],
  ['~A -> A -> forall X. X', 'intro x y X; throw tp; exact x y', 'λx y. μ_. [tp] x y'],
  ['~~A -> A', 'intro y; by_contra k; exact y k', 'λy. μa. [tp] y (λx. μ_. [a] x)'],
  ['x: A |- A', 'by_contra k; apply k; exact x', 'μa. [tp] μ_. [a] x'],
  ['False -> A', 'intro f; exfalso; exact f', 'λf. abort f'],
  ['False -> A', 'intro f; destruct f', 'λf. abort f'],
  [
    'A \\/ B -> B \\/ A',
    'intro d; destruct d as x y; try (left; assumption); right; assumption',
    'λd. cases d of inl x => inr x | inr y => inl y',
  ],
  [
    'A /\\ B /\\ C -> C',
    'intro h; destruct h as x h; destruct h as y h; exact h',
    'λh. match h with (x, h1) => match h1 with (y, h2) => h2',
  ],
  ['True /\\ True /\\ True', 'repeat split; trivial', '((), ((), ()))'],
  ['A -> B -> ~C -> B', 'intros; assumption', 'λh h1 h2. h1'],
  ['f: A -> B -> C, x: A |- B -> C', 'apply f; exact x', 'f x'],
  ['e: A <-> B, y: B |- A', 'apply e; exact y', 'match e with (f, g) => g y'],
  ['x: A |- A', 'exact try raise k with k => x', 'μk. [k] μ_. [k] x'],
  ['h: forall x y. R(x, y) |- R(b, a)', 'specialize h with b, a; exact h', 'h'],
  ['h: forall x. P(x) -> Q, p: P(c) |- Q', 'apply h with c; exact p', 'h p'],
  ['h: forall x. P(x) -> Q, p: P(c) |- Q', 'exact h c p', 'h p'],
  ['h: forall x y. R(x, y) |- forall z. R(z, z)', 'exact h', 'h'],
  [
    '(exists x. P(x)) -> exists y. P(y)',
    'exact \\h. match h with (_, p) => ((), p)',
    'λh. match h with (_, p) => ((), p)',
  ],
  ['exists X. X(c) -> A', 'exists \\z. A; intro a; exact a', '((), λa. a)'],
  ['h: forall X. (forall x. X(x)) -> X(c) |- (forall y. R(y, c)) -> R(c, c)', 'exact h', 'h'],
  ['e: a = b, p: P(a) |- P(b)', 'rewrite <- e; exact p', 'e p'],
  ['e: a = b, p: P(a) |- P(b)', 'rewrite e in p; exact p', 'e p'],
  ['e: a = b |- b = a', 'rewrite e; refl', 'e (λx. x) (λx. x)'],
  ['e: a = b, p: P(a) |- P(b)', 'apply e; exact p', 'e p'],
  ['e: C -> a = b, c: C, p: P(a) |- P(b)', 'rewrite e in p; assumption', 'let p1 = e c p in p1'],
  ['e: forall X. X(a) -> X(b), p: P(a) |- P(b)', 'rewrite e in p; exact p', 'e p'],
  ['forall X. X(a) -> X(a)', 'refl', 'λx. x'],
  ['e: a = b, p: P(a) |- c: P(b)', 'rewrite <- e in c; throw c; exact p', 'μk. [c] e (μc1. [k] μ_. [c1] p)'],
  ['A -> A', 'repeat intros; assumption', 'λh. h'],
  ['h: A /\\ B /\\ C |- C', 'destruct h as a b c; exact c', 'match h with (a, h1) => match h1 with (b, c) => c'],
  [
    'h: A \\/ A \\/ A |- A',
    'destruct h as a b c; assumption',
    'cases h of inl a => a | inr h1 => cases h1 of inl b => b | inr c => c',
  ],
  [
    'h: exists x y. R(x, y) |- exists z. exists x. R(x, z)',
    'destruct h as u v r; exists v; exists u; exact r',
    'match h with (_, h1) => match h1 with (_, r) => ((), ((), r))',
  ],
  ['f: A -> B, x: A |- B', 'specialize f x; exact f', 'f x'],
  ['f: A -> forall y. P(y), x: A |- P(c)', 'specialize f x with c as p; exact p', 'f x'],
  ['h: forall x. P(x) -> Q, p: P(2) |- Q', 'exact h 2 p', 'h p'],
  ['h: forall x y. R(x, y) |- R(s(n), f(a, 0))', 'exact h (s n) (f(a, 0))', 'h'],
  ['h: forall n. (forall X. X(0) -> (X(0) -> X(n)) -> X(n)) -> P(n) |- P(c)', 'exact h 1', 'h (λx f. f x)'],
  ['h: forall X x. X(f(x)) -> X(f(x)) |- P(c) -> P(c)', 'exact h', 'h'],
])('%s by %s', (statement, tactics, program) => {
  expect(programOf(statement, tactics)).toBe(program);
});

test('goal N brings a goal first, and keeps the order of the others', () => {
  const tactics = ['repeat split', 'goal 3', 'exact z', 'goal 2; exact y', 'exact x'];
  expect(programOf('x: A, y: B, z: C |- A /\\ B /\\ C', ...tactics)).toBe('(x, (y, z))');
});

test('chosen names are a part of the file format', () => {
  const tactics = [
    'intros',
    'catch',
    'destruct h',
    'split',
    'exact h2',
    'by_contra',
    'throw k',
    'exact (h3 {x} (h1 {x}), h2)',
  ];
  expect(
    check(proof('A /\\ (forall x. P(x) -> A) -> forall x. (forall y. P(y)) -> A /\\ A', ...tactics)).errors,
  ).toEqual([]);
  expect(programOf('A, B |- C, D, A', 'throw k1', 'exact h')).toBe('μ_. [k1] h');
  run(proof('p: P(x) |- forall x. P(x) -> P(x)', 'intro', 'exact \\(q : P(x1)). q'));
});

test('a new variable gets the first name that is free nowhere in the goal', () => {
  // x is free in a hypothesis, x1 in a conclusion, x2 in the goal; x3 is fixed, and x4 is free nowhere once introduced.
  const script = proof(
    'p: P(x) |- forall x. forall x. forall x. P(x) -> P(x2) -> P(x), k: P(x1)',
    'intro',
    'intro',
    'intro',
    'exact \\(q : P(x4)) r. q',
  );
  expect(check(`assume fixed : P(x3)\n${script}`).errors).toEqual([]);
});

test.each([
  ['A /\\ B', 'intro x', /`intro` needs →, ¬ or ∀, but the goal is A ∧ B. Try `split`/],
  ['A -> A', 'intro x y', /For y/],
  ['A -> B -> A', 'intro x x', /label x is taken by A/],
  ['hyp: A |- A', 'exact hpy', /no hypothesis or theorem called hpy. Did you mean `hyp`/],
  ['|- A, a: A', 'exact a', /named conclusion, not a proof/],
  ['x: A |- B', 'throw x', /x is a hypothesis/],
  ['x: A |- B', 'assumption', /No hypothesis is B/],
  ['n: ~A |- B', 'apply n', /try `exfalso` first/],
  ['f: A -> B |- B', 'destruct f', /needs ∧, ∨, ∃ or ⊥.*Try `apply`/],
  ['f: A -> B, y: B |- B', 'exact f y', /y proves B, but A is needed/],
  ['x: A |- A', 'exact x x', /not an implication/],
  ['A', 'exact (\\x. x x) (\\x. x x)', /is needed/],
  ['A', 'goal 2', /no goal 2/],
  ['A', 'impR', /tactic of LK, but this proof is in NK/],
  ['a = b', 'refl', /not the same term/],
  ['e: a = b |- P(c)', 'rewrite e', /a does not occur in P\(c\)/],
  ['h: forall x y. R(x, y) -> Q(x) |- Q(c)', 'apply h', /what y stands for in h/],
  ['p: P(c) |- exists x. P(x)', 'exists c(d)', /c\(_\).*but as c /],
  ['p: P(c) |- forall x. P(x)', 'intro c', /c cannot be the new variable: it is free in the hypothesis p: P\(c\)/],
  ['|- forall x. P(x), k: Q(c)', 'intro c', /free in the conclusion k: Q\(c\)/],
  ['h: exists x. P(x) |- P(c)', 'destruct h as c p', /free in the goal P\(c\)/],
  ['a: A |- forall X. X', 'intro A', /A cannot be the new variable/],
  ['p: P(c) |- forall x. P(x)', 'exact p', /p proves P\(c\)/],
  [
    'h: forall x. exists y. R(x, y) |- exists y. forall x. R(x, y)',
    'exact ((), match h with (_, r) => r)',
    /is needed/,
  ],
])('%s refuses %s', (statement, tactic, message) => {
  expect(errorOf(proof(statement, tactic))).toMatchObject({ line: 2, message: expect.stringMatching(message) });
});

test.each([
  ['assume a : Q(c)', 'the assumption a'],
  ['equation e : f(c) = c', 'the equation e'],
  ['define D := Q(c)', 'the definition of D'],
])('a symbol of `%s` is hidden by a variable of its name, and is not schematic', (declaration) => {
  expect(errorOf(`${declaration}\n${proof('P(c) -> forall x. P(x)', 'intro p c; exact p')}`).message).toContain(
    'p proves P(c@fixed), but the goal is P(c).',
  );
  const lemma = 'theorem l : P(c) -> exists x. P(x)\n  intro p; exists c; exact p\nqed\n';
  expect(errorOf(`${declaration}\n${lemma}${proof('P(d) -> exists x. P(x)', 'exact l')}`).line).toBe(6);
  run(`${lemma}${proof('P(d) -> exists x. P(x)', 'exact l')}`);
});

test('a lemma about a sequent applies to its hypotheses and conclusions', () => {
  const lemmas =
    'theorem mp : f: A -> B, x: A |- B\n  exact f x\nqed\ntheorem two : |- ~A, a: A\n  exact \\x. throw a x\nqed\n';
  run(lemmas + proof('g: P -> Q, p: P |- Q', 'exact mp'));
  run(lemmas + proof('g: P -> Q, p: P |- Q', 'apply mp g', 'exact p'));
  for (const statement of ['|- ~P, k: P', '|- P, k: ~P', '~P \\/ P'])
    expect(run(`${lemmas}${proof(statement, 'apply two')}normalize t as n`).theorems.at(-1)).toMatchObject({
      status: 'proved',
      cuts: 0,
    });
});

test.each([0, 1] as const)('the script of a proof of order %i replays to the same normal form', (order) => {
  forSeeds(200, (random) => {
    const { sequent, proof: term } = randomProof(random, { order, subtraction: true });
    const statement = { name: 't', system: 'NK', sequent } as const;
    const normal = normalizeTyped(term, { strategy: 'cbn' });
    const replayed = (original) => run(scriptOf(Theorem.prove(statement, original), original)).theorem('t').proof;
    expect(termKey(normalizeTyped(replayed(term), { strategy: 'cbn' }))).toBe(termKey(normal));
    expect(countCuts(replayed(normal))).toBe(0);
  });
});

test('among many hypotheses, assumption still takes the newest, up to notation', () => {
  const others = Array.from({ length: 40 }, (_, at) => `P(${at})`).join(', ');
  const statement = `old: ~A, only: B <-> C, new: A -> False, ${others} |- ~A /\\ ((B -> C) /\\ (C -> B)) /\\ P(7)`;
  expect(programOf(statement, 'split', 'assumption', 'split; assumption')).toBe('(new, (only, h7))');
});

test('an open goal under a throw does not show the dropped formula', () => {
  expect(answer('theorem t : x: A |- B, a: A\n  throw a\nadmit\nshow t')).toMatch(/A ⊢ A, A\n─+ throw\nA ⊢ B, A$/);
});
