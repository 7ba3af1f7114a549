import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { TOPICS } from '#exercises/description';
import course from '#lessons/course.json';
import { slipKey, SLIPS } from '#pages/practice/slips';

const judges = readdirSync('src/solver', { recursive: true })
  .filter((file) => /(by-hand|judge)[\\/].*\.ts$/.test(file))
  .map((file) => readFileSync(`src/solver/${file}`, 'utf8'))
  .join('\n');

test('every refusal of a judge has a name as a slip, and every name has its refusal', () => {
  const codes = Array.from(judges.matchAll(/refusal: \{\s*code: '([\w-]+)'/g), ([, code]) => code);
  expect(codes.length).toBeGreaterThan(40);
  expect(codes.filter((code) => slipKey({ code }) && !SLIPS[code])).toEqual([]);
  const parts = Object.keys(SLIPS).flatMap((key) => key.split('/'));
  expect(parts.filter((part) => !judges.includes(`'${part}'`))).toEqual([]);
});

test('every topic leads to a lesson that exists', () => {
  const lessons = Object.values(TOPICS).map(({ lesson }) => lesson);
  expect(course.map(({ id }) => id)).toEqual(expect.arrayContaining(lessons));
});
