// `data`, `function`, guards, induction and simp, as a user meets them.
import { describe, expect, test } from '@jest/globals';
import { folderWith, mutilde } from '../support/command.js';
import { forSeeds } from '../support/random.js';
import { answer, check, errorOf, goalsAfter, proof, run } from '../support/script.js';

const LISTS = 'import list\n';

test("a data type is Parigot's predicate, so a numeral proves it", () => {
  const predicate = 'define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)\n';
  run(`data Nat := 0 | s(Nat)\n${predicate}${proof('Nat(3) /\\ (Nat(a) -> N(a))', 'exact (3, \\h. h)')}`);
});

test('injectivity and distinctness have programs, and are no assumptions', () => {
  const { answers, theorems } = run(
    `import nat\neval s_injective\neval Nat_0_not_s\n${proof('s(a) = 1 -> a != 1', 'simp')}`,
  );
  expect(answers).toEqual(['λe. e', 'λe. e ()']);
  expect(theorems).toMatchObject([{ assumptions: [], equations: [], admitted: [], definitions: ['Nat'] }]);
});

test('a later constructor is not taken for the variable of an earlier function', () => {
  expect(
    answer(`${LISTS}data Letter := a | l | x\ncompute rev([a, l, x])\n${proof('length([a]) + 1 = 2', 'refl')}`),
  ).toBe('[x, l, a]');
});

describe('a definition is refused, at its place, for', () => {
  test.each([
    ['function f(Nat) : Nat := f(0) = 0,\n f(n) = 1', 3, /f\(0\) and f\(n\) overlap/],
    ['function f(Nat, Bool) : Nat := f(0, b) = 0,\n f(s(n), true) = 1', 2, /no equation covers f\(s\(_\), false\)/],
    ['function f(List(A)) : Nat := f([]) = 0,\n f([a]) = 1', 2, /covers f\(_ :: _ :: _\)/],
    ['function f(Nat) : Nat := f(0) = 0,\n f(s(n)) = f(s(n))', 3, /call f\(s\(n\)\) is smaller/],
    ['function f(Nat) : Nat := f(0) = 0,\n f(s(n)) = n + true', 3, /true is not of type Nat/],
    ['function f(Nat) : Nat := f(nil) = 0', 2, /pattern \[\] is of type List, but Nat is needed/],
    ['function f(A) : Nat := f(0) = 0, f(s(n)) = n', 2, /but A is needed/],
    ['function f(A, B) : A := f(a, b) = b', 2, /b is not of type A/],
    ['function f(Nat) : Nat := f(n + 1) = n', 2, /neither a constructor nor a variable/],
    ['function f(Nat) : Nat := g(n) = n', 2, /is not f applied to 1 pattern/],
    ['function f(Nta) : Nat := f(n) = n', 2, /Nta is not a data type.*Nat/],
    ['function f(List) : Nat := f(n) = 0', 2, /List takes 1 type/],
    ['function sub(Nat) : Nat := sub(n) = n', 2, /already fixed/],
    ['assume a : P(k)\nfunction k : Nat := k = 0', 3, /already fixed by the assumption a/],
    ['assume a : c = d\ndata T := c | d', 3, /already fixed/],
    ['data T := c | c', 2, /has that name already/],
    ['data Rose := rose(List(Rose))', 2, /only be a whole argument/],
    ['data T(A) := c(T(Nat))', 2, /written T\(A\)/],
    ['data T := c(A)', 2, /A is not a data type/],
  ])('%j', (source, line, message) => {
    const { errors, state } = check(LISTS + source);
    expect(errors).toMatchObject([{ line, message: expect.stringMatching(message) }]);
    expect(state.library.symbols.has('f')).toBe(false);
  });
});

test('no import brings in a second definition of a symbol', () => {
  const defining = (value) =>
    `import nat\nfunction k : Nat := k = ${value}\ntheorem k_is_${value} : k = ${value}\nrefl\nqed\n`;
  const main = `import a\nimport b\n${proof('0 = 1', 'rewrite <- k_is_1, k_is_0; refl')}`;
  const cwd = folderWith({ 'a.proof': defining(0), 'b.proof': defining(1), 'main.proof': main });
  const events = mutilde(['check', '--json', 'main.proof'], { cwd }).events();
  expect(events[0]).toMatchObject({ line: 2, message: expect.stringMatching(/k is already defined/) });
  expect(events[1]).toMatchObject({ name: 't', status: 'failed' });
});

