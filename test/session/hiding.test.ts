// Two things never print alike, and a likely misreading gets a note.
import { describe, expect, test } from '@jest/globals';
import { join } from 'node:path';
import { folderWith } from '../support/command.js';
import { answer, check, errorOf, proof, run } from '../support/script.js';

const LIBRARY = `assume ax : False
equation e : a = b
define D := A /\\ A
theorem absurd : False
  exact ax
qed
theorem uses : p: P(b), d: D |- P(a) /\\ D
  split
  rewrite e; exact p
  exact d
qed
`;
const folder = folderWith({ 'old.proof': LIBRARY, 'sub/old.proof': 'assume ax : B\n', 'my lib.proof': LIBRARY });
const inFolder = (source) => run(source, { file: join(folder, 'main.proof') });
const HIDING = 'assume ax : True\nequation e : c = c\ndefine D := False\n';

describe('a hidden name is qualified', () => {
  test.each([
    ['after the import', `import old\n${HIDING}`, 'old'],
    ['before the import', `${HIDING}import old\n`, 'old'],
    ['by a file name that is no word', `import "my lib"\n${HIDING}`, 'my_lib'],
  ])('when it is hidden %s', (_, start, theory) => {
    const { theorems, answers } = inFolder(
      `${start}normalize absurd as x\nnormalize uses as y\nextract absurd\nscript y`,
    );
    expect(theorems).toMatchObject([
      { assumptions: [`ax@${theory}`] },
      { equations: [`e@${theory}`], statement: `p: P(b), d: D@${theory} ⊢ P(a) ∧ D@${theory}` },
    ]);
    expect(answers[0]).toBe(`ax@${theory}`);
    expect(inFolder(`${start}${answers[1]}`).theorems).toMatchObject([
      { status: 'proved', equations: [`e@${theory}`] },
    ]);
  });

  test('from then on, even in a program that was extracted before', () => {
    expect(inFolder(`import old\nextract absurd\n${HIDING}extract absurd\neval absurd`).answers).toEqual([
      'ax',
      'ax@old',
      'ax@old',
    ]);
  });

  test('with a number, if two files have one name', () => {
    const { theorems } = inFolder(
      `import old\nimport "sub/old"\n${HIDING}${proof('False /\\ B /\\ True', 'exact (ax@old, ax@old1, ax)')}`,
    );
    expect(theorems[0].assumptions).toEqual(['ax@old', 'ax@old1', 'ax']);
  });

  test('and nothing can be declared or bound with such a name', () => {
    for (const source of [
      'assume a@b : A',
      'define D@b := A',
      'decide forall x@y. A',
      'decide P@nowhere',
      proof('A -> A', 'intro x@y'),
    ])
      expect(errorOf(source).message).toMatch(/@/);
  });
});

test('an equation from right to left is told from a theorem called e_rev', () => {
  const start = `equation e : a = b\ntheorem e_rev : True\ntrivial\nqed\n`;
  const script = answer(`${start}${proof('p: P(b) |- P(a)', 'rewrite e; exact p')}script t`);
  expect(run(start + script).theorems[1]).toMatchObject({ status: 'proved', equations: ['e'] });
});

test.each(['\u034f', '\u{e0100}', '\u3164', '\u180b'])('an invisible mark does not make another name', (mark) => {
  expect(answer(`decide A -> A${mark}`)).toMatch(/^valid/);
  expect(errorOf(`assume ax : A\nassume a${mark}x : B`).message).toMatch(/already declared/);
});

describe('a note, with the meaning kept, for', () => {
  test.each([
    ['decide forall x y. Rxy', /R\(x, y\)/],
    ['decide true', /written True/],
    ['assume a : forall x. Fx', /F\(x\)/],
    ['term loop := \\x. loop x', /not recursive/],
    [
      'theorem t : forall n : Nat. false -> false\nintro n h; exact h\nqed',
      /Nothing defines the type Nat.*written False/,
    ],
  ])('%j', (source, note) => {
    const { events, errors } = check(source);
    expect(errors).toEqual([]);
    expect(events.flatMap(({ notes = [] }) => notes).join()).toMatch(note);
  });

  test('nothing else', () => {
    expect(run('assume a : forall x. Rain /\\ Wet /\\ Fy /\\ F(x)\nterm id := \\id. id').events).toEqual([]);
  });
});

test('a pasted λ or μ is a binder only in the shape of one', () => {
  expect(answer('eval (𝜆f.𝜆x y. 𝜇a.[a] f x) g u v')).toBe('g u');
  expect(answer('decide forall 𝜆x. P(𝜆x, 𝜇) -> P(𝜆x, 𝜇)')).toMatch(/^valid/);
});

test.each([
  ['decide A)', /`\)` is unmatched: there is nothing to close/],
  ['decide (A]', /`]` is unmatched: the bracket that is open is `\(`/],
  ['eval f x}', /unmatched/],
  ['decide ∀xP(x)', /Put a space after the variable/],
  ['eval 2 + 2', /write `compute 2 \+ 2`/],
  ['decide ∃!x P(x)', /no ∃!/],
  ['decide ∀x,y R(x,y)', /spaces between the bound names/],
  ['decide ∀x: P(x) → P(a)', /colon gives a type/],
  ['decide -A \\/ A', /Negation is written/],
  ['decide P · Q', /Conjunction is written/],
  ['exercise a (0.5 points) : A', /whole numbers/],
  ['decide A ^ B', /Conjunction is written/],
  ['decide a > b', /write `u < t`/],
  ['decide a < b <= c', /do not chain/],
])('%s says what is wrong', (source, message) => expect(errorOf(source).message).toMatch(message));
