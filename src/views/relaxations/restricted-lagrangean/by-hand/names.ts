import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { Speech } from '#views/by-hand/speech';

export const SYMBOLS = { cutset: 'λ', subtour: 'μ', articulation: 'ν' };

export const PARTS = { cutset: 'procedure 1', subtour: 'procedure 2', articulation: 'procedure 3' };

export function nameOf(say: Speech, { kind, cities, pivot = 0 }: Inequality): string {
  return {
    cutset: `the cutset out of ${say.set(cities)}`,
    subtour: `the subtour inequality of ${say.set(cities)}`,
    articulation: `the inequality that joins ${say.set(cities)} to the rest without ${say.city(pivot)}`,
  }[kind];
}
