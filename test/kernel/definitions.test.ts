// The two definitional principles: what is accepted computes as a plain evaluator does, and what is damaged is refused.
import { describe, expect, test } from '@jest/globals';
import { bind, bindSymbol, generalize, lemma, letIn, UNIT } from '../../src/calculi/build.js';
import { DataType } from '../../src/kernel/data.js';
import { RecursiveFunction } from '../../src/kernel/recursion.js';
import { Refusal } from '../../src/kernel/refusal.js';
import { Theorem } from '../../src/kernel/theorem.js';
import { equals, individual, quantified, TRUE } from '../../src/logic/formula.js';
import { sequentOf } from '../../src/logic/sequent.js';
import {
  evaluated,
  partsOf,
  PRELUDE,
  printed,
  randomDefinition,
  randomDefinitions,
  randomValue,
  sourceOf,
  TYPES,
  written,
} from '../support/definitions.js';
import { forSeeds } from '../support/random.js';
import { proof, run } from '../support/script.js';

test('a generated function gives the same value by its equations, by its program and by a plain evaluator', () => {
  let recursive = 0;
  forSeeds(120, (random) => {
    const definitions = randomDefinitions(random);
    const { name, types, equations } = definitions.at(-1);
    if (equations.some(([, right]) => partsOf(right).some(({ head }) => head === name))) recursive++;
    const args = types.map((type) => randomValue(random, type));
    const call = written({ head: name, args });
    const value = printed(evaluated({ head: name, args }, definitions));
    const byProgram = `compute ${name}${args.length > 0 ? ` with ${args.map(written).join(', ')}` : ''}`;
    const { answers, theorems } = run(
      `${PRELUDE}${definitions.map(sourceOf).join('')}compute ${call}\n${byProgram}\n${proof(`${call} = ${value}`, 'refl')}`,
    );
    expect(answers).toEqual([value, value]);
    expect(theorems).toMatchObject([{ status: 'proved', assumptions: [], equations: [] }]);
  });
  expect(recursive).toBeGreaterThan(25);
});

const typeOf = new Map(
  Object.entries(TYPES).flatMap(([name, constructors]) => {
    const type = new DataType(
      name,
      Object.entries(constructors).map(([each, fields]) => ({ name: each, arity: fields.length })),
    );
    return [...type.symbols];
  }),
);
const termOf = ({ head, args = [] }) => individual(head, args.map(termOf));
const inKernel = ({ name, types, equations }, known = (symbol) => typeOf.get(symbol)) =>
  new RecursiveFunction(
    name,
    types.length,
    equations.map(([args, right]) => equals(termOf({ head: name, args }), termOf(right))),
    known,
  );

