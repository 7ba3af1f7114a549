/** From one π to the next: by rule (26), by a length of one's own, or to any π at all. */
import { costRange } from '#problem/cost-range';
import { FORCED } from '#problem/edges';
import type { Problem } from '#problem/problem';
import {
  agrees,
  amountsOf,
  isExactly,
  shortened,
  slipOf,
  sumOf,
  written,
} from '#solver/by-hand/amounts';
import type { Given, Refused, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE } from '#solver/by-hand/referee';
import { deduce } from '#solver/search/subproblem';
import { gridFor } from '#solver/subgradient/multiplier-grid';
import { targetFor } from '#solver/subgradient/target';
import {
  degreesOf,
  edgesThatAre,
  lightestWith,
  withRow,
  type TreeFacts,
  type TreeSheet,
} from './sheet';
import { bound, hasTies } from './tree-rules';

type TreeRule = Rule<TreeSheet, TreeFacts>;

/** Left to itself, the solver keeps an ascent about as short as one on paper. */
const MOST_ITERATIONS = { root: 15, node: 5 };
const PATIENCE = 2;

/** The sheet with a new 1-tree to be found. Fixed edges first have their plain deductions made. */
export function begun(
  problem: Problem,
  sheet: TreeSheet,
  multipliers: Float64Array,
  deducing = sheet.edgeStates !== sheet.begunWith,
): TreeSheet {
  const { size } = problem;
  const edgeStates = deducing ? sheet.edgeStates.slice() : sheet.edgeStates;
  const possible = !deducing || deduce(size, false, edgeStates);
  const done = sheet.table.filter(({ value }) => value !== undefined);
  const solution = possible ? edgesThatAre(size, edgeStates, FORCED) : [];
  const moved = multipliers.some((own, city) => own !== sheet.multipliers[city]);
  const next: TreeSheet = {
    ...sheet,
    stage: solution.length === size ? 'degrees' : moved ? 'weights' : 'tree',
    edgeStates,
    begunWith: edgeStates,
    multipliers,
    solution,
    best: deducing ? undefined : sheet.best,
    table: [...done, { iteration: done.length + 1, multipliers }],
  };
  const hasTree = possible && lightestWith(problem, next, solution).length > 0;
  return hasTree ? next : { ...next, bound: Infinity };
}

function excessOf({ size }: Problem, { solution }: TreeSheet): number[] {
  return degreesOf(size, solution).map((degree) => degree - 2);
}

/** Beyond the limit, sums of weights would no longer be exact enough to trust. */
function tooLarge(problem: Problem, amounts: Iterable<number>): Refused<TreeFacts> | undefined {
  const { limit } = gridFor(costRange(problem), problem.size);
  return [...amounts].every((amount) => Math.abs(amount) <= limit)
    ? undefined
    : { refusal: { code: 'too-large', limit } };
}

function stepped(problem: Problem, sheet: TreeSheet, length = sheet.length): Float64Array {
  const excess = excessOf(problem, sheet);
  // Fifteen digits keep 6.33 + 6.33 from gathering a binary tail.
  return sheet.multipliers.map((own, city) =>
    Number((own + length * excess[city]).toPrecision(15)),
  );
}

/** The answer is α, U and t. With no U yet, the user supplies a guess. */
export const step: TreeRule = {
  needsRoom: true,
  asked: ({ stage }) => stage === 'rest',
  due({ table, edgeStates, begunWith }, { settings, depth }) {
    const given = depth === 0 ? settings.rootIterations : settings.nodeIterations;
    const most = Number(given ?? MOST_ITERATIONS[depth === 0 ? 'root' : 'node']);
    return settings.stepRule !== 'none' && table.length < most && edgeStates === begunWith;
  },
  model(sheet, given) {
    const { problem } = given;
    const alpha = sheet.misses >= PATIENCE ? sheet.alpha / 2 : sheet.alpha;
    const target = targetOf(sheet, given);
    const squares = sumOf(excessOf(problem, sheet).map((own) => own * own));
    const length = shortened((alpha * (target - sheet.value)) / squares);
    const fits = length > 0 && !tooLarge(problem, stepped(problem, sheet, length));
    return fits ? { values: [alpha, ...written(problem, [target, length])] } : undefined;
  },
  judge(sheet, answer, { problem }) {
    const [, target, typed] = amountsOf(problem, answer, 3) ?? [];
    const alpha = answer.values?.[0] ?? Infinity;
    if (typed === undefined) return INCOMPLETE;
    if (!(alpha > 0 && alpha < Infinity)) return { refusal: { code: 'bad-alpha' } };
    if (!(target > sheet.value && target < Infinity))
      return { refusal: { code: 'low-target', target } };
    const excess = excessOf(problem, sheet);
    const squares = sumOf(excess.map((own) => own * own));
    const gain = alpha * (target - sheet.value);
    const exact = gain / squares;
    if (!(typed > 0 && agrees(typed, exact, 2))) {
      const slip = slipOf(typed, {
        'not-squared': gain / sumOf(excess.map(Math.abs)),
        'no-alpha': exact / alpha,
        'wrong-sign': -exact,
        'degrees-squared': gain / sumOf(excess.map((own) => (own + 2) ** 2)),
        best: (alpha * (target - sheet.bound)) / squares,
      });
      const cities = [...excess.keys()].filter((city) => excess[city] !== 0);
      return { refusal: { code: 'wrong-length', slip, tied: hasTies(problem, sheet), cities } };
    }
    return (
      tooLarge(problem, stepped(problem, sheet, typed)) ?? {
        sheet: {
          ...sheet,
          stage: 'multipliers',
          alpha,
          length: typed,
          misses: alpha === sheet.alpha ? sheet.misses : 0,
          table: withStep(sheet, { alpha, length: typed }),
        },
        finding: { code: 'length-found', alpha, target, squares },
        remark:
          alpha > 2
            ? { code: 'bold-alpha' }
            : isExactly(typed, exact)
              ? undefined
              : { code: 'rounded', exact, kept: true },
      }
    );
  },
};

