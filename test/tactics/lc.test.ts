import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { present } from '../../src/base/problem.js';
import { tacticsOf, viewGoal } from '../../src/systems/table.js';
import { POLARISED } from '../../src/tactics/lc/table.js';
import { nameOf } from '../../src/tactics/tactic.js';
import { openProofOf } from '../support/random-lc.js';
import { errorOf, proof, run } from '../support/script.js';

const LIBRARY = `theorem swap : p: A /\\ B |- B /\\ A\ndestruct p as x y\nexact (y, x)\nqed
theorem chain : (A -> B) -> (B -> C) -> A -> C\nexact \\f g x. g (f x)\nqed
theorem truth : True /\\ True\nexact ((), ())\nqed
equation unit : forall x. x + 0 = x\ndefine Both(x) := U(x) /\\ V(x)\n`;

const source = (statement: string, tactics: string[]) => LIBRARY + proof(`in LC : ${statement}`, ...tactics);

const opened = (statement: string, ...tactics: string[]) =>
  openProofOf(`${LIBRARY}theorem t in LC : ${statement}\n${tactics.join('\n')}`);

function goalsAfter(statement: string, ...tactics: string[]) {
  const proof = opened(statement, ...tactics);
  return proof.goals.toArray().map((goal) => {
    const { conclusions, current } = viewGoal(goal, proof);
    return `${conclusions.map(({ label, formula }) => `${label}: ${formula}`).join(', ')} ; ${current ?? ''}`.trim();
  });
}

test.each(POLARISED.tactics.map((tactic) => [nameOf(tactic), tactic.example]))(
  'the example of %s checks',
  (name, example) => {
    expect(example).toContain(name);
    expect(run(example).theorems.at(-1)).toMatchObject({ system: 'LC', status: 'proved' });
  },
);

test('a goal is one-sided, and shows polarities', () => {
  const proof = opened('h: A -> B, x: A |- B, k: Both(c)');
  expect(viewGoal(present(proof.goals.first()), proof)).toEqual({
    hypotheses: [],
    current: undefined,
    isOneSided: true,
    conclusions: [
      { label: 'h', formula: 'A ∧ ¬B', note: 'positive' },
      { label: 'x', formula: '¬A', note: 'negative' },
      { label: 'goal', formula: 'B', note: 'positive' },
      { label: 'k', formula: 'U(c) ∧ V(c)', note: 'positive' },
    ],
  });
});

test.each([
  ['|- g: A', ['focus'], ['g: A ; A']],
  ['|- g: A -> B, k: C', ['focus k', 'or'], ['k: C, x: ¬A, a: B ; C']],
  ['h: A \\/ B |- k: C', ['focus k', 'and h as u v'], ['k: C, u: ¬A ; C', 'k: C, v: ¬B ; C']],
  ['|- g: forall x. P(x)', ['all as y b'], ['b: P(y) ;']],
  ['|- g: ~A /\\ B', ['focus g', 'weaken g', 'split as n'], ['n: ¬A ;', '; B']],
  ['|- g: exists x. ~P(x)', ['focus g', 'weaken g', 'exists c as n'], ['n: ¬P(c) ;']],
  ['|- g: A', ['focus g', 'pcut B as y'], ['g: A ; B', 'g: A, y: ¬B ; A']],
  ['|- g: A', ['focus g', 'ncut ~B as n p'], ['g: A, n: ¬B ;', 'g: A, p: B ; A']],
  ['h: A /\\ B |-', ['contract h as k', 'or'], ['k: ¬A ∨ ¬B, x: ¬A, x1: ¬B ;']],
  ['e: a = b |- g: P(a), k: Q(a)', ['rewrite e'], ['e: ¬(a = b), g: P(a), k: Q(b) ;']],
  ['e: a = b |- g: P(b)', ['focus g', 'rewrite <- e'], ['e: ¬(a = b), g: P(b) ; P(a)']],
  ['|- g: ~D -> F', ['apply chain with E as p q'], ['g: D ∨ F, p: D ∨ E ;', 'g: D ∨ F, q: ¬E ∨ F ;']],
  ['f: ~A -> B -> C |- g: C', ['apply f', 'weaken f'], ['g: C, x: ¬A ;', 'f: ¬A ∧ B ∧ ¬C, g: C, a: B ;']],
  ['|- g: C', ['pose swap {C} as s'], ['g: C, s: (C ∧ B) ∧ (¬B ∨ ¬C) ;']],
])('%s, after %j', (statement, tactics, goals) => expect(goalsAfter(statement, ...tactics)).toEqual(goals));

