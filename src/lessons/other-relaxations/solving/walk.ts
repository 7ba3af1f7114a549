/** The cheapest n-path by hand: the table of states row by row, and then a walk read back from it. */
import type { Problem } from '#problem/problem';
import { tourCost, tourEdges } from '#problem/tour';
import { leastBy, upTo } from '#solver/by-hand/amounts';
import type { Sheet } from '#solver/by-hand/judge';
import { made, refused, wrongNumber, type OwnRule } from '../../shared/solving/rulings';

export interface WalkSheet extends Sheet {
  readonly asked: 'states' | 'home' | 'walk' | 'nothing';
  /** f₁, f₂, … by city. City 1 has ∞, since a walk returns there only at its end. */
  readonly rows: readonly (readonly number[])[];
}

type WalkRule = OwnRule<WalkSheet>;

/** The cheapest walks of one step more than those in the last of `rows`, to every city. */
function extended({ size, costs }: Problem, rows: WalkSheet['rows']): number[] {
  const last = rows.at(-1) ?? upTo(size).map((city) => (city === 0 ? 0 : Infinity));
  return upTo(size).map((to) =>
    Math.min(...last.map((own, from) => own + costs[from * size + to])),
  );
}

const states: WalkRule = {
  asked: ({ asked }) => asked === 'states',
  model: ({ rows }, { problem }) => ({ values: extended(problem, rows).slice(1) }),
  judge(sheet, { values = [] }, { problem }) {
    const row = extended(problem, sheet.rows).with(0, Infinity);
    const city = row.findIndex((own, place) => place > 0 && own !== values[place - 1]);
    if (city > 0) {
      const help =
        sheet.rows.length === 0
          ? 'A walk of one step is one arc from city 1.'
          : `Add each entry of column ${city + 1} to the f beside its row, and take the least. Row 1 does not count.`;
      return refused(`That is not right for city ${city + 1}. ${help}`, { columns: [city] });
    }
    const rows = [...sheet.rows, row];
    return made(
      { ...sheet, rows, asked: rows.length < problem.size - 1 ? 'states' : 'home' },
      'Those costs now stand beside the rows.',
    );
  },
};

const home: WalkRule = {
  asked: ({ asked }) => asked === 'home',
  model: ({ rows }, { problem }) => ({ values: [extended(problem, rows)[0]] }),
  judge(sheet, { values }, { problem }) {
    const [bound] = extended(problem, sheet.rows);
    const help = 'Add each entry of column 1 to the f beside its row, and take the least.';
    return (
      wrongNumber(values?.[0], bound, help) ??
      made({ ...sheet, bound, asked: 'walk' }, `No tour costs less than ${bound}.`)
    );
  },
};

const walk: WalkRule = {
  asked: ({ asked }) => asked === 'walk',
  model({ rows }, { problem: { size, costs } }) {
    const stops: number[] = [];
    for (const row of rows.toReversed())
      stops.unshift(
        leastBy(upTo(size), (from) => row[from] + costs[from * size + (stops[0] ?? 0)]) ?? 0,
      );
    return { cities: [0, ...stops] };
  },
  judge(sheet, { cities = [] }, { problem }) {
    const { size } = problem;
    const stops = cities.slice(cities[0] === 0 ? 1 : 0, cities.at(-1) === 0 ? -1 : undefined);
    if (stops.includes(0)) return refused('An n-path is at city 1 only at its start and its end.');
    if (stops.length !== size - 1)
      return refused(
        `Besides city 1, an n-path makes ${size - 1} stops, and yours makes ${stops.length}.`,
      );
    const cost = tourCost(problem, [0, ...stops]);
    if (cost === Infinity) return refused('Each step must go to another city.');
    if (cost > sheet.bound)
      return refused(`That walk costs ${cost}, not ${sheet.bound}. Work backwards from its end.`);
    const solution = tourEdges(size, [0, ...stops], true);
    return made({ ...sheet, solution, asked: 'nothing' }, `That walk costs ${cost}.`);
  },
};

export const WALK_RULES = { states, home, walk };
