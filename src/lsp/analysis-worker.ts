// The thread that checks one document. It also listens while a command runs, whenever that command polls.
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import { forReaders } from '../base/audience.js';
import { withBudget } from '../base/limits.js';
import { present } from '../base/problem.js';
import { consulted } from '../session/files/finding.js';
import { asProblem } from '../session/reporting/errors.js';
import { Analyser, OUTDATED, type Analysis } from './analysis.js';
import { diagnostics } from './diagnostics.js';
import { FEATURES } from './features.js';
import type { FeatureQuestion, FromThread, Revision, Setup, ToThread } from './messages.js';

/** A check that takes longer than this, in milliseconds, publishes what it has found so far, and as often. */
const PROGRESS_INTERVAL = 400;
/** Once a check has run for this long, a question no longer waits for it to reach its line. */
const PATIENCE = 1500;

const port = present(parentPort ?? undefined);
const { uri, workspace, limits, ascii } = workerData as Setup;
const analyser = new Analyser(uri, workspace, { limits, ascii, poll });
const send = (message: FromThread) => port.postMessage(message);

let received = 0;
let questions: FeatureQuestion[] = [];
let version = 0;
let [began, reportedAt] = [0, 0];
/** The diagnostics that were last sent for this version. The server drops those that an edit has overtaken. */
let published = '[]';

function take(message: ToThread): void {
  received++;
  if (message.kind === 'question') questions.push(message);
  else revise(message);
}

function revise(revision: Revision): void {
  version = revision.version;
  if (received > 1) published = '';
  if (revision.hasDiskChanged) consulted.clear();
  analyser.revise(revision.text, revision.hasDiskChanged);
}

function takeWaiting(): void {
  for (let next; (next = receiveMessageOnPort(port));) take(next.message as ToThread);
}

function answer(analysis: Analysis, isDue: (question: FeatureQuestion) => boolean): void {
  const due = questions.filter(isDue);
  questions = questions.filter((question) => !isDue(question));
  for (const { id, feature, position } of due)
    try {
      send({ kind: 'answer', id, answer: withBudget({ limits }, () => FEATURES[feature](analysis, position)) });
    } catch (error) {
      send({ kind: 'failure', id, message: asProblem(error, limits).message });
    }
}

function report(analysis: Analysis): void {
  reportedAt = Date.now();
  send({ kind: 'consulted', stamps: consulted });
  const found = withBudget({ limits }, () => diagnostics(analysis));
  if (analysis.running && JSON.stringify(found) === published) return;
  published = JSON.stringify(found);
  send({ kind: 'diagnostics', version, diagnostics: found });
}

function poll(): void {
  takeWaiting();
  const { analysis } = analyser;
  if (!analysis?.running) throw OUTDATED;
  const [now, reached] = [Date.now(), analysis.running.line];
  if (questions.length > 0) answer(analysis, ({ position }) => position.line + 1 < reached || now - began > PATIENCE);
  if (now - reportedAt > PROGRESS_INTERVAL) report(analysis);
}

function work(): void {
  takeWaiting();
  while (!analyser.analysis) {
    began = reportedAt = Date.now();
    const analysis = analyser.check();
    if (analysis) report(analysis);
  }
  answer(analyser.analysis, () => true);
  send({ kind: 'idle', received });
}

port.on('message', (message: ToThread) => {
  take(message);
  forReaders(work);
});
