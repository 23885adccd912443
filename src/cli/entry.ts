import { isMainThread, workerData } from 'node:worker_threads';
import { performJob } from './batch-worker.js';
import type { Job } from './job.js';
import { main } from './main.js';

void (isMainThread ? main() : performJob(workerData as Job));
