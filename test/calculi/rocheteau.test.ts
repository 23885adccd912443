// The theorems of Rocheteau's "λμ-calcul et dualité", by exhaustive search among the reducts of small random terms.
import { expect, test } from '@jest/globals';
import * as make from '../../src/calculi/build.js';
import { sameTerm, sizeOf, termKey } from '../../src/calculi/comparison.js';
import { fragmentOf } from '../../src/calculi/fragments.js';
import { contract, normalForm, redexes } from '../../src/calculi/reduction.js';
import { hasNaturalForms, toLambdaMu, toLambdaMuMutilde } from '../../src/calculi/translation.js';
import { erase } from '../../src/proofs/erasure.js';
import { printTerm } from '../../src/syntax/print-term.js';
import { randomLkProof } from '../support/random-lk.js';
import { randomProof } from '../support/random-proofs.js';
import { forSeeds } from '../support/random.js';
import { answer, errorOf, run, term as parse } from '../support/script.js';

/** `binders` holds 'variable' or 'name' for each binder in scope, innermost first. */
function atom(random, binders, role) {
  const bound = binders.flatMap((each, index) => (each === role ? [make.bound(index)] : []));
  return random.pick([...bound, ...bound, make.free(role === 'name' ? 'k' : random.pick(['u', 'v']))]);
}

function naturalTerm(random, size, binders = []) {
  if (size <= 1) return atom(random, binders, 'variable');
  const choice = random.below(size === 2 ? 2 : 4);
  if (choice === 0) return make.lambda(make.bind(['x'], naturalTerm(random, size - 1, ['variable', ...binders])));
  const inner = ['name', ...binders];
  if (choice === 1)
    return make.mu(make.bind(['a'], make.named(atom(random, inner, 'name'), naturalTerm(random, size - 1, inner))));
  const left = 1 + random.below(size - 2);
  return make.apply(naturalTerm(random, left, binders), naturalTerm(random, size - 1 - left, binders));
}

/** A command of λ̄μμ̃, or of its fragment T or Q. */
function sequentCommand(random, size, fragment = undefined) {
  const command = (room, binders, left = random.below(room + 1)) =>
    make.cut(value(left, binders), context(room - left, binders));
  function value(room, binders, isArgument = false) {
    if (room <= 0) return atom(random, binders, 'variable');
    return random.chance(0.5) || (isArgument && fragment === 'Q')
      ? make.lambda(make.bind(['x'], value(room - 1, ['variable', ...binders])))
      : make.mu(make.bind(['a'], command(room - 1, ['name', ...binders])));
  }
  function context(room, binders, isTail = false) {
    if (room <= 0) return atom(random, binders, 'name');
    const left = random.below(room);
    return random.chance(0.5) || (isTail && fragment === 'T')
      ? make.push(value(left, binders, true), context(room - 1 - left, binders, true))
      : make.mutilde(make.bind(['y'], command(room - 1, ['variable', ...binders])));
  }
  return command(size, []);
}

const stepsBy = (strategy) => (term) => redexes(term, { strategy }).map((redex) => contract(term, redex));
const linearSteps = (term) =>
  redexes(term, { strategy: 'any' }).flatMap((redex) => (redex.isLinear() ? [contract(term, redex)] : []));

/** The term and its reducts, nearest first. */
function* reducts(start, steps, most = 20_000) {
  const found = new Map([[termKey(start), start]]);
  for (const [key, term] of found) {
    yield key;
    if (found.size < most)
      for (const next of steps(term)) if (!found.has(termKey(next))) found.set(termKey(next), next);
  }
}

function meets(keys, targets) {
  for (const key of keys) if (targets.has(key)) return true;
  return false;
}

const reaches = (start, steps, target) => meets(reducts(start, steps), new Set([termKey(target)]));

/** A linear step never makes a term larger. */
const reachesLinearly = (start, target) =>
  reaches(start, (term) => linearSteps(term).filter((next) => sizeOf(next) >= sizeOf(target)), target);

test('Lemma 2: † lands in TQ, on every connective', () => {
  forSeeds(200, (random) => {
    const program = erase(randomProof(random, { order: 1, subtraction: true }).proof);
    for (const order of ['cbv', 'ong-stewart'] as const) {
      const image = toLambdaMuMutilde(program, order);
      expect([fragmentOf(image), hasNaturalForms(image)]).toEqual(['TQ', false]);
    }
  });
});

test('Theorem 1: t†° reduces linearly to t', () => {
  forSeeds(150, (random) => {
    const term = naturalTerm(random, 3 + random.below(5));
    expect(reachesLinearly(toLambdaMu(toLambdaMuMutilde(term)), term)).toBe(true);
  });
});

test('Theorem 2: c°† reduces linearly to c', () => {
  forSeeds(60, (random) => {
    const command = sequentCommand(random, 1 + random.below(3));
    expect(reachesLinearly(toLambdaMuMutilde(toLambdaMu(command)), command)).toBe(true);
  });
});

test.each([
  ['Theorem 3', 'any', 'any', 'cbv'],
  ['Theorem 4', 'cbn', 'cbn', 'cbv'],
  ['Theorem 5', 'cbv', 'cbv', 'cbv'],
  ['The variant for Ong and Stewart', 'ong-stewart', 'cbv', 'ong-stewart'],
] as const)(
  '%s: if t → t′ by %s, then t† reduces by %s to a linear reduct of t′†',
  (_, strategy, simulating, order) => {
    const rules = new Set();
    forSeeds(150, (random) => {
      const term = naturalTerm(random, 4 + random.below(3));
      for (const redex of redexes(term, { strategy })) {
        rules.add(redex.rule);
        const targets = new Set(reducts(toLambdaMuMutilde(contract(term, redex), order), linearSteps));
        expect(meets(reducts(toLambdaMuMutilde(term, order), stepsBy(simulating)), targets)).toBe(true);
      }
    });
    expect([...rules].sort()).toEqual(['beta', 'mu', ...(strategy === 'cbn' ? [] : ["mu'"]), 'rho', 'theta']);
  },
);

