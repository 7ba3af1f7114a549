import { readFileSync } from 'node:fs';
import { beforeEach, expect, test, vi } from 'vitest';

const version1 = readFileSync(new URL('fixtures/lesson-progress-1.json', import.meta.url), 'utf8');

async function withStorage(text) {
  const storage = { text };
  vi.stubGlobal('localStorage', {
    getItem: () => storage.text,
    setItem: (_, value) => (storage.text = value),
  });
  return {
    storage,
    ...(await import('#store/lesson-progress')),
    ...(await import('#store/messages')),
  };
}

beforeEach(() => void vi.resetModules());

test('progress stored in version 1 opens whole, and is added to', async () => {
  const { storage, useProgress, markDone, readProgress } = await withStorage(version1);
  expect(useProgress.getState().lessons).toEqual({
    bounds: { done: ['draw', 'what-a-tour-proves'], of: 6 },
  });
  markDone('bounds', 'split', 6);
  expect(readProgress(storage.text).bounds.done).toEqual(['draw', 'what-a-tour-proves', 'split']);
});

test('what another tab has stored meanwhile is kept', async () => {
  const { storage, markDone, readProgress } = await withStorage(null);
  storage.text = version1;
  markDone('one-trees', 'build', 5);
  expect(Object.keys(readProgress(storage.text))).toEqual(['bounds', 'one-trees']);
});

test('progress that cannot be read is left as it is, and the user is told', async () => {
  const { storage, markDone, useProgress, useMessages } = await withStorage('{"version":2}');
  markDone('bounds', 'draw', 6);
  expect(storage.text).toBe('{"version":2}');
  expect(useProgress.getState().lessons.bounds.done).toEqual(['draw']);
  expect(useMessages.getState().notice.text).toContain('progress');
});

test('an exercise that has moved is done in its new lesson, and stays forgotten once reset', async () => {
  const lessons = { branching: { done: ['edge', 'order'], of: 5 } };
  const { storage, useProgress, markDone, forgetLesson, readProgress } = await withStorage(
    JSON.stringify({ version: 1, lessons }),
  );
  const branching = { done: ['order'], of: 4 };
  expect(useProgress.getState().lessons).toEqual({
    branching,
    'out-of-kilter': { done: ['edge'], of: 0 },
  });
  markDone('out-of-kilter', 'finish', 5);
  expect(readProgress(storage.text)).toEqual({
    branching,
    'out-of-kilter': { done: ['edge', 'finish'], of: 5 },
  });
  forgetLesson('out-of-kilter');
  expect(readProgress(storage.text)['out-of-kilter'].done).toEqual([]);
});
