import { createRunStore } from '#store/run-store';
import { createSolverApi } from '#worker/solver-api';

/** An open run store over the real worker's code, without the thread. */
export async function localStore(spec) {
  const store = createRunStore(spec, (listener) => {
    const solver = createSolverApi();
    solver.listen(listener);
    return { solver, close() {} };
  });
  await store.getState().load(spec);
  return store;
}
