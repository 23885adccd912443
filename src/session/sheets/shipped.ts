// The sheets that come with the package.
import { existsSync, readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { orNothing } from '../../base/problem.js';
import { EXTENSION, shippedTheories } from '../files/reading.js';

export const shippedSheets = (): string => join(dirname(shippedTheories()), 'sheets');

export const namesOfShippedSheets = (): string[] =>
  (orNothing(() => readdirSync(shippedSheets())) ?? [])
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => basename(file, EXTENSION));

/** The path of the shipped sheet of this name, unless the name is itself a path. */
export const shippedSheet = (name: string): string | undefined =>
  !existsSync(name) && namesOfShippedSheets().includes(name) ? join(shippedSheets(), name + EXTENSION) : undefined;
