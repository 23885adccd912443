// The reference page, in Markdown, made from the tables of commands and tactics.
import { SYSTEMS } from '../../logic/sequent.js';
import { tacticsOf } from '../../systems/table.js';
import { TACTICALS } from '../../systems/tacticals.js';
import type { Documented, RulePicture } from '../../tactics/tactic.js';
import { COMMANDS } from '../commands/table.js';

const fenced = (language: string, text: string) => `\`\`\`${language}\n${text}\n\`\`\``;

function picture({ premises, conclusion, name, builds }: RulePicture): string {
  const [bar, width] = [premises.join('    '), Math.max([...premises.join('    ')].length, [...conclusion].length)];
  return [...(bar ? [bar] : []), `${'─'.repeat(width)} ${name}, which builds ${builds}`, conclusion].join('\n');
}

function entry({ usage, summary, example, rules = [] }: Documented & { rules?: readonly RulePicture[] }): string {
  const pictures = rules.length > 0 ? [fenced('text', rules.map(picture).join('\n\n'))] : [];
  return [`### \`${usage}\``, summary, ...pictures, fenced('proof', example)].join('\n\n');
}

export function referencePage(): string {
  const sections: [string, readonly Documented[]][] = [
    ['Commands', COMMANDS],
    ['Tacticals', TACTICALS],
    ...SYSTEMS.map((system): [string, Documented[]] => [`Tactics of ${system}`, tacticsOf(system)]),
  ];
  return ['# Reference', ...sections.flatMap(([title, entries]) => [`## ${title}`, ...entries.map(entry)])].join(
    '\n\n',
  );
}
