import { describe, expect, test, vi } from 'vitest';
import { generate } from '#problem/generators';
import { BRANCHED } from '#problem/node-log';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { Session } from '#worker/session';
import { depict } from '#views/presenting/depiction';
import { solved, watched } from '../support/runs';

const problem = generate('uniform', 8, 2);
const start = { visit: 0, step: 0 };

async function opened(spec) {
  const session = new Session(await complete(prepare(spec)));
  return { session, first: await complete(session.seek(start)) };
}

/** What is known of later steps grows as a run is looked through, and is left out. */
const essence = (snapshot) => ({ ...snapshot, series: undefined, stepCount: undefined });

test('a small problem’s visit is known whole from its first step, even on a slow machine', async () => {
  const spec = { problem, method: 'held-karp' };
  const { session } = await opened(spec);
  const last = await complete(session.seek({ visit: 1, at: 'end' }));
  const slow = (await opened(spec)).session;
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 1));
  const first = await complete(slow.seek({ visit: 1, step: 0 })).finally(() => clock.mockRestore());
  expect(last.stepCount).toBeGreaterThan(8);
  expect(first.stepCount).toBe(last.stepCount);
});

describe.each(['little', 'carpaneto-toth'])('under %s', (method) => {
  const spec = { problem, method, settings: { upperBounding: 'none' } };

  test.each(['edge', 'iteration', 'node'])(
    'stepping back by %s retraces stepping forward',
    async (detail) => {
      const { session, first } = await opened(spec);
      const forward = [first];
      while (forward.at(-1).step.kind !== 'finished')
        forward.push(await complete(session.step(1, detail)));
      expect(forward.length).toBeGreaterThan(8);
      for (const expected of forward.slice(0, -1).reverse()) {
        expect(essence(await complete(session.step(-1, detail)))).toEqual(essence(expected));
      }
    },
  );

  test('stepping by edge shows every step of the run, in order', async () => {
    const { session } = await opened(spec);
    const shown = await complete(session.following('edge', Infinity));
    const { steps } = await watched(spec, true);
    expect(steps.some(({ fine }) => fine)).toBe(true);
    expect(shown.map(({ step }) => step.kind)).toEqual([
      ...steps.map(({ kind }) => kind),
      'finished',
    ]);
  });

  test('any position can be gone to directly, in a fresh session or after the race', async () => {
    const shown = await complete((await opened(spec)).session.following('edge', Infinity));
    const { session: raced } = await opened(spec);
    await complete(raced.race('end', () => {}));
    for (const expected of shown.filter((_, index) => index % 7 === 3).reverse()) {
      const { session: fresh } = await opened(spec);
      expect(essence(await complete(fresh.seek(expected.position)))).toEqual(essence(expected));
      expect(essence(await complete(raced.seek(expected.position)))).toEqual(essence(expected));
    }
  });

  test('running until a milestone stops at each one in turn, then at the result', async () => {
    const { session } = await opened(spec);
    const stopsOf = async (until) => {
      await complete(session.seek(start));
      const stops = [];
      for (;;) {
        const snapshot = await complete(session.race(until, () => {}));
        if (snapshot.step.kind === 'finished') return stops;
        stops.push([snapshot.position.visit, snapshot.step.kind]);
        if (stops.length > 500) throw new Error('It stays where it is.');
      }
    };
    const { log } = session.search;
    expect(await stopsOf('tour')).toEqual(log.improvements.map((visit) => [visit, 'tour-found']));
    const branchings = [...log.visits.slice(0).outcome.entries()].filter(
      ([, outcome]) => outcome === BRANCHED,
    );
    expect(await stopsOf('branching')).toEqual(
      branchings.map(([visit]) => [visit, 'node-branched']),
    );
  });
});

test('a race is shown as a whole, with bounds that hold the optimum between them', async () => {
  const long = generate('clusters', 60, 1);
  const { session } = await opened({
    problem: long,
    method: 'little',
    settings: { upperBounding: 'nearest-neighbour' },
  });
  let shown;
  await complete(
    session.race('end', (snapshot) => (shown = snapshot)),
    () => shown?.step.kind === 'searching',
  );
  const { explanation, graph } = await depict({
    ...shown,
    problem: long,
    settings: session.info.settings,
  });
  expect(explanation.sentence).toMatch(
    /has bounded [\d,]+ nodes?\. The picture shows the best tour/,
  );
  expect(graph.edges).toHaveLength(60);
  const { cost } = await solved(long, 'fastest');
  expect(shown.lowerBound).toBeLessThanOrEqual(cost);
  expect(shown.bestCost).toBeGreaterThanOrEqual(cost);
});

test('a position that does not exist gives the nearest that does', async () => {
  const { session } = await opened({ problem, method: 'little' });
  expect((await complete(session.seek({ visit: 1, step: 1e6 }))).step.kind).toBe('node-branched');
  expect((await complete(session.seek({ visit: 1e6, step: 3 }))).step.kind).toBe('finished');
});

test('a run opens on the first relaxed solution of the root', async () => {
  const { session } = await opened({ problem, method: 'little' });
  const snapshot = await complete(session.open({ node: 0, at: 'solution' }));
  expect(snapshot.node).toBe(0);
  expect(snapshot.state.solution).toHaveLength(8);
});

test('a pause stays on the picture on show while the search is still in its visit', async () => {
  const { session } = await opened({ problem: generate('uniform', 60, 1), method: 'held-karp' });
  await complete(session.seek({ node: 0, at: 'solution' }));
  const recorded = () => session.recordings.existing(1).frames.length;
  const before = recorded();
  await complete(
    session.race('end', () => {}),
    () => recorded() > before,
  );
  const shown = { visit: 1, step: before - 1 };
  expect(await complete(session.pause(shown))).toBeUndefined();
  expect((await complete(session.step(1, 'iteration'))).position).toEqual({
    visit: 1,
    step: before,
  });
});

test.each(['crowder-padberg', 'little'])('warming changes nothing under %s', async (method) => {
  const spec = { problem: generate('uniform', 14, 3), method };
  const [{ session: warm }, { session: cold }] = [await opened(spec), await opened(spec)];
  const visits = warm.search.log.visits.length;
  expect(warm.needsWarming).toBe(true);
  await complete(warm.warm());
  expect([warm.needsWarming, warm.search.log.visits.length]).toEqual([false, visits]);
  for (const session of [warm, cold]) await complete(session.race('end', () => {}));
  expect(warm.search.log.since(0, 0)).toEqual(cold.search.log.since(0, 0));
});
