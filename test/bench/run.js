// `npm run bench [-- WORD…]` runs the rows whose names hold one of the words, or all of them.
import { bareNode, coqc, hasCoq, medians, ours, TIMEOUT } from './measure.js';
import * as workloads from './workloads.js';

const words = process.argv.slice(2).filter((word) => word !== '--no-coq');
const withCoq = hasCoq && !process.argv.includes('--no-coq');
const seconds = (time) => (time === Infinity ? `over ${TIMEOUT} s` : `${time.toFixed(time < 1 ? 3 : 2)} s`);
const print = (...cells) =>
  console.log(
    cells
      .map((cell, at) => cell.padEnd([44, 10, 9, 12, 0][at]))
      .join('')
      .trimEnd(),
  );

function row(name, { script, answer, coq, coqAnswer }, { runs = 5, beside = () => 0, remark } = {}) {
  if (words.length > 0 && !words.some((word) => name.toLowerCase().includes(word.toLowerCase()))) return undefined;
  const { run, megabytes } = ours(script, answer);
  const [time, theirs, other] = medians(runs, [run, coq && withCoq ? coqc(coq, coqAnswer) : () => 0, beside]);
  const ratio =
    theirs && `${theirs === Infinity ? 'over ' : ''}${(Math.min(theirs, TIMEOUT) / time).toFixed(1)} times faster`;
  print(
    name,
    seconds(time),
    `${Math.round(megabytes)} MB`,
    theirs ? seconds(theirs) : '',
    [ratio, remark?.(time, other)].filter(Boolean).join('; '),
  );
  return time;
}

const timesAsLong = (base, what) => (time) => base && `${(time / base).toFixed(1)} times ${what}`;

if (!hasCoq) console.log('coqc is not installed (Debian: coq), so only mutilde is timed.');
print('Workload', 'mutilde', 'Memory', 'Coq', 'Ratio');
row("Replay 5,000 proofs of Peirce's law", workloads.peirce(5000));
row('Church numeral 1,000,000', workloads.numeral);
row('Church tree of depth 20', workloads.tree);
row('Parity of 10,000,000 (Coq: vm_compute)', workloads.parity);
const short = row('Long proof, 2,000 hypotheses', workloads.longProof(2000));
row(
  'Long proof, 20,000 hypotheses',
  { ...workloads.longProof(20_000), coq: undefined },
  { remark: timesAsLong(short, 'the row above') },
);
row('Start-up: one small file', workloads.peirce(1), {
  runs: 21,
  beside: bareNode,
  remark: (time, bare) => timesAsLong(bare, 'node -e 0')(time),
});
for (const count of [12, 14, 16])
  row(`Cut elimination, to 2^${count} inferences`, workloads.doubling(count), { runs: 3 });
row('Backtracking: two_equal, 10,000 times', workloads.backtracking(100), { runs: 3 });
