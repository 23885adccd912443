// The examples in the README, in docs/ and in the tables of commands and tactics are run here.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { forReaders } from '../src/base/audience.js';
import { LIMITS } from '../src/base/limits.js';
import { SYSTEMS } from '../src/logic/sequent.js';
import { COMMANDS } from '../src/session/commands/table.js';
import { referencePage } from '../src/session/reporting/reference.js';
import { report } from '../src/session/reporting/report.js';
import { tacticsOf } from '../src/systems/table.js';
import { TACTICALS } from '../src/systems/tacticals.js';
import { nameOf } from '../src/tactics/tactic.js';
import { COMMAND, folderWith, ROOT } from './support/command.js';
import { codeBlocks } from './support/markdown.js';
import { check, run } from './support/script.js';

const PAGES = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)];
const read = (page: string) => readFileSync(join(ROOT, page), 'utf8');

describe.each(PAGES)('%s', (page) => {
  const blocks = codeBlocks(read(page));

  blocks.forEach(({ language, text, line }, at) => {
    if (language === 'proof' || language === 'proof-fails')
      test(`the script on line ${line}`, () => {
        const { events, errors } = forReaders(() => check(text));
        if (language === 'proof') expect(errors).toEqual([]);
        else expect(errors).not.toEqual([]);
        if (blocks[at + 1]?.language === 'output') expect(events.map(report).join('\n')).toBe(blocks[at + 1].text);
      });

    if (language === 'console')
      test(`the commands on line ${line}`, () => {
        const cwd = folderWith();
        cpSync(join(ROOT, 'theories'), join(cwd, 'theories'), { recursive: true });
        for (const call of text.split(/^\$ /m).slice(1)) {
          const [command, ...output] = call.trimEnd().split('\n');
          const { stdout } = spawnSync('sh', ['-c', `exec 2>&1; mutilde() { "$NODE" "$MUTILDE" "$@"; }; ${command}`], {
            cwd,
            encoding: 'utf8',
            env: { ...process.env, NODE: process.execPath, MUTILDE: COMMAND },
          });
          expect(stdout.trimEnd()).toBe(output.join('\n'));
        }
      });
  });

  test('its links lead somewhere, and each output follows a script', () => {
    const links = [
      ...read(page)
        .replace(/```[^]*?```|`.*?`/g, '')
        .matchAll(/\]\((?!http)([^)#]+)/g),
    ].map(([, target]) => join(ROOT, dirname(page), target));
    expect(links.filter((target) => !existsSync(target))).toEqual([]);
    expect(
      blocks.filter(({ language }, at) => language === 'output' && !blocks[at - 1]?.language.startsWith('proof')),
    ).toEqual([]);
  });
});

test('the README lists every page', () => {
  for (const page of PAGES.slice(1)) expect(read('README.md')).toContain(`(${page})`);
});

test('the table of limits is the record of limits', () => {
  for (const { flag, default: value, unit } of Object.values(LIMITS))
    expect(read('docs/command-line.md')).toMatch(
      new RegExp(`\\| ${value.toLocaleString('en')} ${unit} +\\| \`${flag}\``),
    );
});

test.each(
  [...new Set([...COMMANDS, ...TACTICALS, ...SYSTEMS.flatMap(tacticsOf)])].map((entry) => [entry.usage, entry]),
)('the example of `%s` uses it', (usage, entry) => {
  expect(entry.example).toContain(nameOf(entry));
  expect(run(entry.example).theorems.filter(({ status }) => status === 'failed')).toEqual([]);
  expect(referencePage()).toContain(`### \`${usage}\``);
});
