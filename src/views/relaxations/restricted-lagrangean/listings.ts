import type { Inequality } from '#solver/relaxations/restricted-lagrangean/inequality';
import type { Listing } from '../../presenting/presenter';
import { KINDS } from './terms';

export const INCLUDING: Readonly<Record<Inequality['kind'], Listing>> = {
  cutset: {
    title: 'Procedure 1: cutsets',
    lines: [
      'R ← the cities that a city reaches by zeros',
      'if R misses a city: λ ← the least c̄ out of R',
      '  take λ off those arcs; L ← L + λ',
      'repeat until every city reaches every other',
    ],
  },
  subtour: {
    title: 'Procedure 2: subtours',
    lines: [
      'cover each arc of subtour S by one line',
      'if a line must, and cannot, be drawn: skip S',
      'μ ← the least c̄ that would fall',
      'add μ inside S and to the lines; L ← L + μ',
    ],
  },
  articulation: {
    title: 'Procedure 3: articulation points',
    lines: [
      'find a city k whose removal splits the zeros',
      'ν ← the least c̄ between the two sides',
      'take ν off those arcs; L ← L + ν',
      'repeat until there is no such city',
    ],
  },
};

export const TOUR_SEARCH: Listing = {
  title: 'Tour search',
  lines: [
    'look for a tour H among the zeros',
    'give up after too many dead ends',
    'if every inequality is tight: H is optimal',
    'else try to replace the slack ones',
  ],
};

export function replacing(kind: Inequality['kind']): Listing {
  const { replacing: procedure, symbol, noun } = KINDS[kind];
  return {
    title: `Procedure ${procedure}: replace a slack ${noun}`,
    lines: [
      'take one whose cut H crosses by m ≥ 2 arcs',
      'find a tight one for each of those arcs',
      `move δ from its ${symbol} to each; L ← L + (m − 1)δ`,
    ],
  };
}

export const BR9: Listing = {
  title: 'BR9: a conditional bound',
  lines: [
    'compare with BR3, and take the stronger',
    'drop the inequalities that are slack for H',
    'take few arcs of H with Σ c̄ ≥ U − L',
    'share out every arc’s c̄ among their sets',
    'child r forbids all of set r',
  ],
};
