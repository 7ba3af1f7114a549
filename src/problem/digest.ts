/** Short stand-ins for data, to tell whether it has changed. Saved runs hold them, so they must never change. */

/** `digest` with one more whole number taken in: 32 bits, signed. */
export function mixed(digest: number, value: number): number {
  const high = Math.floor(value / 2 ** 32);
  let bits = Math.imul(digest ^ value, 0x85ebca6b) + Math.imul(high, 0x2c1b3c6d) + 0x9e3779b9;
  bits = Math.imul(bits ^ (bits >>> 15), 0xc2b2ae35);
  return bits ^ (bits >>> 13);
}

/** The same in any order. Another `kind` gives the same members another digest. */
export function setDigest(members: Iterable<number>, kind = 0): number {
  const start = mixed(0, kind);
  let sum = 0;
  for (const member of members) sum = (sum + mixed(start, member)) | 0;
  return sum;
}

/** 64 bits, as letters and digits. */
export function textDigest(text: string): string {
  let [one, other] = [1, text.length];
  for (let at = 0; at < text.length; at++) {
    one = mixed(one, text.charCodeAt(at));
    other = mixed(other, one);
  }
  return [one, other].map((half) => (half >>> 0).toString(36).padStart(7, '0')).join('');
}
