import { expect, test } from '@jest/globals';
import { free, named } from '../../src/calculi/build.js';
import { sizeOf, termKey } from '../../src/calculi/comparison.js';
import { reductionSequence } from '../../src/calculi/reduction.js';
import type { Term } from '../../src/calculi/term.js';
import { compiledNormalForm } from '../../src/eval/fast/compiled-normalizer.js';
import { GaveWay } from '../../src/eval/fast/compiler.js';
import { LazyNormalizer } from '../../src/eval/fast/lazy-normalizer.js';
import { fastNormalForm } from '../../src/eval/fast/normal-form.js';
import { erase } from '../../src/proofs/erasure.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomProof } from '../support/random-proofs.js';
import { randomTerm } from '../support/random-terms.js';
import { forSeeds, type Random } from '../support/random.js';
import { answer, errorOf } from '../support/script.js';

/** The plain reducer's answer, if it comes soon. */
function plainNormalForm(start: Term) {
  let [result, steps] = [start, 0];
  for (const { term } of reductionSequence(start, { strategy: 'cbn' })) {
    if (++steps > 200 || sizeOf(term) > 3000) return undefined;
    result = term;
  }
  return result;
}

function agreesOn(runs: number, generate: (random: Random) => Term, fast: (term: Term) => Term | undefined) {
  let compared = 0;
  forSeeds(runs, (random) => {
    const term = generate(random);
    const plain = plainNormalForm(term);
    const result = plain && fast(term);
    if (!result) return;
    compared++;
    if (termKey(result) !== termKey(plain))
      expect([printTerm(term), printTerm(result)]).toEqual([printTerm(term), printTerm(plain)]);
  });
  expect(compared).toBeGreaterThan(runs * 0.8);
}

test('the fast path agrees with the plain reducer on untyped terms with control', () => {
  agreesOn(4000, (random) => randomTerm(random, 5), fastNormalForm);
});

test('and on commands', () => {
  agreesOn(500, (random) => named(free('a'), randomTerm(random, 4)), fastNormalForm);
});

test('and on the programs of proofs', () => {
  agreesOn(
    1000,
    (random) => erase(randomProof(random, { order: 2, subtraction: true, depth: 5 }).proof),
    fastNormalForm,
  );
});

test('the lazy machine can pause after any step', () => {
  agreesOn(
    500,
    (random) => randomTerm(random, 5),
    (term) => {
      const normalizer = new LazyNormalizer(term);
      for (;;) {
        const result = normalizer.advance(1);
        if (result) return result;
      }
    },
  );
});

test('compiled code agrees on pure terms, wherever it does not give way', () => {
  agreesOn(
    1500,
    (random) => randomTerm(random, 6, { pure: true }),
    (term) => {
      let turns = 0;
      try {
        return compiledNormalForm(term, () => {
          if (++turns > 100) throw new GaveWay();
          return 1000;
        }).toTerm();
      } catch (error) {
        if (error instanceof GaveWay) return undefined;
        throw error;
      }
    },
  );
});

const ARITHMETIC = `
term times := \\m n z f. m z (\\r. n r f)
term power := \\b e. e 1 (times b)
term not := \\p. p (\\x y. y) (\\x y. x)
term true := \\x y. x
`;

test.each([
  ['times 300 400 as nat', '120000'],
  ['times 300 400 as size', '240003'],
  ['times 301 999 true not as bool', 'false'],
  ['times 301 999 (catch a. \\x y. throw a true) not as bool', 'false'],
  // By value these never finish.
  ['(\\x y. x) (times 300 400) ((\\x. x x) (\\x. x x)) as nat', '120000'],
  ['(\\x y. x) (times 300 400) (power 9 30 true not) as nat', '120000'],
  // Too deep for the native stack.
  ['times 300 400 0 (\\n z f. f (n z f)) as nat', '120000'],
  ['300000 as nat', '300000'],
])('%s is %s', (term, value) => {
  expect(answer(`${ARITHMETIC}eval ${term}`)).toBe(value);
});

test('names in a script stay names in compiled code', () => {
  expect(
    answer(`${ARITHMETIC}eval \\depth fuel N. times 300 400 (depth fuel N constants process) (\\refuel. refuel)`),
  ).toBe('λdepth fuel N. depth fuel N constants process');
});

test('a thunk that captures a continuation is not shared', () => {
  expect(answer('eval (\\t. f (t u) (t v)) (catch a. \\x. throw a \\y. x)')).toBe('f u v');
});

test('a small limit counts the steps of trace, and a large one still stops the fast path', () => {
  const term = '(\\x. f x x) ((\\y. y) u)';
  expect(answer(`eval ${term} limit 3`)).toBe('f u u');
  expect(errorOf(`eval ${term} limit 2`).message).toMatch(/step limit of 2/);
  expect(errorOf(`${ARITHMETIC}eval times 3000 3000 true not limit 1000000`).message).toMatch(/step limit of 1000000/);
});
