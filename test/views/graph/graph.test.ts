import { polygonContains } from 'd3';
import { describe, expect, test } from 'vitest';
import { edgeId, FORBIDDEN, FORCED } from '#problem/edges';
import { DEFAULT_EXAMPLE } from '#problem/examples';
import { generate } from '#problem/generators';
import { problemFromPoints } from '#problem/metrics';
import { createProblem } from '#problem/problem';
import { seededRandom } from '#problem/random';
import * as worked from '#problem/worked-examples';
import { HOMEWORK, SIX_CITIES } from '#lessons/shared/solving/problems';
import { METHODS } from '#solver/methods/methods';
import { textWidth } from '#views/drawing/drawing';
import { landLayers, loadLand } from '#views/graph/coastlines';
import { drawGraph } from '#views/graph/draw-graph';
import { frameOf } from '#views/graph/frame';
import { pointsOf } from '#views/graph/layout';
import { LOOKS } from '#views/graph/looks';
import { crosses, distance, distanceToSegment } from '#views/graph/plane';
import { outlineOf } from '#views/graph/region-layers';
import { distanceToRoute, pointOn, routerOf } from '#views/graph/routes';
import { subjectAt } from '#views/graph/subjects';
import { drawMatrix } from '#views/matrix/draw-matrix';
import { gridOf } from '#views/matrix/grid';
import { depict } from '#views/presenting/depiction';
import { boxAround, boxOver, overlap } from '#views/search-tree/geometry';
import { boxOfText } from '#views/search-tree/labeller';
import { momentsOf } from '../../support/runs';
import { SCENARIOS, scenarioProblem } from '../../support/scenarios';

const OPENING = { ...DEFAULT_EXAMPLE, problem: DEFAULT_EXAMPLE.problem() };
const ROOM = { width: 900, height: 360 };
const HALF = { width: 450, height: 350 };
const draw = (problem, scene, room = ROOM) =>
  drawGraph(problem, { directed: false, edges: [], ...scene }, frameOf(problem, room));
const shapes = ({ layers }, name) =>
  layers.filter((layer) => layer.name === name).flatMap((layer) => layer.shapes ?? []);
const pairsOf = (items) =>
  items.flatMap((one, index) => items.slice(0, index).map((other) => [one, other]));
const at = (surface, ...places) =>
  problemFromPoints(
    {
      surface,
      x: Float64Array.from(places, ([x]) => x),
      y: Float64Array.from(places, ([, y]) => y),
    },
    surface === 'globe' ? 'great-circle' : 'euclidean',
  );
const notFinite = (data) => {
  const found = [];
  JSON.stringify(data, (key, value) => {
    if (typeof value === 'number' && !Number.isFinite(value)) found.push(key);
    return value;
  });
  return found;
};

