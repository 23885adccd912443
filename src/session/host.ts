import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { DEFAULT_LIMITS, LimitReached, type Limits } from '../base/limits.js';
import { orNothing } from '../base/problem.js';
import type { Host } from './state.js';

export interface Settings {
  readonly limits?: Partial<Limits>;
  readonly ascii?: boolean;
  readonly width?: number;
  /** Called now and then during long work. It may throw `Stopped`. */
  readonly poll?: () => void;
  readonly onLimit?: () => void;
}

export const realPath = (path: string): string => orNothing(() => realpathSync(path)) ?? resolve(path);

const MILLISECONDS_BETWEEN_MEASURES = 20;
let measuredAt = 0;

/** The resident size takes a system call, and bounds the heap. Only when it is large is the heap itself measured. */
function isOverMemory(megabytes: number): boolean {
  const now = Date.now();
  if (Math.abs(now - measuredAt) < MILLISECONDS_BETWEEN_MEASURES) return false;
  measuredAt = now;
  const bytes = megabytes * 2 ** 20;
  return process.memoryUsage.rss() > bytes && process.memoryUsage().heapUsed > bytes;
}

/** The host for a script in `file`, or for one that has no file yet. */
export function hostFor(
  file: string | undefined,
  { limits: given, ascii = false, width = 100, poll, onLimit }: Settings = {},
): Host {
  const limits = { ...DEFAULT_LIMITS, ...given };
  return {
    file: file ?? '-',
    folder: file === undefined ? '.' : dirname(file),
    reading: file === undefined ? [] : [realPath(file)],
    onLimit,
    ascii,
    width,
    budget: {
      limits,
      poll() {
        if (isOverMemory(limits.memory)) throw new LimitReached('memory');
        poll?.();
      },
    },
  };
}
