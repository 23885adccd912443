import { describe, expect, test } from '@jest/globals';
import { openNames } from '../../src/calculi/binding.js';
import { free, hole } from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { mapSubterms, someSubterm } from '../../src/calculi/traversal.js';
import { isSafe } from '../../src/kernel/safety.js';
import { hostFor } from '../../src/session/host.js';
import { runSentence } from '../../src/session/session.js';
import { INITIAL_STATE } from '../../src/session/state.js';
import { sentencesOf } from '../../src/session/vocabulary.js';
import { printSequent } from '../../src/syntax/print-formula.js';
import { tacticsOf, viewGoal } from '../../src/systems/table.js';
import { proofFrom, refine, termOf } from '../../src/tactics/proof.js';
import { flowOf, sightOf } from '../../src/tactics/snd/sight.js';
import { scriptNK } from '../../src/views/scripts/nk.js';
import { randomTerm } from '../kernel/snd/generator.js';
import { untypedTerm } from '../kernel/snd/untyped.js';
import { forSeeds } from '../support/random.js';
import { check, errorOf, proof, run } from '../support/script.js';

const inSnd = (statement: string, ...tactics: string[]) => proof(`in SND : ${statement}`, ...tactics);

/** The first goal after some tactics. */
function goalAfter(statement: string, ...tactics: string[]) {
  let state = INITIAL_STATE;
  for (const sentence of sentencesOf([`theorem t in SND : ${statement}`, ...tactics].join('\n'))) {
    const outcome = runSentence(state, sentence, hostFor(undefined));
    expect(outcome.events).toEqual([]);
    state = outcome.state;
  }
  const open = state.open.proof;
  const goal = open.goals.first();
  return {
    hidden: viewGoal(goal, open).hypotheses.flatMap(({ label, note }) => (note === 'out of sight' ? [label] : [])),
    hints: tacticsOf('SND').flatMap((tactic) => [...(tactic.hints?.(goal, open) ?? [])]),
  };
}

test.each([
  ['typed', 120, (random) => randomTerm(random, { size: 5 + random.below(8) })],
  ['untyped', 1000, (random) => untypedTerm(random, 4 + random.below(10))],
])('whatever the order of the goals, steps and sight agree with the kernel on the %s term so far', (_, runs, draw) => {
  const seen = { refused: 0, hidden: 0, visible: 0 };
  forSeeds(runs, (random) => {
    const { sequent, proof: whole } = draw(random);
    let lastId = 0;
    const goalFor = (term: Term, variables: string[]) => ({ id: ++lastId, term, variables });
    const first = goalFor(
      openNames(whole),
      sequent.hypotheses.map(({ label }) => label),
    );
    let state = proofFrom({ name: 't', system: 'SND', sequent }, hole(first.id), [first]);
    while (!state.goals.isEmpty()) {
      const goal = random.pick(state.goals.toArray());
      state = { ...state, goals: state.goals.filter((other) => other !== goal).push(goal) };

      const sees = sightOf(state, goal);
      const sight = goal.variables.map((name) => sees(free(name)));
      expect(sight).toEqual(goal.variables.map((name) => isSafe(termOf(refine(state, goal, free(name), [])))));
      for (const isVisible of sight) seen[isVisible ? 'visible' : 'hidden']++;

      const goals = [];
      const opened = (node: Term): Term =>
        mapSubterms(node, (part, scope) => {
          if ('target' in node && part === node.target) return part;
          if (part.kind === 'named') return opened(part);
          goals.push(goalFor(part, [...goal.variables, ...(scope?.names ?? [])]));
          return hole(lastId);
        });
      state = refine(state, goal, opened(goal.term), goals);
      const { breach } = flowOf(state);
      expect(!breach).toBe(isSafe(termOf(state)));
      if (breach) return seen.refused++;
    }
  });
  expect(Math.min(...Object.values(seen))).toBeGreaterThan(30);
});

