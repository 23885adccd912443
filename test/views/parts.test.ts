import { expect, test } from '@jest/globals';
import { splitDerivation, type Page, type PartInference, type PartNode } from '../../src/views/parts.js';
import type { Derivation } from '../../src/views/derivation.js';
import { drawTree } from '../../src/views/tree.js';
import { forSeeds, type Random } from '../support/random.js';

const PAGE: Page = {
  width: 60,
  height: 6,
  gap: 4,
  name: 2,
  sequent: (text) => ({ width: text.length, height: 1 }),
  label: (rule) => rule.length + 1,
};

const randomTree = (random: Random, depth: number): Derivation => ({
  sequent: 's'.repeat(1 + random.below(random.chance(0.2) ? 55 : 12)),
  rule: 'r',
  premises: Array.from({ length: depth > 0 ? random.pick([0, 1, 1, 1, 2, 2, 3]) : 0 }, () =>
    randomTree(random, depth - 1),
  ),
});

const joined = (piece: PartNode, parts: PartInference[]): Derivation =>
  'part' in piece
    ? joined(parts[piece.part], parts)
    : { ...piece, premises: piece.premises.map((premise) => joined(premise, parts)) };

const alone = (piece: PartNode): Derivation =>
  'part' in piece
    ? { sequent: piece.sequent ?? 'D', rule: '', premises: [] }
    : { ...piece, premises: piece.premises.map(alone) };

test('the parts make up the whole, and each fits the page when it is drawn', () => {
  forSeeds(100, (random) => {
    const tree = randomTree(random, 9);
    const parts = splitDerivation(tree, PAGE);
    expect(joined(parts[0], parts)).toEqual(tree);
    // Drawing rounds to whole columns, and takes two lines an inference.
    for (const part of parts)
      expect(drawTree(alone(part), { width: PAGE.width + 3, ascii: true })?.length).toBeLessThanOrEqual(
        2 * PAGE.height,
      );
  });
});

test('a tree that fits is left whole', () => {
  const leaf = { sequent: 'A', rule: 'ax', premises: [] };
  const tree = { sequent: 'B', rule: 'r', premises: [leaf, leaf] };
  expect(splitDerivation(tree, PAGE)).toEqual([tree]);
});
