import type { Listing } from '../../presenting/presenter';

function ascent(title: string, length: string, move: string): Listing {
  return {
    title,
    lines: [
      'deduce what the forced and forbidden edges imply',
      'π ← the parent’s multipliers, or a fresh start',
      'repeat:',
      '  T ← the lightest 1-tree under cᵢⱼ + πᵢ + πⱼ',
      '  L ← cost(T) + Σ π(d − 2)',
      '  stop if T is a tour, or ⌈L⌉ ≥ U',
      `  ${length}`,
      `  ${move}`,
      'go back to the best π',
    ],
  };
}

const SUBGRADIENT = ascent('Subgradient ascent', 't ← α(U − L) / Σ(d − 2)²', 'π ← π + t(d − 2)');

export const ASCENTS: Readonly<Record<string, Listing>> = {
  'held-karp': SUBGRADIENT,
  'volgenant-jonker': ascent(
    'Volgenant–Jonker ascent',
    't ← the next length of a falling series',
    'where d ≠ 2: π ← π + t(0.6(d − 2) + 0.4(d′ − 2))',
  ),
  volume: ascent(
    'Volume algorithm',
    'ḡ ← the running average of d − 2',
    'π ← the best π + ḡ · α(U − best L) / Σḡ²',
  ),
  none: { title: '1-tree bound', lines: SUBGRADIENT.lines.slice(0, 6).with(2, 'once:') },
};

export const ASCENT_LINES = { deduce: 0, start: 1, tree: 3, bound: 4, stop: 5, move: 7, end: 8 };

const JOIN_SPECIAL = 'add the two lightest edges at the special city';

export const PRIM: Listing = {
  title: 'Prim’s algorithm',
  lines: [
    'set the special city aside; S ← one other city',
    'while a city is outside S:',
    '  take a forced edge that leaves S, if any',
    '  else the lightest edge that leaves S',
    JOIN_SPECIAL,
  ],
};

export const KRUSKAL: Listing = {
  title: 'Kruskal’s algorithm',
  lines: [
    'set the special city aside; take the forced edges',
    'for each other edge, lightest first:',
    '  if it would close a cycle: skip it',
    '  else take it',
    JOIN_SPECIAL,
  ],
};

export const PRICING: Listing = {
  title: 'Ascent on candidate edges',
  lines: [
    'repeat:',
    '  L ← the bound of a 1-tree among all edges',
    '  stop if the ascent is over and L confirms it',
    '  candidates ← each city’s most promising edges',
    '  ascend for a while on the candidates alone',
  ],
};

export const FILTERING: Listing = {
  title: 'Filtering',
  lines: [
    'for each edge e outside the 1-tree:',
    '  e′ ← the heaviest free edge on e’s cycle',
    '  if ⌈L + w(e) − w(e′)⌉ ≥ U: remove e',
    'for each free edge e of the 1-tree:',
    '  e′ ← the lightest edge that could replace e',
    '  if ⌈L + w(e′) − w(e)⌉ ≥ U: force e',
    'if only two edges cross a cut: force both',
    'find the 1-tree of what is left',
  ],
};

export const FILTERING_LINES = { 'edges-removed': 2, 'edges-forced': 5, cuts: 6, refresh: 7 };

const OUT_THEN_IN = ['child 1: forbid e', 'child 2: force e'];

export const BRANCHINGS = {
  br6: {
    title: 'Branching rule BR6',
    lines: [
      'e₁, e₂, … ← the free tree edges, by falling penalty',
      'stop at the first eₖ that gives a city two forced edges',
      'one child forces e₁ … eₖ',
      'for r = k down to 1, another child',
      '  forces e₁ … eᵣ₋₁ and forbids eᵣ',
    ],
  },
  br7: {
    title: 'Branching rule BR7',
    lines: ['e ← the dearest free tree edge at a degree ≠ 2', ...OUT_THEN_IN],
  },
  br8: {
    title: 'Branching rule BR8',
    lines: [
      'e₁, e₂ ← free tree edges at a city of degree > 2',
      'child 1: force both, unless the city has a forced edge',
      'child 2: force e₁, and forbid e₂',
      'child 3: forbid e₁',
    ],
  },
  out: {
    title: 'Branching out',
    lines: ['e ← the dearest free tree edge at a degree > 2', ...OUT_THEN_IN],
  },
  replacement: {
    title: 'Branching out, by replacement cost',
    lines: ['e ← the free tree edge that is dearest to replace', ...OUT_THEN_IN],
  },
  in: {
    title: 'Branching in',
    lines: [
      'e ← the edge at a degree of 1 that adds least',
      'child 1: force e',
      'child 2: forbid e',
    ],
  },
  chosen: { title: 'Branching by choice', lines: ['e ← the chosen edge', ...OUT_THEN_IN] },
  strong: {
    title: 'Strong branching',
    lines: [
      'for several edges that only some nearby 1-trees use:',
      '  ascend briefly without the edge, and with it',
      '  if one child would be pruned: fix the edge',
      '  if both would: close the node',
      'if an edge was fixed: ascend and filter again',
      'else branch on the edge whose children rise most',
    ],
  },
} satisfies Record<string, Listing>;
