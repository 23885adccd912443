// Times `mutilde grade` on a class of 300, who answer the ten exercises of the propositional sheet.
import { readFileSync } from 'node:fs';
import { COMMAND, file, medians, once, TIMEOUT } from './measure.js';

const STUDENTS = 300;
const SOLUTIONS = readFileSync(new URL('../../sheets/solutions/propositional.proof', import.meta.url), 'utf8');

/** No two files are alike. Four students in five lose one exercise: to a search, a slip, a gap or a new statement. */
function submission(student) {
  const slips = [
    (text) => text,
    (text) => text.replace('  exact irrefutable\n', '  tauto\n'),
    (text) => text.replace('  split\n  exact b', '  splt\n  exact b'),
    (text) => text.replace(/ {2}exact n a\nqed\n$/, 'admit\n'),
    (text) => text.replace(': (A -> B) -> (B -> C) -> A -> C', ': (A -> B) -> (B -> A) -> A -> A'),
  ];
  return slips[student % slips.length](SOLUTIONS).replace(/^ {2}.*/gm, (line) =>
    line.replace(/\b[a-h]\b|\bn\b/g, (label) => label + student),
  );
}

const files = Array.from({ length: STUDENTS }, (_, at) => file(`student${at}.proof`, submission(at)));
// A lost point makes the status 1.
const args = ['-c', '"$@"; test $? = 1', 'sh', process.execPath, COMMAND, 'grade', 'propositional', ...files];
const [seconds] = medians(5, [() => once('sh', args, /300 submissions, with a mean of 14\.6 out of 16/, TIMEOUT)]);
console.log(`Grade ${STUDENTS} submissions of 10 exercises: ${seconds.toFixed(2)} s`);
