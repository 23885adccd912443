import { describe, expect, test } from '@jest/globals';
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { allSubterms, mapSubterms } from '../../src/calculi/traversal.js';
import { Refusal } from '../../src/kernel/refusal.js';
import { atom, individual, not, symbolArgument } from '../../src/logic/formula.js';
import { uniqueName } from '../../src/logic/names.js';
import { polarise, SecondOrder } from '../../src/logic/polarity.js';
import { lcToLk } from '../../src/proofs/lc/to-lk.js';
import { anyLcProof, checked, randomLcProof } from '../support/random-lc.js';
import { forSeeds } from '../support/random.js';
import { formula, run, sequent } from '../support/script.js';
import { randomStructure, sequentHolds } from '../support/semantics.js';

const { cut, pair, inject, free } = make;
const [x, y, g, k] = ['x', 'y', 'g', 'k'].map(free);

const binder = (build: (scope: never) => Term) => (body: (bound: Term) => Term) => {
  const name = uniqueName('v');
  return build(make.bind([name], body(free(name))) as never);
};
const mu = (type: string, body: (bound: Term) => Term) => binder((scope) => make.mu(scope, formula(type)))(body);
const mutilde = binder(make.mutilde);

describe('LK accepts these proofs, and LC refuses them for their stoup', () => {
  const either = formula('A \\/ B');
  test.each([
    [
      'weakening in the stoup',
      'x: A |- g: A, k: B',
      cut(
        mu('B', () => cut(x, g)),
        k,
      ),
      'cannot be dropped',
    ],
    [
      'contraction in the stoup',
      'x: A |- g: A \\/ B',
      cut(
        mu('A \\/ B', (s) =>
          cut(
            mu('A \\/ B', () => cut(inject('left', x, either), s)),
            s,
          ),
        ),
        g,
      ),
      'cannot be dropped',
    ],
    [
      'a jump out of a part of a pair',
      'x: A |- g: A /\\ B, k: A',
      cut(
        pair(
          x,
          mu('B', () => cut(x, k)),
        ),
        g,
      ),
      'cannot be dropped',
    ],
    [
      'the stoup in the premise of an n-cut that must have none',
      'x: A |- g: A',
      cut(
        mu('A', (s) =>
          cut(
            mu('~~A', () => cut(x, s)),
            mutilde(() => cut(x, s)),
          ),
        ),
        g,
      ),
      'not a name in scope',
    ],
    [
      'the stoup in a negative part',
      'x: A, y: B |- g: A - B, b: B',
      cut(
        mu('A - B', (s) =>
          cut(
            make.suspend(
              x,
              mutilde(() =>
                cut(
                  make.suspend(
                    x,
                    mutilde(() => cut(y, free('b'))),
                    formula('A - B'),
                  ),
                  s,
                ),
              ),
              formula('A - B'),
            ),
            s,
          ),
        ),
        g,
      ),
      'not a name in scope',
    ],
    ['a positive formula of the statement in the stoup', 'x: A |- A', x, 'stoup of a theorem is empty'],
    ['a negative formula in the stoup', 'x: ~A |- g: ~A', cut(x, g), 'positive, but the rule needs a negative'],
    [
      'a choice between the parts of a negative disjunction',
      'x: A |- g: A \\/ ~B',
      cut(inject('left', x, formula('A \\/ ~B')), g),
      'negative, but the rule needs a positive',
    ],
  ])('%s', (_, statement, term, message) => {
    const goal = sequent(statement);
    const proof = bindNames(term);
    checked(goal, proof, 'LK');
    expect(() => checked(goal, proof)).toThrow(message);
  });
});

