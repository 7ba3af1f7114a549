/** Every order of `items`, for checks by enumeration. */
export function permutations(items) {
  if (items.length < 2) return [items];
  return items.flatMap((item, index) =>
    permutations(items.filter((_, other) => other !== index)).map((rest) => [item, ...rest]),
  );
}

export function least(values) {
  return values.reduce((best, value) => Math.min(best, value), Infinity);
}
