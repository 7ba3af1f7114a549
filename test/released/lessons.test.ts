import { readFileSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import course from '#lessons/course.json';
import { fixture } from './fixture';

const stored = fixture('storage.json').localStorage;
const { lessons } = JSON.parse(stored['tourbound.lessons']);
const EXERCISE = /<(?:Task|Choice|\w+Question)\s+id="([^"]+)"/g;

const proseOf = (id) =>
  readFileSync(new URL(`../../src/lessons/${id}/lesson.mdx`, import.meta.url), 'utf8');

// Storage is read as the module loads.
vi.stubGlobal('localStorage', { getItem: (key) => stored[key] ?? null });
const { useProgress } = await import('#store/lesson-progress');
const opened = useProgress.getState().lessons;

test('the lesson progress that the release stored opens whole, and finished lessons stay so', () => {
  const allDone = (progress) =>
    Object.values(progress)
      .flatMap(({ done }) => done)
      .sort();
  expect(allDone(opened)).toEqual(allDone(lessons));
  for (const id of Object.keys(lessons)) expect(opened[id].done).toHaveLength(opened[id].of);
});

test.each(Object.keys(opened))('the lesson %s has every exercise that is done in it', (id) => {
  expect(course.map((lesson) => lesson.id)).toContain(id);
  const exercises = [...proseOf(id).matchAll(EXERCISE)].map(([, exercise]) => exercise);
  expect(exercises).toEqual(expect.arrayContaining(opened[id].done));
});
