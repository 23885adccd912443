import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { Problem } from '../../base/problem.js';
import { counted, listed } from '../../base/wording.js';
import { EXPORT_FORMATS, EXPORTERS } from '../../export/formats.js';
import { oneOf } from '../../session/commands/command.js';
import { exportScript } from '../../session/exporting/export.js';
import { EXTENSION } from '../../session/files/reading.js';
import { writeWhole } from '../../session/files/writing.js';
import { realPath } from '../../session/host.js';
import { PROOF_STYLES } from '../../views/styles.js';
import { indented, problemLines } from '../panes/messages.js';
import { wordsIn, type BenchCommand } from './command.js';

const STYLED = ['latex', 'html', 'text'];
const USAGE = 'export [THEOREM…] to FORMAT [as FILE] [fitch|prawitz] [bussproofs] [fragment]';

/** The spellings of the command line work too, and `to` may be left out. */
function optionsIn(argument: string) {
  const words = wordsIn(argument).map((word) => word.replace(/^--?(?=(to|o|output|style|bussproofs|fragment)$)/, ''));
  const take = (at: number, count: number) => (at < 0 ? undefined : (words.splice(at, count)[count - 1] ?? ''));
  const after = (...keywords: string[]) =>
    take(
      words.findIndex((word) => keywords.includes(word)),
      2,
    );
  const flag = (name: string) => take(words.indexOf(name), 1) !== undefined;
  const path = after('as', 'o', 'output');
  const formatAt = words.findIndex((word) => word === 'to' || Object.hasOwn(EXPORTERS, word));
  const text =
    after('to') ??
    take(
      words.findIndex((word) => Object.hasOwn(EXPORTERS, word)),
      1,
    );
  if (!text || path === '')
    throw new Problem(`\`export\` needs a ${text ? 'file' : 'format'}.`, {
      hint: `Write \`${USAGE}\`. Formats: ${EXPORT_FORMATS.join(', ')}.`,
    });
  const format = oneOf({ text, at: 0 }, EXPORT_FORMATS, 'a format');
  const [bussproofs, fragment] = [flag('bussproofs'), flag('fragment')];
  if (format !== 'latex' && (bussproofs || fragment))
    throw new Problem('`bussproofs` and `fragment` are options of latex only.');
  // Before `to`, `fitch` would be the name of a theorem.
  const named =
    after('style') ??
    take(
      words.findIndex((word, at) => at >= formatAt && PROOF_STYLES.some((style) => style === word)),
      1,
    );
  const style = named === undefined ? undefined : oneOf({ text: named, at: 0 }, PROOF_STYLES, 'a style');
  if (style && !STYLED.includes(format)) throw new Problem(`A style is an option of ${listed(STYLED, 'and')} only.`);
  return { format, style, path, bussproofs, fragment, theorems: words };
}

export const exportCommand: BenchCommand = {
  usage: USAGE,
  summary: `Writes the script, or some of its theorems, as ${listed(EXPORT_FORMATS)}. The file is named after the theorem or the script unless you name it.`,
  run(bench, { argument }) {
    const options = optionsIn(argument);
    const { format, theorems } = options;
    if (bench.text.trim() === '')
      throw new Problem('There is nothing to export yet.', { hint: 'Prove a theorem, or `load` a script.' });
    const own = bench.now.file
      ? basename(bench.now.file.path, EXTENSION)
      : bench.state.library.declarations.keySeq().last();
    const path =
      options.path ?? ((theorems.length === 1 ? theorems[0] : own) ?? 'script') + EXPORTERS[format].extension;
    if (bench.now.file && realPath(path) === realPath(bench.now.file.path))
      throw new Problem(`The export would replace the script ${path}.`, { hint: 'Give it another name after `as`.' });
    if (path.endsWith(EXTENSION) && !EXPORTERS[format].extension.endsWith(EXTENSION))
      throw new Problem(`An export is not a script, so its name cannot end in ${EXTENSION}.`);
    const { text, events } = exportScript(bench.text, { ...bench.host, width: 100 }, options);
    const errors = events.filter((event) => event.event === 'error');
    const agree = () => {
      writeWhole(path, text);
      bench.say(
        `✓ Exported to ${path}${errors.length > 0 ? `, with ${counted(errors.length, 'problem')}:` : '.'}`,
        'good',
      );
      for (const { line, message } of errors.slice(0, 5))
        bench.print(indented(problemLines({ message: `Line ${line}: ${message}`, hint: undefined })));
    };
    if (existsSync(path)) bench.update({ question: { text: `${path} already exists. Overwrite it?`, agree } });
    else agree();
  },
};
