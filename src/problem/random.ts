export interface Random {
  /** Uniform in [0, 1). */
  fraction(): number;
  /** Uniform in 0 … count − 1. */
  below(count: number): number;
}

/**
 * A Weyl sequence through the MurmurHash3 finaliser. Shared links name problems by their seeds,
 * so this sequence must never change: that is why it is here and not in a dependency.
 */
export function seededRandom(seed: number): Random {
  let state = Math.imul(seed, 0x2c1b3c6d);
  const fraction = (): number => {
    state = (state + 0x9e3779b9) | 0;
    let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
    bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
    return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
  };
  return { fraction, below: (count) => Math.floor(fraction() * count) };
}