describe('the goals after', () => {
  test.each([
    ['forall l : List(Nat). forall n : Nat. P(l, n)', 'intro l n', ['l: List(Nat), n: Nat ⊢ P(l, n)']],
    ['forall n. Nat(n) -> P(n) -> Q', 'intro n h', ['n: Nat, h: P(n) ⊢ Q']],
    ['forall n. Nat(n) -> P(n)', 'intro n h', ['h: Nat(n) ⊢ P(n)']],
    ['(exists n : Nat. P(n)) -> Q', 'intro (k, p)', ['k: Nat, p: P(k) ⊢ Q']],
    ['n : Nat |- exists l : List(Nat). P(l)', 'exists [n + 1]', ['n: Nat ⊢ P([n + 1])']],
    ['h: forall n : Nat. P(n) |- Q', 'specialize h with 2 * 3', ['h: P(2 * 3) ⊢ Q']],
    ['h: forall n : Nat. P(n) |- P(c)', 'apply h', ['h: ∀n : Nat. P(n) ⊢ Nat(c)']],
    [
      'n : Nat, h: P(n), a: A |- Q(n)',
      'induction n',
      ['a: A, h: P(0) ⊢ Q(0)', 'a: A, n: Nat, h: P(s(n)), ih: P(n) → Q(n) ⊢ Q(s(n))'],
    ],
    [
      'forall m n k : Nat. Q(m, n, k)',
      'induction n; try clear ih',
      ['m: Nat ⊢ ∀k : Nat. Q(m, 0, k)', 'm: Nat, n: Nat ⊢ ∀k : Nat. Q(m, s(n), k)'],
    ],
    ['l : List(A) |- Q(l)', 'induction l as x k all', ['⊢ Q([])', 'x: A, k: List(A), all: Q(k) ⊢ Q(x :: k)']],
    [
      'n : Nat |- Q(even(n))',
      'destruct even(n)',
      ['n: Nat, e: even(n) = true ⊢ Q(true)', 'n: Nat, e: even(n) = false ⊢ Q(false)'],
    ],
    ['s(a) <= s(b + 1) /\\ P(a * 1)', 'simp', ['⊢ a ≤ s(b) ∧ P(0 + a)']],
    ['forall n : Nat. exists m. P(m + 0, 0 + n)', 'simp zero_add', ['⊢ ∀n : Nat. ∃m. P(m, n)']],
    ['h: a :: k = b :: [] |- Q', 'simp in h', ['h: a = b ∧ k = [] ⊢ Q']],
    ['Permutation([], l)', 'simp Permutation', ['⊢ ∀n : Nat. 0 = occurrences(n, l)']],
  ])('%s by `%s`', (statement, tactics, goals) =>
    expect(goalsAfter(`${LISTS}theorem t : ${statement}\n${tactics}`)).toEqual(goals),
  );
});

test('a guard that nothing proves is named', () => {
  expect(errorOf(LISTS + proof('n : Nat |- n + g(c) = g(c) + n', 'rewrite add_comm')).message).toMatch(
    /Nothing shows that g\(c\) is of type Nat/,
  );
  expect(errorOf(LISTS + proof('forall n. 0 + n = n', 'intro n; induction n')).message).toMatch(
    /Nothing shows that n is of a data type/,
  );
});

test('LC says that it cannot take a type', () => {
  expect(errorOf(`${LISTS}theorem t in LC : forall n : Nat. n = n`).message).toMatch(/first order/);
});

describe('simp', () => {
  test('proves two sums equal exactly when they have the same terms', () =>
    forSeeds(40, (random) => {
      const terms = () => Array.from({ length: 2 + random.below(3) }, () => random.pick(['a', 'b', 'c', '1']));
      const sum = (parts) => {
        const cut = 1 + random.below(parts.length - 1);
        return parts.length === 1 ? parts[0] : `(${sum(parts.slice(0, cut))} + ${sum(parts.slice(cut))})`;
      };
      const left = terms();
      const right = random.chance(0.6) ? left.toSorted(() => random.next() - 0.5) : terms();
      const statement = `forall a b c : Nat. ${sum(left)} = ${sum(right)}`;
      const { theorems, errors } = check(
        `import nat\n${proof(statement, 'intro a b c', 'simp add_assoc add_comm add_left_comm')}`,
      );
      expect(theorems[0].status).toBe(left.toSorted().join() === right.toSorted().join() ? 'proved' : 'failed');
      expect(errors.map(({ message }) => message).join()).not.toMatch(/limit|kernel|Internal|not end/);
    }));

  test.each([
    ['e: a = b, f: b = a, p: P(a) |- P(b)'],
    ['e: a = g(a), p: P(a) |- P(g(g(a)))'],
    ['c: forall x y. g(x, y) = g(y, x), d: forall x y. g(y, x) = g(x, y) |- g(a, b) = g(b, a)'],
    ['i: forall x. P(x) <-> Q(x), j: forall x. Q(x) <-> P(x) |- P(a) -> Q(a)'],
    ['e: s(n) <= 0 |- A'],
    ['n: a != b |- a = b -> A'],
  ])('ends on %s', (statement) => {
    run(`import nat\n${proof(statement, 'simp')}`);
  });

  test('names a rule that would grow for ever', () => {
    expect(errorOf(proof('e: forall x. f(x) = f(g(x)) |- P(f(a))', 'simp')).message).toMatch(
      /would not end: e applies/,
    );
  });
});

