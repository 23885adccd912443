// `node test/bench/sequents.js` times long LK proofs at two sizes. A ratio of 4 or less means linear time.
import { timeOurs } from './measure.js';

const range = (count, each) => Array.from({ length: count }, (_, at) => each(at));

/** One →R and one →L for each hypothesis. */
function chain(count) {
  const statement = `A0 -> ${range(count, (n) => `(A${n} -> A${n + 1}) -> `).join('')}A${count}`;
  const right = range(count, (n) => `impR g as h${n} g`);
  const left = range(count, (n) => `impL h${n} as a x${n + 1}\naxiom x${n} a`);
  return [`theorem t in LK : ${statement}`, 'impR as x0 g', ...right, ...left, `axiom x${count} g`, 'qed'].join('\n');
}

/** Each cut uses the one before it twice, so the cut-free proof has `count` uses of f. */
function doubling(count, levels = Math.log2(count)) {
  const cuts = range(levels, (n) => `cut A -> A as a f${n + 1}\nexact \\x. f${n} (f${n} x) in a`);
  return ['theorem t in LK : f0: A -> A |- g: A -> A', ...cuts, `axiom f${levels} g`, 'qed'].join('\n');
}

const WORKLOADS = {
  'Replay a chain': chain,
  'The same, translated to NK and back': (count) => `${chain(count)}\ntranslate t to NK as n\ntranslate n to LK as s`,
  'The same, normalised': (count) => `${chain(count)}\nnormalize t as n`,
  'Eliminate doubling cuts, by name': (count) => `${doubling(count)}\nnormalize t as n by cbn`,
  'Eliminate doubling cuts, by value': (count) => `${doubling(count)}\nnormalize t as n by cbv`,
};

const SIZES = [2048, 8192];

console.log(['Workload'.padEnd(40), ...SIZES.map((size) => `${size}`.padStart(9)), 'Ratio'.padStart(8)].join(''));
for (const [name, script] of Object.entries(WORKLOADS)) {
  const times = SIZES.map((size) => timeOurs(script(size), /^\d+ theorems? proved\.$/m, 3).seconds);
  const cells = times.map((time) => `${time.toFixed(2)} s`.padStart(9));
  console.log([name.padEnd(40), ...cells, (times[1] / times[0]).toFixed(1).padStart(8)].join(''));
}
