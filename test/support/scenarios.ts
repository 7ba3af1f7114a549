import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import { definitionsFor, symmetricOnly } from '#solver/methods/settings';

const independent = (draw) => (random) => () => draw(random);

/** Each gives, from a random source and a size, the cost of an edge. */
export const SCENARIOS = {
  'costs from 1 to 100': independent((random) => 1 + random.below(100)),
  'ties and zeros': independent((random) => random.below(3)),
  'equal costs': independent(() => 5),
  'negative costs': independent((random) => random.below(100) - 70),
  'costs near a billion': independent((random) => 1e9 - random.below(40)),
  'small and huge costs': independent((random) =>
    random.below(2) ? 1e9 - random.below(1e8) : random.below(9),
  ),
  'missing edges': independent((random) => (random.below(10) < 3 ? Infinity : random.below(50))),
  'few edges': independent((random) => (random.below(10) < 6 ? Infinity : random.below(50) - 10)),
  clusters: (random) => (from, to) => random.below(12) + (from % 3 === to % 3 ? 0 : 60),
  'points in the plane': (random, size) => {
    const points = Array.from({ length: size }, () => [random.below(100), random.below(100)]);
    return (from, to) =>
      Math.round(Math.hypot(points[from][0] - points[to][0], points[from][1] - points[to][1])) +
      random.below(4);
  },
  'two halves that share one city': (random, size) => (from, to) =>
    from === size - 1 || to === size - 1 || from % 2 === to % 2 ? random.below(20) : Infinity,
};

export function scenarioProblem(scenario, size, symmetric, seed, details = {}) {
  const cost = SCENARIOS[scenario](seededRandom(seed), size);
  const rows = Array.from({ length: size }, (_, from) =>
    Array.from({ length: size }, (_, to) => cost(from, to)),
  );
  const entry = (from, to) => (symmetric && to < from ? rows[to][from] : rows[from][to]);
  return createProblem(size, entry, {
    name: `${scenario}, ${size} cities, seed ${seed}`,
    ...details,
  });
}

/** A value for every choice and toggle of the relaxation and the search, and for about half of the small numbers. */
export function randomSettings(relaxation, random) {
  const pick = (values) => values[random.below(values.length)];
  const settings = {};
  for (const [id, definition] of Object.entries(definitionsFor({ relaxation }))) {
    if (definition.type === 'choice') settings[id] = pick(Object.keys(definition.options));
    if (definition.type === 'toggle') settings[id] = pick([true, false]);
    const changesTheProblem = /Limit$|^upperBound$|^salesmen$/.test(id);
    if (definition.type === 'number' && !changesTheProblem && random.below(2)) {
      const value =
        definition.least + random.fraction() * Math.min(definition.most - definition.least, 20);
      settings[id] = definition.integer ? Math.round(value) : value;
    }
  }
  return { ...settings, relaxation };
}

/** Raise it for a longer hunt: CONFORMANCE_ROUNDS=20. */
export const ROUNDS = Number(process.env.CONFORMANCE_ROUNDS ?? 1);

export function* problemsFor(settings, sizes) {
  for (let round = 0; round < ROUNDS; round++) {
    for (const [index, scenario] of Object.keys(SCENARIOS).entries()) {
      for (const size of sizes) {
        const symmetric = symmetricOnly(settings) || (index + size + round) % 2 === 0;
        yield scenarioProblem(scenario, size, symmetric, 1000 * round + 20 * index + size);
      }
    }
  }
}
