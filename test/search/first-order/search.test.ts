// Each search by itself, on random sequents: the kernel judges its proofs, and the tests' own semantics its answers.
import { describe, expect, test } from '@jest/globals';
import { bindNames } from '../../../src/calculi/binding.js';
import { Theorem } from '../../../src/kernel/theorem.js';
import { firstOrder } from '../../../src/search/first-order/abstraction.js';
import { searchClauses } from '../../../src/search/first-order/clauses/search.js';
import { searchDirected } from '../../../src/search/first-order/directed/search.js';
import { Effort } from '../../../src/search/first-order/effort.js';
import { refuteByInstances } from '../../../src/search/first-order/instantiation/refute.js';
import { searchModels } from '../../../src/search/first-order/models/search.js';
import { pruned } from '../../../src/search/first-order/pruning.js';
import { refuteBySuperposition } from '../../../src/search/first-order/superposition/refute.js';
import { describeCountermodel } from '../../../src/search/models/description.js';
import { countermodelOf, failingWorlds, rowKey } from '../../../src/search/models/model.js';
import { forSeeds } from '../../support/random.js';
import { sequent as parse } from '../../support/script.js';
import { randomStructure, sequentHolds } from '../../support/semantics.js';
import { randomSequent } from './random-sequents.js';

const RUNS = 50;

/** The verdict that a search reaches within a fixed amount of work. */
function verdictOf(start, work = 20_000) {
  const effort = new Effort();
  const search = start(effort);
  while (effort.spent < work) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

const anySequent = (random) => randomSequent(random, { subtraction: random.chance(0.3), conclusions: true });

describe.each([
  ['NK', 'goal-directed search', (sequent, effort) => searchDirected(sequent, 'any', effort)],
  ['SND', 'goal-directed search', (sequent, effort) => searchDirected(sequent, 'local', effort)],
  [
    'NK',
    'superposition with selection',
    (sequent, effort) => searchClauses('NK', sequent, refuteBySuperposition('select'), effort),
  ],
  [
    'NK',
    'superposition by order',
    (sequent, effort) => searchClauses('NK', sequent, refuteBySuperposition('order'), effort),
  ],
  ['NK', 'instantiation', (sequent, effort) => searchClauses('NK', sequent, refuteByInstances, effort)],
  ['SND', 'superposition', (sequent, effort) => searchClauses('SND', sequent, refuteBySuperposition('select'), effort)],
])('in %s, %s', (system, _name, prover) => {
  test('gives proofs that the kernel takes, of sequents that have no countermodel', () => {
    let proved = 0;
    forSeeds(RUNS, (random) => {
      const sequent = anySequent(random);
      const reduced = firstOrder(sequent);
      const verdict = verdictOf((effort) => prover(reduced.sequent, effort), 10_000);
      if (!verdict) return;
      proved++;
      Theorem.prove({ name: 't', system, sequent }, bindNames(pruned(reduced.restore(verdict.proof))));
      const models = (effort) => searchModels(sequent, system === 'NK', effort);
      expect(verdictOf(models, 3000)).toBeUndefined();
    });
    expect(proved).toBeGreaterThan(RUNS / 10);
  });
});

test('superposition and the model finder settle nearly every small sequent between them', () => {
  let open = 0;
  forSeeds(RUNS, (random) => {
    const sequent = anySequent(random);
    const verdict =
      verdictOf((effort) => searchModels(sequent, true, effort), 5000) ??
      verdictOf(
        (effort) => searchClauses('NK', firstOrder(sequent).sequent, refuteBySuperposition('select'), effort),
        100_000,
      );
    if (!verdict) open++;
  });
  expect(open).toBeLessThanOrEqual(1);
});

test('the model finder refutes whatever fails in a random structure of two elements', () => {
  let refuted = 0;
  forSeeds(RUNS, (random) => {
    const sequent = anySequent(random);
    if (Array.from({ length: 20 }).every(() => sequentHolds(sequent, randomStructure(random, sequent, 2)))) return;
    refuted++;
    expect(describeCountermodel(verdictOf((effort) => searchModels(sequent, true, effort)).countermodel)[0]).toMatch(
      /\{d1(, d2)?\}/,
    );
  });
  expect(refuted).toBeGreaterThan(RUNS / 4);
});

describe('the check of a countermodel', () => {
  test('agrees with the semantics of the tests', () => {
    forSeeds(3 * RUNS, (random) => {
      const sequent = anySequent(random);
      const { size, tables } = randomStructure(random, sequent, 1 + random.below(3));
      const atoms = new Set(
        [...tables].flatMap(([name, table]) => table.flatMap((value, row) => (value ? [rowKey(name, row)] : []))),
      );
      const model = { domain: { size, functions: tables }, worlds: [{ above: [0], atoms }] };
      expect(failingWorlds(model, sequent).length === 0).toBe(sequentHolds(sequent, { size, tables }));
    });
  });

  test('refuses a Kripke model in which an atom stops being true', () => {
    const world = (above, isTrue) => ({ above, atoms: new Set(isTrue ? [rowKey('A', 0)] : []) });
    const model = (...worlds) => ({ domain: { size: 1, functions: new Map() }, worlds });
    expect(countermodelOf(parse('A \\/ ~A'), model(world([0, 1], false), world([1], true))).world).toBe(0);
    expect(() => countermodelOf(parse('A |- True -> A'), model(world([0, 1], true), world([1], false)))).toThrow(
      'failed its check',
    );
  });
});
