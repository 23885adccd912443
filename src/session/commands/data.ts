// The two commands that define symbols.
import { present, Problem } from '../../base/problem.js';
import { counted, didYouMean } from '../../base/wording.js';
import { Theorem } from '../../kernel/theorem.js';
import {
  defined,
  equals,
  individual,
  predicate,
  symbolArgument,
  type Equality,
  type Head,
  type Individual,
  type Predicate,
} from '../../logic/formula.js';
import { uniqueName } from '../../logic/names.js';
import { replacing } from '../../logic/substitution.js';
import type { FreeSymbol } from '../../logic/symbols.js';
import { toArray } from '../../syntax/list.js';
import { QUALIFIER } from '../../syntax/naming.js';
import { printExpression } from '../../syntax/print-formula.js';
import { isInfixRelation, type ExpressionForm, type RawExpression, type Word } from '../../syntax/raw.js';
import { checkLabel, FormulaResolver, prefixForm } from '../../syntax/resolve-formula.js';
import { isCapitalised, type SymbolTable } from '../../syntax/symbol-scope.js';
import { declareData, type ConstructorSpec } from '../../tactics/data/declaration.js';
import { declareFunction, type WrittenEquation } from '../../tactics/data/function.js';
import { variableNameFor } from '../../tactics/data/types.js';
import type { SymbolDeclaration } from '../../theory/data.js';
import { fixing, symbolTableOf, type Library } from '../../theory/library.js';
import { cannotDefine, checkNewDefinition, checkNewName, declare, withDefinition } from '../declarations.js';
import type { State } from '../state.js';
import type { Action, Request } from './command.js';
import { expectNoOpenProof } from './proofs.js';

type Applied = Extract<ExpressionForm, { kind: 'symbol' }>;

const argumentsOf = ({ args }: Applied) =>
  toArray(args).map((arg) => {
    if (arg.parameters) throw new Problem('Expected a type, such as Nat or List(A).', arg);
    return arg.body;
  });

function applied(raw: RawExpression, what: string): Applied {
  const form = prefixForm(raw);
  if (form.kind === 'number' && Number(form.digits) === 0)
    return { kind: 'symbol', name: '0', args: null, at: form.at };
  if (form.kind !== 'symbol') throw new Problem(`Expected ${what}.`, form);
  return form;
}

/** A data type at some types, or a name that `isParameter` accepts. */
function typeOf(raw: RawExpression, library: Library, isParameter: (name: string) => boolean, hint: string): Predicate {
  const form = applied(raw, 'a type, such as Nat or List(A)');
  const { name, at } = form;
  if (!form.args && isParameter(name)) return symbolArgument(name, 1) as Predicate;
  const definition = symbolTableOf(library).definition(name);
  if (!definition?.isData)
    throw new Problem(`${name} is not a data type.`, {
      at,
      hint:
        didYouMean(
          name,
          library.types.keySeq().map((type) => type.name),
        ) ?? hint,
    });
  const args = argumentsOf(form).map((arg) => typeOf(arg, library, isParameter, hint));
  const count = definition.parameters.length - 1;
  if (args.length !== count)
    throw new Problem(`${name} takes ${counted(count, 'type')}, but here it has ${args.length}.`, { at });
  return predicate(['x'], defined(definition, [...args, individual(0)]));
}

function checkNewSymbol({ fixed, definitions }: Library, name: Word): void {
  const by = fixed.get(name.text)?.by;
  if (by) throw cannotDefine(name, `it is already fixed by ${by}`);
  if (definitions.has(name.text) || isInfixRelation(name.text) || ['True', 'False'].includes(name.text))
    throw cannotDefine(name, 'it makes a formula, not an individual');
  if (name.text === '_' || name.text.includes(QUALIFIER)) throw cannotDefine(name, 'it is not a name');
}

/** Adds the symbols, and the theorems that come with them. */
function withSymbols(
  { state, origin }: Request,
  library: Library,
  name: Word,
  symbols: ReadonlyMap<string, SymbolDeclaration>,
  theorems: readonly Theorem[],
  by: string,
) {
  const free = Array.from(symbols, ([symbol, declared]): FreeSymbol => ({
    name: symbol,
    role: 'function',
    arity: declared.arguments.length,
  }));
  let result: State = { ...state, library: { ...fixing(library, free, by), symbols: library.symbols.merge(symbols) } };
  for (const theorem of theorems) {
    checkNewName(result.library, { text: theorem.name, at: name.at }, origin);
    result = declare(result, theorem.name, { kind: 'fact', theorem, origin });
  }
  return { state: result };
}

