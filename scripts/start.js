import { pathToFileURL } from 'node:url';
import { command, installIfMissing, isStale } from './checkout.js';

installIfMissing();
if (isStale()) await import('./bundle.js');
// npm runs scripts in the package's root; paths and `save` belong to the folder where the user typed.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(command).href);
