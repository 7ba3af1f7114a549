/** Every subset of the first `size` cities, each in rising order. */
export function subsetsOf(size) {
  const cities = [...Array(size).keys()];
  return Array.from({ length: 2 ** size }, (_, code) =>
    cities.filter((city) => (code >> city) & 1),
  );
}

/** The subsets that `judge` accepts, counted from 1, such as "1 2 3". */
export function accepted(size, judge) {
  return subsetsOf(size)
    .filter((cities) => judge(cities).right)
    .map((cities) => cities.map((city) => city + 1).join(' '));
}