/** After a return to the best π, the step gets a row of its own. */
function withStep(sheet: TreeSheet, more: { alpha?: number; length: number }): TreeSheet['table'] {
  const { table, multipliers } = sheet;
  const earlier = table.find((row) => row.multipliers === multipliers);
  const last = table[table.length - 1];
  return last.multipliers === multipliers
    ? withRow(sheet, more)
    : [
        ...table,
        {
          ...earlier,
          multipliers,
          alpha: undefined,
          ...more,
          best: last.best,
          iteration: table.length + 1,
        },
      ];
}

function targetOf(sheet: TreeSheet, given: Given): number {
  const { problem } = given;
  return Math.ceil(targetFor(given, problem.size, costRange(problem))(sheet.bound));
}

export const ownLength: TreeRule = {
  asked: ({ stage }) => stage === 'rest',
  model: () => undefined,
  judge(sheet, answer, { problem }) {
    const [length] = amountsOf(problem, answer, 1) ?? [];
    if (length === undefined) return INCOMPLETE;
    if (!(length > 0)) return { refusal: { code: 'bad-length' } };
    return (
      tooLarge(problem, stepped(problem, sheet, length)) ?? {
        sheet: { ...sheet, stage: 'multipliers', length, table: withStep(sheet, { length }) },
        finding: { code: 'length-chosen' },
      }
    );
  },
};

export const multipliers: TreeRule = {
  asked: ({ stage }) => stage === 'multipliers',
  model: (sheet, { problem }) => ({ values: written(problem, stepped(problem, sheet)) }),
  judge(sheet, answer, { problem }) {
    const typed = amountsOf(problem, answer, problem.size);
    if (!typed) return INCOMPLETE;
    const [exact, excess] = [stepped(problem, sheet), excessOf(problem, sheet)];
    const { length, multipliers: from } = sheet;
    const city = typed.findIndex((own, index) => !agrees(own, exact[index], 4));
    if (city >= 0) {
      const slip = slipOf(typed[city], {
        'wrong-sign': from[city] - length * excess[city],
        'from-zero': length * excess[city],
        'whole-degree': from[city] + length * (excess[city] + 2),
      });
      return { refusal: { code: 'wrong-multiplier', city, slip, cities: [city] } };
    }
    return {
      sheet: begun(problem, sheet, Float64Array.from(typed)),
      finding: { code: 'multipliers-moved', length, from, excess },
    };
  },
};

/** Straight from t, or from anywhere after it, to the next L. */
export const nextBound: TreeRule = {
  asked: (sheet, given) => sheet.stage === 'multipliers' || bound.asked(sheet, given),
  model(sheet, given) {
    const ahead = onToTree(given.problem, sheet);
    return ahead.bound === Infinity ? { values: [null] } : bound.model(ahead, given);
  },
  judge(sheet, answer, given) {
    const ahead = onToTree(given.problem, sheet);
    if (ahead.bound < Infinity) return bound.judge(ahead, answer, given);
    return answer.values?.[0] === null
      ? { sheet: ahead, finding: { code: 'multipliers-chosen' } }
      : { refusal: { code: 'wrong-value', high: false } };
  },
};

function onToTree(problem: Problem, sheet: TreeSheet): TreeSheet {
  return sheet.stage === 'multipliers' ? begun(problem, sheet, stepped(problem, sheet)) : sheet;
}

/** Every π gives a bound. */
export const ownMultipliers: TreeRule = {
  asked: ({ stage }) => ['weights', 'tree', 'rest', 'multipliers'].includes(stage),
  model: () => undefined,
  judge(sheet, answer, { problem }) {
    const typed = amountsOf(problem, answer, problem.size);
    if (!typed) return INCOMPLETE;
    return (
      tooLarge(problem, typed) ?? {
        sheet: begun(problem, sheet, Float64Array.from(typed)),
        finding: { code: 'multipliers-chosen' },
      }
    );
  },
};

export const backToBest: TreeRule = {
  asked: ({ stage, best, value }) => stage === 'rest' && best !== undefined && best.value > value,
  model: () => ({}),
  judge: (sheet) => ({ sheet: { ...sheet, ...sheet.best }, finding: { code: 'back-to-best' } }),
};
