import { expect } from '@jest/globals';
import { exportOf } from '../export/samples.js';
import { runTool } from './tools.js';

export const coqc = (text: string) => runTool('coqc', ['-q', 'Exported.v'], { 'Exported.v': text });
export const coq = (source: string, file?: string) => exportOf(source, { format: 'coq' }, { file });

/** The axioms that Coq finds under each theorem and lemma of a file. */
export function axiomsIn(text: string): Record<string, string[]> {
  const names = Array.from(text.matchAll(/^(?:Theorem|Lemma) (\S+) :.*\n(?!Abort)/gm), ([, name]) => name);
  const answers = coqc(text + names.map((name) => `Print Assumptions ${name}.\n`).join(''))
    .split(/^(?:Axioms:|Closed under the global context)$/m)
    .slice(1);
  expect(answers).toHaveLength(names.length);
  return Object.fromEntries(names.map((name, at) => [name, answers[at].match(/^\S+/gm) ?? []]));
}

export const allAxioms = (text: string) => [...new Set(Object.values(axiomsIn(text)).flat())];
