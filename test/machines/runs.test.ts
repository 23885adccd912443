import { describe, expect, test } from '@jest/globals';
import { loadMachine, MACHINE_NAMES } from '../../src/machines/table.js';
import { reportSteps } from '../../src/session/reporting/steps.js';
import { answer, errorOf, proof, term } from '../support/script.js';
import { resultOf, runFrom } from './support.js';

const OMEGA = '(\\x. x x) (\\x. x x)';
const WAYS = [...MACHINE_NAMES.map((name) => `run # on ${name}`), 'trace #', 'trace # by sigma'];
const identities = (count: number) => `${count} a (\\x. x)`;

describe.each(WAYS)('%s', (way) => {
  const command = (source: string, rest = '') => `${way.replace('#', source)} ${rest}`;

  test('a run that does not end stops at the limit, with the state it reached', () => {
    const { message } = errorOf(command(OMEGA, 'limit 300'));
    expect(message).toMatch(/^Stopped at the step limit of 300 steps\. After 300 steps it had reached:\n {2}\w+ +\S/);
    expect(errorOf(command(OMEGA), { limits: { steps: 70 } }).message).toMatch(/step limit of 70 steps/);
  });

  test('the limit allows just that many steps', () => {
    const { stepCount } = resultOf(command(identities(3)));
    expect(answer(command(identities(3), `limit ${stepCount}`))).toBe('a');
    expect(errorOf(command(identities(3), `limit ${stepCount - 1}`)).message).toMatch(/step limit/);
  });

  test('a long run reports its first and last steps and a count', () => {
    const result = resultOf(command('20 a (\\y. 60 y (\\x. x))'));
    expect([result.text, result.steps?.length]).toEqual(['a', 30]);
    expect(result.stepCount).toBeGreaterThan(1000);
    expect(reportSteps(result)).toContain(`\n(${result.stepCount - 30} more steps)\n`);
  });

  test('with --ascii it prints only ASCII', () => {
    expect(JSON.stringify(resultOf(command('(\\x y. y x) (\\z. z) (\\w. w f)'), { ascii: true }))).toMatch(/^[ -~]*$/);
  });
});

test('the two ends of a long run are its real ends', () => {
  const { rules } = runFrom(loadMachine('kam', term(identities(500))));
  expect(resultOf(`run ${identities(500)} on kam`)).toMatchObject({
    stepCount: rules.length,
    rules: [...rules.slice(0, 15), ...rules.slice(-15)].join(' '),
  });
});

test('a few hundred steps are all listed', () => {
  const { stepCount, steps } = resultOf('trace 20 a (\\y. 20 y (\\x. x))');
  expect([stepCount, steps?.length]).toEqual([462, 462]);
});

test('without a limit, there is a default', () => {
  expect(errorOf(`run ${OMEGA} on kam`).message).toMatch(/step limit of 1000000 steps/);
});

test('the time limit also shows the state', () => {
  const { message } = errorOf(`run ${OMEGA} on kam limit 1000000000`, { limits: { seconds: 0 } });
  expect(message).toMatch(/time limit.*had reached:\n {2}term.*--timeout/s);
});

describe.each(MACHINE_NAMES)('%s', (name) => {
  test('an old state looks and steps as it did', () => {
    const start = loadMachine(name, term('(\\x. f x x) ((\\y. y) (\\z. z) a)'));
    const views = [];
    for (let outcome = { next: start }; 'next' in outcome; outcome = outcome.next.step())
      views.push(outcome.next.view());
    expect(runFrom(start).states.map((state) => state.view())).toEqual(views);
  });

  test("it runs a theorem's program", () => {
    expect(answer(`${proof('A -> B -> A', 'intro x y', 'exact x')}run t u v on ${name}`)).toBe('u');
  });
});

test.each(['kam', 'graph', 'sigma'])('on %s, a result that only sharing keeps small is refused at once', (name) => {
  const doubling = `${'(\\x. '.repeat(40)}x${') (f x x)'.repeat(40)}`;
  expect(errorOf(`run ${doubling} on ${name}`).message).toMatch(/printed size/);
});

test.each(WAYS.filter((way) => /ski|graph|sigma/.test(way)))('%s refuses control and data, and names kam', (way) => {
  for (const [source, construct] of [
    ['catch a. u', 'μ'],
    ['\\x. try x with k => u', '`try`'],
    ['f (u, v)', 'a pair'],
    ['resume c with x => x', '`resume`'],
    ['<u | a>', 'λ̄μμ̃'],
  ]) {
    const { message, column } = errorOf(way.replace('#', source));
    expect(message).toContain(construct);
    expect(message).toContain('on kam');
    expect(column).toBe(way.indexOf('#') + 1);
  }
});

test.each([
  ['run u on kma', /Did you mean `kam`/],
  ['run u', /needs `on`/],
  ['run u on ski typed', /`ski` shows no types/],
  ['trace u by sigam', /Did you mean `sigma`/],
  ['trace u by sigma eta', /no eta rule/],
])('%s is refused', (source, message) => {
  expect(errorOf(source).message).toMatch(message);
});

test('whnf stops at a function, and eta is an option', () => {
  expect(resultOf('trace (\\x y. (\\z. z) x) u by whnf')).toMatchObject({ rules: 'beta', text: 'λy. (λz. z) u' });
  expect(resultOf('trace \\x. (\\y. y) f x eta')).toMatchObject({ rules: 'eta beta', text: 'f' });
});

test('a large state is cut short', () => {
  const { steps } = resultOf(`run ${'catch a. '.repeat(600)} f ${'u '.repeat(600)} on kam typed`);
  for (const cell of steps.flatMap(({ cells }) => cells)) expect(cell.length).toBeLessThan(1500);
  expect(steps.at(-1).cells[2]).toMatch(/^\{a599 : ¬A = \[\], a598 .*, …\}$/);
});

test('a table wraps its wide cells within their columns', () => {
  const lines = reportSteps(resultOf('run (try (raise k) w with k => u) v on kam'), 60).split('\n');
  expect(Math.max(...lines.map((line) => line.length))).toBeLessThanOrEqual(60);
  expect(lines.find((line) => line.startsWith('push'))?.indexOf('v · []')).toBe(lines[0].indexOf('stack'));
});
