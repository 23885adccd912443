#!/usr/bin/env node
// The command's first file, in the main thread and in the batch thread. It starts the rest from V8's cache of its
// compiled code. V8 ignores a cache that another version made, and compiles as usual.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
// An `import` of a built-in module would load all that it can export.
const { existsSync, readFileSync, writeFileSync } = require('node:fs') as typeof import('node:fs');
const { Script } = require('node:vm') as typeof import('node:vm');

const filename = require.resolve('./cli.cjs');
const cache = `${filename}.cache`;
const script = new Script(readFileSync(filename, 'latin1'), {
  filename,
  cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
});

// The build sets this and checks a theory, so that the cache holds the functions that a check calls.
if (process.env.MUTILDE_WRITE_CACHE) process.on('exit', () => writeFileSync(cache, script.createCachedData()));

/** Few calls use these, so each is loaded when it is first looked into. */
const LAZY = new Set(['node:child_process', 'node:crypto', 'node:tty', 'node:v8', 'node:worker_threads']);
const lazyRequire = (name: string): unknown =>
  LAZY.has(name) ? new Proxy({}, { get: (_, key) => Reflect.get(require(name), key) }) : require(name);

const importBundle = (name: string): Promise<unknown> => import(new URL(name, import.meta.url).href);
(script.runInThisContext() as (...context: unknown[]) => void)(lazyRequire, import.meta.url, importBundle);
