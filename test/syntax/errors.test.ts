import { expect, test } from '@jest/globals';
import { report } from '../../src/session/reporting/report.js';
import { check, errorOf, proof, run } from '../support/script.js';

test('an error has its place, its line, what was needed and what to try', () => {
  const source = 'theorem t : f: (A -> B) -> A |- A\n  exact f\nqed';
  expect(report(errorOf(source, { file: 'peirce.proof' }))).toBe(
    [
      'peirce.proof:2:9: f proves (A → B) → A, but the goal is A.',
      '  2 |   exact f',
      '    |         ^',
      '  Its conclusion matches: try `apply f`.',
    ].join('\n'),
  );
});

test.each([
  ['theorem t : A => B', 15, /Implication is written `->`/],
  ['theorem t : !A', 13, /`!` is written `~`/],
  ['theorem t : A | B', 15, /Disjunction is written/],
  ['theorem t : P x', 15, /`P\(x\)`/],
  ['theorem t : A -> ', 17, /Expected a formula, but the line ends/],
  ['theorem t : (A -> B', 13, /`\(` is never closed/],
  ['theorem t A', 11, /Expected .*`:`.*, but found `A`.*Write `theorem NAME/],
  ['theorem t : A § B', 15, /U\+00A7/],
  ['theorem t : A \u001b B', 15, /character U\+001B/],
  ['theorem 𝒜 : A $', 15, /U\+0024/],
  ['theorem t in XY : A', 14, /NK, LK, LC or SND/],
  ['theorem t : P(x) -> P(x, y)', 21, /P\(_, _\).* here, but as P\(_\).* before/],
  ['theorem t : forall x. x', 23, /bound as an individual/],
  ['theorem t : forall X. X -> X(c)', 28, /X\(_\).*but as X /],
  ['theorem t : x: A, x: B |- A', 19, /label x is used twice/],
  ['theorem t : a + b', 13, /Expected a formula/],
  ['Theorem t : A', 1, /Did you mean `theorem`/],
  ['evl x', 1, /Did you mean `eval`/],
  ['eval x by cbx', 11, /cbn, cbv/],
  ['eval fun x => x', 12, /`\\x\. t`/],
  ['eval \\as. x', 7, /`as` is a keyword/],
  ['extract', 1, /needs an argument/],
  ['normalize t', 1, /needs `as`/],
  ['intro x', 1, /no proof is open/],
  ['qed', 1, /needs an open proof/],
  ['import "open', 8, /quotation mark/],
  ['import lib/logic', 11, /path goes in quotation marks/],
  ['import logic.proof', 13, /path goes in quotation marks/],
  ['theorem t : A := by', 15, /tactics follow the statement/],
  ['eval \\x -> x', 9, /`\\x\. t`/],
  ['save t', 1, /only in the interface/],
])('%s', (source, column, message) => {
  expect(errorOf(source)).toMatchObject({ line: 1, column, message: expect.stringMatching(message) });
});

test.each([
  ['intro h. exact h.', /line of its own/],
  ['intro h; destruct h as [x y]', /round brackets/],
  ['intro h; split\n- exact h', /no bullets/],
])("Rocq's %j gets a message with ours", (tactics, message) => {
  expect(errorOf(proof('A /\\ A -> A /\\ A', tactics)).message).toMatch(message);
});

test("Rocq's full stops are accepted, and its Qed gets a message", () => {
  run('theorem t : P(c) -> exists x. P(x).\n  intro p.\n  catch a.\n  exists c.\n  exact p.\nqed.');
  const { errors, theorems } = check(`theorem u : True\n  trivial\nQed.\n${proof('True', 'trivial')}`);
  expect(errors.map(({ message }) => message)).toEqual([expect.stringMatching(/Did you mean `qed`/)]);
  expect(theorems.map(({ status }) => status)).toEqual(['failed', 'proved']);
});

test.each([
  'A ->\n  A',
  'A\n  # a comment\n\n  -> A',
  '\n  A -> A',
  '(A\n) -> A',
  'B,\n  C |-\n  A -> A',
  'B\n  |- A -> A',
  'A -> forall x.\n  A',
  'show(x) ->\nshow(x)',
  'B |-\n  left -> left',
])('a statement may be broken over lines: %j', (statement) => {
  expect(run(proof(statement, 'intros', 'assumption')).theorems[0].status).toBe('proved');
});

test('an empty right side does not swallow the first tactic', () => {
  expect(run(proof('x: A, n: ~A |-', 'apply n', 'exact x')).theorems[0].status).toBe('proved');
});

test('an error on a later line of a statement is placed there', () => {
  expect(errorOf('theorem t : A ->\n  B C\nqed')).toMatchObject({ line: 2, column: 5, source: '  B C' });
});

test('an unclosed bracket or a dangling operator spoils only its own command', () => {
  const { errors, answers } = check('eval (f x\neval g\neval \\x.\neval h\ntheorem t : (A\n  intro x\nqed\neval k');
  expect(errors.map(({ line }) => line)).toEqual([1, 3, 5]);
  expect(answers).toEqual(['g', 'h', 'k']);
});

test('the names of commands, tactics and options are not reserved', () => {
  const source =
    'theorem left : intro: show, qed: eval |- show /\\ eval\n  split\n  exact intro\n  exact qed\nqed\neval left\neval by limit to on\neval f by by cbv';
  expect(run(source).answers).toEqual(['(intro, qed)', 'by limit to on', 'f by']);
});

test.each(['catch', 'throw', 'try', 'pack', 'resume', 'cases', 'mu'])('%s may name a theorem or a label', (name) => {
  const lemma = `theorem ${name} : A -> A\n  intro ${name}\n  exact ${name}\nqed\n`;
  const use = proof('x: B |- B', `exact (${name}) x`) + `theorem u : B -> B\n  apply ${name}\nqed\n`;
  const [typed, rebuilt] = run(`${lemma}${use}extract t typed\nscript t`).answers;
  run(lemma + proof('x: B |- B', `exact ${typed}`));
  run(lemma + rebuilt);
  const [program, script] = run(
    `${proof(`x: A |- B, ${name}: A`, `throw ${name}`, 'exact x')}extract t\nscript t`,
  ).answers;
  run(script);
  expect(run(`eval ${program}`).answers).toEqual([`μ_. [${name}] x`]);
});

test('a flag or an option that the term binds, or that is declared, is a name', () => {
  const source = 'eval \\eta. f eta\neval \\limit. f limit x\nterm eta := \\x. g x\neval f eta\neval f eta by cbn eta';
  expect(run(source).answers).toEqual(['λeta. f eta', 'λlimit. f limit x', 'f (λx. g x)', 'f g']);
});
