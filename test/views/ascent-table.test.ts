import Papa from 'papaparse';
import { describe, expect, test } from 'vitest';
import { generate } from '#problem/generators';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { columnsOf } from '#views/ascent-table/columns';
import { skippedBefore } from '#views/ascent-table/rows';
import { ascentCsv, ascentLatex } from '#views/ascent-table/write-ascent';
import { loadPresenter } from '#views/presenting/load-presenter';
import { Session } from '#worker/session';
import { HOMEWORK } from '../support/homework';

const BARE = { upperBound: 125, upperBounding: 'none' };

async function ascentOf(problem, method, settings) {
  const session = new Session(await complete(prepare({ problem, method, settings })));
  await complete(session.inspect({ visit: 1, step: 0 }));
  const presenter = await loadPresenter(session.info.settings.relaxation);
  const rows = presenter.ascentRows(await complete(session.steps(1, 0, Infinity)));
  return { rows, at: (step) => complete(session.inspect({ visit: 1, step })) };
}

const parsed = (csv) => Papa.parse(csv.slice(1).trim()).data;

describe('the table of the ascent', () => {
  test('begins as the homework does, in CSV and in LaTeX', async () => {
    const { rows } = await ascentOf(HOMEWORK, 'held-karp', BARE);
    const [header, first, second] = parsed(ascentCsv(HOMEWORK, rows));
    expect(header.slice(-5)).toEqual(['L', 'best L', 'α', 't', 'note']);
    expect(first.join(' ')).toBe('1 0 0 0 0 0 0 2 3 1 2 2 2 106 106 2 19 ');
    expect(second.slice(0, 7).join(' ')).toBe('2 0 19 -19 0 0 0');
    expect(second.slice(13, 15)).toEqual(['85', '106']);
    expect(ascentLatex(HOMEWORK, rows)).toContain('2 & $0$ & $19$ & $-19$ & $0$');
  });

  test.each([
    ['held-karp', 'symmetric', {}, 2],
    ['held-karp', 'asymmetric', { splitCities: true }, 1],
    ['one-arborescence', 'asymmetric', { stepRule: 'held-karp' }, 1],
    ['n-path', 'symmetric', { stepRule: 'held-karp' }, 2],
  ])(
    'of %s on %s costs leads from each row to the next by t and d',
    async (method, kind, settings, inTour) => {
      const { rows, at } = await ascentOf(generate(kind, 12, 3), method, {
        ...settings,
        upperBounding: 'none',
        rootIterations: 8,
      });
      expect(rows.length).toBeGreaterThan(2);
      for (const [index, row] of rows.entries()) {
        expect((await at(row.step)).step.bound).toBe(row.value);
        expect(row.best).toBe(Math.max(...rows.slice(0, index + 1).map(({ value }) => value)));
        Array.from(rows[index + 1]?.multipliers ?? []).forEach((next, city) =>
          expect(next).toBeCloseTo(
            row.multipliers[city] + row.length * (row.degrees[city] - inTour),
            6,
          ),
        );
      }
    },
  );

  test('keeps the true numbers of a long ascent, and marks what it skips and what is no bound', async () => {
    const problem = generate('uniform', 40, 1);
    const settings = {
      stepRule: 'volume',
      ascent: 'exhaustive',
      pricing: true,
      upperBounding: 'none',
      rootIterations: 90,
    };
    const { rows } = await ascentOf(problem, 'held-karp', settings);
    const at = rows.findIndex(({ iteration }) => iteration === 70);
    expect(skippedBefore(rows, at)).toBe(9);
    const bounds = rows.slice(0, at).filter(({ unproved }) => !unproved);
    expect(rows[at]).toMatchObject({
      unproved: true,
      best: Math.max(...bounds.map(({ value }) => value)),
    });
    expect(columnsOf(problem, rows).figures.map(({ name }) => name)).toEqual([
      'L',
      'best L',
      'f',
      't',
    ]);
    expect(parsed(ascentCsv(problem, rows))[0]).toHaveLength(86);
    expect(ascentLatex(problem, rows)).toMatch(/\{r\|rr\|rr\|rrrr\}[^]*\\vdots/);
  });

  test('is in the user’s units, leaves blank what is absent, and keeps names as text', () => {
    const problem = { ...HOMEWORK, size: 2, scale: 10, names: ['=A&B', 'C'] };
    const rows = [{ iteration: 1, multipliers: [5, -5], value: 1065 }];
    const [header, row] = parsed(ascentCsv(problem, rows));
    expect(header[1]).toBe('multiplier of =A&B');
    expect(row.join()).toBe('1,0.5,-0.5,,,106.5,,,,');
    expect(ascentLatex(problem, rows)).toContain('=A\\&B & C');
  });
});
