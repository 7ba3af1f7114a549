import { expect, test } from 'vitest';
import { keepNamesWhole } from '../../src/build/unbroken-names';

const element = (tagName, value) => ({
  type: 'element',
  tagName,
  children: [{ type: 'text', value }],
});
const textOf = (node) => node.value ?? node.children.map(textOf).join('');

test('names are wrapped, and the text stays as it was', () => {
  const text = '1-trees, an n-path, 2–15 and 3→1, but no one-way street or Held–Karp';
  const [paragraph] = keepNamesWhole({ type: 'root', children: [element('p', text)] }).children;
  expect(textOf(paragraph)).toBe(text);
  expect(paragraph.children.filter(({ tagName }) => tagName === 'span').map(textOf)).toEqual([
    '1-trees',
    'n-path',
    '2–15',
    '3→1',
  ]);
});

test('a formula is left for KaTeX', () => {
  expect(keepNamesWhole(element('code', 'n-k'))).toEqual(element('code', 'n-k'));
});
