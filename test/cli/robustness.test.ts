import { spawnSync } from 'node:child_process';
import { existsSync, openSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@jest/globals';
import { decode } from '../../src/session/files/reading.js';
import { report, reportJson } from '../../src/session/reporting/report.js';
import { COMMAND, folderWith, mutilde, ROOT } from '../support/command.js';
import { forSeeds } from '../support/random.js';
import { check } from '../support/script.js';

const SCRIPT =
  'theorem œuvre_é : ¬¬A -> A  # “déjà” vu\n  intro y\n  exact μa. [tp] y (\\x. μ_. [a] x)\nqed\nextract œuvre_é\neval <x | y · a>\n';
const WINDOWS_1252 = { œ: 0x9c, '“': 0x93, '”': 0x94, μ: 0xb5 };
const utf16 = (text: string) => Buffer.from(text, 'utf16le');

test.each([
  ['a byte-order mark', Buffer.from(`\ufeff${SCRIPT}`)],
  ['UTF-16', utf16(`\ufeff${SCRIPT}`)],
  ['UTF-16, big-endian', utf16(`\ufeff${SCRIPT}`).swap16()],
  ['UTF-16 without a mark', utf16(SCRIPT)],
  ['UTF-16, big-endian, without a mark', utf16(SCRIPT).swap16()],
  ['Windows-1252', Buffer.from([...SCRIPT].map((character) => WINDOWS_1252[character] ?? character.charCodeAt(0)))],
  ['CRLF', Buffer.from(SCRIPT.replaceAll('\n', '\r\n'))],
  ['CR', Buffer.from(SCRIPT.replaceAll('\n', '\r'))],
  ['tabs', Buffer.from(SCRIPT.replaceAll(' ', '\t'))],
  ['no-break spaces', Buffer.from(SCRIPT.replaceAll(' ', '\u00a0'))],
  ['decomposed accents', Buffer.from(SCRIPT.normalize('NFD'))],
  ['variation selectors', Buffer.from(SCRIPT.replaceAll('¬', '¬\ufe0f').replaceAll('μ', 'μ\ufe0e'))],
  ['the micro sign', Buffer.from(SCRIPT.replaceAll('μ', '\u00b5'))],
  ['no final newline', Buffer.from(SCRIPT.trimEnd())],
])('a script gives the same result with %s', (_, bytes) => {
  expect(check(decode(bytes)).events).toMatchObject([
    { name: 'œuvre_é', status: 'proved', line: 1 },
    { text: 'λy. μa. [tp] y (λx. μ_. [a] x)', line: 5 },
    { text: '⟨x | y · a⟩', line: 6 },
  ]);
});

test('one damaged byte in UTF-8 is pointed at', () => {
  const bytes = Buffer.concat([Buffer.from('eval λx. μa. [a] '), Buffer.from([0xff])]);
  expect(check(decode(bytes)).errors).toMatchObject([{ column: 18, message: expect.stringContaining('U+FFFD') }]);
});

const OMEGA = '(\\x. x x) (\\x. x x)';

test.each(
  [
    [`eval ${OMEGA}`, ['--max-steps', '100000'], /step limit of 100000 .*--max-steps/],
    [`eval ${OMEGA} by cbv`, ['--timeout', '0.3'], /time limit .*--timeout/],
    [`eval ${OMEGA}`, [], /never ends: the term comes back after 1 step/],
    ['eval (\\x. f (x x)) (\\x. f (x x)) by any', [], /never ends: a redex comes back/],
    ['eval (\\x. x x x) (\\x. x x x) limit 1000000000', ['--max-memory', '80'], /memory limit of 80 MB.*--max-memory/],
    ['eval 99999999999999999999', [], /memory limit.*--max-memory/],
    ['assume big : P(99999999999999999999)', [], /nesting limit.*--max-nesting/],
    [`eval ${'('.repeat(150_000)}x${')'.repeat(150_000)}`, [], /nesting limit of 100000.*--max-nesting/],
    [`assume deep : ${'~'.repeat(2000)}A`, ['--max-nesting', '1000'], /nesting limit of 1000 /],
    [`eval f${' x'.repeat(2000)}`, ['--max-nesting', '1000'], /nesting limit of 1000 /],
    ['eval 12 x (\\y. f y y)', ['--max-printed', '1000'], /printed size limit.*--max-printed/],
    ['theorem t : A\n  repeat catch\nqed', ['--max-nesting', '500'], /`repeat` may never fail/],
  ].map(([source, flags, message]) => [`${source}`.slice(0, 40), source, flags, message]),
)('%s meets a limit, and the next command runs', (_, source, flags, message) => {
  const { events, status, stderr } = mutilde(['check', 'a.proof', '--json', ...flags], {
    cwd: folderWith({ 'a.proof': `${source}\neval next` }),
  });
  expect(events().slice(-2)).toMatchObject([
    { event: 'error', message: expect.stringMatching(message) },
    { text: 'next' },
  ]);
  expect([status, stderr]).toEqual([1, '']);
});

test('a long script gives each of its theorems, and a wrong call on it ends at once', () => {
  const names = Array.from({ length: 3000 }, (_, at) => `t${at}`);
  const cwd = folderWith({
    'a.proof': names.map((name) => `theorem ${name} : A -> A\n  exact \\x. x\nqed\n`).join(''),
  });
  const { status, stderr, events } = mutilde(['check', 'a.proof', '--json'], { cwd });
  expect([status, stderr]).toEqual([0, '']);
  expect(events().map(({ name, line, status }) => [name, line, status])).toEqual(
    names.map((name, at) => [name, 3 * at + 1, 'proved']),
  );
  expect(mutilde(['check', 'a.proof', '--jsn'], { cwd, timeout: 60_000 }).status).toBe(2);
});

test('naming the logic of a wide case split in LK takes little memory', () => {
  const atoms = Array.from({ length: 2000 }, (_, at) => `A${at}`);
  const [right, left] = [
    atoms.map((atom) => `orR g as k${atom} g`),
    atoms.map((atom) => `orL h as x h\naxiom x k${atom}`),
  ];
  const disjunction = [...atoms, 'B'].join(' \\/ ');
  const script = [`theorem t in LK : h: ${disjunction} |- g: ${disjunction}`, ...right, ...left, 'axiom h g', 'qed'];
  const cwd = folderWith({ 'a.proof': script.join('\n') });
  expect(mutilde(['check', 'a.proof', '--json', '--max-memory', '200'], { cwd }).events()).toMatchObject([
    { status: 'proved', reasoning: 'minimal' },
  ]);
});

test('a small file may still need the large stack', () => {
  const cwd = folderWith({
    'a.proof': 'theorem t : P(20000) -> P(20000)\n  exact \\x. x\nqed\neval 20000 u (\\p. (p, u))',
  });
  const { status, stdout } = mutilde(['check', 'a.proof'], { cwd });
  expect([status, stdout.match(/proved t/g).length, stdout.match(/, u\)/g).length]).toEqual([0, 1, 20001]);
});

