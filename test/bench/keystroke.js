// The time from a keystroke to the end of its frame, at the open goal of a 1,000-step proof, through a real
// pseudo-terminal. Run `npm run build` first, then `node test/bench/keystroke.js`.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { spawn } from 'node-pty';

const COMMAND = fileURLToPath(new URL('../../dist/mutilde.js', import.meta.url));
const STEPS = 1000;
const ROUNDS = 40;
/** Between keys, in milliseconds: a fast typist. The engine's idle work overlaps with the typing, as it would. */
const PAUSE = 80;
const GOAL = 50;
const END_OF_FRAME = '\x1b[?2026l';

// Each lemma is a cut that leaves one more hypothesis, so the goal, the derivation and the program are all large.
const lemma = (at) => `  have h${at + 1} : A\n  exact h${at}\n`;
const SCRIPT = `theorem long : h0: A |- A\n${Array.from({ length: STEPS / 2 }, (_, at) => lemma(at)).join('')}`;

const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.ceil(share * times.length) - 1];

async function measure(columns, rows, folder) {
  const env = { PATH: process.env.PATH, HOME: folder };
  const terminal = spawn(process.execPath, [COMMAND, 'long.proof'], {
    name: 'xterm-256color',
    cols: columns,
    rows,
    cwd: folder,
    env,
  });
  let [output, look] = ['', () => {}];
  terminal.onData((data) => ((output += data), look()));

  /** Presses a key, and gives the time until a whole frame holds `expected`. */
  function press(key, expected) {
    const start = performance.now();
    output = '';
    terminal.write(key);
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => reject(new Error(`No frame showed ${expected}`)), 60_000);
      look = () => {
        const now = performance.now();
        const end = output.lastIndexOf(END_OF_FRAME);
        if (end < 0 || !expected.test(stripVTControlCharacters(output.slice(0, end)))) return;
        clearTimeout(timer);
        resolve(now - start);
      };
    });
  }

  const times = { 'typing a character': [], 'running a tactic': [] };
  try {
    await press('', /\[\?1\]/);
    for (let round = 0; round < ROUNDS; round++) {
      const [line, result] =
        round % 2 === 0 ? [`have k${round} : A`, /Goal 1 of 2/] : ['exact h0', new RegExp(`\\+ k${round - 1} : A`)];
      for (let length = 1; length <= line.length; length++) {
        await sleep(PAUSE);
        const row = new RegExp(`^ › ${line.slice(0, length).trimEnd()} *\r?\n Left`, 'm');
        // A space only moves the cursor, which draws no row.
        if (line[length - 1] === ' ') terminal.write(' ');
        else times['typing a character'].push(await press(line[length - 1], row));
      }
      await sleep(PAUSE);
      times['running a tactic'].push(await press('\r', result));
    }
  } finally {
    terminal.kill('SIGKILL');
  }
  return Object.entries(times).map(([key, each]) => ({
    window: `${columns}×${rows}`,
    key,
    samples: each.length,
    'median, ms': Number(percentile(each, 0.5).toFixed(1)),
    '95th percentile, ms': Number(percentile(each, 0.95).toFixed(1)),
  }));
}

const folder = mkdtempSync(join(tmpdir(), 'mutilde-'));
try {
  writeFileSync(join(folder, 'long.proof'), SCRIPT);
  const results = [...(await measure(80, 24, folder)), ...(await measure(160, 50, folder))];
  console.table(results);
  if (results.some((result) => result['95th percentile, ms'] >= GOAL)) process.exitCode = 1;
} finally {
  rmSync(folder, { recursive: true, force: true });
}
