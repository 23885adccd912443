// Marking a submission against a sheet, and handing the sheet out.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { hostFor } from '../../src/session/host.js';
import { handoutOf } from '../../src/session/sheets/handout.js';
import { readSheet } from '../../src/session/sheets/sheet.js';
import { namesOfShippedSheets, shippedSheets } from '../../src/session/sheets/shipped.js';
import { markSubmission } from '../../src/session/sheets/submission.js';
import { folderWith } from '../support/command.js';

function marksOf(sheet: string, submission: string, { file = 'sheet.proof', seconds = 30 } = {}) {
  const read = readSheet(sheet, hostFor(file));
  expect(read.errors).toEqual([]);
  return markSubmission(read, submission, hostFor(undefined, { limits: { seconds } }));
}

const verdicts = (...args: Parameters<typeof marksOf>) => [...marksOf(...args).values()].map(({ verdict }) => verdict);

/** A script on one line, with ` / ` between its lines. */
const lines = (text: string) => text.replaceAll(' / ', '\n');

const SHEET = lines(
  [
    'import peirce',
    'assume rain : Wet',
    'theorem given : B -> B / tauto / qed',
    'lemma secret : C -> C / intro x / exact x / qed',
    'exercise first : D -> D / exact secret / qed',
    'exercise e (intuitionistic) : C -> C / admit',
    'exercise last (with tauto) : E -> E / admit',
  ].join('\n'),
);
const BY_HAND = 'intro x / exact x / qed';

describe('the verdict on one exercise', () => {
  test.each([
    ['solved', `theorem e : C -> C / ${BY_HAND}`],
    ['solved', `exercise e (7 points, without intro) : C → C / ${BY_HAND}`],
    ['solved', 'theorem e : C -> C / exact given / qed'],
    ['solved', 'theorem given : B -> B / auto / qed / theorem e : C -> C / exact given / qed'],
    ['solved', 'theorem e : C -> C / exact first / qed'],
    ['solved', 'theorem first : D -> D / oops / qed / theorem e : C -> C / exact first / qed'],
    ['solved', `lemma l : F -> F / ${BY_HAND} / theorem e : C -> C / exact l / qed`],
    ['solved', `lemma l : C -> C / ${BY_HAND} / normalize l as e`],
    ['solved', `lemma unused : F -> F / tauto / qed / assume no : False / theorem e : C -> C / ${BY_HAND}`],
    ['solved', `  theorem first : D -> /   theorem e : C -> C / ${BY_HAND}`],
    ['solved', `theorem first : ((( / intro ) / theorem e : C -> C / ${BY_HAND}`],
    ['solved', `theorem e : C -> C / admit / theorem e : C -> C / ${BY_HAND}`],
    ['solved', `theorem e : C -> C / ${BY_HAND} / theorem e : C -> C / admit`],
    ['solved', 'assume rain : (Wet) / theorem e : C -> C / have w : Wet / exact rain / exact \\x. x / qed'],

    ['missing', ''],
    ['missing', `theorem other : C -> C / ${BY_HAND}`],
    ['unfinished', 'theorem e : C -> C / admit'],
    ['unfinished', 'theorem e : C -> C / { intro x; sorry } / qed'],
    ['unfinished', 'theorem e : C -> C / intro x / exact x / admit'],
    ['unfinished', 'theorem e : C -> C / intro x / cancel'],
    ['unfinished', 'theorem e : C -> C / intro x / qed'],
    ['unfinished', 'theorem e : C -> C / intro x / exact x'],
    ['failed', 'theorem e : C -> C / split / qed'],
    ['failed', `theorem e : C -> -> C / ${BY_HAND}`],
    ['failed', 'theorem e : C -> C / exact secret / qed'],

    ['restated', `theorem e : F -> F / ${BY_HAND}`],
    ['restated', 'theorem e : h: C -> C |- C -> C / exact h / qed'],
    ['restated', 'theorem e in LK : C -> C / impR / axiom / qed'],
    ['restated', `define C := True / theorem e : C -> C / ${BY_HAND}`],
    ['restated', 'normalize given as e'],

    ['forbidden', 'exercise e (with tauto) : C -> C / tauto / qed'],
    ['forbidden', 'theorem e : C -> C / try (intro; auto) / qed'],
    ['forbidden', 'theorem e : C -> C / { intro x / { tauto } } / qed'],
    ['forbidden', 'lemma l : F -> F / sorry / qed / theorem e : C -> C / exact l / qed'],
    ['forbidden', 'assume e : C -> C'],
    ['failed', 'theorem e : C -> C / exact e / qed'],
    ['forbidden', 'assume no : False / theorem e : C -> C / exfalso / exact no / qed'],
    ['forbidden', 'assume rain : False / theorem e : C -> C / exfalso / exact rain / qed'],
    ['forbidden', 'theorem given : False / admit / theorem e : C -> C / exfalso / exact given / qed'],
    ['forbidden', 'theorem l : F -> F / admit / theorem e : C -> C / exact l / qed'],
    ['forbidden', 'theorem l : F -> F / tauto / qed / term t := l / theorem e : C -> C / exact t / qed'],
    ['forbidden', 'theorem l : F -> F / tauto / qed / lemma m : C -> C / exact l / qed / normalize m as e'],
    ['forbidden', 'theorem l in LK : C -> C / tauto / qed / translate l to NK as e'],
    ['forbidden', 'theorem l in LK : F -> F / impR / axiom / qed / theorem e : C -> C / exact l / qed'],
    ['forbidden', 'theorem last : E -> E / tauto / qed / theorem e : C -> C / exact last / qed'],
    ['forbidden', 'theorem last : E -> E / admit / theorem e : C -> C / exact last / qed'],
    ['forbidden', 'theorem e : C -> C / intro x / apply peirce {C} {C} / intro k / exact x / qed'],
    ['forbidden', 'import classical / theorem e : C -> C / intro x / apply dne / intro n / exact n x / qed'],
  ])('%s: %s', (expected, submission) => {
    const mark = marksOf(SHEET, lines(submission)).get('e');
    expect(mark.verdict).toBe(expected);
    if (mark.verdict !== 'solved') expect(mark.reason).toMatch(/\.$/);
  });
});

