/** The one way in for problems and tours, from the page and from the command. */
import { InputError } from '../problem/input-error';
import { checkByteCount } from '../problem/limits';
import { cities } from './phrases';
import { layoutIn, type ProblemReading, type ReadAs, type Reading } from './reading';
import { isSavedRun, readSavedRun } from './saved-run/saved-run';
import { readTable } from './tables/read-table';
import { tablesIn } from './tables/tables-in-text';
import { decode } from './text';
import { looksLikeTsplib } from './tsplib/document';
import { readTsplib } from './tsplib/read-tsplib';
import { unpack } from './unpack';

/** The content decides the format. The file's name only names the problem. */
export async function readInput(
  bytes: Uint8Array,
  fileName: string,
  as: readonly ReadAs[] = [],
): Promise<Reading> {
  checkByteCount(bytes.length);
  const name = fileName.replace(/(\.[a-z]{2,5})?(\.gz|\.zip)?$/i, '') || 'Problem';
  const content = await unpack(bytes);
  if (content instanceof Map) {
    const { readWorkbook } = await import('./tables/workbook');
    return readWorkbook(content, name, as);
  }
  const { text, guessed } = decode(content);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  if (isSavedRun(text)) {
    const { problem } = readSavedRun(text).spec;
    const summary = `${cities(problem.size)}, the problem of a saved run`;
    return { kind: 'problem', problem, as: 'matrix', summary, alternatives: [], warnings: [] };
  }
  const reading = looksLikeTsplib(text)
    ? readTsplib(text, name, layoutIn(as))
    : readTable(tablesIn(text, as), name, as);
  if (reading.kind === 'tour' || !guessed || !reading.problem.names) return reading;
  return { ...reading, summary: `${reading.summary} (Windows-1252)` };
}

export async function readProblem(
  bytes: Uint8Array,
  fileName: string,
  as?: readonly ReadAs[],
): Promise<ProblemReading> {
  const reading = await readInput(bytes, fileName, as);
  if (reading.kind === 'problem') return reading;
  throw new InputError(
    'This is a TOUR file: it has an order of cities, but no costs. Give the problem that it belongs to.',
  );
}
