import { describe, expect, test } from '@jest/globals';
import { narrowed } from '../../../src/search/first-order/relevance.js';
import { searchFirstOrder } from '../../../src/search/first-order/search.js';
import { describeCountermodel } from '../../../src/search/models/description.js';
import { answer, errorOf, proof, run, sequent } from '../../support/script.js';

const DRINKER = 'exists x. D(x) -> forall y. D(y)';
const GROUP = 'forall x. e * x = x, forall x. i(x) * x = e, forall x y z. (x * y) * z = x * (y * z)';

const CONSTRUCTIVE = [
  '(exists x. forall y. R(x, y)) -> forall y. exists x. R(x, y)',
  '~(exists x. P(x)) <-> forall x. ~P(x)',
  '(exists x. P(x) \\/ Q(x)) <-> (exists x. P(x)) \\/ exists x. Q(x)',
  '~exists b. forall x. Shaves(b, x) <-> ~Shaves(x, x)',
  'forall x. P(x) |- exists x. P(x)',
  'a = b, P(f(a)) |- P(f(b))',
  'forall x y z. x = y -> z = y -> f(z) = f(x)',
  'f(f(f(a))) = a, f(f(f(f(f(a))))) = a |- f(a) = a',
  'forall x. exists y. R(x, y), forall x y. R(x, y) -> R(y, x), forall x y z. R(x, y) /\\ R(y, z) -> R(x, z) |- R(a, a)',
  `${GROUP} |- forall x. x * i(x) = e`,
];

const CLASSICAL = [
  DRINKER,
  '~(forall x. P(x)) -> exists x. ~P(x)',
  '|- exists x. P(x), forall x. ~P(x)',
  'forall x. P(x) - Q(x) |- ~Q(a)',
  '(exists x. forall y. P(x) <-> P(y)) <-> ((exists x. P(x)) <-> forall y. P(y))',
];

describe.each(['NK', 'LK', 'LC'])('in %s', (system) => {
  test.each([...CONSTRUCTIVE, ...CLASSICAL])('proves %s, and its script replays', (statement) => {
    const script = answer(`${proof(`in ${system} : ${statement}`, 'auto')}script t`);
    expect(script).not.toMatch(/\bt?auto\b/);
    expect(run(script).theorems).toMatchObject([{ system, status: 'proved' }]);
  });
});

test.each([
  'forall x. x = a \\/ x = b \\/ x = c |- forall p q r t. p = q \\/ p = r \\/ p = t \\/ q = r \\/ q = t \\/ r = t',
  `${GROUP}, forall x. x * x = e |- forall x y. x * y = y * x`,
])('proves the harder %s', (statement) => {
  expect(run(proof(statement, 'auto')).theorems).toMatchObject([{ status: 'proved' }]);
});

describe('in SND', () => {
  test.each([
    ...CONSTRUCTIVE,
    '(forall x. A \\/ B(x)) -> A \\/ forall x. B(x)',
    'forall x. P(x) \\/ B |- (C -> forall x. P(x)) \\/ B',
    '(exists x. P(x) - Q(x)) -> exists x. P(x)',
    'P(a), forall x. ~Q(x) |- exists x. P(x) - Q(x)',
  ])('proves %s', (statement) => {
    expect(run(proof(`in SND : ${statement}`, 'auto')).theorems).toMatchObject([{ status: 'proved' }]);
  });

  test.each([DRINKER, '~(forall x. P(x)) -> exists x. ~P(x)'])('refutes %s with a Kripke model', (statement) => {
    expect(errorOf(proof(`in SND : ${statement}`, 'auto')).message).toMatch(/false.*Kripke model on the domain/);
  });

  test('does not refute that equality is decidable, which the kernel can prove', () => {
    expect(errorOf(proof('in SND : forall x y. x = y \\/ ~(x = y)', 'auto')).message).toMatch(/gave up/);
  });
});

describe('its proofs', () => {
  test('the drinker has two witnesses and no cut', () => {
    const { answers, theorems } = run(`${proof(DRINKER, 'auto')}script t`);
    expect(answers[0].match(/^ *exists /gm)).toHaveLength(2);
    expect(theorems[0].cuts).toBe(0);
  });

  test('a small intuitionistic theorem gets the plain program', () => {
    const statement = '(forall x. P(x) -> Q(x)) -> (forall x. Q(x) -> R(x)) -> forall x. P(x) -> R(x)';
    expect(answer(`${proof(statement, 'auto')}eval t f g u`)).toBe('g (f u)');
  });

  test('are the same on every run', () => {
    const script = () => answer(`${proof(CLASSICAL.at(-1), 'auto')}script t`);
    expect(script()).toBe(script());
  });

  test('may use what earlier tactics introduced, and definitions', () => {
    const source = `define Sub(a, b) := forall x. In(x, a) -> In(x, b)
      ${proof('forall a b c. Sub(a, b) -> Sub(b, c) -> Sub(a, c)', 'intro a b c f', 'auto')}`;
    expect(run(source).theorems).toMatchObject([{ status: 'proved' }]);
  });
});

