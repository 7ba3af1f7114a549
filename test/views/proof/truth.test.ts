/** What the argument and the two questions say is read back from their words, and held against every tour. */
import { describe, expect, test } from 'vitest';
import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { tourCost, tourEdges } from '#problem/tour';
import { METHODS } from '#solver/methods/methods';
import { symmetricOnly } from '#solver/methods/settings';
import { prepare } from '#solver/prepare';
import { complete } from '#solver/solve';
import { argumentLines, casesLeftOut } from '#views/proof/argument-wording';
import {
  alternativeInWords,
  costInWords,
  edgeInWords,
  endingInWords,
  pathLines,
} from '#views/proof/story-wording';
import { alternativeSpec } from '#views/proof/use-alternative';
import { answer } from '#worker/proof/answers';
import { childrenOf } from '#worker/proof/argument';
import { Session } from '#worker/session';
import { permutations } from '../../support/permutations';
import { solved } from '../../support/runs';
import { scenarioProblem } from '../../support/scenarios';

const SIZE = 7;
const TOURS = permutations([1, 2, 3, 4, 5, 6]).map((rest) => [0, ...rest]);
const NUMBER = '(−?[\\d.]+)';
const BY_HAND = [
  'benchimol',
  'volgenant-jonker',
  'little-reduction',
  'little',
  'balas-christofides',
];
const seen = new Set();

const numberAfter = (text, lead) =>
  Number(new RegExp(lead + NUMBER).exec(text)?.[1].replace('−', '-').replace(/\.$/, ''));
const cheaperThan = (text) =>
  /cheaper than/.test(text) ? numberAfter(text, 'cheaper than ') : Infinity;

function uses(tour, name) {
  const [from, to] = name.split(/[–→]/).map((city) => city - 1);
  const follows = (one, other) => tour[(tour.indexOf(one) + 1) % SIZE] === other;
  return follows(from, to) || (name.includes('–') && follows(to, from));
}

/** Whether a tour meets "with 1–2, but without 3–4 and 5–6", as far as the edges are named. */
function meets(tour, text) {
  const [forced, forbidden = ''] = text.split('without');
  const names = (part) => part.match(/\d[–→]\d/g) ?? [];
  return (
    names(forced).every((name) => uses(tour, name)) &&
    !names(forbidden).some((name) => uses(tour, name))
  );
}

function obeys(tour, { forced, forbidden }, directed) {
  const used = tourEdges(SIZE, tour, true).concat(
    directed ? [] : tourEdges(SIZE, tour.toReversed(), true),
  );
  return (
    forced.every((edge) => used.includes(edge)) && !forbidden.some((edge) => used.includes(edge))
  );
}

function fixedIn({ edgeStates }) {
  const having = (state) => [...edgeStates.keys()].filter((edge) => edgeStates[edge] === state);
  return { forced: having(FORCED), forbidden: having(FORBIDDEN) };
}

async function* runsOf(method, settings) {
  const variants = [
    ['clusters', {}],
    ['costs from 1 to 100', { upperBounding: 'nearest-neighbour', reduction: true }],
    ['missing edges', {}, { forced: [[2, 4]], forbidden: [[1, 0]] }],
    ['clusters', { nodeLimit: 2, upperBounding: 'nearest-neighbour' }],
    ['costs from 1 to 100', { upperBound: 120 }],
  ];
  if (BY_HAND.includes(method))
    variants.push(['clusters', { upperBounding: 'nearest-neighbour' }, {}, true]);
  for (const [seed, [scenario, changes, choices, byHand]] of variants.entries()) {
    const problem = scenarioProblem(
      scenario,
      SIZE,
      symmetricOnly(settings) || seed % 2 === 0,
      seed + 11,
    );
    const spec = { problem, method, settings: changes, choices, byHand };
    const session = new Session(await complete(prepare(spec)));
    const result = await complete(session.race('end', () => {}));
    const { directed } = session.info;
    const cost = (tour) => tourCost(problem, tour);
    const tours = TOURS.filter(
      (tour) => cost(tour) < Infinity && obeys(tour, session.search.run.root, !problem.symmetric),
    );
    const ask = (name, ...given) => complete(answer(session, name, given));
    yield {
      spec,
      problem,
      session,
      result,
      directed,
      cost,
      tours,
      ask,
      summary: session.search.summary(),
    };
  }
}

