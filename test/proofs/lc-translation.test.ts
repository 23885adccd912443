import { describe, expect, test } from '@jest/globals';
import { present } from '../../src/base/problem.js';
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import { apply } from '../../src/calculi/build.js';
import { sizeOf } from '../../src/calculi/comparison.js';
import { normalForm, normalizeTyped } from '../../src/calculi/reduction.js';
import type { Term } from '../../src/calculi/term.js';
import { inOneCalculus } from '../../src/calculi/translation.js';
import { and, atom, FALSE, implies, not, or, type Formula } from '../../src/logic/formula.js';
import { uniqueName } from '../../src/logic/names.js';
import { mapSequent } from '../../src/logic/sequent.js';
import { PositiveRules } from '../../src/proofs/lc/derived.js';
import { fromLk } from '../../src/proofs/lc/from-lk.js';
import { normalizeLc } from '../../src/proofs/lc/normalization.js';
import { lcToLk } from '../../src/proofs/lc/to-lk.js';
import { lkToLc } from '../../src/proofs/lc/translation.js';
import { translateProof } from '../../src/proofs/translation/systems.js';
import { typeProof } from '../../src/proofs/typing.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { programAsTerm } from '../../src/systems/program.js';
import { countCuts } from '../../src/systems/table.js';
import { anyLcProof, checked, cutsIn } from '../support/random-lc.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { errorOf, proof, proof as script, run, term } from '../support/script.js';

const FIRST_ORDER = { order: 1, subtraction: true } as const;

test('LK to LC rechecks, and adds no cut', () => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomLkProof(random, { ...FIRST_ORDER, depth: 4 });
    checked(sequent, lkToLc(sequent, proof));
    const direct = lkToLc(sequent, normalizeTyped(proof, { strategy: 'cbv' }));
    checked(sequent, direct);
    expect(cutsIn(direct)).toBe(0);
  });
});

test('LC to LK rechecks, with the same number of cuts, and so does the way back', () => {
  forSeeds(120, (random) => {
    const { sequent, proof } = anyLcProof(random);
    for (const source of [proof, normalizeLc(proof)]) {
      const translated = lcToLk(sequent, source);
      checked(sequent, translated, 'LK');
      expect(countCuts(translated)).toBe(cutsIn(source));
      checked(sequent, lkToLc(sequent, translated));
    }
  });
});

test('NK to LC and LC to NK recheck', () => {
  forSeeds(100, (random) => {
    const [natural, polarised] = [randomProof(random, FIRST_ORDER), anyLcProof(random)];
    checked(natural.sequent, translateProof('NK', 'LC', natural.sequent, natural.proof));
    checked(polarised.sequent, translateProof('LC', 'NK', polarised.sequent, polarised.proof), 'NK');
  });
});

test('¬A and A → ⊥ are one formula in LK and two in LC', () => {
  forSeeds(200, (random) => {
    const respell = (formula: Formula): Formula => {
      if (formula.kind === 'not')
        return random.chance(0.5) ? not(respell(formula.body)) : implies(respell(formula.body), FALSE);
      if ('body' in formula) return { ...formula, body: respell(formula.body) };
      return 'left' in formula && formula.kind !== 'equals'
        ? { ...formula, left: respell(formula.left), right: respell(formula.right) }
        : formula;
    };
    const { sequent: original, proof } = randomLkProof(random, { ...FIRST_ORDER, depth: 3 });
    const sequent = mapSequent(original, respell);
    const translated = lkToLc(sequent, proof);
    checked(sequent, translated);
    checked(sequent, lcToLk(sequent, translated), 'LK');
  });
});

