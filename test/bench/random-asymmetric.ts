import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { solved } from '../support/runs';

/** The problems of Balas and Toth's Table 7: independent asymmetric costs from 1 to 1000. */
export function randomCosts(size, seed) {
  const random = seededRandom(1000 * size + seed);
  return createProblem(size, () => 1 + random.below(1000));
}

/** Over the seeds 1 to `count` at each size. */
export async function averageNodes(method, sizes, count, settings = {}) {
  let nodes = 0;
  for (const size of sizes) {
    for (let seed = 1; seed <= count; seed++) {
      const summary = await solved(randomCosts(size, seed), method, settings);
      if (summary.status !== 'optimal')
        throw new Error(`${method} left ${size} cities, seed ${seed}, unsolved.`);
      nodes += summary.nodes;
    }
  }
  return nodes / (sizes.length * count);
}
