import {
  CAPPED_NOTE,
  figure,
  meanText,
  MILLISECONDS,
  runsText,
  samplesOf,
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

export interface AsymmetricCode {
  readonly code: Code;
  readonly name: string;
  readonly method: string;
  /** How many of each size the paper solved. */
  readonly problems: number;
  /** As its authors counted them. */
  readonly nodes: Effort;
  readonly note: string;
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
    note: 'Nodes are all those created. Published times are from a CDC 6600. A dash is an entry that the scan leaves in doubt.',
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
    ASYMMETRIC_CODES.filter(({ problems }) => index < problems).flatMap(({ code, method }) =>
      TABLE_7[code].map(([size]) => ({
        group: `${code} ${size}`,
        problem: drawn(setup, 'asymmetric', size, index),
        measures: [{ method }],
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
  const published = TABLE_7[code].flatMap(([size, count]): XY[] => (count ? [[size, count]] : []));
  return {
    kind: 'sizes',
    title: name,
    axis: 'Nodes',
    groups: groupsOf(code, results, nodes),
    published,
  };
}

function tableOf({ code, name, nodes, note }: AsymmetricCode, results: readonly Result[]): Table {
  const rows = TABLE_7[code].map(([size, count, seconds]) => {
    const own = inGroup(results, `${code} ${size}`);
    const [ourNodes, ourTime] = [nodes, MILLISECONDS].map((effort) =>
      meanText(samplesOf(own, effort)),
    );
    return [String(size), figure(count), ourNodes, figure(seconds, 1), ourTime, runsText(own)];
  });
  const columns = ['Cities', 'Published nodes', 'Our nodes', 'Published s', 'Our ms', 'Problems'];
  return { title: name, columns, rows, note };
}

export const THREE_ASYMMETRIC_CODES: Experiment = {
  title: 'Three asymmetric codes',
  source: 'Balas and Toth, Table 7',
  question:
    'How many nodes did the three fastest codes of 1983 need on random asymmetric costs from 1 to 1,000? Each is run at the sizes that its authors reported.',
  trials: asymmetricTrials,
  report: (results) => ({
    charts: ASYMMETRIC_CODES.map((code) => chartOf(code, results)),
    tables: ASYMMETRIC_CODES.map((code) => tableOf(code, results)),
  }),
};
