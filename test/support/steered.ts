import { endsOf } from '#problem/edges';
import { BRANCHED } from '#problem/node-log';
import { branchOn, takeNext } from '#store/steering';
import { localStore } from './local-store';

/** A run in which the user has taken an unlikely node next, and then rebranched one below the root. */
export async function steeredStore(spec) {
  const store = await localStore(spec);
  const now = store.getState;
  await now().seek({ visit: 3, at: 'end' });
  const { nodes } = await now().query((queries) => queries.openNodes(now().snapshot.done, 99));
  await takeNext(store, nodes.at(-1));
  const taken = now().snapshot.position.visit;
  await now().race('end');
  const { node, outcome } = now().log.visits.columns;
  const visit = outcome.findIndex((own, index) => index > taken && own === BRANCHED);
  if (visit < 0) return store;
  await now().seek({ visit, at: 'end' });
  await branchOn(
    store,
    node[visit],
    endsOf(spec.problem.size, now().snapshot.step.alternatives.at(-1)),
  );
  await now().step(2);
  return store;
}
