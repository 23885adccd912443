import { Problem } from '../../base/problem.js';
import type { Theorem } from '../../kernel/theorem.js';
import { asFormula } from '../../logic/sequent.js';
import { realPath } from '../../session/host.js';
import { parseSequent } from '../../syntax/parser.js';
import { FormulaResolver } from '../../syntax/resolve-formula.js';
import { Browser, theoremItem } from './browser.js';
import { factsOf, ownFacts, theories } from './catalogue.js';
import type { BenchCommand } from './command.js';
import { CLOSENESS, closenessOf } from './shapes.js';

type Closeness = (typeof CLOSENESS)[number] | 'by name' | undefined;

const RANKING: readonly Closeness[] = ['by name', ...CLOSENESS];

/** A lone word in lower case is part of a name. */
function testFor(text: string): (fact: Theorem) => Closeness {
  if (/^\p{Ll}[\p{L}\p{N}_']+$/u.test(text)) return ({ name }) => (name.includes(text) ? 'by name' : undefined);
  let blanks = 0;
  const lettered = text.replace(/(?<![\p{L}\p{N}_'])_(?![\p{L}\p{N}_'])/gu, () => `any'${++blanks}`);
  const shape = asFormula(new FormulaResolver().sequent(parseSequent(lettered)));
  return ({ sequent }) => closenessOf(shape, asFormula(sequent));
}

export const find: BenchCommand = {
  usage: 'find SHAPE',
  summary:
    'Finds theorems by their statement, here and in every theory. A letter stands for any formula, the same one each time, and `_` for anything: `find ~~A -> A`, `find _ \\/ ~_`. A word in lower case is looked for in their names.',
  run(bench, { argument }) {
    if (argument === '') throw new Problem('`find` needs a shape.', { hint: 'For example: `find ~~A -> A`.' });
    const test = testFor(argument);
    const others = theories(bench).filter(
      ({ path }) => !bench.now.file || realPath(path) !== realPath(bench.now.file.path),
    );
    const found = [undefined, ...others]
      .flatMap((theory) => {
        const facts = theory ? factsOf(theory, bench) : ownFacts(bench.state.library, bench.host.file);
        return facts.map((fact) => ({ fact, theory, closeness: test(fact) }));
      })
      .filter(({ closeness }) => closeness)
      .sort((a, b) => RANKING.indexOf(a.closeness) - RANKING.indexOf(b.closeness));
    if (found.length === 0) return bench.say('  No theorem fits that.');
    const items = found.map(({ fact, theory, closeness = '' }) =>
      theoremItem(fact, theory, [theory?.name ?? 'this script', ...(closeness.startsWith('in ') ? [closeness] : [])]),
    );
    bench.update({ mode: new Browser(`Theorems that fit ${argument}`, items, 'open') });
  },
};
