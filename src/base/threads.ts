// The fronts run the session in a worker thread, which has a large stack and a cap on its memory.
import { Worker, type WorkerOptions } from 'node:worker_threads';
import { LimitReached, type Limits } from './limits.js';

/**
 * Starts a thread that reaches mutilde's limits before Node's own.
 * If it dies all the same, `onDeath` is given the reason, as something to tell the user.
 */
export function supervised(
  file: URL,
  limits: Limits,
  options: WorkerOptions,
  onDeath: (reason: string) => void,
): Worker {
  const resourceLimits = {
    stackSizeMb: Math.min(Math.max(64, Math.ceil(limits.nesting / 400)), 4000),
    maxOldGenerationSizeMb: 2 * limits.memory + 512,
    maxYoungGenerationSizeMb: 192,
  };
  return new Worker(file, { ...options, resourceLimits }).on('error', (error: NodeJS.ErrnoException) => {
    const { message, hint } = new LimitReached('memory', limits.memory);
    onDeath(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? `${message} ${hint}` : `Internal error: ${error.message}.`);
  });
}
