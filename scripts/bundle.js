import { spawnSync } from 'node:child_process';
import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { command, root } from './checkout.js';
import { compileGrammar } from './compile-grammar.js';
import { noticesFor } from './notices.js';

/** The bundles that are loaded only when they are needed: dist/NAME.js. */
const ON_DEMAND = {
  ui: 'src/ui/start.ts',
  engine: 'src/workbench/worker.ts',
  lsp: 'src/lsp/server.ts',
  analysis: 'src/lsp/analysis-worker.ts',
  library: 'src/library/index.ts',
};

const grammars = {
  name: 'grammars',
  setup: (bundler) => bundler.onLoad({ filter: /\.ne$/ }, ({ path }) => ({ contents: compileGrammar(path) })),
};

// Ink's development hook imports a package that is not installed.
const withoutDevtools = {
  name: 'without-devtools',
  setup: (bundler) => bundler.onLoad({ filter: /ink[\\/]build[\\/]devtools\.js$/ }, () => ({ contents: '' })),
};

// string-width takes longer to load than a small file takes to check, and most text has one column a character.
const NARROW = String.raw`/^[ -~¬·α-ω…←-↓↔∀-⋿─-╿⟨⟩]*$/`;
const lazyWidth = {
  name: 'lazy-width',
  setup(bundler) {
    bundler.onResolve({ filter: /^string-width$/ }, ({ namespace }) =>
      namespace === 'file' ? { path: 'string-width', namespace: 'lazy' } : undefined,
    );
    bundler.onLoad({ filter: /./, namespace: 'lazy' }, () => ({
      contents: `export default (text) => (${NARROW}.test(text) ? text.length : require('string-width').default(text));`,
      resolveDir: root,
    }));
  },
};

// Bundled CommonJS packages expect these two.
const banner = `import { createRequire as __createRequire } from 'node:module';
import { fileURLToPath as __fileURLToPath } from 'node:url';
const require = __createRequire(import.meta.url), __filename = __fileURLToPath(import.meta.url);`;

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

const common = {
  absWorkingDir: root,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  // Its default build is CommonJS, whose exports are copied for each importer and read through getters.
  alias: { immutable: 'immutable/dist/immutable.es.js' },
  // Otherwise esbuild turns each such literal into a `new RegExp`, which is looked up at every use.
  supported: { 'regexp-unicode-property-escapes': true },
  minifyWhitespace: true,
  define: { 'process.env.NODE_ENV': '"production"', MUTILDE_VERSION: JSON.stringify(version) },
  plugins: [grammars, withoutDevtools],
  logLevel: 'warning',
  metafile: true,
};

rmSync(join(root, 'dist'), { recursive: true, force: true });
const results = await Promise.all([
  build({ ...common, entryPoints: { mutilde: 'src/cli/launcher.ts' }, format: 'esm' }),
  // CommonJS starts sooner, and its compiled code can be cached. The file is one function, which the launcher calls.
  build({
    ...common,
    entryPoints: { cli: 'src/cli/entry.ts' },
    format: 'cjs',
    plugins: [grammars, lazyWidth],
    outExtension: { '.js': '.cjs' },
    define: { ...common.define, 'import.meta.url': '__url', __filename: '__url' },
    banner: { js: `(function (require, __url, importBundle) {'use strict';` },
    footer: { js: '})' },
  }),
  build({ ...common, entryPoints: ON_DEMAND, format: 'esm', splitting: true, banner: { js: banner } }),
]);
// A file that is all ASCII is read several times faster, and esbuild does not escape regular expressions.
const cli = join(root, 'dist', 'cli.cjs');
const code = readFileSync(cli, 'utf8');
if (/String\.raw`[^`]*[\x80-\uffff]/.test(code))
  throw new Error('Escaping would change a raw string: keep those ASCII.');
const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
writeFileSync(cli, code.replace(/[\x80-\uffff]/g, escaped));

writeFileSync(join(root, 'dist', 'THIRD-PARTY-NOTICES.txt'), noticesFor(results));

// The library's public files state their types in full, so each can be declared alone.
mkdirSync(join(root, 'dist', 'types'));
for (const name of ['index', 'types', 'error']) {
  const source = readFileSync(join(root, 'src', 'library', `${name}.ts`), 'utf8');
  writeFileSync(join(root, 'dist', 'types', `${name}.d.ts`), ts.transpileDeclaration(source, {}).outputText);
}

chmodSync(command, 0o755);
spawnSync(process.execPath, [command, 'check', join(root, 'theories', 'peirce.proof')], {
  env: { ...process.env, MUTILDE_WRITE_CACHE: '1' },
});
