import { symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith } from '../../support/command.js';
import { check, run } from '../../support/script.js';

const USE = 'import library\ntheorem t : A\n  exact fact\nqed\n';

test.each([
  ['real', 'linked'],
  ['linked', 'real'],
])('a library that is reached through a link imports from beside the link: %s, then %s', (...order) => {
  const folder = folderWith({
    'real/library.proof': 'import middle',
    'real/middle.proof': 'import base',
    'real/base.proof': 'assume fact : A',
    'linked/base.proof': 'assume fact : B',
  });
  for (const name of ['library.proof', 'middle.proof']) symlinkSync(`../real/${name}`, join(folder, 'linked', name));
  for (const place of [...order, ...order])
    expect(check(USE, { file: join(folder, place, 'main.proof') }).theorems[0].status).toBe(
      place === 'real' ? 'proved' : 'failed',
    );
});

test('a library that means the same under two names gives the same axioms', () => {
  const folder = folderWith({ 'library.proof': 'import base\nassume other : B', 'base.proof': 'assume fact : A' });
  symlinkSync('library.proof', join(folder, 'alias.proof'));
  const axiom = (name: string) => run(`import ${name}`, { file: join(folder, 'main.proof') }).theorem('other');
  expect(axiom('alias')).toBe(axiom('library'));
});

test('a new file that hides an indirect import is noticed', () => {
  const folder = folderWith({ 'library.proof': 'import peirce' });
  const file = join(folder, 'main.proof');
  expect(check(USE, { file }).theorems[0].status).toBe('failed');
  writeFileSync(join(folder, 'peirce.proof'), 'assume fact : A');
  expect(check(USE, { file }).theorems[0].status).toBe('proved');
});