test('of many hypotheses, those that bear on the goal are selected', () => {
  const rules = Array.from({ length: 50 }, (_, at) => `h${at}: forall x. P${at}(x) -> Q${at}(f(x))`);
  const { hypotheses } = narrowed(sequent(`${rules}, fact: P7(a) |- exists x. Q7(x)`), 10);
  expect(hypotheses.map(({ label }) => label)).toEqual(['h7', 'fact']);
});

describe('hints', () => {
  const ARITHMETIC = 'equation add_0 : forall x. x + 0 = x\nequation add_s : forall x y. x + s(y) = s(x + y)\n';

  test.each(['NK', 'LK', 'LC', 'SND'])('in %s, only the ones that are needed are used', (system) => {
    const axioms = `${ARITHMETIC}assume idle : forall x. Q(x)\n`;
    const { theorems } = run(axioms + proof(`in ${system} : exists x. 2 + x = 4`, 'auto add_0 add_s idle'));
    expect(theorems[0].equations.toSorted()).toEqual(['add_0', 'add_s']);
    expect(theorems[0].assumptions).toEqual([]);
  });

  test('an equation leaves no trace in the program, in either direction', () => {
    for (const statement of ['P(n + 0) -> P(n)', 'P(n) -> P(n + 0)'])
      expect(answer(`${ARITHMETIC}${proof(statement, 'auto with add_0, add_s')}extract t`)).toBe('λh. h');
  });

  test.each(['NK', 'LK', 'LC'])('in %s, a theorem is used at any instance of its schematic symbols', (system) => {
    const lemma = 'theorem step : P(x) |- P(g(x))\nadmit\n';
    const { theorems } = run(lemma + proof(`in ${system} : Q(a) -> Q(g(g(a)))`, 'auto step'));
    expect(theorems[1].admitted).toContain('step');
  });

  test('the predicate of an induction axiom is guessed from the goal', () => {
    const induction = 'assume ind : forall X. X(0) -> (forall n. X(n) -> X(s(n))) -> forall n. X(n)\n';
    const { theorems } = run(ARITHMETIC + induction + proof('forall n. 0 + n = n', 'auto ind add_0 add_s'));
    expect(theorems[0].assumptions).toEqual(['ind']);
  });

  test('a second-order definition is matched as a whole, or opened', () => {
    const source = `define N(x) := forall X. X(0) -> (forall y. X(y) -> X(s(y))) -> X(x)
      theorem zero : N(0)\nauto\nqed
      theorem next : N(n) -> N(s(n))\nauto\nqed
      ${proof('N(3)', 'auto zero next')}eval t as nat`;
    expect(answer(source)).toBe('3');
  });

  test.each(['NK', 'LC'])('in %s, a label of the goal may be among them', (system) => {
    expect(run(proof(`in ${system} : h: forall x. P(x) |- P(a)`, 'auto h')).theorems[0].status).toBe('proved');
  });

  test('an unknown name is an error at that name', () => {
    expect(errorOf(ARITHMETIC + proof('0 = 0', 'auto add_0 add_z'))).toMatchObject({ line: 4, column: 12 });
    expect(errorOf(proof('0 = 0', 'auto with f(x)')).message).toMatch(/Expected the name of a theorem/);
  });

  test('a failure names the axioms that were left out', () => {
    expect(errorOf(ARITHMETIC + proof('1 + 1 = 2', 'auto add_0')).message).toMatch(/leaves out add_s/);
  });
});

describe('without a proof', () => {
  test('a false goal gets the smallest countermodel', () => {
    const verdict = searchFirstOrder('NK', sequent('P(a), f(f(a)) = a, ~A |- P(f(a))'), 60_000);
    expect(describeCountermodel(verdict.countermodel)).toEqual([
      'It fails in the domain {d1, d2}, with:',
      'a = d1',
      'f(d1) = d2, f(d2) = d1',
      'P = {d1}',
      'A is false',
    ]);
  });

  test('a second-order sequent can be refuted too', () => {
    expect(errorOf(proof('forall X. X(a) -> X(b)', 'auto')).message).toMatch(/The goal is false/);
  });

  test('a goal with only infinite countermodels is given up, not called false', () => {
    const statement = 'forall x. exists y. L(x, y), forall x y z. L(x, y) /\\ L(y, z) -> L(x, z) |- exists x. L(x, x)';
    expect(searchFirstOrder('NK', sequent(statement), 300)).toMatchObject({ kind: 'unknown' });
  });
});
