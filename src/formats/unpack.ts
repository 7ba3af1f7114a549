/** What is inside a packed file. Most files are not packed, so the code for it is fetched on demand. */
import { InputError } from '#problem/input-error';
import type { Workbook } from './archives';
import { holds } from './signature';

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

export async function unpack(bytes: Uint8Array): Promise<Uint8Array | Workbook> {
  let content = bytes;
  // Some servers pack a packed file again.
  for (let layer = 0; layer < 2 && holds(content, '\x1f\x8b'); layer++)
    content = (await import('./archives')).gunzip(content);
  if (holds(content, 'PK\x03\x04')) return (await import('./archives')).unzip(content);
  if (holds(content, 'ustar', 257))
    throw new InputError('This is a tar archive. Unpack it, and open one of its files.');
  const refusal = REFUSED.find(([signature]) => holds(content, signature));
  if (refusal) throw new InputError(`This is ${refusal[1]}.`);
  return content;
}
