// The everyday steps: the goals that they leave, and what they say when they fail.
import { describe, expect, test } from '@jest/globals';
import { hintsFor } from '../../src/systems/hints.js';
import { check, errorOf, goalsAfter, proof, run, stateAfter } from '../support/script.js';

describe('the goals after', () => {
  test.each([
    ['f: A -> B -> C, b: B |- C', 'exact f _ b', ['f: A → B → C, b: B ⊢ A']],
    ['|- A -> A /\\ B', 'exact \\a. (a, _)', ['a: A ⊢ B']],
    ['|- forall x. P(x)', 'exact forall y. _', ['⊢ P(y)']],
    ['f: A -> B -> C, b: B |- D', 'apply f in b', ['f: A → B → C, b: B ⊢ A', 'f: A → B → C, b: C ⊢ D']],
    ['i: A <-> B, b: B |- D', 'apply i in b', ['i: A ↔ B, b: A ⊢ D']],
    ['p: P(x), a: A, q: Q(x) |- R(x)', 'revert x', ['a: A ⊢ ∀x. P(x) → Q(x) → R(x)']],
    ['a: A, b: B |- C', 'revert b a', ['⊢ B → A → C']],
    ['|- (A \\/ B) /\\ C -> D -> E', 'intro ((a | b), c) d', ['a: A, c: C, d: D ⊢ E', 'b: B, c: C, d: D ⊢ E']],
    ['|- (exists x y. R(x, y)) -> A', 'intro (u, v, r)', ['r: R(u, v) ⊢ A']],
    ['|- exists x y. R(x, y)', 'exists a, f(a)', ['⊢ R(a, f(a))']],
    ['|- B', 'by_cases h : A', ['h: A ⊢ B', 'h: ¬A ⊢ B']],
    ['|- a = c', 'transitivity f(b)', ['⊢ a = f(b)', '⊢ f(b) = c']],
    ['e: forall x. f(x) = x |- R(f(a), f(b), f(b))', 'rewrite e at 3', ['e: ∀x. f(x) = x ⊢ R(f(a), f(b), b)']],
    ['e: A <-> B |- A /\\ ~A', 'rewrite e at 2', ['e: A ↔ B ⊢ A ∧ ¬B']],
    ['e: forall x. P(x) <-> Q(x) |- exists y. ~P(f(y))', 'rewrite e', ['e: ∀x. P(x) ↔ Q(x) ⊢ ∃y. ¬Q(f(y))']],
    ['e: C -> (A <-> B) |- B \\/ B', 'rewrite <- e; clear e', ['⊢ A ∨ A', '⊢ C']],
  ])('%s by `%s`', (statement, tactics, goals) =>
    expect(goalsAfter(`theorem t : ${statement}\n${tactics}`)).toEqual(goals),
  );
});

describe('a message names the real cause of', () => {
  test.each([
    ['rewrite e at p', /write `in p`/],
    ['rewrite -> e', /leave out the arrow/],
    ['rewrite e at 4', /only 1 occurrence/],
    ['intro ⟨x, y⟩', /round brackets/],
    ['intro (x | y)', /This pattern is for ∨, but it stands for A ∧ B\. Write `\(a, b\)`/],
    ['intro h\n· exact h', /no bullets/],
    ['have h : A\n- exact p', /no bullets/],
    ['refine f _', /`exact`, with `_`/],
    ['exists', /needs a witness/],
    ['exists a, b, c; clear p', /needs an existential/],
    ['transitivity a, b', /takes one argument/],
    ['catch (x, y)', /no pattern/],
    ['rewrite e in d', /only inside the definition of D\. `unfold D` first/],
    ['exact fst p', /takes apart a conjunction/],
    ['contradiction', /No hypothesis is ⊥/],
    ['apply e in d', /no premise/],
    ['symmetry in p', /needs =, ≠ or ↔/],
    ['}', /no block is open/],
  ])('`%s`', (tactics, message) => {
    expect(
      errorOf(`define D := Q(a)\n${proof('e: a = b, p: P(a), d: D |- A /\\ B -> P(a)', tactics)}`).message,
    ).toMatch(message);
  });
});

describe('a block', () => {
  const both = (...tactics) => proof('a: A, b: B |- A /\\ A /\\ B', 'split', ...tactics);

  test('may be on one line, on several, or inside another', () => {
    run(both('{ exact a }', '{', 'split', '{ exact (a', ') }', '{ exact b } }'));
  });

  test('has the error of its own branch, where it ends', () => {
    expect(errorOf(both('{ exact a }', '{ split', 'exact a }', 'exact b'))).toMatchObject({
      line: 5,
      column: 9,
      message: expect.stringMatching(/1 open goal: B/),
    });
    expect(errorOf(both('{ exact a', 'split }'))).toMatchObject({
      line: 4,
      message: expect.stringMatching(/proved already/),
    });
    expect(errorOf(both('{ goal 2')).message).toMatch(/the block has 1 goal/);
    expect(errorOf(both('exact a', '{ exact (a, b)')).message).toMatch(/still open/);
  });
});

