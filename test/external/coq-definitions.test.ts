// Coq confirms that `data` and `function` assume nothing.
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { exportOf, identity } from '../export/samples.js';
import { folderWith } from '../support/command.js';
import {
  evaluated,
  partsOf,
  PRELUDE,
  randomDefinitions,
  randomValue,
  sourceOf,
  type Definition,
  type Tree,
} from '../support/definitions.js';
import { Random } from '../support/random.js';
import { allAxioms, axiomsIn, coq, coqc } from './coq.js';
import { exportTheory } from './tools.js';

/** A hypothesis or a variable would be a premise, which `Print Assumptions` does not show. */
function expectNothingAssumed(text: string, checks = '', axioms: string[] = []) {
  expect(text).not.toMatch(/^(Hypothesis|Variable|Admitted)/m);
  expect(allAxioms(`${text}${checks}\n`)).toEqual(axioms);
}

const computes = (term: string, value: string) => `Check eq_refl : ${term} = ${value}.\n`;

test.each([
  ['nat', [], 'add_comm : forall m, Nat m -> forall n, Nat n -> leibniz (plus m n) (plus n m)'],
  ['list', [], 'rev_rev : forall A l, List A l -> leibniz (rev (rev l)) l'],
  [
    'minimum',
    ['classic'],
    String.raw`minimum : forall f, (forall x, Nat x -> Nat (f x)) -> exists x, Nat x /\ forall y, Nat y -> at_most (f x) (f y)`,
  ],
  [
    'tape',
    ['classic'],
    String.raw`pigeonhole : forall t, (forall x, Nat x -> Bool (t x)) -> exists b, Bool b /\ Often t b`,
  ],
])('%s rests on %j, and its theorems have no further premise', (name, axioms, claim) => {
  expectNothingAssumed(exportTheory(`${name}.proof`, '--to', 'coq'), `Check ${claim}.`, axioms);
});

const inCoq = ({ head, args = [] }: Tree): string =>
  `(${[head === '0' ? 'zero' : head, ...args.map(inCoq)].join(' ')})`;

/** Has Coq compute each function at random arguments, and compares with the plain evaluator. */
const samplesOf = (random: Random, definitions: Definition[]) =>
  definitions
    .flatMap(({ name, types }) =>
      Array.from({ length: 3 }, () => ({ head: name, args: types.map((type) => randomValue(random, type, 2)) })),
    )
    .map((call) => computes(inCoq(call), inCoq(evaluated(call, definitions))))
    .join('');

test.each([0, 1, 2, 3, 4, 5])('random functions have their laws and their values, from seed %d', (seed) => {
  const random = new Random(seed);
  const definitions = randomDefinitions(random, 20);
  expectNothingAssumed(coq(PRELUDE + definitions.map(sourceOf).join('')), samplesOf(random, definitions));
});

/** A function of three numbers, whose patterns are laid one by one wherever they fit. They need not form a tree. */
function randomTiling(random: Random, name: string): Definition {
  const [zero, s] = [{ head: '0', args: [] }, (part: Tree): Tree => ({ head: 's', args: [part] })];
  // Each pattern, with the numbers that it matches. 2 stands for all from 2 on.
  const shapes: [number[], (variable: Tree) => Tree][] = [
    [[0, 1, 2], (x) => x],
    [[0], () => zero],
    [[1, 2], s],
    [[1], () => s(zero)],
    [[2], (x) => s(s(x))],
  ];
  const [position, covered, equations] = [random.below(3), new Set<string>(), []];
  while (covered.size < 27) {
    const row = ['x', 'y', 'z'].map((head) => ({ head, shape: random.pick(shapes) }));
    const cells = row.reduce((all, { shape }) => all.flatMap((cell) => shape[0].map((n) => cell + n)), ['']);
    if (cells.some((cell) => covered.has(cell))) continue;
    for (const cell of cells) covered.add(cell);
    const patterns = row.map(({ head, shape }) => shape[1]({ head }));
    const [anyPart, smaller] = [() => random.pick(patterns.flatMap(partsOf)), partsOf(patterns[position]).slice(1)];
    const args = patterns.map((_, at) => (at === position ? random.pick(smaller) : anyPart()));
    equations.push([patterns, smaller.length > 0 ? s({ head: name, args }) : anyPart()]);
  }
  return { name, types: ['Nat', 'Nat', 'Nat'], result: 'Nat', equations };
}

