import { expect, test } from '@jest/globals';
import { Journal } from '../../src/tactics/journal.js';
import { OrderedTable } from '../../src/tactics/ordered-table.js';
import { forSeeds } from '../support/random.js';

const NAMES = Array.from({ length: 60 }, (_, at) => `h${at}`);

/** Versions of a table, each beside a plain Map that had the same changes. Most change the newest, and some branch. */
function history(random, empty) {
  const versions = [{ table: empty, model: new Map() }];
  for (let serial = 0; serial < 120; serial++) {
    const from = random.below(20) === 0 ? random.pick(versions) : versions[versions.length - 1];
    const [name, value, model] = [random.pick(NAMES), { serial }, new Map(from.model)];
    if (random.below(5) === 0) {
      model.delete(name);
      versions.push({ table: from.table.delete(name), model });
    } else versions.push({ table: from.table.set(name, value), model: model.set(name, value) });
  }
  return versions.filter(() => random.below(4) === 0);
}

test.each([
  ['Journal', Journal.EMPTY],
  ['OrderedTable', OrderedTable.EMPTY],
])('every version of a %s keeps its entries and their order, whatever is done to the others', (_, empty) => {
  forSeeds(30, (random) => {
    for (const { table, model } of history(random, empty)) {
      expect([...table]).toEqual([...model]);
      expect([table.keys(), table.values()]).toEqual([[...model.keys()], [...model.values()]]);
      expect(NAMES.map((name) => [table.has(name), table.get(name)])).toEqual(
        NAMES.map((name) => [model.has(name), model.get(name)]),
      );
    }
  });
  expect([...empty]).toEqual([]);
});

test('an OrderedTable is searched from either end', () => {
  forSeeds(30, (random) => {
    for (const { table, model } of history(random, OrderedTable.EMPTY)) {
      const [divisor, most] = [1 + random.below(30), random.below(40)];
      const fits = ({ serial }) => serial % divisor === 0;
      const found = [...model].filter(([, value]) => fits(value));
      expect(table.size).toBe(model.size);
      expect([...table.filter(fits)]).toEqual(found);
      expect([table.findName(fits), table.find(fits)]).toEqual(found[0] ?? [undefined, undefined]);
      expect([table.findLastName(fits), table.findLast(fits)]).toEqual(found.at(-1) ?? [undefined, undefined]);
      expect([...table.newest(most)]).toEqual([...model].reverse().slice(0, most));
    }
  });
});

test('two Journals are equal only with the same values in the same order', () => {
  const [a, b] = [{}, {}];
  const both = Journal.EMPTY.set('a', a).set('b', b);
  expect(both.equals(Journal.EMPTY.set('c', a).set('a', a).delete('c').set('b', b))).toBe(true);
  expect(both.equals(Journal.EMPTY.set('b', b).set('a', a))).toBe(false);
  expect(both.equals(both.set('b', {}))).toBe(false);
  expect(both.delete('b').equals(both)).toBe(false);
});
