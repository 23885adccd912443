// Countermodels as text. Each is checked by evaluation first.
import { tick } from '../../base/limits.js';
import { present } from '../../base/problem.js';
import { listed } from '../../base/wording.js';
import { printFormula } from '../../syntax/print-formula.js';
import type { Proposition, PropositionalSequent } from '../propositional/propositions.js';
import { covers, failingWorlds, isKripkeModel, type KripkeModel } from './shrinking.js';

/**
 * Draws an order as a forest, each world with the higher ones indented under it. `higher` gives the worlds directly
 * above each one. They are numbered as they are drawn, and the forest begins with `first` if nothing is below it.
 */
export function drawFrame(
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

const printed = (atoms: readonly Proposition[]) => atoms.map(({ formula }) => printFormula(formula));

function describeValuation(atoms: readonly Proposition[], truths: ReadonlySet<Proposition>): string {
  const clauses = [true, false].flatMap((value) => {
    const names = printed(atoms.filter((atom) => truths.has(atom) === value));
    return names.length === 0 ? [] : [`${listed(names, 'and')} ${names.length === 1 ? 'is' : 'are'} ${value}`];
  });
  if (clauses.length === 0) return 'It has no atoms, and its value is false.';
  return `It fails when ${clauses.join(atoms.length > 2 ? ', and ' : ' and ')}.`;
}

export function describeCountermodel(
  question: PropositionalSequent,
  model: KripkeModel,
  holdsClassically = false,
): string[] {
  const [failing] = failingWorlds(question, model);
  if (failing === undefined || !isKripkeModel(model)) throw new Error('a countermodel failed its check');
  const atoms = question.propositions.filter(({ kind }) => kind === 'atom');
  if (model.length === 1) return [describeValuation(atoms, present(model[0]).atoms)];
  const { lines, firstName } = drawFrame(covers(model), failing, (world) => {
    const forced = atoms.filter((atom) => model[world]?.atoms.has(atom));
    return forced.length === 0 ? '' : `⊩ ${printed(forced).join(', ')}`;
  });
  return [
    `It ${holdsClassically ? 'holds classically, but ' : ''}fails at ${firstName} in this Kripke model:`,
    ...lines,
  ];
}
