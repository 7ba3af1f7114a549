import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** TSPLIB is not part of the project. Use `describe.skipIf(!TSPLIB_DIR)`. */
export const TSPLIB_DIR = process.env.TSPLIB_DIR;

export function tsplibBytes(file) {
  return readFileSync(join(TSPLIB_DIR, file));
}

/** Published optima and independently computed bounds, by file name. */
export const REFERENCE = TSPLIB_DIR ? JSON.parse(tsplibBytes('reference.json').toString()) : {};
