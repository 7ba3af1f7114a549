/** A script's arguments have passed no type checker, so each is checked here. */
import { listed, quoted } from '#formats/phrases';
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';
import { SEARCH_SETTINGS } from '#solver/search/description';
import type { Content } from './api';

export function isObject(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function described(value: unknown): string {
  if (typeof value === 'string') return `the text ${quoted(value)}`;
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'a list';
  if (!isObject(value)) return String(value);
  if (typeof value.then === 'function') return 'a promise that was not awaited';
  const keys = Object.keys(value).map(quoted);
  return keys.length > 0 ? `an object with ${listed(keys.slice(0, 4), keys.length)}` : 'an object';
}

const isText = (value: unknown): boolean => typeof value === 'string';

const OPTIONS = {
  name: ['text', isText],
  as: ['text, or a list of texts', (value) => [value].flat().every(isText)],
  method: ['the ID of a method', isText],
  relaxation: ['the ID of a relaxation', isText],
  settings: ['an object', isObject],
  proof: ['true or false', (value) => typeof value === 'boolean'],
  signal: [
    'an AbortSignal, such as controller.signal',
    (value) => isObject(value) && 'aborted' in value,
  ],
  onProgress: ['a function', (value) => typeof value === 'function'],
} satisfies Record<string, [string, (value: unknown) => boolean]>;

/** An option that was ignored would go unnoticed, so one that is misspelt is refused. */
export function checkOptions(
  caller: string,
  options: unknown,
  known: readonly (keyof typeof OPTIONS)[],
): void {
  if (!isObject(options))
    throw new InputError(
      `The options of ${caller} must be an object such as { ${known[0]}: … }, not ${described(options)}.`,
    );
  for (const [key, value] of Object.entries(options)) {
    const option = known.find((each) => each === key);
    if (!option) {
      const advice =
        known.includes('settings') && Object.hasOwn(SEARCH_SETTINGS, key)
          ? `It is a setting: write { settings: { ${key}: … } }.`
          : `Its options are ${listed(known)}.`;
      throw new InputError(`${caller} has no option ${quoted(key)}. ${advice}`);
    }
    const [kind, fits] = OPTIONS[option];
    if (value !== undefined && !fits(value))
      throw new InputError(`The option ${key} must be ${kind}, not ${described(value)}.`);
  }
}

/** One line with no list in it, that ends in an extension or starts as a path or an address does. */
const PATH =
  /^[^\n\r\t,;[{<]{1,300}\.[a-z][a-z\d]{1,6}$|^(\.{0,2}\/|~\/|[a-z]:\\|\w+:\/\/)[^\s/]\S*$/i;

/** `what` is "The problem" or "The proof". The library has no file system, so that it runs anywhere. */
export async function bytesOf(content: Content, what: string): Promise<Uint8Array> {
  if ((typeof content === 'string' && PATH.test(content)) || content instanceof URL)
    throw new InputError(
      `${what} must be what a file holds, and ${quoted(String(content))} looks like its name. Read it first, with readFile or fetch.`,
    );
  if (typeof content === 'string') return new TextEncoder().encode(content);
  if (ArrayBuffer.isView(content))
    return new Uint8Array(content.buffer, content.byteOffset, content.byteLength);
  // Not by `instanceof`, which fails across the contexts that notebooks and test runners make.
  if (isObject(content) && 'byteLength' in content) return new Uint8Array(content as ArrayBuffer);
  if (isObject(content) && typeof content.arrayBuffer === 'function') {
    checkByteCount((content as Blob).size);
    return new Uint8Array(await (content as Blob).arrayBuffer());
  }
  throw new InputError(`${what} must be text, bytes or a Blob, not ${described(content)}.`);
}
