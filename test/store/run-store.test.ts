import { describe, expect, test, vi } from 'vitest';
import { generate } from '#problem/generators';
import { transition } from '#store/playback';
import { createRunStore, isUnstarted, RAW_COSTS } from '#store/run-store';
import { createSolverApi } from '#worker/solver-api';
import { optimum } from '../support/dynamic-programme';

const short = { problem: generate('asymmetric', 9, 1), method: 'little' };
const endless = { problem: generate('clusters', 60, 1), method: 'little' };

/** The real worker's code, without the thread. */
function storeOf(spec) {
  const workers = [];
  const store = createRunStore(spec, (listener, crash) => {
    const solver = createSolverApi();
    solver.listen(listener);
    workers.push({ crash });
    return { solver, close: () => void solver.perform({ type: 'pause' }).catch(() => {}) };
  });
  return { ...store.getState(), now: store.getState, subscribe: store.subscribe, workers };
}

const until = (condition) => vi.waitUntil(condition, { timeout: 60_000, interval: 5 });

describe('the run store', () => {
  test('races to the result, and is paused again one step back', async () => {
    const store = storeOf(short);
    void store.load(short);
    await store.race('end');
    expect(store.now().playback).toBe('finished');
    expect(store.now().snapshot.bestCost).toBe(optimum(short.problem));
    expect(store.now().log.visits.length).toBe(store.now().snapshot.done);
    await store.step(-1);
    expect(store.now().playback).toBe('paused');
  });

  test('knows that a run is on its raw costs before its first picture has come', async () => {
    const store = storeOf(short);
    const opening = store.load(short, RAW_COSTS);
    expect([store.now().snapshot, isUnstarted(store.now())]).toEqual([undefined, true]);
    await opening;
    expect(isUnstarted(store.now())).toBe(true);
    await store.step(1);
    expect(isUnstarted(store.now())).toBe(false);
    const another = store.load(short);
    expect(isUnstarted(store.now())).toBe(false);
    await another;
  });

  test('loses no press of a step button', async () => {
    const [quick, slow] = [storeOf(short), storeOf(short)];
    await Promise.all([quick.load(short), slow.load(short)]);
    await Promise.all([1, 1, 1, 1, -1, 1].map(quick.step));
    for (let count = 0; count < 4; count++) await slow.step(1);
    expect(quick.now().snapshot.position).toEqual(slow.now().snapshot.position);
  });

  test('plays to the end by itself', async () => {
    const store = storeOf(short);
    await store.load(short);
    store.setSpeed(240);
    store.play();
    expect(store.now().playback).toBe('playing');
    await until(() => store.now().playback === 'finished');
  });

  test('pauses a race at once, on the newest visit', async () => {
    const store = storeOf(endless);
    await store.load(endless);
    const atFirst = store.now().visitsLogged;
    const race = store.race('end');
    await until(() => store.now().snapshot.step.kind === 'searching');
    store.pause();
    expect(store.now().playback).toBe('paused');
    await race;
    await until(() => store.now().snapshot.step.kind !== 'searching');
    expect(store.now().snapshot.done).toBe(store.now().visitsLogged);
    expect(store.now().visitsLogged).toBeGreaterThan(atFirst);
    expect(store.now().snapshot.step.kind).toMatch(/^node-/);
  });

  test('is sent a table of edges only when it changes, and keeps it meanwhile', async () => {
    const spec = { problem: generate('uniform', 30, 1), method: 'held-karp' };
    const store = storeOf(spec);
    await store.load(spec);
    const table = () => store.now().snapshot.state.edgeStates;
    const atRoot = table();
    await store.step(1);
    expect(table()).toBe(atRoot);
    await store.seek({ visit: 2, at: 'solution' });
    const { state } = await store.query((run) => run.inspect(store.now().snapshot.position));
    expect(table()).toEqual(state.edgeStates);
    expect(table()).not.toEqual(atRoot);
  });

  test('never shows a picture of a run that has been replaced', async () => {
    const store = storeOf(endless);
    await store.load(endless);
    void store.race('end');
    await until(() => store.now().snapshot.done > 10);
    const sizes = new Set();
    store.subscribe(
      ({ spec, snapshot }) =>
        spec === short && snapshot?.state && sizes.add(snapshot.state.edgeStates.length),
    );
    await store.load(short);
    await store.race('end');
    expect([...sizes]).toEqual([81]);
  });

  test('keeps the problem through a crash, and starts again in a new worker', async () => {
    const store = storeOf(short);
    await store.load(short);
    store.workers[0].crash('out of memory');
    expect(store.now()).toMatchObject({
      playback: 'failed',
      spec: short,
      failure: expect.stringContaining('out of memory'),
    });
    await store.recover();
    expect(store.now()).toMatchObject({ playback: 'paused', failure: undefined });
    expect(store.workers).toHaveLength(2);
  });

  test('says why a run cannot start', async () => {
    const store = storeOf(short);
    await store.load({ ...short, settings: { selection: 'widest' } });
    expect(store.now().failure).toBe(
      'The setting selection must be one of depth-first, best-first, mixed, not "widest".',
    );
  });
});

test('a failed run can only be loaded again', () => {
  const next = ['play', 'race', 'pause', 'arrive', 'load'].map((event) =>
    transition('failed', event),
  );
  expect(next).toEqual(['failed', 'failed', 'failed', 'failed', 'loading']);
});
