// The server, on `data`, `function` and what comes with them.
import { beforeAll, expect, test } from '@jest/globals';
import { folderWith } from '../support/command.js';
import { editorIn, range } from './client.js';

const LINES = [
  'import list',
  'data Tree(A) := leaf',
  '  | node(Tree(A), A, Tree(A))',
  'function size(Tree(A)) : Nat := size(leaf) = 0, size(node(l, a, r)) = s(size(l) + size(r))',
  'function Nat ^ Nat : Nat := x ^ 0 = 1, x ^ s(n) = x * x ^ n',
  'define a ∈ l := exists k. l = a :: k',
  'theorem small : forall t : Tree(Nat). 0 <= size(t) /\\ length([1]) = 2 ^ 0',
  '  intro t; split',
  '  { induction t; simp size_1 }',
  '  {',
  '    refl',
  '  }',
  'qed',
  'compute size(node(leaf, 1, leaf))',
];
const { initialize, document } = editorIn(folderWith());
const file = document('trees.proof');
let capabilities;

beforeAll(async () => {
  capabilities = await initialize();
  void file.open(LINES.join('\n'));
  // Questions are answered in full once the check has reached their line.
  expect(await file.published()).toEqual([]);
});

const at = (method: string, line: number, text: string) => file.ask(method, line, LINES[line].indexOf(text));
const hover = async (line: number, text: string) => (await at('hover', line, text)).contents.value;

test('hover shows the declaration of a type, a constructor, a function or an infix symbol', async () => {
  expect(await hover(6, 'Tree')).toContain(`${LINES[1]}\n${LINES[2]}`);
  expect(await hover(13, 'node')).toContain(`${LINES[1]}\n${LINES[2]}`);
  expect(await hover(6, 'size')).toContain(`${LINES[3]}\n\nsize : `);
  expect(await hover(6, '^')).toContain(LINES[4]);
  expect(await hover(6, '<=')).toContain('x ≤ y := le(x, y) = true');
  expect(await hover(3, '+')).toContain('x + s(y) = s(x + y)');
  expect(await hover(8, 'size_1')).toContain('size_1 : size(leaf) = 0');
});

test('hover shows typed variables, lists, the usage of a tactic in a block, and what was computed', async () => {
  expect(await hover(7, 'intro')).toMatch(/t: Tree\(Nat\)[^]*length\(\[1\]\)/);
  expect(await hover(8, 'simp')).toMatch(/^simp \[/m);
  expect(await hover(13, 'compute')).toMatch(/^1\n\ncompute /);
});

test('go to definition finds them', async () => {
  expect(await at('definition', 13, 'node')).toEqual({ uri: file.uri, range: range(2, 4, 8) });
  expect(await at('definition', 6, '^')).toEqual({ uri: file.uri, range: range(4, 13, 14) });
  expect(await at('definition', 8, 'size_1')).toEqual({ uri: file.uri, range: range(3, 9, 13) });
  expect(await at('definition', 8, 't;')).toEqual({ uri: file.uri, range: range(7, 8, 9) });
  expect((await at('definition', 6, '<=')).uri).toMatch(/theories\/nat\.proof$/);
});

test('completion offers each name once, with its type, and tactics in a block', async () => {
  const items = await at('completion', 13, 'leaf');
  expect(
    items
      .filter(({ label }) => ['node', 'size', '^'].includes(label))
      .map(({ detail }) => detail)
      .sort(),
  ).toEqual(['(Tree(A)) : Nat', '(Tree(A), A, Tree(A)) : Tree(A)']);
  expect((await at('completion', 8, 'induction')).map(({ label }) => label)).toEqual(
    expect.arrayContaining(['simp', 'induction']),
  );
});

test('the outline has types with their constructors, and infix symbols', async () => {
  expect(await file.ask('documentSymbol')).toMatchObject([
    { name: 'Tree', children: [{ name: 'leaf' }, { name: 'node', selectionRange: range(2, 4, 8) }] },
    { name: 'size' },
    { name: '^' },
    { name: '∈' },
    { name: 'small' },
  ]);
  const other = document('less.proof');
  await other.open('define x < y := L(x, y)');
  expect(await other.ask('documentSymbol')).toMatchObject([{ name: '<' }]);
});

test('the new commands, symbols and tactics are coloured, in blocks too', async () => {
  const other = document('colours.proof');
  await other.open('data B := t\ndefine x ⊆ y := x < y\ntheorem a : True\n  { simp }\n  {\n    trivial\n  }\nqed');
  const { data } = await other.ask('semanticTokens/full');
  const types = data
    .filter((_, at) => at % 5 === 3)
    .map((type) => capabilities.semanticTokensProvider.legend.tokenTypes[type]);
  expect(types.join(' ')).toBe(
    'keyword type operator variable keyword variable operator variable operator variable operator variable ' +
      'keyword variable operator type function function keyword',
  );
});

test('a note on a theorem is published as information', async () => {
  expect(await document('note.proof').open('theorem t : false -> false\n  tauto\nqed')).toMatchObject([
    { severity: 3, range: range(0, 8, 9), message: expect.stringMatching(/False/) },
  ]);
});