describe('the layout', () => {
  test.each(Object.keys(SCENARIOS))('keeps cities in sight and apart under %s', (scenario) => {
    for (const size of [1, 2, 3, 8, 16, 30]) {
      const frame = frameOf(scenarioProblem(scenario, size, size % 2 === 0, size), ROOM);
      expect(frame.at.filter(([x, y]) => !(x > 8 && x < 892 && y > 8 && y < 352))).toEqual([]);
      expect(
        Math.min(...pairsOf(frame.at).map(([one, other]) => distance(one, other))),
      ).toBeGreaterThan(2 * frame.radius);
    }
  });

  test('depends on the costs alone', () => {
    expect(pointsOf(generate('symmetric', 40, 1))).toEqual(pointsOf(generate('symmetric', 40, 1)));
  });

  test('finds the map behind a matrix of distances', () => {
    const { costs } = generate('uniform', 40, 2);
    const { x, y } = pointsOf(createProblem(40, (from, to) => costs[from * 40 + to]));
    const ratios = pairsOf([...x.keys()])
      .map(
        ([one, other]) =>
          Math.hypot(x[one] - x[other], y[one] - y[other]) / costs[one * 40 + other],
      )
      .sort((one, other) => one - other);
    expect(ratios.at(-78) / ratios[78]).toBeLessThan(1.6);
  });

  test.each([30, 120])(
    'keeps short the assigned arcs of %i cities with random costs',
    async (size) => {
      const problem = generate('asymmetric', size, 5);
      const moments = await momentsOf({ problem, method: 'carpaneto-toth' }, 'iteration', size);
      const { graph } = await depict(moments.find(({ step }) => step.kind === 'solved'));
      const { x, y } = pointsOf(problem);
      const lengths = graph.edges
        .filter(({ role }) => role === 'solution')
        .map(({ edge }) => [Math.floor(edge / size), edge % size])
        .map(([from, to]) => Math.hypot(x[from] - x[to], y[from] - y[to]));
      const spacing = (Math.max(...x) - Math.min(...x)) / Math.sqrt(size);
      expect(lengths.filter((length) => length < spacing).length).toBeGreaterThan(0.7 * size);
    },
  );

  const ladder = createProblem(10, (from, to) =>
    Math.abs(from - to) === 2 || from >> 1 === to >> 1 ? 1 : Infinity,
  );
  test.each([worked.HELD_KARP_GAP, worked.SUBGRADIENT_EXAMPLE, ladder])(
    'draws the sparse graph $name with no crossing',
    (problem) => {
      const { marks, routeOf } = draw(problem, {});
      const routes = marks.map(({ edge }) => routeOf(edge));
      expect(routes).toHaveLength(problem.costs.filter(Number.isFinite).length / 2);
      expect(
        pairsOf(routes).filter(([one, other]) => crosses(one.from, one.to, other.from, other.to)),
      ).toEqual([]);
    },
  );

  test('takes no cities, and cities all in one place', () => {
    for (const problem of [at('plane'), at('plane', [1, 1], [1, 1], [1, 1])])
      expect(notFinite(draw(problem, {}).layers)).toEqual([]);
  });

  test('turns a point on the screen back into coordinates, at any zoom', () => {
    const frame = frameOf(generate('uniform', 20, 1), ROOM, { zoom: { k: 3, x: -400, y: 50 } });
    expect(frame.toProblem(frame.place(12, 34))).toEqual([expect.closeTo(12), expect.closeTo(34)]);
  });
});

describe('the globe', () => {
  test('is not cut between cities on either side of the date line', () => {
    const [fiji, samoa, tahiti] = frameOf(
      at('globe', [178, -18], [-172, -14], [-149, -17]),
      ROOM,
    ).at;
    expect(fiji[0]).toBeLessThan(samoa[0]);
    expect(samoa[0]).toBeLessThan(tahiti[0]);
  });

  test('has land under Paris, Madrid and Warsaw, and none in the Bay of Biscay', async () => {
    const frame = frameOf(
      at('globe', [2.35, 48.86], [-3.7, 40.42], [21.01, 52.23], [-5, 45.5]),
      ROOM,
    );
    const [{ shapes }] = landLayers(await loadLand(frame.meridian, false), frame);
    expect(
      frame.at.map((city) => shapes.some(({ points }) => polygonContains(points, city))),
    ).toEqual([true, true, true, false]);
  });
});

