/** Why a move of the Held–Karp bound is refused. None of these gives the answer away. */
import type { TreeFacts, TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { wantedTour } from '#views/by-hand/common-words';
import type { Wording } from '#views/by-hand/tutor';
import { needsMultipliers, weightIn } from './drawing';
import { consequence } from './consequence';

const PLUS = 'Here an edge weighs cᵢⱼ + πᵢ + πⱼ, so multipliers are added.';

export const REFUSALS = {
  'taken-already': ({ edge }, { say }) => `The 1-tree has ${say.edge(edge)} already.`,
  'third-at-special': ({ edge, evidence = [] }, { say, sheet }) =>
    `Here, ${say.city(sheet.special)} is the special one. It has exactly two edges, and with ${say.edges(evidence)} there is no room for ${say.edge(edge)}.`,
  'closes-cycle': ({ edge, evidence = [] }, { say }) =>
    `The edge ${say.edge(edge)} would close a cycle with ${say.edges(evidence)}. The only cycle of a 1-tree is the one through the special city.`,
  'lighter-edge'({ edge, lighter, atSpecial, byCosts, evidence = [] }, desk) {
    const { say, sheet } = desk;
    const [own, other] = [edge, lighter].map((one) => say.text(weightIn(desk, one)));
    const why = atSpecial
      ? `The special city takes its two lightest edges. The edge ${say.edge(edge)} weighs ${own}, and ${say.edge(lighter)} only ${other}.`
      : `No lightest 1-tree has ${say.edge(edge)}${sheet.solution.length > 0 ? ' beside the edges taken so far' : ''}. It weighs ${own}, and its cities can be joined by way of ${say.edges(evidence)}, where ${say.edge(lighter)} weighs only ${other}.`;
    return byCosts ? `${why} Go by the weights, not by the raw costs.` : why;
  },
  'wrong-degree': ({ city, lessTwo }, { say }) =>
    lessTwo
      ? 'Those are the values of d − 2, which the step will need. Give the degrees d themselves here.'
      : `Count the 1-tree’s edges at ${say.city(city)} again.`,
  'wrong-value': ({ high, slip }, desk) =>
    ({
      'no-correction':
        'That is the weight of the 1-tree. The multipliers add 2Σπ to every tour, so that must be taken off again.',
      'wrong-sign': 'You have added 2Σπ. The weights hold it already, so it must be taken off.',
      once: 'You have taken off Σπ once. A tour has two edges at every city, so it is 2Σπ.',
      'raw-cost': 'That is the 1-tree’s raw cost. L is its weight under the multipliers, less 2Σπ.',
      none: `That is too ${high ? 'high' : 'low'}. L is the weight of the lightest 1-tree${needsMultipliers(desk) ? ', less 2Σπ' : ': add up the costs of its edges'}.`,
    })[slip ?? 'none'],
  'bad-alpha': () => 'α must be a number above 0, usually at most 2.',
  'low-target': (_, { say, sheet }) =>
    `The step aims at U, so U must be a number above L = ${say.text(sheet.value)}.`,
  'wrong-length': ({ slip, tied }) =>
    ({
      'not-squared':
        'You have added up the sizes of d − 2 without squaring them. The divisor is Σ(d − 2)².',
      'no-alpha': 'That is the length for α = 1. Multiply by α, or change α here.',
      'wrong-sign': 'The sign is wrong. The rule has U − L, so t is positive.',
      'degrees-squared': 'You have squared the degrees. Take 2 from each first: Σ(d − 2)².',
      best: 'You have used the node’s best bound. The rule takes the L of this 1-tree.',
      none: `That is not α(U − L) / Σ(d − 2)². Only the marked cities add to the sum.${tied ? ' Several 1-trees tie here, and the step goes by the one in the picture.' : ''}`,
    })[slip ?? 'none'],
  'bad-length': () => 'The step length must be above 0.',
  'wrong-multiplier': ({ city, slip }, { say }) =>
    `The multiplier of ${say.city(city)} is not right. ${
      {
        'wrong-sign': `It has moved the wrong way. ${PLUS} So π rises where the degree is too high.`,
        'from-zero': 'The step t(d − 2) is added to the multiplier that it had.',
        'whole-degree': 'The step is t(d − 2), not t times the degree.',
        none: 'It becomes π + t(d − 2).',
      }[slip ?? 'none']
    }`,
  'too-large': ({ limit }, { say }) =>
    `On this problem, multipliers must stay between ${say.text(-limit)} and ${say.text(limit)}.`,
  'wrong-weight': ({ edge, slip }, { say }) =>
    `The weight of ${say.edge(edge)} is not right. ${
      {
        'wrong-sign': `You have subtracted the multipliers. ${PLUS}`,
        'one-end': 'It takes the multipliers of both its cities.',
        'old-weight': 'Add the new multipliers to the raw cost, not to the last weight.',
        none: 'It is the raw cost, plus the multipliers of both its cities.',
      }[slip ?? 'none']
    }`,
  'wrong-exchange'({ edge, inTree, atSpecial, slip, evidence = [] }, { say }) {
    const rule =
      evidence.length === 0
        ? `No free edge can ${inTree ? 'replace' : 'make room for'} it. Type ∞ or “inf” for a rise without limit.`
        : inTree
          ? `It gives way to the lightest of the marked edges, which ${atSpecial ? 'are the special city’s other edges' : 'join the two sides again'}.`
          : `It takes the place of the heaviest of the marked edges, which are the free ones ${atSpecial ? 'that the 1-tree has at the special city' : 'on the cycle that it closes'}.`;
    const why = {
      'with-bound': 'That is the new bound. Give the rise alone.',
      'wrong-sign': 'The rise is the weight that comes in, less the weight that leaves.',
      'own-weight': 'That is the weight that comes in. The edge that leaves saves something.',
      'raw-costs': 'That goes by the raw costs. Use the weights.',
      rival: `That exchange gives a 1-tree, but not the lightest. ${rule}`,
      none: rule,
    };
    return `That is not the ${inTree ? 'replacement' : 'marginal'} cost of ${say.edge(edge)}. ${why[slip ?? 'none']}`;
  },
  'cannot-fix': (exchange, desk) =>
    `${consequence(exchange, desk)} So a ${wantedTour(desk)} may still ${exchange.inTree ? 'do without' : 'use'} that edge.`,
  'wrong-verdict': ({ edge, inTree }, { say }) =>
    inTree
      ? `A replacement cost speaks of the tours without ${say.edge(edge)}. It can force that edge, but never remove it.`
      : `A marginal cost speaks of the tours with ${say.edge(edge)}. It can remove that edge, but never force it.`,
  'not-in-tree': ({ edge }, { say }) =>
    `These rules branch on edges of the 1-tree, and ${say.edge(edge)} is not one.`,
  'no-wrong-degree': ({ edge }, { say }) =>
    `Both cities of ${say.edge(edge)} have degree 2. BR7 takes an edge at a city whose degree is wrong.`,
  'no-crowded-city': () => 'BR8 needs two edges that meet at one city, whose degree is above 2.',
  'list-too-short': () =>
    'With these edges forced, no city would gain its second forced edge yet. Go on with the list, or choose BR7 to branch on a single edge.',
} satisfies Partial<Wording<TreeSheet, TreeFacts>>;
