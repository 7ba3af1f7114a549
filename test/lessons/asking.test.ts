import { expect, test } from 'vitest';
import { kindsOffered, placeAfter } from '#lessons/shared/kit/asking';

const KINDS = ['tree', 'bound', 'exchange', 'verdict'];

test('a move that is made in pieces is asked until the sheet has no use for it', () => {
  expect(placeAfter(KINDS, 0, ['tree', 'bound'], false)).toBe(0);
  expect(placeAfter(KINDS, 0, ['degrees', 'bound'], false)).toBe(1);
});

test('after the last kind, only an exercise with a goal goes round again', () => {
  expect(placeAfter(KINDS, 3, ['step', 'exchange'], false)).toBeUndefined();
  expect(placeAfter(KINDS, 3, ['step', 'exchange'], true)).toBe(2);
  expect(placeAfter(KINDS, 3, ['prune'], true)).toBeUndefined();
});

test('a move may stand in for the one that is asked, where the sheet allows it', () => {
  const instead = { lines: 'assignment' };
  expect(kindsOffered('lines', ['lines', 'assignment'], instead)).toEqual(['lines', 'assignment']);
  expect(kindsOffered('lines', ['lines'], instead)).toEqual(['lines']);
  expect(kindsOffered('rows', ['rows', 'assignment'], instead)).toEqual(['rows']);
});