describe('edges', () => {
  test('no two meanings differ by colour alone', () => {
    // A fractional edge has its value for a width, and a label.
    const cues = Object.values(LOOKS)
      .filter((look) => look !== LOOKS.fractional)
      .map(({ width, dash, badge, ringed, band }) =>
        JSON.stringify([width, dash, badge, ringed, band]),
      );
    expect(new Set(cues).size).toBe(cues.length);
  });

  test('candidates appear once filtering has thinned them', () => {
    const problem = generate('uniform', 30, 1);
    const edgeStates = Uint8Array.from(problem.costs, (_, edge) =>
      Math.abs((edge % 30) - Math.floor(edge / 30)) === 1 ? 0 : FORBIDDEN,
    );
    expect(shapes(draw(problem, {}), 'candidate')).toHaveLength(0);
    expect(shapes(draw(problem, { edgeStates }), 'candidate')).toHaveLength(29);
    expect(shapes(draw(problem, { edgeStates }), 'forbidden')).toHaveLength(0);
  });

  test('decisions are told from deductions, and the legend lists just what is drawn', () => {
    const edgeStates = new Uint8Array(36);
    [edgeStates[1], edgeStates[2], edgeStates[3], edgeStates[4]] = [
      FORCED,
      FORCED,
      FORBIDDEN,
      FORBIDDEN,
    ];
    const drawing = draw(worked.HELD_KARP_EXAMPLE, {
      edgeStates,
      decided: { forced: [1], forbidden: [3] },
      legend: { candidate: 'free', solution: '1-tree' },
    });
    const looks = [1, 2, 3, 4].map((edge) => drawing.marks.find((mark) => mark.edge === edge).look);
    expect(looks).toEqual(['decided-forced', 'forced', 'decided-forbidden', 'forbidden']);
    expect(drawing.legend.map(({ label }) => label)).toEqual([
      ...['decided-forced', 'decided-forbidden', 'forced', 'forbidden'].map(
        (look) => LOOKS[look].label,
      ),
      'free',
    ]);
  });

  test('opposite arcs bow apart, and the pointer tells them apart', () => {
    const problem = worked.BALAS_CHRISTOFIDES_EXAMPLE;
    const drawing = draw(problem, {
      directed: true,
      edges: [1, 8, 10].map((edge) => ({ edge, role: 'solution' })),
    });
    expect(shapes(drawing, 'solution').map(({ kind }) => kind)).toEqual(['curve', 'curve', 'line']);
    for (const edge of [1, 8])
      expect(
        subjectAt(frameOf(problem, ROOM), drawing, true, pointOn(drawing.routeOf(edge), 0.5), 4)
          .edge,
      ).toBe(edge);
  });

  test('an edge goes round a city that lies in its way', () => {
    const frame = frameOf(at('plane', [0, 0], [1, 0], [3, 0], [1, 1]), ROOM);
    expect(distanceToRoute(routerOf(frame)(edgeId(4, 0, 2)), frame.at[1])).toBeGreaterThan(
      frame.radius,
    );
  });

  test('a fractional edge is as wide as its value, and labelled', () => {
    const { layers } = draw(worked.HELD_KARP_GAP, {
      edges: [0.25, 0.5].map((value, index) => ({ edge: index + 1, role: 'fractional', value })),
    });
    const [quarter, half] = layers
      .filter(({ name }) => name === 'fractional')
      .map(({ ink }) => ink.width);
    expect(half / quarter).toBeCloseTo(2);
    expect(layers.find(({ name }) => name === 'edge-label').texts.map(({ text }) => text)).toEqual([
      '0.25',
      '0.5',
    ]);
  });

  test.each([ROOM, HALF])(
    'all 15 weights of six cities are written, none over another, in $width pixels',
    (room) => {
      const { layers } = draw(
        worked.HELD_KARP_EXAMPLE,
        { weight: { name: 'weight', of: (from, to) => 100.5 + from + to } },
        room,
      );
      const texts = layers.flatMap(({ name, texts }) => (name === 'edge-label' ? texts : []));
      const overlap = ([one, other]) =>
        Math.abs(one.at[0] - other.at[0]) < textWidth(one.text, one.size) &&
        Math.abs(one.at[1] - other.at[1]) < one.size;
      expect(texts).toHaveLength(15);
      expect(pairsOf(texts).filter(overlap)).toEqual([]);
    },
  );

  test.each([SIX_CITIES, HOMEWORK])('the costs of “$name” stand well apart', (problem) => {
    const weight = { name: 'cost', of: (from, to) => problem.costs[6 * from + to] };
    const { layers } = draw(problem, { weight }, { width: 460, height: 260 });
    const texts = layers.flatMap(({ name, texts }) => (name === 'edge-label' ? texts : []));
    const gaps = pairsOf(texts).map(([one, other]) => distance(one.at, other.at) / one.size);
    expect(texts).toHaveLength(15);
    expect(Math.min(...gaps)).toBeGreaterThan(1.8);
  });
});

