// `compute` takes shortcuts that are no steps of reduction. Each must leave the answer as it was.
import { expect, test } from '@jest/globals';
import { apply } from '../../src/calculi/build.js';
import { programOfValue } from '../../src/compute/realizers.js';
import { Calculator } from '../../src/compute/values.js';
import { viewsIn } from '../../src/compute/views.js';
import { headNormalFormOf, runToHead } from '../../src/eval/evaluator.js';
import { numeral } from '../../src/logic/formula.js';
import { programFrom } from '../../src/session/commands/programs.js';
import { parseTerm } from '../../src/syntax/parser.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, run } from '../support/script.js';

const TREES = `import list
data Tree := leaf | node(Tree, Nat, Tree) | five(Nat, Nat, Tree, Nat, Nat)
function mirror(Tree) : Tree :=
  mirror(leaf) = leaf,
  mirror(node(l, n, r)) = node(mirror(r), n, mirror(l)),
  mirror(five(a, b, t, c, d)) = five(d, c, mirror(t), b, a)
function top(Tree) : List(Nat) :=
  top(leaf) = [],
  top(node(l, n, r)) = [n],
  top(five(a, b, t, c, d)) = [a, b, c, d]
function both(Tree) : List(Nat) := both(t) = app(top(t), top(mirror(t)))
`;

test('equations and programs give what arithmetic does', () => {
  const cases = [];
  forSeeds(25, (random) => {
    const [m, n] = [random.below(30), 1 + random.below(12)];
    const list = Array.from({ length: random.below(9) }, () => random.below(6));
    const sorted = `[${list.toSorted().join(', ')}]`;
    cases.push(
      [`sub(${m}, ${n})`, `${Math.max(0, m - n)}`],
      [`sub with ${m}, ${n}`, `${Math.max(0, m - n)}`],
      [`le(${m}, ${n})`, `${m <= n}`],
      [`le with ${m}, ${n}`, `${m <= n}`],
      [`sort([${list}])`, sorted],
      [`sort with [${list}]`, sorted],
      [`division with ${m}, ${n}`, `q = ${Math.floor(m / n)}, r = ${m % n}`],
    );
  });
  const { answers } = run(['import list', ...cases.map(([call]) => `compute ${call}`)].join('\n'));
  expect(answers).toEqual(cases.map(([, value]) => value));
});

test.each([
  ['five(1, 2, leaf, 3, 4)', '[1, 2, 3, 4, 4, 3, 2, 1]'],
  ['node(leaf, 7, node(leaf, 8, leaf))', '[7, 7]'],
  ['leaf', '[]'],
])('the parts of %s come out in order', (tree, value) => {
  expect(run(`${TREES}compute both(${tree})\ncompute both with ${tree}`).answers).toEqual([value, value]);
});

test('a view gives the predecessor that the fold would, of a classical number too', () => {
  const { library } = run('import nat').state;
  const count = (head) => (head.head === 'step' ? 1 + count(headNormalFormOf(head.operands[0])) : 0);
  for (const number of [
    'Nat_s (Nat_s 3)',
    'Nat_s (\\z f. catch a. f (f (throw a (f (f (f (f z)))))))',
    'catch a. Nat_s (throw a 5)',
    'catch a. \\z f. throw a (Nat_s 4)',
  ]) {
    const stored = `Nat_cases (${number}) wrong (\\m. m (\\k. k base) (\\p k. p (\\v. k (step v))) (\\v. v))`;
    const program = programFrom(parseTerm(stored), library);
    expect([count(runToHead(program)), count(runToHead(program, [], viewsIn(library)))]).toEqual([4, 4]);
  }
});

test('a large number needs no stack', () => {
  const { library } = run('import nat').state;
  const value = new Calculator(library).value(numeral(200_000));
  const step = programFrom(parseTerm('\\n. n base (\\p. p)'), library);
  expect(runToHead(apply(step, programOfValue(library, value))).head).toBe('base');
});

test('a branch that is not taken need not have a value', () => {
  expect(answer('import nat\ncompute if(true, 1, unknown)')).toBe('1');
  expect(errorOf('import nat\ncompute if(false, 1, unknown)').message).toMatch(/unknown is not a constructor/);
  expect(errorOf('import nat\ncompute le(true, 1)').message).toMatch(/wrong type: le takes Nat/);
});
