import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { HOMEWORK } from '../../../../support/homework';
import { scenarioProblem } from '../../../../support/scenarios';
import { noTour } from '../../runs';

const method = 'benchimol';
const brief = { rootIterations: 3, nodeIterations: 2, upperBounding: 'none' };
const clusters = (seed, symmetric = true) => scenarioProblem('clusters', 8, symmetric, seed);
const bridged = (...bridges) =>
  createProblem(8, (from, to) =>
    from < 4 === to < 4
      ? 1 + ((from * to + from + to) % 7)
      : bridges.includes(String([from, to].sort()))
        ? 50
        : Infinity,
  );
const cutsOnly = {
  ...brief,
  specialCity: 8,
  stepRule: 'none',
  marginalFilter: false,
  replacementFilter: false,
};
const forcing = (...forced) => ({ problem: clusters(1), method, choices: { forced }, steps: 8 });

export const runs = [
  { problem: clusters(1), method, settings: { ...brief, branching: 'replacement' }, steps: 40 },
  {
    problem: HOMEWORK,
    method,
    settings: { upperBound: 126, stepRule: 'none', upperBounding: 'none' },
    detail: 'edge',
  },
  {
    problem: HOMEWORK,
    method,
    settings: { startMultipliers: '1 0 -2.5 0 0 1', alpha: 0.3 },
    steps: 12,
  },
  {
    problem: clusters(1),
    method,
    settings: { ...brief, treeAlgorithm: 'kruskal', branching: 'in', rootStart: 'assignment' },
    detail: 'edge',
    steps: 200,
  },
  {
    problem: clusters(2, false),
    method,
    settings: {
      ...brief,
      splitCities: true,
      rootStart: 'assignment',
      upperBounding: 'nearest-neighbour',
    },
    steps: 100,
  },
  {
    problem: clusters(3, false),
    method,
    settings: { ...brief, splitCities: true, branching: 'br6', stepRule: 'volume' },
    detail: 'edge',
    steps: 90,
  },
  ...[1, 2, 3].map((seed) => ({
    problem: scenarioProblem('clusters', 10, true, seed),
    method,
    settings: {
      ...brief,
      stepRule: 'volume',
      branching: 'strong',
      filtering: seed > 2 ? 'none' : 'fixpoint',
      alternate: true,
      upperBounding: 'nearest-neighbour',
    },
    steps: 70,
  })),
  {
    problem: generate('clusters', 24, 1),
    method,
    settings: { stepRule: 'volume', pricing: true, rootIterations: 130, alternate: true },
    steps: 190,
  },
  {
    problem: clusters(4),
    method: 'held-karp',
    settings: { upperBounding: 'nearest-neighbour', warmStart: false },
  },
  {
    problem: generate('clusters', 70, 1),
    method,
    settings: { ...brief, upperBounding: 'nearest-neighbour' },
    steps: 20,
  },
  { problem: bridged('2,4', '3,5'), method, settings: cutsOnly, steps: 12 },
  { problem: bridged('2,4'), method, settings: cutsOnly, steps: 12 },
  { problem: bridged(), method, steps: 6 },
  {
    problem: noTour(true, 2),
    method,
    settings: { rootStart: 'assignment', specialCity: 2 },
    steps: 200,
  },
  {
    problem: scenarioProblem('ties and zeros', 7, true, 1),
    method,
    settings: { alpha: 100, upperBound: 12, upperBounding: 'none' },
    steps: 12,
  },
  {
    problem: scenarioProblem('missing edges', 8, false, 70),
    method,
    settings: {
      ...cutsOnly,
      specialCity: 5,
      branching: 'strong',
      splitCities: true,
      upperBound: 66,
      upperBoundIs: 'known',
    },
    steps: 40,
  },
  {
    problem: scenarioProblem('negative costs', 8, false, 160),
    method,
    settings: {
      alpha: 17,
      rootStart: 'assignment',
      strongCandidates: 4,
      guidedTours: true,
      upperBounding: 'local-search',
      bounding: 'on-creation',
      selection: 'mixed',
      branching: 'strong',
      filtering: 'none',
      splitCities: true,
      rootIterations: 1,
      nodeIterations: 1,
    },
    steps: 70,
  },
  {
    problem: scenarioProblem('negative costs', 9, true, 310),
    method,
    settings: { stepRule: 'none', branching: 'in', replacementFilter: false, alternate: true },
    steps: 70,
  },
  // Past its fiftieth iteration, this ascent tells only each tenth.
  {
    problem: generate('clusters', 30, 1),
    method,
    settings: { stepRule: 'volume', upperBounding: 'nearest-neighbour' },
    steps: 112,
  },
  forcing([0, 1], [0, 2], [0, 3]),
  forcing([0, 1], [1, 2], [0, 2]),
  { problem: bridged('2,4'), method, choices: { forced: [[0, 7]] }, steps: 6 },
  {
    problem: bridged('2,4'),
    method,
    settings: { rootStart: 'assignment' },
    choices: {
      forbidden: [
        [0, 1],
        [0, 2],
        [0, 3],
      ],
    },
    steps: 6,
  },
];
