import { describe, expect, test } from 'vitest';
import { FORBIDDEN } from '#problem/edges';
import { generate } from '#problem/generators';
import { BALAS_CHRISTOFIDES_EXAMPLE as EXAMPLE } from '#problem/worked-examples';
import { CASES } from '../../solver/relaxations/restricted-lagrangean/cases';
import { expectPresentable } from '../../support/presenters';
import { scenarioProblem } from '../../support/scenarios';

const method = 'balas-christofides';
const kindsOf = (depictions) => new Set(depictions.map(({ moment }) => moment.step.kind));

async function presented(specs) {
  const depictions = [];
  for (const spec of specs) depictions.push(...(await expectPresentable(spec, 'edge', 160)));
  return depictions;
}

const sparse = [1, 2, 3, 4].map((seed) =>
  scenarioProblem(seed % 2 ? 'few edges' : 'two halves that share one city', 8, false, seed),
);

test('every step of the assignment methods has its words and pictures', async () => {
  const problem = generate('symmetric', 9, 2);
  const settings = { patching: 'at-root', reduction: true };
  const depictions = await presented([
    ...['little', 'eastman', 'bellmore-malone', 'garfinkel', 'carpaneto-toth'].map((id) => ({
      problem,
      method: id,
    })),
    ...[problem, { ...problem, scale: 100 }, ...sparse].map((other) => ({
      problem: other,
      method: 'smith-srinivasan-thompson',
      settings,
    })),
    ...sparse.map((other) => ({ problem: other, method: 'little' })),
  ]);
  expect([...kindsOf(depictions)]).toEqual(
    expect.arrayContaining([
      'labelled',
      'duals-changed',
      'augmented',
      'no-assignment',
      'stopped-early',
      'penalty-added',
      'patched',
      'reduced',
      'arc-chosen',
      'child-described',
    ]),
  );
}, 60_000);

describe('Balas–Christofides', () => {
  test('every step has its words and pictures', async () => {
    const problems = [EXAMPLE, ...Object.values(CASES), ...sparse, generate('clusters', 24, 1)];
    const depictions = await presented(problems.map((problem) => ({ problem, method })));
    expect([...kindsOf(depictions)]).toEqual(
      expect.arrayContaining([
        'lines-clash',
        'slack-examined',
        'replaced',
        'reduced',
        'rules-compared',
        'arc-set-described',
        'child-described',
      ]),
    );
  }, 60_000);

  test('the cells marked as falling and rising are exactly those that do', async () => {
    let checked = 0;
    for (const problem of [EXAMPLE, generate('symmetric', 9, 2)]) {
      const depictions = await expectPresentable({ problem, method }, 'iteration', 200);
      depictions.forEach(({ moment, matrix }, index) => {
        if (!['multiplier-raised', 'duals-changed'].includes(moment.step.kind)) return;
        moment.state.edgeStates.forEach((state, arc) => {
          if (state === FORBIDDEN) return;
          const [row, column] = [Math.floor(arc / problem.size), arc % problem.size];
          const change =
            matrix.value(row, column) - depictions[index - 1].matrix.value(row, column);
          const block = matrix.blocks.find(
            ({ rows, columns }) => rows.includes(row) && columns.includes(column),
          );
          expect(block?.role).toBe(change < 0 ? 'fell' : change > 0 ? 'rose' : undefined);
          checked++;
        });
      });
    }
    expect(checked).toBeGreaterThan(500);
  });
});
