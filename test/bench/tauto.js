// `tauto` against Coq's `tauto`: the largest instance of each family that each settles within the limit, as a whole process.
// Coq's is intuitionistic, so ours works in SND. A valid instance is proved and checked by the kernel. For an invalid one,
// Coq's tactic has only to fail, while `decide` has to show a countermodel.
//
// Usage: node test/bench/tauto.js [SECONDS]
import { FAMILIES } from '../search/families.js';
import { COMMAND, file, hasCoq, once } from './measure.js';

const LIMIT = Number(process.argv[2] ?? 10);
const SIZES = [2, 3, 4, 5, 6, 7, 8, 9, 10, 15, 20, 30, 50, 100, 200];

function timeOurs(formula, isValid) {
  const script = isValid ? `theorem t in SND : ${formula}\ntauto\nqed` : `decide in SND ${formula}`;
  // The process is stopped at the limit, so its own limits must not come first.
  const limits = [
    '--timeout',
    `${2 * LIMIT}`,
    '--max-memory',
    '8192',
    '--max-nesting',
    '1000000',
    '--max-file-size',
    '1024',
  ];
  const args = [COMMAND, 'check', file('work.proof', script), ...limits];
  return once(process.execPath, args, isValid ? /^1 theorem proved/m : /^ {2}invalid$/m, LIMIT);
}

function timeCoq(formula, isValid) {
  const atoms = [...new Set(formula.match(/[A-Z]\w*/g))].join(' ');
  // `->` binds more loosely than `<->` in Coq, and the families have brackets wherever the two meet.
  const source = `Parameters ${atoms} : Prop.\nGoal ${formula}.\n${isValid ? 'tauto. Qed.' : 'assert_fails tauto. Abort.'}\nCheck I.`;
  return once('bash', ['-c', `ulimit -s hard; exec coqc -noglob ${file('work.v', source)}`], /True/, LIMIT);
}

/** The seconds for each size, up to the first that takes too long. */
function climb(time, { formula, isValid }) {
  const times = new Map();
  for (const size of SIZES) {
    const seconds = time(formula(size), isValid);
    if (seconds === Infinity) break;
    times.set(size, seconds);
  }
  return times;
}

const cell = ([size, seconds] = []) => (size ? `${size} (${seconds.toFixed(1)} s)` : 'none');

console.log(`Largest n settled in ${LIMIT} s, out of ${SIZES.join(', ')}.${hasCoq ? '' : ' coqc is not installed.'}\n`);
console.log("| Family | mutilde | Coq | mutilde on Coq's largest |\n|---|---|---|---|");
let sixHoles;
for (const family of FAMILIES) {
  const ours = climb(timeOurs, family);
  const coq = hasCoq ? [...climb(timeCoq, family)].at(-1) : undefined;
  const same = coq && ours.has(coq[0]) ? `${ours.get(coq[0]).toFixed(1)} s` : '';
  console.log(`| ${family.name} | ${cell([...ours].at(-1))} | ${hasCoq ? cell(coq) : ''} | ${same} |`);
  if (family.name === 'pigeonhole') sixHoles = ours.get(6);
}
console.log(`\nPigeonhole with 6 holes, kernel check included: ${sixHoles?.toFixed(1) ?? `over ${LIMIT}`} s.`);
