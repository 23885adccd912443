import { workerData } from 'node:worker_threads';
import { performJob } from './batch-worker.js';
import { THREAD_MARK } from './batch.js';
import type { Job } from './job.js';
import { main } from './main.js';

void (process.env[THREAD_MARK] ? performJob(workerData as Job) : main());
