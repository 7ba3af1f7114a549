import { cityLabel, type CityPair, type Problem } from '#problem/problem';
import { counted, listed } from './phrases';

const NAMED = 5;

/**
 * A few unequal pairs in a matrix are more often slips than one-way costs, and they change which
 * methods apply. With `promised`, the file said that it is symmetric, so any number is reported.
 */
export function asymmetryWarnings(problem: Problem, promised = false): string[] {
  const { size, costs, scale, symmetric } = problem;
  if (symmetric) return [];
  const first: CityPair[] = [];
  let unequal = 0;
  let joined = 0;
  for (let from = 0; from < size; from++) {
    for (let to = from + 1; to < size; to++) {
      const [there, back] = [costs[from * size + to], costs[to * size + from]];
      if (Math.min(there, back) < Infinity) joined++;
      if (there !== back && unequal++ < NAMED) first.push([from, to]);
    }
  }
  const few = unequal <= Math.max(Math.min(3, joined / 3), Math.min(20, joined / 10));
  if (!few && !promised) return [];
  const arc = (from: number, to: number): string => {
    const cost = costs[from * size + to];
    return `${cityLabel(problem, from)} → ${cityLabel(problem, to)} is ${cost < Infinity ? cost / scale : 'missing'}`;
  };
  const pairs = first.map(([from, to]) => `${arc(from, to)} but ${arc(to, from)}`);
  return [
    `The costs are symmetric but for ${counted(unequal, 'pair')}, so the problem is solved as asymmetric: ${listed(pairs, unequal)}.`,
  ];
}
