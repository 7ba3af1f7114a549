/** The claims that the families with a fractional solution x share. */
import { FORBIDDEN, FORCED } from '#problem/edges';
import { coefficient } from '../../support/dominoes';
import { alikeIn } from '../../support/stars';
import { GENERAL } from './claims';
import { least, MOST_ENUMERATED, range, sum, without } from './witness';

export const valueOf = (at, edge) => at.state.values[at.solution.indexOf(edge)] ?? 0;
export const totalOf = (at, test) =>
  sum(at.solution, (edge, index) => (test(...at.ends(edge)) ? at.state.values[index] : 0));
export const costOf = (at) =>
  sum(at.solution, (edge, index) => at.cost(edge) * at.state.values[index]);
export const degreeOf = (at, city) => totalOf(at, (from, to) => from === city || to === city);
export const crossing = (at, cities) =>
  totalOf(at, (from, to) => cities.includes(from) !== cities.includes(to));
export const isBound = (at, value) => at.bestTourPasses((cost) => cost >= value - 1e-4);

export function breaksNoSubtourCut(at) {
  const sets = at.size > MOST_ENUMERATED ? [] : range(2 ** (at.size - 1)).slice(1);
  return sets.every(
    (set) =>
      crossing(
        at,
        at.cities.filter((city) => set & (1 << city)),
      ) >
      2 - 1e-3,
  );
}

export function isNearestToHalf(at, edge) {
  const distance = (one) => Math.abs(valueOf(at, one) - 0.5);
  return distance(edge) <= least(at.solution.filter(at.isFree), distance) + 1e-5;
}

const sets = (at) => at.step.cut.sets;
const allCrossings = (at) => sum(sets(at), (cities) => crossing(at, cities));

export const blossomClaims = {
  'an even number of times, .* the {count} (tooth|teeth) and by no other edge': (at, teeth) =>
    teeth % 2 === 1 && [sets(at).length - 1],
  'Yet x does exactly that': (at) => Math.abs(allCrossings(at) - 3 * (sets(at).length - 1)) < 1e-6,
  'at least one whole edge, but x differs by only {number}': (at, by) =>
    by < 1 && [allCrossings(at) - 3 * (sets(at).length - 1)],
};

export const cutClaims = {
  ...blossomClaims,
  'its {count} teeth at least {count} in all: 3 times .* only {number}'(at, teeth, needed, total) {
    // Where a city is split, its own link crosses too, and is no arc of the picture.
    const expected = at.directed ? sum(at.step.cut.crossings) : allCrossings(at);
    return teeth % 2 === 1 && total < needed && [sets(at).length - 1, 3 * teeth + 1, expected];
  },
  'these {count} dominoes .* halves at least 3 times.* so at least {count}\\. For this x it is only {number}'(
    at,
    dominoes,
    needed,
    total,
  ) {
    const cut = { sets: sets(at), halves: at.step.cut.dominoes.halves };
    const expected = sum(
      at.solution,
      (edge, index) => coefficient(cut, ...at.ends(edge)) * at.state.values[index],
    );
    return (
      dominoes % 2 === 1 && total < needed && [sets(at).length - 1, 3 * dominoes + 1, expected]
    );
  },
  '{count} nested handles share {count} teeth.* border at least {count} times.* adds 2 crossings to a tooth, and can save 2.* at least {count}\\. For this x it is only {number}'(
    at,
    count,
    _,
    __,
    needed,
    total,
  ) {
    const [handles, teeth] = [sets(at).slice(0, count), sets(at).slice(count)];
    const weights = teeth.map((tooth) => alikeIn(handles, tooth));
    const expected =
      sum(handles, (set) => crossing(at, set)) +
      sum(teeth, (set, tooth) => weights[tooth] * crossing(at, set));
    const least = count * (teeth.length + 1) + 2 * sum(weights);
    return total < needed && [count, at.step.cut.weights.length, teeth.length + 1, least, expected];
  },
  'Handle( 1)?: {set}': (at) => [sets(at)[0]],
  'Handle {count} adds {set}': (at, number) => [
    number,
    without(sets(at)[number - 1] ?? [], sets(at)[number - 2] ?? []),
  ],
  'Tooth {count} counts {count}( time)?: {set}'(at, number) {
    const handles = sets(at).slice(0, -at.step.cut.weights.length);
    const tooth = sets(at)[handles.length + number - 1] ?? [];
    return [number, alikeIn(handles, tooth), tooth];
  },
  'Domino {count}: {set} and {set}': ({ step }, number) => [
    number,
    ...[2, 1].map((back) => step.cut.dominoes.halves[2 * number - back] ?? []),
  ],
  'as often as the most handles that do': GENERAL,
  '(Nothing joins|No arc of the solution leaves) S = {set}': (at) =>
    crossing(at, sets(at)[0]) === 0 && [sets(at)[0]],
  'S = {set} add up to only {number}': (at) =>
    crossing(at, sets(at)[0]) < 2 && [
      sets(at)[0],
      crossing(at, sets(at)[0]) / (at.directed ? 2 : 1),
    ],
  'must leave S at least once': GENERAL,
};

export const fixingClaims = {
  '(Using {edge} would add its reduced cost, {amount},|reduced cost of {edge} is negative, .* add {amount}) to the bound, making {amount}'({
    step,
    before,
    state,
  }) {
    const { edge, reduced } = step.closest;
    const edgeStates = before.state.edgeStates.with(edge, reduced > 0 ? FORCED : FORBIDDEN);
    const raised = step.lower + Math.abs(reduced);
    return (
      before.bestTourPasses((cost) => cost >= raised - 1e-4, { ...state, edgeStates }) && [
        edge,
        reduced,
        edge,
        -reduced,
        raised,
      ]
    );
  },
  'leaves no room for': (at) => at.prunes(at.step.lower + Math.abs(at.step.closest.reduced)),
  'Forbidden: {edges}': ({ step }) => [step.forbidden],
  'Forced: {edges}': ({ step }) => [step.forced],
  'forbids {count}': ({ step, before }) =>
    step.forbidden.every(before.isFree) && [step.forbidden.length],
  'forces {count}': ({ step, before }) => step.forced.every(before.isFree) && [step.forced.length],
  '{count} (edge|arc)s? (is|are) left': (at) => [without(at.edges(), at.step.forbidden).length],
};

export const failureClaims = { 'gave no answer': GENERAL };
