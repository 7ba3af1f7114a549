/** Typefaces inside a file, so that it looks the same on any machine. */
import cyrillic from '@fontsource-variable/source-sans-3/files/source-sans-3-cyrillic-wght-normal.woff2?url';
import greek from '@fontsource-variable/source-sans-3/files/source-sans-3-greek-wght-normal.woff2?url';
import latinExtended from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-ext-wght-normal.woff2?url';
import latin from '@fontsource-variable/source-sans-3/files/source-sans-3-latin-wght-normal.woff2?url';

/** The Latin subset has no range, and comes first, so that the others take what it lacks. */
const SUBSETS = [
  { url: greek, first: 0x370, last: 0x3ff },
  { url: latinExtended, first: 0x100, last: 0x2ba },
  { url: cyrillic, first: 0x400, last: 0x491 },
];

export async function fontFace(family: string, url: string, descriptors = ''): Promise<string> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`A typeface could not be loaded (${response.status}).`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''));
  return `@font-face{font-family:'${family}';${descriptors}src:url(data:font/woff2;base64,${base64})}`;
}

/** The parts of the app's typeface that `text` needs. */
export async function fontCss(text: string): Promise<string> {
  const codes = [...new Set(text)].map((letter) => letter.charCodeAt(0));
  const face = (url: string, range = ''): Promise<string> =>
    fontFace('Source Sans 3', url, `font-weight:200 900;${range}`);
  const others = SUBSETS.filter(({ first, last }) =>
    codes.some((code) => code >= first && code <= last),
  ).map(({ url, first, last }) =>
    face(url, `unicode-range:U+${first.toString(16)}-${last.toString(16)};`),
  );
  return (await Promise.all([face(latin), ...others])).join('');
}
