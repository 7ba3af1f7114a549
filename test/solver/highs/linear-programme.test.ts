import { afterEach, describe, expect, test, vi } from 'vitest';
import { generate } from '#problem/generators';
import { seededRandom } from '#problem/random';
import { LinearProgramme, SparseLines } from '#solver/highs/linear-programme';
import { loadHighs } from '#solver/highs/load';
import { complete } from '#solver/solve';
import { optimum } from '../../support/dynamic-programme';
import { newSearch, solved } from '../../support/runs';
import { scenarioProblem } from '../../support/scenarios';

const highs = await complete(loadHighs());
const { prototype } = LinearProgramme;
afterEach(() => vi.restoreAllMocks());

/** Least cost × x, with x from 0 to `upper` and at least 3. */
async function oneVariable(cost, upper) {
  const lp = new LinearProgramme(highs, Math.abs(cost));
  try {
    const [column, row] = [new SparseLines(), new SparseLines()];
    column.close(0, upper);
    row.put(0, 1);
    row.close(3, Infinity);
    lp.addColumns([cost], column);
    lp.addRows(row);
    const status = await complete(lp.solve());
    return {
      status,
      ...(status === 'optimal' ? lp.solution() : { ray: status === 'infeasible' && lp.ray() }),
    };
  } finally {
    lp.dispose();
  }
}

test('values and duals come back in the units that the costs were given in', async () => {
  const { status, objective, duals } = await oneVariable(1e9, 5);
  expect([status, objective, duals[0]]).toEqual(['optimal', 3e9, 1e9]);
});

test('an infeasible programme has a ray, and an unbounded one counts as failed', async () => {
  const { status, ray } = await oneVariable(1, 2);
  expect(status).toBe('infeasible');
  expect(ray[0]).toBeGreaterThan(0);
  expect((await oneVariable(-1, Infinity)).status).toBe('failed');
});

/** Ways in which HiGHS might let us down, each on about a third of the calls. */
const FAULTS = {
  'gives up': (often) => {
    const { pivot } = prototype;
    vi.spyOn(prototype, 'pivot').mockImplementation(function (most) {
      return often() || often() ? 'failed' : pivot.call(this, most);
    });
  },
  'always gives up': () => vi.spyOn(prototype, 'pivot').mockReturnValue('failed'),
  'claims infeasibility': (often) => {
    const { pivot } = prototype;
    vi.spyOn(prototype, 'pivot').mockImplementation(function (most) {
      const status = pivot.call(this, most);
      return often() ? 'infeasible' : status;
    });
  },
  'has no ray': () => vi.spyOn(prototype, 'ray').mockReturnValue(undefined),
  'returns wrong duals and values': (often) => {
    const { solution } = prototype;
    vi.spyOn(prototype, 'solution').mockImplementation(function () {
      const right = solution.call(this);
      if (!often()) return right;
      const duals = right.duals.map((dual) => dual + (often() ? 3 : -1));
      return { ...right, duals, objective: right.objective + 50 };
    });
  },
};

describe.each(['subtour-lp', 'two-matching', 'column-generation'])('%s', (relaxation) => {
  test.each(Object.keys(FAULTS))('stays exact when HiGHS %s', async (fault) => {
    const random = seededRandom(1);
    FAULTS[fault](() => random.below(3) === 0);
    for (let seed = 0; seed < 8; seed++) {
      const symmetric = relaxation !== 'subtour-lp' || seed % 4 < 2;
      const problem = scenarioProblem(
        seed % 2 ? 'clusters' : 'missing edges',
        symmetric ? 6 : 5,
        symmetric,
        seed,
      );
      const settings = {
        relaxation,
        reduction: true,
        upperBounding: 'none',
        ...(relaxation === 'subtour-lp' && { neighbours: 2, guidedTours: false }),
      };
      const { cost } = await solved(problem, 'fastest', settings);
      expect(cost ?? Infinity, problem.name).toBe(optimum(problem));
    }
  });

  test('disposes of every model, whenever a run is abandoned', async () => {
    const models = [];
    const { clear } = prototype;
    vi.spyOn(prototype, 'clear').mockImplementation(function () {
      models.push(this.model);
      clear.call(this);
    });
    const spec = {
      problem: generate('symmetric', 16, 5),
      method: 'fastest',
      settings: { relaxation, upperBounding: 'none' },
    };
    let caughtOpen = 0;
    for (const pauses of [1, 2, 3, 5, 8, 13, 21, 34, Infinity]) {
      let left = pauses;
      await complete((await newSearch(spec)).race(), () => {
        if (--left > 0) return false;
        caughtOpen += models.filter(({ disposed }) => !disposed).length;
        return true;
      });
      expect(models.filter(({ disposed }) => !disposed)).toEqual([]);
    }
    expect(caughtOpen).toBeGreaterThan(0);
  });
});
