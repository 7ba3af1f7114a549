/** A saved run in a URL's fragment: `#run=VERSION.DATA`, where DATA is zlib in base64url. */
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import { readSavedRun, checkVersion, writeSavedRun, type SavedRun } from './saved-run';
import { VERSION } from './schema';

/** Firefox refuses a URL of more than 2²⁰ characters. */
export const LONGEST_FRAGMENT = 1_000_000;
const PREFIX = '#run=';
const SOURCE = 'This link';

export function isRunFragment(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Nothing if the run is too large for a link. */
export async function writeFragment(run: SavedRun): Promise<string | undefined> {
  const packed = new Blob([writeSavedRun(run)])
    .stream()
    .pipeThrough(new CompressionStream('deflate'));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  if ((bytes.length * 4) / 3 > LONGEST_FRAGMENT - 20) return undefined;
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `${PREFIX}${VERSION}.${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

export async function readFragment(fragment: string): Promise<SavedRun> {
  // The end of a sentence often sticks to a pasted link.
  const [, version, data] = /^#run=(\d+)\.([\w-]+)[.,;:!)\]]*$/.exec(fragment) ?? [];
  if (version) checkVersion(SOURCE, Number(version));
  const text = data && fragment.length <= LONGEST_FRAGMENT ? await unpacked(data) : undefined;
  if (text === undefined)
    throw new InputError(
      `${SOURCE} is damaged: part of it is missing or changed. Ask for it again, or for the run as a file.`,
    );
  return readSavedRun(text, SOURCE);
}

/** The platform's inflater checks zlib's checksum, so a changed letter cannot pass as another cost. */
async function unpacked(data: string): Promise<string | undefined> {
  try {
    const bytes = Uint8Array.from(atob(data.replaceAll('-', '+').replaceAll('_', '/')), (letter) =>
      letter.charCodeAt(0),
    );
    const reader = new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate'))
      .getReader();
    const parts: Uint8Array<ArrayBuffer>[] = [];
    for (let length = 0; ;) {
      const { done, value } = await reader.read();
      if (done) return await new Blob(parts).text();
      checkByteCount((length += value.length), `${SOURCE} unpacks to`);
      parts.push(value);
    }
  } catch (error) {
    if (error instanceof InputError) throw error;
    return undefined;
  }
}
