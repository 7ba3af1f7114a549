import { readFileSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import course from '#lessons/course.json';
import { fixture } from './fixture';

const stored = fixture('storage.json').localStorage;
const { lessons } = JSON.parse(stored['tourbound.lessons']);
const EXERCISE = /<(?:Task|Choice|\w+Question)\s+id="([^"]+)"/g;

const proseOf = (id) =>
  readFileSync(new URL(`../../src/lessons/${id}/lesson.mdx`, import.meta.url), 'utf8');

afterEach(() => void vi.unstubAllGlobals());

test('the lesson progress that the release stored opens whole', async () => {
  vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null });
  // Storage is read as the module loads.
  const { useProgress } = await import('#store/lesson-progress');
  expect(useProgress.getState().lessons).toEqual(lessons);
});

test.each(Object.keys(lessons))('the lesson %s still has every exercise that it had', (id) => {
  expect(course.map((lesson) => lesson.id)).toContain(id);
  const exercises = [...proseOf(id).matchAll(EXERCISE)].map(([, exercise]) => exercise);
  expect(exercises).toEqual(expect.arrayContaining(lessons[id].done));
});
