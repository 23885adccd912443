import { expect, test } from '@jest/globals';
import { normalizeTyped } from '../../src/calculi/reduction.js';
import { someSubterm } from '../../src/calculi/traversal.js';
import { isSafe } from '../../src/kernel/safety.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { sequentToNatural } from '../../src/proofs/translation/to-natural.js';
import { countCuts } from '../../src/systems/table.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';

/** The translated proof, which the kernel has accepted. */
const translated = (from, to, { sequent, proof }) =>
  Theorem.prove({ name: 't', system: to, sequent }, translateProof(from, to, sequent, proof));

test.each([0, 1, 2] as const)('translations between NK and LK recheck at order %i, there and back', (order) => {
  forSeeds(80, (random) => {
    const natural = randomProof(random, { order, subtraction: true });
    expect(translated('LK', 'NK', translated('NK', 'LK', natural)).sequent).toBe(natural.sequent);
    const sequents = randomLkProof(random, { order, subtraction: true });
    expect(translated('NK', 'LK', translated('LK', 'NK', sequents)).sequent).toBe(sequents.sequent);
  });
});

test('a normal NK proof gives a cut-free LK proof', () => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomProof(random, { order: 2, subtraction: true });
    const normal = normalizeTyped(proof, { strategy: 'cbn' });
    expect(countCuts(translated('NK', 'LK', { sequent, proof: normal }).proof)).toBe(0);
  });
});

test('an LK proof with one conclusion at a time gives an NK proof without control', () => {
  forSeeds(200, (random) => {
    const source = randomLkProof(random, { order: 2, control: false });
    const { proof } = translated('LK', 'NK', source);
    // A labelled conclusion is named once, at the root.
    const body = source.sequent.current || proof.kind !== 'mu' ? proof : proof.scope.body;
    expect(someSubterm(body, ({ kind }) => kind === 'mu')).toBe(false);
    expect(isSafe(proof)).toBe(true);
  });
});

test('the LK image of a safe proof comes back safe, with no need to normalise it', () => {
  let rearranged = 0;
  forSeeds(500, (random) => {
    const { sequent, proof } = randomProof(random, { subtraction: true, depth: 5 });
    if (!isSafe(proof)) return;
    const image = translateProof('SND', 'LK', sequent, proof);
    const back = sequentToNatural(sequent, image, (fact) => fact, 'SND');
    expect(Theorem.prove({ name: 't', system: 'SND', sequent }, back).sequent).toBe(sequent);
    if (!isSafe(translateProof('LK', 'NK', sequent, image))) rearranged++;
  });
  expect(rearranged).toBeGreaterThan(0);
});
