import { expect, test } from '@jest/globals';
import { termKey } from '../../src/calculi/comparison.js';
import { reductionGraph } from '../../src/calculi/graph.js';
import { allNormalForms } from '../../src/calculi/reduction.js';
import { exportScript } from '../../src/session/exporting/export.js';
import { hostFor } from '../../src/session/host.js';
import { report } from '../../src/session/reporting/report.js';
import { randomCommand } from '../support/random-commands.js';
import { forSeeds } from '../support/random.js';
import { errorOf, proof, run } from '../support/script.js';

const LAFONT = 'reducts <mu a. <u | k> | mu~ x. <v | k>>';
const graphOf = (command) => run(command).results[0].graph;
const exported = (source, format) => exportScript(source, hostFor(), { format });

test("Lafont's pair forks, unless a strategy decides", () => {
  expect(graphOf(LAFONT).edges).toEqual([
    { from: 0, to: 1, rule: 'mu~' },
    { from: 0, to: 2, rule: 'mu' },
  ]);
  expect(
    graphOf(`${LAFONT} by cbv`)
      .nodes.map(({ text }) => text)
      .at(-1),
  ).toBe('⟨u | k⟩');
});

test('a loop is an edge, and a limit leaves the graph unfinished and says so', () => {
  expect(graphOf('reducts (\\x. x x) (\\x. x x)').edges).toEqual([{ from: 0, to: 0, rule: 'beta' }]);
  const [{ graph, notes }] = run('reducts (\\x. x x x) (\\x. x x x) limit 2').results;
  expect(graph.nodes.map(({ finished, normal }) => finished || normal)).toEqual([true, true, false]);
  expect(notes.join()).toContain('not whole');
});

test('the normal nodes of a whole graph are the answers of `eval … by any`', () => {
  let forked = 0;
  forSeeds(150, (random) => {
    const command = randomCommand(random, 2);
    const { nodes } = reductionGraph(command, { strategy: 'any' }, 300);
    if (!nodes.every(({ isFinished }) => isFinished)) return;
    const normal = nodes.filter(({ isNormal }) => isNormal).map(({ term }) => termKey(term));
    expect(normal).toEqual(allNormalForms(command, { strategy: 'any' }).map(termKey));
    if (normal.length > 1) forked++;
  });
  expect(forked).toBeGreaterThan(10);
});

test('HTML draws the graph, with its terms as text, and the other formats list it', () => {
  const { text, events } = exported(`${LAFONT}\nreducts (\\x. x x) (\\x. x x)\nreducts u`, 'html');
  expect(events.filter(({ event }) => event === 'error')).toEqual([]);
  expect([text.match(/<svg/g).length, text.match(/<rect/g).length, text.match(/<polyline/g).length]).toEqual([3, 5, 3]);
  expect(text).not.toMatch(/NaN|undefined/);
  expect(exported(LAFONT, 'text').text).toContain('mu~ → 2, mu → 3');
});

test.each(['html', 'latex', 'text'])('%s has a derivation for each step of `cuts`', (format) => {
  const tactics = ['cut A /\\ B as p h', 'andR p as a b', 'axiom x a', 'axiom y b', 'andL h as u v', 'axiom u g'];
  const { text, events } = exported(`${proof('in LK : x: A, y: B |- g: A', ...tactics)}cuts t`, format);
  expect(events.filter(({ event }) => event === 'error')).toEqual([]);
  expect(text).toMatch(/Step 1[^]*principal[^]*Step 2[^]*axiom[^]*Step 3[^]*axiom[^]*No cut is left/);
});

test('a run that meets its limit prints its steps', () => {
  const error = errorOf('run (\\x. x x) (\\x. x x) on kam limit 4');
  expect(error.steps.map(({ rule }) => rule)).toEqual(['push', 'pop', 'push', 'deref']);
  expect(report(error)).toMatch(/^ {2}deref +λx\. x x/m);
  expect(report(errorOf('trace (\\x. x x) (\\x. x x) limit 5000'))).toContain('(4970 more steps)');
});
