import { expect, test } from 'vitest';
import { readingArgument, settingsFrom } from '#cli/arguments';
import { generate } from '#problem/generators';
import { solve } from '#solver/solve';
import { optimum } from '../support/dynamic-programme';
import { fixture } from './fixture';

const { methods, readings, settings } = fixture('command.json');
const problem = generate('uniform', 7, 1);

/** The fixture lists no values for numbers and text. The release took each of these. */
const SAMPLES = {
  upperBound: '100000',
  nodeLimit: '500',
  timeLimit: '60',
  memoryLimit: '100',
  strongCandidates: '3',
  specialCity: '2',
  rootIterations: '20',
  nodeIterations: '5',
  salesmen: '1',
  liftAbove: '10',
  patience: '5',
  smoothing: '0.5',
  mostColumns: '200',
  deadEnds: '10',
  windows: '1:1',
  trials: '3',
  neighbours: '5',
};

async function costBy(method, ...changes) {
  const spec = { problem, method, settings: settingsFrom(changes) };
  return (await solve(spec, { now: () => 0 })).cost;
}

test.each(methods)('the released method %s still finds the optimum', async (method) => {
  expect(await costBy(method)).toBe(optimum(problem));
});

test.each(readings)('the released reading %s is still accepted', (reading) => {
  expect(readingArgument(reading)).toEqual([reading]);
});

test.each(Object.keys(settings))(
  'every released setting and value for %s relaxation is still accepted',
  async (scope) => {
    const base = scope === 'any' ? [] : [`relaxation=${scope}`];
    for (const [id, values] of Object.entries(settings[scope]))
      for (const value of values.length > 0 ? values : [SAMPLES[id]]) {
        const change = `${id}=${value}`;
        await expect(costBy('held-karp', ...base, change), change).resolves.toBe(optimum(problem));
      }
  },
);
