/** Turns facts into the words of a sentence, and into what a `Lit` takes. */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { listOf } from '#views/notation';

/** "2 and 5", counted from 1. */
export function numbered(cities: readonly number[]): string {
  return listOf(
    cities.map((city) => String(city + 1)),
    Infinity,
  );
}

export function litArcs({ size }: Problem, arcs: readonly EdgeId[]): string {
  return arcs.map((arc) => numbered(endsOf(size, arc)).replace(' and ', '-')).join(' ');
}
