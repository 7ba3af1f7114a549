/** After the procedures: a tour of admissible arcs, the test of complementarity, and reduction. */
import { FORBIDDEN, FORCED, FREE, type EdgeId } from '#problem/edges';
import { tourCost, tourEdges } from '#problem/tour';
import { upTo } from '#solver/by-hand/amounts';
import type { Given, Rule } from '#solver/by-hand/judge';
import { INCOMPLETE, tourIn } from '#solver/by-hand/referee';
import { crossings, slackOf } from '../inequality';
import { searchForTour } from '../tour-search';
import { isAtRest, procedure } from './procedure-rules';
import type { LagrangeanFacts, LagrangeanSheet } from './sheet';

type OwnRule = Rule<LagrangeanSheet, LagrangeanFacts>;

export const admissibleTour = procedure(
  4,
  'tourSearch',
  ({ reduced }, size) => {
    const successors = upTo(size).map((from) =>
      upTo(size).filter((to) => reduced[from * size + to] === 0),
    );
    const result = searchForTour(successors, Infinity);
    return result.outcome === 'found' ? { cities: result.tour } : undefined;
  },
  (sheet, answer, { problem }) => {
    const read = tourIn(problem, answer);
    if ('refusal' in read) return read;
    const { tour } = read;
    const edge = tourEdges(problem.size, tour, true).find((arc) => sheet.reduced[arc] !== 0);
    if (edge !== undefined)
      return {
        refusal: { code: 'not-admissible', edge, entry: sheet.reduced[edge], focus: [edge] },
      };
    // With no inequality to be slack, the tour costs exactly L.
    const solved = sheet.terms.length === 0;
    return {
      sheet: { ...sheet, procedure: 5, solved, trial: { tour, tested: solved } },
      tour,
      foundBy: 'admissible-graph',
      finding: { code: 'admissible-tour', tour, cost: tourCost(problem, tour) },
    };
  },
);

/** The answer's values are the places, in the sheet's terms, of the tight ones. */
export const tight: OwnRule = {
  asked: ({ trial }) => trial?.tested === false,
  model: ({ terms, trial }) =>
    trial && {
      values: upTo(terms.length).filter((place) => slackOf(terms[place], trial.tour) === 0),
    },
  judge(sheet, { values = [] }, { problem }) {
    if (!sheet.trial) return INCOMPLETE;
    const { tour } = sheet.trial;
    const slacks = sheet.terms.map((term) => slackOf(term, tour));
    const term = sheet.terms.find((_, place) => (slacks[place] === 0) !== values.includes(place));
    if (term) {
      const focus = crossings(term, tour);
      const { cities } = term;
      return { refusal: { code: 'wrong-tightness', term, crossings: focus.length, focus, cities } };
    }
    return {
      sheet: {
        ...sheet,
        trial: { tour, tested: true },
        solved: slacks.every((slack) => slack === 0),
      },
      finding: { code: 'tightness-tested', cost: tourCost(problem, tour), slacks },
    };
  },
};

function dearArcs({ reduced, total, edgeStates }: LagrangeanSheet, given: Given): EdgeId[] {
  return upTo(reduced.length).filter(
    (arc) => edgeStates[arc] === FREE && given.prunes(total + reduced[arc]),
  );
}

export const deletion: OwnRule = {
  needsRoom: true,
  asked: (sheet, { cutoff }) => isAtRest(sheet) && cutoff < Infinity,
  due: (_, { settings }) => settings.reduction === true,
  model(sheet, given) {
    const edges = dearArcs(sheet, given);
    return edges.length > 0 ? { edges } : undefined;
  },
  judge(sheet, answer, given) {
    const edges = [...new Set(answer.edges)];
    if (edges.length === 0) return INCOMPLETE;
    const dear = dearArcs(sheet, given);
    const edge = edges.find((arc) => !dear.includes(arc));
    if (edge !== undefined) {
      const [state, entry, focus] = [sheet.edgeStates[edge], sheet.reduced[edge], [edge]];
      return state === FREE
        ? { refusal: { code: 'cannot-delete', edge, entry, focus } }
        : { refusal: { code: 'not-free', edge, forced: state === FORCED, focus } };
    }
    const count = dear.length - edges.length;
    return {
      sheet: {
        ...sheet,
        edgeStates: sheet.edgeStates.map((state, arc) => (edges.includes(arc) ? FORBIDDEN : state)),
        reduced: sheet.reduced.map((entry, arc) => (edges.includes(arc) ? Infinity : entry)),
      },
      finding: { code: 'arcs-deleted', edges },
      remark: count > 0 ? { code: 'more-to-delete', count } : undefined,
    };
  },
};
