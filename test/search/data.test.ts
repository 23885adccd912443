// The searches, on goals about `data` and `function`.
import { describe, expect, test } from '@jest/globals';
import { DEFAULT_LIMITS, withBudget } from '../../src/base/limits.js';
import { allowing } from '../../src/search/allowance.js';
import { searchIn } from '../../src/tactics/hints.js';
import { refutationOf } from '../../src/tactics/refutation.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run } from '../support/script.js';

const IMPORTS = 'import list\n';
const stated = (statement: string) => {
  const { state, theorem } = run(`${IMPORTS}theorem t : ${statement}\nadmit`);
  return { library: state.library, sequent: theorem('t').sequent };
};
const glanceAt = (library, sequent) =>
  withBudget({ limits: DEFAULT_LIMITS }, () =>
    allowing(() => searchIn(library, { system: 'NK', sequent }, Infinity), 150_000),
  );

describe('auto knows the definitions', () => {
  test.each([
    ['NK', 'P(0 + 0) -> P(0)'],
    ['NK', 'P(12 * 12) -> P(144)'],
    ['NK', 'exists x : Nat. x + x = 4'],
    ['NK', 'sort([3, 1, 2]) != [3, 1, 2]'],
    ['NK', 'forall a : Nat. forall l : List(Nat). List(Nat, a :: app(l, l))'],
    ['NK', 'forall b : Bool. b = true \\/ b = false'],
    ['LK', 'forall x : Nat. Nat(x + 1) /\\ x + 1 = s(x) /\\ 2 * 2 = 4'],
    ['LC', 's(x) = s(y) -> x + 0 = y /\\ 2 * 2 = 4'],
    ['SND', 'forall x : Nat. Nat(x + 1) /\\ x + 1 != 0 /\\ 2 * 2 = 4'],
  ])('in %s: %s', (system, statement) =>
    expect(run(IMPORTS + proof(`in ${system} : ${statement}`, 'auto')).theorems).toMatchObject([
      { status: 'proved', assumptions: [], equations: [] },
    ]),
  );

  test("a lemma is taken at the goal's types and functions", () => {
    run(IMPORTS + proof('forall l : List(Nat). rev(rev(rev(l))) = rev(l)', 'auto rev_rev'));
    const lemma = 'theorem lemma1 : Q(f(x))\nadmit\n';
    expect(run(lemma + proof('Q(g(a))', 'auto lemma1')).theorems[1].admitted).toContain('lemma1');
  });
});

describe('a false goal gets values', () => {
  test.each([
    ['2 + 2 = 5', 'The sides compute to 4 and 5.'],
    ['forall x : Nat. x < 5', 'It fails when x = 5.'],
    ['forall l : List(Nat). sort(l) = l', 'It fails when l = [1, 0].\nThe sides compute to [0, 1] and [1, 0].'],
    ['P(0 + 1) -> P(0)', 'It fails when P(1) is true and P(0) is false.'],
    ['(forall x : Nat. Nat(f(x))) -> f(0) <= f(1)', 'It fails when f(0) = 1 and f(1) = 0.'],
    ['exists b : Bool. b != b', 'It computes to false.'],
    ['forall nil b : Bool. nil = b', 'It fails when nil = true and b = false.\nThe sides compute to true and false.'],
  ])('%s', (statement, lines) => expect(answer(`${IMPORTS}decide ${statement}`)).toBe(`invalid\n${lines}`));

  test('and they refute it when JavaScript does the arithmetic', () => {
    const OPERATORS = { '+': (a, b) => a + b, '*': (a, b) => a * b };
    let refuted = 0;
    forSeeds(25, (random) => {
      function term(depth: number): [string, (values) => number] {
        if (depth === 0) {
          const leaf = random.pick(['x', 'y', '0', '1']);
          return [leaf, (values) => values[leaf] ?? Number(leaf)];
        }
        const [operator, [a, f], [b, g]] = [random.pick(['+', '*']), term(depth - 1), term(random.below(depth))];
        return [`(${a} ${operator} ${b})`, (values) => OPERATORS[operator](f(values), g(values))];
      }
      const [[left, f], [right, g]] = [term(1), term(2)];
      const { library, sequent } = stated(`forall x y : Nat. ${left} = ${right}`);
      const verdict = glanceAt(library, sequent);
      const differs = [0, 1, 2].some((x) => [0, 1, 2].some((y) => f({ x, y }) !== g({ x, y })));
      expect([left, right, verdict.kind === 'refuted']).toEqual([left, right, differs]);
      if (!differs) return;
      refuted++;
      const numberOf = ({ args }) => (args.length === 0 ? 0 : 1 + numberOf(args[0]));
      // A variable that has no value may take any.
      const [x, y] = ['x', 'y'].map((name) => {
        const choice = verdict.countermodel.choices.find(({ application }) => application.head.startsWith(name));
        return choice ? numberOf(choice.value) : 7;
      });
      expect(verdict.countermodel.sides.map(numberOf)).toEqual([f({ x, y }), g({ x, y })]);
    });
    expect(refuted).toBeGreaterThan(10);
  });
});

test('no theorem of the shipped theories is refuted', () => {
  const { library } = run('import list\nimport minimum\nimport tape').state;
  const theorems = [...library.declarations.values()]
    .filter(({ theorem }) => theorem?.proof)
    .map(({ theorem }) => theorem);
  expect(theorems.length).toBeGreaterThan(40);
  for (const { name, sequent } of theorems)
    expect([name, glanceAt(library, sequent).kind]).not.toEqual([name, 'refuted']);
});

test.each([
  '(forall x : Nat. Nat(f(x))) -> Nat(f(0))',
  'forall x : Nat. Bool(x) -> x != 0',
  'forall l : List(A). List(A, l)',
  '(forall x : Nat. List(A, f(x))) -> List(A, f(0))',
])('values respect the guards of %s', (statement) => {
  const { library, sequent } = stated(statement);
  expect(glanceAt(library, sequent).kind).not.toBe('refuted');
});

describe('a countermodel that ignores a definition says so first', () => {
  test('tauto names the equations', () =>
    expect(errorOf(IMPORTS + proof('P(0 + 0) -> P(0)', 'tauto')).message).toMatch(
      /^This leaves out plus_1 and plus_2\./,
    ));

  test('a valuation ignores nothing about constructors', () =>
    expect(errorOf(IMPORTS + proof('P(0) -> P(1)', 'tauto')).message).toMatch(/^The goal is false\./));

  test('a finite model names the types that make the domain larger', () => {
    const statement = 'exists x. x != true /\\ x != false';
    expect(answer(`${IMPORTS}decide ${statement}`)).toMatch(/^invalid\nThis leaves out /);
    const { library, sequent } = stated(statement);
    expect(refutationOf(library, 'NK', sequent, 60_000)).toBeUndefined();
  });

  test('an assumption about a defined function is named', () =>
    expect(answer(`${IMPORTS}assume wrong : 1 + 1 = 3\ndecide 2 = 3`)).toMatch(/^invalid\nThis leaves out wrong\./));
});
