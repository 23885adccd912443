import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { ROOT } from '../support/command.js';
import { answer } from '../support/script.js';
import { AWKWARD_TEXT, exported, exportOf, identity, MARKUP, OVERSIZED, UNFINISHED } from './samples.js';

const FORMATS = ['latex', 'coq', 'html', 'text'] as const;

const SCRIPT = String.raw`# About the file.

# About first.
theorem first : A -> A
  # Inside a proof.
  intro x   # Beside a tactic.
  exact x
qed

assume rain : Wet
# About second.
theorem second : Wet
  exact first rain
qed
# About the trace.
trace first u
eval (\x. x) elsewhere
`;

describe.each(FORMATS)('%s', (format) => {
  test('has the comments between commands, in order', () => {
    const text = exportOf(SCRIPT, { format });
    expect(text).toMatch(/About the file.*About first.*first.*rain.*About second.*second/s);
    expect(text).not.toMatch(/Inside a proof|Beside a tactic/);
  });

  test('keeps only the chosen theorems, with their own comments', () => {
    const text = exportOf(SCRIPT, { format, theorems: ['first'] });
    expect(text).toContain('About first');
    expect(text).not.toMatch(/About the file|second|rain|elsewhere/);
    expect(text.includes('About the trace')).toBe(format !== 'coq');
  });

  test('keeps a declaration that gets a note, and leaves out the note', () => {
    const noted = exportOf('assume given : true\ndefine Never := false\ntheorem dropped : A\ncancel', { format });
    const plain = exportOf('assume given : atom1\ndefine Never := atom2', { format });
    expect(noted).toContain('given');
    expect(noted).toBe(plain.replaceAll('atom1', 'true').replaceAll('atom2', 'false'));
  });

  test('is the same on every run, and holds no control character', () => {
    const text = exportOf(AWKWARD_TEXT, { format });
    expect(exportOf(AWKWARD_TEXT, { format })).toBe(text);
    expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
  });

  test('says what is admitted', () => {
    expect(exported(UNFINISHED, { format, theorems: ['leans'] }).text).toMatch(/admitted/i);
  });

  test('goes on after a theorem that is past a limit', () => {
    const big = `theorem big : (A -> A) -> A -> A\nexact \\f x. ${'f ('.repeat(150)}x${')'.repeat(150)}\nqed\n`;
    const { text, events } = exported(big + identity('small'), { format }, { limits: { printedSize: 400 } });
    expect(events.find(({ event }) => event === 'error')).toMatchObject({
      line: 1,
      message: expect.stringMatching(/^Cannot export the \w+ of big\..*--max-printed/),
    });
    expect(text).toMatch(/could not be exported.*small/s);
  });
});

test('a chosen theorem brings the definitions and axioms that it needs', () => {
  const source = `define D := A\ndefine E := D\ndefine F := B\nassume e : E\nassume f : F\ntheorem t : E\nexact e\nqed`;
  expect(exportOf(source, { format: 'text', theorems: ['t'] }).match(/^[A-Z]\w+ \w+/gm)).toEqual([
    'Definition D',
    'Definition E',
    'Assumption e',
    'Theorem t',
  ]);
});

test('the comments in the skipped rest of a failed proof are left out', () => {
  const { text } = exported('theorem t : A\nleft\n# Inside.\nright\nqed\n# After.', { format: 'text' });
  expect(text.match(/Inside|After/g)).toEqual(['After']);
});

test('an imported theorem can be chosen, and an unknown one cannot', () => {
  expect(exportOf('import peirce', { format: 'text', theorems: ['peirce'] })).toContain('Theorem peirce');
  expect(() => exported(SCRIPT, { format: 'text', theorems: ['frist'] })).toThrow('no theorem called frist');
});

