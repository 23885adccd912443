import type { Query } from '../command.js';
import { show } from './show.js';
export const witness: Query = { ...show, usage: 'witness NAME' }; // PENDING
