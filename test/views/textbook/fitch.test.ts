import { describe, expect, test } from '@jest/globals';
import { forReaders } from '../../../src/base/audience.js';
import { someSubterm } from '../../../src/calculi/traversal.js';
import { FALSE, not } from '../../../src/logic/formula.js';
import { rightSide } from '../../../src/logic/sequent.js';
import { printFormula } from '../../../src/syntax/print-formula.js';
import { derivationOf } from '../../../src/systems/table.js';
import { drawProofView, proofViewOf } from '../../../src/views/proof-view.js';
import { anyLcProof } from '../../support/random-lc.js';
import { randomLkProof } from '../../support/random-lk.js';
import { randomFormula, randomProof } from '../../support/random-proofs.js';
import { forSeeds } from '../../support/random.js';
import { answer, check, proof as script } from '../../support/script.js';
import { checkFitch, parse, RULE_NAMES } from './line-checker.js';

const WIDE = { width: 100_000, ascii: false };
const fitch = (source: string, settings = WIDE) => forReaders(() => answer(`${source}show t as fitch`, settings));

/** Checks the lines, and that they prove the sequent. Gives the rules that they use. */
function expectValid(system, sequent, proof) {
  const view = forReaders(() => proofViewOf('fitch', { name: 't', system, sequent }, proof, derivationOf));
  const { premises, conclusion, rules } = checkFitch(drawProofView(view, WIDE).join('\n'));
  const [first = FALSE, ...others] = rightSide(sequent);
  const read = (formula) => parse(printFormula(formula));
  expect(premises).toEqual([...sequent.hypotheses.map(({ formula }) => formula), ...others.map(not)].map(read));
  expect(conclusion).toEqual(read(first));
  return rules;
}

describe('an independent checker accepts the lines', () => {
  test('of random NK proofs, which use every rule but those of equality', () => {
    const used = new Set();
    forSeeds(400, (random) => {
      const { sequent, proof } = randomProof(random, { order: random.pick([0, 1, 2] as const), subtraction: true });
      const takesArguments = (part) => part.argument?.parameters?.length > 0;
      if (!someSubterm(proof, takesArguments)) for (const rule of expectValid('NK', sequent, proof)) used.add(rule);
    });
    expect(RULE_NAMES.filter((rule) => !used.has(rule))).toEqual(['=I', '=E']);
  });

  test('of random LK and LC proofs', () => {
    forSeeds(100, (random) => {
      const lk = randomLkProof(random, { order: random.pick([0, 1] as const), subtraction: true });
      expectValid('LK', lk.sequent, lk.proof);
      const lc = anyLcProof(random);
      expectValid('LC', lc.sequent, lc.proof);
    });
  });

  test.each(['NK', 'LK', 'LC', 'SND'])('of what `tauto` finds in %s', (system) => {
    let proved = 0;
    forSeeds(60, (random) => {
      const [a, b] = [0, 1].map(() => printFormula(randomFormula(random, 3)));
      const { errors, theorem } = check(script(`in ${system} : (${a}) -> (${b}) \\/ ~(${b}) /\\ (${a})`, 'tauto'));
      if (errors.length === 0 && ++proved) expectValid(system, theorem('t').sequent, theorem('t').proof);
    });
    expect(proved).toBeGreaterThan(20);
  });

  test.each([
    ['e: a = b, p: P(b) |- P(a) /\\ b = a', 'split', 'rewrite e', 'exact p', 'rewrite e', 'refl'],
    ['e: forall x. f(x) = x, p: P(c) |- P(f(f(c)))', 'rewrite e', 'rewrite e', 'exact p'],
    ['e: a = b, p: R(a, a) |- R(b, b)', 'rewrite <- e', 'exact p'],
    ['exists x. D(x) -> forall y. D(y)', 'auto'],
    ['a = b, b = c, P(f(a)) |- P(f(c))', 'auto'],
    ['(forall x. P(x)) -> forall x. forall x. P(x)', 'exact \\h. forall x. forall x. h {x}'],
    ['~~A -> A', 'intro n', 'by_contra k', 'exact n k'],
  ])('of a proof of %s', (statement, ...tactics) => {
    expect(checkFitch(fitch(script(statement, ...tactics))).conclusion).toEqual(
      parse(printFormula(check(script(statement, ...tactics)).theorem('t').sequent.current)),
    );
  });
});

describe('the checker refuses', () => {
  const good = fitch(script('h: exists x. P(x) /\\ Q(c) |- Q(c)', 'destruct h as y g', 'destruct g as p q', 'exact q'));

  test.each([
    ['a wrong rule', '∧E 2', '∨I 2', /does not follow/],
    ['a wrong line', '∧E 2', '∧E 1', /does not follow/],
    ['a line of a closed subproof', '∃E 1, 2-3', 'R 3', /out of scope/],
    ['an eigenvariable that is not new', /y/g, 'c', /not new/],
    ['an open assumption', /\n.*$/, '', /never discharged/],
  ])('%s', (_, old, replacement, why) => {
    expect(() => checkFitch(good)).not.toThrow();
    expect(() => checkFitch(good.replace(old, replacement))).toThrow(why);
  });
});

test('an unfinished proof has its goals, and the labels that they can use', () => {
  expect(fitch('theorem t : A /\\ B -> C\nintro h\ndestruct h as a b\nby_contra k\nadmit\n').split('\n')).toEqual([
    '1 │ │ A ∧ B     assumption (h)',
    '  │ ├──',
    '2 │ │ A         ∧E 1 (a)',
    '3 │ │ B         ∧E 1 (b)',
    '4 │ │ │ ¬C      assumption (k)',
    '  │ │ ├──',
    '  │ │ │ ⋮',
    '5 │ │ │ ⊥       ?1',
    '6 │ │ C         RAA 4-5',
    '7 │ A ∧ B → C   →I 1-6',
  ]);
});

test('a lemma is cited by name, and a definition is a step', () => {
  const lines = fitch(`define D := A -> A\ntheorem id : B -> B\nintro b\nexact b\nqed\n${script('D', 'exact id {A}')}`);
  expect(lines).toBe('1 │ A → A   id\n2 │ D       Def 1');
});

test('a long formula wraps inside its bars, and --ascii keeps the columns', () => {
  const long = Array.from({ length: 12 }, (_, at) => `A${at}`).join(' /\\ ');
  const rows = fitch(script(`${long} -> ${long}`, 'intro h', 'exact h'), { width: 60, ascii: true }).split('\n');
  expect(rows.filter((row) => row.length > 60 || !/^[ \d] \|[ -~]*$/.test(row))).toEqual([]);
  expect(new Set(rows.filter((row) => /^\d/.test(row)).map((row) => row.search(/assumption|R 1|->I/))).size).toBe(1);
});
