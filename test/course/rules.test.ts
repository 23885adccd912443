// The rules of an exercise, as `check` and the interface hold a proof to them.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { scriptsAt, shippedTheories } from '../../src/session/files/reading.js';
import { check, errorOf, run } from '../support/script.js';

const exercise = (head: string, ...steps: string[]) => `exercise e ${head}\n${steps.join('\n')}\nqed\n`;

test.each([
  ['(2 point) : A', undefined],
  ['(0 points, minimal, cutfree, without apply exact, with tauto auto) : A', undefined],
  ['(2) : A', 'Expected `2 points`'],
  ['(2 points, 3 points) : A', 'already say how many points'],
  ['(minimal, intuitionistic) : A', 'already say which logic'],
  ['(minimal cutfree) : A', 'Expected a comma before `cutfree`'],
  ['(intuitionist) : A', 'Did you mean `intuitionistic`?'],
  ['(without) : A', 'needs the name of a tactic'],
  ['(without by_contr) : A', 'Did you mean `by_contra`?'],
  ['(with auto cutfree) : A', 'Put a comma'],
  ['(with auto, without auto) : A', 'both allowed and forbidden'],
  ['(without exists catch throw try repeat left) : A', undefined],
])('reading the rules %s', (head, message) => {
  expect(check(`exercise e ${head}\nadmit`).errors.map((error) => error.message)).toEqual(
    message ? [expect.stringContaining(message)] : [],
  );
});

test('only an exercise has rules', () => {
  expect(errorOf('theorem t (minimal) : A -> A\nadmit').message).toContain('takes no rules');
});

describe('a forbidden step is refused where it stands', () => {
  test.each([
    [': A -> A', ['tauto'], 2, 'by hand'],
    ['(with tauto) : A -> A', ['auto'], 2, 'by hand'],
    [': A -> A', ['intro x; try (repeat tauto)'], 2, 'by hand'],
    ['(without intro) : A -> A', ['intros'], 2, 'without `intro`'],
    ['(without repeat) : A -> A', ['repeat intro'], 2, 'without `repeat`'],
    ['(intuitionistic) : ~~A -> A', ['intro h', 'by_contra k', 'exact h k'], 3, 'intuitionistic logic'],
    [
      '(intuitionistic) : ((A -> B) -> A) -> A',
      ['intro f', 'catch a', 'apply f', 'intro x', 'throw a', 'exact x'],
      7,
      'needs classical logic',
    ],
    ['(minimal) : ~A -> A -> B', ['intro n a', 'exfalso', 'exact n a'], 3, 'needs intuitionistic logic'],
    ['(cutfree) : A -> A', ['intro x', 'have y : A', 'exact x', 'exact y'], 3, '1 cut'],
    ['(cutfree) : x: A |- A', ['exact (\\y. y) x'], 2, '1 cut'],
    ['in LK (cutfree) : x: A |- g: A', ['cut A', 'axiom', 'axiom'], 2, '1 cut'],
    ['in LK (intuitionistic) : |- g: A \\/ ~A', ['orR g as a b', 'notR b', 'axiom'], 5, 'needs classical logic'],
    ['(intuitionistic, with tauto) : A \\/ ~A', ['tauto'], 2, 'needs classical logic'],
  ])('%s by %j', (head, steps, line, message) => {
    expect(errorOf(exercise(head, ...steps))).toMatchObject({ line, message: expect.stringContaining(message) });
  });
});

test('a theorem above an exercise is given, but a lemma must keep its rules', () => {
  const above = (word: string) => `${word} t : A -> A\ntauto\nqed\n${exercise(': B -> B', 'exact t')}`;
  run(above('theorem'));
  expect(errorOf(above('lemma'))).toMatchObject({ line: 5, column: 7, message: expect.stringContaining('`tauto`') });
});

test('an unsolved exercise counts as proved in the logic that it asks for', () => {
  const after = (rules: string) => `exercise t ${rules} : A -> A\nadmit\n${exercise('(minimal) : B -> B', 'exact t')}`;
  run(after('(minimal)'));
  expect(errorOf(after('')).message).toContain('no minimal proof of it is known');
});

// Steps are judged on unfinished terms. That must never refuse a proof that keeps the rules once it is finished.
test.each(scriptsAt(shippedTheories()).map((path) => [basename(path), path]))(
  'each proof of %s keeps the rules that its own report gives',
  (_, file) => {
    const source = readFileSync(file, 'utf8');
    const { theorems } = run(source, { file });
    const strict = source.replace(/^theorem (\S+)( in \w+)? :/gm, (whole, name, system = '') => {
      const { reasoning, cuts } = theorems.find((theorem) => theorem.name === name);
      const logic = ['minimal', 'intuitionistic'].includes(reasoning) ? `, ${reasoning}` : '';
      return `exercise ${name}${system} (with tauto auto simp translate${logic}${cuts === 0 ? ', cutfree' : ''}) :`;
    });
    expect(check(strict, { file }).errors).toEqual([]);
  },
);
