import type { Limits } from './limits.js';

/** What a worker thread needs so that the limits are reached before Node's own. */
export const resourceLimitsFor = ({ memory, nesting }: Limits) => ({
  stackSizeMb: Math.min(Math.max(64, Math.ceil(nesting / 400)), 4000),
  maxOldGenerationSizeMb: 2 * memory + 512,
  maxYoungGenerationSizeMb: 192,
});
