// The thread that checks documents, so that the server can go on listening.
import { parentPort, workerData } from 'node:worker_threads';
import { Stopped } from '../base/limits.js';
import { asProblem } from '../session/reporting/errors.js';
import { Analyser } from './analysis.js';
import { FEATURES } from './features.js';
import type { CheckerReply, CheckerRequest, FeatureRequest, Setup } from './messages.js';

const { limits, ascii, edits } = workerData as Setup;
const analysers = new Map<string, Analyser>();
const STALE = new Stopped('The text has changed.');
let asked = 0;

function poll(): void {
  if (Atomics.load(edits, 0) !== asked) throw STALE;
}

function reply({ feature, uri, text, position, edit }: FeatureRequest): CheckerReply {
  let analyser = analysers.get(uri);
  if (!analyser) analysers.set(uri, (analyser = new Analyser(uri, { limits, ascii, poll })));
  asked = edit;
  try {
    poll();
    return { answer: FEATURES[feature](analyser.analyse(text, feature === 'diagnostics'), position) };
  } catch (error) {
    return error === STALE ? { isStale: true } : { failure: asProblem(error, limits).message };
  }
}

parentPort?.on('message', (request: CheckerRequest) =>
  'close' in request ? analysers.delete(request.close) : parentPort?.postMessage(reply(request)),
);
