import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readLayout } from '#store/layout';
import {
  byHandPlan,
  embeddedPlan,
  presentingPlan,
  workbenchPlan,
} from '../../src/pages/workbench/layout/plans';
import { place } from '../../src/pages/workbench/layout/tiling';

const action = fc.record({
  arrangement: fc.constantFrom('graph', 'matrix', 'both', 'tree', 'figure', 'ascent'),
  cities: fc.integer({ min: 0, max: 80 }),
  aspect: fc.double({ min: 0.6, max: 4, noNaN: true }),
  grown: fc.boolean(),
});
const room = fc.record({
  width: fc.integer({ min: 821, max: 3000 }),
  height: fc.integer({ min: 380, max: 1600 }),
});
const share = fc.option(fc.double({ min: 0, max: 1, noNaN: true }), { nil: undefined });

test.each([
  [['picture', 'tree', 'explanation', 'bounds'], workbenchPlan],
  [['picture', 'explanation'], embeddedPlan],
  [['picture'], presentingPlan],
  [['picture', 'second', 'tree', 'record', 'move'], (size, now) => byHandPlan(size, now, true)],
  [['picture', 'second', 'tree', 'record', 'move'], (size, now) => byHandPlan(size, now, false)],
])('%j and their seams fill any room exactly, wherever the user drags them', (names, plan) => {
  const fills = (size, now, own) => {
    const { boxes, seams } = place(plan(size, now), size, () => own);
    expect(Object.keys(boxes)).toEqual(expect.arrayContaining(names));
    const areas = [
      ...Object.values(boxes).map(({ width, height }) => width * height),
      ...seams.map(({ along, box }) => (along === 'row' ? box.height : box.width)),
    ];
    expect(Math.min(...areas)).toBeGreaterThan(0);
    expect(areas.reduce((sum, area) => sum + area)).toBe(size.width * size.height);
  };
  fc.assert(fc.property(room, action, share, fills), { seed: 1 });
});

test('Present puts a grown tree beside a square picture, but takes no room from a wide one', () => {
  const room = { width: 1209, height: 450 };
  const panes = (aspect, grown) => {
    const plan = presentingPlan(room, { arrangement: 'graph', cities: 10, aspect, grown });
    return Object.keys(place(plan, room, () => undefined).boxes);
  };
  expect(panes(1.1, true)).toEqual(['picture', 'tree']);
  expect(panes(1.1, false)).toEqual(['picture']);
  expect(panes(3, true)).toEqual(['picture']);
});

test('a stored layout keeps what is sound, and leaves out what is damaged', () => {
  const text =
    '{"arrangements":{"a":"both","b":3},"shares":{"c":0.4,"d":7,"e":"x"},"welcomed":true}';
  expect(readLayout(text)).toEqual({
    arrangements: { a: 'both' },
    shares: { c: 0.4 },
    welcomed: true,
  });
  for (const damaged of [null, '{', 'null', '7', '{"shares":null}'])
    expect(readLayout(damaged)).toEqual({ arrangements: {}, shares: {}, welcomed: false });
});
