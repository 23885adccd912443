// `npm run bench [-- WORD…]` runs the groups of those names, and the rows whose names hold one of the other words.
// With no word it runs them all.
import { bareNode, chez, coqc, hasChez, hasCoq, medians, ours, TIMEOUT } from './measure.js';
import * as workloads from './workloads.js';

const flags = process.argv.slice(2).filter((word) => word.startsWith('--'));
const words = process.argv.slice(2).flatMap((word) => (word.startsWith('--') ? [] : word.toLowerCase()));
const withCoq = hasCoq && !flags.includes('--no-coq');
const withChez = hasChez && !flags.includes('--no-chez');

/** `tenth` is the same workload at a tenth of its size, which shows how the time grows. */
const row = (name, workload, { runs = 5, tenth, againstNode = false } = {}) => ({
  name,
  workload,
  runs,
  tenth,
  againstNode,
});
const growing = (name, workload, size) => row(name, workload(size), { tenth: workload(size / 10) });
const alone = (workload) => ({ ...workload, coq: undefined });

const GROUPS = {
  proofs: [
    row("Replay 5,000 proofs of Peirce's law", workloads.peirce(5000), { runs: 3 }),
    row('Long proof, 2,000 hypotheses', workloads.longProof(2000)),
    row('Long proof, 20,000 hypotheses', alone(workloads.longProof(20_000)), { tenth: workloads.longProof(2000) }),
    row('Start-up: one small file', workloads.peirce(1), { runs: 21, againstNode: true }),
    row('Cut elimination, to 2^16 inferences', workloads.doubling(16), { runs: 3 }),
  ],
  pure: [
    row('Church numeral 1,000,000 (cbv)', workloads.numeral),
    row('Church tree of depth 20 (cbv)', workloads.tree),
    row('Parity of 10,000,000', workloads.parity),
  ],
  classical: [
    growing('10,000,000 catches and throws, by name', (size) => workloads.catchAndThrow(size, 'cbn'), 10_000),
    growing('10,000,000 catches and throws, by value', (size) => workloads.catchAndThrow(size, 'cbv'), 10_000),
    growing('1,000,000 swaps of a pair', workloads.swaps, 1000),
    growing('1,000,000 flips of a sum', workloads.flips, 1000),
    growing('parity (mul 1000 1000)', workloads.arithmetic, 1000),
    growing('Backtracking: two_equal, 10,000 times', workloads.backtracking, 100),
  ],
  compute: [
    row('import list, and no more', workloads.importing),
    growing('sort of 300 numbers, by its equations', (size) => workloads.sorting(size, (list) => `sort(${list})`), 300),
    growing(
      'sort of 300 numbers, by its program',
      (size) => workloads.sorting(size, (list) => `sort with ${list}`),
      300,
    ),
    growing('division with 100000, 7', workloads.division, 100_000),
    growing('valley, with its least point at 1,000', workloads.valley, 1000),
    row('minimum, which backtracks 1,000 times', workloads.descent(1000), { runs: 3 }),
  ],
};

const seconds = (time) => (time === Infinity ? `over ${TIMEOUT} s` : `${time.toFixed(time < 1 ? 3 : 2)} s`);
const print = (...cells) =>
  console.log(
    cells
      .map((cell, at) => cell.padEnd([44, 10, 9, 17, 14, 0][at]))
      .join('')
      .trimEnd(),
  );

function peerOf(workload) {
  if (workload.chez && withChez) return { name: 'Chez', run: chez(workload.chez, workload.chezAnswer) };
  return workload.coq && withCoq ? { name: 'Coq', run: coqc(workload.coq, workload.coqAnswer) } : undefined;
}

function measure({ name, workload, runs, tenth, againstNode }) {
  const { run, megabytes } = ours(workload.script, workload.answer);
  const peer = peerOf(workload);
  const beside = tenth ? ours(tenth.script, tenth.answer).run : againstNode ? bareNode : undefined;
  const [time, theirs, other] = medians(runs, [run, peer?.run ?? (() => 0), beside ?? (() => 0)]);
  print(
    name,
    seconds(time),
    `${Math.round(megabytes)} MB`,
    peer ? `${peer.name} ${seconds(theirs)}` : '',
    peer ? `${theirs === Infinity ? 'under ' : ''}${(time / Math.min(theirs, TIMEOUT)).toPrecision(2)}` : '',
    beside ? `${(time / other).toFixed(1)} times ${tenth ? 'a tenth of the size' : 'node -e 0'}` : '',
  );
}

const isAskedFor = (group, { name }) =>
  words.length === 0 || words.some((word) => (word in GROUPS ? word === group : name.toLowerCase().includes(word)));
const rows = Object.entries(GROUPS).flatMap(([group, all]) => all.filter((each) => isAskedFor(group, each)));
if (rows.length === 0) {
  console.error(`No row matches. The groups are: ${Object.keys(GROUPS).join(', ')}.`);
  process.exit(2);
}
if (!hasCoq) console.log('coqc is not installed (Debian: coq), so its rows have no peer.');
if (!hasChez) console.log('Chez Scheme is not installed (Debian: chezscheme), so its rows have no peer.');
print('Workload', 'mutilde', 'Memory', 'Peer', 'Ours / theirs', 'Also');
rows.forEach(measure);