/** The steps of Theorems 6 to 8, in which β′ is β followed by μ̃. */
const wholeSteps = (term, strategy) =>
  redexes(term, { strategy }).map((redex) => {
    const next = contract(term, redex);
    const isFollowing = ({ rule, path }) => rule === 'mu~' && `${path}` === `${redex.path}`;
    return [
      redex.rule,
      redex.rule === 'beta' ? contract(next, redexes(next, { strategy: 'any' }).find(isFollowing)) : next,
    ];
  });

test.each([
  ['Theorem 6', 'any', undefined],
  ['Theorem 7', 'cbn', 'T'],
  ['Theorem 8', 'cbv', 'Q'],
] as const)('%s: if c → c′ by %s, then c° reduces likewise to c′°', (_, strategy, fragment) => {
  const rules = new Set();
  forSeeds(150, (random) => {
    const command = sequentCommand(random, 2 + random.below(4), fragment);
    for (const [rule, next] of wholeSteps(command, strategy)) {
      rules.add(rule);
      expect(reaches(toLambdaMu(command), stepsBy(strategy), toLambdaMu(next))).toBe(true);
      if (fragment) expect(fragmentOf(next)).toContain(fragment);
    }
  });
  expect([...rules].sort()).toEqual(['beta', 'mu', 'mu~', 'theta']);
});

test.each([
  ['Theorem 6 fails for β alone', 'any', '<\\x. u | (\\y. y) :: k>'],
  ['Theorem 7 fails outside T', 'cbn', '<mu a. <u | k> | v :: mu~ y. <w | k>>'],
  ['Theorem 8 fails outside Q', 'cbv', '<mu a. <u | k> | (mu b. <v | k>) :: k>'],
] as const)('%s', (_, strategy, text) => {
  const [next] = stepsBy(strategy)(parse(text));
  expect(reaches(toLambdaMu(parse(text)), stepsBy(strategy), toLambdaMu(next))).toBe(false);
});

test('on every connective, † and ° keep the normal form', () => {
  forSeeds(200, (random) => {
    const cbn = { strategy: 'cbn' } as const;
    const program = erase(randomProof(random, { subtraction: true, control: false }).proof);
    const back = toLambdaMu(toLambdaMuMutilde(program));
    expect(sameTerm(normalForm(toLambdaMuMutilde(back), cbn), normalForm(toLambdaMuMutilde(program), cbn))).toBe(true);
  });
});

test('the images of ° and † print in a form that parses back', () => {
  forSeeds(40, (random) => {
    const natural = toLambdaMu(erase(randomLkProof(random, { order: 1, subtraction: true, depth: 4 }).proof));
    expect(sameTerm(parse(printTerm(natural)), natural)).toBe(true);
    expect(printTerm(parse(printTerm(toLambdaMuMutilde(natural))))).toBe(printTerm(toLambdaMuMutilde(natural)));
  });
});

test.each([
  ['compile u v to lmm', 'μb. ⟨v | μ̃y. ⟨u | y · b⟩⟩'],
  ['compile u v to lmm by ong-stewart', 'μb. ⟨u | μ̃f. ⟨v | μ̃y. ⟨f | y · b⟩⟩⟩'],
  ['compile v :: w :: b to lm', '[b] {} v w'],
  ['compile mu~ x. <x | a> to lm', '[tp] (λx. μ_. [a] x) {}'],
  ['compile [b] {} v w to lmm', 'v · w · b'],
  ['compile [b] f {} to lmm', 'μ̃y. ⟨f | y · b⟩'],
  ['eval (mu a. <\\x. x | a>) (f u)', 'μb. ⟨f | u · b⟩'],
  ['fragment <f | x :: a>', 'TQ'],
  ['fragment <f | (mu b. <x | a>) :: a>', 'T'],
  ['fragment <f | x :: mu~ y. <y | a>>', 'Q'],
  ['fragment <f | (mu b. <x | a>) :: mu~ y. <y | a>>', 'neither'],
])('%s', (command, text) => expect(answer(command)).toBe(text));

test('`fragment` shows the part that is in the way', () => {
  expect(run('fragment \\f. mu a. <f | x :: mu~ y. <y | a>>').results[0].notes).toEqual([
    'Not in T: a μ̃ ends the stack x · μ̃y. ⟨y | a⟩',
  ]);
});

test('`compile` and `fragment` say what they need', () => {
  expect(errorOf('compile u to llm').hint).toMatch(/lm/);
  expect(errorOf('compile u to ski by cbv').message).toMatch(/only one translation/);
  expect(errorOf('fragment u v').hint).toMatch(/compile/);
});

test.each([
  ['<\\x. x | (\\y. y) :: a>', 'beta* mu~*'],
  ['<\\y. y | mu~ x. <f | x :: x :: a>>', 'mu~'],
  ['<v | mu~ x. <f | x :: x :: a>>', 'mu~*'],
  ['<mu b. <x | a> | v :: a>', 'mu'],
  ['<mu b. <x | b> | v :: a>', 'mu*'],
  ['<inl x | [a, b]>', 'or'],
])('the trace of %s marks its linear steps', (text, marked) => {
  const [{ steps }] = run(`trace ${text}`).results;
  expect(steps.map(({ rule, linear }) => rule + (linear ? '*' : '')).join(' ')).toBe(marked);
});
