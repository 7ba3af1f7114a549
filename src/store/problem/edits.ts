/** Changes to a problem. Each returns a new one, or throws an `InputError`. */
import { quoted } from '#formats/phrases';
import { meansNoEdge } from '#formats/numbers';
import { checkLongest, COST_LIMIT, scaledCosts, scaledDistances } from '#formats/scaling';
import { numberIn } from '#formats/tables/notation';
import { InputError } from '#problem/input-error';
import { checkCityCount, MAX_COST, maxScaledCost } from '#problem/limits';
import { metricCost, problemFromPoints } from '#problem/metrics';
import { cityLabel, createProblem, type Points, type Problem } from '#problem/problem';

export type Place = readonly [number, number];

/** In the user's units. */
export interface CostChange {
  readonly from: number;
  readonly to: number;
  readonly cost: number;
}

function placed(points: Points, city: number, [x, y]: Place): Points {
  if (points.surface === 'globe' && (Math.abs(y) > 90 || Math.abs(x) > 360))
    throw new InputError('A latitude is from −90 to 90 degrees, and a longitude from −180 to 180.');
  const along = (axis: Float64Array, value: number): Float64Array => {
    const changed = new Float64Array(Math.max(axis.length, city + 1));
    changed.set(axis);
    changed[city] = value;
    return changed;
  };
  return { ...points, x: along(points.x, x), y: along(points.y, y) };
}

/** The costs at `city` follow from `points`, if the problem has a metric. Removed edges stay removed. */
function remeasured(problem: Problem, points: Points, city: number): Problem {
  const { size, metric, scale } = problem;
  if (!metric) return { ...problem, points };
  const measure = metricCost(points, metric, scale);
  const costs = problem.costs.slice();
  for (let other = 0; other < size; other++) {
    const cost = measure(city, other);
    checkLongest(cost / scale);
    if (cost > maxScaledCost(size))
      throw new InputError('This is too far from the other cities to keep every distance exact.');
    for (const arc of [city * size + other, other * size + city])
      if (costs[arc] < Infinity) costs[arc] = cost;
  }
  return { ...problem, points, costs };
}

export function moveCity(problem: Problem, city: number, place: Place): Problem {
  return problem.points ? remeasured(problem, placed(problem.points, city, place), city) : problem;
}

/** What a new city's edges cost where nothing measures them. */
export function typicalCost({ costs, scale }: Problem): number {
  const finite = costs.subarray(0, 50_000).filter(Number.isFinite).sort();
  return finite[finite.length >> 1] ?? scale;
}

/** `place` is needed if the problem has points. */
export function addCity(problem: Problem, place?: Place): Problem {
  const { size, costs, names, points } = problem;
  checkCityCount(size + 1, 'That would make');
  const typical = typicalCost(problem);
  const cost = (from: number, to: number): number =>
    from === size || to === size ? typical : costs[from * size + to];
  let number = size + 1;
  while (names?.includes(String(number))) number++;
  const larger = createProblem(size + 1, cost, {
    ...problem,
    ...(names && { names: [...names, String(number)] }),
  });
  return points && place ? remeasured(larger, placed(points, size, place), size) : larger;
}

export function deleteCity(problem: Problem, city: number): Problem {
  const { size, costs, names, points, fixedEdges } = problem;
  if (size === 1) throw new InputError('A problem needs at least one city.');
  const before = (now: number): number => now + Number(now >= city);
  const after = (then: number): number => then - Number(then > city);
  const kept = (_: unknown, index: number): boolean => index !== city;
  return createProblem(size - 1, (from, to) => costs[before(from) * size + before(to)], {
    ...problem,
    fixedEdges: fixedEdges
      .filter((ends) => !ends.includes(city))
      .map(([from, to]) => [after(from), after(to)]),
    // A city that was never named goes on being called by its number.
    ...(names && {
      names: names
        .map((name, at) => (name === String(at + 1) ? String(after(at) + 1) : name))
        .filter(kept),
    }),
    ...(points && { points: { ...points, x: points.x.filter(kept), y: points.y.filter(kept) } }),
  });
}

