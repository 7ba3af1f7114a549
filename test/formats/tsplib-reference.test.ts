import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProblem } from '#formats/read-input';
import { writeTsplib } from '#formats/tsplib/write-tsplib';
import { tourCost } from '#problem/tour';
import { REFERENCE, TSPLIB_DIR, tsplibBytes } from '../support/tsplib-files';
import { tsplibProblem, tsplibTour } from '../support/tsplib-problems';

/** Prim on all but the first city, plus its two cheapest edges: written apart from the solver's. */
function oneTreeCost({ size, costs }) {
  const nearest = new Map(Array.from({ length: size - 1 }, (_, at) => [at + 1, at && Infinity]));
  let total = 0;
  while (nearest.size > 0) {
    const [city, cost] = [...nearest].reduce((best, next) => (next[1] < best[1] ? next : best));
    total += cost;
    nearest.delete(city);
    for (const [other, known] of nearest)
      nearest.set(other, Math.min(known, costs[city * size + other]));
  }
  const [first, second] = costs.slice(0, size).sort();
  return total + first + second;
}

describe.skipIf(!TSPLIB_DIR)('TSPLIB itself (skipped without TSPLIB_DIR)', () => {
  it.each(Object.entries(REFERENCE))('reads %s to its reference values', async (file, known) => {
    const { problem, warnings } = await readProblem(tsplibBytes(file), file);
    expect(warnings).toEqual([]);
    expect(problem.size).toBe(known.cities);
    expect(tourCost(problem, [...Array(problem.size).keys()])).toBe(known.fileOrderTour);
    if ('oneTree' in known) expect(oneTreeCost(problem)).toBe(known.oneTree);
  });

  const tours = TSPLIB_DIR ? readdirSync(TSPLIB_DIR).filter((file) => file.endsWith('.tour')) : [];
  it.each(tours)('finds that %s costs the published optimum', (file) => {
    const problemFile = file.replace('.opt.tour', '.tsp');
    expect(tourCost(tsplibProblem(problemFile), tsplibTour(file))).toBe(
      REFERENCE[problemFile].optimum,
    );
  });

  it('honours the fixed edge of linhp318', () => {
    expect(tsplibProblem('linhp318.tsp').fixedEdges).toEqual([[0, 213]]);
  });

  it.each(['ulysses22.tsp', 'att48.tsp', 'bays29.tsp', 'br17.atsp'])(
    'writes %s so that it reads back the same',
    async (file) => {
      const problem = tsplibProblem(file);
      const written = new TextEncoder().encode(writeTsplib(problem));
      expect((await readProblem(written, file)).problem).toEqual(problem);
    },
  );
});
