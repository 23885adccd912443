// Every verdict is judged apart from the search: a proof by the kernel, and a countermodel by reading its text back.
import { describe, expect, test } from '@jest/globals';
import { DEFAULT_LIMITS, withBudget } from '../../src/base/limits.js';
import type { Term } from '../../src/calculi/term.js';
import { someSubterm } from '../../src/calculi/traversal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { and, atom, not, or, TRUE } from '../../src/logic/formula.js';
import type { Sequent, System } from '../../src/logic/sequent.js';
import { describeCountermodel } from '../../src/search/models/description.js';
import { atomKey, countermodelOf } from '../../src/search/models/model.js';
import { decidePropositional } from '../../src/search/propositional/decide.js';
import { countCuts } from '../../src/systems/table.js';
import { frameOf, propositionalModel, worldsRefuting } from '../support/kripke.js';
import { randomFormula } from '../support/random-proofs.js';
import { forSeeds, type Random } from '../support/random.js';
import { sequent } from '../support/script.js';
import { isTautology } from '../support/semantics.js';
import { FAMILIES } from './families.js';

/** The model that some lines show, and the world where they say that the sequent fails. */
function readCountermodel([heading, ...lines]: readonly string[]) {
  const atoms: Record<string, number[]> = {};
  const force = (world: number, text = '') =>
    text.match(/[A-Z]\w*/g)?.forEach((name) => (atoms[name] ??= []).push(world));
  force(0, /when (.*) (is|are) true/.exec(heading)?.[1]);
  const [path, order]: [number[], [number, number][]] = [[], []];
  for (const line of lines) {
    const [depth, world] = [line.indexOf('w') / 3, Number(/w(\d+)/.exec(line)?.[1])];
    path[depth] = world;
    if (depth > 0) order.push([path[depth - 1], world]);
    force(world, line.split('⊩')[1]);
  }
  const model = propositionalModel(frameOf(1 + Math.max(0, ...order.flat()), order), atoms);
  return { model, world: Number(/at w(\d+)/.exec(heading)?.[1] ?? 0) };
}

/** The checked proof, or nothing for a checked countermodel. */
function settle(system: System, sequent: Sequent): Term | undefined {
  const verdict = decidePropositional(system, sequent, Infinity);
  if (verdict.kind === 'unknown') throw new Error(verdict.reason);
  if (verdict.kind === 'proved') return Theorem.prove({ name: 't', system, sequent }, verdict.proof).proof;
  const { model, world } = readCountermodel(describeCountermodel(verdict.countermodel));
  expect(worldsRefuting(sequent, model)).toContain(world);
  if (describeCountermodel(verdict.countermodel)[0].includes('holds classically'))
    expect(settle('NK', sequent)).toBeDefined();
  if (system !== 'SND') expect(model.above).toHaveLength(1);
  return undefined;
}

const hasControl = (proof: Term | undefined) => proof && someSubterm(proof, ({ kind }) => kind === 'mu');

function randomSequent(random: Random, subtraction: boolean, conclusions = random.below(2)): Sequent {
  const formula = () => randomFormula(random, 1 + random.below(4), { subtraction });
  const side = (stem: string, length: number) =>
    Array.from({ length }, (_, at) => ({ label: `${stem}${at}`, formula: formula() }));
  return {
    hypotheses: side('h', random.below(3)),
    current: random.chance(0.9) ? formula() : undefined,
    conclusions: side('k', conclusions),
  };
}

/** The same sequent, made too large for the search for short proofs. */
function padded(sequent: Sequent): Sequent {
  const formula = Array.from({ length: 160 }).reduce((rest: typeof TRUE) => and(TRUE, rest), TRUE);
  return { ...sequent, hypotheses: [...sequent.hypotheses, { label: 'padding', formula }] };
}

