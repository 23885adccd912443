import { chmodSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { command, root } from './checkout.js';
import { compileGrammar } from './compile-grammar.js';

/** Each thread or program that starts on its own: dist/NAME.js. */
const entryPoints = {
  mutilde: 'src/cli/main.ts',
  batch: 'src/cli/batch-worker.ts',
  engine: 'src/ui/engine-worker.ts',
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

// Bundled CommonJS packages expect these two.
const banner = `import { createRequire as __createRequire } from 'node:module';
import { fileURLToPath as __fileURLToPath } from 'node:url';
const require = __createRequire(import.meta.url), __filename = __fileURLToPath(import.meta.url);`;

const { version } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));

rmSync(join(root, 'dist'), { recursive: true, force: true });
await build({
  absWorkingDir: root,
  entryPoints,
  outdir: 'dist',
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  banner: { js: banner },
  define: { 'process.env.NODE_ENV': '"production"', MUTILDE_VERSION: JSON.stringify(version) },
  plugins: [grammars, withoutDevtools],
  logLevel: 'warning',
});
chmodSync(command, 0o755);
