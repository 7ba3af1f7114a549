import type { Settings } from '#solver/methods/setting-definitions';
import {
  atLeast,
  CAPPED_NOTE,
  figure,
  meanText,
  MILLISECONDS,
  runsText,
  samplesOf,
  valuesOf,
  type Effort,
} from './effort';
import {
  drawn,
  inGroup,
  inRounds,
  type Experiment,
  type Result,
  type Setup,
  type Trial,
} from './experiment';
import { TABLE_7, type Code } from './published';
import type { SizeChart, Table, XY } from './report';
import { mean } from './statistics';

export interface AsymmetricCode {
  readonly code: Code;
  readonly name: string;
  readonly method: string;
  /** How many of each size the paper solved. */
  readonly problems: number;
  /** As its authors counted them. */
  readonly nodes: Effort;
  readonly note: string;
  /** Another reading of the code, which is run on the same problems. */
  readonly variant?: { readonly name: string; readonly settings: Settings };
}

const CREATED: Effort = ({ created }) => created;

export const ASYMMETRIC_CODES: readonly AsymmetricCode[] = [
  {
    code: 'SST',
    name: 'Smith–Srinivasan–Thompson',
    method: 'smith-srinivasan-thompson',
    problems: 5,
    nodes: ({ branched }) => branched,
    note: `Nodes are those branched on. Published times are from a UNIVAC 1108. ${CAPPED_NOTE}`,
  },
  {
    code: 'CT',
    name: 'Carpaneto–Toth',
    method: 'carpaneto-toth',
    problems: 20,
    nodes: CREATED,
    note: 'Nodes are all those created. Published times are from a CDC 6600. The second count leaves out the children that a penalty already prunes: that the published one does so is our guess.',
    variant: { name: 'Skipping children', settings: { skipChildren: true } },
  },
  {
    code: 'BC',
    name: 'Balas–Christofides',
    method: 'balas-christofides',
    problems: 10,
    nodes: CREATED,
    note: 'Nodes are all those created. Published times are from a CDC 7600, about three times as fast as the other two machines.',
  },
];

const QUICK_PROBLEMS = 5;

export function asymmetricTrials(setup: Setup): Trial[] {
  return inRounds(setup.scope === 'full' ? 20 : QUICK_PROBLEMS, (index) =>
    ASYMMETRIC_CODES.filter(({ problems }) => index < problems).flatMap(
      ({ code, method, variant }) =>
        TABLE_7[code].map(([size]) => ({
          group: `${code} ${size}`,
          problem: drawn(setup, 'asymmetric', size, index),
          measures: [{ method }, ...(variant ? [{ method, settings: variant.settings }] : [])],
        })),
    ),
  );
}

export function groupsOf(
  code: Code,
  results: readonly Result[],
  effort: Effort,
): SizeChart['groups'] {
  return TABLE_7[code].map(([size]) => ({
    size,
    samples: samplesOf(inGroup(results, `${code} ${size}`), effort),
  }));
}

function chartOf({ code, name, nodes }: AsymmetricCode, results: readonly Result[]): SizeChart {
  const published = TABLE_7[code].map(([size, count]): XY => [size, count]);
  return {
    kind: 'sizes',
    title: name,
    axis: 'Nodes',
    groups: groupsOf(code, results, nodes),
    published,
  };
}

function tableOf(
  { code, name, nodes, note, variant }: AsymmetricCode,
  results: readonly Result[],
): Table {
  const rows = TABLE_7[code].map(([size, count, seconds]) => {
    const own = inGroup(results, `${code} ${size}`);
    return [
      String(size),
      figure(count),
      meanText(samplesOf(own, nodes)),
      ...(variant ? [meanText(samplesOf(own, nodes, 1))] : []),
      figure(seconds, 1),
      meanText(samplesOf(own, MILLISECONDS)),
      runsText(own),
    ];
  });
  const counts = ['Published nodes', 'Our nodes', ...(variant ? [variant.name] : [])];
  return {
    title: name,
    columns: ['Cities', ...counts, 'Published s', 'Our ms', 'Problems'],
    rows,
    note,
  };
}

function summaryOf(results: readonly Result[]): Table {
  const rows = ASYMMETRIC_CODES.flatMap(({ code, name, nodes, variant }) => {
    const bySize = TABLE_7[code].map(([size]) => inGroup(results, `${code} ${size}`));
    const theirs = mean(TABLE_7[code].map(([, count]) => count));
    const labels = [name, ...(variant ? [`${name}, ${variant.name.toLowerCase()}`] : [])];
    return labels.map((label, measure) => {
      const groups = bySize.map((own) => samplesOf(own, nodes, measure));
      const ours = mean(groups.map((samples) => mean(valuesOf(samples))));
      // Until every size has a run, the two means are over different sizes.
      const isWhole = groups.every(({ length }) => length > 0);
      const text = (value: number, decimals: number): string =>
        isWhole ? atLeast(groups.flat()) + figure(value, decimals) : '–';
      return [
        label,
        figure(theirs, 1),
        text(ours, 1),
        text(ours / theirs, 2),
        runsText(bySize.flat(), [measure]),
      ];
    });
  });
  return {
    title: 'Over all sizes',
    columns: ['Code', 'Published nodes', 'Our nodes', 'Ours ÷ published', 'Problems'],
    rows,
    note: 'Means over each code’s own sizes. Smith–Srinivasan–Thompson counts the nodes branched on; the others count all those created.',
  };
}

export const THREE_ASYMMETRIC_CODES: Experiment = {
  title: 'Three asymmetric codes',
  source: 'Balas and Toth, Table 7',
  question:
    'How many nodes did the three fastest codes of 1983 need on random asymmetric costs from 1 to 1,000? Each is run at the sizes that its authors reported.',
  trials: asymmetricTrials,
  report: (results) => ({
    charts: ASYMMETRIC_CODES.map((code) => chartOf(code, results)),
    tables: [...ASYMMETRIC_CODES.map((code) => tableOf(code, results)), summaryOf(results)],
  }),
};
