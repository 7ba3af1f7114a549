import type { Listing } from '../../presenting/presenter';

export const OUT_OF_KILTER: Listing = {
  title: 'Out-of-kilter ascent',
  lines: [
    'find the minimum trees under cᵢⱼ + πᵢ + πⱼ',
    'while some city i is out of kilter:',
    '  z ← +1 at i if its degree is too high, else −1',
    '  ε ← the distance to the first crossover',
    '  π ← π + ε·z',
    'if a direction of ascent is left: branch',
    'else if a minimum tree is a tour: stop',
    'else branch',
    'first remove each edge whose use gives ⌈L⌉ ≥ U',
  ],
};

export const ANY_DIRECTION: Listing = {
  title: 'The ascent method',
  lines: [
    'find the minimum trees under cᵢⱼ + πᵢ + πⱼ',
    'repeat, up to the cap:',
    '  while a minimum tree has z·g ≤ 0: z ← z + g',
    '  if that goes on too long, ask an LP for z',
    '  if there is no z: π is a maximum; stop',
    '  ε ← the distance to the first crossover',
    '  π ← π + ε·z',
    'if a minimum tree is a tour: stop; else branch',
    'first remove each edge whose use gives ⌈L⌉ ≥ U',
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
