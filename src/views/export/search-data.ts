/** The search as data: every node, with no folding. Costs are in the user's units. */
import { BRANCHED, INFEASIBLE, NONE, PRUNED, TOUR } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import type { Snapshot } from '#worker/protocol';
import { amount } from '../notation';
import { branchWording } from '../search-tree/node-wording';
import { OUTCOMES } from '../search-tree/outcomes';
import { standingOf, visitsShown, type TreeState } from '../search-tree/tree-state';
import { csvOf } from './csv';

const DOT_STYLES: Readonly<Record<number, string>> = {
  [BRANCHED]: 'shape=ellipse, style=filled, fillcolor="#dfe4ec"',
  [PRUNED]: 'shape=box, color="#b84a00"',
  [INFEASIBLE]: 'shape=octagon, style=dashed',
  [TOUR]: 'shape=diamond, style=filled, fillcolor="#f7e6a1"',
};

function nodesOf(tree: TreeState): number[] {
  return Array.from({ length: tree.log.nodeCount(visitsShown(tree)) }, (_, node) => node);
}

/** Twelve digits, which drops the noise of dividing by the scale. */
function inUnits({ scale }: Problem, value: number): number {
  return Number.isInteger(value) ? value / scale : Number((value / scale).toPrecision(12));
}

export function nodesCsv(tree: TreeState): string {
  const { log, problem } = tree;
  const { parent, depth, inherited } = log.nodes.columns;
  const { iterations, edgesLeft, childCount, bestCost } = log.visits.columns;
  const header = [
    'node',
    'parent',
    'depth',
    'decision',
    'outcome',
    'inherited bound',
    'bound',
    'best tour after',
    'iterations',
    'edges left',
    'children',
    'first visit',
  ];
  const rows = nodesOf(tree).map((node) => {
    const { outcome, bound, done } = standingOf(tree, node);
    const [first, last] = [log.firstVisit(node), log.lastVisit(node, done)];
    const work =
      last === NONE
        ? Array<null>(5).fill(null)
        : [
            inUnits(problem, bestCost[last]),
            iterations[first] + (last === first ? 0 : iterations[last]),
            edgesLeft[last] === NONE ? null : edgesLeft[last],
            childCount[last],
            first,
          ];
    return [
      node + 1,
      node === 0 ? null : parent[node] + 1,
      depth[node],
      branchWording(tree, node),
      OUTCOMES[outcome].name,
      inUnits(problem, inherited[node]),
      inUnits(problem, bound),
      ...work,
    ];
  });
  return csvOf(header, rows);
}

/** `visits` holds the last snapshot of each visit that is wanted. */
export function iterationsCsv(
  problem: Problem,
  visits: readonly Pick<Snapshot, 'node' | 'position' | 'series'>[],
): string {
  const rows = visits.flatMap(({ node, position, series }) => {
    let best = -Infinity;
    return [...series.bounds.filter((_, index) => series.steps[index] <= position.step)].map(
      (bound, index) => {
        best = Math.max(best, bound);
        return [
          node + 1,
          position.visit,
          series.iterations[index],
          inUnits(problem, bound),
          inUnits(problem, best),
        ];
      },
    );
  });
  return csvOf(['node', 'visit', 'iteration', 'bound', 'best bound'], rows);
}

/** Graphviz reads entities in labels, so & is escaped as well. */
function quoted(...lines: string[]): string {
  const escaped = lines.map((text) =>
    text
      .replace(/["\\]/g, '\\$&')
      .replaceAll('&', '&amp;')
      .replace(/\p{Cc}/gu, ' '),
  );
  return `"${escaped.join('\\n')}"`;
}

export function dotOf(tree: TreeState): string {
  const { log, problem } = tree;
  const statements = nodesOf(tree).flatMap((node) => {
    const { outcome, bound } = standingOf(tree, node);
    const label = quoted(
      `${node + 1}: ${OUTCOMES[outcome].name}`,
      ...(Number.isFinite(bound) ? [amount(problem, bound)] : []),
    );
    const own = `  ${node + 1} [label=${label}, ${DOT_STYLES[outcome] ?? 'shape=ellipse'}];`;
    if (node === 0) return [own];
    return [
      own,
      `  ${log.nodes.columns.parent[node] + 1} -> ${node + 1} [label=${quoted(...branchWording(tree, node).split(/,? and (?=forbids)/))}];`,
    ];
  });
  const fonts = ['node', 'edge'].map((kind) => `  ${kind} [fontname="Helvetica", fontsize=11];`);
  return [
    `digraph ${quoted(problem.name)} {`,
    '  ordering=out;',
    ...fonts,
    ...statements,
    '}\n',
  ].join('\n');
}
