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

const RULES = { out: 'out', in: 'in', replacement: 'by replacement' };

/** Measure 0 finds the optimum that the others are given, as in the paper. */
const VARIANTS = Object.entries(RULES)
  .flatMap(([branching, rule]) =>
    Object.entries(LEVELS).map(([filtering, name], level) => ({
      label: `${name}, ${rule}`,
      /** Its column in the paper, which reports only out, and does not say on which edge. */
      column: branching === 'in' ? undefined : level,
      settings: { filtering, branching, upperBounding: 'none' },
    })),
  )
  .filter(
    ({ settings }) => settings.branching !== 'replacement' || settings.filtering !== 'fixpoint',
  )
  .map((variant, index) => ({ ...variant, measure: index + 1 }));
const [UNFILTERED_OUT, ONE_ROUND_OUT] = VARIANTS;

const MEASURES: readonly Measure[] = [
  { method: 'fastest' },
  ...VARIANTS.map(({ settings }) => ({
    method: 'benchimol',
    settings,
    givenOptimum: true,
    countFreeEdges: settings.filtering === 'none',
  })),
];

/** The paper does not count the root. */
const BELOW_ROOT: Effort = ({ nodes }) => Math.max(0, nodes - 1);

/**
 * Our inference. Without filtering, the paper's solver seems to go on branching at the optimal tour,
 * two nodes for each of its free edges. With filtering, a bound that meets U fixes them all at once.
 */
function asTheirs(effort: Effort): Effort {
  return (run, outcome) => effort(run, outcome) + 2 * (run.freeEdges ?? 0);
}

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
  const variants = VARIANTS.map(({ label, measure, column, settings }) => {
    const ratios = ratiosOf(results, NODES, measure, ONE_ROUND_OUT.measure);
    const theirs =
      column === undefined || settings.branching !== 'out'
        ? undefined
        : geometricMean(paper.map((row) => (row[column] + 1) / (row[1] + 1)));
    const cells = [
      label,
      figure(column === undefined ? null : sum(paper, (row) => row[column])),
      total(measure, BELOW_ROOT),
      total(measure, asTheirs(BELOW_ROOT)),
      figure(theirs, 2),
      ratios.text,
      ratiosOf(results, asTheirs(NODES), measure, ONE_ROUND_OUT.measure).text,
      total(measure, MILLISECONDS),
      runsText(results, [measure]),
    ];
    return { label, measure, ...ratios, published: theirs === undefined ? [] : [theirs], cells };
  });
  const counts = [
    ...VARIANTS.map((variant) => ({ ...variant, effort: BELOW_ROOT })),
    {
      ...UNFILTERED_OUT,
      label: `${UNFILTERED_OUT.label}, their count`,
      effort: asTheirs(BELOW_ROOT),
    },
  ];
  const byProblem = results.map((result) => [
    result.group,
    ...counts.map(({ measure, column, effort }) => {
      const samples = samplesOf([result], effort, measure);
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
        rows: variants.filter(({ measure }) => measure !== ONE_ROUND_OUT.measure),
      },
    ],
    tables: [
      {
        title: 'In all',
        columns: [
          'Variant',
          'Published nodes',
          'Our nodes',
          'By their count',
          'Published ratio',
          'Our ratio',
          'Ratio by their count',
          'Our ms',
          'Problems',
        ],
        rows: variants.map(({ cells }) => cells),
        note: `Published figures are over ${paper.length} TSPLIB problems. Totals leave out the root, as the paper does; ratios count it, and are to one round with out. Two things are our inference, not the paper’s word: that without filtering it counts two more nodes for each free edge of the optimal tour, and that it branches by replacement cost. ${RATIO_NOTE}`,
      },
      {
        title: 'Nodes by problem',
        columns: ['Problem', ...counts.map(({ label }) => label)],
        rows: byProblem,
        outcomeAt: (row, column) => results[row].outcomes?.[counts[column - 1]?.measure],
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
