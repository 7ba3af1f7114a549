import { showNotice } from '#store/messages';
import type { RunActions } from '#store/run-store';
import { iterationsCsv } from '#views/export/search-data';
import type { Moment } from '#views/presenting/presenter';

/** The log keeps no iterations, so each visit is replayed for them. */
const MOST_VISITS = 2000;

export async function csvOfIterations(
  { query }: RunActions,
  moment: Moment,
): Promise<string | undefined> {
  const visits: Parameters<typeof iterationsCsv>[1][number][] = [];
  const earlier = moment.position.visit - 1;
  for (let visit = 1; visit <= Math.min(earlier, MOST_VISITS); visit++) {
    const snapshot = await query((queries) => queries.inspect({ visit, at: 'end' }));
    if (!snapshot) return undefined;
    const { node, position, series } = snapshot;
    visits.push({ node, position, series });
  }
  if (earlier > MOST_VISITS)
    showNotice(
      `The file holds the iterations of the first ${MOST_VISITS.toLocaleString('en-US')} visits to nodes, and of this one. The nodes' file has every node.`,
    );
  return iterationsCsv(moment.problem, [...visits, moment]);
}