describe.each(['latex', 'html', 'text'] as const)('the styles in %s', (format) => {
  const DNE = 'theorem t : ~~A -> A\nintro n\nby_contra k\nexact n k\nqed\n';
  const SEQUENT = /⊢|\\vdash/;
  const withoutReplay = (text: string) => text.replace(/<div class="replay">[^]*<\/ol>/, '');

  test.each([
    ['gentzen', SEQUENT],
    ['fitch', /RAA\s2(-|--\{\})3/],
    ['prawitz', /\[(¬|\{\\neg\})A ?\]/],
  ] as const)('%s is drawn, and no other', (style, mark) => {
    const text = withoutReplay(exportOf(DNE, { format, style }));
    expect(text).toMatch(mark);
    expect(SEQUENT.test(text)).toBe(style === 'gentzen');
  });

  test('`show … as` adds its drawing', () => {
    expect(exportOf(DNE, { format })).not.toMatch(/assumption/);
    expect(exportOf(`${DNE}show t as fitch`, { format })).toMatch(/assumption/);
  });

  test.each(['fitch', 'prawitz'] as const)('unfinished proofs are drawn in the style of %s', (style) => {
    const { text, events } = exported(UNFINISHED, { format, style });
    expect(text).toContain('?2');
    expect(events.filter(({ message }) => /Cannot export/.test(message))).toEqual([]);
  });
});

describe('data types and functions', () => {
  const SOURCE = `data Nat := 0 | s(Nat)
data List(A) := nil | cons(A, List(A))
data Bool := true | false
function List(A) ++ List(A) : List(A) := [] ++ l = l, (a :: k) ++ l = a :: (k ++ l)
function length(List(A)) : Nat := length([]) = 0, length(a :: l) = s(length(l))
define k <= l := exists m. k ++ m = l
theorem t : [] <= [0]
exists [0]; refl
qed
compute [1] ++ [2]`;

  test('are written as the script has them', () => {
    const text = exportOf(SOURCE, { format: 'text' });
    expect(text).toContain('Data type List\n  List(A) := nil | cons(A, List(A))');
    expect(text).toContain('Function ++\n  List(A) ++ List(A) : List(A)\n  [] ++ l = l\n  (a :: k) ++ l = a :: k ++ l');
    expect(text).toContain('Definition <=\n  k ≤ l := ∃m. k ++ m = l');
    expect(text).toMatch(/Theorem t .*\n +\[\] ≤ \[0\].*\[1, 2\]/s);
  });

  test('come with a chosen theorem that needs them', () => {
    const heads = exportOf(SOURCE, { format: 'text', theorems: ['t'] }).match(/^[A-Z].*/gm);
    expect(heads.slice(1, -1)).toEqual(['Data type Nat', 'Data type List', 'Function ++', 'Definition <=']);
  });
});

describe('text', () => {
  test('draws the tree that `show` does', () => {
    const tree = answer('import peirce\nshow peirce').replace(/^/gm, '  ');
    expect(exportOf('import peirce', { format: 'text', theorems: ['peirce'] })).toContain(tree);
  });

  test('splits a wide tree into parts that fit', () => {
    const text = exportOf(OVERSIZED, { format: 'text', theorems: ['three'] }, { width: 150 });
    expect(text).toContain('where (1) is');
    expect(Math.max(...text.split('\n').map(({ length }) => length))).toBeLessThanOrEqual(150);
  });

  test('shows how far each unfinished proof came', () => {
    const { text } = exported(UNFINISHED, { format: 'text' });
    expect(text.match(/^Theorem .*/gm)).toEqual([
      'Theorem trusted (NK, admitted)',
      'Theorem leans (NK, admitted)',
      'Theorem broken (NK, unfinished)',
      'Theorem unreadable (failed)',
      'Theorem open (LK, unfinished)',
    ]);
    expect(text).toContain('It rests on the admitted theorem trusted.');
    expect(text).toContain('Program: λx. (?1, ?2)');
  });

  test('can be ASCII', () => {
    expect(exportOf(SCRIPT, { format: 'text' }, { ascii: true })).toMatch(/^[\n -~]*$/);
  });
});

