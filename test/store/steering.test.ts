import { describe, expect, test } from 'vitest';
import { endsOf } from '#problem/edges';
import { generate } from '#problem/generators';
import { createProblem } from '#problem/problem';
import { inspectorOf } from '#store/inspector';
import { branchOn, canUndo, setWhatIf, takeNext, undoChoice, whatIfRefusal } from '#store/steering';
import { optimum } from '../support/dynamic-programme';
import { localStore } from '../support/local-store';

const problem = generate('symmetric', 10, 2);
const spec = { problem, method: 'little', settings: { upperBounding: 'none' } };

async function at(target, own = spec) {
  const run = await localStore(own);
  await run.getState().seek(target);
  return [run, run.getState];
}

async function lastOpenNode(now) {
  const { nodes } = await now().query((queries) => queries.openNodes(now().snapshot.done, 99));
  expect(nodes.length).toBeGreaterThan(1);
  return nodes.at(-1);
}

async function result(now) {
  await now().race('end');
  return now().snapshot.bestCost;
}

describe('steering', () => {
  test.each(['on-selection', 'on-creation'])(
    'takes the chosen node next when bounding %s, and still finds the optimum',
    async (bounding) => {
      const [run, now] = await at(
        { visit: 5, at: 'end' },
        { ...spec, settings: { ...spec.settings, bounding } },
      );
      const node = await lastOpenNode(now);
      await takeNext(run, node);
      expect(now().snapshot.node).toBe(node);
      expect(await result(now)).toBe(optimum(problem));
    },
  );

  test('branches on the chosen arc, and drops the choices made later in the run', async () => {
    const [run, now] = await at({ visit: 3, at: 'end' });
    await takeNext(run, await lastOpenNode(now));
    await now().seek({ node: 0, at: 'end' });
    const { alternatives, children } = now().snapshot.step;
    const branchedOn = (decisions) => decisions.flatMap(({ forced }) => forced);
    const arc = alternatives.find((other) => !branchedOn(children).includes(other));
    await branchOn(run, 0, endsOf(problem.size, arc));
    expect(branchedOn(now().snapshot.step.children)).toEqual([arc]);
    expect(now().spec.choices.next).toEqual({});
    expect(await result(now)).toBe(optimum(problem));
  });

  test('keeps the choices made earlier, and undoes them one by one, back to the same step', async () => {
    const [run, now] = await at({ visit: 3, at: 'end' });
    const { position } = now().snapshot;
    await takeNext(run, await lastOpenNode(now));
    await now().seek({ visit: 4, at: 'end' });
    await takeNext(run, await lastOpenNode(now));
    expect(Object.keys(now().spec.choices.next)).toEqual(['4', '5']);
    await undoChoice(run);
    await undoChoice(run);
    expect(now().spec).toBe(spec);
    expect(now().snapshot.position).toEqual(position);
    expect(canUndo(now().spec)).toBe(false);
  });

  test('forbidding an edge of the best tour gives the optimum without it, and forcing it replaces that', async () => {
    const [run, now] = await at({ visit: Infinity, at: 'end' });
    const [one, other] = now().snapshot.bestTour;
    const without = createProblem(10, (from, to) =>
      [from, to].every((city) => city === one || city === other)
        ? Infinity
        : problem.costs[10 * from + to],
    );
    await setWhatIf(run, [one, other], 'forbidden');
    expect(await result(now)).toBe(optimum(without));
    await setWhatIf(run, [other, one], 'forced');
    expect(now().spec.choices).toEqual({ forced: [[other, one]], forbidden: [] });
    expect(await result(now)).toBe(optimum(problem));
  });

  test('refuses a loop, a missing edge and a fixed one as what-ifs', () => {
    const odd = createProblem(4, (from, to) => (from + to === 1 ? Infinity : 1), {
      fixedEdges: [[2, 3]],
    });
    const refused = [
      [1, 1],
      [0, 1],
      [3, 2],
      [0, 2],
    ].map((edge) => Boolean(whatIfRefusal({ problem: odd }, edge)));
    expect(refused).toEqual([true, true, true, false]);
  });
});

describe('the inspector', () => {
  test('goes back into a node, and from there on to one that came later', async () => {
    const [run, now] = await at({ visit: Infinity, at: 'end' });
    const inspector = inspectorOf(run).getState;
    const last = now().log.nodes.length - 1;
    for (const node of [1, last]) {
      await inspector().select(node);
      expect(now().snapshot.node).toBe(node);
      expect(inspector().later).toBe(now().log.visits.length);
    }
  });

  test('selects an open node without moving, until the next step', async () => {
    const [run, now] = await at({ visit: 3, at: 'end' });
    const inspector = inspectorOf(run).getState;
    const { snapshot } = now();
    const node = await lastOpenNode(now);
    await inspector().select(node);
    expect([now().snapshot, inspector().selected]).toEqual([snapshot, node]);
    await now().step(1);
    expect(inspector().selected).toBeUndefined();
  });

  test('forgets its pin and folds when the run changes', async () => {
    const [run, now] = await at({ visit: 3, at: 'end' });
    const inspector = inspectorOf(run).getState;
    inspector().pin(2);
    inspector().fold(1, true);
    await now().load({ ...spec, method: 'eastman' });
    expect([inspector().pinned, inspector().folds.size]).toEqual([undefined, 0]);
  });
});
