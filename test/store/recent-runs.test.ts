import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';
import { EXAMPLES } from '#problem/examples';
import { generate } from '#problem/generators';
import { MOST_KEPT, readRecent, recentRuns, removeRecent } from '#store/recent-runs';
import { adoptReleasedRuns, keepRun, keptRun } from '#store/run-storage';
import { fixture } from '../released/fixture';

const database = vi.hoisted(() => new Map());
vi.mock('idb-keyval', () => ({
  get: async (key) => database.get(key),
  set: async (key, value) => void database.set(key, value),
  keys: async () => [...database.keys()],
  delMany: async (keys) => keys.forEach((key) => database.delete(key)),
}));

function storage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    get length() {
      return items.size;
    },
    key: (index) => [...items.keys()][index],
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
    removeItem: (key) => void items.delete(key),
  };
}

const inTab = (tab = storage()) => (vi.stubGlobal('sessionStorage', tab), tab);
const runOn = (size, seed, rest) => ({
  spec: { problem: generate('asymmetric', size, seed), method: 'little', ...rest },
});
const names = (shown) => recentRuns(shown).map(({ name }) => name);

beforeEach(() => {
  let time = 1.8e12;
  vi.spyOn(Date, 'now').mockImplementation(() => time++);
  vi.stubGlobal('localStorage', storage());
  inTab();
  database.clear();
});

test("however many large problems one tab opens, another's stays", async () => {
  const [own, large] = [inTab(), runOn(450, 1)];
  await keepRun(large, 'own');
  inTab();
  const many = MOST_KEPT.listed + MOST_KEPT.unlisted + 5;
  for (let seed = 0; seed < many; seed++) await keepRun(runOn(70, seed), `other${seed}`);
  // The two that are open, and the limit. What is no longer listed takes no room.
  const kept = 2 + MOST_KEPT.listed;
  expect([recentRuns().length, database.size]).toEqual([kept, kept]);
  inTab(own);
  expect((await keptRun()).spec.problem.costs.join()).toBe(large.spec.problem.costs.join());
});

test('a large problem that is slow to store does not replace the run opened after it', async () => {
  await Promise.all([keepRun(runOn(450, 1), 'large'), keepRun(runOn(5, 1), 'small')]);
  expect((await keptRun()).spec.problem.size).toBe(5);
});

test('a large problem can be read back before IndexedDB has it', async () => {
  const keeping = keepRun(runOn(450, 2), 'large');
  expect(sessionStorage.getItem('tourbound.run')).toContain('"costs"');
  await keeping;
  expect(sessionStorage.getItem('tourbound.run').length).toBeLessThan(200);
});

test('a run by hand is one entry however often it changes, and outlives a fresh run on its problem', async () => {
  const byHand = (moves) => runOn(5, 1, { byHand: true, choices: { atNode: { 0: { moves } } } });
  for (const moves of [[], [null], [null, { kind: 'rows' }]]) await keepRun(byHand(moves), 'hand');
  await keepRun(runOn(5, 1), 'fresh');
  expect(recentRuns('fresh')).toMatchObject([{ id: 'hand', stage: 'by-hand' }]);
  expect((await readRecent('hand')).spec).toEqual(byHand([null, { kind: 'rows' }]).spec);
});

test('examples that were only looked at are not listed, and push nothing out', async () => {
  const pasted = runOn(5, 1);
  await keepRun(pasted, 'pasted');
  const { problem, method, settings, choices } = EXAMPLES[0];
  const spec = { problem: problem(), method, settings, choices };
  for (let count = 0; count < 100; count++) await keepRun({ spec }, `example${count}`);
  expect(names()).toEqual([pasted.spec.problem.name]);
  await keepRun({ spec: { ...spec, method: 'little' } }, 'changed');
  expect(names()).toEqual([spec.problem.name, pasted.spec.problem.name]);
});

test('removing a problem frees all its copies, and can be undone', async () => {
  const run = runOn(70, 1);
  for (const id of ['first', 'again']) await keepRun(run, id);
  await keepRun(runOn(5, 1), 'shown');
  const undo = await removeRecent(recentRuns('shown')[0]);
  expect([names('shown'), database.size]).toEqual([[], 0]);
  await expect(readRecent('first')).rejects.toThrow(/no longer in this browser/);
  await undo();
  expect((await readRecent('again')).spec.problem).toEqual(run.spec.problem);
});

test('an entry of version 1 is listed, and gives its run', async () => {
  const text = readFileSync(new URL('fixtures/recent-1.json', import.meta.url), 'utf8');
  localStorage.setItem('tourbound.recent.old', text);
  expect(recentRuns()).toMatchObject([{ id: 'old', size: 4, stage: 'steered' }]);
  expect((await readRecent('old')).spec).toEqual(
    runOn(4, 1, { choices: { forced: [[0, 1]] } }).spec,
  );
});

test('a damaged entry is passed over', async () => {
  localStorage.setItem('tourbound.recent.cut', '{"version":1,"ti');
  await keepRun(runOn(5, 1), 'whole');
  expect(recentRuns()).toMatchObject([{ id: 'whole' }]);
});

test.each(['in web storage', 'in IndexedDB'])(
  'the run that release 0.1.0 kept, with its problem %s, joins the recent ones',
  async (where) => {
    let text = fixture('storage.json').localStorage['tourbound.run'];
    const { problem, place } = JSON.parse(text);
    if (where === 'in IndexedDB') {
      database.set('tourbound.problem.1700000000000', JSON.stringify(problem));
      text = text.replace(/"problem":.*/, '"problem":"tourbound.problem.1700000000000"}');
    }
    localStorage.setItem('tourbound.run', text.replace(problem.name, 'Mine'));
    await adoptReleasedRuns();
    await keepRun(runOn(5, 1), 'link');
    const [adopted] = recentRuns('link');
    expect(await readRecent(adopted.id)).toMatchObject({
      place,
      spec: { problem: { size: problem.size } },
    });
  },
);
