import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { getHeapStatistics } from 'node:v8';
import { DEFAULT_LIMITS, LimitReached, type Limits } from '../logic/limits.js';
import type { Host } from './state.js';

export interface Settings {
  readonly limits?: Partial<Limits>;
  readonly ascii?: boolean;
  readonly width?: number;
  /** Called now and then during long work. It may throw `Stopped`. */
  readonly poll?: () => void;
}

export function realPath(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

/** The host for a script in `file`, or for one that has no file yet. */
export function hostFor(
  file: string | undefined,
  { limits: given, ascii = false, width = 100, poll }: Settings = {},
): Host {
  const limits = { ...DEFAULT_LIMITS, ...given };
  return {
    file: file ?? '-',
    folder: file === undefined ? '.' : dirname(file),
    reading: file === undefined ? [] : [realPath(file)],
    ascii,
    width,
    budget: {
      limits,
      poll() {
        if (getHeapStatistics().used_heap_size > limits.memory * 2 ** 20) throw new LimitReached('memory');
        poll?.();
      },
    },
  };
}

/** What a worker thread needs so that the limits are reached before Node's own. */
export const resourceLimitsFor = ({ memory, nesting }: Limits) => ({
  stackSizeMb: Math.min(Math.max(64, Math.ceil(nesting / 400)), 4000),
  maxOldGenerationSizeMb: 2 * memory + 512,
  maxYoungGenerationSizeMb: 192,
});
