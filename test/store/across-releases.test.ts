import { afterEach, describe, expect, test } from 'vitest';
import { readFragment } from '#formats/saved-run/link';
import { readSavedRun, writeSavedRun } from '#formats/saved-run/saved-run';
import { generate } from '#problem/generators';
import { TUNED_ONE_TREE } from '#solver/methods/fastest/tuned-settings';
import { DESCRIPTION as ASSIGNMENT } from '#solver/relaxations/assignment/description';
import { DESCRIPTION as ONE_TREE } from '#solver/relaxations/one-tree/description';
import { SEARCH_SETTINGS } from '#solver/search/description';
import { useMessages } from '#store/messages';
import { savedRunOf } from '#store/saved-runs';
import { choicesWithin } from '#store/steering';
import { fixture } from '../released/fixture';
import { logDigest, reopen, standing } from '../released/reopening';
import { localStore } from '../support/local-store';
import { steeredStore } from '../support/steered';

const eastman = { problem: generate('symmetric', 11, 2), method: 'eastman' };
const points = generate('uniform', 30, 3);
const written = (store) => JSON.parse(writeSavedRun(savedRunOf(store.getState())));
const read = (record) => readSavedRun(JSON.stringify(record));

const undone = [];
afterEach(() => undone.splice(0).forEach((undo) => undo()));

/** As a later release might. */
function change(object, field, value) {
  const before = object[field];
  object[field] = value;
  undone.push(() => (object[field] = before));
}

describe('after a change of defaults', () => {
  test.each([
    ['held-karp', () => change(ONE_TREE.settings.ascent, 'initial', 'thorough')],
    ['smith-thompson', () => change(SEARCH_SETTINGS.selection, 'initial', 'best-first')],
    ['fastest', () => change(TUNED_ONE_TREE, 'stepRule', 'held-karp')],
  ])('a run of %s reopens in the same state, with no message', async (method, release) => {
    const store = await localStore({ problem: points, method });
    await store.getState().race('end');
    const saved = written(store);
    release();
    const { now, messages } = await reopen(read(saved));
    expect([messages, standing(now())]).toEqual([[], standing(store.getState())]);
    expect(Object.keys(now().spec.settings)).toHaveLength(1);
  });

  test('version 1 gets the values that it had', async () => {
    change(ONE_TREE.settings.ascent, 'initial', 'thorough');
    change(ASSIGNMENT.settings.penalty, 'initial', true);
    const steered = fixture('runs.json').filter(({ name }) =>
      /^(held-karp|eastman) with a node/.test(name),
    );
    expect(steered).toHaveLength(2);
    for (const { link, at } of steered) {
      const { now, messages } = await reopen(await readFragment(link));
      expect([messages, standing(now())]).toEqual([[], at]);
    }
  });

  test('a run for which fastest now picks another relaxation says so', async () => {
    const saved = written(await localStore({ problem: points, method: 'fastest' }));
    const { messages } = await reopen(read({ ...saved, settingsInForce: { 'subtour-lp': {} } }));
    expect(messages).toEqual([expect.stringMatching(/another path/)]);
  });
});

