import {
  CAPPED_NOTE,
  figure,
  ITERATIONS,
  meanText,
  MILLISECONDS,
  NODES,
  runsText,
  samplesOf,
  valuesOf,
} from './effort';
import { drawn, inGroup, inRounds, type Experiment, type Result } from './experiment';
import { TABLE_9 } from './published';
import type { StripChart, Table } from './report';
import { mean } from './statistics';

const CODES = [
  { name: 'Smith–Thompson', method: 'smith-thompson', rows: TABLE_9.ST },
  { name: 'Volgenant–Jonker', method: 'volgenant-jonker', rows: TABLE_9.VJ },
];

const CLASSES = CODES.flatMap(({ rows, ...code }) =>
  rows.map((row) => {
    const label = `${row.size} ${row.costs === 'euclidean' ? 'points' : 'cities'}`;
    return { ...code, ...row, label, group: `${code.name}, ${label}` };
  }),
);

/** The paper does not say what upper bound the codes began with, and much depends on it. */
const FIRST_TOURS = ['Lin–Kernighan', 'local search'];

function chartOf(name: string, results: readonly Result[]): StripChart {
  const rows = FIRST_TOURS.flatMap((tour, measure) =>
    CLASSES.filter((each) => each.name === name).map(({ label, group, iterations }) => {
      const samples = samplesOf(inGroup(results, group), ITERATIONS, measure);
      return {
        label: `${label}, ${tour}`,
        samples,
        centre: mean(valuesOf(samples)),
        published: [iterations],
      };
    }),
  );
  return {
    kind: 'strips',
    title: name,
    axis: 'Subgradient iterations',
    logarithmic: true,
    centre: 'Mean',
    rows,
  };
}

function tableOf(measure: number, results: readonly Result[]): Table {
  const rows = CLASSES.map(({ name, label, group, nodes, iterations }) => {
    const own = inGroup(results, group);
    const [ourNodes, ourIterations, ourTime] = [NODES, ITERATIONS, MILLISECONDS].map((effort) =>
      meanText(samplesOf(own, effort, measure)),
    );
    return [
      name,
      label,
      figure(nodes),
      ourNodes,
      figure(iterations),
      ourIterations,
      ourTime,
      runsText(own, [measure]),
    ];
  });
  const note = `Cities have random costs from 1 to 1,000; points lie at random in a square of side 1,000. A dash was not reported. ${CAPPED_NOTE}`;
  return {
    title: `With a first tour by ${FIRST_TOURS[measure]}`,
    columns: [
      'Code',
      'Size',
      'Published nodes',
      'Our nodes',
      'Published iterations',
      'Our iterations',
      'Our ms',
      'Problems',
    ],
    labels: 2,
    rows,
    note: measure === 0 ? note : undefined,
  };
}

export const TWO_SYMMETRIC_CODES: Experiment = {
  title: 'Two symmetric codes',
  source: 'Balas and Toth, Table 9',
  question:
    'Both codes climb towards the Held–Karp bound by subgradient steps, and differ in the step, the branching rule and variable fixing. How many 1-trees does each need, and how much harder are points in the plane than random costs? Each is run from a very good first tour and from a fair one.',
  trials: (setup) =>
    inRounds(setup.scope === 'full' ? 15 : 5, (index) =>
      CLASSES.map(({ group, method, costs, size }) => ({
        group,
        problem: drawn(setup, costs, size, index),
        measures: [
          { method, settings: { upperBounding: 'lin-kernighan' } },
          { method, settings: { upperBounding: 'local-search' } },
        ],
      })),
    ),
  report: (results) => ({
    charts: CODES.map(({ name }) => chartOf(name, results)),
    tables: FIRST_TOURS.map((_, measure) => tableOf(measure, results)),
  }),
};
