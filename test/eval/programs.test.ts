import { expect, test } from '@jest/globals';
import { reductionSequence } from '../../src/calculi/reduction.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { inlineLemmas } from '../../src/proofs/lemmas.js';
import { answer, errorOf, proof, run } from '../support/script.js';

test('the arithmetic theory computes what arithmetic does', () => {
  const numbers = [0, 1, 2, 5, 12];
  const cases = numbers.flatMap((m) => [
    [`pred ${m} as nat`, Math.max(0, m - 1)],
    [`parity ${m} as bool`, m % 2 === 0],
    [`output (add false_one ${m}) as size`, 2 * (m + 1) + 3],
    ...numbers.flatMap((n) => [
      [`add ${m} ${n} as nat`, m + n],
      [`mul ${m} (add false_one ${n}) as nat`, m * (n + 1)],
    ]),
  ]);
  expect(run(['import arithmetic', ...cases.map(([term]) => `eval ${term}`)].join('\n')).answers).toEqual(
    cases.map(([, value]) => `${value}`),
  );
});

test('two_equal names an equal pair on every input, and has to backtrack to do so', () => {
  const positions = { first_and_second: [0, 1], second_and_third: [1, 2], first_and_third: [0, 2] };
  for (let code = 0; code < 8; code++) {
    const input = [code & 1, code & 2, code & 4].map(Boolean);
    const [i, j] = positions[answer(`import backtracking\neval which (two_equal ${input.join(' ')})`)];
    expect(input[i]).toBe(input[j]);
  }
  const { steps } = run('import backtracking\ntrace which (two_equal true true false)').results[0];
  expect(steps.map(({ rule }) => rule)).toContain('mu');
});

test('a false boolean reads as its true value, and other terms are refused', () => {
  expect(answer('eval \\x y. catch a. x (throw a y) as size')).toBe('11');
  expect(answer('eval catch a. \\x y. throw a \\u v. v as bool')).toBe('false');
  expect(errorOf('eval \\x. x as nat').message).toMatch(/not a numeral: it is λx. x/);
  expect(errorOf('eval 2 as bool').message).toMatch(/not a boolean/);
});

test('a theorem reports what it rests on, through its lemmas', () => {
  const source = `assume g : G\nassume unused : U\nequation e : a = b\ntheorem l : G /\\ b = a\n  split\n  exact g\n  rewrite e; refl\nqed\n${proof('G', 'apply l')}`;
  expect(run(source).theorems.at(-1)).toMatchObject({
    status: 'proved',
    assumptions: ['g'],
    equations: ['e'],
    admitted: [],
  });
});

