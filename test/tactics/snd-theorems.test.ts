// What may cross into SND, and what cut elimination keeps there.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { folderWith, ROOT } from '../support/command.js';
import { countermodel, randomModels } from '../support/kripke.js';
import { Random } from '../support/random.js';
import { check, errorOf, proof, run } from '../support/script.js';

const MIDDLE = 'theorem middle : A \\/ ~A\nexact catch k. inr (\\x. throw k inl x)\nqed\n';
const useInSnd = (name: string) => proof('in SND : A \\/ ~A', `exact ${name}`);

describe('nothing classical gets in', () => {
  test.each([
    ['a lemma', MIDDLE + useInSnd('middle')],
    ["a lemma's lemma", `${MIDDLE}theorem wrapped : A \\/ ~A\nexact middle\nqed\n${useInSnd('wrapped')}`],
    ['a lemma of LK', `${MIDDLE}translate middle to LK as other\n${useInSnd('other')}`],
    ['a lemma of LC', `${MIDDLE}translate middle to LC as other\n${useInSnd('other')}`],
    ['an abbreviation', `term middle := catch k. inr (\\x. throw k inl x)\n${useInSnd('middle')}`],
    ['a translation', `${MIDDLE}translate middle to SND as t`],
    ['a translation of a translation', `${MIDDLE}translate middle to LK as other\ntranslate other to SND as t`],
    ['an import', `import peirce\n${proof('in SND : ((A -> B) -> A) -> A', 'exact peirce')}`],
  ])('through %s', (_, script) => {
    const { errors, theorems } = check(script);
    expect(errors).toMatchObject([{ message: expect.stringMatching(/not visible/) }]);
    expect(theorems.at(-1)).toMatchObject({ name: 't', status: 'failed' });
  });

  test('through an imported file that claims it for SND', () => {
    const folder = folderWith({ 'claims.proof': MIDDLE.replace(':', 'in SND :') });
    const { theorems } = check(`import claims\n${useInSnd('middle')}`, { file: join(folder, 'main.proof') });
    expect(theorems.at(-1)).toMatchObject({ name: 't', status: 'failed' });
  });

  test.each([
    ['a lemma', 'theorem weak in SND : A \\/ (True - A)\nexact catch k. inl mu g. [k] inr pack((), g)\nqed'],
    ['an assumption', 'assume weak : A \\/ (True - A)'],
  ])('through %s that hides a pack', (_, weak) => {
    const steps = [
      'catch k',
      'right',
      'intro c',
      'resume c as x',
      'destruct (weak : A \\/ (True - A)) as a w',
      'throw k; left; exact a',
      'exact w',
    ];
    expect(errorOf(`${weak}\n${proof('in SND : A \\/ ~(True - (True - A))', ...steps)}`).message).toMatch(
      /^c .* coroutine k/,
    );
  });
});

test('a safe proof of another system is welcome', () => {
  const swap = 'theorem swap : h: A \\/ B |- B, a: A\nexact cases h of inl x => throw a x | inr y => y\nqed\n';
  const { theorems } = run(
    `${swap}translate swap to LK as other\n${proof('in SND : A \\/ B -> B \\/ A', 'exact other')}`,
  );
  expect(theorems.at(-1)).toMatchObject({ status: 'proved', reasoning: 'minimal' });
});

describe.each(['cbn', 'cbv'])('`normalize` by %s stays in SND', (strategy) => {
  const lemma = (statement: string, term: string) => `theorem l in SND : ${statement}\nexact ${term}\nqed\n`;
  const EQUATION = 'equation e : forall x. f(x) = x\n';
  test.each([
    ['a lemma that uses tp', lemma('n: ~A, x: A |- B', 'throw tp n x'), '~A -> A -> B', ['exact l']],
    ['a lemma that packs tp', lemma('x: A |- A - False', 'pack(x, tp)'), 'A -> A - False', ['intro y; exact l y']],
    ['a lemma with named conclusions', lemma('x: A |- A - B, b: B', 'pack(x, b)'), 'A -> (A - B) \\/ B', ['exact l']],
    [
      'a lemma with no current formula',
      lemma('x: A |- a: A', 'throw a x'),
      'c: A - A |- B',
      ['resume c as x; exact l x'],
    ],
    ['a cast of a pack', EQUATION, 'x: P(c) |- P(f(c)) - Q(f(c)), b: Q(c)', ['rewrite e', 'pack b; exact x']],
    [
      'a cast in a resumed coroutine',
      EQUATION,
      '|- ~(P(c) - (Q(f(c)) -> P(f(c)))), k: B',
      ['intro h; resume h as x', 'rewrite e', 'catch j; intro y; throw j; intro z; exact x'],
    ],
  ])('with %s', (_, before, statement, steps) => {
    const script = `${before}${proof(`in SND : ${statement}`, ...steps)}normalize t as n by ${strategy}\nsafe t\nsafe n`;
    const { theorems, answers } = run(script);
    expect(theorems.at(-1)).toMatchObject({ name: 'n', system: 'SND', status: 'proved', cuts: 0 });
    expect(answers).toEqual(['safe', 'safe']);
  });
});

describe('theories/subtraction.proof', () => {
  const source = readFileSync(join(ROOT, 'theories', 'subtraction.proof'), 'utf8');
  const { theorems, theorem, results } = run(source);

  test('its SND theorems are true in Kripke models, and its NK theorem is not', () => {
    for (const { name, system } of theorems) {
      const { sequent } = theorem(name);
      const isRefuted = countermodel(sequent, randomModels(new Random(5), sequent, 300)) !== undefined;
      expect([name, isRefuted]).toEqual([name, system === 'NK']);
    }
  });

  test('each of them has a normal form, and goes to LK and back', () => {
    const names = theorems.filter(({ system }) => system === 'SND').map(({ name }) => name);
    const commands = names.flatMap((name) => [
      `normalize ${name} as ${name}_normal`,
      `translate ${name} to LK as ${name}_lk`,
      `translate ${name}_lk to SND as ${name}_back`,
    ]);
    const made = run([source, ...commands].join('\n')).theorems.slice(theorems.length);
    expect(made.map(({ status }) => status)).toEqual(commands.map(() => 'proved'));
  });

  test('its trace passes control there and back', () => {
    const { start, steps } = results.find(({ command }) => command === 'trace');
    const routines = [start, ...steps.map(({ text }) => text)].flatMap((text) => /\[(\w+)\]/.exec(text)?.[1] ?? []);
    expect(routines.filter((name, at) => name !== routines[at - 1])).toEqual(['main', 'worker', 'main']);
  });
});
