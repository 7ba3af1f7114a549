/** Opens gzip and zip files, and stops as soon as they hold more than the limit. */
import { unzipSync, type UnzipFileInfo } from 'fflate';
import { InputError } from '#problem/input-error';
import { checkByteCount, MAX_BYTES } from '#problem/limits';

/** The parts of an .xlsx file, by path. */
export type Workbook = Map<string, Uint8Array>;

/** Deflate expands about a thousandfold at most, so a piece of this size takes some 16 MB at worst. */
const PIECE = 16_384;
const UNPACKED = 'The file unpacks to';

/** Formats that people try, and what to do instead, by their first bytes. */
const REFUSED: readonly (readonly [string, string])[] = [
  [
    '\xd0\xcf\x11\xe0',
    'an old or password-protected Office file. Save it as .xlsx or CSV, with no password',
  ],
  ['%PDF', 'a PDF. Copy the table from it, and paste it or save it as text'],
  ['{\\rtf', 'rich text. Save it as plain text'],
  ['\x89PNG', 'a picture. Type the costs as text, or paste them from a spreadsheet'],
  ['\xff\xd8\xff', 'a picture. Type the costs as text, or paste them from a spreadsheet'],
  ['\x1f\x9d', 'packed with compress (.Z). Unpack it first'],
  ['BZh91AY', 'packed with bzip2. Unpack it first'],
];

function holds(bytes: Uint8Array, signature: string, at = 0): boolean {
  return [...signature].every((letter, index) => bytes[at + index] === letter.charCodeAt(0));
}

async function unlessDamaged<Result>(
  kind: string,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(`The ${kind} file is damaged or incomplete. Download or save it again.`);
  }
}

/** The platform's own, which unlike fflate's verifies the checksum. */
async function gunzip(bytes: Uint8Array): Promise<Uint8Array> {
  let start = 0;
  const reader = new ReadableStream<BufferSource>({
    pull: (source) =>
      start < bytes.length ? source.enqueue(bytes.slice(start, (start += PIECE))) : source.close(),
  })
    .pipeThrough(new DecompressionStream('gzip'))
    .getReader();
  const pieces: BlobPart[] = [];
  let length = 0;
  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    length += piece.value.length;
    if (length > MAX_BYTES) await reader.cancel();
    checkByteCount(length, UNPACKED);
    pieces.push(piece.value);
  }
  return new Uint8Array(await new Blob(pieces).arrayBuffer());
}

function unzip(bytes: Uint8Array): Uint8Array | Workbook {
  const entries: UnzipFileInfo[] = [];
  unzipSync(bytes, {
    filter(entry) {
      if (entries.length > 10_000) throw new InputError('The zip file holds too many files.');
      if (!/(^|\/)(__MACOSX|\.DS_Store)|\/$/.test(entry.name)) entries.push(entry);
      return false;
    },
  });
  const isWorkbook = entries.some(({ name }) => name === 'xl/workbook.xml');
  if (!isWorkbook && entries.length !== 1)
    throw new InputError(
      entries.some(({ name }) => /^(content\.xml|word\/|Index\/|xl\/)/.test(name))
        ? 'This kind of document cannot be read. Save its table as .xlsx or CSV.'
        : `The zip file holds ${entries.length} files. Unpack it, and open one of them.`,
    );
  const wanted = entries.filter(({ name }) => !isWorkbook || /^xl\/.*\.(xml|rels)$/.test(name));
  // No entry is given more memory than it declares.
  checkByteCount(
    wanted.reduce((sum, { size, originalSize }) => sum + Math.max(size, originalSize), 0),
    UNPACKED,
  );
  const names = new Set(wanted.map(({ name }) => name));
  const files = unzipSync(bytes, { filter: ({ name }) => names.has(name) });
  return isWorkbook ? new Map(Object.entries(files)) : files[wanted[0].name];
}

export async function unpack(bytes: Uint8Array): Promise<Uint8Array | Workbook> {
  let content = bytes;
  // Some servers pack a packed file again.
  for (let layer = 0; layer < 2 && holds(content, '\x1f\x8b'); layer++) {
    const packed = content;
    content = await unlessDamaged('gzip', () => gunzip(packed));
  }
  if (holds(content, 'PK\x03\x04')) return unlessDamaged('zip or .xlsx', () => unzip(content));
  if (holds(content, 'ustar', 257))
    throw new InputError('This is a tar archive. Unpack it, and open one of its files.');
  const refusal = REFUSED.find(([signature]) => holds(content, signature));
  if (refusal) throw new InputError(`This is ${refusal[1]}.`);
  return content;
}
