// A teacher must be able to edit a lesson without reading JavaScript.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import course from '#lessons/course.json';

const MATHS = /\$\$[^$]+\$\$|(?<!\\)\$(?!\{)[^$\n]+\$/g;
const VALUE = String.raw`(-?[\d.]+|\w+(\.\w+|\[\d+\])*)`;
/** A number, a name, or a named function of those, perhaps spread. */
const REFERENCE = new RegExp(String.raw`\{(\.\.\.)?(${VALUE}|\w+\(${VALUE}(, ${VALUE})?\))\}`, 'g');
const LONGEST_REFERENCE = 50;
const LONGEST_TAG = 110;

function faultyLines(mdx: string): string[] {
  const lines = mdx.replace(MATHS, '').split('\n');
  return lines.filter((line) => {
    if (line.startsWith('import ')) return false;
    const rest = line.replace(REFERENCE, (found) =>
      found.length > LONGEST_REFERENCE ? found : 'value',
    );
    const isTag = /^\s*(<(?!Lit|Term)|\w+=)/.test(line);
    return /[{}`]|=>|^export /.test(rest) || (isTag && line.length > LONGEST_TAG);
  });
}

test.each(course.map(({ id }) => id))('%s has no logic and no long tag', (id) => {
  const file = new URL(`../../src/lessons/${id}/lesson.mdx`, import.meta.url);
  expect(faultyLines(readFileSync(file, 'utf8'))).toEqual([]);
});

test.each(course.map(({ id }) => id))(
  '%s ends with a recap, a recipe and a whole problem',
  (id) => {
    const read = (name) =>
      readFileSync(new URL(`../../src/lessons/${id}/${name}.mdx`, import.meta.url), 'utf8');
    const prose = read('lesson');
    expect(prose).toMatch(/<Recap>.*<Recipe>.*title="A whole problem".*id="whole"/s);
    // The formula sheet gives a recipe no facts and no tags.
    expect(read('recipe').replace(MATHS, '')).not.toMatch(/[{<]/);
    const ids = [...prose.matchAll(/<(?:Task|Choice|\w+Question)\s+id="([^"]+)"/g)];
    expect(new Set(ids.map(([, own]) => own)).size).toBe(ids.length);
    for (const { 1: awaited, index } of prose.matchAll(/<After exercise="([^"]+)"/g))
      expect(ids.find(([, own]) => own === awaited).index).toBeLessThan(index);
  },
);

test.each([
  'It costs {facts.bound + 1}.',
  '{facts.cities.map((city) => city)}',
  '<Option right={facts.tied ? true : false}>',
  '<Picture scene={{ directed: true }} />',
  '<Figure caption={`From ${facts.first} to ${facts.second}`}>',
  `<Figure caption="${'word '.repeat(25)}">`,
])('the check refuses %s', (line) => {
  expect(faultyLines(line)).toHaveLength(1);
});
