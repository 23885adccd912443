import { expect, test } from '@jest/globals';
import { hostFor } from '../../src/session/host.js';
import { runSentence } from '../../src/session/session.js';
import { INITIAL_STATE } from '../../src/session/state.js';
import { sentencesOf } from '../../src/session/vocabulary.js';
import { viewGoal } from '../../src/systems/table.js';
import { SEQUENT_CALCULUS } from '../../src/tactics/lk/table.js';
import { nameOf } from '../../src/tactics/tactic.js';
import { answer, errorOf, proof, run } from '../support/script.js';

const lk = (statement, ...tactics) => proof(`in LK : ${statement}`, ...tactics);

function openProof(statement, ...tactics) {
  let state = INITIAL_STATE;
  for (const sentence of sentencesOf([`theorem t in LK : ${statement}`, ...tactics].join('\n'))) {
    const attempt = runSentence(state, sentence, hostFor());
    if (attempt.problem) throw attempt.problem;
    state = attempt.state;
  }
  return state.open.proof;
}

function goalsAfter(statement, ...tactics) {
  const open = openProof(statement, ...tactics);
  const side = (entries) => entries.map(({ label, formula }) => `${label}: ${formula}`).join(', ');
  return open.goals.toArray().map((goal) => {
    const { hypotheses, conclusions } = viewGoal(goal, open);
    return `${side(hypotheses)} ⊢ ${side(conclusions)}`.trim();
  });
}

test.each(SEQUENT_CALCULUS.tactics.map((tactic) => [nameOf(tactic), tactic]))(
  'the example of %s checks',
  (name, { example }) => {
    expect(example).toMatch(new RegExp(`\\b${name}\\b`));
    expect(run(example).theorems.at(-1)).toMatchObject({ system: 'LK', status: 'proved' });
  },
);

test.each([
  ['h: A |- g: B', 'cut C as a x', ['h: A ⊢ g: B, a: C', 'h: A, x: C ⊢ g: B']],
  ['h: A |- g: B, k: C', 'weaken h k', ['⊢ g: B']],
  ['h: A |- g: B', 'contract g as g2', ['h: A ⊢ g: B, g2: B']],
  ['|- g: A -> B', 'impR g as x b', ['x: A ⊢ b: B']],
  ['h: A -> B |-', 'impL h as a y', ['⊢ a: A', 'y: B ⊢']],
  ['|- g: ~A', 'notR g as x', ['x: A ⊢']],
  ['|- g: ~A', 'impR g as x b', ['x: A ⊢ b: ⊥']],
  ['h: ~A |-', 'notL h as a', ['⊢ a: A']],
  ['|- g: A <-> B', 'andR g as b c', ['⊢ b: A → B', '⊢ c: B → A']],
  ['h: A /\\ B |-', 'andL h as h y', ['h: A, y: B ⊢']],
  ['|- g: A \\/ B', 'orR g as b c', ['⊢ b: A, c: B']],
  ['h: A \\/ B |-', 'orL h as x x', ['x: A ⊢', 'x: B ⊢']],
  ['|- g: A - B', 'subR g as b x', ['⊢ b: A', 'x: B ⊢']],
  ['h: A - B |-', 'subL h as x b', ['x: A ⊢ b: B']],
  ['|- g: forall x. P(x)', 'allR g as y b', ['⊢ b: P(y)']],
  ['h: forall x. P(x) |-', 'allL h with f(c) as x', ['h: ∀x. P(x), x: P(f(c)) ⊢']],
  ['h: forall x y. R(x, y) |-', 'allL with c, d as h', ['h: R(c, d) ⊢']],
  ['|- g: exists x. P(x)', 'exR g with c as b', ['⊢ g: ∃x. P(x), b: P(c)']],
  ['h: exists x. P(x) |-', 'exL h as y x', ['x: P(y) ⊢']],
  ['h: forall X. X(c) |-', 'allL h with \\z. P(z) \\/ A as x', ['h: ∀X. X(c), x: P(c) ∨ A ⊢']],
  ['|- g: forall X. X -> X', 'allR as Y b', ['⊢ b: Y → Y']],
  ['|- A -> B, C', 'impR', ['h: A ⊢ k: C, k1: B']],
  ['goal: A |- B, C', 'contract k', ['goal: A ⊢ goal1: B, k: C, k1: C']],
  ['|- a: ~A, b: B -> C', 'impR as x c', ['x: B ⊢ a: ¬A, c: C']],
  ['h: A /\\ B |-', 'andL as _ y', ['y: B ⊢']],
  ['e: b = c, p: P(b) |- g: Q(b)', 'rewrite e', ['e: b = c, p: P(b) ⊢ g: Q(c)']],
  ['e: b = c, p: P(b) |- g: A', 'rewrite e', ['e: b = c, p: P(c) ⊢ g: A']],
  ['e: A -> b = c, p: P(c) |-', 'rewrite <- e in p', ['e: A → b = c, p: P(b) ⊢', 'e: A → b = c, p: P(c) ⊢ k: A']],
  ['f: A -> B -> C |- g: D, k: C', 'apply f as a b', ['f: A → B → C ⊢ g: D, a: A', 'f: A → B → C ⊢ g: D, b: B']],
  ['n: ~A |- g: D', 'apply n', ['n: ¬A ⊢ g: D, k: A']],
  ['f: A -> B, x: A |-', 'pose f x as y', ['f: A → B, x: A, y: B ⊢']],
])('%s: %s', (statement, tactic, goals) => expect(goalsAfter(statement, tactic)).toEqual(goals));

