// The bundles hold the code of other packages, whose licences ask that their notices go with it.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './checkout.js';

/** For a package that names the MIT licence but leaves out its text. */
function mitNotice(holder) {
  const text = readFileSync(join(root, 'node_modules', 'react', 'LICENSE'), 'utf8');
  return `Copyright (c) ${holder}\n\n${text.slice(text.indexOf('Permission')).trim()}`;
}

function noticeOf(folder) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const texts = files.map((file) => readFileSync(join(folder, file), 'utf8').trim());
  if (texts.length === 0 && license !== 'MIT') throw new Error(`${name} has no licence file`);
  return `${name} ${version} (${license})\n\n${texts.join('\n\n') || mitNotice(author.name ?? author)}`;
}

/** The notice of each package that has a file among the inputs of these esbuild results. */
export function noticesFor(results) {
  const inputs = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const folders = new Set(inputs.flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => noticeOf(join(root, folder)));
  return `${['The files of this folder include the following packages.', ...notices].join(`\n\n${'-'.repeat(80)}\n`)}\n`;
}
