import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { generate } from '#problem/generators';
import { problemFromPoints } from '#problem/metrics';
import { problemFromMatrix } from '#problem/problem';
import {
  addCity,
  costsFromPoints,
  deleteCity,
  emptiestPlace,
  moveCity,
  renameCity,
  setCosts,
  typedCost,
} from '#store/problem/edits';
import { pastedCosts } from '#store/problem/pasted-cells';
import { sketchOf } from '#worker/sketch';
import { HELD_KARP_EXAMPLE, BALAS_CHRISTOFIDES_EXAMPLE } from '#problem/worked-examples';
import { matrixOf } from '../formats/helpers';

const x = Infinity;
const THREE = problemFromMatrix([
  [x, 1, 2],
  [1, x, 3],
  [2, 3, x],
]);

describe('editing cities', () => {
  const place = fc.tuple(fc.integer({ min: -99, max: 999 }), fc.integer({ min: -99, max: 999 }));
  const edit = fc.tuple(fc.constantFrom('move', 'add', 'delete'), fc.nat(), place);

  it('keeps every cost equal to its distance', () => {
    fc.assert(
      fc.property(fc.array(edit, { maxLength: 5 }), (edits) => {
        const edited = edits.reduce(
          (problem, [kind, any, at]) => {
            const city = any % problem.size;
            return kind === 'move'
              ? moveCity(problem, city, at)
              : kind === 'add'
                ? addCity(problem, at)
                : deleteCity(problem, city);
          },
          generate('uniform', 6, 1),
        );
        expect(edited.costs).toEqual(problemFromPoints(edited.points, 'euclidean').costs);
      }),
      { seed: 1 },
    );
  });

  it('keeps a removed edge removed while its city moves', () => {
    const cut = setCosts(generate('uniform', 4, 1), [{ from: 0, to: 1, cost: x }], true);
    const moved = moveCity(cut, 0, [cut.points.x[2] + 3, cut.points.y[2] + 4]);
    expect(matrixOf(moved)[0].slice(0, 3)).toEqual([x, x, 5]);
    expect(costsFromPoints(moved, moved.points).costs[1]).toBeLessThan(x);
  });

  it('renumbers fixed edges and unnamed cities after a deletion', () => {
    const problem = renameCity(
      {
        ...generate('grid', 4, 1),
        fixedEdges: [
          [0, 1],
          [2, 3],
        ],
      },
      2,
      ' <b> ',
    );
    expect(deleteCity(problem, 0)).toMatchObject({
      names: ['1', '<b>', '3'],
      fixedEdges: [[1, 2]],
    });
    expect(renameCity(problem, 2, '').names).toBeUndefined();
  });

  it('gives a new city of a matrix the median cost', () => {
    expect(matrixOf(addCity(THREE))[3]).toEqual([2, 2, 2, x]);
  });

  it('finds room for a city in the middle of a square', () => {
    const square = {
      surface: 'plane',
      x: Float64Array.of(0, 0, 80, 80),
      y: Float64Array.of(0, 80, 0, 80),
    };
    expect(emptiestPlace(square)).toEqual([40, 40]);
  });

  it('refuses to delete the last city, or to move one beyond the limit of costs', () => {
    expect(() => deleteCity(generate('grid', 1, 1), 0)).toThrow(/at least one/);
    expect(() => moveCity(generate('grid', 3, 1), 0, [2e9, 0])).toThrow(/1,000,000,000/);
  });
});

describe('editing costs', () => {
  it('rescales for a decimal, and may break the symmetry', () => {
    const changed = setCosts(THREE, [{ from: 0, to: 1, cost: typedCost('1,25', '') }], false);
    expect([changed.scale, changed.symmetric, [...changed.costs.slice(1, 4)]]).toEqual([
      100,
      false,
      [125, 200, 100],
    ]);
  });

  it('stops following the points once a cost is typed', () => {
    expect(
      setCosts(generate('uniform', 4, 1), [{ from: 0, to: 1, cost: 1 }], true).metric,
    ).toBeUndefined();
  });

  const paste = (text, corner) =>
    matrixOf(setCosts(THREE, pastedCosts(text, corner, 3, true), true));

  it('pastes a block from its corner, and mirrors a triangle', () => {
    expect(paste('7\t8\r\n', [0, 1])).toEqual([
      [x, 7, 8],
      [7, x, 3],
      [8, 3, x],
    ]);
    expect(paste('\t4\t5\n\t\t6\n\t\t\n', [0, 0])).toEqual([
      [x, 4, 5],
      [4, x, 6],
      [5, 6, x],
    ]);
    expect(paste('0\t4\t5\n9\t0\t6\n5\t6\t0', [0, 0])[1]).toEqual([9, x, 6]);
  });

  it('leaves a table with names, or of another size, to the readers', () => {
    expect(pastedCosts('\tA\tB\nA\t0\t1\nB\t1\t0', [0, 0], 3, true)).toBeUndefined();
    expect(pastedCosts('0\t1\n1\t0', [0, 0], 3, true)).toBeUndefined();
  });

  it('names the pasted cell that is wrong, and a block that does not fit', () => {
    expect(() => paste('7\t1O', [0, 1])).toThrow(/row 1, cell 2: "1O"/);
    expect(() => paste('1\t2\t3', [1, 1])).toThrow(/does not fit from row 2, column 2/);
  });
});

describe('the live bound', () => {
  it('is the 1-tree, or for asymmetric costs the assignment', () => {
    expect(sketchOf(HELD_KARP_EXAMPLE, 0).bound).toBe(196);
    expect(sketchOf(BALAS_CHRISTOFIDES_EXAMPLE, 0)).toMatchObject({ directed: true, bound: 17 });
  });
});
