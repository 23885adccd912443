// Random closed programs of simple types. Unlike random untyped terms they seldom get stuck, so they run for a while:
// they iterate, reuse their functions, jump, backtrack and resume coroutines.
import { bindNames } from '../../src/calculi/binding.js';
import * as make from '../../src/calculi/build.js';
import type { Term } from '../../src/calculi/term.js';
import { uniqueName } from '../../src/logic/names.js';
import type { Random } from './random.js';

type Type = 'atom' | readonly ['to' | 'and' | 'or' | 'minus', Type, Type];
type Entry = { name: string; type: Type; isName?: boolean };

const same = (a: Type, b: Type) => `${a}` === `${b}`;
const BIT: Type = ['or', 'atom', 'atom'];
const TYPES: Type[] = [
  ...['atom', BIT, BIT, ['and', BIT, 'atom'], ['to', 'atom', 'atom'], ['to', BIT, BIT]],
  ...[
    ['or', 'atom', ['to', 'atom', 'atom']],
    ['minus', 'atom', BIT],
  ],
] as Type[];

export function randomProgram(random: Random): Term {
  function under(entries: Omit<Entry, 'name'>[], scope: Entry[], body: (inner: Entry[], ...names: Term[]) => Term) {
    const added = entries.map((entry) => ({ ...entry, name: uniqueName(entry.isName ? 'a' : 'x') }));
    const names = added.map(({ name }) => name);
    return make.bind(names, body([...added, ...scope], ...names.map(make.free)));
  }

  function introduction(type: Type, depth: number, scope: Entry[]): Term {
    if (type === 'atom') return make.free(random.pick(['u', 'v', 'w']));
    const [kind, left, right] = type;
    const part = (inner: Type, within = scope) => program(inner, depth - 1, within);
    if (kind === 'to') return make.lambda(under([{ type: left }], scope, (inner) => part(right, inner)));
    if (kind === 'and') return make.pair(part(left), part(right));
    if (kind === 'or') return random.chance(0.5) ? make.inject('left', part(left)) : make.inject('right', part(right));
    const target = scope.find((entry) => entry.isName && same(entry.type, right));
    return make.pack(part(left), target ? make.free(target.name) : make.free('g'), make.EMPTY_CONTEXT);
  }

  function program(type: Type, depth: number, scope: Entry[]): Term {
    const variables = scope.filter((entry) => !entry.isName && same(entry.type, type));
    if (variables.length > 0 && random.chance(depth > 0 ? 0.25 : 0.85)) return make.free(random.pick(variables).name);
    if (depth <= 0) return introduction(type, 0, scope);
    const part = (inner: Type, within = scope) => program(inner, depth - 1, within);
    const branch = (...types: Type[]) =>
      under(
        types.map((each) => ({ type: each })),
        scope,
        (inner) => part(type, inner),
      );
    const names = scope.filter(({ isName }) => isName);
    // What is taken apart is often a variable, so that functions are strict and thunks are used twice.
    const known = scope.find((entry) => !entry.isName && entry.type !== 'atom' && random.chance(0.7));
    const other = known?.type ?? random.pick(TYPES);
    const subject = () => (known ? make.free(known.name) : part(other));
    const step: Type = ['to', type, type];

    switch (random.pick(['make', 'make', 'use', 'use', 'use', 'let', 'catch', 'catch', 'throw', 'iterate'])) {
      case 'use':
        if (other[0] === 'and') return make.match(subject(), branch(other[1] as Type, other[2] as Type));
        if (other[0] === 'or') return make.cases(subject(), branch(other[1] as Type), branch(other[2] as Type));
        if (other[0] === 'minus')
          return make.resume(
            subject(),
            under([{ type: 'atom' }], scope, (inner) => part(BIT, inner)),
          );
        if (other[0] === 'to' && same(other[2] as Type, type)) return make.apply(subject(), part(other[1] as Type));
        return make.apply(part(['to', other, type]), part(other));
      case 'let': {
        const named = random.pick(TYPES);
        return make.letIn(part(named), branch(named));
      }
      case 'catch':
        return make.mu(
          under([{ type, isName: true }], scope, (inner, name) => make.named(name, program(type, depth, inner))),
        );
      case 'throw': {
        if (names.length === 0) break;
        const target = random.pick(names);
        return make.throwTo(make.free(target.name), part(target.type));
      }
      case 'iterate': {
        const count = random.pick([2, 3, 5]);
        return make.applyAll(make.churchNumeral(count), [part(type), introduction(step, depth, scope)]);
      }
    }
    return introduction(type, depth, scope);
  }

  return bindNames(program(random.pick(TYPES), 4, []));
}