test.each([
  ['binary.proof', [], /not a text file/],
  ['large.proof', ['--max-file-size', '0.01'], /file size limit.*--max-file-size/],
])('%s is unreadable', (name, flags, message) => {
  const cwd = folderWith({
    'binary.proof': Uint8Array.from({ length: 3000 }, (_, at) => at * 7),
    'large.proof': '#'.repeat(50_000),
  });
  expect(mutilde(['check', name, ...flags], { cwd })).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test('a closed pipe ends the run quietly', () => {
  const cwd = folderWith({ 'long.proof': 'eval 100\n'.repeat(5000) });
  const { stdout, stderr } = spawnSync(
    'sh',
    ['-c', '"$0" "$1" check long.proof | head -n 1', process.execPath, COMMAND],
    { cwd, encoding: 'utf8' },
  );
  expect([stdout, stderr]).toEqual(['eval 100\n', '']);
});

test('a full disk is no bug of ours', () => {
  if (!existsSync('/dev/full')) return;
  const { stderr } = mutilde(['check', '-'], { input: 'eval x', stdio: ['pipe', openSync('/dev/full', 'w'), 'pipe'] });
  expect(stderr).toBe('mutilde: Cannot write the output: no space left on device.\n');
});

test('files that all import one another are each checked once', () => {
  const names = Array.from({ length: 12 }, (_, at) => `f${at}`);
  const imports = names.map((name) => `import ${name}\n`).join('');
  const cwd = folderWith(Object.fromEntries(names.map((name) => [`${name}.proof`, imports])));
  const { errors } = check('import f0', { file: join(cwd, 'main.proof') });
  expect(errors).toMatchObject([{ message: expect.stringContaining('cycle') }]);
});

test('with --ascii, only the letters of names are not ASCII', () => {
  const input = 'eval λσ. μα. [α] f σ\neval λx. ⟨x | ⊢\neval x ≠ y\ntrace λx. x by sigma eta';
  const { stdout } = mutilde(['check', '-', '--ascii'], { input });
  expect(stdout.replace(/[σα]|x ≠ y/g, '')).toMatch(/^\p{ASCII}*$/u);
  expect(stdout).toContain('  \\σ. f σ\n');
  expect(stdout).toContain('  2 | eval \\x. <x | |-\n    |               ^');
  const json = mutilde(['check', '-', '--ascii', '--json'], { input });
  expect(json.stdout).toMatch(/^\p{ASCII}*$/u);
  expect(json.events()[0].text).toBe('\\σ. f σ');
});

const RAW_CONTROL = /(?![\n\t])[\p{Cc}\u202a-\u202e]/u;

test('control characters never reach the output raw', () => {
  const { events } = check(
    'eval x \u001b[2J\neval f (\u202e\nimport "\u009b\u0007"\neval (f # \u001b]0;title\u0007\n x)',
  );
  expect(events.map(({ event }) => event)).toEqual(['error', 'error', 'error', 'result']);
  for (const event of events) expect(report(event) + reportJson(event)).not.toMatch(RAW_CONTROL);
});

const SAMPLES = readdirSync(join(ROOT, 'theories')).map((name) =>
  readFileSync(join(ROOT, 'theories', name), 'utf8')
    .replace(/#.*/g, '')
    .replace(/\n\s*\n/g, '\n'),
);
const JUNK = [
  ...'()[]{}<>|,.;:\\~-"#_0λμ∀\n\u0000\u0303\ud800',
  ' as ',
  ' in ',
  ' with ',
  ' tp ',
  ' :: ',
  ' => ',
  'qed',
  ' mu~ ',
  'try ',
  ' by ',
];

test('every mutation of a valid script gives results or located errors', () => {
  let errors = 0;
  forSeeds(400, (random) => {
    const parts = random
      .pick(SAMPLES)
      .slice(0, 1500)
      .split(/(?<=\W)|(?=\W)/u);
    for (let edits = 1 + random.below(6); edits > 0; edits--)
      parts.splice(
        random.below(parts.length),
        random.below(3),
        random.pick(['', random.pick(JUNK), random.pick(parts), random.pick(parts)]),
      );
    const source = parts.join('');
    for (const error of check(source, { limits: { steps: 2000, seconds: 5 } }).errors) {
      errors++;
      expect([source, error.message]).toEqual([
        source,
        expect.not.stringMatching(/Internal error|kernel refuses|undefined|\[object/),
      ]);
      expect(error.source).toBe(source.normalize('NFC').split('\n')[error.line - 1]);
      expect(error.column).toBeLessThanOrEqual([...error.source].length + 1);
      expect(report(error)).not.toMatch(RAW_CONTROL);
    }
  });
  expect(errors).toBeGreaterThan(400);
});
