/**
 * Figures from Balas and Toth's report of 1983 and from Benchimol et al., 2010. The report's scan
 * scrambles its tables: six node counts of Table 7 are placed by their order in it.
 */

export type Code = 'SST' | 'CT' | 'BC';

/** Table 7: cities, mean nodes, and mean seconds on the authors' own machines. */
export const TABLE_7: Record<Code, readonly (readonly [number, number, number])[]> = {
  SST: [
    [40, 26, 2.9],
    [50, 11, 1.7],
    [60, 39, 9.3],
    [70, 32, 8.5],
    [80, 32, 13.8],
    [90, 82, 42],
    [100, 87, 53],
    [110, 24, 22.3],
    [120, 65, 62.9],
    [130, 97, 110.1],
    [140, 130, 165.2],
    [150, 50, 65.3],
    [160, 70, 108.5],
    [170, 98, 169.8],
    [180, 215, 441.4],
  ],
  CT: [
    [40, 27, 0.9],
    [60, 24, 2.2],
    [80, 42, 6.6],
    [100, 56, 10.4],
    [120, 61, 16.2],
    [140, 57, 19],
    [160, 73, 32.8],
    [180, 69, 29.2],
    [200, 58, 35.7],
    [220, 43, 46.7],
    [240, 63, 53.4],
  ],
  BC: [
    [50, 12, 0.2],
    [75, 27, 0.3],
    [100, 39, 0.7],
    [125, 43, 1.1],
    [150, 46, 2],
    [175, 58, 4.2],
    [200, 63, 6.1],
    [225, 84, 10.4],
    [250, 89, 13.7],
    [275, 106, 21.7],
    [300, 124, 38.4],
    [325, 142, 49.7],
  ],
};

export interface Table9Row {
  readonly costs: 'symmetric' | 'euclidean';
  readonly size: number;
  readonly nodes: number | null;
  readonly iterations: number;
}

/** Table 9, and the Euclidean figures from the text beside it. VJ reported no nodes. */
export const TABLE_9: Record<'ST' | 'VJ', readonly Table9Row[]> = {
  ST: [
    { costs: 'symmetric', size: 50, nodes: 17, iterations: 526 },
    { costs: 'symmetric', size: 60, nodes: 15, iterations: 572 },
    { costs: 'symmetric', size: 70, nodes: 19, iterations: 760 },
    { costs: 'symmetric', size: 80, nodes: 15, iterations: 764 },
    { costs: 'euclidean', size: 60, nodes: null, iterations: 3049 },
  ],
  VJ: [
    { costs: 'symmetric', size: 60, nodes: null, iterations: 352 },
    { costs: 'symmetric', size: 80, nodes: null, iterations: 702 },
    { costs: 'symmetric', size: 100, nodes: null, iterations: 1664 },
    { costs: 'euclidean', size: 60, nodes: null, iterations: 1034 },
  ],
};

export interface PublishedFits {
  readonly from: number;
  readonly to: number;
  /** β, standard error and R² of the polynomial, superpolynomial and exponential curves. */
  readonly fits: readonly (readonly [number, number, number])[];
}

/** Tables 10 to 15: the whole range of sizes, its lower half and its upper half. */
export const GROWTH_TABLES: Record<Code, readonly PublishedFits[]> = {
  SST: [
    {
      from: 50,
      to: 180,
      fits: [
        [3.473, 0.505, 0.883],
        [0.377, 0.519, 0.877],
        [0.0326, 0.595, 0.838],
      ],
    },
    {
      from: 50,
      to: 110,
      fits: [
        [3.645, 0.582, 0.748],
        [0.419, 0.599, 0.732],
        [0.0457, 0.664, 0.672],
      ],
    },
    {
      from: 120,
      to: 180,
      fits: [
        [3.243, 0.518, 0.4],
        [0.327, 0.516, 0.406],
        [0.0225, 0.504, 0.432],
      ],
    },
  ],
  CT: [
    {
      from: 40,
      to: 240,
      fits: [
        [2.261, 0.193, 0.978],
        [0.242, 0.255, 0.962],
        [0.0184, 0.488, 0.86],
      ],
    },
    {
      from: 40,
      to: 120,
      fits: [
        [2.689, 0.116, 0.99],
        [0.317, 0.12, 0.989],
        [0.0364, 0.237, 0.959],
      ],
    },
    {
      from: 140,
      to: 240,
      fits: [
        [1.406, 0.141, 0.698],
        [0.134, 0.138, 0.708],
        [0.0073, 0.128, 0.749],
      ],
    },
  ],
  BC: [
    {
      from: 50,
      to: 325,
      fits: [
        [3.114, 0.361, 0.962],
        [0.32, 0.26, 0.98],
        [0.0205, 0.199, 0.989],
      ],
    },
    {
      from: 50,
      to: 175,
      fits: [
        [2.407, 0.288, 0.937],
        [0.267, 0.242, 0.956],
        [0.0245, 0.12, 0.989],
      ],
    },
    {
      from: 200,
      to: 325,
      fits: [
        [4.379, 0.1, 0.984],
        [0.395, 0.095, 0.986],
        [0.017, 0.087, 0.988],
      ],
    },
  ],
};

/** Table 1: nodes with no filtering, one round and a fixpoint, branching out. The root is not counted. */
export const BENCHIMOL_TABLE: Readonly<Record<string, readonly [number, number, number]>> = {
  burma14: [28, 0, 0],
  ulysses16: [32, 0, 0],
  gr17: [34, 0, 0],
  gr21: [42, 0, 0],
  ulysses22: [0, 0, 0],
  gr24: [44, 0, 0],
  fri26: [48, 2, 2],
  bayg29: [54, 6, 6],
  bays29: [88, 10, 10],
  dantzig42: [92, 4, 4],
  swiss42: [112, 8, 8],
  att48: [140, 18, 15],
  gr48: [13554, 2481, 3661],
  hk48: [94, 4, 4],
  eil51: [2440, 131, 426],
  berlin52: [80, 0, 0],
  brazil58: [878, 319, 296],
  st70: [13418, 183, 152],
  eil76: [596, 125, 99],
  rat99: [2510, 592, 502],
  kroD100: [206416, 7236, 4842],
  rd100: [782, 0, 0],
  eil101: [3692, 1039, 1236],
  lin105: [204, 4, 4],
  pr107: [442, 45, 48],
};
