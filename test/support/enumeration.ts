/** Every order of 0 … count − 1. */
export function permutations(count) {
  if (count === 0) return [[]];
  return permutations(count - 1).flatMap((order) =>
    Array.from({ length: count }, (_, place) => order.toSpliced(place, 0, count - 1)),
  );
}

/** Every directed tour that misses no edge, with its arcs and its cost. */
export function toursOf({ size, costs }) {
  return permutations(size - 1)
    .map((order) => {
      const cities = [size - 1, ...order];
      const arcs = cities.map((city, place) => city * size + cities[(place + 1) % size]);
      return { arcs, cost: arcs.reduce((sum, arc) => sum + costs[arc], 0) };
    })
    .filter(({ cost }) => cost < Infinity);
}

export function allows({ forced, forbidden }, { arcs }) {
  return forced.every((arc) => arcs.includes(arc)) && !forbidden.some((arc) => arcs.includes(arc));
}
