import { installIfMissing, isStale } from './checkout.js';

installIfMissing();
if (!process.argv.includes('--if-stale') || isStale()) await import('./bundle.js');
