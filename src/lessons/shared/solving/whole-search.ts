import { OPEN, type LogIncrement } from '#problem/node-log';
import { prepare, type RunSpec } from '#solver/prepare';
import { Search } from '#solver/search/search';
import { complete } from '#solver/solve';

/** A finished search, for drawing its tree. */
export interface WholeSearch {
  readonly name: string;
  readonly log: LogIncrement;
  readonly nodes: number;
  /** The most nodes that were open at once. */
  readonly mostOpen: number;
  /** How many nodes had been bounded when the first tour was in hand. */
  readonly firstTour: number;
}

export async function wholeSearch(name: string, spec: RunSpec): Promise<WholeSearch> {
  const search = new Search((await complete(prepare(spec))).run);
  await complete(search.race());
  const log = search.log.since(0, 0);
  const { outcome, childCount, evaluated } = log.visits;
  let open = 1;
  const opens = [...outcome].map(
    (left, visit) => (open += childCount[visit] - Number(left !== OPEN)),
  );
  const firstTour = evaluated
    .subarray(0, search.log.improvements[0] + 1)
    .reduce((sum, count) => sum + count, 0);
  return { name, log, nodes: search.summary().nodes, mostOpen: Math.max(...opens), firstTour };
}
