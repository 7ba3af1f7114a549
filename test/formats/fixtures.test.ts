import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readProblem } from '#formats/read-input';
import { optimum } from '../support/dynamic-programme';

const bytesOf = (file) => readFileSync(new URL(`fixtures/${file}`, import.meta.url));
const readFixture = (file) => readProblem(bytesOf(file), file);
const CASES = Object.entries(JSON.parse(bytesOf('expected.json').toString()));

describe('files as people save and type them', () => {
  it.each(CASES.filter(([, { error }]) => !error))('%s has its optimum', async (file, expected) => {
    const { problem, warnings } = await readFixture(file);
    const cost = optimum(problem) / problem.scale;
    expect(warnings.join()).toMatch(new RegExp(expected.note ?? ''));
    expect(problem.size).toBe(expected.cities);
    if (expected.cost === null) expect(cost).toBe(Infinity);
    else expect(Math.abs(cost / expected.cost - 1)).toBeLessThan(1e-4);
  });

  it.each(CASES.filter(([, { error }]) => error))(
    '%s is refused with its cause',
    async (file, { error }) => {
      await expect(readFixture(file)).rejects.toThrow(
        new RegExp(/\.(gz|zip)$/.test(file) ? error : `^Line \\d+.*(${error})`),
      );
    },
  );

  it('keeps names as they were typed', async () => {
    const markup = await readFixture('markup-in-names.csv');
    expect(markup.problem.names).toEqual(['<b>Depot</b>', '=1+1', 'R&D_50%', 'say "hi"']);
    const legacy = await readFixture('spreadsheet-semicolons.csv');
    expect(legacy.problem.names).toEqual([
      'Zürich',
      'Genève',
      'St. Gallen',
      'Köniz',
      'Bâle',
      'Sion',
    ]);
    expect(legacy.summary).toBe('6 cities, symmetric matrix with names (Windows-1252)');
  });
});
