import { present } from '../../base/problem.js';
import { individual } from '../../logic/formula.js';
import { hintOf, NameSupply } from '../../logic/names.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { freeSymbols, type FreeSymbol } from '../../logic/symbols.js';
import { printExpression } from '../../syntax/print-formula.js';
import { EQUALS } from '../first-order/models/identification.js';
import { drawFrame } from './drawing.js';
import { argumentsAt, failingWorld, upTo, type Structure, type World } from './model.js';
import { covers } from './shrinking.js';

/** The lines that show a countermodel. It is checked by evaluation first. */
export function describeStructure(structure: Structure, sequent: Sequent): string[] {
  const failing = failingWorld(structure, sequent);
  if (failing === undefined) throw new Error('a countermodel failed its check');
  const { size, functions, worlds } = structure;
  const symbols = [...freeSymbols(formulasOf(sequent)).values()];
  const supply = new NameSupply(['d', ...symbols.map(({ name }) => hintOf(name))]);
  const elements = upTo(size).map(() => supply.take('d'));
  const argumentsOf = (row: number, arity: number) => argumentsAt(row, arity, size).map((at) => present(elements[at]));
  const applied = ({ name, arity }: FreeSymbol, row: number) =>
    printExpression(
      individual(
        name,
        argumentsOf(row, arity).map((element) => individual(element)),
      ),
    );
  const trueRows = ({ predicates }: World, { name }: FreeSymbol) =>
    present(predicates.get(name)).flatMap((isTrue, row) => (isTrue ? [row] : []));

  const domain = `{${elements.join(', ')}}`;
  const predicates = symbols.filter(({ role }) => role === 'predicate');
  const tables = symbols
    .filter(({ role }) => role === 'function')
    .map((symbol) =>
      present(functions.get(symbol.name))
        .map((value, row) => `${applied(symbol, row)} = ${elements[value]}`)
        .join(', '),
    );

  if (worlds.length === 1) {
    const extensions = predicates.map((symbol) => {
      const [name, rows] = [hintOf(symbol.name), trueRows(present(worlds[0]), symbol)];
      if (symbol.arity === 0) return `${name} is ${rows.length > 0}`;
      const tuples = rows.map((row) => argumentsOf(row, symbol.arity).join(', '));
      return `${name} = {${tuples.map((tuple) => (symbol.arity > 1 ? `(${tuple})` : tuple)).join(', ')}}`;
    });
    return [`It fails in the domain ${domain}${symbols.length > 0 ? ', with:' : '.'}`, ...tables, ...extensions];
  }

  function facts(symbol: FreeSymbol, row: number): string[] {
    if (symbol.name !== EQUALS) return [applied(symbol, row)];
    const [left = 0, right = 0] = argumentsAt(row, 2, size);
    return left < right ? [`${elements[left]} = ${elements[right]}`] : [];
  }
  const { lines, firstName } = drawFrame(covers(worlds), failing, (world) => {
    const atoms = predicates.flatMap((symbol) =>
      trueRows(present(worlds[world]), symbol).flatMap((row) => facts(symbol, row)),
    );
    return atoms.length === 0 ? '' : `⊩ ${atoms.join(', ')}`;
  });
  return [
    `It fails at ${firstName} in this Kripke model on the domain ${domain}, where later worlds branch off earlier ones:`,
    ...lines,
    ...tables,
  ];
}
