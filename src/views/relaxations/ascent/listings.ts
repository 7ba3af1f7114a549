import type { Listing } from '../../presenting/presenter';

export const OUT_OF_KILTER: Listing = {
  title: 'Out-of-kilter ascent',
  lines: [
    'find the minimum trees under cᵢⱼ + πᵢ + πⱼ',
    'while some city i is out of kilter:',
    '  d ← +1 at i if it is high, −1 if low',
    '  ε ← the distance to the first crossover',
    '  π ← π + ε·d',
    'if a direction of ascent is left: branch',
    'else if a minimum tree is a tour: stop',
    'else branch',
    'before branching, remove hopeless edges',
  ],
};

export const ANY_DIRECTION: Listing = {
  title: 'The ascent method',
  lines: [
    'find the minimum trees under cᵢⱼ + πᵢ + πⱼ',
    'repeat, up to the cap:',
    '  while a minimum tree has d·v ≤ 0: d ← d + v',
    '  if that goes on too long, ask an LP for d',
    '  if there is no d: π is a maximum; stop',
    '  ε ← the distance to the first crossover',
    '  π ← π + ε·d',
    'if a minimum tree is a tour: stop; else branch',
    'before branching, remove hopeless edges',
  ],
};

/** For each part of the method: its line in the first listing, and in the second. */
export const LINES = {
  tree: [0, 0],
  loop: [1, 1],
  direction: [2, 2],
  rounds: [5, 2],
  check: [5, 3],
  maximum: [5, 4],
  crossover: [3, 5],
  move: [4, 6],
  tour: [6, 7],
  branch: [7, 7],
  reduce: [8, 8],
} as const;
