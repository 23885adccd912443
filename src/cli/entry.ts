import { parentPort } from 'node:worker_threads';
import { performJob } from './batch-worker.js';
import { THREAD_MARK } from './batch.js';
import type { Job } from './job.js';
import { main } from './main.js';

if (process.env[THREAD_MARK]) parentPort?.once('message', (job: Job) => void performJob(job));
else void main();
