// `node test/bench/visibility.js` replays long proofs that jump, in NK and in SND. The difference is the cost of visibility.
import { timeOurs } from './measure.js';

const lines = (count, each) => Array.from({ length: count }, (_, at) => each(at)).join('\n');

/** Each gives a statement and about `steps` tactics. */
const SHAPES = {
  'A chain of cuts, all used after a throw': (steps, count = steps / 2) => [
    'h0: A |- B -> C, k: A',
    `intro x\n${lines(count, (n) => `have h${n + 1} : A\nexact h${n}`)}\nthrow k\nexact h${count}`,
  ],
  'Each cut used by the next, after a throw': (steps, count = steps / 4) => [
    'h0: A |- B -> A, k: A',
    `intro x\n${lines(count, (n) => `have h${n + 1} : A\ncatch j\nthrow k\nexact h${n}`)}\nexact h${count}`,
  ],
  'Nested functions, each left by a throw': (steps, count = steps / 5) => [
    'f: (B -> B) -> A -> A |- A -> A',
    `intro y\n${lines(count, (n) => `catch k${n}\napply f\nintro x${n}\nthrow k${n}\ngoal 2; exact y`)}\nexact y`,
  ],
  'Nested resumes': (steps, count = steps / 4) => [
    'c0: A - A |- k: A',
    `${lines(count, (n) => `resume c${n} as x${n}\nhave c${n + 1} : A - A\npack k\nexact x${n}`)}\nresume c${count} as x\nexact x`,
  ],
};

for (const [name, shape] of Object.entries(SHAPES))
  for (const steps of [2000, 20_000]) {
    const [statement, tactics] = shape(steps);
    const cells = ['NK', 'SND'].map((system) => {
      const { seconds, megabytes } = timeOurs(
        `theorem t in ${system} : ${statement}\n${tactics}\nqed`,
        /^1 theorem proved/m,
        3,
      );
      return `${system} ${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`.padEnd(22);
    });
    console.log(`${name}, ${steps} steps`.padEnd(56), ...cells);
  }