describe('LaTeX', () => {
  test("is ASCII, and has none of the user's commands", () => {
    const text = exportOf(AWKWARD_TEXT, { format: 'latex' });
    expect(text).toMatch(/^[\n -~]*$/);
    expect(text).not.toMatch(/\\input|\^\^/);
    expect(text.match(/\\end\{document\}/g)).toHaveLength(1);
  });

  test('has its options', () => {
    const latex = (options: object) => exportOf(SCRIPT, { format: 'latex', ...options });
    expect(latex({})).toMatch(/\\documentclass.*ebproof.*\\infer1/s);
    expect(latex({ bussproofs: true })).toMatch(/bussproofs.*\\UnaryInfC/s);
    expect(latex({ fragment: true })).not.toMatch(/\\documentclass|\\begin\{document\}/);
  });
});

describe('HTML', () => {
  test("has none of the user's markup, and loads nothing", () => {
    const text = exportOf(AWKWARD_TEXT, { format: 'html' }, { file: `${MARKUP.replaceAll('/', '')}.proof` });
    expect(text.match(/<script/g)).toHaveLength(1);
    expect(text).toContain('&lt;/pre&gt;&lt;script&gt;alert(1)');
    expect(text).not.toMatch(/src=|href="[^#]|url\(|@import/);
  });

  test('links only to what it has', () => {
    const text = exportOf(OVERSIZED, { format: 'html' });
    const all = (pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name]) => name).sort();
    expect(all(/href="#(.*?)"/g)).toContain('tall.1');
    expect(all(/href="#(.*?)"/g)).toEqual(all(/ id="(.*?)"/g));
  });

  test('replays a proof tactic by tactic, with its goals and its program', () => {
    const frames = exportOf(SCRIPT, { format: 'html', theorems: ['first'] })
      .split('<p class="tactic">')
      .slice(1);
    const shown = frames.map((frame) =>
      [/<code>(.*?)</, /<pre>([^]*?)</, /"term">(.*?)</].map((part) => part.exec(frame)?.[1]),
    );
    expect(shown).toEqual([
      ['theorem first : A -&gt; A', '⊢ A → A', '?1'],
      ['intro x', 'x : A\n⊢ A', 'λx. ?1'],
      ['exact x', undefined, 'λx. x'],
    ]);
  });

  test.each(['sequents', 'polarised', 'subtraction'])('replays each stage of %s in a textbook style', (name) => {
    const source = readFileSync(join(ROOT, 'theories', `${name}.proof`), 'utf8');
    expect(exportOf(source, { format: 'html', style: 'fitch' })).toMatch(/<tr class="open">/);
  });

  test('the replay of a long proof stays small, and says that it is cut short', () => {
    const source = `theorem t : f: A -> A, ${'x'.repeat(5000)}: A |- A\n${'apply f\n'.repeat(200)}assumption\nqed`;
    const [replay] = /<summary>Replay[^]*?<\/details>/.exec(exportOf(source, { format: 'html' }));
    expect(replay).toContain('Replay its start');
    expect(replay.length).toBeLessThan(1_500_000);
  });

  test('has the steps of each trace, and of each program that is not normal', () => {
    expect(exportOf(SCRIPT, { format: 'html' }).match(/class="reduction"/g)).toHaveLength(2);
  });
});

describe('Coq', () => {
  test('brings in the lemmas and assumptions of a chosen theorem, and no library that it can do without', () => {
    const text = exportOf(SCRIPT, { format: 'coq', theorems: ['second'] });
    expect(text).toMatch(
      /Hypothesis rain : Wet\..*Theorem first : forall A : Prop, A -> A\..*exact \(first Wet rain\)/s,
    );
    expect(text).not.toMatch(/Require|Axiom|Parameter/);
  });

  test('has a lemma once, whichever systems use it', () => {
    const source = `import peirce\ntranslate peirce to LK as sequents\ntheorem t : ((A -> B) -> A) -> A\nexact sequents\nqed`;
    expect(exportOf(source, { format: 'coq' }).match(/^Theorem \w+/gm)).toEqual(['Theorem sequents', 'Theorem t']);
  });

  test("keeps the user's text inside its comment", () => {
    const [, comment] = /\(\* (\\end.*)/.exec(exportOf(AWKWARD_TEXT, { format: 'coq' }));
    expect(comment).not.toMatch(/\(\*|\*\)|"/);
  });
});
