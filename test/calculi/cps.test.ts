import { describe, expect, test } from '@jest/globals';
import * as make from '../../src/calculi/build.js';
import { sizeOf } from '../../src/calculi/comparison.js';
import { isInnermost } from '../../src/calculi/contraction.js';
import { toCps } from '../../src/calculi/cps.js';
import { isValue } from '../../src/calculi/lambda-mu.js';
import { reductionSequence } from '../../src/calculi/reduction.js';
import { someSubterm, subtermAt } from '../../src/calculi/traversal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { reasoningOf } from '../../src/proofs/reasoning.js';
import { negativeProof } from '../../src/proofs/translation/negative.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomTerm } from '../machines/support.js';
import { randomCommand } from '../support/random-commands.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run } from '../support/script.js';

/** The two steps by value that may pass over a part which † evaluates. docs/departures.md has examples. */
function skipsAPart({ rule, path }, term) {
  const { kind, subject, operand } = subtermAt(term, path);
  if (rule === 'resume') return !isValue(subject) || !isInnermost(subject.scope.body);
  return (rule === 'commute' || rule === 'drop') && kind === 'apply' && !isValue(operand);
}

function briefly(start, strategy, most = 300) {
  let [last, steps] = [start, 0];
  for (const { redex, term } of reductionSequence(start, { strategy })) {
    if (++steps > most || sizeOf(term) > 10 * most) return undefined;
    if (strategy === 'cbv' && skipsAPart(redex, last)) return undefined;
    last = term;
  }
  return last;
}

const hasControl = (term) => someSubterm(term, ({ kind }) => ['mu', 'named', 'cut', 'pack', 'top'].includes(kind));

describe.each(['cbn', 'cbv'] as const)('by %s', (strategy) => {
  test.each([
    ['NK', randomProof],
    ['LK', randomLkProof],
  ] as const)(
    'the kernel accepts the negative translation of a proof in %s, and it needs no control',
    (system, generate) => {
      for (const order of [0, 1, 2] as const)
        forSeeds(60, (random) => {
          const { sequent, proof } = negativeProof(system, generate(random, { order, subtraction: true }), strategy);
          expect(hasControl(proof)).toBe(false);
          expect(reasoningOf(Theorem.prove({ name: 't', system: 'NK', sequent }, proof))).toBe('minimal');
        });
    },
  );

  // The answer u at the name k is `u k` by name, where u is a computation, and `k u` by value.
  test.each([
    ['λμ', (random) => make.named(make.free('j'), randomTerm(random, 3 + random.below(8), true))],
    ['λ̄μμ̃', (random) => randomCommand(random, 3)],
  ])('a %s-program in continuation-passing style gives the answer of its source', (_, generate) => {
    let answered = 0;
    forSeeds(1000, (random) => {
      const source = generate(random);
      const normal = briefly(source, strategy);
      const [value, name] = [normal?.value, normal?.target ?? normal?.context];
      if (value?.kind !== 'free' || name.kind !== 'free') return;
      answered++;
      const image = toCps(source, strategy);
      expect(hasControl(image)).toBe(false);
      const expected = strategy === 'cbn' ? `${value.name} ${name.name}` : `${name.name} ${value.name}`;
      expect([printTerm(source), printTerm(briefly(image, 'whnf', 3000))]).toEqual([printTerm(source), expected]);
    });
    expect(answered).toBeGreaterThan(40);
  });

  test.each(['classical', 'drinker', 'arithmetic', 'sequents', 'polarised', 'subtraction'])(
    'every theorem of %s has a negative translation and a dual',
    (theory) => {
      const { declarations } = run(`import ${theory}`).state.library;
      const names = [...declarations].filter(([, { theorem }]) => theorem?.proof).map(([name]) => name);
      const script = names.map((name) => `negative ${name} as n_${name} by ${strategy}\ndual ${name} as d_${name}`);
      const negatives = run([`import ${theory}`, ...script].join('\n')).theorems.filter(
        ({ system }) => system === 'NK',
      );
      expect(negatives.map(({ reasoning }) => reasoning)).toEqual(names.map(() => 'minimal'));
    },
  );

  test.each(['NK', 'LK'])('in %s an equality stays an equality', (system) => {
    const script = `${proof(`in ${system} : h: a = b, p: b = c |- c = a`, 'auto')}negative t as n by ${strategy}`;
    expect(run(script).theorems[1].statement).toBe(
      strategy === 'cbn' ? 'h: ¬¬(a = b), p: ¬¬(b = c) ⊢ ¬¬(c = a)' : 'h: a = b, p: b = c ⊢ ¬¬(c = a)',
    );
  });
});

test('the laws of a data type stay laws, under both translations and under duality', () => {
  const laws = [
    'theorem i : forall x y. s(x) = s(y) -> x = y\nintro x y h\nsimp in h\nqed',
    'theorem d : forall x. ~(0 = s(x))\nintro x h\nsimp in h\nqed',
  ];
  const commands = ['i', 'd'].map(
    (t) =>
      `negative ${t} as ${t}_n\nnegative ${t} as ${t}_v by cbv\ndual ${t} as ${t}_d\ntranslate ${t} to LK as ${t}_l by cbv`,
  );
  const { theorems } = run(['import nat', ...laws, ...commands].join('\n'));
  expect(theorems.slice(2).map(({ statement }) => statement.split('⊢').length)).toEqual([1, 1, 2, 1, 1, 1, 2, 1]);
  expect(theorems.at(-2).statement).toBe('goal: ∃x. ⊤ − ∃X. X(s(x)) − X(0) ⊢');
});

test("Plotkin's translations of an application", () => {
  expect(answer('compile f u to cps by cbn')).toBe('λb. f (λv. v u b)');
  expect(answer('compile f (g u) to cps by cbv')).toBe('λb. g u (λv. f v b)');
});

test('an assumption becomes a hypothesis, and another conclusion a continuation', () => {
  const script = `assume wet : W\n${proof('|- W, k: B', 'exact wet')}negative t as n by cbv`;
  expect(run(script).theorems[1]).toMatchObject({ statement: 'wet: W, k: ¬B ⊢ ¬¬W', assumptions: [] });
});

test('`translate … by cbv` keeps the result by value, inside a lemma too, and the default does not', () => {
  const race = 'theorem race : x: A, y: A |- A\nexact catch a. (throw a x : B -> A) (throw a y)\nqed\n';
  const script = `${race}${proof('u: A, v: A |- A', 'exact race u v')}`;
  const winner = (name, by) =>
    answer(`${script}translate ${name} to LK as s ${by}\nnormalize s as n by cbv\nextract n`);
  expect([winner('race', 'by cbv'), winner('t', 'by cbv'), winner('race', '')]).toEqual(['y', 'v', 'x']);
  expect(errorOf(`${race}translate race to SND as s by cbv`).message).toContain('nothing to choose');
});