describe('patterns', () => {
  test('may be nested, and a call may be on any strict part', () => {
    const text = coq(`${PRELUDE}
      function Nat + Nat : Nat := x + 0 = x, x + s(y) = s(x + y)
      function fib(Nat) : Nat := fib(0) = 0, fib(1) = 1, fib(s(s(n))) = fib(s(n)) + fib(n)
      function down(Nat) : Nat := down(0) = 1, down(1) = down(0), down(s(s(_))) = 0
      function same(Nat, Nat) : Nat := same(0, 0) = 0, same(s(x), 0) = x, same(0, 1) = same(0, 0),
        same(s(x), 1) = x, same(x, s(s(y))) = same(same(x, y), s(y))`);
    expectNothingAssumed(text, computes('fib (s (s (s (s zero))))', 's (s (s zero))'));
  });

  test('need not form a tree', () => {
    const text = coq(`${PRELUDE}
      function berry(Bool, Bool, Bool) : Nat :=
        berry(true, false, x) = 0, berry(false, x, true) = 1, berry(x, true, false) = 2,
        berry(true, true, true) = 3, berry(false, false, false) = 4
      function round(Nat, Nat, Nat) : Nat :=
        round(s(x), 0, z) = round(x, z, 0), round(0, y, s(z)) = y, round(x, s(y), 0) = x,
        round(s(x), s(y), s(z)) = round(x, z, y), round(0, 0, 0) = 0`);
    expectNothingAssumed(text, computes('berry zero true false', 's (s zero)'));
  });

  test('may cut up the arguments in any way', () => {
    const random = new Random(1);
    const definitions = Array.from({ length: 12 }, (_, at) => randomTiling(random, `f${at}`));
    expectNothingAssumed(coq(PRELUDE + definitions.map(sourceOf).join('')), samplesOf(random, definitions));
  });

  test('may leave the decreasing argument a variable', () => {
    const text = coq(`${PRELUDE}
      function sub(Nat, Nat) : Nat := sub(x, 0) = x, sub(0, s(y)) = 0, sub(s(x), s(y)) = sub(x, y)`);
    expectNothingAssumed(text, 'Check sub_1 : forall x, leibniz (sub x zero) x.');
  });

  test('are split from the right if that keeps the function small', () => {
    const count = 6;
    const row = (at: number) => Array.from({ length: count }, (_, i) => (i < at ? '_' : i === at ? 'true' : 'false'));
    const equations = Array.from({ length: count + 1 }, (_, at) => `last(${row(at - 1).join(', ')}) = ${at}`);
    const text = coq(
      `${PRELUDE}function last(${Array(count).fill('Bool').join(', ')}) : Nat := ${equations.join(', ')}`,
    );
    expect(/^Definition last .*?\.$/ms.exec(text)[0].match(/match/g)).toHaveLength(count);
    expectNothingAssumed(text);
  });

  test('may be absent, or only variables', () => {
    const text = coq(`data Unit := it
      data Pair(A, B) := pair(A, B)
      function one : Unit := one = it
      function constant(A, B) : A := constant(a, _) = a
      function swap(Pair(A, B)) : Pair(B, A) := swap(pair(a, b)) = pair(constant(b, one), a)`);
    expectNothingAssumed(text, computes('swap (pair it inhabitant)', 'pair inhabitant it'));
  });
});

describe('names', () => {
  test("may be Coq's own, or the export's, in and out of patterns", () => {
    const text = coq(String.raw`data Domain := O | S(Domain) | I | conj(Domain, Domain) | inhabitant | ind | end | e | z
      data Set := nil | cons(Domain, Set) | leibniz | h | w | ex_intro | 零
      function if(Set, A, A) : A := if(nil, left, right) = left, if(cons(tt, struct), fix, Some) = Some,
        if(leibniz, a, _) = a, if(h, a, _) = a, if(w, a, _) = a, if(ex_intro, a, _) = a, if(零, a, _) = a
      function Set ++ Set : Set := nil ++ using = using, cons(pair, struct) ++ l = cons(pair, struct ++ l),
        leibniz ++ l = l, h ++ l = l, w ++ l = l, ex_intro ++ l = l, 零 ++ l = l
      define x ∈ l := exists k. l = cons(x, k)
      ${identity('Domain1_rect')}${identity('O')}${identity('if_total')}
      theorem t : (exists ind. P(ind) /\ P(S(ind))) /\ True -> exists nil. P(nil) /\ end ∈ cons(end, w ++ h)
        intro ((cons1, (p, eq_dep_intro)), u)
        exists cons1
        split
        exact p
        exists h
        refl
      qed`);
    expectNothingAssumed(text, computes('if_ (append nil nil) e z', 'e'));
  });

  test('of variables may be those of later constructors and functions', () => {
    const text = coq(String.raw`data Nat := 0 | s(Nat)
      function pred(Nat) : Nat := pred(0) = 0, pred(s(n)) = n
      theorem early : P(f(n)) -> exists x. P(f(x))
        intro h; exists n; exact h
      qed
      data Letter := n | x | y
      function f(Letter) : Nat := f(a) = pred(1)
      theorem late : f(x) = 0 -> exists y. f(y) = 0
        exact early {\z. z = 0} {x}
      qed
      theorem bound : forall s n. s = n -> s = n
        intro a b h; exact h
      qed`);
    expectNothingAssumed(text, 'Check early : forall (P : _ -> Prop) f n, P (f n) -> exists x, P (f x).');
  });
});

