/** From bytes to text, whatever saved them. */
import { InputError } from '#problem/input-error';
import { CityLimitError, grouped, MAX_CITIES } from '#problem/limits';

export interface Line {
  /** From 1. */
  readonly number: number;
  readonly text: string;
}

export interface Decoded {
  /** With `\n` for every line end, and plain spaces. */
  readonly text: string;
  /** The bytes were not Unicode, so the letters outside ASCII are a guess. */
  readonly guessed: boolean;
}

/** Some releases of Node decode Windows-1252 as Latin-1, which lacks these. */
const WINDOWS_1252 = '€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ';

function wideEncoding(bytes: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  // Without a mark, the digits give it away: every other byte is 0.
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += Number(byte === 0)));
  if (Math.abs(zeros[0] - zeros[1]) <= sample.length / 5) return undefined;
  return zeros[1] > zeros[0] ? 'utf-16le' : 'utf-16be';
}

function characters(bytes: Uint8Array): Decoded {
  const wide = wideEncoding(bytes);
  if (wide) return { text: new TextDecoder(wide).decode(bytes), guessed: false };
  try {
    return { text: new TextDecoder('utf-8', { fatal: true }).decode(bytes), guessed: false };
  } catch {
    // One stray byte in UTF-8 must not garble every other accent.
    const lenient = new TextDecoder().decode(bytes);
    const sample = lenient.slice(0, 100_000);
    const strays = sample.split('\ufffd').length - 1;
    if (strays > 0 && strays * 2 < sample.replace(/\p{ASCII}/gu, '').length)
      return { text: lenient, guessed: false };
    const text = new TextDecoder('windows-1252')
      .decode(bytes)
      .replace(/^ï»¿/, '')
      .replace(/[\x80-\x9f]/g, (control) => WINDOWS_1252[control.charCodeAt(0) - 0x80]);
    return { text, guessed: true };
  }
}

/** A whole matrix may stand on one line or in one list, and a file may hold a few. */
const MOST_VALUES = { inRow: (MAX_CITIES + 2) ** 2, inFile: 4 * MAX_CITIES ** 2 };
const [VALUE, SEPARATOR, ROW_END, NOTHING] = [0, 2, 3, 4];
/** Kind 1 is the space. */
const BYTE_KINDS = Uint8Array.from(
  { length: 256 },
  (_, byte) =>
    [' ', ',;\t|', '\n\r[]{}()<>', '\0'].findIndex((kind) =>
      kind.includes(String.fromCharCode(byte)),
    ) + 1,
);

/** Refuses far too many values before any of them takes memory. */
export function checkValueCount(bytes: Uint8Array): void {
  if (bytes.length <= MOST_VALUES.inRow) return;
  let [inRow, inFile, previous] = [0, 0, ROW_END];
  for (let at = 0; at < bytes.length; at++) {
    const kind = BYTE_KINDS[bytes[at]];
    if (kind === NOTHING) continue;
    const starts =
      kind === VALUE ? previous !== VALUE : kind === SEPARATOR && previous === SEPARATOR;
    if (kind === ROW_END) inRow = 0;
    else if (starts && (++inRow > MOST_VALUES.inRow || ++inFile > MOST_VALUES.inFile))
      throw new CityLimitError(
        `The file has more values${inRow > MOST_VALUES.inRow ? ' in one row' : ''} than any problem within the limit of ${grouped(MAX_CITIES)} cities.`,
      );
    previous = kind;
  }
}

/** With full-width digits and their punctuation as the plain ones. */
export function narrowed(text: string): string {
  return text.replace(/[＋-９]/g, (wide) => wide.normalize('NFKC'));
}

/** Anything but plain ASCII, or a backtick. Most large files have neither, and need no tidying. */
const UNTIDY = /[^\n\t -_a-~]/;

function tidied(text: string): string {
  return (
    narrowed(text)
      .replace(/\r\r?\n?|[\u0085\u2028\u2029\f\v]/g, '\n')
      .replace(/[\u00a0\u2000-\u200a\u202f\u3000]/g, ' ')
      // The fences of Markdown, and a terminal's colours.
      .replace(/^```.*$|\p{Cc}(?<![\n\t])\[[\d;]*m/gmu, '')
      .replace(/[\ufeff\u200b\u200e\u200f\u2060]/g, '')
      .normalize()
  );
}

export function decode(bytes: Uint8Array): Decoded {
  checkValueCount(bytes);
  const { text, guessed } = characters(bytes);
  const plain = UNTIDY.test(text) ? tidied(text) : text;
  // Old editors end a file with Control-Z, or pad it with zeros.
  let end = plain.length;
  while (end > 0 && '\0\x1a\n'.includes(plain[end - 1])) end--;
  const zero = plain.slice(0, end).indexOf('\0');
  if (zero >= 0)
    throw new InputError(
      `This is not plain text: line ${plain.slice(0, zero).split('\n').length} has a zero byte. Give TSPLIB, CSV, TSV, text, JSON or .xlsx.`,
    );
  return { text: plain.slice(0, end), guessed };
}

/** The lines that are not blank, trimmed, one at a time so that a limit can stop the reading. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const next = text.indexOf('\n', start);
    const end = next < 0 ? text.length : next;
    const line = text.slice(start, end).trim();
    if (line) yield { number, text: line };
    start = end + 1;
  }
}
