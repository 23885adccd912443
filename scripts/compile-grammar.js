import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { transformSync } from '@swc/core';
import nearley from 'nearley';
import compile from 'nearley/lib/compile.js';
import generate from 'nearley/lib/generate.js';
import bootstrap from 'nearley/lib/nearley-language-bootstrapped.js';

// nearley's own @include forgets that there is a lexer.
const withIncludes = (path) =>
  readFileSync(path, 'utf8').replace(/^@include "(.*)"/gm, (_, name) => withIncludes(join(dirname(path), name)));

// A postprocessor's `([first, , next]) => …` would run an iterator. Its parts are an array, so they are read by index.
const withIndexing = (code) => transformSync(code, { jsc: { target: 'es5', loose: true }, swcrc: false }).code;

/**
 * Compiles a .ne file to an ES module. Its default export takes `build`, the typed helpers that
 * the grammar's postprocessors call, and returns the compiled rules. `%name` matches a token's type.
 */
export function compileGrammar(path) {
  const parser = new nearley.Parser(nearley.Grammar.fromCompiled(bootstrap));
  parser.feed(`@lexer lexer\n${withIncludes(path)}\n`);
  const code = withIndexing(generate(compile(parser.results[0], {}), 'grammar'));
  return `export default function (build) {
const exported = { exports: {} };
const lexer = { has: () => true };
${code.replaceAll('typeof module ', 'typeof exported ').replaceAll('module.exports', 'exported.exports')}
return exported.exports;
}`;
}
