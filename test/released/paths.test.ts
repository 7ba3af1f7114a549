import { describe, expect, test } from 'vitest';
import { readSavedRun } from '#formats/saved-run/saved-run';
import { fixture } from './fixture';
import { pathOf, reopen } from './reopening';

const { cases, problems } = fixture('paths.json');
const FREE_TO_CHANGE = ['fastest', 'crowder-padberg'];

test("the path of every paper's method in the release is pinned, past the root", () => {
  const pinned = cases.filter(({ path }) => path.nodes > 1).map(({ name }) => name);
  const methods = fixture('command.json').methods.filter((id) => !FREE_TO_CHANGE.includes(id));
  expect(new Set(pinned)).toEqual(new Set([...methods, 'column-generation']));
});

// Each is read as a saved run, so that a default may change if a migration keeps the older value.
describe('a run saved by the release', () => {
  for (const { name, problem, run, path } of cases)
    test(`takes the same path with ${name} on ${problem}`, async () => {
      const text = JSON.stringify({ ...run, problem: problems.find((p) => p.name === problem) });
      const { now, messages } = await reopen(readSavedRun(text));
      expect(messages).toEqual([]);
      expect(await pathOf(now)).toEqual(path);
    });
});
