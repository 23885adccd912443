// The two promises to users. Each numbered folder holds scripts of one released format, and the answers that the
// release gave. Never edit them: an answer that was wrong is listed in corrections.ts.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { folderWith, mutilde, ROOT } from '../support/command.js';
import { check } from '../support/script.js';
import { corrected } from './corrections.js';

const RELEASE = join(ROOT, 'test', 'released', '1');
const jsonLines = (path: string) =>
  readFileSync(join(RELEASE, path), 'utf8')
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

/** A later version may add a field or a note, but must keep all that was there. */
const keeping = ({ notes, ...event }) => ({ ...event, ...(notes && { notes: expect.arrayContaining(notes) }) });

/** A command that had no answer may now have a note, as `cancel` has. */
const answersAmong = (events) => events.filter(({ text, notes }) => !(text === '' && notes));

describe.each(['theories', 'scripts'])('the released %s', (folder) => {
  const names = readdirSync(join(RELEASE, folder)).filter((name) => name.endsWith('.proof'));

  test.each(names)('%s gives the answers that it gave', (name) => {
    // Away from the frozen theories, `import` finds the ones that are shipped today.
    const cwd = folderWith();
    cpSync(join(RELEASE, folder), join(cwd, folder), { recursive: true });
    const path = `${folder}/${name}`;
    const expected = jsonLines(path.replace(/proof$/, 'jsonl')).map((event) => keeping(corrected(event)));
    expect(answersAmong(mutilde(['check', '--json', path], { cwd }).events())).toMatchObject(expected);
  });
});

test.each(jsonLines('examples.jsonl').map(({ script, events }, at) => [at + 1, script, events]))(
  'example %i of the released manual gives the answers that it gave',
  (_, script, events) =>
    expect(answersAmong(check(script).events)).toMatchObject(events.map((event) => keeping(corrected(event)))),
);

test.each(readdirSync(join(RELEASE, 'theories')).filter((name) => name.endsWith('.proof')))(
  'the shipped %s declares what it declared',
  (name) => {
    const declaredBy = (file: string) => {
      const { declarations, definitions, fixed } = check(readFileSync(file, 'utf8'), { file }).state.library;
      return [declarations, definitions, fixed].map((table) => [...table.keys()].sort());
    };
    expect(declaredBy(join(ROOT, 'theories', name))).toEqual(declaredBy(join(RELEASE, 'theories', name)));
  },
);
