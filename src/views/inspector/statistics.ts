import { NONE, TOUR, type NodeLog } from '#problem/node-log';
import { runChart, type Chart } from '../bounds/charts';

export interface Level {
  /** Nodes, by outcome. */
  readonly counts: number[];
  /** Over the nodes that were measured, which closed ones are not. */
  edgesLeft: number;
  measured: number;
}

export interface Statistics {
  readonly nodes: number;
  readonly iterations: number;
  readonly byOutcome: readonly number[];
  readonly byDepth: readonly Level[];
}

const noCounts = (): number[] => new Array<number>(TOUR + 1).fill(0);

export function statisticsOf(log: NodeLog, done: number): Statistics {
  const nodes = log.nodeCount(done);
  const { depth } = log.nodes.columns;
  const visits = log.visits.columns;
  const byOutcome = noCounts();
  const byDepth: Level[] = [];
  for (let node = 0; node < nodes; node++) {
    const level = (byDepth[depth[node]] ??= { counts: noCounts(), edgesLeft: 0, measured: 0 });
    const outcome = log.outcome(node, done);
    level.counts[outcome]++;
    byOutcome[outcome]++;
    const visit = log.lastVisit(node, done);
    if (visit === NONE || visits.edgesLeft[visit] === NONE) continue;
    level.edgesLeft += visits.edgesLeft[visit];
    level.measured++;
  }
  let iterations = 0;
  for (let visit = 0; visit < done; visit++) iterations += visits.iterations[visit];
  return { nodes, iterations, byOutcome, byDepth };
}

/** Consecutive depths added up, so that there are at most `most` rows. */
export function depthBands(byDepth: readonly Level[], most: number): (Level & { name: string })[] {
  const width = Math.ceil(byDepth.length / most);
  const bands = [];
  for (let first = 0; first < byDepth.length; first += width) {
    const levels = byDepth.slice(first, first + width);
    const total = (of: (level: Level) => number): number =>
      levels.reduce((sum, level) => sum + of(level), 0);
    bands.push({
      name: levels.length > 1 ? `${first}–${first + levels.length - 1}` : String(first),
      counts: noCounts().map((_, outcome) => total(({ counts }) => counts[outcome])),
      edgesLeft: total(({ edgesLeft }) => edgesLeft),
      measured: total(({ measured }) => measured),
    });
  }
  return bands;
}

/** (U − L) / |U| in per cent, as the run goes on. Nothing until there is a gap to measure. */
export function gapChart(log: NodeLog, done: number, givenBound: number): Chart | undefined {
  const chart = runChart(log, done, done, givenBound);
  const [upper, lower] = chart.lines;
  const values = upper.values.map(
    (cost, index) => (100 * Math.max(0, cost - lower.values[index])) / Math.abs(cost),
  );
  const finite = values.filter(Number.isFinite);
  if (finite.length === 0) return undefined;
  return {
    ...chart,
    gap: undefined,
    range: [0, Math.max(...finite)],
    lines: [{ ...lower, name: 'gap', values }],
  };
}
