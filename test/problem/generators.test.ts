import { describe, expect, it } from 'vitest';
import { generate, GENERATORS } from '#problem/generators';

describe.each(Object.keys(GENERATORS))('the generator %s', (kind) => {
  it('gives complete problems of every size', () => {
    for (const size of [1, 2, 3, 7, 61, 300]) {
      const { costs, symmetric } = generate(kind, size, 5);
      expect(costs.filter((cost) => Number.isInteger(cost) && cost > 0)).toHaveLength(
        size * (size - 1),
      );
      if (size > 2) expect(symmetric).toBe(kind !== 'asymmetric');
    }
  });

  it('follows its seed', () => {
    expect(generate(kind, 20, 1)).toEqual(generate(kind, 20, 1));
    expect(generate(kind, 20, 1).costs).not.toEqual(generate(kind, 20, 2).costs);
  });

  it('refuses a size or a seed that is out of range', () => {
    expect(() => generate(kind, 2001, 1)).toThrow(/from 1 to 2,000/);
    expect(() => generate(kind, 5, 0.5)).toThrow(/seed/);
  });
});
