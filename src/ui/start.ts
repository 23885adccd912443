import type { StartOptions } from './run.js';

/** Runs the interface until the user leaves it, and gives the exit status. */
export async function start(options: StartOptions): Promise<number> {
  // Ink reads these as it loads, and would then draw nothing until the end, although a terminal is attached.
  delete process.env.CI;
  delete process.env.CONTINUOUS_INTEGRATION;
  return (await import('./run.js')).runInterface(options);
}