test('functions and predicates may be schematic, or the parameters of a definition', () => {
  const text = coq(String.raw`import list
    define Symmetric(R) := forall x y. R(x, y) -> R(y, x)
    define Injective(f) := forall x y. f(x) = f(y) -> x = y
    theorem twice : Injective(f) -> Injective(\x. f(f(x)))
      intro h x y e
      exact h x y (h (f x) (f y) e)
    qed
    theorem successor : Injective(s)
      exact s_injective
    qed
    theorem two : Injective(\x. s(s(x)))
      exact twice {s} successor
    qed
    theorem equality : Symmetric(\x y. x = y)
      auto
    qed
    theorem nested : forall l : List(List(Nat)). rev(rev(l)) = l
      intro l; apply rev_rev
    qed`);
  expectNothingAssumed(text, 'Check two : forall x y, leibniz (s (s x)) (s (s y)) -> leibniz x y.');
});

test('a symbol keeps its meaning in a theorem that uses no law of it', () => {
  const folder = folderWith({ 'unit.proof': 'data Unit := it\nfunction f(Unit) : Unit := f(it) = it' });
  const text = coq('import unit\ntheorem t : f(it) = f(it)\n auto\nqed', join(folder, 'main.proof'));
  expectNothingAssumed(text, `Check t : leibniz it it.`);
});

test('an assumption stays a premise, and what is given up an axiom', () => {
  const text = coq(String.raw`import nat
    assume big : 5 <= c
    equation known : forall x. g(x) = x + 1
    theorem mixed : g(1) = 2 /\ 5 <= c
      split
      rewrite known; refl
      exact big
    qed
    theorem pure : 1 + 1 = 2
      refl
    qed
    theorem gap : forall n : Nat. n * 1 = n
      intro n
      induction n
      refl
      sorry
    qed`);
  const checks = String.raw`Check pure : leibniz (plus (s zero) (s zero)) (s (s zero)).
    Check fun c g => mixed c g : at_most _ c -> (forall x, leibniz (g x) (plus x (s zero))) -> _ /\ _.
  `;
  expect(axiomsIn(text + checks)).toMatchObject({ mixed: [], pure: [], gap: ['gap'] });
});

test('every system may use the laws', () => {
  const text = coq(String.raw`import nat
    theorem natural : s(a) = s(b) -> a + 0 = b /\ 0 != s(a)
      auto
    qed
    theorem safe in SND : forall n : Nat. 0 + n = n
      intro n
      induction n; simp
    qed
    translate natural to LK as sequents
    translate natural to SND as coroutines
    translate safe to LK as by_value by cbv
    theorem polarised in LC : h: 0 = s(a) |- g: False
      auto
    qed
    dual sequents as mirrored
    negative safe as kolmogorov
    negative natural as kuroda by cbv
    normalize safe as normal`);
  expectNothingAssumed(text, '', ['classic']);
});

test('a chosen theorem brings the definitions that it needs, and no others', () => {
  const text = exportOf('import list', { format: 'coq', theorems: ['app_nil', 'app_2', 'length'] });
  expect(text.match(/^Fixpoint \w+/gm)).toEqual(['Fixpoint app', 'Fixpoint length']);
  expect(text).not.toContain('true');
  expectNothingAssumed(text, 'Check app_nil : forall A l, List A l -> leibniz (app l nil) l.');
});

test('Coq does refuse a function that breaks its equations', () => {
  const text = coq(`${PRELUDE}function pred(Nat) : Nat := pred(0) = 0, pred(s(n)) = n`);
  expect(() => coqc(text.replace('| zero => zero', '| zero => true'))).toThrow(/has type/);
});