describe('a natural step is accepted:', () => {
  test.each([
    ['forall (m n : Nat) (l : List(Nat)), m + 0 = m', 'intro m n l; refl'],
    ['forall n : Nat. n = 0 \\/ (exists m : Nat. n = s(m))', 'destruct n as k\nleft; refl\nright; exists k; refl'],
    ['forall l : List(A). length(l) = length(l)', 'destruct l as a l; refl'],
    ['forall a b : Nat. ~ a <= b -> if(le(a, b), a, b) = b', 'intro a b h; simp'],
    ['h: a + s(b) = 0 |- A', 'contradiction'],
    ['h: 5 < 2 |- A', 'contradiction'],
    ['exists n : Nat. n + n = 4', 'exact (2, _); refl'],
    ['l : List(Nat) |- rev(rev(1 :: l)) = 1 :: l', 'exact rev_rev (1 :: l)'],
    ['rev(rev([1, 2])) = [1, 2] /\\ rev(rev([1, 2])) = [1, 2]', 'exact (rev_rev [1, 2], rev_rev (1 :: [2]))'],
    ['forall m n : Nat. n <= n + m', 'intro m n\napply strong_induction with n\nintro k _; apply le_add'],
    ['forall a m n : Nat. a * (m * n) = n * (a * m)', 'intro a m n; simp mul_assoc mul_comm mul_left_comm'],
  ])('%s', (statement, tactics) => void run(LISTS + proof(statement, tactics)));
});

describe('a message names the real cause:', () => {
  test.each([
    ['h: a = b |- b = a', 'exact h', /h proves a = b, but the goal is b = a\. Try `symmetry`/],
    ['h: a = 0 |- a + 0 = 0', 'exact h', /does not compute/],
    ['a : Nat, b : Nat |- a + b = b', 'exact add_comm a b', /proves a \+ b = b \+ a, but the goal is a \+ b = b/],
    ['a : Nat, b : Nat |- a + b = b', 'apply add_comm', /no conclusion of that is the goal/],
    ['a : Nat, b : Nat |- b <= a', 'apply le_refl', /no conclusion of that is the goal/],
    ['forall n : Nat. 0 + n = n', 'intro n hn', /For hn, `intro` needs/],
    ['forall n : nat. n = n', 'intro n; induction n', /nat, which is not a data type.*Nat/],
    ['l ++ [] = l', 'simp', /No `function` defines \+\+/],
    ['lenght(l) = 0', 'simp', /defines lenght.*length/],
    ['a <= c', 'transitivity b', /le_trans/],
    ['even(n)', '', /`even\(…\) = true`/],
    ['rev(l) = l', 'unfold rev', /Use `simp`/],
    ['A /\\ A', 'split\n{ sorry } { sorry }', /line of its own/],
    ['a = a /\\ A', 'exact (refl, _)', /That is a tactic/],
  ])('%s by `%s`', (statement, tactics, message) =>
    expect(errorOf(LISTS + proof(statement, tactics)).message).toMatch(message),
  );
});

test.each([
  '∀x y : Nat. ∃l : List(List(Nat)). [[x], y :: k] = l ∧ x + 1 ≠ y * (x ++ y) ^ 2 ∘ x',
  '∀x : Nat. ∀b : Bool. ∀y. Nat(y) → x < y ∨ ¬(y ≤ x)',
  '(λx. x = 0) ⊆ Nat ∧ List(A) ⊆ B ∧ a ∈ (a :: k) ++ l',
])('%s prints as it is written, and in ASCII that parses back', (statement) => {
  const stated = (text, ascii) =>
    check(`${LISTS}define X ⊆ Y := forall x. X(x) -> Y(x)\ntheorem t : ${text}\nadmit`, { ascii }).theorems[0]
      .statement;
  expect(stated(statement, false)).toBe(statement);
  expect(stated(stated(statement, true), false)).toBe(statement);
});