test.each([
  ['h: A /\\ B |- g: C', 'impL h', /needs an implication on the left, but h is the hypothesis A ∧ B/, /`andL h`/],
  ['h: A -> B |- g: C', 'impR h', /on the right, but h is the hypothesis/, /`impL h`/],
  ['h: A -> B |- g: C', 'impR', /the goal has none/, /`impL h`/],
  ['h: A -> B |- g: C', 'notL h', /needs a negation/, /`impL h`/],
  ['first: A /\\ B |- g: C', 'andL frist', /no formula called frist/, /first/],
  ['h: A /\\ B |- g: C', 'andL as x x', /label x is taken/, /another/],
  ['h: A /\\ B |- g: C', 'andL h as x y; andL h', /no formula called h/, /./],
  ['h: A |- g: B', 'axiom h g', /h is A and g is B/],
  ['h: A, i: A |- g: B', 'axiom h i', /both hypotheses/],
  ['h: exists x. P(x) |- g: P(c)', 'exL h as c p', /c cannot be the new variable: it is free in the conclusion g/],
  ['|- g: forall x. R(x, c)', 'allR as c', /c cannot be the new variable/],
  ['h: forall x. P(x) |-', 'allL h', /needs `with`/],
  ['h: forall x. P(x) |-', 'allL h with c, d', /No quantifier is left/],
  ['|- g: b = c', 'refl', /b and c are not the same term/],
  ['h: A |- a: B, b: C', 'exact h', /h proves A, but the goal is B\. No other conclusion fits/],
  ['h: A |- g: A', 'cut \\x. P(x)', /needs a formula/],
  ['h: A |- g: A', 'exact <h | h :: g>', /rule for an implication, but the formula is A/],
  ['h: A |- g: A', 'intro x', /tactic of NK and SND, but this proof is in LK/],
])('%s refuses %s', (statement, tactic, message, hint = undefined) => {
  const error = errorOf(lk(statement, tactic));
  expect(error).toMatchObject({ line: 2, message: expect.stringMatching(message) });
  if (hint) expect(error.hint).toMatch(hint);
});

test.each([
  ['((A -> B) -> A) -> A', 'λf. μa. ⟨f | (λx. μb. ⟨x | a⟩) · a⟩'],
  ['x: A, y: A |- g: A', '⟨μb. ⟨x | g⟩ | μ̃z. ⟨y | g⟩⟩'],
  ['h: A \\/ B |- B \\/ A', 'μ[b, a]. ⟨h | [a, b]⟩'],
  ['h: forall x. P(x) /\\ Q(x) |- forall y. P(y)', 'μa. ⟨h | μ̃(p, q). ⟨p | a⟩⟩'],
  ['h: exists x. P(x) - A |- g: exists y. P(y)', '⟨h | μ̃(_, d). ⟨d | μ̃pack(p, b). ⟨((), p) | g⟩⟩⟩'],
])('`exact` proves %s by its program', (statement, program) => {
  expect(answer(`${lk(statement, `exact ${program}`)}extract t`)).toBe(program);
});

test('only `cut` and lemmas count as cuts', () => {
  const cutsOf = (source) => run(source).theorems.at(-1).cuts;
  expect(cutsOf(lk('h: A /\\ B, i: C |- g: A', 'contract h as j', 'weaken i', 'andL h', 'andL j', 'axiom'))).toBe(0);
  expect(cutsOf(lk('e: b = c, p: P(b) |- P(c)', 'rewrite e in p', 'rewrite <- e', 'rewrite <- e in p', 'axiom'))).toBe(
    0,
  );
  expect(cutsOf(lk('f: A -> B, x: A |- B', 'apply f', 'exact x'))).toBe(0);
  expect(cutsOf(lk('h: A |- g: A', 'cut A', 'axiom', 'axiom'))).toBe(1);
});

test('a lemma with several conclusions goes to the matching ones', () => {
  const lemma = 'theorem cases_of in LK : h: A \\/ B |- a: A, b: B\norL; axiom\nqed\n';
  for (const use of ['cases_of', 'cases_of x'])
    expect(answer(`${lemma}${lk('y: D \\/ E, x: C \\/ D |- d: D, c: C', `exact ${use}`)}eval t`)).toBe('⟨x | [c, d]⟩');
  expect(errorOf(lemma + lk('x: C \\/ D |- d: D', 'exact cases_of')).line).toBe(5);
});

test('an equation leaves no trace in the program', () => {
  const source = `equation e : forall x. x + 0 = x\n${lk('p: P(n + 0) |- g: P(n + 0 + 0)', 'rewrite e in p', 'rewrite e', 'rewrite e', 'axiom')}`;
  expect(answer(`${source}eval t`)).toBe('⟨p | g⟩');
});

test('every hint that is complete can be run', () => {
  const statement =
    'a: A, b: A -> B, c: ~C, d: A \\/ B, e: A - B, f: exists x. P(x), z: False |- A, A <-> B, ~B, True, c = c';
  const goal = openProof(statement).goals.first();
  const hints = SEQUENT_CALCULUS.tactics.flatMap((tactic) => [...(tactic.hints?.(goal) ?? [])]);
  expect(hints).toEqual(expect.arrayContaining(['axiom a goal', 'impL b', 'notL c', 'botL z', 'andR k', 'refl k3']));
  for (const hint of hints) expect(() => openProof(statement, hint)).not.toThrow();
});
