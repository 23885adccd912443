// Countermodels as text.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { listed } from '../../base/wording.js';
import { unfoldOnce } from '../../logic/conversion.js';
import { individual, type Formula } from '../../logic/formula.js';
import { hintOf, NameSupply } from '../../logic/names.js';
import { formulasOf, type Sequent } from '../../logic/sequent.js';
import { freeSymbols, subformulas } from '../../logic/symbols.js';
import { printExpression, printFormula } from '../../syntax/print-formula.js';
import {
  argumentsAt,
  atomKey,
  rowKey,
  upTo,
  type Counterexample,
  type Countermodel,
  type Domain,
  type World,
} from './model.js';
import { covers } from './shrinking.js';

/**
 * Draws an order as a forest, each world with the higher ones indented under it. `higher` gives the worlds directly
 * above each one. They are numbered as they are drawn, and the forest begins with `first` if nothing is below it.
 */
function drawFrame(
  higher: readonly (readonly number[])[],
  first: number,
  describe: (world: number) => string,
): { readonly lines: string[]; readonly firstName: string } {
  const names = new Map<number, string>();
  const lines: string[] = [];
  function draw(world: number, lead: string, indent: string): void {
    tick();
    const known = names.get(world);
    if (known) return void lines.push(`${lead}${known} again`);
    const name = `w${names.size}`;
    names.set(world, name);
    lines.push(`${lead}${name} ${describe(world)}`.trimEnd());
    const uppers = present(higher[world]);
    uppers.forEach((upper, at) =>
      at < uppers.length - 1
        ? draw(upper, `${indent}├─ `, `${indent}│  `)
        : draw(upper, `${indent}└─ `, `${indent}   `),
    );
  }
  const covered = new Set(higher.flat());
  for (const world of new Set([first, ...higher.keys()])) if (!covered.has(world)) draw(world, '', '');
  return { lines, firstName: present(names.get(first)) };
}

/** The atoms of a propositional sequent in order of appearance, printed, by their keys. */
function atomsOf(sequent: Sequent): Map<string, string> {
  const [atoms, seen] = [new Map<string, string>(), new Set<Formula>()];
  function visit(formula: Formula): void {
    if (seen.has(formula)) return;
    seen.add(formula);
    if (formula.kind === 'atom') atoms.set(atomKey(formula), printFormula(formula));
    else if (formula.kind === 'defined') visit(unfoldOnce(formula));
    else subformulas(formula).forEach(visit);
  }
  formulasOf(sequent).forEach(visit);
  return atoms;
}

/** A domain's names for its elements, its atoms and its functions, and its predicates' extensions at one world. */
function vocabularyOf(sequent: Sequent, { size, functions }: Domain, { atoms: truths }: World) {
  const symbols = [...freeSymbols(formulasOf(sequent)).values()];
  const supply = new NameSupply(['d', ...symbols.map(({ name }) => hintOf(name))]);
  const elements = upTo(size).map(() => supply.take('d'));
  const [atoms, tables, extensions] = [new Map<string, string>(), [] as string[], [] as string[]];
  for (const { name, role, arity } of symbols) {
    const rows = upTo(size ** arity).map((row) => argumentsAt(row, arity, size).map((at) => present(elements[at])));
    const applied = rows.map((row) =>
      printExpression(
        individual(
          name,
          row.map((element) => individual(element)),
        ),
      ),
    );
    if (role === 'function') {
      tables.push(
        present(functions.get(name))
          .map((value, row) => `${applied[row]} = ${elements[value]}`)
          .join(', '),
      );
      continue;
    }
    applied.forEach((text, row) => atoms.set(rowKey(name, row), text));
    const tuples = rows
      .filter((_, row) => truths.has(rowKey(name, row)))
      .map((row) => (arity > 1 ? `(${row.join(', ')})` : row.join()));
    extensions.push(
      arity === 0 ? `${hintOf(name)} is ${tuples.length > 0}` : `${hintOf(name)} = {${tuples.join(', ')}}`,
    );
  }
  return { domain: `{${elements.join(', ')}}`, atoms, tables, extensions };
}

const textsOf = (atoms: ReadonlyMap<string, string>, world: World, truth = true) =>
  [...atoms].flatMap(([key, text]) => (world.atoms.has(key) === truth ? [text] : []));

function describeValuation(atoms: ReadonlyMap<string, string>, world: World, subject: string): string[] {
  const clauses = [true, false].flatMap((truth) => {
    const names = textsOf(atoms, world, truth);
    return names.length === 0 ? [] : [`${listed(names, 'and')} ${names.length === 1 ? 'is' : 'are'} ${truth}`];
  });
  return clauses.length === 0 ? [] : [`${subject} when ${clauses.join(atoms.size > 2 ? ', and ' : ' and ')}.`];
}

function describeChoices({ choices, sides }: Counterexample): string[] {
  const clauses = choices.map((choice) =>
    'value' in choice
      ? `${printExpression(choice.application)} = ${printExpression(choice.value)}`
      : `${printFormula(choice.atom)} is ${choice.isTrue}`,
  );
  const computed =
    sides.length === 2 ? `The sides compute to ${listed(sides.map(printExpression), 'and')}.` : undefined;
  if (clauses.length === 0) return [computed ?? 'It computes to false.'];
  return [`It fails when ${listed(clauses, 'and')}.`, ...(computed ? [computed] : [])];
}

/** The lines that show a countermodel. `subject` says what happens in it. Given one, a model of nothing has no lines. */
export function describeCountermodel(countermodel: Countermodel | Counterexample, subject?: string): string[] {
  if ('choices' in countermodel) return describeChoices(countermodel);
  const { sequent, model, world, holdsClassically } = countermodel;
  const fails =
    subject ?? (holdsClassically && model.worlds.length > 1 ? 'It holds classically, but fails' : 'It fails');
  const failing = present(model.worlds[world]);
  const named = model.domain && vocabularyOf(sequent, model.domain, failing);
  const atoms = named?.atoms ?? atomsOf(sequent);
  if (model.worlds.length === 1) {
    if (!named)
      return atoms.size > 0 || subject
        ? describeValuation(atoms, failing, fails)
        : ['It has no atoms, and its value is false.'];
    const lines = [...named.tables, ...named.extensions];
    return [`${fails} in the domain ${named.domain}${lines.length > 0 ? ', with:' : '.'}`, ...lines];
  }
  const { lines, firstName } = drawFrame(covers(model.worlds), world, (place) => {
    const forced = textsOf(atoms, present(model.worlds[place]));
    return forced.length === 0 ? '' : `⊩ ${forced.join(', ')}`;
  });
  const domain = named ? ` on the domain ${named.domain}, where later worlds branch off earlier ones` : '';
  return [`${fails} at ${firstName} in this Kripke model${domain}:`, ...lines, ...(named?.tables ?? [])];
}
