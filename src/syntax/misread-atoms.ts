import { note } from '../base/notes.js';
import type { NameScope } from './symbol-scope.js';

/** Notes a proposition whose name looks like something else. */
export function noteMisreadAtom(name: string, scope: NameScope): void {
  if (!/\p{Ll}$/u.test(name)) return;
  if (name === 'true' || name === 'false')
    return note(
      `${name} is an atom here, like any other. The constant is written ${name === 'true' ? 'True' : 'False'}.`,
    );
  if (['sorry', 'contradiction', 'simp'].includes(name))
    return note(
      `${name} is read as an atom here. If a statement ends in \`|-\`, write \`|- False\`, so that the next line begins its proof.`,
    );
  const [, head, rest = ''] = /^(\p{Lu})(\p{Ll}{1,3})$/u.exec(name) ?? [];
  const letters = [...rest];
  const isBound = (letter: string) => scope.isBoundIndividual(letter);
  const isApplication = letters.some(isBound) && letters.every((letter) => isBound(letter) || /[a-d]/.test(letter));
  if (isApplication)
    note(
      `${name} is one name, of a proposition. A predicate's arguments go in brackets: ${head}(${letters.join(', ')}).`,
    );
}
