// Whatever tactics build a proof, the commands that read or transform a proof work on it.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from '../support/command.js';
import { run } from '../support/script.js';

const FILES = [
  ...['logic', 'nat', 'list', 'minimum', 'tape'].map((name) => `theories/${name}.proof`),
  'test/tactics/steps.proof',
];

test.each(FILES)('each proof of %s is rebuilt by its script, normalised, translated and drawn', (file) => {
  const source = readFileSync(join(ROOT, file), 'utf8');
  const theorems = run(source).theorems.filter(({ status }) => status === 'proved');
  const scripts = run(source + theorems.map(({ name }) => `script ${name}\n`).join('')).answers.slice(-theorems.length);
  const again = scripts.map((script, at) => `${script.replace(theorems[at].name, `again${at}`)}\n`);
  const uses = theorems.map(
    ({ name, system }, at) =>
      `normalize ${name} as normal${at}\ntranslate ${name} to ${system === 'LK' ? 'NK' : 'LK'} as other${at}\nshow ${name}\nextract ${name}\n`,
  );
  const made = run(source + again.join('') + uses.join('')).theorems.slice(-3 * theorems.length);
  expect(made.map(({ status }) => status)).toEqual(Array(3 * theorems.length).fill('proved'));
  expect(made.slice(0, theorems.length).map(({ statement }) => statement)).toEqual(
    theorems.map(({ statement }) => statement),
  );
});
