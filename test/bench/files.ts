import { existsSync, readdirSync } from 'node:fs';
import { TSPLIB_DIR } from '../support/tsplib-files';
import { tsplibProblem } from '../support/tsplib-problems';

/** The files in TSPLIB_DIR, of those named or that pass a test, as problems that carry their file's name. */
export function fromTsplib(wanted) {
  if (!TSPLIB_DIR) return [];
  const files = Array.isArray(wanted)
    ? wanted.filter((file) => existsSync(`${TSPLIB_DIR}/${file}`))
    : readdirSync(TSPLIB_DIR).filter(wanted);
  return files
    .map((file) => ({ ...tsplibProblem(file), name: file }))
    .sort((one, other) => one.size - other.size);
}
