/** The runs that every method is put through. A family adds those that its rarer steps need. */
import { generate } from '#problem/generators';
import { METHODS } from '#solver/methods/methods';
import { definitionsFor, methodById, mismatch } from '#solver/methods/settings';
import { optimum } from '../../support/dynamic-programme';
import { scenarioProblem } from '../../support/scenarios';

export const noTour = (symmetric, seed = 1) =>
  scenarioProblem('two halves that share one city', 7, symmetric, seed);

/** Ascents are kept short, so that a few dozen steps reach the branching. */
function brief({ settings }) {
  const ascends = settings.relaxation !== 'ascent' && 'rootIterations' in definitionsFor(settings);
  return ascends ? { rootIterations: 4, nodeIterations: 2 } : {};
}

export const EVERY_METHOD = METHODS.flatMap(({ id: method }, seed) => {
  const symmetric = Boolean(mismatch(generate('asymmetric', 5, 1), methodById(method), {}));
  const made = (scenario, size, details, isSymmetric = symmetric) =>
    scenarioProblem(scenario, size, isSymmetric, seed, details);
  const [plain, decimal] = [made('clusters', 8), made('costs from 1 to 100', 8, { scale: 10 })];
  const short = brief(methodById(method));
  const bare = { ...short, upperBounding: 'none' };
  const steering = {
    next: { 2: 2, 3: 2, 4: 2, 5: 3, 6: 4 },
    atNode: { 0: { branchOn: [1, 4] }, 1: { branchOn: [2, 5] } },
  };
  return [
    { problem: made('ties and zeros', 7), settings: bare, detail: 'edge', steps: 70 },
    { problem: made('negative costs', 7), steps: 40 },
    { problem: decimal, settings: { ...bare, reduction: true }, steps: 70 },
    {
      problem: plain,
      settings: { ...bare, reduction: true, upperBound: optimum(plain) },
      steps: 70,
    },
    {
      problem: decimal,
      settings: { ...short, upperBound: (optimum(decimal) - 1) / 10 },
      steps: 30,
    },
    {
      problem: made('missing edges', 8, {}, true),
      settings: short,
      choices: { forced: [[1, 2]], forbidden: [[0, 3]] },
      steps: 50,
    },
    {
      problem: plain,
      settings: { ...bare, selection: 'best-first', bounding: 'on-creation' },
      choices: steering,
      steps: 90,
    },
    { problem: noTour(symmetric), settings: short, steps: 30 },
    {
      problem: generate('clusters', 70, 1),
      settings: { ...short, upperBounding: 'nearest-neighbour' },
      steps: 14,
      andResult: false,
    },
  ].map((run) => ({ method, andResult: true, ...run }));
});
