// What `compute` answers, against the same mathematics in JavaScript.
import { describe, expect, test } from '@jest/globals';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, proof, run } from '../support/script.js';

const ALL = 'import list\nimport minimum\nimport tape\n';
const numbersIn = (text) => text.match(/\d+/g).map(Number);
const last = (source) => run(ALL + source).results.at(-1);

/** A function with these values, and the last of them from there on. */
const tabled = (type, values) =>
  `function g(Nat) : ${type} := ${values.map((value, at) => `g(${at < values.length - 1 ? at : `${'s('.repeat(at)}n${')'.repeat(at)}`}) = ${value}`).join(', ')}\n`;
const lookUp = (values) => (at) => values[Math.min(at, values.length - 1)];

describe('an answer that is reported as checked is true:', () => {
  test('division', () =>
    forSeeds(20, (random) => {
      const [n, d] = [random.below(60), 1 + random.below(9)];
      expect(numbersIn(last(`compute division with ${n}, ${d}`).text)).toEqual([Math.floor(n / d), n % d]);
    }));

  test('valley, whose rejected guesses are false and follow from one another', () =>
    forSeeds(25, (random) => {
      const values = Array.from({ length: 9 }, (_, at) => Math.max(0, 9 - at - random.below(3)));
      const g = lookUp(values);
      const { text, notes } = last(`${tabled('Nat', values)}compute valley {g}`);
      const guesses = [0];
      while (g(guesses.at(-1)) > g(2 * guesses.at(-1) + 1)) guesses.push(2 * guesses.at(-1) + 1);
      expect([...notes.slice(0, -1), text].map((line) => numbersIn(line)[0])).toEqual(guesses);
      expect(notes.at(-1)).toMatch(/^Checked/);
    }));

  test('two cells', () =>
    forSeeds(25, (random) => {
      const values = Array.from({ length: 6 }, () => random.chance(0.5));
      const [i, j] = numbersIn(last(`${tabled('Bool', values)}compute two_cells {g}`).text);
      expect(i).toBeLessThan(j);
      expect(lookUp(values)(i)).toBe(lookUp(values)(j));
    }));

  test('sorting, by the program of sort', () =>
    forSeeds(10, (random) => {
      const list = Array.from({ length: 1 + random.below(8) }, () => random.below(6));
      expect(numbersIn(last(`compute sort with [${list}]`).text)).toEqual(list.toSorted());
    }));

  test('excluded middle, on any claim without a quantifier', () =>
    forSeeds(60, (random) => {
      const [a, b] = [random.below(3), random.below(3)];
      function claim(depth) {
        if (depth === 0)
          return random.pick([
            ['a = b', a === b],
            ['a <= b', a <= b],
            ['a != 1', a !== 1],
            ['even(b) = true', b % 2 === 0],
            ['False', false],
          ]);
        const [[p, x], [q, y]] = [claim(depth - 1), claim(random.below(depth))];
        return random.pick([
          [`(${p} /\\ ${q})`, x && y],
          [`(${p} -> ${q})`, !x || y],
          [`~(${p} \\/ ${q})`, !(x || y)],
          [`(${p} <-> ${q})`, x === y],
        ]);
      }
      const [text, truth] = claim(1 + random.below(2));
      const source = proof(
        `forall a b : Nat. ${text} \\/ ~${text}`,
        'intro a b',
        random.pick(['tauto', `by_cases h : ${text}\nexact inl h\nexact inr h`]),
      );
      expect(last(`${source}compute t with ${a}, ${b}`).text).toBe(truth ? 'left' : 'right');
    }));
});

test('a value that the program takes back while it is being read is never seen', () => {
  const source = proof('Nat(1)', 'exact catch k. forall X. \\z f. f (throw k 1)');
  expect(last(`${source}compute t`).text).toBe('1');
});

test('a type parameter is found from the values', () => {
  const source = proof('forall l : List(A). exists k : List(A). k = rev(l)', 'intro l; exists rev(l); refl');
  expect(last(`${source}compute t with [[true], []]`).text).toBe('k = [[], [true]]');
  expect(last(`${source}compute t with []`).text).toBe('k = []');
});

test('an answer says when it is not checked, and when it need not be', () => {
  expect(last('compute minimum {\\x. sub(3, x)}').notes).toEqual([expect.stringMatching(/not checked/)]);
  expect(last('compute sorting with [2, 1]')).toMatchObject({
    text: 'k = [1, 2]',
    notes: [expect.stringMatching(/constructive/)],
  });
});

test('a false equation cannot make a false answer pass', () => {
  const source = `equation wrong : 1 + 1 = 3\n${proof('exists n : Nat. 1 + 1 = n', 'exists 3; exact wrong')}compute t`;
  expect(errorOf(ALL + source).message).toMatch(/answers n = 3 and does not take it back.*rests on wrong/);
});

test.each([
  ['compute division with 17, 0', /premise 0 < 0 of division is false/],
  ['compute division with 17', /needs a value for d/],
  ['compute division with 1, 2, 3', /takes 2 values/],
  ['compute division with true, 2', /true is of type Nat/],
  ['compute valley', /Give a function in braces/],
  ['compute valley {\\x. even(x)}', /even\(x\) is of type Nat/],
  ['compute strong_induction with 1', /cannot be evaluated/],
  ['compute 1 + n', /n is not a constructor or a defined function/],
  ['compute 1 + true', /wrong type/],
  ['compute true + 0', /true has the wrong type/],
  ['compute division 7', /follow `with`/],
  ['compute divison with 1, 2', /division/],
  [`${proof('exists x. x = 0', 'exists 0; refl')}compute t`, /witness x has no data type/],
  [`${proof('exists x : Nat. x = 0', 'sorry')}compute t`, /admitted/],
])('%j is refused', (source, message) => expect(errorOf(ALL + source).message).toMatch(message));

test('a large number needs no deep stack', () => {
  expect(answer(`${ALL}compute 300 * 300`)).toBe('90000');
});