test.each([
  ['h: False |- g: A', 'focus g', 'trivial'],
  ['|- g: True /\\ True', 'exact truth'],
  ['|- g: True /\\ True', 'pose truth as x', 'focus g', 'axiom x'],
  ['f: forall x. P(x) -> Q(x), p: P(c) |- g: Q(c)', 'apply f as b', 'focus b; axiom'],
  ['f: forall x. P(x) |- g: P(c)', 'exact f'],
  ['n: ~A, x: A |-', 'exact n'],
  ['x: A |- g: A', 'focus g', 'exact x'],
  ['f: forall x y. R(x, y) |- g: R(a, b)', 'pose f {a} {b} as r', 'focus g; axiom r'],
  ['f: forall x y. R(x, y) -> Q, r: R(a, b) |- g: Q', 'apply f {a} with b', 'focus a; axiom'],
  ['p: P(c) |- g: P(c + 0)', 'pose unit {c} as e', 'focus g', 'rewrite e', 'axiom'],
  ['e: a = b, p: P(a) |- g: P(b)', 'rewrite e in p', 'focus g; axiom'],
  ['e: a = b, p: P(b) |- g: P(a)', 'focus g', 'rewrite <- e in p', 'axiom'],
  ['e: a = b, f: b = c, p: P(c) |- g: P(a)', 'rewrite e', 'rewrite f in g', 'focus g; axiom'],
  ['e: forall x. f(x) = x |- g: f(f(c)) = c', 'repeat rewrite e', 'refl'],
  ['e: a = b, p: ~P(a) |- g: ~P(b)', 'rewrite e in p', 'focus p; axiom'],
])('%s is proved, and its script and translations check', (statement, ...tactics) => {
  const { answers } = run(
    `${source(statement, tactics)}normalize t as n\ntranslate t to NK as k\nshow t\nextract t\nscript t`,
  );
  run(LIBRARY + answers.at(-1));
});

test.each([
  ['|- g: A \\/ ~A', ['focus g'], /g is the negative A ∨ ¬A/, /`or g`/],
  ['|- g: A \\/ B', ['or g'], /g is the positive A ∨ B/, /`focus g`/],
  ['|- g: A', ['and'], /no negative conjunction/, undefined],
  ['|- g: A, k: B', ['focus g', 'focus k'], /needs an empty stoup, but the stoup holds A/, /cannot be dropped/],
  ['|- g: A /\\ B', ['split'], /stoup, which is empty/, /`focus g`/],
  ['|- g: A /\\ B', ['focus g', 'left'], /needs a disjunction/, /`split`/],
  ['x: A, y: B |- g: A', ['focus g', 'axiom y'], /needs ¬A, but y is ¬B/, /`axiom x`/],
  ['|- g: A', ['focus gg'], /no formula called gg/, /It has: g/],
  ['|- g: A', ['pcut ~B'], /¬B is negative/, /`ncut`/],
  ['|- g: A', ['ncut B'], /B is positive/, /`pcut`/],
  ['|- g: A', ['ncut forall X. X'], /first order/, /NK and LK/],
  ['forall X. X -> X', [], /first order/, /NK and LK/],
  ['p: P(c) |- g: forall x. P(x)', ['all g as c'], /c cannot be the new variable.* p/, /not in use/],
  ['|- g: A', ['focus g', 'pose truth'], /use of truth needs an empty stoup/, /cannot be dropped/],
  ['|- g: P(c + 0)', ['focus g', 'rewrite unit'], /empty stoup/, /cannot be dropped/],
  ['|- g: P(c)', ['rewrite unit'], /does not occur in the body/, /other way/],
  ['|- g: A', ['apply swap'], /no conclusion of that is in the body/, /`pose swap`/],
  ['|- g: A -> B', ['apply chain'], /what B stands for/, /with/],
  ['e: a = b |- g: A', ['leibniz e with \\z. ~P(z)'], /needs a positive predicate/, /`rewrite`/],
  ['|- g: A', ['pose unit {c} {c}'], /c \+ 0 = c, which takes no further instance/, undefined],
  ['x: A |- g: A', ['exact swap x'], /no other term/, /`apply`/],
  ['|- g: A', ['unfold Nope'], /not a definition/, undefined],
])('%s refuses %j', (statement, tactics, message, hint) => {
  const error = errorOf(source(statement, tactics));
  expect(error.message).toMatch(message);
  if (hint) expect(error.hint).toMatch(hint);
});

test('a long chain of ↔ is shown as it was written', () => {
  const chain = Array.from({ length: 40 }, (_, at) => `A${at}`).reduce((rest, name) => `${name} ↔ (${rest})`);
  expect(goalsAfter(`|- g: ${chain}`)).toEqual([`g: ${chain.replace('(A0)', 'A0')} ;`]);
});

test('every hint is a tactic that works', () => {
  const statement = 'h: A /\\ B, o: A \\/ B, w: exists x. P(x), f: False, x: A \\/ C, e: a = b |- g: A \\/ C, r: a = a';
  for (const before of [[], ['focus g'], ['focus r']]) {
    const goal = present(opened(statement, ...before).goals.first());
    const hints = tacticsOf('LC').flatMap((tactic) =>
      POLARISED.tactics.includes(tactic) ? [...(tactic.hints?.(goal) ?? [])] : [],
    );
    expect(hints.length).toBeGreaterThan(5);
    for (const hint of hints) opened(statement, ...before, hint);
  }
});

test('the theory of polarities checks', () => {
  const { theorems } = run(readFileSync('theories/polarised.proof', 'utf8'), { file: 'theories/polarised.proof' });
  expect(theorems.filter(({ status }) => status !== 'proved')).toEqual([]);
  expect(theorems.map(({ name }) => name)).toContain('lafont_lc');
});