const data: Action = {
  usage: 'data NAME(A, …) := CONSTRUCTOR(TYPE, …) | …',
  shape: 'data',
  summary: 'A data type: a predicate, with induction, and with constructors that are injective and distinct.',
  example: 'data Nat := 0 | s(Nat)\ndata List(A) := nil | cons(A, List(A))',
  act(request) {
    const {
      call,
      state: { library },
      origin,
    } = request;
    const header = applied(present(call.formula), 'the name of the type');
    const name = { text: header.name, at: header.at };
    expectNoOpenProof(request);
    checkLabel(name);
    checkNewDefinition(library, name, origin);
    const parameters = argumentsOf(header).map((raw, position, all) => {
      const form = applied(raw, 'a type parameter');
      if (form.args || !isCapitalised(form.name) || form.name === name.text)
        throw new Problem('A type parameter is a new name with a capital letter.', form);
      if (all.slice(0, position).some((other) => applied(other, '').name === form.name))
        throw new Problem(`The parameter ${form.name} is given twice.`, form);
      return form.name;
    });
    const self = parameters.length > 0 ? `${name.text}(${parameters.join(', ')})` : name.text;
    const isSelf = (form: Applied) =>
      form.name === name.text &&
      argumentsOf(form)
        .map((arg) => (applied(arg, 'a type').args ? '' : applied(arg, '').name))
        .join() === parameters.join();
    const namesSelf = (form: Applied): boolean =>
      form.name === name.text || argumentsOf(form).some((arg) => namesSelf(applied(arg, 'a type')));
    const specs = toArray(present(call.cases)).map((raw, position, all): ConstructorSpec => {
      const form = applied(raw, 'a constructor: a name, or 0');
      checkNewSymbol(library, { text: form.name, at: form.at });
      if (form.name === name.text || all.slice(0, position).some((other) => applied(other, '').name === form.name))
        throw cannotDefine({ text: form.name, at: form.at }, 'this type has that name already');
      const fields = argumentsOf(form).map((field) => {
        const type = applied(field, 'a type, such as Nat or List(A)');
        if (isSelf(type)) return undefined;
        if (namesSelf(type))
          throw new Problem(
            `In its own constructors, ${name.text} can only be a whole argument, written ${self}.`,
            type,
          );
        return typeOf(
          type,
          library,
          (symbol) => parameters.includes(symbol),
          `Declare it first, or make it a parameter: \`data ${name.text}(A) := …\`.`,
        );
      });
      return { name: form.name, fields };
    });
    const { data: declared, symbols } = declareData(name.text, parameters, specs, origin);
    const all = [...symbols.values()];
    const theorems = [
      ...all.map(({ totality }) => totality),
      declared.cases,
      declared.induction,
      ...all.flatMap((each) => [...each.injectivity, ...each.distinctness.values()]),
    ];
    const extended = {
      ...withDefinition(library, declared.definition, origin),
      types: library.types.set(declared.definition, declared),
    };
    return withSymbols(request, extended, name, symbols, theorems, `the data type ${name.text}`);
  },
};

const functionCommand: Action = {
  usage: 'function NAME(TYPE, …) : TYPE := EQUATION, …',
  shape: 'function',
  summary:
    'A function, by equations that cover each case once and recurse on a smaller argument. It gives the equations NAME_1, NAME_2, …, and the theorem NAME, whose program computes it.',
  example: 'data Nat := 0 | s(Nat)\nfunction Nat + Nat : Nat :=\n  x + 0 = x,\n  x + s(y) = s(x + y)\ncompute 2 + 3',
  act(request) {
    const {
      call,
      state: { library },
      origin,
    } = request;
    const header = applied(
      present(call.formula),
      'a name and the types of its arguments, as in `double(Nat)` or `Nat + Nat`',
    );
    const name = { text: header.name, at: header.at };
    expectNoOpenProof(request);
    checkNewSymbol(library, name);
    if (name.text === '0') throw cannotDefine(name, 'it is a numeral');
    // A longer name is more likely a slip than a parameter.
    const isParameter = (symbol: string) => /^\p{Lu}[\d']*$/u.test(symbol) && !library.definitions.has(symbol);
    const type = (raw: RawExpression) =>
      typeOf(
        raw,
        library,
        isParameter,
        'Declare it with `data`, or import it. A type parameter is one capital letter.',
      );
    const signature = { arguments: argumentsOf(header).map(type), result: type(present(call.result)) };
    // A variable of a pattern may hide a symbol that is fixed, but not one that is defined.
    const table: SymbolTable = {
      definition: () => undefined,
      symbol: (symbol) => (library.symbols.has(symbol) ? library.fixed.get(symbol)?.symbol : undefined),
    };
    const equations = toArray(present(call.cases)).map((raw): WrittenEquation => {
      const equality = new FormulaResolver(table).formula(raw);
      if (equality.kind !== 'equals')
        throw new Problem(
          `Expected an equation, such as ${printExpression(
            individual(
              name.text,
              signature.arguments.map((each) => individual(variableNameFor(each))),
            ),
          )} = ….`,
          raw,
        );
      return { equality: withOwnVariables(equality, library), at: raw.at };
    });
    const declared = declareFunction(library, name, signature, equations, origin);
    return withSymbols(
      request,
      library,
      name,
      new Map([[name.text, declared]]),
      [...declared.equations, declared.totality],
      `the function ${name.text}`,
    );
  },
};

/** The variables get unique names, so that no later constructor is taken for one. Each `_` is a variable of its own. */
function withOwnVariables({ left, right }: Equality, { symbols }: Library): Equality {
  const variables = new Map<Head, Individual>();
  function pattern({ head, args }: Individual): Individual {
    if (head === '_') return individual(uniqueName('x'));
    if (args.length > 0 || head === '0' || symbols.has(`${head}`)) return individual(head, args.map(pattern));
    if (!variables.has(head)) variables.set(head, individual(uniqueName(`${head}`)));
    return present(variables.get(head));
  }
  const own = individual(left.head, left.args.map(pattern));
  return equals(own, replacing((name) => variables.get(name)).apply(right));
}

export const DATA_COMMANDS = [data, functionCommand];
