// "False" must mean false: nothing that the kernel can prove gets a countermodel.
import { describe, expect, test } from '@jest/globals';
import { someSubterm } from '../../src/calculi/traversal.js';
import { isSafe } from '../../src/kernel/safety.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { sequentOf } from '../../src/logic/sequent.js';
import { allowing } from '../../src/search/allowance.js';
import { searchFirstOrder } from '../../src/search/first-order/search.js';
import { printFormula } from '../../src/syntax/print-formula.js';
import { scriptOf } from '../../src/systems/script.js';
import { refutationOf } from '../../src/tactics/refutation.js';
import { randomTerm } from '../kernel/snd/generator.js';
import { allModels, worldsRefuting } from '../support/kripke.js';
import { randomFormula, randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, check, errorOf, proof, run, sequent } from '../support/script.js';

const SCALE = Number(process.env.SND_SCALE ?? 1);

function safeTheorem(random, order: 0 | 1 | 2, size: number) {
  for (;;) {
    const { sequent, proof } = randomTerm(random, { order, size });
    if (isSafe(proof) && !someSubterm(proof, ({ kind }) => kind === 'lemma'))
      return Theorem.prove({ name: 't', system: 'SND', sequent }, proof);
  }
}

describe.each([0, 1, 2] as const)('at order %i, no search refutes', (order) => {
  const verdictOn = ({ system, sequent }) => allowing(() => searchFirstOrder(system, sequent, Infinity), 100_000).kind;

  test('a theorem of SND', () =>
    forSeeds(SCALE * 30, (random) => expect(verdictOn(safeTheorem(random, order, 7))).not.toBe('refuted')));

  test('a theorem of NK', () =>
    forSeeds(SCALE * 30, (random) => {
      const { sequent, proof } = randomProof(random, { order, subtraction: true, depth: 3 });
      expect(verdictOn(Theorem.prove({ name: 't', system: 'NK', sequent }, proof))).not.toBe('refuted');
    }));
});

describe('in SND', () => {
  test('no goal on the way to a theorem is called false', () =>
    forSeeds(SCALE * 60, (random) => {
      const theorem = safeTheorem(random, 0, 5 + random.below(8));
      const lines = scriptOf(theorem, theorem.proof).split('\n');
      for (let count = 1; count < lines.length - 1; count++) {
        const script = [...lines.slice(0, count), 'tauto', 'admit'].join('\n');
        const [error] = check(script).errors;
        expect(`${script}\n${error?.message}`).not.toMatch(/is false|Internal/);
      }
    }));

  test.each([
    ['tp', 'c: A - B, n: ~A |- C', ['resume c as x']],
    ['the coroutine of by_contra', 'a: A |- A', ['by_contra k']],
  ])('a search may jump to %s', (_name, statement, opening) => {
    for (const search of ['tauto', 'auto'])
      expect(run(proof(`in SND : ${statement}`, ...opening, search)).theorems[0].status).toBe('proved');
  });

  test('equality is the same in every world', () =>
    expect(answer('decide in SND a = b \\/ ~(a = b)')).toMatch(/^(valid|unknown)/));

  test.each([
    ['Wet', '~(True - Wet)'],
    ['Wet', '~(True - ~(True - Wet))'],
    ['A -> B', '~(A - B)'],
    ['forall x. Wet(x)', '~(True - Wet(a))'],
    ['forall x. Wet(x)', 'forall y. ~(Cold(y) - Wet(y))'],
  ])('the axiom %s holds in past worlds, and proves %s', (axiom, goal) =>
    expect(run(`assume always : ${axiom}\n${proof(`in SND : ${goal}`, 'auto always')}`).theorems).toMatchObject([
      { status: 'proved', assumptions: ['always'] },
    ]),
  );

  test('with an axiom, auto agrees with the Kripke models that force it everywhere', () => {
    const counts = { proved: 0, refuted: 0 };
    forSeeds(SCALE * 80, (random) => {
      const draw = (depth) => randomFormula(random, depth, { subtraction: true });
      const [axiom, past] = [draw(1 + random.below(2)), draw(1)];
      const goal = `~(${random.pick(['True', `(${printFormula(past)})`])} - (${printFormula(random.chance(0.3) ? axiom : draw(2))}))`;
      const [error] = check(`assume ax : ${printFormula(axiom)}\n${proof(`in SND : ${goal}`, 'auto ax')}`).errors;
      const fails = [...allModels(sequent(`${printFormula(axiom)} |- ${goal}`))].some(
        (model) =>
          worldsRefuting(sequentOf(axiom), model).length === 0 && worldsRefuting(sequent(goal), model).length > 0,
      );
      expect([goal, error?.message.slice(0, 18)]).toEqual([goal, fails ? 'The goal is false.' : undefined]);
      counts[fails ? 'refuted' : 'proved']++;
    });
    expect(Math.min(counts.proved, counts.refuted)).toBeGreaterThan(10);
  });
});

describe('axioms that were left out come first', () => {
  test('in decide', () => {
    expect(answer('import arithmetic\ndecide 2 + 2 = 4')).toMatch(
      /^invalid\nThis leaves out .*add_0.* Without them:\n/,
    );
    expect(answer('import arithmetic\ndecide A -> B')).toBe('invalid\nIt fails when A is true and B is false.');
  });

  test.each([
    ['one about the goal', 'assume a : A', 'A', 'a'],
    ['one that is linked by another', 'assume b : B\nassume a : B -> A\nassume c : C', 'A', 'a and b'],
    ['absurd ones', 'assume b : B\nassume c : C\nassume n : ~B', 'A', 'b and n'],
    ['one that limits the domain', 'assume one : forall x y. x = y', 'P(a) -> P(b)', 'one'],
  ])('in tauto and auto: %s', (_what, axioms, goal, names) => {
    for (const search of ['tauto', 'auto'])
      expect(errorOf(`${axioms}\n${proof(goal, search)}`).message).toMatch(
        new RegExp(`^This leaves out ${names}\\. Without (it|them), the goal is false\\.`),
      );
  });
});

describe('the countermodel beside a goal', () => {
  const shown = (script, goal, system = 'NK') => refutationOf(run(script).state.library, system, sequent(goal), 60_000);

  test('shows only the symbols of the goal', () => {
    expect(shown('import arithmetic', 'A -> B')).toEqual(['It fails when A is true and B is false.']);
    expect(shown('assume a : forall x. P(f(x))', 'P(c)').join('\n')).toBe(
      'It fails in the domain {d1, d2}, with:\nc = d1\nP = {d2}',
    );
  });

  test('is a model of the axioms', () => {
    expect(shown('import arithmetic', '2 + 2 = 4')).toBeUndefined();
    expect(shown('assume absurd : False', 'A')).toBeUndefined();
    expect(shown('assume always : Wet', '~(True - Wet)', 'SND')).toBeUndefined();
  });
});