/** `words` are about the edge of `story`. */
async function expectTrueOfEdge({ problem, session, directed, cost, tours }, story, words) {
  seen.add(story.cause ?? 'free');
  const [name] = /\d[–→]\d/.exec(words);
  const against = (tour) => uses(tour, name) !== /is forced/.test(words);
  if (!story.at) {
    if (story.state !== FREE) expect(tours.filter(against), words).toEqual([]);
    return;
  }
  const { position, node } = story.at;
  const snapshot = await complete(session.inspect(position));
  expect(words).toContain(node === 0 ? 'the root' : `node ${snapshot.node + 1}`);
  const inNode = tours.filter((tour) =>
    snapshot.decisions.slice(1).every((decision) => obeys(tour, decision, directed)),
  );
  if (/decision/.test(words)) return expect(inNode.filter(against), words).toEqual([]);
  expect(snapshot.state.edgeStates[story.edge], words).toBe(story.state);
  const before =
    position.step > 0 &&
    (await complete(session.inspect({ ...position, step: position.step - 1 }))).state;
  if (before) expect(before.edgeStates[story.edge], words).not.toBe(story.state);
  const left = /deduction/.test(words)
    ? inNode.filter((tour) => !before || obeys(tour, fixedIn(before), directed))
    : inNode.filter((tour) => cost(tour) < cheaperThan(words));
  expect(left.filter(against), `${problem.name}: ${words}`).toEqual([]);
}

describe.each(METHODS)('under $id', ({ id, settings }) => {
  test('the argument, and what is said of edges and tours, are true', async () => {
    for await (const run of runsOf(id, settings)) {
      await expectTrueArgument(run);
      await expectTrueEdges(run);
      await expectTrueTours(run);
    }
  });
});

async function expectTrueArgument(run) {
  const { spec, problem, session, summary, directed, cost, tours, ask, result } = run;
  const argument = await ask('argument', 1000);
  const lines = argumentLines({ ...spec, directed, summary, argument });
  const text = (lead) => lines.find((line) => line.lead === lead)?.text ?? '';
  const wanted = tours.filter((tour) => cost(tour) < argument.cutoff);
  const label = lines.map(({ lead, text }) => `${lead} ${text}`).join('\n');
  expect(label).not.toMatch(/NaN|undefined|∞/);
  expect(casesLeftOut(argument)).toBe(0);
  if (summary.tour)
    expect(numberAfter(text('The tour.'), 'costs '), label).toBe(cost(summary.tour));
  const conclusion = lines.at(-1).text;
  expect(
    tours.filter((tour) => cost(tour) < cheaperThan(conclusion)),
    label,
  ).toEqual([]);

  const state = await ask('state', result.position);
  const kept = state ? tours.filter((tour) => obeys(tour, fixedIn(state), directed)) : tours;
  expect(
    wanted.filter((tour) => !kept.includes(tour)),
    label,
  ).toEqual([]);
  if (/lower bound is/.test(text('The root.')))
    for (const tour of kept)
      expect(cost(tour), label).toBeGreaterThan(
        numberAfter(text('The root.'), 'lower bound is ') - 0.01,
      );

  const cases = lines.filter(({ depth }) => depth !== undefined);
  for (const [index, { decisions, closure, bound }] of argument.cases.entries()) {
    seen.add(closure);
    const { text: words } = cases[index];
    const inside = tours.filter((tour) =>
      decisions.every((decision) => obeys(tour, decision, directed)),
    );
    expect(
      inside.every((tour) => meets(tour, words.split('. ')[0])),
      words,
    ).toBe(true);
    const least = Math.min(...inside.map(cost));
    if (/Closed/.test(words)) expect(least, label).toBeGreaterThanOrEqual(argument.cutoff);
    if (/Closed by its bound/.test(words))
      expect(Math.ceil(numberAfter(words, 'bound, ')), label).toBeGreaterThanOrEqual(
        argument.cutoff,
      );
    if (/had split it/.test(words)) {
      seen.add('overtaken');
      expect(childrenOf(session.search, argument.cases[index].node)).not.toEqual([]);
    }
    if (/best tour costs/.test(words)) expect(numberAfter(words, 'costs '), label).toBe(least);
    if (least < argument.cutoff) expect(bound, label).toBeLessThan(least + 0.01);
  }
  const leaves = argument.cases.filter(({ closure }) => closure !== 'split');
  for (const tour of leaves.length > 0 ? wanted : [])
    expect(
      leaves.some(({ decisions }) => decisions.every((one) => obeys(tour, one, directed))),
      `${problem.name}\n${label}`,
    ).toBe(true);
}

