/** Opens gzip and zip files, and stops as soon as they hold more than the limit. */
import { Gunzip, gzipSync, unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '#problem/input-error';
import { checkByteCount, MAX_BYTES } from '#problem/limits';
import { holds } from './signature';
import { checkValueCount } from './text';

/** The parts of an .xlsx file, by path. */
export type Workbook = Map<string, Uint8Array>;

/** Deflate expands about a thousandfold at most, so a piece of this size takes some 16 MB at worst. */
const PIECE = 16_384;
const TRAILER = 8;
const UNPACKED = 'The file unpacks to';

function unlessDamaged<Result>(kind: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The ${kind} file is damaged or incomplete. Download or save it again.`);
  }
}

function concatenated(pieces: readonly Uint8Array[]): Uint8Array {
  if (pieces.length === 1) return pieces[0];
  const whole = new Uint8Array(pieces.reduce((sum, { length }) => sum + length, 0));
  pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
  return whole;
}

/** The CRC-32 of `content` and then its length, as a gzip file ends. fflate computes them only when it packs. */
function trailerOf(content: Uint8Array): string {
  return String.fromCharCode(...gzipSync(content, { level: 0 }).subarray(-TRAILER));
}

/** Not the platform's own, which in a browser stops at the first of several members. */
function gunzipped(bytes: Uint8Array): Uint8Array {
  const members: Uint8Array[] = [];
  let pieces: Uint8Array[] = [];
  let length = 0;
  const endMember = (ends: readonly number[]): void => {
    const content = concatenated(pieces);
    const trailer = trailerOf(content);
    if (!ends.some((end) => end > TRAILER && holds(bytes, trailer, end - TRAILER)))
      throw new Error('The checksum is wrong.');
    members.push(content);
    pieces = [];
  };
  const stream = new Gunzip((piece) => {
    checkByteCount((length += piece.length), UNPACKED);
    // An endless line shows in its first piece, and the rest need not be unpacked.
    if (piece.length > MAX_BYTES / 8) checkValueCount(piece);
    pieces.push(piece);
  });
  stream.onmember = (start) => endMember([start]);
  // Zeros may pad the file, and a trailer may end in zeros of its own.
  const last = bytes.findLastIndex(Boolean) + 1;
  for (let start = 0; start < last + 2; start += PIECE)
    stream.push(bytes.subarray(start, Math.min(last + 2, start + PIECE)));
  endMember(Array.from({ length: 2 * TRAILER }, (_, zeros) => last + zeros));
  return concatenated(members);
}

/** Each file's checksum must be one of those in the zip file's directory, which fflate does not compare. */
function checkSums(bytes: Uint8Array, files: readonly Uint8Array[]): void {
  const sums = new Set<string>();
  for (let at = bytes.indexOf(0x50); at >= 0; at = bytes.indexOf(0x50, at + 1))
    if (bytes[at + 1] === 0x4b && holds(bytes, 'PK\x01\x02', at))
      sums.add(String.fromCharCode(...bytes.subarray(at + 16, at + 20)));
  if (!files.every((file) => sums.has(trailerOf(file).slice(0, 4))))
    throw new Error('A checksum is wrong.');
}

function unzipped(bytes: Uint8Array): Uint8Array | Workbook {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter(entry) {
      if (entries.length > 10_000) throw new InputError('The zip file holds too many files.');
      if (!/(^|\/)(__MACOSX|\.DS_Store)|\/$/.test(entry.name)) entries.push(entry);
      return false;
    },
  });
  const isWorkbook = entries.some(({ name }) => name === 'xl/workbook.xml');
  // A .kmz file has its pictures beside its one map.
  const maps = entries.filter(({ name }) => /\.kml$/i.test(name));
  if (!isWorkbook && entries.length !== 1 && maps.length !== 1)
    throw new InputError(
      entries.some(({ name }) => /^(content\.xml|word\/|Index\/|xl\/)/.test(name))
        ? 'This kind of document cannot be read. Save its table as .xlsx or CSV.'
        : `The zip file holds ${entries.length} files. Unpack it, and open one of them.`,
    );
  const only = maps.length === 1 ? maps : entries;
  const wanted = isWorkbook
    ? entries.filter(({ name }) => /^xl\/.*\.(xml|rels)$/.test(name))
    : only;
  // No entry is given more memory than it declares.
  checkByteCount(
    wanted.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0),
    UNPACKED,
  );
  const names = new Set(wanted.map(({ name }) => name));
  const files = unzipSync(bytes, { filter: ({ name }) => names.has(name) });
  checkSums(bytes, Object.values(files));
  return isWorkbook ? new Map(Object.entries(files)) : files[wanted[0].name];
}

export function gunzip(bytes: Uint8Array): Uint8Array {
  return unlessDamaged('gzip', () => gunzipped(bytes));
}

export function unzip(bytes: Uint8Array): Uint8Array | Workbook {
  return unlessDamaged('zip or .xlsx', () => unzipped(bytes));
}
