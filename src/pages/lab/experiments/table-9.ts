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
import type { Report } from './report';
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

function report(results: readonly Result[]): Report {
  const charts = CODES.map(({ name }) => ({
    kind: 'strips' as const,
    title: name,
    axis: 'Subgradient iterations',
    logarithmic: true,
    centre: 'Mean',
    rows: CLASSES.filter((each) => each.name === name).map(({ label, group, iterations }) => {
      const samples = samplesOf(inGroup(results, group), ITERATIONS);
      return { label, samples, centre: mean(valuesOf(samples)), published: [iterations] };
    }),
  }));
  const rows = CLASSES.map(({ name, label, group, nodes, iterations }) => {
    const own = inGroup(results, group);
    const [ourNodes, ourIterations, ourTime] = [NODES, ITERATIONS, MILLISECONDS].map((effort) =>
      meanText(samplesOf(own, effort)),
    );
    return [
      name,
      label,
      figure(nodes),
      ourNodes,
      figure(iterations),
      ourIterations,
      ourTime,
      runsText(own),
    ];
  });
  const table = {
    title: 'Nodes and iterations',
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
    note: `Cities have random costs from 1 to 1,000; points lie at random in a square of side 1,000. A dash was not reported. ${CAPPED_NOTE}`,
  };
  return { charts, tables: [table] };
}

export const TWO_SYMMETRIC_CODES: Experiment = {
  title: 'Two symmetric codes',
  source: 'Balas and Toth, Table 9',
  question:
    'Both codes climb towards the Held–Karp bound by subgradient steps, and differ in the step, the branching rule and variable fixing. How many 1-trees does each need, and how much harder are points in the plane than random costs?',
  trials: (setup) =>
    inRounds(setup.scope === 'full' ? 15 : 5, (index) =>
      CLASSES.map(({ group, method, costs, size }) => ({
        group,
        problem: drawn(setup, costs, size, index),
        measures: [{ method }],
      })),
    ),
  report,
};
