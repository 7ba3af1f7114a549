/** How a file says what it is. */

export const SAVED_RUN = 'tourbound-run';

export function holds(bytes: Uint8Array, signature: string, at = 0): boolean {
  return [...signature].every((letter, index) => bytes[at + index] === letter.charCodeAt(0));
}

export function isSavedRun(text: string): boolean {
  return new RegExp(`"format"\\s*:\\s*"${SAVED_RUN}"`).test(text.slice(0, 500));
}
