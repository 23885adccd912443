import { createRequire } from 'node:module';
import { installIfMissing, isStale, npm } from './checkout.js';

installIfMissing();
try {
  createRequire(import.meta.url)('node-pty');
} catch {
  // Only the tests need this native module, so `npm start` installs without compiling it.
  npm('rebuild node-pty');
}
if (isStale()) await import('./bundle.js');
