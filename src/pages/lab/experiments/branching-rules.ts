import { CAPPED_NOTE, meanText, MILLISECONDS, NODES, runsText, samplesOf } from './effort';
import { drawn, inGroup, inRounds, type Experiment, type Result } from './experiment';
import { RATIO_NOTE, ratiosOf } from './paired';
import type { StripChart, Table } from './report';

const RULES = ['br1', 'br2', 'br3', 'br4', 'br5'];
const BR3 = RULES.indexOf('br3');
const PUBLISHED = ['–', '–', 'best', 'worse than BR3', 'worse than BR3'];

/** The two codes whose authors compared the rules. Only the rule is changed. */
const CODES = [
  { title: 'In Smith–Srinivasan–Thompson, depth first', method: 'smith-srinivasan-thompson' },
  { title: 'In Carpaneto–Toth, best first', method: 'carpaneto-toth' },
];

function reportOn(
  title: string,
  results: readonly Result[],
  note?: string,
): { chart: StripChart; table: Table } {
  const nodes = RULES.map((rule, index) => ({
    label: rule.toUpperCase(),
    ...ratiosOf(results, NODES, index, BR3),
  }));
  const rows = nodes.map(({ label, text }, index) => [
    label,
    PUBLISHED[index],
    meanText(samplesOf(results, NODES, index)),
    text,
    ratiosOf(results, MILLISECONDS, index, BR3).text,
    runsText(results, [index]),
  ]);
  const columns = ['Rule', 'Published', 'Nodes', 'Nodes ÷ BR3’s', 'Time ÷ BR3’s', 'Problems'];
  const others = nodes.filter((_, index) => index !== BR3);
  const axis = 'Nodes ÷ BR3’s on the same problem';
  return {
    chart: {
      kind: 'strips',
      title,
      axis,
      logarithmic: true,
      reference: 1,
      centre: 'Geometric mean',
      rows: others,
    },
    table: { title, columns, rows, note },
  };
}

export const BRANCHING_RULES: Experiment = {
  title: 'Branching rules',
  source: 'Balas and Toth, §2',
  question:
    'BR4 and BR5 cut off more assignments than BR3, yet two teams found BR3 better in both nodes and time, and the paper has no explanation. Is it still so? Each rule solves the same problems: 40 to 100 cities, asymmetric costs from 1 to 1,000.',
  trials: (setup) =>
    inRounds(setup.scope === 'full' ? 30 : 10, (index) =>
      [40, 60, 80, 100].flatMap((size) =>
        CODES.map(({ method }) => ({
          group: method,
          problem: drawn(setup, 'asymmetric', size, index),
          measures: RULES.map((branching) => ({ method, settings: { branching } })),
        })),
      ),
    ),
  report(results) {
    const parts = CODES.map(({ title, method }, index) =>
      reportOn(
        title,
        inGroup(results, method),
        index === 0 ? `${RATIO_NOTE} ${CAPPED_NOTE}` : undefined,
      ),
    );
    return { charts: parts.map(({ chart }) => chart), tables: parts.map(({ table }) => table) };
  },
};
