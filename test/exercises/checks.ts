/** What an exercise must be, checked by enumeration and by a real run. Nothing here is the search's own code. */
import { expect } from 'vitest';
import { isReached } from '#pages/practice/goal';
import { range } from '../support/by-hand';
import { momentsOf } from '../support/runs';

function* orders(items) {
  if (items.length === 0) yield [];
  for (const item of items)
    for (const rest of orders(items.filter((other) => other !== item))) yield [item, ...rest];
}

const sum = (numbers) => numbers.reduce((one, other) => one + other, 0);

export function cheapestTour({ size, costs }) {
  return Math.min(
    ...Array.from(orders(range(size).slice(1)), (rest) =>
      sum([0, ...rest].map((city, place) => costs[city * size + (rest[place] ?? 0)])),
    ),
  );
}

function assignmentCosts({ size, costs }) {
  return Array.from(orders(range(size)), (heads) =>
    sum(heads.map((to, from) => costs[from * size + to])),
  ).sort((one, other) => one - other || 0);
}

/** L(π) by Prim's algorithm. */
function oneTreeBound({ size, costs }, special, multipliers) {
  const weight = (one, other) => costs[one * size + other] + multipliers[one] + multipliers[other];
  const others = range(size).filter((city) => city !== special);
  const [first, second] = others.map((city) => weight(special, city)).sort((a, b) => a - b);
  let total = first + second - 2 * sum([...multipliers]);
  for (const reached = [others[0]]; reached.length < others.length;) {
    const [[least, city]] = others
      .filter((own) => !reached.includes(own))
      .flatMap((own) => reached.map((from) => [weight(from, own), own]))
      .sort(([one], [other]) => one - other);
    total += least;
    reached.push(city);
  }
  return total;
}

/** The key's moves in a real run by hand, up to the goal. The judges must take them all, with none from the solver. */
export async function replayed({ spec, goal }, mayStop = false) {
  const atNode = Object.fromEntries(
    Object.entries(spec.choices.atNode).map(([node, { moves }]) => [
      node,
      { moves: moves.map((move) => ({ ...move, shown: false })) },
    ]),
  );
  const count = sum(Object.values(atNode).map(({ moves }) => moves.length));
  const own = { ...spec, choices: { ...spec.choices, atNode } };
  // The search adds a few steps of its own to each visit, and crosses off the nodes that are left.
  const extra = 4 * Object.keys(atNode).length + (goal.until === 'proved' && !mayStop ? 40 : 4);
  const all = await momentsOf(own, 'iteration', count + extra);
  expect(all.filter(({ step }) => step.by === 'user')).toHaveLength(count);
  if (mayStop) return all;
  const end = all.findIndex((moment) => isReached(goal, moment));
  expect(end).toBeGreaterThan(0);
  const moments = all.slice(0, end + 1);
  const others = moments.filter(({ step }) => step.by && step.by !== 'user');
  expect(others.filter(({ step }) => step.finding.code !== 'pruned')).toEqual([]);
  expect(moments.filter(({ step }) => step.by === 'user')).toHaveLength(count);
  return moments;
}

const findings = (moments, code) => moments.filter(({ step }) => step.finding?.code === code);

function checkTree({ questions, optimum }, moments) {
  const nodes = 1 + sum(moments.map(({ step }) => step.children?.length ?? 0));
  expect(nodes).toBeGreaterThanOrEqual(3);
  expect(nodes).toBeLessThanOrEqual(9);
  expect(moments.at(-1).step.summary.cost).toBe(optimum);
  expect(questions.slice(-2).map(({ value }) => value)).toEqual([nodes, optimum]);
}

/** Gives each L of the root. */
function checkBounds({ spec, questions, optimum }, moments) {
  const sheets = findings(moments, 'bound-found').flatMap(({ node, state }) =>
    node === 0 ? state : [],
  );
  const bounds = sheets.map(({ special, multipliers }) =>
    oneTreeBound(spec.problem, special, multipliers),
  );
  expect(questions.slice(0, bounds.length).map(({ value }) => value)).toEqual(bounds);
  expect(Math.max(...bounds)).toBeLessThanOrEqual(optimum);
  expect(sheets.some(({ solved }) => solved)).toBe(false);
  return bounds;
}

