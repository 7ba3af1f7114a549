/** The moves that every method has. */
import type { Sheet } from '#solver/by-hand/judge';
import type { CommonFacts } from '#solver/by-hand/referee';
import { nodeName } from '../notation';
import { decisionWording } from '../presenting/search/decision-wording';
import type { Desk, Forms, Wording } from './tutor';

type Bounds = Pick<Desk, 'problem' | 'say' | 'upperBound' | 'cutoff'>;

/** How a bound stands to U, as the end of a sentence that has just named it. */
export function against({ problem, say, upperBound, cutoff }: Bounds, bound: number): string {
  if (upperBound === Infinity)
    return 'and with no U yet, only an infinite bound rules anything out';
  const whole = Math.ceil(bound - 1e-6);
  const upper = `U = ${say.text(upperBound)}`;
  const steps =
    problem.scale === 1 ? 'costs are whole numbers' : `costs come in steps of ${say.text(1)}`;
  if (whole < cutoff) {
    return whole < upperBound
      ? `which is less than ${upper}`
      : `which does not exceed ${upper}, and a tour of exactly U is still wanted`;
  }
  const reaches = `${cutoff > upperBound ? 'exceeds' : 'reaches'} ${upper}`;
  const needsRounding = cutoff === upperBound && bound < upperBound - 1e-6;
  return needsRounding
    ? `which rounds up to ${say.text(whole)}, since ${steps}, and so ${reaches}`
    : `which ${reaches}`;
}

/** "a tour cheaper than U", as the run understands it. */
export function wantedTour({ upperBound, cutoff }: Bounds): string {
  if (upperBound === Infinity) return 'tour';
  return cutoff > upperBound ? 'tour of at most U' : 'tour cheaper than U';
}

export const CLOSING_PART = {
  'tour, close': 'any tour may lower U; prune if L allows no better one',
};

export const COMMON_WORDING: Wording<Sheet, CommonFacts> = {
  opened({ deduced }, { problem, sheet, node, decisions, say }) {
    const decision = decisionWording(problem, decisions[decisions.length - 1], sheet.directed);
    const what =
      node === 0
        ? `The root holds every tour${decision && `, and it ${decision}`}. The work starts from the raw costs.`
        : `${nodeName(node)} ${decision}.`;
    const follows = sheet.directed
      ? ` Then ${say.edges(deduced)} would close a subtour, and ${deduced.length > 1 ? 'are' : 'is'} struck out.`
      : ` That also settles ${say.edges(deduced)}: a city has exactly two edges, and a path may not close early.`;
    const rest =
      sheet.bound === Infinity
        ? ` No tour is possible with the ${say.noun}s that are left.`
        : deduced.length > 0
          ? follows
          : '';
    const isReduced = node === 0 && Number.isFinite(sheet.bound);
    const ready = isReduced
      ? ` Each row and column has a zero already, so the bound is ${say.text(sheet.bound)}.`
      : '';
    return { part: 'start', sentence: what + rest + ready };
  },
  resumed: (_, { sheet, node, say }) => ({
    part: 'start',
    sentence: `The work on ${nodeName(node).toLowerCase()} goes on where it was left, with the bound ${say.text(sheet.bound)}.`,
  }),
  pruned: ({ bound }, desk) => ({
    part: 'close',
    sentence:
      bound === Infinity
        ? 'The node is closed, since no tour is left in it.'
        : `The node’s bound is ${desk.say.text(bound)}, ${against(desk, bound)}. It holds no ${wantedTour(desk)}, and is closed.`,
  }),
  'set-aside': ({ bound }, { say }) => ({
    part: 'close',
    sentence: `The node stays open with its bound of ${say.text(bound)}, to be taken up again later.`,
  }),
  'tour-given': ({ tour, cost, better }, { say, upperBound }) => ({
    part: 'tour',
    sentence: `The tour ${say.path([...tour, tour[0]])} costs ${say.text(cost)}${better ? ', which is now the upper bound U' : `, so U stays at ${say.text(upperBound)}`}.`,
  }),
  rounded: ({ exact, kept }, { say }) =>
    `To more places it is ${say.precise(exact)}${kept ? '; the work goes on from the rounded value' : ''}.`,

  'not-asked': () => 'That move cannot be made at this point.',
  incomplete: () => 'Part of the answer is missing, or there is more of it than was asked for.',
  'no-such-edge': ({ edge }, { say }) => `The problem has no ${say.noun} ${say.edge(edge)}.`,
  'not-free': ({ edge, forced }, { say }) =>
    `The ${say.noun} ${say.edge(edge)} is ${forced ? 'forced' : 'forbidden'} in this node already.`,
  'cannot-prune': ({ bound }, desk) =>
    `The node’s bound is ${desk.say.text(bound)}, ${against(desk, bound)}. So the node may still hold a ${wantedTour(desk)}.`,
  'should-prune': ({ bound }, desk) =>
    `There is no need: the node’s bound is ${desk.say.text(bound)}, ${against(desk, bound)}. So it can be pruned.`,
  'city-twice': ({ city }, { say }) =>
    `A tour visits each city once, and this one has ${say.city(city)} twice.`,
  'city-missed': ({ city }, { say }) =>
    `A tour visits every city, and this one leaves out ${say.city(city)}.`,
  'fixed-edge-missed': ({ edge }, { say }) =>
    `The problem fixes ${say.edge(edge)}, and this tour does not use it.`,
};

export const COMMON_FORMS: Forms<Sheet> = {
  prune: ({ sheet, say, upperBound }) => ({
    label: sheet.solved ? 'Close' : 'Prune',
    prompt:
      sheet.bound === Infinity
        ? 'No tour is left in this node, so it needs no more work.'
        : sheet.solved
          ? `A tour meets the bound ${say.text(sheet.bound)}, so nothing in this node can beat it, and it needs no branching.`
          : `The node’s bound is ${say.text(sheet.bound)}, and ${upperBound < Infinity ? `U is ${say.text(upperBound)}` : 'there is no U yet'}. Prune it, or else choose another move.`,
    hint: 'A node is pruned when its bound, rounded up to a possible cost, shows that it holds no tour that is still wanted.',
    inputs: [],
    replies: { prune: sheet.solved ? 'Close this node' : 'Prune this node' },
  }),
  'set-aside': () => ({
    label: 'Leave open',
    prompt: 'Leave this node open with its bound, and turn to another? You can branch on it later.',
    hint: 'Many books bound all the children of a node first, and then go on with the one whose bound is least.',
    inputs: [],
    replies: { open: 'Leave it open' },
    free: true,
  }),
  tour: () => ({
    label: 'Give a tour',
    prompt: 'Give any tour, city by city. If it is cheaper than U, it becomes U.',
    hint: 'Going always to the nearest unvisited city gives a quick one.',
    inputs: [{ type: 'list', of: 'cities', label: 'Cities in order' }],
    drawn: 'path',
    free: true,
  }),
};
