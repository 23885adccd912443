import { describe, expect, jest, test } from '@jest/globals';
import { SYSTEMS } from '../../src/logic/sequent.js';
import { printFormula } from '../../src/syntax/print-formula.js';
import { randomFormula } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, check, errorOf, proof, run } from '../support/script.js';
import { FAMILIES } from './families.js';

const programOf = (statement: string, ...before: string[]) =>
  answer(`${proof(statement, ...before, 'tauto')}extract t`);
const [pigeonhole] = FAMILIES;
/** Runs `work` with one second, on a clock that moves 10 ms each time that it is read, however fast the machine is. */
function inOneSecond(work) {
  let now = 0;
  const clock = jest.spyOn(Date, 'now').mockImplementation(() => (now += 10));
  try {
    return work({ limits: { seconds: 1 } });
  } finally {
    clock.mockRestore();
  }
}

describe('tauto', () => {
  test.each([
    ['((A -> B) -> A) -> A', 'λf. μa. [a] f (λx. μ_. [a] x)'],
    ['~~A -> A', 'λf. μa. [tp] f (λx. μ_. [a] x)'],
    ['A \\/ ~A', 'μa. [a] inr (λx. μ_. [a] inl x)'],
    ['~~(A \\/ ~A)', 'λf. f (inr (λx. f (inl x)))'],
    ['(A -> B -> C) -> (A -> B) -> A -> C', 'λf g x. f x (g x)'],
    ['A /\\ B -> B /\\ A', 'λp. match p with (x, y) => (y, x)'],
    ['h: A \\/ B |- a: A, b: B', 'cases h of inl x => μ_. [a] x | inr y => μ_. [b] y'],
    ['in SND : p: P |- Q \\/ (R -> (P - Q) /\\ R)', 'μa. [a] inr (λx. (pack(p, a, y => inl y), x))'],
  ])('%s gets the textbook program', (statement, program) => expect(programOf(statement)).toBe(program));

  test.each(SYSTEMS)('in %s, the script of its proof replays without it', (system) => {
    const replays = (statement: string) => {
      const { answers, errors } = check(`${proof(`in ${system} : ${statement}`, 'tauto')}script t`);
      if (errors.length > 0) return expect(errors[0].message).toMatch(/^The goal is false/);
      expect(answers[0]).not.toContain('tauto');
      expect(run(answers[0]).theorems).toMatchObject([{ status: 'proved', system }]);
    };
    forSeeds(25, (random) => {
      const [a, b, c] = [2, 3, 2].map((depth) => printFormula(randomFormula(random, depth, { subtraction: true })));
      replays(`h: ${a} |- ${b}, k: ${c}`);
    });
    replays(pigeonhole.formula(3));
  });

  test('it uses what earlier tactics made', () => {
    expect(programOf('A \\/ ~A', 'catch k', 'right', 'intro x')).toBe('μk. [k] inr (λx. μ_. [k] inl x)');
    expect(programOf('h: forall x. P(x) |- P(c) \\/ Q', 'specialize h with c')).toBe('inl h');
  });

  test('definitions unfold, and are not copied', () => {
    const tower = Array.from({ length: 50 }, (_, at) => `define D${at + 1} := D${at} /\\ (C \\/ D${at} /\\ D${at})`);
    const script = ['define D0 := A \\/ B', ...tower, proof('D50 <-> B \\/ A', 'tauto')].join('\n');
    expect(run(script).theorems).toMatchObject([{ status: 'proved' }]);
  });

  test('quantified formulas and equalities are atoms, up to the names of bound variables', () => {
    expect(programOf('(forall x. P(x)) /\\ a = b -> a = b /\\ forall y. P(y)')).toBe(
      'λp. match p with (x, y) => (y, x)',
    );
    expect(errorOf(proof('(forall x. P(x)) -> P(c)', 'tauto')).message).toBe(
      '`tauto` gave up. Propositional logic is not enough, and it does not look inside ∀x. P(x). Try `auto`.',
    );
    for (const statement of ['a = b -> b = a', '(forall x y. R(x, y)) -> forall x y. R(y, x)'])
      expect(errorOf(proof(statement, 'tauto')).message).toMatch('gave up');
  });

  test.each(SYSTEMS)('in %s, a false goal gets a countermodel', (system) =>
    expect(errorOf(proof(`in ${system} : (A -> B) -> B -> A`, 'tauto'))).toMatchObject({
      line: 2,
      message: 'The goal is false. It fails when B is true and A is false.',
    }),
  );

  test('a false goal names an assumption that may help', () => {
    const message = (goal: string) => errorOf(`assume rain : R\n${proof(goal, 'tauto')}`).message;
    expect(message('R \\/ S')).toMatch('try `auto rain`');
    expect(message('S')).not.toMatch('rain');
  });

  test('in SND, it keeps to what is in sight', () => {
    const opening = ['catch k', 'right', 'intro x'];
    expect(run(proof('in SND : p: P |- Q \\/ (R -> P - Q)', ...opening, 'tauto')).theorems).toHaveLength(1);
    expect(errorOf(proof('in SND : A \\/ ~A', ...opening, 'tauto')).message).toMatch(
      /^The goal is false\. Given what is out of sight, it says .*\n.*Kripke model/,
    );
  });

  test('at the time limit it stops, and names the flag', () =>
    expect(inOneSecond((settings) => errorOf(proof(pigeonhole.formula(13), 'tauto'), settings)).message).toMatch(
      /--timeout/,
    ));
});

describe('decide', () => {
  test.each([
    ['A -> B -> A', 'valid'],
    ['in LC A \\/ ~A', 'valid'],
    ['in SND ~~(A \\/ ~A)', 'valid'],
    ['forall x. P(x) |- exists x. P(x)', 'valid'],
    ['P(a), Q, R |- P(f(a))', 'invalid\nIt fails when P(a), Q and R are true, and P(f(a)) is false.'],
    ['True -> False', 'invalid\nIt has no atoms, and its value is false.'],
  ])('%s', (text, expected) => expect(answer(`decide ${text}`)).toBe(expected));

  test('it draws small Kripke models', () => {
    const drawing = (text: string, ascii = false) => answer(`decide in SND ${text}`, { ascii })?.split('\n').slice(2);
    expect(drawing('~~A -> A')).toEqual(['w0', '└─ w1 ⊩ A']);
    expect(drawing('~A \\/ ~~A')).toHaveLength(3);
    expect(drawing('A \\/ ~(True - (True - A))')).toEqual(['w0', '└─ w1 ⊩ A', 'w2 ⊩ A', '└─ w1 again']);
    expect(drawing('(A -> B) \\/ (B -> A)', true)?.join('')).toMatch(/^[ -~]+$/);
  });

  test('it follows `system`, and leaves an open proof as it was', () => {
    const { answers } = run(`system SND\n${proof('A -> A', 'intro x', 'decide A \\/ ~A', 'exact x')}`);
    expect(answers[0]).toMatch(/^invalid/);
  });

  test('at the time limit it answers unknown', () =>
    expect(inOneSecond((settings) => answer(`decide ${pigeonhole.formula(13)}`, settings))).toMatch(
      /^unknown\n.*--timeout/,
    ));
});
