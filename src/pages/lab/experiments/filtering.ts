import { sum } from 'd3';
import type { Measure } from '#worker/lab/protocol';
import {
  atLeast,
  figure,
  MILLISECONDS,
  NODES,
  runsText,
  samplesOf,
  valuesOf,
  type Effort,
} from './effort';
import { drawn, type Experiment, type Result, type Setup, type Trial } from './experiment';
import { RATIO_NOTE, ratiosOf } from './paired';
import { BENCHIMOL_TABLE } from './published';
import type { Report } from './report';
import { geometricMean } from './statistics';

const LEVELS = { none: 'No filtering', 'one-round': 'One round', fixpoint: 'Fixpoint' };

/** Measure 0 finds the optimum that the others are given, as in the paper. */
const VARIANTS = ['out', 'in'].flatMap((branching, side) =>
  Object.entries(LEVELS).map(([filtering, name], level) => ({
    label: `${name}, ${branching}`,
    measure: 1 + 3 * side + level,
    /** Its column in the paper, which reports only out. */
    column: side === 0 ? level : undefined,
    settings: { filtering, branching, upperBounding: 'none' },
  })),
);
const ONE_ROUND_OUT = 2;

const MEASURES: readonly Measure[] = [
  { method: 'fastest' },
  ...VARIANTS.map(({ settings }) => ({ method: 'benchimol', settings, givenOptimum: true })),
];

/** The paper does not count the root. */
const BELOW_ROOT: Effort = ({ nodes }) => Math.max(0, nodes - 1);

/** Generated problems have the sizes of the paper's files, which end in them. */
function trials(setup: Setup): Trial[] {
  if (setup.files?.length)
    return setup.files.map((problem) => ({ group: problem.name, problem, measures: MEASURES }));
  return Object.keys(BENCHIMOL_TABLE)
    .map((name) => Number(name.replace(/\D/g, '')))
    .filter((size) => setup.scope === 'full' || size <= 76)
    .map((size, index) => ({
      group: `${index + 1}: ${size} points`,
      problem: drawn(setup, 'euclidean', size, index),
      measures: MEASURES,
    }));
}

function publishedFor(name: string): readonly number[] | undefined {
  const bare = name.replace(/\.tsp$/, '');
  return Object.hasOwn(BENCHIMOL_TABLE, bare) ? BENCHIMOL_TABLE[bare] : undefined;
}

function report(results: readonly Result[]): Report {
  const known = results.map(({ group }) => publishedFor(group)).filter((row) => row !== undefined);
  const paper = known.length > 0 ? known : Object.values(BENCHIMOL_TABLE);
  const total = (measure: number, effort: Effort): string => {
    const samples = samplesOf(results, effort, measure);
    return samples.length > 0 ? atLeast(samples) + figure(sum(valuesOf(samples))) : '–';
  };
  const variants = VARIANTS.map(({ label, measure, column }) => {
    const ratios = ratiosOf(results, NODES, measure, ONE_ROUND_OUT);
    const theirs =
      column === undefined
        ? undefined
        : geometricMean(paper.map((row) => (row[column] + 1) / (row[1] + 1)));
    const cells = [
      label,
      figure(column === undefined ? null : sum(paper, (row) => row[column])),
      total(measure, BELOW_ROOT),
      figure(theirs, 2),
      ratios.text,
      total(measure, MILLISECONDS),
      runsText(results, [measure]),
    ];
    return { label, measure, ...ratios, published: theirs === undefined ? [] : [theirs], cells };
  });
  const byProblem = results.map((result) => [
    result.group,
    ...VARIANTS.map(({ measure, column }) => {
      const samples = samplesOf([result], BELOW_ROOT, measure);
      const failed = result.outcomes?.[measure].status === 'failed';
      const ours = failed ? 'failed' : atLeast(samples) + figure(samples[0]?.value);
      const theirs = column === undefined ? undefined : publishedFor(result.group)?.[column];
      return theirs === undefined ? ours : `${ours} (${figure(theirs)})`;
    }),
  ]);
  return {
    charts: [
      {
        kind: 'strips',
        title: 'Filtering and branching',
        axis: 'Nodes ÷ those of one round, out',
        logarithmic: true,
        reference: 1,
        centre: 'Geometric mean',
        rows: variants.filter(({ measure }) => measure !== ONE_ROUND_OUT),
      },
    ],
    tables: [
      {
        title: 'In all',
        columns: [
          'Variant',
          'Published nodes',
          'Our nodes',
          'Published ratio',
          'Our ratio',
          'Our ms',
          'Problems',
        ],
        rows: variants.map(({ cells }) => cells),
        note: `Published figures are over ${paper.length} TSPLIB problems. Totals leave out the root, as the paper does; ratios count it, and are to one round with out. ${RATIO_NOTE}`,
      },
      {
        title: 'Nodes by problem',
        columns: ['Problem', ...VARIANTS.map(({ label }) => label)],
        rows: byProblem,
        outcomeAt: (row, column) => results[row].outcomes?.[VARIANTS[column - 1]?.measure],
        note: 'Published figures are in brackets, for the files that the paper used. ≥ marks a run stopped at its limit.',
      },
    ],
  };
}

export const FILTERING: Experiment = {
  title: 'Filtering',
  source: 'Benchimol et al., Table 1',
  question:
    'How much does it shrink the Held–Karp search to remove and force edges at each node? Is one round enough, and is it better to branch by leaving an edge out or by putting one in? As in the paper, every run is given the optimum as its upper bound.',
  takesFiles: true,
  trials,
  report,
};