/** A blank name gives the city its number again. */
export function renameCity(problem: Problem, city: number, name: string): Problem {
  const names = Array.from({ length: problem.size }, (_, at) =>
    at === city ? name.trim() || String(at + 1) : cityLabel(problem, at),
  );
  return {
    ...problem,
    names: names.some((each, at) => each !== String(at + 1)) ? names : undefined,
  };
}

/** With `bothWays`, a change holds for the way back too, unless that has a change of its own. */
export function setCosts(
  problem: Problem,
  changes: readonly CostChange[],
  bothWays: boolean,
): Problem {
  const { size, costs, scale, points, metric } = problem;
  const values = costs.map((cost) => cost / scale);
  if (bothWays) for (const { from, to, cost } of changes) values[to * size + from] = cost;
  for (const { from, to, cost } of changes) values[from * size + to] = cost;
  const measure = points && metric && metricCost(points, metric, scale);
  const measured =
    measure &&
    changes.every(({ from, to, cost }) => cost === Infinity || cost === measure(from, to) / scale);
  // Removing or restoring an edge leaves the rest following the points. Any other cost ends that.
  if (measured)
    return createProblem(size, (from, to) => Math.round(values[from * size + to] * scale), problem);
  return scaledCosts(size, values, { ...problem, metric: undefined }).problem;
}

/** Every edge, at the length that it is drawn with. */
export function costsFromPoints(problem: Problem, points: Points): Problem {
  if (problem.metric) return problemFromPoints(points, problem.metric, problem);
  if (points.surface === 'globe') return scaledDistances(points, 'great-circle', problem).problem;
  const span = spanOf(points);
  const stretch = span >= 50 && span <= 1e6 ? 1 : 100 / span;
  const along = (axis: Float64Array): Float64Array =>
    stretch === 1 ? axis : axis.map((value) => Math.round(value * stretch));
  return problemFromPoints({ ...points, x: along(points.x), y: along(points.y) }, 'euclidean', {
    ...problem,
    scale: 1,
  });
}

export function spanOf({ x, y }: Points): number {
  return Math.max(Math.max(...x) - Math.min(...x), Math.max(...y) - Math.min(...y)) || 100;
}

/** A place under the pointer, with no more digits than the eye can tell apart. */
export function snapped(points: Points, place: Place): Place {
  const steps = points.x.length > 60 ? 3000 : 100;
  const decimals = Math.min(15, Math.max(0, -Math.floor(Math.log10(spanOf(points) / steps))));
  return [Number(place[0].toFixed(decimals)) + 0, Number(place[1].toFixed(decimals)) + 0];
}

/** The middle of the largest empty patch, for a city added without a pointer. */
export function emptiestPlace(points: Points): Place {
  const { x, y } = points;
  const span = spanOf(points);
  const across = (axis: Float64Array): number[] => {
    const [least, most] = [Math.min(...axis), Math.max(...axis)];
    const [start, width] =
      most - least < span / 10 ? [least - span / 4, span / 2] : [least, most - least];
    return Array.from({ length: 15 }, (_, step) => start + (width * (step + 1)) / 16);
  };
  const rows = across(y).filter((row) => points.surface === 'plane' || Math.abs(row) <= 90);
  const places = across(x).flatMap((column) => rows.map((row): Place => [column, row]));
  const room = places.map(([left, up]) =>
    Math.min(...x.map((_, city) => Math.hypot(x[city] - left, y[city] - up))),
  );
  return snapped(points, places[room.indexOf(Math.max(...room))]);
}

/** A typed number, with either decimal mark. */
export function typedNumber(text: string): number {
  const value = numberIn(text.trim(), 'decimal-point');
  return Number.isNaN(value) ? numberIn(text.trim(), 'decimal-comma') : value;
}

/** `Infinity` for no edge. `where` starts the sentence of an error. */
export function typedCost(text: string, where: string): number {
  if (meansNoEdge(text.trim())) return Infinity;
  const cost = typedNumber(text);
  if (Math.abs(cost) <= MAX_COST) return cost;
  const cause = Number.isNaN(cost) ? 'is not a number' : `is too large: ${COST_LIMIT}`;
  throw new InputError(
    `${where}: ${quoted(text)} ${cause}. For no edge, leave it blank or write x.`,
  );
}
