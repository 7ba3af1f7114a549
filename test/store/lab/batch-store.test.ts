import { expect, it, vi } from 'vitest';
import { createBatchStore } from '#store/lab/batch-store';
import { runInPool } from '#store/lab/pool';

const DONE = [{ status: 'done', seconds: 1 }];
const jobs = (count) => Array.from({ length: count }, (_, limit) => ({ measures: [{}], limit }));

/** Two workers, whose jobs end when the test says. */
function batchWithWorkers() {
  const [workers, running] = [[], []];
  const start = () => {
    const run = (job) => new Promise((resolve, reject) => running.push({ job, resolve, reject }));
    workers.push({ run, close: vi.fn() });
    return workers.at(-1);
  };
  const store = createBatchStore((all, onOutcomes) => runInPool(all, onOutcomes, start, 2));
  const allClosed = () => workers.every(({ close }) => close.mock.calls.length > 0);
  return { store, running, allClosed };
}

const settle = () => new Promise((resolve) => setTimeout(resolve));

it('files results under their jobs in whatever order they arrive, and then closes its workers', async () => {
  const { store, running, allClosed } = batchWithWorkers();
  store.getState().start('setup', jobs(3));
  expect(running).toHaveLength(2);
  running[1].resolve(DONE);
  await settle();
  expect(store.getState()).toMatchObject({
    status: 'running',
    results: [undefined, DONE, undefined],
  });
  for (const index of [0, 2]) running[index].resolve(DONE);
  await settle();
  expect(store.getState()).toMatchObject({ status: 'finished', done: 3 });
  expect(allClosed()).toBe(true);
});

it('keeps what it has when cancelled, and takes nothing more', async () => {
  const { store, running, allClosed } = batchWithWorkers();
  store.getState().start('setup', jobs(5));
  running[0].resolve(DONE);
  await settle();
  store.getState().cancel();
  running[1].resolve(DONE);
  await settle();
  expect(store.getState()).toMatchObject({ status: 'cancelled', done: 1 });
  expect([running.length, allClosed()]).toEqual([3, true]);
});

it('drops a late result of an earlier batch', async () => {
  const { store, running } = batchWithWorkers();
  store.getState().start('first', jobs(1));
  store.getState().start('second', jobs(1));
  running[0].resolve(DONE);
  await settle();
  expect(store.getState()).toMatchObject({ setup: 'second', status: 'running', done: 0 });
});

it('reports the job of a crashed worker as failed, and goes on', async () => {
  const { store, running } = batchWithWorkers();
  store.getState().start('setup', jobs(3));
  running[0].reject(new Error('out of memory'));
  await settle();
  expect(store.getState().results[0]).toMatchObject([
    { status: 'failed', note: 'The worker stopped: out of memory.' },
  ]);
  expect(running[2].job.limit).toBe(2);
});
