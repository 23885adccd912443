// Brings a checkout up to date. It runs before anything is installed, so it imports only Node.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const command = join(root, 'dist', 'mutilde.js');

const modified = (path) => statSync(path).mtimeMs;

export function npm(args) {
  const { status } = spawnSync(`npm ${args}`, { cwd: root, shell: true, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

export function installIfMissing() {
  if (existsSync(join(root, 'node_modules', 'esbuild'))) return;
  console.error('Installing dependencies…');
  // A global install from git runs `prepare` with --global set and without the development tools.
  npm('ci --global=false --include=dev --ignore-scripts --no-audit --no-fund --dry-run=false');
}

export function isStale() {
  if (!existsSync(command)) return true;
  const built = modified(command);
  return ['src', 'grammars', 'scripts'].some((folder) =>
    readdirSync(join(root, folder), { recursive: true }).some((file) => modified(join(root, folder, file)) > built),
  );
}