describe('after a change of path that no setting undoes', () => {
  /** The same save, as if the release had changed how it branches. */
  const elsewhere = (saved, changes) =>
    read({ ...saved, settings: { branching: 'br1' }, ...changes });

  async function treeOf(now) {
    await now().race('end');
    return logDigest(now().log);
  }

  const unsteeredTree = async () =>
    treeOf((await localStore({ ...eastman, settings: { branching: 'br1' } })).getState);

  test('another tour is noticed, though the node and its bound are the same', async () => {
    const saved = written(await localStore(eastman));
    const { now, messages } = await reopen(
      read({ ...saved, settings: { upperBounding: 'local-search' } }),
    );
    const { path, shown, ...place } = saved.place;
    expect(savedRunOf(now()).place).toMatchObject(place);
    expect([typeof path, typeof shown]).toEqual(['number', 'number']);
    expect(messages).toEqual([expect.stringMatching(/nearest point/)]);
  });

  test('no choice is applied to another subproblem, and the page says so', async () => {
    const saved = written(await steeredStore(eastman));
    const { now, messages } = await reopen(elsewhere(saved));
    expect(messages).toEqual([expect.stringMatching(/nearest point.* 2 saved choices are not/)]);
    expect(await treeOf(now)).toBe(await unsteeredTree());
    const { log, spec } = now();
    expect(choicesWithin(spec.choices, log, log.visits.length)).toEqual({ next: {}, atNode: {} });
  });

  test('a choice that goes astray beyond the saved place is reported when it is reached', async () => {
    const saved = written(await steeredStore(eastman));
    // Under a time limit the worker does not look ahead.
    const settings = { branching: 'br1', timeLimit: 1e6 };
    const { now, messages } = await reopen(elsewhere(saved, { place: undefined, settings }));
    expect(messages.join()).not.toMatch(/2 saved/);
    await now().race('end');
    expect(useMessages.getState().notice.text).toMatch(/2 saved choices are not applied/);
  });

  test('version 1, whose choices have no stamps, loses those below the root', async () => {
    const { choices, place, ...saved } = written(await steeredStore(eastman));
    const { now, messages } = await reopen(
      elsewhere(saved, {
        version: 1,
        choices: { ...choices, madeFor: undefined },
        place: { ...place, path: undefined, shown: undefined },
      }),
    );
    expect(messages).toEqual([expect.stringMatching(/2 saved choices are not applied/)]);
    expect(await treeOf(now)).toBe(await unsteeredTree());
  });
});

// The digests are of release 0.1.0. If one fails, add to NEW_PATHS in migration.ts.
test.each([
  ['fastest', 'one-tree', 'uniform', 55, '59f77e4f992a2af9'],
  ['fastest', 'subtour-lp', 'uniform', 70, '9f905f6a5683fa6f'],
  ['fastest', 'assignment', 'asymmetric', 50, '7f243b9776ca761c'],
  ['crowder-padberg', 'subtour-lp', 'uniform', 70, '9f905f6a5683fa6f'],
  ['crowder-padberg', 'subtour-lp', 'asymmetric', 30, '4c5407505deaa8fc'],
])(
  'version 1 of %s with %s on %s costs takes the path that it took, or says that it does not',
  async (method, _, kind, size, released) => {
    const record = JSON.parse(
      writeSavedRun({ spec: { problem: generate(kind, size, 3), method } }),
    );
    const place = { visit: 0, step: 0, node: -1, kind: 'started' };
    const { now, messages } = await reopen(read({ ...record, version: 1, place }));
    await now().race('end');
    if (!/another path/.test(messages.join())) expect(logDigest(now().log)).toBe(released);
  },
);

test('moves by hand are kept within their visits, and stamped when the run is saved', async () => {
  const atNode = { 0: { moves: [null] }, 1: { moves: [null, null] } };
  const { getState: now } = await localStore({ ...eastman, choices: { atNode } });
  await now().seek({ visit: 5, at: 'end' });
  const madeFor = { 1: now().log.nodes.columns.subproblem[1] };
  expect(savedRunOf(now()).spec.choices).toEqual({ atNode, madeFor });
  expect(choicesWithin({ atNode }, now().log, 6)).toEqual({ atNode, next: {}, madeFor });
  expect(choicesWithin({ atNode, madeFor }, now().log, 2)).toEqual({
    atNode: { 0: atNode[0] },
    next: {},
  });
});

test('nodes with different decisions have different subproblems in the log', async () => {
  const { getState: now } = await localStore({
    problem: generate('uniform', 14, 3),
    method: 'carpaneto-toth',
  });
  await now().race('end');
  const { length, columns } = now().log.nodes;
  expect(length).toBeGreaterThan(50);
  expect(new Set(columns.subproblem.subarray(0, length)).size).toBe(length);
});