function checkAssignment({ spec, questions }, moments) {
  const [least, next] = assignmentCosts(spec.problem);
  expect(questions[1].value).toBe(least);
  expect(next).toBeGreaterThan(least);
  expect(findings(moments, 'assigned')[0].state.subtours.length).toBeGreaterThan(1);
}

/** In Little's method only a child without an arc, left unopened, is bounded with no matrix. */
export function checkMatrices({ questions }) {
  const isMatrix = ({ head }) => head?.[0] === '';
  const [matrices, grids] = ['working', 'blanks'].map((field) =>
    questions.slice(1).flatMap((question) => question[field]?.filter(isMatrix) ?? []),
  );
  const shown = matrices.map(({ caption }) => /\d+/.exec(caption)[0]);
  const { rows } = questions[2].working.find(({ head }) => head?.[0] === 'Node');
  for (const [node, , branch, work] of rows)
    if (work || branch.startsWith('with ')) expect(shown).toContain(node);
  expect(grids.length).toBeGreaterThanOrEqual(matrices.length - 1);
}

export const CONDITIONS = {
  'one-tree': checkBounds,
  subgradient(exercise, moments) {
    const { level } = exercise;
    const [first, ...later] = checkBounds(exercise, moments);
    expect(Math.max(...later)).toBeGreaterThan(first);
    const lengths = findings(moments, 'length-found').map(({ state }) => state.length);
    expect(lengths.map((length) => (2 * length) % 1)).toEqual(range(level).fill(0));
    expect(moments.filter(({ step }) => step.remark)).toEqual([]);
  },
  branching(exercise, moments) {
    checkBounds(exercise, moments);
    checkTree(exercise, moments);
    expect(exercise.spec.settings.upperBound).toBeGreaterThan(exercise.optimum);
  },
  filtering(exercise, moments) {
    checkBounds(exercise, moments);
    const { problem, settings } = exercise.spec;
    const { size, costs } = problem;
    const settled = findings(moments, 'edge-settled').map(({ step }) => step.finding);
    const verdicts = new Set(settled.map(({ verdict }) => verdict));
    expect([...verdicts].sort()).toEqual(exercise.level > 1 ? ['force', 'remove'] : ['remove']);
    // An edge is fixed exactly if the lightest 1-tree with it, or without it, reaches U.
    const { special, multipliers, solution } = findings(moments, 'bound-found')[0].state;
    const fixable = range(size * size).filter((edge) => {
      const [from, to] = [Math.floor(edge / size), edge % size];
      const inTree = solution.includes(edge);
      if (from >= to || (inTree && exercise.level === 1)) return false;
      const changed = costs.slice();
      changed[edge] = changed[to * size + from] = costs[edge] + (inTree ? 1000 : -1000);
      const bound = oneTreeBound({ size, costs: changed }, special, multipliers);
      return bound + (inTree ? 0 : 1000) >= settings.upperBound;
    });
    expect(new Set(settled.map(({ edge }) => edge))).toEqual(new Set(fixable));
  },
  assignment(exercise, moments) {
    checkAssignment(exercise, moments);
    expect(exercise.questions[1].value).toBeGreaterThan(exercise.questions[0].value);
    if (exercise.level === 3) checkTree(exercise, moments);
  },
  little(exercise, moments) {
    checkMatrices(exercise);
    checkTree(exercise, moments);
    expect(moments.filter(({ step }) => step.remark)).toEqual([]);
    const returns = moments.some(
      ({ decisions, step }) => decisions.at(-1)?.forbidden.length && step.by === 'user',
    );
    expect(returns).toBe(exercise.level === 3);
  },
  'balas-christofides'(exercise, moments) {
    checkAssignment(exercise, moments);
    const kinds = findings(moments, 'multiplier-set').map(
      ({ step }) => step.finding.inequality.kind,
    );
    const procedures = ['cutset', 'subtour', 'articulation'].slice(0, exercise.level === 3 ? 3 : 2);
    expect([...new Set(kinds)]).toEqual(procedures);
    const bounds = exercise.questions.slice(1, 2 + procedures.length).map(({ value }) => value);
    expect(bounds.slice(1).every((bound, index) => bound > bounds[index])).toBe(true);
    expect(bounds.at(-1)).toBe(moments.at(-1).state.total);
    expect(bounds.at(-1)).toBeLessThanOrEqual(exercise.optimum);
  },
};
