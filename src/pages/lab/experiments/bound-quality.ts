import type { Measure, Outcome } from '#worker/lab/protocol';
import { figure, meanText, runsText, valuesOf } from './effort';
import {
  drawn,
  inGroup,
  inRounds,
  type Experiment,
  type Result,
  type Setup,
  type Trial,
} from './experiment';
import type { Sample, StripChart, Table } from './report';
import { mean } from './statistics';

const MEASURES: readonly Measure[] = [
  { method: 'fastest' },
  { bound: 'assignment' },
  { root: { relaxation: 'assignment', penalty: true, upperBounding: 'none' } },
  { bound: 'restricted-lagrangean' },
  { bound: 'one-tree' },
  { bound: 'held-karp' },
  { bound: 'two-matching' },
  { bound: 'lagrangean-two-matching' },
];
/** Bounded on selection, the root is reduced and branched before the limit stops the run. */
const ROOT_ALONE = {
  method: 'balas-christofides',
  settings: { bounding: 'on-selection', nodeLimit: 1 },
};

interface Row {
  readonly label: string;
  readonly measure: number;
  readonly published: readonly number[];
  /** Only the problems with costs up to this. */
  readonly most?: number;
  readonly sizes?: readonly [number, number];
}

interface Part {
  readonly group: string;
  readonly title: string;
  readonly axis: string;
  readonly rows: readonly Row[];
  readonly share: (outcomes: readonly Outcome[], measure: number) => number | undefined;
  readonly note: string;
}

function ofOptimum([{ run }, ...bounds]: readonly Outcome[], measure: number): number | undefined {
  const { bound } = bounds[measure - 1];
  return run?.ended === 'optimal' && bound !== undefined ? bound / Number(run.cost) : undefined;
}

const LEFT_OUT = 'A problem at the limit has no share, and is counted beside the mean.';

const PARTS: readonly Part[] = [
  {
    group: 'asymmetric',
    title: 'Bounds on asymmetric costs',
    axis: '% of the optimum',
    share: ofOptimum,
    note: `Costs from 1 to 100 and from 1 to 1,000 in equal numbers; 50 to 250 cities. ± is the standard deviation. ${LEFT_OUT}`,
    rows: [
      { label: 'Assignment', measure: 1, published: [99.2] },
      { label: 'Assignment, n ≤ 150', measure: 1, published: [98.8], sizes: [0, 150] },
      { label: 'Assignment, n > 150', measure: 1, published: [99.5], sizes: [151, Infinity] },
      { label: 'Assignment, costs to 100', measure: 1, published: [], most: 100 },
      { label: 'Assignment, costs to 1,000', measure: 1, published: [], most: 1000 },
      { label: 'With the penalty', measure: 2, published: [99.23] },
      { label: 'Restricted Lagrangean', measure: 3, published: [99.5] },
    ],
  },
  {
    group: 'symmetric',
    title: 'Bounds on symmetric costs',
    axis: '% of the optimum',
    share: ofOptimum,
    note: 'Costs from 1 to 1,000; 40 to 100 cities. The paper has no figure for 2-matchings, but predicts that with multipliers they will compare with the Held–Karp bound.',
    rows: [
      { label: 'Plain 1-tree', measure: 4, published: [63] },
      { label: 'Assignment', measure: 1, published: [82] },
      { label: 'With the penalty', measure: 2, published: [85] },
      { label: 'Restricted Lagrangean', measure: 3, published: [96] },
      { label: 'Held–Karp bound', measure: 5, published: [99, 99.7] },
      { label: '2-matching', measure: 6, published: [] },
      { label: 'Lagrangean 2-matching', measure: 7, published: [] },
    ],
  },
  {
    group: 'reduction',
    title: 'Reduction by Balas and Christofides',
    axis: '% of arcs removed at the root',
    share: (outcomes, measure) => outcomes[measure].run?.removed,
    note: 'Asymmetric costs from 1 to 1,000; 50 to 325 cities; with U either the optimum or the method’s own tour. A problem that is solved at the root has no reduction, and no share.',
    rows: [
      { label: 'Optimum, n ≤ 150', measure: 1, published: [96, 97], sizes: [0, 150] },
      { label: 'Optimum, n > 150', measure: 1, published: [98], sizes: [151, Infinity] },
      { label: 'Own tour, n ≤ 150', measure: 2, published: [96, 97], sizes: [0, 150] },
      { label: 'Own tour, n > 150', measure: 2, published: [98], sizes: [151, Infinity] },
    ],
  },
];

function steps(first: number, step: number, count: number): number[] {
  return Array.from({ length: count }, (_, index) => first + step * index);
}

function trials(setup: Setup): Trial[] {
  return inRounds(setup.scope === 'full' ? 20 : 4, (index) => [
    ...steps(40, 10, 7).map((size) => ({
      group: 'symmetric',
      problem: drawn(setup, 'symmetric', size, index),
      measures: MEASURES,
    })),
    ...[50, 75, 100, 125, 150, 170, 190, 210, 230, 250].flatMap((size) =>
      [100, 1000].map((most) => ({
        group: 'asymmetric',
        problem: drawn(setup, 'asymmetric', size, index, most),
        measures: MEASURES.slice(0, 4),
      })),
    ),
    ...steps(50, 25, index % 2 === 0 ? 12 : 0).map((size) => ({
      group: 'reduction',
      problem: drawn(setup, 'asymmetric', size, index / 2),
      measures: [MEASURES[0], { ...ROOT_ALONE, givenOptimum: true }, ROOT_ALONE],
    })),
  ]);
}

function belongsTo({ sizes = [0, Infinity], most }: Row, { problem }: Result): boolean {
  const inRange = most === undefined || ('most' in problem && problem.most === most);
  return inRange && problem.size >= sizes[0] && problem.size <= sizes[1];
}

function reportOn(part: Part, results: readonly Result[]): { chart: StripChart; table: Table } {
  const rows = part.rows.map((row) => {
    const { label, measure, published } = row;
    const own = results.filter((result) => belongsTo(row, result));
    const samples = own.flatMap(({ outcomes }): Sample[] => {
      const share = outcomes && part.share(outcomes, measure);
      return share === undefined ? [] : [{ value: 100 * share, outcome: outcomes?.[measure] }];
    });
    const runs = runsText(own, [0, measure]);
    return { label, published, samples, centre: mean(valuesOf(samples)), runs };
  });
  const cells = rows.map(({ label, published, samples, runs }) => {
    const values = valuesOf(samples);
    const extremes = [Math.min(...values), Math.max(...values)].map((value) => figure(value, 1));
    return [
      label,
      published.join('–') || '–',
      meanText(samples, 2),
      ...extremes,
      figure(values.length),
      runs,
    ];
  });
  const { title, axis, note } = part;
  const columns = [axis, 'Published', 'Ours', 'Least', 'Most', 'Averaged', 'Problems'];
  return {
    chart: { kind: 'strips', title, axis, reference: 100, centre: 'Mean', rows },
    table: { title, columns, rows: cells, note },
  };
}

export const BOUND_QUALITY: Experiment = {
  title: 'Bound quality',
  source: 'Balas and Toth, §2–5',
  question:
    'How close does each relaxation come to the optimum on random costs? The assignment bound is nearly exact when costs are asymmetric and poor when they are symmetric. The 1-tree is poorer still, until multipliers lift it close to the optimum. Do they do as much for the 2-matching?',
  trials,
  report(results) {
    const parts = PARTS.map((part) => reportOn(part, inGroup(results, part.group)));
    return { charts: parts.map(({ chart }) => chart), tables: parts.map(({ table }) => table) };
  },
};