test.each([
  ['in LK : h: A |- g: A \\/ B', 'lemma l in LK : g: A /\\ B |- h: A', 'andL; axiom', 'dual l as e'],
  [': ~~(~~A -> ~~A)', 'lemma l : A -> A', 'exact \\x. x', 'negative l as e'],
])('a command makes %s only from a lemma that keeps the rules', (head, lemma, proof, command) => {
  const verdictBy = (steps: string, rules = '') =>
    verdicts(`exercise e ${head.replace(':', `${rules} :`)}\nadmit`, [lemma, steps, 'qed', command].join('\n'))[0];
  expect([verdictBy(proof), verdictBy('tauto'), verdictBy(proof, '(without dual negative)')]).toEqual([
    'solved',
    'forbidden',
    'forbidden',
  ]);
});

test('a reason is located, and names the step that broke the rule', () => {
  const submission = lines('lemma l : F -> F / tauto / qed / theorem e : C -> C /   exact l / qed');
  expect(marksOf(SHEET, submission).get('e')).toEqual({
    verdict: 'forbidden',
    line: 5,
    column: 9,
    reason: expect.stringContaining('`tauto` on line 2'),
  });
});

test("a statement may unfold the sheet's definitions, and change its labels", () => {
  const sheet = lines('define Both := A /\\ B / exercise e : h: Both, k: C |- A / admit');
  expect(verdicts(sheet, lines('theorem e : c: C, x: A /\\ B |- A / destruct x as a b / exact a / qed'))).toEqual([
    'solved',
  ]);
});

describe('data types and functions', () => {
  const NAT = 'data Nat := 0 | s(Nat)';
  const DOUBLE = 'function double(Nat) : Nat := double(0) = 0, double(s(n)) = s(s(double(n)))';
  const sheet = (statement: string) =>
    lines(`${NAT} / exercise start : A -> A / admit / ${DOUBLE} / exercise e : ${statement} / admit`);
  const START = `theorem start : A -> A / ${BY_HAND}`;

  test.each([
    ['solved', 'double(1) = 2', '', 'refl'],
    ['solved', 'double(1) = 2', `${NAT} / ${START} / ${DOUBLE}`, 'refl'],
    ['solved', 'double(1) = 2', `${DOUBLE.replaceAll('n)', 'm)')} / ${START}`, 'refl'],
    ['solved', 'exists n : Nat. n = 0', 'function z(Nat) : Nat := z(n) = 0', 'exists z(1) / refl'],
    ['forbidden', 'double(1) = 2', '', 'simp'],
    ['restated', 'double(1) = 0', 'function double(Nat) : Nat := double(n) = 0', 'refl'],
    [
      'forbidden',
      'double(1) = 0',
      `function double(Nat) : Nat := double(n) = 0 / lemma l : double(1) = 0 / refl / qed / ${START}`,
      'exact l',
    ],
    ['forbidden', 'f(0) = 0', 'function f(Nat) : Nat := f(n) = 0', 'refl'],
    ['forbidden', '~ a = b', 'data Two := a | b', 'intro e / contradiction'],
    [
      'forbidden',
      '~ a = b',
      'data Two := a | b / function g(Two) : Nat := g(a) = 0, g(b) = 1',
      'intro h / have k := g_1 / rewrite h in k / rewrite g_2 in k / contradiction',
    ],
  ])('%s: %s after %s', (verdict, statement, preamble, steps) => {
    const mark = marksOf(sheet(statement), lines(`${preamble} / theorem e : ${statement} / ${steps} / qed`)).get('e');
    expect(mark).toMatchObject({ verdict });
  });
});

