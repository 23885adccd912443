// Installs the package as the README says, away from the checkout. It needs the npm registry.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from '@jest/globals';
import { folderWith, ROOT } from '../support/command.js';
import { codeBlocks } from '../support/markdown.js';
import { PEIRCE, Terminal } from '../support/terminal.js';

/** npm passes its settings to scripts, and those of this run would send the others to the checkout. */
const outside = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_|global_)?prefix)|INIT_CWD)/.test(name),
  ),
);
const shell = (command: string, cwd: string, env = {}) =>
  execFileSync('sh', ['-c', command], { cwd, env: { ...outside, ...env }, encoding: 'utf8', stdio: 'pipe' });

const clone = folderWith();
const readme = codeBlocks(readFileSync(join(ROOT, 'README.md'), 'utf8'));
const installs = readme.flatMap(({ text }) => text.split('\n')).filter((line) => line.startsWith('npm install'));

beforeAll(() => {
  const files = shell('git ls-files --cached --others --exclude-standard -z', ROOT).split('\0');
  for (const file of files) if (file && existsSync(join(ROOT, file))) cpSync(join(ROOT, file), join(clone, file));
  shell('git init -q && git add -A && git -c user.name=test -c user.email=test@example.invalid commit -qm copy', clone);
});

test('the README gives both ways to install', () => {
  expect(installs).toEqual([expect.stringContaining('npm pack'), expect.stringContaining('git+file:')]);
});

test('in a fresh clone, npm start installs, builds and runs', () => {
  expect(shell('npm start -- check theories', clone)).toMatch(/^\d+ theorems proved\.$/m);
});

describe.each(installs)('%s', (install) => {
  const prefix = folderWith();
  const command = join(prefix, 'bin', 'mutilde');
  beforeAll(() => void shell(install, clone, { npm_config_prefix: prefix }));

  test('proves, saves, replays and finds its theories', async () => {
    const terminal = new Terminal({ prelude: `set -- '${process.execPath}' '${command}'` });
    terminal.enter(...PEIRCE, 'save mine', 'quit');
    expect(await terminal.exited).toBe(0);
    expect(
      shell(
        `'${command}' eval 'peirce (\\k. k (mul 6 7) 0) as nat' --import mine --import arithmetic`,
        terminal.folder,
      ),
    ).toBe('42\n');
  });
});

test("the library's example type-checks and runs against the installed package, without React", () => {
  const [example, output] = codeBlocks(readFileSync(join(ROOT, 'docs', 'library.md'), 'utf8'));
  const project = folderWith({ 'package.json': '{ "type": "module" }', 'example.ts': example.text });
  shell(`npm install '${join(clone, shell('npm pack --silent', clone).trim())}'`, project);
  shell(
    `'${join(ROOT, 'node_modules', '.bin', 'tsc')}' --strict --noUncheckedIndexedAccess --module nodenext example.ts`,
    project,
  );
  expect(shell('node example.js', project).trimEnd()).toBe(output.text);

  const dist = join(project, 'node_modules', 'mutilde', 'dist');
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['mutilde']);
  const notices = readFileSync(join(dist, 'THIRD-PARTY-NOTICES.txt'), 'utf8');
  for (const name of ['ink', 'react', 'nearley', 'immer', 'immutable', 'commander'])
    expect(notices).toMatch(new RegExp(`^${name} \\S+ \\(MIT\\)\n\n[^]{0,200}Copyright`, 'm'));
  function reachesReact(entry: string) {
    const files = new Set([entry]);
    for (const file of files) {
      const code = readFileSync(join(dist, file), 'utf8');
      if (code.includes('react.transitional.element')) return true;
      for (const [, chunk] of code.matchAll(/"\.\/(\w+-\w{8}\.js)"/g)) files.add(chunk);
    }
    return false;
  }
  expect([reachesReact('library.js'), reachesReact('ui.js')]).toEqual([false, true]);
});