test.each([
  ['A \\/ ~A', 'catch k; right; intro x; throw k; left, exact x', /^x is local to the function λx.* coroutine k,/],
  ['A \\/ ~A', 'catch k; right; intro x; throw k; left, assumption', /^x .* coroutine k,/],
  ['|- A \\/ B -> C, k: D', 'intro h; throw k, destruct h', /^h .* coroutine k,/],
  ['|- A /\\ B -> C, k: A', 'intro h; destruct h as x y; throw k, exact x', /^h .* coroutine k \(through x\),/],
  ['|- A -> C, k: A', 'intro x; have y : A, goal 2, throw k; exact y, exact x', /^x .* coroutine k \(through y\),/],
  ['|- A -> A - B, k: B', 'intro x; pack k, exact x', /^x .* coroutine k,/],
  ['f: A -> B, c: A - B |- C', 'resume c as x, apply f', /^f is local to the routine .* only x is visible/],
  ['|- ~(True - (True - A)), d: A', 'intro c; resume c as x, pack d', /^c .* coroutine d \(through the `resume`/],
  ['~~A -> A', 'intro n; by_contra k, apply n', /^n .* coroutine tp,.* `exfalso`/],
  ['n: ~~A |- A', 'by_contra k, exact n k', /^k is a function .* not visible.* needs NK/],
])('%s: the last step of `%s` is refused, and no earlier one', (statement, steps, message) => {
  const lines = steps.split(', ');
  expect(errorOf(inSnd(statement, ...lines))).toMatchObject({
    line: lines.length + 1,
    message: expect.stringMatching(message),
  });
  expect(check(proof(statement, ...lines)).errors.filter(({ line }) => line <= lines.length + 1)).toEqual([]);
});

test.each([
  ['p: (A -> A) -> B /\\ C |- D, g: C', 'destruct p (\\x. x) as b c; throw g; exact c'],
  ['p: (A -> A) -> B /\\ C /\\ E |- D, g: E', 'destruct p (\\x. x) as b c e; throw g; assumption'],
  ['p: (A -> A) -> B /\\ C |- D, g: C', 'exact match p (\\x. x) with (b, c) => throw g c'],
  ['p: (A - A -> E) -> B /\\ C, d: A - C |- D', 'destruct p (\\c. resume c with x => x) as b c; resume d; exact c'],
])('%s: `%s` gets the verdict that the kernel gives its term', (statement, steps) => {
  const { proof: term } = run(proof(statement, steps)).theorem('t');
  expect(check(inSnd(statement, steps)).errors.length === 0).toBe(isSafe(term));
});

test('the script of a generated term replays in SND just when the kernel finds the term safe', () => {
  const verdicts = { true: 0, false: 0 };
  forSeeds(200, (random) => {
    const { sequent, proof: term } = randomTerm(random, { order: random.pick([0, 0, 1]), size: 4 + random.below(10) });
    if (someSubterm(term, ({ kind }) => kind === 'lemma')) return;
    const [statement, steps] = [printSequent(sequent), scriptNK(sequent, term, new Set())];
    const verdict = isSafe(run(proof(statement, ...steps)).theorem('t').proof);
    const { errors } = check(inSnd(statement, ...steps));
    // The tactics find the breach themselves: none is left to the kernel at `qed`.
    expect(errors.map(({ source }) => source.trim() === 'qed')).toEqual(verdict ? [] : [false]);
    verdicts[`${verdict}`]++;
  });
  expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(40);
});

test('a refused step leaves no trace', () => {
  const steps = ['have z : A', 'exact y', 'intro x', 'have w : A', 'goal 2', 'throw k'];
  const script = inSnd('y: A |- A -> C, k: A', ...steps, 'try exact x', 'exact w', 'try exact x', 'exact z');
  expect(run(script).theorems[0].status).toBe('proved');
});

describe('a goal', () => {
  const STATEMENT = 'outer: A |- A /\\ A -> B, k: A';

  test('shows what is out of sight, with everything made from it', () => {
    const steps = ['intro h', 'destruct h as x y', 'have z : A', 'exact outer'];
    expect(goalAfter(STATEMENT, ...steps).hidden).toEqual([]);
    expect(goalAfter(STATEMENT, ...steps, 'throw k').hidden).toEqual(['h', 'x', 'y']);
  });

  test('sees only the packed value after `resume`, and the rest again after `throw`', () => {
    const statement = 'c: A - B, outer: C |- D, k: C';
    expect(goalAfter(statement, 'resume c as x').hidden).toEqual(['c', 'outer']);
    expect(goalAfter(statement, 'resume c as x', 'throw k').hidden).toEqual([]);
  });

  test('has no hint that uses what is out of sight', () => {
    expect(goalAfter(STATEMENT, 'intro h', 'throw k').hints).toEqual(['exact outer']);
    expect(goalAfter(STATEMENT, 'intro h').hints).toContain('destruct h');
  });

  test('is closed by `assumption` with a hypothesis in sight, even if a newer one is not', () => {
    expect(run(`${inSnd('y: A |- A -> B, k: A', 'intro x', 'throw k', 'assumption')}extract t`).answers).toEqual([
      'λx. μ_. [k] y',
    ]);
  });
});

test('`pack` finds its coroutine, or says what is missing', () => {
  const statement = 'x: A |- A - B, b: B, c: C';
  expect(run(`${inSnd(statement, 'pack', 'exact x')}extract t`).answers).toEqual(['pack(x, b)']);
  expect(errorOf(inSnd(statement, 'pack c')).message).toBe('c is C, but the goal subtracts B. Try `pack b`.');
  expect(errorOf(inSnd('x: A |- A - B', 'pack')).message).toMatch(/no named conclusion is B\. Name one/);
});

test('a long branch that is given up leaves no trace', () => {
  const cuts = Array.from({ length: 40 }, (_, at) => `have z${at} : A; try exact y`);
  const steps = ['intro x', ...cuts.slice(0, 20), `try (${cuts.slice(20).join('; ')}; split)`, 'throw k'];
  expect(run(inSnd('y: A |- A -> C, k: A', ...steps, 'exact z19')).theorems[0].status).toBe('proved');
});

test("the paper's spellings work as tactics", () => {
  const steps = ['get-context k', 'right', 'switch k as g', 'left', 'pack-context g', 'get-context a', 'set-context a'];
  expect(run(inSnd('x: A |- (A - B) \\/ B', ...steps, 'exact x')).theorems[0].status).toBe('proved');
});

describe('`tauto` proves what a goal says, given what each conclusion sees', () => {
  test.each([
    ['y: A |- A -> B, k: A', 'intro x'],
    ['y: A |- A -> B, k: A', 'intro x; throw k'],
    ['h: B \\/ C |- A -> A /\\ B, k: C', 'intro x'],
    ['|- A \\/ B -> A \\/ B, k: C', 'intro x; catch j; left'],
    ['h: B \\/ C |- A -> A /\\ B, k: C', 'intro x; switch k as j'],
    ['c: (A \\/ B) - B, f: A -> C |- D, k: C', 'resume c as x'],
    ['|- (A -> B) - B - C -> D, k: E \\/ (True - E)', 'intro c; resume c as x'],
  ])('%s after `%s`', (statement, steps) => {
    expect(run(inSnd(statement, steps, 'tauto')).theorems[0].status).toBe('proved');
  });

  test('and fails where only a hypothesis out of sight would do', () => {
    expect(errorOf(inSnd('|- A -> B, k: A', 'intro x', 'tauto')).line).toBe(3);
    expect(run(proof('|- A -> B, k: A', 'intro x', 'tauto')).theorems[0].status).toBe('proved');
  });
});
