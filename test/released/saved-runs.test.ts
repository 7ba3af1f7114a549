import { afterEach, describe, expect, test, vi } from 'vitest';
import { readFragment } from '#formats/saved-run/link';
import { readSavedRun } from '#formats/saved-run/saved-run';
import { isSavedRun } from '#formats/signature';
import { keptRun } from '#store/run-storage';
import { trailOf } from '#views/explanation/trail';
import { depict } from '#views/presenting/depiction';
import { fixture, fixtureText } from './fixture';
import { costsDigest, reopen, resultOf, standing } from './reopening';

function shownBounds({ spec, snapshot }) {
  const shown = (value) =>
    Number.isFinite(value) ? Number((value / spec.problem.scale).toFixed(2)) : null;
  return { lower: shown(snapshot.lowerBound), upper: shown(snapshot.upperBound) };
}

async function heading({ spec, snapshot, info }) {
  return trailOf(await depict({ ...snapshot, ...info, problem: spec.problem }));
}

afterEach(() => void vi.unstubAllGlobals());

describe('a released link', () => {
  for (const { example, method, link, where, lower, upper } of fixture('links.json'))
    test(`to ${method} on ${example} reopens at its step, with its bounds`, async () => {
      const { now, messages } = await reopen(await readFragment(link));
      expect(messages).toEqual([]);
      expect(now().spec.method).toBe(method);
      expect(await heading(now())).toBe(where);
      expect(shownBounds(now())).toEqual({ lower, upper });
    });
});

test('the run that the release kept in storage reopens at its step, with its bounds', async () => {
  const { localStorage: stored, lower, upper } = fixture('storage.json');
  vi.stubGlobal('sessionStorage', { getItem: () => null });
  vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null });
  const { now, messages } = await reopen(await keptRun());
  const { place } = JSON.parse(stored['tourbound.run']);
  expect(messages).toEqual([]);
  expect(standing(now())).toMatchObject(place);
  expect(shownBounds(now())).toEqual({ lower, upper });
});

describe('a released run', () => {
  function readFile(name) {
    const text = fixtureText(`files/${name}`);
    expect(isSavedRun(text)).toBe(true);
    return readSavedRun(text);
  }

  for (const { name, file, link, at, result, ...saved } of fixture('runs.json'))
    test(`of ${name} reopens from a ${file ? 'file' : 'link'} at its ${at ? 'step' : 'result'}`, async () => {
      const { now, messages } = await reopen(file ? readFile(file) : await readFragment(link));
      const { method, choices, problem } = now().spec;
      const mayChangePath = ['fastest', 'crowder-padberg'].includes(method);
      expect(messages.filter((text) => !(mayChangePath && /another path/.test(text)))).toEqual([]);
      expect({ method, choices, costs: costsDigest(problem), detail: now().detail }).toEqual(saved);
      if (at && messages.length === 0) expect(standing(now())).toEqual(at);
      else if (at) expect(now().info.settings.relaxation).toBe('subtour-lp');
      else expect(resultOf(now())).toEqual(result);
    });
});