test('a p-cut hands the stoup to its second premise, and an n-cut to the one with the positive formula', () => {
  const goal = sequent('x: A, y: B |- g: A');
  const inStoup = (body: (stoup: Term) => Term) => () => checked(goal, bindNames(cut(mu('A', body), g)));
  expect(
    inStoup((s) =>
      cut(
        y,
        mutilde(() => cut(x, s)),
      ),
    ),
  ).not.toThrow();
  expect(
    inStoup((s) =>
      cut(
        mu('~~B', () => cut(x, s)),
        mutilde(() => cut(x, g)),
      ),
    ),
  ).not.toThrow();
  expect(
    inStoup((s) =>
      cut(
        mu('B', () => cut(x, s)),
        mutilde(() => cut(x, g)),
      ),
    ),
  ).toThrow(Refusal);
  expect(
    inStoup((s) =>
      cut(
        mu('~~B', () => cut(x, g)),
        mutilde(() => cut(x, s)),
      ),
    ),
  ).toThrow(Refusal);
});

test('a theorem is used at an instance, and never in the stoup', () => {
  const { theorem } = run(
    'theorem same : A -> A\nintro x\nexact x\nqed\ntheorem top : True\ntrivial\nqed\n' +
      'translate same to LK as s\ntranslate top to LK as t',
  );
  const instance = (text: string) =>
    make.lemma(theorem('s'), [{ kind: 'predicate', parameters: [], body: formula(text), loose: 0 }]);
  checked(sequent('|- g: ~B -> ~B'), cut(g, instance('~B')));
  expect(() => checked(sequent('|- g: ~B -> ~B'), cut(g, instance('B')))).toThrow(Refusal);
  expect(() => checked(sequent('|- g: B -> B'), cut(g, instance('forall X. X')))).toThrow(SecondOrder);
  expect(() => checked(sequent('|- g: B -> B'), cut(g, make.lemma(theorem('same'), [symbolArgument('B', 0)])))).toThrow(
    'theorem of NK',
  );
  const truth = make.lemma(theorem('t'));
  checked(sequent('|- g: True'), cut(truth, g));
  expect(() => checked(sequent('|- g: True /\\ True'), cut(pair(truth, truth), g))).toThrow('cannot fill the stoup');
  expect(() =>
    checked(
      sequent('|- g: True'),
      bindNames(
        cut(
          mu('True', (s) => cut(truth, s)),
          g,
        ),
      ),
    ),
  ).toThrow('empty stoup');
});

test('only the identity proves an equality', () => {
  const proof = (body: Term, type = atom(0, [individual('a')])) =>
    cut(make.generalize(make.bindSymbol({ name: 'X', sort: 1 }, [], make.lambda(make.bind(['v'], body), type))), g);
  checked(sequent('|- g: a = a'), proof(make.bound(0)));
  expect(() => checked(sequent('|- g: a = b'), proof(make.bound(0)))).toThrow(Refusal);
  expect(() => checked(sequent('x: A |- g: a = a'), proof(x))).toThrow(Refusal);
});

test('random proofs are accepted, and their sequents are true', () => {
  forSeeds(200, (random) => {
    const { sequent, proof } = randomLcProof(random, { order: 1, subtraction: true });
    checked(sequent, proof);
    expect(sequentHolds(sequent, randomStructure(random, sequent, 2))).toBe(true);
  });
});

test('a damaged proof is refused, unless it is a proof that LK confirms', () => {
  let refused = 0;
  forSeeds(400, (random) => {
    const { sequent, proof } = anyLcProof(random);
    const parts = [...allSubterms(proof)];
    const victim = random.pick(parts);
    const damage = (part: Term): Term => {
      if (part.kind === 'bound') return make.bound(Math.abs(part.index + random.pick([-1, 1])));
      if (part.kind === 'inject') return inject(part.side === 'left' ? 'right' : 'left', part.value, part.type);
      if (part.kind === 'mu' && part.type)
        return make.mu(part.scope, part.type.kind === 'not' ? polarise(part.type) : not(not(part.type)));
      return random.pick(parts);
    };
    const visit = (part: Term): Term => (part === victim ? damage(part) : mapSubterms(part, visit));
    const damaged = visit(proof);
    try {
      checked(sequent, damaged);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      return refused++;
    }
    checked(sequent, lcToLk(sequent, damaged), 'LK');
  });
  expect(refused).toBeGreaterThan(250);
});
