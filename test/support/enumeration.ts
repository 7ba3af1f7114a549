import { permutations } from './permutations';

/** Every directed tour that misses no edge, with its arcs and its cost. */
export function toursOf({ size, costs }) {
  return permutations([...Array(size - 1).keys()])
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
