import { expect, test } from 'vitest';
import { GLOSSARY, splitAtTerms } from '#views/glossary/glossary';

test('each term is marked once, in the plural too, and the text is unchanged', () => {
  const text = 'Multipliers change the 1-tree, but this 1-tree combines no <b>subtours</b>.';
  const parts = splitAtTerms(text);
  expect(parts.map((part) => part.text).join('')).toBe(text);
  expect(parts.flatMap(({ entry, text }) => (entry ? [[entry.id, text]] : []))).toEqual([
    ['multiplier', 'Multipliers'],
    ['one-tree', '1-tree'],
    ['subtour', 'subtours'],
  ]);
});

test('no two entries share an ID', () => {
  expect(new Set(GLOSSARY.map(({ id }) => id)).size).toBe(GLOSSARY.length);
});
