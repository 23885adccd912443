// What the interface remembers between runs: the lines that were typed, and drafts of unsaved work.
// None of it is worth an error, so a folder that cannot be written is passed over in silence.
import { createHash } from 'node:crypto';
import {
  appendFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join } from 'node:path';
import { orNothing } from '../base/problem.js';
import { writeWhole } from '../session/files/writing.js';
import type { Snapshot } from './protocol.js';

const HISTORY_SIZE = 1000;
const PRIVATE = 0o600;

const folder = () => join(process.env.XDG_STATE_HOME || join(homedir(), '.local', 'state'), 'mutilde');
const historyFile = () => join(folder(), 'history');

const asRecord = (line: string) => `${JSON.stringify(line)}\n`;

export function readHistory(): string[] {
  const records = orNothing(() => readFileSync(historyFile(), 'utf8').split('\n')) ?? [];
  const lines = records
    .slice(-HISTORY_SIZE)
    .map((record) => orNothing((): unknown => JSON.parse(record)))
    .filter((line) => typeof line === 'string');
  if (records.length > 2 * HISTORY_SIZE) orNothing(() => writeWhole(historyFile(), lines.map(asRecord).join('')));
  return lines;
}

export function addToHistory(line: string): void {
  orNothing(() => {
    mkdirSync(folder(), { recursive: true });
    appendFileSync(historyFile(), asRecord(line), { mode: PRIVATE });
  });
}

/** Drafts are kept apart by working folder, and named after the process that wrote them and the time. */
const draftFolder = () =>
  join(folder(), 'drafts', createHash('sha256').update(process.cwd()).digest('hex').slice(0, 16));
const OWN_DRAFT = `${process.pid}-${Date.now()}.json`;

/** This runs before each step is shown, so it takes the fewest calls that a kill cannot leave half done. */
export function keepDraft(snapshot: Snapshot | undefined): void {
  orNothing(() => {
    const path = join(draftFolder(), OWN_DRAFT);
    if (!snapshot?.isUnsaved) return rmSync(path, { force: true });
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(`${path}.new`, JSON.stringify(snapshot), { mode: PRIVATE });
    renameSync(`${path}.new`, path);
  });
}

export interface Draft {
  readonly snapshot: Snapshot;
  readonly time: Date;
  readonly remove: () => void;
}

const isRunning = (pid: number) => orNothing(() => process.kill(pid, 0)) === true;

function draftAt(path: string): Draft | undefined {
  const snapshot = JSON.parse(readFileSync(path, 'utf8')) as Snapshot;
  if (typeof snapshot.text !== 'string' || typeof snapshot.cursor !== 'number') return undefined;
  return { snapshot, time: statSync(path).mtime, remove: () => orNothing(() => rmSync(path)) };
}

/** The drafts that sessions in this folder left behind when they were killed, newest first. */
export function abandonedDrafts(): Draft[] {
  const began = Date.now() - process.uptime() * 1000;
  const isAbandoned = (name: string) => {
    const [, pid, time] = /^(\d+)-(\d+)\.json$/.exec(name)?.map(Number) ?? [];
    // In a container, an earlier session may well have had this process's number.
    return pid && time && (pid === process.pid ? time < began : !isRunning(pid));
  };
  return (orNothing(() => readdirSync(draftFolder())) ?? [])
    .filter(isAbandoned)
    .flatMap((name) => orNothing(() => draftAt(join(draftFolder(), name))) ?? [])
    .sort((a, b) => b.time.getTime() - a.time.getTime());
}
