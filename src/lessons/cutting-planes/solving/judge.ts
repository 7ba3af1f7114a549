/** Cutting planes by hand. The reader finds each cut, and the solver only solves the programme again. */
import type { Highs } from 'highs';
import type { EdgeId } from '#problem/edges';
import type { Sheet } from '#solver/by-hand/judge';
import { loadHighs } from '#solver/highs/load';
import { degreesOf } from '#solver/relaxations/one-tree/judge/sheet';
import { complete } from '#solver/solve';
import {
  arcText,
  costOf,
  made,
  noteOnRepeats,
  refused,
  setText,
  wrongNumber,
  type OwnJudge,
  type OwnRule,
} from '../../shared/solving/rulings';
import {
  breaks,
  brokenBlossom,
  brokenSubtourCut,
  endsIn,
  optimumUnder,
  rowOf,
  shareOf,
  valueOf,
  type Cut,
} from './programme';

export interface CutSheet extends Sheet {
  readonly asked: 'matching' | 'value' | 'subtour' | 'blossom' | 'nothing';
  /** The shares of the edges in `solution`. */
  readonly values: readonly number[];
  readonly cuts: readonly Cut[];
}

type CutRule = OwnRule<CutSheet>;

const matching = (highs: Highs): CutRule => ({
  asked: ({ asked }) => asked === 'matching',
  model: (_, { problem }) => ({ edges: optimumUnder(highs, problem, []).solution }),
  judge(sheet, { edges = [] }, { problem }) {
    const solution = [...new Set(edges)];
    const degrees = degreesOf(problem.size, solution);
    const city = degrees.findIndex((degree) => degree !== 2);
    if (city >= 0)
      return refused(
        `Every city needs 2 edges, and city ${city + 1} has ${degrees[city]}.${noteOnRepeats(edges)}`,
        {
          cities: [city],
        },
      );
    if (costOf(problem, solution) > valueOf(problem, optimumUnder(highs, problem, [])))
      return refused(
        'That is a 2-matching, but there is a cheaper one. It need not be a single cycle.',
      );
    const values = solution.map(() => 1);
    return made({ ...sheet, solution, values, asked: 'value' }, 'No 2-matching is cheaper.');
  },
});

const value: CutRule = {
  asked: ({ asked }) => asked === 'value',
  model: (sheet, { problem }) => ({ values: [valueOf(problem, sheet)] }),
  judge(sheet, { values }, { problem }) {
    const bound = valueOf(problem, sheet);
    const isTour =
      sheet.values.every((share) => share === 1) && !brokenSubtourCut(problem.size, sheet);
    return (
      wrongNumber(values?.[0], bound, 'Multiply each edge’s cost by its share, and add up.') ??
      made(
        { ...sheet, bound, asked: isTour ? 'nothing' : 'subtour' },
        `No tour costs less than ${bound}.${isTour ? ' This solution is a tour, so it is optimal.' : ''}`,
      )
    );
  },
};

const SOLVED_AGAIN = 'With that cut, the programme has the solution that is now drawn.';

const subtour = (highs: Highs): CutRule => ({
  asked: ({ asked }) => asked === 'subtour',
  model: (sheet, { problem }) => brokenSubtourCut(problem.size, sheet) ?? { option: 'none' },
  judge(sheet, { cities: named = [], option }, { problem }) {
    const { size } = problem;
    if (option === 'none')
      return brokenSubtourCut(size, sheet)
        ? refused('There is one. Does the solution fall into pieces?')
        : made({ ...sheet, asked: 'blossom' }, 'Every border has at least 2 across it.');
    const cities = [...new Set(named)];
    if (cities.length === size)
      return refused('A tour never leaves all the cities. Leave some out.');
    const { counts } = rowOf(size, { cities });
    const total = `The shares across the border of ${setText(cities)} add up to ${shareOf(sheet, counts)}`;
    if (!breaks(size, sheet, { cities }))
      return refused(`${total}, so its rule is obeyed already.`, {
        cities,
        evidence: sheet.solution.filter(counts),
      });
    const cuts = [...sheet.cuts, { cities }];
    return made(
      { ...sheet, ...optimumUnder(highs, problem, cuts), cuts, asked: 'value' },
      `${total}, and a tour needs 2. ${SOLVED_AGAIN}`,
    );
  },
});

const blossom = (highs: Highs): CutRule => ({
  asked: ({ asked }) => asked === 'blossom',
  model(sheet, { problem }) {
    const cut = brokenBlossom(problem.size, sheet);
    return cut && { cities: cut.cities, edges: cut.teeth };
  },
  judge(sheet, answer, { problem }) {
    const { size } = problem;
    const cities = [...new Set(answer.cities)];
    const teeth: EdgeId[] = [...new Set(answer.edges)];
    const stray = teeth.find((edge) => endsIn(size, cities, edge) !== 1);
    if (stray !== undefined)
      return refused(
        `A tooth has exactly one end in the handle, and ${arcText(problem, stray)} does not.`,
        { cities, focus: [stray] },
      );
    if (teeth.length % 2 === 0)
      return refused(`The number of teeth must be odd, and that is ${teeth.length}.`, { cities });
    const cut = { cities, teeth };
    const { counts, most } = rowOf(size, cut);
    const sums = `The shares inside ${setText(cities)} and on its teeth add up to ${shareOf(sheet, counts)}, and the rule allows ${cities.length} + (${teeth.length} − 1)/2 = ${most}.`;
    if (!breaks(size, sheet, cut)) return refused(`${sums} So it cuts nothing off.`, { cities });
    const cuts = [...sheet.cuts, cut];
    return made(
      { ...sheet, ...optimumUnder(highs, problem, cuts), cuts, asked: 'value' },
      `${sums} ${SOLVED_AGAIN}`,
    );
  },
});

export default async function judge(): Promise<OwnJudge> {
  const highs = await complete(loadHighs());
  return {
    rules: { matching: matching(highs), value, subtour: subtour(highs), blossom: blossom(highs) },
  };
}