test('cut elimination goes through equations, and each step rechecks', () => {
  const source = `import arithmetic\n${proof('N(pred(2 * 2)) /\\ exists k. N(k) /\\ k = 2 + 0', 'split', 'exact pred (mul (2 : N(2)) (2 : N(2)))', 'rewrite add_0', 'exists 2', 'split', 'exact 2', 'refl')}`;
  const { theorem, answers, theorems } = run(`${source}normalize t as n\nextract n\nwitness t`);
  expect(theorems.at(-1).cuts).toBe(0);
  expect(answers[0]).toMatch(/^\(λ(\w+) (\w+)\. \2 \(\2 \(\2 \1\)\), /);
  expect(answers[1]).toBe('2');
  const rules = new Set();
  for (const { redex, term } of reductionSequence(inlineLemmas(theorem('t').proof), { strategy: 'cbn' })) {
    rules.add(redex.rule);
    Theorem.prove(theorem('t'), term);
  }
  expect(rules).toContain('cast');
});

test.each([
  'P(a) -> P(a)',
  'forall y. R(a, y) -> R(a, y)',
  'forall X. X(a) -> X(a)',
  '(P(a) -> P(a)) /\\ True',
  'P(a) \\/ ~P(a)',
  'exists y. R(a, y) -> R(a, a)',
  'P(a) \\/ (True - P(a))',
])('a rewriting is pushed into a proof of %s', (statement) => {
  const term = {
    'P(a) \\/ ~P(a)': 'catch k. inr (\\x. throw k inl x)',
    'P(a) \\/ (True - P(a))': 'catch k. inl (mu g. [k] inr (pack((), g)))',
    '(P(a) -> P(a)) /\\ True': '(\\x. x, ())',
    'exists y. R(a, y) -> R(a, a)': '({b}, \\x. x)',
  }[statement];
  const { answers, theorems } = run(
    `equation e : a = b\n${proof(statement.replace('R(a, y) -> R(a, a)', 'R(a, y) -> R(a, b)'), 'rewrite e', `exact ${term ?? '\\x. x'}`)}normalize t as n\nextract t\nextract n\nextract n typed`,
  );
  expect(theorems.at(-1)).toMatchObject({ status: 'proved', cuts: 0 });
  expect(answers[1]).toBe(answers[0]);
  expect(answers[2]).not.toMatch(/^e/);
});

test('witness gives a Herbrand disjunction', () => {
  expect(answer('import drinker\nwitness drinker')).toBe('anyone\ny');
  const either = proof(
    'h: R(a, b) \\/ R(f(c), a) |- exists x y. R(x, y)',
    'have l : forall u v. R(u, v) -> exists x y. R(x, y)',
    'exact \\r. ((), ((), r))',
    'destruct h as r r; exact l r',
  );
  expect(answer(`${either}witness t`)).toBe('a, b\nf(c), a');
  expect(answer(`${either}translate t to LK as u\nwitness u`)).toBe('a, b\nf(c), a');
  expect(errorOf(`${proof('True', 'trivial')}witness t`).message).toMatch(/does not conclude that anything exists/);
  expect(errorOf(`${proof('h: exists x. P(x) |- exists x. P(x)', 'exact h')}witness t`).message).toMatch(
    /gives no witness/,
  );
});

test.each([
  ['(\\n f x. f (n f x)) 5 as nat', /not a numeral: it is λf x\. f \(x .* takes its base case first/],
  ['\\z f. z z as nat', /not a numeral/],
  ['\\z f. f z z as nat', /not a numeral/],
  ['\\z f. f (\\x. z x) as nat', /not a numeral/],
  ['\\z f. f (throw b z) as nat', /not a numeral/],
  ['\\z f. f u as nat', /not a numeral/],
  ['[a] 3 as nat', /not a numeral/],
  ['\\f x. f (f x) as nat', /That is 2 with its arguments the other way round/],
  ['\\f x. f (f x) by cbv as nat', /That is 2 with its arguments the other way round/],
  ['\\x. x as bool', /not a boolean/],
  ['\\x y. catch a. x (throw a y) as bool', /not a boolean/],
  ['\\x y z. z x as bool', /not a boolean/],
])('eval %s is refused', (source, message) => {
  expect(errorOf(`eval ${source}`).message).toMatch(message);
});

test.each([
  '\\z f. f (catch a. f (f (throw a (f z))))',
  'catch a. \\z f. f (throw a 3)',
  '\\z f. catch a. f (catch b. f (throw a (f (f (f (throw b z))))))',
  'add false_one (mul false_one 4)',
])("%s reads as the numeral that Parigot's output operator gives", (source) => {
  const { answers } = run(`import arithmetic\neval ${source} as nat\neval output (${source}) as size`);
  expect(2 * Number(answers[0]) + 3).toBe(Number(answers[1]));
});

test('witness shares the work that cut elimination would repeat', () => {
  // Each step takes its hypothesis apart twice, so by name the proof would double 60 times.
  const source = `import arithmetic
theorem count : forall n. N(n) -> exists m. N(m)
  intro n h
  induction h
    exists 0
    exact zero
    intro y ih
    destruct ih as m hm
    destruct ih as k hk
    exists s(k)
    exact succ hk
qed
${proof('exists m. N(m)', 'exact count (60 : N(60))')}`;
  expect(answer(`${source}witness t`)).toBe('60');
});

test('witness gives predicates too, through the parameters of a lemma', () => {
  const lemma = 'theorem l : h: P(a) |- exists X. X(a)\n  exists \\y. P(y) /\\ P(a)\n  exact (h, h)\nqed\n';
  const source =
    lemma + proof('forall z. R(z, f(z)) -> exists X. X(z)', 'intro z r', 'exact l {\\y. R(y, f(z))} {z} r');
  expect(answer(`${source}witness t`)).toBe('λy. R(y, f(z)) ∧ R(z, f(z))');
});

test('witness reads a row of bounded quantifiers, and leaves the proofs beside them alone', () => {
  const instance = proof('exists q r : Nat. 1003 = q * 5 + r /\\ r < 5', 'apply division', 'refl');
  expect(answer(`import nat\n${instance}witness t`)).toBe('200, 3');
});