describe.each([
  ['small', (sequent: Sequent) => sequent],
  ['large', padded],
])('%s random sequents', (_, sized) => {
  test('NK agrees with truth tables', () =>
    forSeeds(100, (random) => {
      const goal = randomSequent(random, true);
      expect(settle('NK', sized(goal)) !== undefined).toBe(isTautology(goal));
    }));

  test('SND gives a safe proof or a Kripke countermodel', () => {
    const tautologies = new Set<boolean>();
    forSeeds(180, (random) => {
      const goal = randomSequent(random, true);
      if (isTautology(goal)) tautologies.add(settle('SND', sized(goal)) !== undefined);
    });
    expect(tautologies.size).toBe(2);
  });

  test('an NK proof has control just when the sequent is not intuitionistic', () =>
    forSeeds(100, (random) => {
      const goal = sized(randomSequent(random, false, 0));
      const proof = settle('NK', goal);
      if (proof) expect(hasControl(proof)).toBe(settle('SND', goal) === undefined);
    }));
});

test('small sequents get proofs without cuts', () =>
  forSeeds(100, (random) => {
    const proof = settle(random.pick(['NK', 'SND'] as const), randomSequent(random, true));
    if (proof) expect(countCuts(proof)).toBe(0);
  }));

test('random clauses near the threshold need lemmas, and still agree with truth tables', () => {
  let cuts = 0;
  forSeeds(8, (random) => {
    const literal = () => (random.chance(0.5) ? not : (each: typeof TRUE) => each)(atom(`P${random.below(10)}`));
    const clause = (_: unknown, at: number) => ({ label: `h${at}`, formula: or(literal(), or(literal(), literal())) });
    const goal = { hypotheses: Array.from({ length: 70 }, clause), current: undefined, conclusions: [] };
    const proof = settle('NK', goal);
    expect(proof !== undefined).toBe(isTautology(goal));
    cuts += proof ? countCuts(proof) : 0;
  });
  expect(cuts).toBeGreaterThan(0);
});

test.each(FAMILIES)('$name', ({ formula, isValid }) => {
  const goal = sequent(formula(5));
  expect(settle('SND', goal) !== undefined).toBe(isValid);
  expect(hasControl(settle('NK', goal))).toBe(!isValid);
});

test.each([
  ['p: P |- Q \\/ (R -> (P - Q) /\\ R)', true],
  ['~(True - ~(True - A)) -> A', true],
  ['(A - B) - C <-> A - (B \\/ C)', true],
  ['((A -> B) -> A) - (A \\/ (True - A)) |-', true],
  ['A \\/ ~(True - (True - A))', false],
  ['A - B -> ~B', false],
  ['A -> ~(True - A)', false],
])('in SND, %s is %s', (text, isValid) => {
  for (const goal of [sequent(text), padded(sequent(text))]) expect(settle('SND', goal) !== undefined).toBe(isValid);
});

test('a wrong countermodel is never shown', () => {
  const [none, a] = [new Set<string>(), new Set([atomKey(atom('A'))])];
  const shown = (text: string, lower: typeof a, upper: typeof a) =>
    describeCountermodel(
      countermodelOf(sequent(text), {
        worlds: [
          { atoms: lower, above: [0, 1] },
          { atoms: upper, above: [1] },
        ],
      }),
    );
  expect(shown('A \\/ ~A', none, a)).toHaveLength(3);
  expect(() => shown('A \\/ ~A', none, none)).toThrow('failed its check');
  // A must stay true in the higher world.
  expect(() => shown('A', a, none)).toThrow('failed its check');
});

test('a proof that would not fit in memory is not built', () => {
  const goal = sequent(FAMILIES[0].formula(5));
  const verdict = withBudget({ limits: { ...DEFAULT_LIMITS, memory: 1 } }, () =>
    decidePropositional('NK', goal, 30_000),
  );
  expect(verdict).toMatchObject({ kind: 'unknown', reason: expect.stringContaining('--max-memory') });
});
