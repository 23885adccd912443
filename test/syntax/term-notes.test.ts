import { expect, test } from '@jest/globals';
import { run } from '../support/script.js';

const notesOf = (script: string) => run(script).events.flatMap(({ notes = [] }) => notes);

test.each([
  ['\\x.xx', 'λx. xx', '`x x`'],
  ['\\f.\\x.f(fx)', 'λf x. f fx', '`f x`'],
  ['\\x.fx', 'λx. fx', '`f x`'],
  ["\\x x'. xx'", "λx x'. xx'", "`x x'`"],
  ['\\xy.x', 'λxy. x', '`λx y`'],
  ['\\xy.xy', 'λxy. xy', '`λx y`'],
  ['\\abc.ac(bc)', 'λabc. ac bc', '`λa b c`'],
  ['(f)(f)x', 'f f x', '`t (f u)`'],
  ['\\f x. ((n)f)(f)x', 'λf x. n f f x', '`t (f u)`'],
])('%s keeps its meaning and gets a note', (source, meaning, advice) => {
  expect(run(`eval ${source}`).results).toMatchObject([{ text: meaning, notes: [expect.stringContaining(advice)] }]);
});

test.each(['trace T', 'infer T', 'run T on kam', 'compile T to ski', 'reducts T', 'safe T', 'term t := T'])(
  'so it does in `%s`',
  (command) => expect(notesOf(command.replace('T', '\\x.xx')).join()).toContain('one free variable'),
);

test.each([
  'eval \\xs. xs',
  'eval \\n. nil',
  'eval \\x. f x ax',
  'eval \\acc x. c x acc',
  'eval \\unused. x',
  'eval (f) x (y)',
  'eval f (g x) y',
  'eval f (cases) y',
  'term xx := u\neval \\x. xx',
])('%s gets none', (script) => expect(notesOf(script)).toEqual([]));
