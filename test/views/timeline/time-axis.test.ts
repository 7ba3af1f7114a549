import { expect, test } from 'vitest';
import { NodeLog } from '#problem/node-log';
import { timeAxis } from '#views/timeline/time-axis';
import { madeUpLog } from '../../support/trees';

const ended = (levels) => {
  const log = madeUpLog((depth) => (depth < levels - 1 ? 2 : 0));
  return { log, axis: timeAxis({ log, hasEnded: true, stepsUnderWay: 0 }) };
};

test('a run of one root gives nearly all of the line to that root’s steps', () => {
  const { axis } = ended(1);
  expect(axis.targetAt(0.1)).toEqual({ visit: 1, at: expect.closeTo(0.05, 1) });
  expect(axis.targetAt(0.95)).toEqual({ visit: 1, at: expect.closeTo(0.96, 1) });
});

test.each([1, 3, 12])(
  'with %i levels, the ends are the start and the result, and places lead back to their visits',
  (levels) => {
    const { log, axis } = ended(levels);
    expect([axis.targetAt(0), axis.targetAt(1)]).toEqual([
      { visit: 0, step: 0 },
      { visit: log.visits.length, step: 0 },
    ]);
    for (let visit = 0; visit < log.visits.length; visit++)
      expect(axis.targetAt(axis.placeOf({ visit, step: 5 }, 11)).visit).toBe(visit);
  },
);

test('the root can be scrubbed however many nodes follow it', () => {
  expect(ended(12).axis.targetAt(0.125)).toEqual({ visit: 1, at: expect.closeTo(0.5) });
});

test('scrubbing never asks for the rest of an unfinished visit', () => {
  const axis = timeAxis({ log: new NodeLog(), hasEnded: false, stepsUnderWay: 41 });
  expect([axis.targetAt(0.5), axis.targetAt(1)]).toEqual([
    { visit: 0, step: 20 },
    { visit: 0, step: 40 },
  ]);
});
