/** The one way in for problems and tours, from the page and from the command. */
import { InputError } from '../problem/input-error';
import { checkByteCount } from '../problem/limits';
import type { ProblemReading, ReadAs, Reading } from './reading';
import { decode } from './text';
import { readTsplib } from './tsplib/read-tsplib';

/** The content decides the format. The file's name only names the problem. */
export async function readInput(
  bytes: Uint8Array,
  fileName: string,
  as?: ReadAs,
): Promise<Reading> {
  checkByteCount(bytes.length);
  return readTsplib(decode(bytes).text, fileName, as);
}

export async function readProblem(
  bytes: Uint8Array,
  fileName: string,
  as?: ReadAs,
): Promise<ProblemReading> {
  const reading = await readInput(bytes, fileName, as);
  if (reading.kind === 'problem') return reading;
  throw new InputError(
    'This is a TOUR file: it has an order of cities, but no costs. Give the problem that it belongs to.',
  );
}