describe('the kernel itself refuses a definition with', () => {
  const replacing = (equations, at, equation) => equations.map((each, position) => (position === at ? equation : each));
  const DAMAGES = {
    'a case left out': [/covers/, ({ equations }, at) => equations.toSpliced(at, 1)],
    'a case given twice': [/overlap/, ({ equations }, at) => [...equations, equations[at]]],
    'a case that catches all': [
      /overlap/,
      ({ equations, types }) => [...equations, [types.map((_, at) => ({ head: `y${at}` })), { head: '0' }]],
    ],
    'a call on the same arguments': [
      /smaller/,
      ({ equations, name }, at) =>
        replacing(equations, at, [equations[at][0], { head: 's', args: [{ head: name, args: equations[at][0] }] }]),
    ],
    'a variable from nowhere': [
      /stray/,
      ({ equations }, at) => replacing(equations, at, [equations[at][0], { head: 'stray' }]),
    ],
    'an undefined function': [
      /mystery/,
      ({ equations }, at) =>
        replacing(equations, at, [equations[at][0], { head: 'mystery', args: [equations[at][1]] }]),
    ],
    'a constructor at another arity': [
      /nil is not/,
      ({ equations }, at) => replacing(equations, at, [equations[at][0], { head: 'nil', args: [equations[at][1]] }]),
    ],
  };

  test.each(Object.entries(DAMAGES))('%s', (_, [message, damage]) =>
    forSeeds(60, (random) => {
      const definition = randomDefinition(random, 'f');
      inKernel(definition);
      const equations = damage(definition, random.below(definition.equations.length));
      expect(() => inKernel({ ...definition, equations })).toThrow(message);
    }),
  );

  const [x, y, zero] = [{ head: 'x' }, { head: 'y' }, { head: '0' }];
  const applied =
    (head) =>
    (...args) => ({ head, args });
  const [s, f] = [applied('s'), applied('f')];

  test.each([
    ['a variable that occurs twice', /twice/, [[[x, x], zero]]],
    ['a function in a pattern', /neither/, [[[f(x, y), zero], zero]]],
    [
      'calls that get smaller in turns',
      /earlier calls/,
      [
        [[zero, zero], zero],
        [[s(x), y], f(x, s(y))],
        [[zero, s(y)], f(s(s(y)), y)],
      ],
    ],
    [
      'a call on a part of the other argument',
      /smaller/,
      [
        [[zero, y], zero],
        [[s(x), y], f(s(y), x)],
      ],
    ],
  ])('%s', (_, message, equations) =>
    expect(() => inKernel({ name: 'f', types: ['Nat', 'Nat'], equations })).toThrow(message),
  );

  test('a constructor given twice', () => {
    expect(
      () =>
        new DataType('T', [
          { name: 'c', arity: 0 },
          { name: 'c', arity: 0 },
        ]),
    ).toThrow(/twice/);
  });
});

describe('no theorem rests on', () => {
  const using = (...laws) =>
    Theorem.prove(
      { name: 't', system: 'NK', sequent: sequentOf(TRUE) },
      laws.reduce((body, law) => letIn(lemma(law), bind(['_'], body)), UNIT),
    );
  const constant = (value, known?) => inKernel({ name: 'k', types: [], equations: [[[], value]] }, known);
  const [zero, one] = [constant({ head: '0' }), constant({ head: 's', args: [{ head: '0' }] })];

  test('two definitions of one function, even through a third', () => {
    const through = inKernel({ name: 'j', types: [], equations: [[[], { head: 'k' }]] }, () => one);
    expect(using(...Theorem.lawsOf(one), ...Theorem.lawsOf(through)).restsOn).toEqual([]);
    expect(() => using(...Theorem.lawsOf(zero), ...Theorem.lawsOf(one))).toThrow(/k has two different definitions/);
    expect(() => using(Theorem.lawsOf(zero)[0].mirror, ...Theorem.lawsOf(through))).toThrow(/k has two/);
  });

  test('one constructor in two types, or a constructor that is a function too', () => {
    const pair = (name, ...constructors) =>
      Theorem.lawsOf(
        new DataType(
          name,
          constructors.map((each) => ({ name: each, arity: 0 })),
        ),
      );
    expect(() => using(...pair('T', 'a', 'b'), ...pair('U', 'b', 'c'))).toThrow(/b has two/);
    expect(() => using(...pair('T', 'k', 'b'), ...Theorem.lawsOf(zero))).toThrow(/k has two/);
  });

  test('a function that an earlier definition of its own name leads back to', () => {
    const through = inKernel({ name: 'j', types: [], equations: [[[], { head: 'k' }]] }, () => one);
    expect(() =>
      constant({ head: 's', args: [{ head: 'j' }] }, (symbol) => (symbol === 'j' ? through : typeOf.get(symbol))),
    ).toThrow(/k has two/);
  });

  test('laws that the kernel did not check', () => {
    expect(() => Theorem.lawsOf({ ...zero })).toThrow(Refusal);
  });
});

test('no quantifier binds a function', () => {
  const binder = { name: 'f', sort: 'function/1' };
  const statement = { name: 't', system: 'NK', sequent: sequentOf(quantified('forall', binder, TRUE)) };
  expect(() => Theorem.prove(statement, generalize(bindSymbol(binder, [], UNIT)))).toThrow(/binds a function/);
});
