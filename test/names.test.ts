// A name that is exported means one thing in the whole of src/, so a search for it finds one declaration.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { ROOT } from './support/command.js';

const DECLARATION = /^export (?:abstract |async )?(?:const enum|const|let|function\*?|class|interface|type) (\w+)/gm;

test('no exported name is declared in two files', () => {
  const places = new Map();
  // The library's released names stand for those of the core on purpose.
  const files = readdirSync(join(ROOT, 'src'), { recursive: true, encoding: 'utf8' }).filter(
    (file) => /\.tsx?$/.test(file) && !file.startsWith('library'),
  );
  for (const file of files)
    for (const [, name] of readFileSync(join(ROOT, 'src', file), 'utf8').matchAll(DECLARATION))
      places.set(name, new Set(places.get(name)).add(file));
  expect(places.get('Theorem')).toEqual(new Set([join('kernel', 'theorem.ts')]));
  expect([...places].filter(([, found]) => found.size > 1)).toEqual([]);
});
