import { describe, expect, test } from 'vitest';
import { LEVELS, nameFrom, TOPIC_IDS, TOPICS } from '#exercises/description';
import { exerciseOf, variantsOf } from '#exercises/make';
import { LITTLE_EXAMPLE } from '#problem/worked-examples';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { range } from '../support/by-hand';
import { HOMEWORK, TWO_TRIANGLES } from '../support/homework';
import { checkMatrices, cheapestTour, CONDITIONS, replayed } from './checks';

const SEEDS = Number(process.env.EXERCISE_SEEDS ?? 2);
const KINDS = TOPIC_IDS.flatMap((topic) => LEVELS.map((level) => [topic, level]));
const NONSENSE = /NaN|undefined|Infinity|\[object|\d\.\d{9}/;

function wordsOf({ given, task, questions }) {
  return JSON.stringify([given, task, questions]);
}

test.each(KINDS)(
  'the problems of %s at level %i meet their conditions, and their keys pass the judges',
  async (topic, level) => {
    const seen = new Set();
    const blanks = new Set();
    for (const seed of range(SEEDS)) {
      const exercise = await exerciseOf({ topic, level, seed: seed + 1 });
      const { problem } = exercise.spec;
      const costs = problem.costs.filter(Number.isFinite);
      expect(problem.size).toBe(TOPICS[topic].levels[level - 1].cities);
      expect(costs).toHaveLength(problem.size * (problem.size - 1));
      expect(costs.every((cost) => Number.isInteger(cost) && cost > 0 && cost < 100)).toBe(true);
      expect(exercise.optimum).toBe(cheapestTour(problem));
      expect(wordsOf(exercise)).not.toMatch(NONSENSE);
      CONDITIONS[topic](exercise, await replayed(exercise));
      seen.add(costs.join());
      blanks.add(JSON.stringify(exercise.questions.map(({ text, blanks }) => [text, blanks])));
    }
    expect(seen.size).toBe(SEEDS);
    // Questions and blanks that are the same for every problem can give no answer away.
    expect(blanks.size).toBe(1);
  },
  120_000 + 5000 * SEEDS,
);

describe('a problem of the teacher’s own', () => {
  const own = (problem, settings = {}) => ({ problem, settings });

  test('has variants that all differ, in their answers too', async () => {
    const variants = await variantsOf(own(HOMEWORK, { specialCity: 3 }), 'one-tree', 2, 200);
    expect(variants[0].spec.problem.costs).toEqual(HOMEWORK.costs);
    expect(new Set(variants.map(({ spec }) => spec.problem.costs.join())).size).toBe(200);
    const gaps = variants.map(({ optimum, questions }) => optimum - questions[0].value);
    expect(new Set(gaps).size).toBeGreaterThan(5);
    for (const { spec, optimum } of variants.slice(0, 10))
      expect(optimum).toBe(cheapestTour(spec.problem));
  });

  test('has variants of about as much work, whose keys have a matrix for each bound and sheets a grid', async () => {
    const variants = await variantsOf(own(LITTLE_EXAMPLE), 'little', 2, 20);
    const nodes = variants.map(({ questions }) => questions[2].value);
    for (const count of nodes) expect(Math.abs(count - nodes[0])).toBeLessThanOrEqual(2);
    variants.forEach(checkMatrices);
  });

  test('has as many variants as are wanted, even with three cities that all cost the same', async () => {
    expect(await variantsOf(own(createProblem(3, () => 5)), 'little', 1, 50)).toHaveLength(50);
  });

  test.each(KINDS)(
    'gets a key for %s at level %i, with ties, decimals, and missing or fixed edges',
    async (topic, level) => {
      for (const seed of range(Math.min(SEEDS + 1, 40))) {
        const random = seededRandom(seed);
        const size = 3 + ((seed + level) % 6);
        const table = range(size * size).map(() =>
          random.below(8) === 0 ? Infinity : random.below(seed % 2 ? 4 : 300) - 1,
        );
        const cost = (from, to) =>
          to === (from + 1) % size || from === (to + 1) % size
            ? 3 + from + to
            : table[from * size + to];
        const { symmetric } = TOPICS[topic];
        const drawn = createProblem(
          size,
          (from, to) => (symmetric && from > to ? cost(to, from) : cost(from, to)),
          { scale: seed % 3 ? 1 : 10 },
        );
        const problem = {
          ...drawn,
          fixedEdges: (seed + level) % 4 === 0 && symmetric === drawn.symmetric ? [[1, 0]] : [],
        };
        for (const exercise of await variantsOf(own(problem), topic, level, 2)) {
          expect(wordsOf(exercise)).not.toMatch(NONSENSE);
          await replayed(exercise, true);
          const { value, text } = exercise.questions.at(-1);
          if (text.includes('your tree prove') && value !== undefined)
            expect(value).toBe(exercise.optimum);
        }
      }
    },
  );

  test('is refused with the cause if it cannot make an exercise', async () => {
    const refusal = (given, topic = 'subgradient') =>
      expect(variantsOf(given, topic, 1, 1)).rejects;
    await refusal(own(TWO_TRIANGLES)).toThrow('need symmetric costs');
    await refusal(own(createProblem(21, () => 1))).toThrow('this one has 21');
    await refusal(own(createProblem(4, (from, to) => (from && to ? Infinity : 1)))).toThrow(
      'no tour',
    );
    await refusal(own(HOMEWORK, { upperBound: 100 })).toThrow('no tour is that cheap');
  });
});

test('a closed set is R in the question and its key, as in the lesson, and a subtour is S', async () => {
  const text = wordsOf(await exerciseOf({ topic: 'balas-christofides', level: 2, seed: 1 }));
  expect(text).toContain('let R be');
  expect(new Set(text.match(/\w(?= = \{[^}]*\} has λ)/g))).toEqual(new Set('R'));
  expect(new Set(text.match(/\w(?= = \{[^}]*\}, with lines)/g))).toEqual(new Set('S'));
});

test('a bad topic, seed or level is named in its error', () => {
  expect(() => nameFrom('constructor', '1')).toThrow(
    'no topic "constructor". The topics are one-tree,',
  );
  for (const seed of ['', '-1', '1.5', '1e3', '4294967296'])
    expect(() => nameFrom('little', seed)).toThrow(
      `The seed must be a whole number from 0 to 4294967295, not "${seed}".`,
    );
  expect(() => nameFrom('little', '1', '4')).toThrow('The level must be');
});