test('a copy of an axiom cannot be more general than the axiom', () => {
  const sheet = lines('exercise a : X -> X / admit / assume rain : Wet / exercise b : Dry / admit');
  const early = `theorem rain : Wet / admit / theorem a : X -> X / ${BY_HAND} / theorem b : Dry / exact rain {Dry} / qed`;
  expect(verdicts(sheet, lines(early))).toEqual(['solved', 'forbidden']);
});

test('what the sheet declares below an exercise is not given to it', () => {
  const sheet = lines('exercise a : X -> X / admit / theorem t : Y -> Y / exact a / qed / exercise b : Z -> Z / admit');
  expect(verdicts(sheet, lines('theorem b : Z -> Z / exact t / qed / theorem a : X -> X / exact t / qed'))).toEqual([
    'forbidden',
    'solved',
  ]);
});

test("a submission reads no file but the sheet's imports and the shipped theories", () => {
  const answer = 'theorem answer : A -> A\nexact \\x. x\nqed\n';
  const folder = folderWith({ 'basics.proof': answer.replace('answer', 'basic'), 'answers.proof': answer });
  const mark = (submission: string) =>
    marksOf('import basics\nexercise e : A -> A\nadmit', lines(submission), { file: join(folder, 'sheet.proof') }).get(
      'e',
    );
  expect(mark('import "basics" / import classical / theorem e : A -> A / exact basic / qed').verdict).toBe('solved');
  const path = JSON.stringify(join(folder, 'answers.proof'));
  for (const line of ['import answers', `import ${path}`, `(import ${path})`, 'import "../theories/peirce"']) {
    expect(mark(`${line} / theorem e : A -> A / exact answer / qed`).verdict).toBe('failed');
    expect(mark(line).reason).toContain('may import only');
  }
});

test('a loop or a huge proof costs no other exercise anything', () => {
  const sheet = lines('exercise a : A -> A / admit / exercise b : B -> B / admit / exercise c : C -> C / admit');
  const submission = [
    'eval (\\x. x x) (\\x. x x)',
    `lemma idle : A / repeat (exfalso; exfalso) / qed / lemma l : F -> F / ${BY_HAND}`,
    `theorem a : A -> A / repeat (have _ : A) / qed`,
    `theorem b : B -> B / exact ${'x '.repeat(1_500_000)} / qed`,
    'theorem c : C -> C / exact l / qed',
  ];
  expect(verdicts(sheet, lines(submission.join('\n')), { seconds: 0.5 })).toEqual(['failed', 'failed', 'solved']);
});

describe('a handout', () => {
  test('keeps what is given, and nothing of the solutions', () => {
    const sheet = `# Title.
import peirce

# The trick.
lemma trick : A -> A
  exact \\x. x
qed

lemma needed : A -> A
  exact \\x. x
qed
theorem given : B -> B
  exact needed # kept
qed

# Task one.
exercise one (2 points) :
    C -> C # easy
  # use the trick
  exact trick
qed # done
extract one
normalize one as direct
extract given

exercise two : D -> D
  intro x
  # exact x

exercise three : E -> E`;
    expect(handoutOf(sheet)).toBe(`# Title.
import peirce

lemma needed : A -> A
  exact \\x. x
qed
theorem given : B -> B
  exact needed # kept
qed

# Task one.
exercise one (2 points) :
    C -> C # easy
admit
extract given

exercise two : D -> D
admit

exercise three : E -> E
admit
`);
    expect(handoutOf(sheet, ['two']).match(/^exercise \w+/gm)).toEqual(['exercise two']);
    expect(() => handoutOf(sheet, ['tow'])).toThrow('no exercise called tow');
  });

  test.each(namesOfShippedSheets())(
    'of the solutions of %s is the shipped sheet, and they earn every point',
    (name) => {
      const [sheet, solutions] = ['.', 'solutions'].map((folder) =>
        readFileSync(join(shippedSheets(), folder, `${name}.proof`), 'utf8'),
      );
      expect(handoutOf(solutions)).toBe(sheet);
      expect(new Set(verdicts(sheet, solutions))).toEqual(new Set(['solved']));
      expect(new Set(verdicts(solutions, sheet))).toEqual(new Set(['unfinished']));
    },
  );
});

test.each([
  [
    'exercise sym : A -> A / admit / intro x / exact x / qed',
    /ends with `admit`\. The tactics below it are outside the proof/,
  ],
  ['Name: Jane / theorem Sym : A -> A / intro x / exact x / qed', /^There is no proof of sym\. There is one of Sym\.$/],
  ['Name: Jane / theorm sym : A -> A', /Line 2 could not be run/],
])('the reason for %s names its cause', (submission, reason) => {
  expect(marksOf(lines('exercise sym : A -> A / admit'), lines(submission)).get('sym').reason).toMatch(reason);
});