async function expectTrueEdges(run) {
  const { problem, session, result, ask } = run;
  const last = await complete(
    session.inspect({ visit: Math.min(6, result.position.visit - 1), at: 'end' }),
  );
  for (const { position } of [result, last]) {
    const state = await ask('state', position);
    for (const edge of [1, 9, 18, 27, 33, 44]) {
      for (const story of await ask('edge', edge, position)) {
        if (story.at) expect(story.state).toBe(state.edgeStates[story.edge]);
        await expectTrueOfEdge(run, story, edgeInWords(problem, story));
      }
    }
  }
}

async function expectTrueTours(run) {
  const { problem, summary, directed, cost, tours, ask } = run;
  const cheapest = tours.toSorted((one, other) => cost(one) - cost(other)).slice(0, 4);
  for (const tour of [...cheapest, ...TOURS.filter((_, index) => index % 240 === 7)]) {
    const story = await ask('tour', tour);
    const words = endingInWords(problem, story);
    const label = `${problem.name}, ${tour}: ${words}`;
    for (const { text } of pathLines(problem, story, directed))
      expect(meets(tour, text), label).toBe(true);
    const difference = /which is (\d+) (more|less)/.exec(costInWords(problem, cost(tour), summary));
    if (difference)
      expect(summary.cost + difference[1] * (difference[2] === 'more' ? 1 : -1)).toBe(cost(tour));
    if (typeof story.ending === 'object') {
      const [, verb, name] = /Your tour (uses|does without) (\d[–→]\d)/.exec(words);
      expect(uses(tour, name), label).toBe(verb === 'uses');
      await expectTrueOfEdge(run, story.ending, words);
      continue;
    }
    seen.add(story.ending);
    if (/The bound of/.test(words))
      expect(cost(tour), label).toBeGreaterThan(numberAfter(words, ' is ') - 0.01);
    if (/which costs/.test(words))
      expect(cost(tour), label).toBeGreaterThanOrEqual(numberAfter(words, 'which costs '));
    if (!/still open/.test(words)) expect(cost(tour), label).toBeGreaterThanOrEqual(story.cutoff);
  }
}

test('those runs reach every kind of case and of cause', () => {
  const kinds =
    'bound tour open split overtaken free missing what-if decision deduction filter leaf';
  expect([...seen]).toEqual(expect.arrayContaining(kinds.split(' ')));
});

test('the other tour is the cheapest that uses the edge, under the run’s what-ifs and beyond its given bound', async () => {
  const problem = scenarioProblem('costs from 1 to 100', SIZE, true, 5);
  const spec = {
    problem,
    method: 'held-karp',
    settings: { upperBound: 1 },
    choices: { forbidden: [[0, 1]] },
  };
  for (const used of [true, false]) {
    const { method, settings, choices } = alternativeSpec(spec, spec.settings, 2 * SIZE + 5, used);
    const { cost } = await solved(problem, method, settings, choices);
    const fitting = TOURS.filter((tour) => !uses(tour, '1–2') && uses(tour, '3–6') === used);
    expect(cost).toBe(Math.min(...fitting.map((tour) => tourCost(problem, tour))));
  }
  expect(alternativeInWords(problem, '3–6', true, 226, 207)).toBe(
    'The cheapest tour that uses 3–6 costs 226, which is 19 more than the optimum.',
  );
});
