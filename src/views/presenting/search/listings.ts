import type { Listing } from '../presenter';

export const ON_SELECTION: Listing = {
  title: 'Branch and bound',
  lines: [
    'find a first tour; U ← its cost',
    'while an open node is left:',
    '  take one from the list',
    '  L ← the bound of its relaxation',
    '  if its solution is a better tour: keep it; U ← L',
    '  if ⌈L⌉ ≥ U or no tour fits: close the node',
    '  else branch, and list its children',
    'the best tour is optimal',
  ],
};

export const ON_CREATION: Listing = {
  title: 'Branch and bound, bounding on creation',
  lines: [
    'find a first tour; U ← its cost',
    'while an open node is left:',
    '  take one from the list',
    '  branch; for each child:',
    '    L ← the bound of its relaxation',
    '    if its solution is a better tour: keep it; U ← L',
    '    if ⌈L⌉ ≥ U or no tour fits: close it',
    '    else put it on the list',
    'the best tour is optimal',
  ],
};

/** For each part of the loop: its line under version 1, and under version 2. */
export const LINES = {
  start: [0, 0],
  take: [2, 2],
  enter: [2, 4],
  tour: [4, 5],
  close: [5, 6],
  branch: [6, 3],
  list: [6, 7],
  stop: [1, 1],
  end: [7, 8],
} as const;
