import { FORBIDDEN, FORCED, FREE } from '#problem/edges';
import { aimClaims, isHeld } from '../ascents';
import { GENERAL } from '../claims';
import {
  cheapestAssignment,
  degreesOf,
  lightestOneTree,
  partsOf,
  verticesOf,
  weightOf,
} from '../oracles';
import { least, most, near, range, without } from '../witness';
import {
  bestBefore,
  bound,
  candidates,
  decided,
  earlierTrees,
  edgesAt,
  filtered,
  freeInTree,
  isOff,
  isSmall,
  rise,
  swaps,
  turned,
  valueOf,
  VERTEX,
  vertexOf,
} from './one-tree/measures';

export { symbolValue } from './one-tree/measures';
export { runs } from './one-tree/runs';

export const shared = {
  'Every tour is (one|a 1-tree)|every tour is a 1-tree': GENERAL,
  '{city} has degree {count}': (at, city) => [city, degreesOf(at)[city]],
  '{city} has {count} arcs? {word:coming in|going out}': (at, city, _, way) => [
    city,
    degreesOf(at)[way === 'coming in' ? city : at.size + city] - 1,
  ],
};

const filtering = {
  'With no upper bound yet .* no (edge|arc) is': (at) => at.cutoff === Infinity,
  'The dearest free .* is {edge}, which would add {amount} and make the bound {amount}': (
    at,
    edge,
  ) =>
    (!isSmall(at) ||
      near(
        filtered(at, edge),
        most(candidates(at), (other) => filtered(at, other)),
      )) && [edge, filtered(at, edge) - valueOf(at), filtered(at, edge)],
  '(still be|still leaves) room for .* no (edge|arc) is': (at) =>
    turned(at, FORCED).length + turned(at, FORBIDDEN).length === 0 &&
    (!isSmall(at) || candidates(at).every((edge) => !at.prunes(filtered(at, edge)))),
  'The bound would be {amount}': (at) => [filtered(at, at.step.example.edge)],
  'leaves no room for': (at) => at.prunes(filtered(at, at.step.example.edge)),
  'So {edge} is (removed|forced)(, and so (is|are) {count} other)?'(at, edge, others = 0) {
    const fixed = turned(at, at.step.kind === 'edges-removed' ? FORBIDDEN : FORCED);
    return (
      at.prunes(filtered(at, edge)) &&
      (at.step.fine || (fixed.includes(edge) && others === fixed.length - 1))
    );
  },
};

const cut = (at, side) => at.edges((from, to) => side.includes(from) !== side.includes(to));

const deducedAs = (at, state) =>
  without(turned(at, state), at.before.step.family === 'search' ? decided(at) : []);
const marksNoDegree = (at) => at.depiction.graph.excess === undefined;

