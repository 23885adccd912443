import { installIfMissing } from './checkout.js';

installIfMissing();
await import('./bundle.js');