test.each([
  ['a = a', 'refl'],
  ['e: a = b |- b = a', 'rewrite e', 'refl'],
  ['e: a = b, f: b = c |- a = c', 'rewrite e', 'exact f'],
  ['e: a = b, f: b = c |- a = c', 'intro X x', 'exact f (e x)'],
  ['e: a = b |- a = b', 'intro X', 'exact e {X}'],
  ['e: a = b, p: ~P(a) |- ~P(b)', 'rewrite <- e', 'exact p'],
  ['e: a = b, p: forall x. R(a, x) |- forall x. R(b, x)', 'rewrite e in p', 'exact p'],
  ['e: a = b |- P(a) -> P(b)', 'exact e {P}'],
  ['e: a = b |- ~P(a) -> ~P(b)', 'exact e {\\z. ~P(z)}'],
  ['forall x y. x = y -> f(x) = f(y)', 'intro x y e', 'rewrite e', 'refl'],
  ['p: P(a) |- P(a)', 'have e : a = a', 'refl', 'exact e {P} p'],
  ['x: A |- A', 'have i : forall X. X -> X', 'intro X y', 'exact y', 'exact i x'],
])('equality and second-order detours go to LC and back: %s', (statement, ...tactics) => {
  const { theorems, answers } = run(
    `${script(statement, ...tactics)}translate t to LC as c\nnormalize c as n\ntranslate c to NK as back\ntranslate n to LK as k\nscript c`,
  );
  expect(theorems[2].cuts).toBe(0);
  run(answers.at(-1) as string);
});

test('a second-order statement is refused', () => {
  const { message } = errorOf(`${script('forall X. X -> X', 'intro X x', 'exact x')}translate t to LC as c`);
  expect(message).toMatch(/LC is first order.*predicate X/);
});

test('where no cut would mean a copy for each of 2⁴⁰ cases, n-cuts keep the size linear', () => {
  const [A, x, y] = [atom('A'), uniqueName('x'), uniqueName('y')];
  const twice = (a = uniqueName('a')) => {
    const branch = (name: string) => make.mutilde(make.bind([name], make.cut(make.free(name), make.free(a))));
    return make.mu(make.bind([a], make.cut(make.free('h'), make.either(branch(x), branch(y)))), A);
  };
  let [goal, value]: [Formula, Term] = [A, twice()];
  for (let count = 0; count < 40; count++) [goal, value] = [and(A, goal), make.pair(twice(), value)];
  const [sequent, proof] = [
    { hypotheses: [{ label: 'h', formula: or(A, A) }], current: goal, conclusions: [] },
    bindNames(value),
  ];
  const translated = lkToLc(sequent, proof);
  checked(sequent, translated);
  expect(sizeOf(translated)).toBeLessThan(3 * sizeOf(proof));
});

test('the translation that shares is right on every rule', () => {
  forSeeds(150, (random) => {
    const { sequent, proof } = randomLkProof(random, FIRST_ORDER);
    checked(sequent, bindNames(fromLk(sequent, typeProof(sequent, proof), new PositiveRules())));
  });
});

test.each(['in LC : ((A -> B) -> A) -> A', 'in LC : |- g: ((A -> B) -> A) -> A', 'in LK : |- g: ((A -> B) -> A) -> A'])(
  'a theorem %s has a program that can be applied',
  (statement) => {
    const program = present(programAsTerm(run(proof(statement, 'tauto')).theorem('t')));
    const call = inOneCalculus(apply(program, term('\\k. k u')));
    expect(printTerm(normalForm(call, { strategy: 'cbn' }))).toBe('u');
  },
);

describe('a chain of 41 ↔', () => {
  const chain = (start: string) => Array.from({ length: 41 }).reduce((rest, _, at) => `P${at} <-> (${rest})`, start);

  test('is not expanded in LK for having been a cut formula', () => {
    const tactics = [`ncut ${chain('A')} as a x`, 'focus h', 'axiom a', 'focus x', 'axiom g'];
    const script = `${proof(`in LC : h: ${chain('A')} |- g: ${chain('A')}`, ...tactics)}translate t to LK as u`;
    expect(run(script).theorems.map(({ reasoning }) => reasoning)).toEqual(['minimal', 'minimal']);
  });

  test('is not written out in a message', () => {
    expect(errorOf(proof(`in LC : ${chain('A')}`, 'focus goal')).message).toMatch(/too large to show/);
  });

  test('is proved from another spelling of itself', () => {
    const statement = `in LC : h: ${chain('~~A')} |- g: ${chain('A')}`;
    expect(run(proof(statement, 'focus h', 'axiom g')).theorems[0]?.status).toBe('proved');
  });
});
