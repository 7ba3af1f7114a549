import type { EdgeId } from '#problem/edges';
import { generate } from '#problem/generators';
import type { Problem } from '#problem/problem';
import { HELD_KARP_GAP } from '#problem/worked-examples';
import { namedBound } from '#solver/bound';
import type { RunSpec } from '#solver/prepare';
import { complete } from '#solver/solve';
import type { Position } from '#worker/protocol';
import { oneTreeOf, type TolledTree } from '../shared/solving/landscape';
import { HOMEWORK } from '../shared/solving/problems';
import { standOn, type Stand } from '../shared/solving/stands';
import { bestTourOf, snapshotsOf } from '../shared/solving/solving';

const PROBLEM = HELD_KARP_GAP;
const COLUMNS: RunSpec = {
  problem: PROBLEM,
  method: 'held-karp',
  settings: { relaxation: 'column-generation' },
};
const LARGER = generate('uniform', 30, 5);

export interface MixedTree {
  readonly edges: readonly EdgeId[];
  readonly excess: readonly number[];
}

export interface Facts {
  readonly problem: Problem;
  readonly optimum: number;
  readonly bound: number;
  /** Two cheapest 1-trees whose degrees average to 2. */
  readonly pair: readonly [MixedTree, MixedTree];
  readonly columns: RunSpec;
  readonly columnsFrom?: Position;
  readonly columnsTo?: Position;
  readonly larger: {
    size: number;
    plain: number;
    ascent: number;
    programme: number;
    optimum: number;
  };
  readonly run: RunSpec;
  readonly blank: Stand;
  readonly homework: Stand;
  readonly homeworkOptimum: number;
}

/** A slight nudge of the multipliers, in every direction in turn, brings out the trees that tie. */
function opposedPair(): [MixedTree, MixedTree] {
  const { size } = PROBLEM;
  const trees = Array.from({ length: 3 ** size }, (_, code) =>
    oneTreeOf(
      PROBLEM,
      Array.from({ length: size }, (_, city) => (Math.floor(code / 3 ** city) % 3) / 64),
    ),
  ).map(({ edges, excess }) => ({ edges: [...edges], excess: [...excess] }));
  for (const one of trees) {
    const other = trees.find(({ excess }) =>
      excess.every((value, city) => value + one.excess[city] === 0),
    );
    if (other) return [one, other];
  }
  throw new Error('No two cheapest 1-trees average to degree 2.');
}

export async function facts(): Promise<Facts> {
  const boundOf = async (id: string): Promise<number> =>
    Number((await complete(namedBound(LARGER, id))).toFixed(2));
  const generation = await snapshotsOf({
    ...COLUMNS,
    settings: { ...COLUMNS.settings, nodeLimit: 1 },
  });
  return {
    problem: PROBLEM,
    optimum: (await bestTourOf(PROBLEM)).cost,
    bound: oneTreeOf(PROBLEM).bound,
    pair: opposedPair(),
    columns: COLUMNS,
    columnsFrom: generation.find(({ step }) => step.kind === 'master-solved')?.position,
    columnsTo: generation.find(({ step }) => step.kind === 'generation-ended')?.position,
    larger: {
      size: LARGER.size,
      plain: await boundOf('one-tree'),
      ascent: await boundOf('held-karp'),
      programme: await boundOf('subtour-lp'),
      optimum: (await bestTourOf(LARGER)).cost,
    },
    run: { problem: PROBLEM, method: 'held-karp' },
    blank: await standOn(PROBLEM, 'held-karp'),
    homework: await standOn(HOMEWORK, 'held-karp'),
    homeworkOptimum: (await bestTourOf(HOMEWORK)).cost,
  };
}

export function treeUnder(multipliers: readonly number[]): TolledTree {
  return oneTreeOf(PROBLEM, multipliers);
}
