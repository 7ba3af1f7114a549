/** What must hold at any step of any method: the picture shows what the sentence names. */
import { drawGraph } from '#views/graph/draw-graph';
import { edgeMarksOf } from '#views/graph/edge-marks';
import { frameOf } from '#views/graph/frame';
import { LOOKS } from '#views/graph/looks';
import { CELL_LOOKS } from '#views/matrix/cell-looks';
import { amount } from '#views/notation';
import { namedIn } from './claims';

const frames = new WeakMap();
const drawn = new WeakMap();

/** Drawing is slow, so each kind of step is drawn a few times a run. */
function textsDrawn({ problem, spec, step, depiction }) {
  const counts = drawn.get(spec) ?? drawn.set(spec, {}).get(spec);
  if ((counts[step.kind] = (counts[step.kind] ?? 0) + 1) > 2) return undefined;
  if (!frames.has(problem)) frames.set(problem, frameOf(problem, { width: 640, height: 340 }));
  const { layers } = drawGraph(problem, depiction.graph, frames.get(problem));
  return (name) =>
    layers
      .filter((layer) => name.test(layer.name))
      .flatMap(({ texts = [] }) => texts.map(({ text }) => text));
}

const BACKGROUND = ['candidate', 'forbidden', 'admissible'];
const hue = (colour) => String([colour].flat()[0]).replace('upper-bound', 'tour');

/** Each gives nothing, or what is wrong. */
export const PICTURE = {
  'what the sentence names is marked'(at) {
    const { graph, explanation } = at.depiction;
    const { edges, cities, sets } = namedIn(explanation.sentence, at);
    const marks = edges.length > 0 && edgeMarksOf(at.problem, graph);
    const isMarked = (edge) => marks.get(edge)?.roles.some((role) => !BACKGROUND.includes(role));
    const edge = edges.find((one) => at.cost(one) < Infinity && !isMarked(one));
    if (edge !== undefined) return `the edge ${at.ends(edge).map((city) => city + 1)}`;
    const lit = [graph.special, ...(graph.focusCities ?? []), ...edges.flatMap(at.ends)];
    const city = cities.find((one) => !lit.includes(one));
    if (city !== undefined) return `city ${city + 1}`;
    const isDrawn = (set) =>
      [...(graph.regions ?? []), { cities: lit }].some((region) =>
        set.every((one) => region.cities.includes(one)),
      );
    return sets
      .find((set) => !isDrawn(set))
      ?.map((one) => one + 1)
      .join();
  },

  'the cities that the sentence names are labelled, and numbers are written as in the cards'(at) {
    const textsOf = textsDrawn(at);
    if (!textsOf) return;
    const { graph, explanation } = at.depiction;
    const { edges, cities, sets } = namedIn(explanation.sentence, at);
    const labels = textsOf(/^city-(name|number)$/);
    const bare = [...cities, ...sets.flat(), ...edges.flatMap(at.ends)].find(
      (city) => !labels.includes(String(city + 1)),
    );
    if (bare !== undefined) return `city ${bare + 1}`;
    const written = (values) => values.map((value) => amount(at.problem, value));
    const multipliers = written(Array.from(graph.multipliers ?? []));
    const stray = textsOf(/^multiplier-value$/).find(
      (text) => !multipliers.includes(text.replace('+', '')),
    );
    if (
      stray ||
      at.size > 12 ||
      !graph.weight ||
      graph.edges.some(({ role }) => role === 'fractional')
    )
      return stray;
    const weights = written(
      at.cities.flatMap((from) => at.cities.map((to) => graph.weight.of(from, to))),
    );
    return textsOf(/^edge-label$/).find(
      (text) => !weights.includes(text) && !graph.edges.some(({ label }) => label === text),
    );
  },

  'only what a branch decided is put down to branching'(at) {
    if (
      at.decisions.length === 0 ||
      at.decisions[0].forced.length + at.decisions[0].forbidden.length === 0
    )
      return;
    const branched = at.decisions
      .slice(1)
      .flatMap(({ forced, forbidden }) => [...forced, ...forbidden]);
    const [given] = at.decisions;
    for (const { edge, look } of edgeMarksOf(at.problem, at.depiction.graph).values()) {
      const label = at.depiction.graph.legend?.[look] ?? LOOKS[look].label;
      if (/by branching/.test(label) && !branched.includes(edge)) return label;
      if (/by deduction/.test(label) && [...given.forced, ...given.forbidden].includes(edge))
        return label;
    }
  },

  'one meaning has one colour in the graph and the matrix, and a box is the relaxed solution'(at) {
    const { graph, matrix } = at.depiction;
    const inMatrix = new Set(matrix.cells?.map(({ role }) => role));
    const inGraph = [
      ...new Set(graph.edges.map(({ role }) => role)),
      ...(graph.trialTour ? ['trial-tour'] : []),
    ];
    for (const cell of inMatrix) {
      const words = matrix.legend?.[cell];
      const twin = words && inGraph.find((role) => graph.legend?.[role] === words);
      if (twin && hue(LOOKS[twin].colour) !== hue(CELL_LOOKS[cell].colour)) return words;
    }
    if (inMatrix.has('solution') && !at.state) return `a box is “${matrix.legend.solution}”`;
  },
};