describe.each([
  { width: 390, height: 330 },
  { width: 340, height: 230 },
  { width: 560, height: 550 },
])('in $width×$height pixels', (room) => {
  test.each([
    OPENING,
    {
      problem: generate('uniform', 9, 3),
      method: 'volgenant-jonker',
      settings: { stepRule: 'none' },
    },
    { problem: generate('asymmetric', 6, 2), method: 'little' },
  ])('no mark covers a number at any step of $method', async (spec) => {
    const frame = frameOf(spec.problem, room);
    let compared = 0;
    for (const moment of await momentsOf(spec, 'iteration', 120)) {
      const { layers } = drawGraph(spec.problem, (await depict(moment)).graph, frame);
      const marks = layers
        .filter(({ name }) => /-(badge|sign)$|^degree-.*-rim$/.test(name))
        .flatMap((layer) => layer.shapes)
        .map(({ at, radius, points }) => (points ? boxOver(points) : boxAround(at, radius)));
      const numbers = layers
        .filter(({ name }) => name === 'edge-label' || name === 'multiplier-value')
        .flatMap((layer) => layer.texts);
      const isCovered = (text) => marks.some((mark) => overlap(mark, boxOfText(text)));
      expect(numbers.filter(isCovered)).toEqual([]);
      compared += marks.length * numbers.length;
    }
    expect(compared).toBeGreaterThan(0);
  });
});

test('on a phone, a tour with five forced edges has all its weights and all five badges', async () => {
  const moments = await momentsOf(OPENING, 'iteration');
  const { graph } = await depict(moments.find(({ bestCost }) => bestCost === 227));
  const frame = frameOf(OPENING.problem, { width: 390, height: 330 });
  const drawing = drawGraph(OPENING.problem, graph, frame);
  expect(shapes(drawing, 'decided-forced-badge')).toHaveLength(5);
  expect(
    drawing.layers.flatMap(({ name, texts }) => (name === 'edge-label' ? texts : [])),
  ).toHaveLength(10);
});

test('a tinted set covers no city outside it', () => {
  const random = seededRandom(1);
  const frame = frameOf(generate('uniform', 25, 1), ROOM);
  const pad = frame.radius + 6;
  for (let round = 0; round < 200; round++) {
    const cities = [
      ...new Set(Array.from({ length: 1 + random.below(12) }, () => random.below(25))),
    ];
    const { bodies, necks, cutOut } = outlineOf(frame, cities, pad);
    const sides = [
      ...necks,
      ...bodies.flatMap((body) => body.map((corner, index) => [corner, body.at(index - 1)])),
    ];
    const isCovered = (city) =>
      bodies.some((body) => polygonContains(body, city)) ||
      sides.some(([from, to]) => distanceToSegment(from, to, city) < pad);
    expect(
      [...frame.at.keys()].filter(
        (city) => isCovered(frame.at[city]) && !cutOut.includes(frame.at[city]),
      ),
    ).toEqual(cities.sort((one, other) => one - other));
  }
});

test.each(METHODS)(
  'every step of $id has a graph and a matrix with finite geometry',
  async ({ id }) => {
    const problem = worked.HELD_KARP_GAP;
    const [frame, grid] = [frameOf(problem, HALF), gridOf(problem, HALF, 'numbers')];
    for (const moment of await momentsOf({ problem, method: id }, 'iteration', 25)) {
      const { graph, matrix } = await depict(moment);
      const layers = [
        ...drawGraph(problem, graph, frame).layers,
        ...drawMatrix(problem, matrix, grid).layers,
      ];
      expect(notFinite(layers), moment.step.kind).toEqual([]);
    }
  },
);
