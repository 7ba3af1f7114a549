import { createProblem, type CityPair, type Problem } from './problem';
import { seededRandom } from './random';
import * as worked from './worked-examples';

export interface Example {
  /** Public: `?example=ID`. */
  readonly id: string;
  readonly title: string;
  /** The one thing that it was chosen to show. */
  readonly shows: string;
  /** The paper that it comes from, if any. */
  readonly source?: string;
  readonly problem: () => Problem;
  readonly method: string;
  readonly settings?: Readonly<Record<string, string | number | boolean>>;
  readonly choices?: {
    readonly atNode: Readonly<
      Record<number, { readonly branchOn?: CityPair; readonly cities?: readonly number[] }>
    >;
  };
}

export const DEFAULT_EXAMPLE: Example = {
  id: 'thirty-cities',
  title: '30 cities',
  shows: 'A visible ascent, then a small search tree.',
  method: 'held-karp',
  problem() {
    const random = seededRandom(3);
    const x = Float64Array.from({ length: 30 }, () => random.below(160));
    const y = Float64Array.from({ length: 30 }, () => random.below(90));
    const cost = (from: number, to: number): number =>
      Math.round(Math.hypot(x[from] - x[to], y[from] - y[to]));
    return createProblem(30, cost, { name: '30 cities', points: { surface: 'plane', x, y } });
  },
};

export const EXAMPLES: readonly Example[] = [
  DEFAULT_EXAMPLE,
  {
    id: 'held-karp-example',
    title: 'Held and Karp’s 6 cities',
    shows: 'The worked example of the 1970 paper.',
    method: 'held-karp',
    problem: () => worked.HELD_KARP_EXAMPLE,
  },
  {
    id: 'held-karp-gap',
    title: 'Two triangles',
    shows: 'No multipliers close the gap.',
    method: 'held-karp',
    problem: () => worked.HELD_KARP_GAP,
  },
  {
    id: 'subgradient-example',
    title: 'One subgradient step',
    shows: 'One step turns the 1-tree into a tour.',
    method: 'held-karp',
    settings: { upperBound: 25, upperBounding: 'none' },
    problem: () => worked.SUBGRADIENT_EXAMPLE,
  },
  {
    id: 'balas-christofides-example',
    title: 'Balas and Christofides’ 8 cities',
    shows: 'Three procedures prove the tour at the root.',
    method: 'balas-christofides',
    problem: () => worked.BALAS_CHRISTOFIDES_EXAMPLE,
  },
];