export const claims = {
  'duals-taken': {
    'problem costs {amount}': (at) => [cheapestAssignment(at)],
    'no (edge|arc) has a negative weight': (at) =>
      at.edges().every((edge) => weightOf(at, edge) >= -1e-6),
    'proves at least as much': (at) => lightestOneTree(at) >= cheapestAssignment(at) - 1e-6,
  },
  deduced: {
    always: marksNoDegree,
    'Forbidden: {edges}': (at) => [deducedAs(at, FORBIDDEN)],
    'Forced: {edges}': (at) => [deducedAs(at, FORCED)],
    [`${VERTEX} has (two forced edges|a forced arc), so a tour can use none`]: (at, half, city) =>
      edgesAt(at, vertexOf(at, half, city)).filter(at.isForced).length >= (at.directed ? 1 : 2),
    [`${VERTEX} has only {count} (edges|arc) left, so every`]: (at, half, city, count) =>
      edgesAt(at, vertexOf(at, half, city)).length <= count,
    '{edge} would close a forced path'(at, edge) {
      const parts = partsOf(at.size, at.edges().filter(at.isForced).map(at.ends));
      return new Set(at.ends(edge).map((city) => parts[city])).size === 1 && !at.isAllowed(edge);
    },
    'forbid {count} (edge|arc)': (at) => [deducedAs(at, FORBIDDEN).length],
    'force {count} (edge|arc)': (at) => [deducedAs(at, FORCED).length],
  },
  'no-tour': {
    always: (at) => at.holdsNoTour() && marksNoDegree(at),
    [`${VERTEX} has more forced`]: (at, half, city) =>
      edgesAt(at, vertexOf(at, half, city)).filter(at.isForced).length > (at.directed ? 1 : 2),
    [`${VERTEX} has too few`]: (at, half, city) =>
      edgesAt(at, vertexOf(at, half, city)).length < (at.directed ? 1 : 2),
    [`close a cycle through ${VERTEX} .* no tour contains one`]: (at, half, city) =>
      edgesAt(at, vertexOf(at, half, city)).some(at.isForced),
    'hold no 1-tree.* no tour either': (at) => lightestOneTree(at) === Infinity,
    'Not even the assignment .* every tour': (at) => cheapestAssignment(at) === Infinity,
    'nothing but the dearest .* Only a node with no tour': (at) =>
      at.nodeBound > at.size * most(at.edges(), at.cost),
  },
  'edge-added': {
    [`${VERTEX} is set aside`]: (at, half, city) => vertexOf(at, half, city) === at.state.special,
    '{edge} is forced in': (at, edge) => at.isForced(edge),
    '{edge}, of weight {amount}, is the lightest {word:from the cities|left that joins|left at}'(
      at,
      edge,
      _,
      rule,
    ) {
      const { special, multipliers } = at.state;
      const taken = without(at.solution, [edge]);
      const links = at.directed ? at.cities.map((city) => [city, at.size + city]) : [];
      const parts = partsOf(
        multipliers.length,
        [...links, ...taken.map((one) => verticesOf(at, one))].filter(
          (ends) => !ends.includes(special),
        ),
      );
      const reached = taken.length > 0 ? parts[verticesOf(at, taken[0])[0]] : undefined;
      const rivals = without(at.edges(), taken).filter((other) => {
        const ends = verticesOf(at, other);
        if (rule === 'left at' || ends.includes(special))
          return rule === 'left at' && ends.includes(special);
        const [one, two] = ends.map((vertex) => parts[vertex]);
        return one !== two && (rule === 'left that joins' || one === reached || two === reached);
      });
      return (
        weightOf(at, edge) <= least(rivals, (other) => weightOf(at, other)) && [
          edge,
          weightOf(at, edge),
        ]
      );
    },
    [`left at ${VERTEX}, the special`]: (at, half, city) =>
      vertexOf(at, half, city) === at.state.special,
  },
  'edge-skipped': {
    '{edge}, of weight {amount}, .* joined already'(at, edge) {
      const parts = partsOf(at.size, at.solution.map(at.ends));
      return (
        new Set(at.ends(edge).map((city) => parts[city])).size === 1 && [edge, weightOf(at, edge)]
      );
    },
  },
  'tree-found': {
    'two edges at {city}': (at) => [at.state.special],
    '(no tour can beat the lightest|[Tt]he lightest|a 1-tree with)[^.]*? bound( is)? {amount}':
      bound,
    'swaps {edges} for {edges}': (at) => [
      without(earlierTrees(at)[0].solution, at.solution),
      without(at.solution, earlierTrees(at)[0].solution),
    ],
    'swaps {count} (edge|arc)': (at) => [without(at.solution, earlierTrees(at)[0].solution).length],
    'stays the same': (at) => without(at.solution, earlierTrees(at)[0].solution).length === 0,
    'Its value, {amount}, is no bound': (at) => at.step.bound === undefined && [valueOf(at)],
    'rises to {amount}, the best': (at) => valueOf(at) > bestBefore(at) - 1e-9 && bound(at),
    'Its bound, {amount}, does not beat the best, {amount}': (at) =>
      valueOf(at) <= bestBefore(at) + 1e-9 && bound(at) && [valueOf(at), bestBefore(at)],
    'Every degree is 2': (at) => degreesOf(at).every((degree) => degree === 2),
    'no tour: the degree is not 2 at {count}': (at) => [
      degreesOf(at).filter((degree) => degree !== 2).length,
    ],
  },
  'multipliers-updated': {
    ...aimClaims,
    '{city} has (degree \\d+|\\d+ arcs {word:coming in|going out}), so .*? dearer by {amount}': (
      at,
      city,
      way,
    ) => [city, way, rise(at, way === 'going out' ? at.size + city : city)],
    '(degree 1|has none, they) get cheaper by the step length, t = {amount}': (at) => [
      isHeld(at) ? at.step.move.length : -rise(at, degreesOf(at).indexOf(1)),
    ],
    'α is halved to {number}': (at) =>
      valueOf(at.before) <= bestBefore(at.before) + 1e-9 && [at.step.move.alpha],
    'average of d − 2': GENERAL,
    'wherever else the degree is too high'(at) {
      const high = range(degreesOf(at).length).filter((vertex) => degreesOf(at)[vertex] > 2);
      return high.length > 1 && (isHeld(at) || high.every((vertex) => rise(at, vertex) >= 0));
    },
    'now t = {amount}, shrinks to 0 over {count} steps': ({ step: { move } }) => [
      move.length,
      move.steps,
    ],
    [`multiplier of ${VERTEX} rises most`]: (at, half, city) =>
      near(
        rise(at, vertexOf(at, half, city)),
        most(range(at.state.multipliers.length), (vertex) => rise(at, vertex)),
      ),
  },
  'ascent-ended': {
    // Only a long ascent leaves iterations untold.
    'After {count} iteration': ({ before: { step } }, count) =>
      step.iteration < 50
        ? [step.iteration]
        : count >= step.iteration && count < step.iteration + 10,
    'best multipliers, whose 1-tree gives the bound {amount}': (at) =>
      valueOf(at) >= bestBefore(at) - 1e-6 && bound(at),
  },
  'candidates-chosen': {
    'Most of the {count}.* only at {count} candidate.* add least': (at) =>
      2 * at.step.candidates.count < at.edges().length && [
        at.edges().length,
        new Set(at.step.candidates.edges).size,
      ],
  },
  'edges-removed': {
    ...filtering,
    '{edge} must push out {edge}, the heav(iest|ier)': swaps,

    'Now {count} (edge|arc)s remain': (at) => [at.edges().length],
  },
  'edges-forced': {
    ...filtering,
    'Forced: {edges}': (at) => [turned(at, FORCED)],
    'Without {edge}.* lightest [^.]*?{edge}': (at, edge, partner) => swaps(at, partner, edge),
    'No (edge|arc) is left that could replace {edge}': (at, edge) =>
      filtered(at, edge) === Infinity,
  },
  'cuts-forced': {
    'Forced: {edges}': (at) => [turned(at, FORCED)],
    'around {set}, with only two ways across.* needs {edges}': (at, side) =>
      at.directed || (cut(at, side).length === 2 && [side, cut(at, side)]),
    'force {count} (edge|arc)s in all': (at) => [turned(at, FORCED).length],
  },
  'cut-too-narrow': {
    'around {set} twice, but only one way': (at, side) =>
      (at.directed || cut(at, side).length === 1) && at.holdsNoTour(),
  },
  'edge-probed': {
    '{edge} is in {count}% of': ({ step }) => [step.edge, Math.round(100 * step.usage)],
    'finds (a bound of {amount}|no tour) without it, and (a bound of {amount}|no tour) with it'({
      step,
      before,
    }) {
      const tourWith = (state) => ({
        ...before.state,
        edgeStates: before.state.edgeStates.with(step.edge, state),
      });
      const holds = (state, value) =>
        before.bestTourPasses((cost) => cost >= value - 1e-5, tourWith(state));
      return (
        holds(FORBIDDEN, step.without) && holds(FORCED, step.with) && [step.without, step.with]
      );
    },
    'leaves no room for': (at) => at.prunes(Math.max(at.step.without, at.step.with)),
    'The first.* is forced': (at) => at.prunes(at.step.without) && at.isForced(at.step.edge),
    'The second.* is removed': (at) => at.prunes(at.step.with) && !at.isAllowed(at.step.edge),
    'Each(, once| leaves)': (at) => at.prunes(Math.min(at.step.without, at.step.with)),
    'Every tour is in one case .* now {amount}': (at) => [at.nodeBound],
  },
  'branch-chosen': {
    'which no tour allows': (at) => degreesOf(at)[at.step.vertex] !== 2,
    [`largest penalty first: here {edges}\\. It stops .* ${VERTEX} could take no more`](
      at,
      _,
      half,
      city,
    ) {
      const { edges, values } = at.step;
      const penalties = freeInTree(at)
        .map((forbid) => lightestOneTree(at, { forbid }) - valueOf(at))
        .sort((one, other) => other - one || 0);
      const filled = edgesAt(at, vertexOf(at, half, city)).filter(
        (edge) => at.isForced(edge) || edges.includes(edge),
      );
      return (
        values.every((value, place) => near(value, penalties[place])) &&
        filled.length === (at.directed ? 1 : 2) && [edges]
      );
    },
    '{edge}, at cost {amount}, is the dearest .* {word:too high|wrong}': (at, edge, _, off) =>
      at.isFree(edge) && [
        edge,
        most(
          freeInTree(at).filter((other) =>
            isOff(at, other, (degree) => (off === 'wrong' ? degree !== 2 : degree > 2)),
          ),
          at.cost,
        ),
      ],
    '{edge} has the largest replacement cost: without it, the bound rises by {amount}'(at, edge) {
      const best = most(freeInTree(at), (forbid) => lightestOneTree(at, { forbid }));
      return near(best, lightestOneTree(at, { forbid: edge })) && [edge, best - valueOf(at)];
    },
    'there, {edges}, and splits on them so that no child': (at, edges) =>
      edges.length === 2 &&
      without(edges, edgesAt(at, at.step.vertex, freeInTree(at))).length === 0,
    '{edge} adds least to the bound: it adds {amount}'(at, edge) {
      const helping = without(at.edges(), at.solution).filter((other) =>
        isOff(at, other, (degree) => degree < 2),
      );
      const best = least(helping, (force) => lightestOneTree(at, { force }));
      return near(best, lightestOneTree(at, { force: edge })) && [edge, best - valueOf(at)];
    },
    '{edge} is your choice.* Every tour': (at, edge) =>
      at.state.edgeStates[edge] === FREE &&
      String(at.spec.choices.atNode[at.node].branchOn) === String(at.ends(edge)),
    '{edge} does most .* by {amount} without it, and by {amount} with it'(at, edge) {
      const trials = [];
      for (
        let one = at.before;
        ['edge-probed', 'tour-found'].includes(one.step.kind);
        one = one.before
      )
        trials.push(one.step);
      const own = trials.find((trial) => trial.edge === edge);
      const isBeaten = trials.some((trial) => trial.with > own.with && trial.without > own.without);
      return !isBeaten && [edge, own.without - valueOf(at), own.with - valueOf(at)];
    },
  },
};