test.each(['NK', 'LK', 'LC', 'SND'])('sorry admits a theorem of %s, and all that use it', (system) => {
  const { theorems, errors } = check(proof(`in ${system} : A`, 'sorry') + 'theorem u : B\nexact t\nqed');
  expect(errors).toEqual([]);
  expect(theorems).toMatchObject([{ status: 'admitted' }, { status: 'admitted', admitted: ['t'] }]);
});

test('the goals beside a sorry are still checked', () => {
  expect(errorOf(proof('a: A |- B /\\ C', 'split', 'sorry', 'exact a')).line).toBe(4);
});

describe('a function of a lemma', () => {
  const LEMMA = 'theorem same : forall x. P(f(x)) -> P(f(x))\n  intro x h; exact h\nqed\n';

  test('comes after its other symbols, and before or instead of the instances of its ∀', () => {
    run(LEMMA + proof('Q(f(c)) -> Q(f(c))', 'exact same {Q} {c}'));
    run(LEMMA + proof('Q(c + c) -> Q(c + c)', 'exact same {Q} {\\x. x + x} {c}'));
    run(LEMMA + proof('Q(g(c)) -> Q(g(c))', 'exact same {Q} {g}'));
  });

  test('is inferred, but not under try, where a released script may count on the failure', () => {
    const lemma = 'theorem fixed : f(a) = a -> f(f(a)) = a\n  intro e; rewrite e, e; refl\nqed\n';
    const start = `${lemma}theorem t : g(b) = b -> g(g(b)) = b\n`;
    expect(goalsAfter(`${start}exact fixed`)).toEqual([]);
    expect(goalsAfter(`${start}try exact fixed`)).toHaveLength(1);
  });

  test('is not replaced once an axiom has fixed it', () => {
    const lemma = 'equation e : forall x. f(x) = x\ntheorem l : f(a) = a\n  exact e\nqed\n';
    expect(errorOf(lemma + proof('g(a) = a', 'exact l')).line).toBe(6);
    expect(errorOf(lemma + proof('g(a) = a', 'exact l {a} {g}')).line).toBe(6);
  });
});

describe('the hints', () => {
  const hints = (source) => {
    const { open, library } = stateAfter(source);
    return hintsFor(open.proof, library);
  };

  test('leave out a step that makes the goal false, and offer by_contra instead', () => {
    expect(hints('theorem t : b: B |- A \\/ B')).toEqual(expect.arrayContaining(['right']));
    expect(hints('theorem t : b: B |- A \\/ B')).not.toContain('left');
    expect(hints('theorem t : A \\/ ~A')).toEqual(['catch', 'by_contra']);
    expect(hints('theorem t in SND : n: ~~A |- A')).not.toContain('by_contra');
  });

  test.each([
    ['theorem t : a: A, n: ~A |- B', 'contradiction'],
    ['theorem t : e: a = b |- b = a', 'symmetry'],
    ['theorem t : e: a = b, f: b = c |- a = c', 'transitivity b'],
    ['theorem t : e: A <-> B, b: B |- ~~A', 'rewrite e'],
    ['assume rain : Wet\ntheorem t : Wet', 'exact rain'],
    ['assume all : forall x. Man(x) -> Mortal(x)\ntheorem t : m: Man(a) |- Mortal(a)', 'apply all'],
    ['equation add_0 : forall x. x + 0 = x\ntheorem t : p: P(n) |- P(n + 0)', 'rewrite add_0'],
    ['import nat\ntheorem t : n : Nat |- 0 + n = n', 'induction n'],
    ['import nat\ntheorem t : n + 1 = s(n)', 'simp'],
    [`theorem t : first: A, ${Array.from({ length: 80 }, (_, at) => `B${at}`).join(', ')} |- A`, 'exact first'],
    ['theorem t : a: A |- A /\\ A\nsplit\n{ exact a', '}'],
  ])('%j: %s', (source, hint) => expect(hints(source)).toContain(hint));
});

test('a goal shows a fixed symbol that a variable hides in a form that parses', () => {
  const start =
    'assume wet : Wet(t)\ntheorem u : forall t. Dry(t)\nintro t\nhave w := wet\nhave again : Wet(t@fixed) := w';
  expect(goalsAfter(start)).toEqual(['w: Wet(t@fixed), again: Wet(t@fixed) ⊢ Dry(t)']);
});
