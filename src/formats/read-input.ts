/** The one way in for problems and tours, from the page and from the command. It loads only the reader that a file needs. */
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import { excerptOfText } from './excerpt';
import { cities, quoted } from './phrases';
import {
  faultOf,
  layoutIn,
  ReadError,
  type ProblemReading,
  type ReadAs,
  type Reading,
} from './reading';
import { isSavedRun } from './signature';
import { decode } from './text';
import { looksLikeTsplib } from './tsplib/document';
import { readTsplib } from './tsplib/read-tsplib';
import { unpack } from './unpack';

/** A refusal that names a line is given the lines around it. */
async function readText(text: string, name: string, as: readonly ReadAs[]): Promise<Reading> {
  try {
    if (looksLikeTsplib(text)) return readTsplib(text, name, layoutIn(as));
    const [{ readTable }, { contentsOf }] = await Promise.all([
      import('./tables/read-table'),
      import('./tables/tables-in-text'),
    ]);
    return readTable(contentsOf(text), name, as);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const [, line, cell] = /^Line (\d+)(?:, cell (\d+))?/.exec(error.message) ?? [];
    if (!line) throw error;
    const fault = faultOf(error);
    const spot = fault.spot ?? {
      number: Number(line),
      column: cell ? Number(cell) - 1 : undefined,
    };
    throw new ReadError(error.message, { ...fault, excerpt: excerptOfText(text, spot) });
  }
}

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
    const [{ readTable }, { sheetsIn }] = await Promise.all([
      import('./tables/read-table'),
      import('./tables/workbook'),
    ]);
    return readTable(await sheetsIn(content), name, as);
  }
  const { text, guessed } = decode(content);
  if (!/\S/.test(text)) throw new InputError('The file is empty.');
  if (isSavedRun(text)) {
    const { readSavedRun } = await import('./saved-run/saved-run');
    const { problem } = readSavedRun(text).spec;
    const summary = `${cities(problem.size)}, the problem of a saved run`;
    return { kind: 'problem', problem, as: 'matrix', summary, alternatives: [], warnings: [] };
  }
  const reading = await readText(text, name, as);
  if (reading.kind === 'tour' || !guessed || !reading.problem.names) return reading;
  // Western names have an accent here and there. Runs of them are another script, misread.
  const garbled = reading.problem.names.find((city) => /\P{ASCII}{3}/u.test(city));
  const warning = `The file is not UTF-8, and names such as ${quoted(garbled ?? '')} may be garbled. Save it as UTF-8.`;
  return {
    ...reading,
    summary: `${reading.summary} (Windows-1252)`,
    warnings: garbled ? [...reading.warnings, warning] : reading.warnings,
  };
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
