/** Puts a relaxation's judge together with the moves that every method has: prune, set aside, offer a tour. */
import { edgeId, endsOf, type EdgeId } from '#problem/edges';
import type { Problem } from '#problem/problem';
import { tourCost, tourEdges, type Tour } from '#problem/tour';
import type { Move } from '../search/choices';
import { upTo } from './amounts';
import type { Answer, Finding, Given, Judge, Plain, Refused, Rule, Ruling, Sheet } from './judge';

export interface CommonFacts {
  opened: { deduced: readonly EdgeId[] };
  resumed: Plain;
  pruned: { bound: number };
  'set-aside': { bound: number };
  'tour-given': { tour: Tour; cost: number; better: boolean };
  rounded: { exact: number; kept: boolean };

  'not-asked': Plain;
  incomplete: Plain;
  'no-such-edge': { edge: EdgeId };
  'not-free': { edge: EdgeId; forced: boolean };
  'cannot-prune': { bound: number };
  'should-prune': { bound: number };
  'city-twice': { city: number };
  'city-missed': { city: number };
  'fixed-edge-missed': { edge: EdgeId };
}

export const INCOMPLETE: Refused<Pick<CommonFacts, 'incomplete'>> = {
  refusal: { code: 'incomplete' },
};

/** The first city may be repeated at the end. */
export function tourIn(
  { size, costs, symmetric, fixedEdges }: Problem,
  { cities = [] }: Answer,
): { tour: Tour } | Refused<CommonFacts> {
  const tour = cities.length > 1 && cities[0] === cities.at(-1) ? cities.slice(0, -1) : cities;
  const twice = tour.find((city, place) => tour.indexOf(city) < place);
  if (twice !== undefined) return { refusal: { code: 'city-twice', city: twice, cities: [twice] } };
  const missed = upTo(size).filter((city) => !tour.includes(city));
  if (missed.length > 0)
    return { refusal: { code: 'city-missed', city: missed[0], cities: missed } };
  const arcs = tourEdges(size, tour, true);
  const absent = arcs.find((arc) => costs[arc] === Infinity);
  if (absent !== undefined) return { refusal: noSuchEdge(size, absent) };
  for (const [from, to] of fixedEdges) {
    const edge = from * size + to;
    if (!arcs.includes(edge) && !(symmetric && arcs.includes(to * size + from)))
      return { refusal: { code: 'fixed-edge-missed', edge, focus: [edge] } };
  }
  return { tour };
}

function noSuchEdge(size: number, edge: EdgeId): Finding<CommonFacts> {
  return { code: 'no-such-edge', edge, cities: endsOf(size, edge) };
}

function commonRules(judge: Judge): Record<string, Rule<Sheet, CommonFacts>> {
  return {
    prune: {
      asked: ({ bound }) => bound > -Infinity,
      judge: (sheet, _, given) =>
        given.prunes(sheet.bound)
          ? { sheet: { ...sheet, end: 'pruned' }, finding: { code: 'pruned', bound: sheet.bound } }
          : { refusal: { code: 'cannot-prune', bound: sheet.bound } },
      model: ({ bound }, given) => (given.prunes(bound) ? {} : undefined),
    },
    'set-aside': {
      needsRoom: true,
      asked: (sheet, { depth }) =>
        depth > 0 && !sheet.wasSetAside && !isOver(sheet) && judge.atRest(sheet),
      judge: (sheet) => ({
        sheet: { ...sheet, end: 'set-aside', wasSetAside: true },
        finding: { code: 'set-aside', bound: sheet.bound },
      }),
      model: () => ({}),
    },
    tour: {
      asked: (sheet) => !isOver(sheet),
      judge(sheet, answer, { problem, cutoff }) {
        const read = tourIn(problem, answer);
        if ('refusal' in read) return read;
        const { tour } = read;
        const cost = tourCost(problem, tour);
        return {
          sheet,
          tour,
          foundBy: 'user',
          finding: { code: 'tour-given', tour, cost, better: cost < cutoff },
        };
      },
      model: () => undefined,
    },
  };
}

function isOver({ bound, solved }: Sheet): boolean {
  return bound === Infinity || solved === true;
}

export class Referee {
  private readonly rules: Judge['rules'];

  constructor(readonly judge: Judge) {
    this.rules = { ...judge.rules, ...commonRules(judge) };
  }

  /** The kinds of move that can be made, the usual one first. */
  asks(sheet: Sheet, given: Given): string[] {
    if (sheet.end) return [];
    if (isOver(sheet)) return ['prune'];
    const first = this.judge.first?.(sheet, given);
    return Object.keys(this.rules)
      .filter((kind) => this.rules[kind].asked(sheet, given))
      .sort((one, other) => Number(other === first) - Number(one === first));
  }

  rule(sheet: Sheet, move: Move, given: Given): Ruling {
    if (!this.asks(sheet, given).includes(move.kind)) return { refusal: { code: 'not-asked' } };
    const rule = this.rules[move.kind];
    if (rule.needsRoom && given.prunes(sheet.bound)) {
      const refusal: Finding<CommonFacts> = { code: 'should-prune', bound: sheet.bound };
      return { refusal };
    }
    const { size, costs } = given.problem;
    const { cities = [], rows = [], columns = [], edges = [], forced = [] } = move;
    const named = [...edges, ...forced];
    if ([...cities, ...rows, ...columns].some((city) => !(city < size))) return INCOMPLETE;
    if (named.some((edge) => !(edge < size * size))) return INCOMPLETE;
    // Striking out an arc that the problem lacks is harmless, and books do it.
    const lenient = move.kind === 'strike' || move.kind === 'child';
    const absent = lenient ? undefined : named.find((edge) => costs[edge] === Infinity);
    if (absent !== undefined) return { refusal: noSuchEdge(size, absent) };
    const own = this.judge.directed ? edges : edges.map((e) => edgeId(size, ...endsOf(size, e)));
    return rule.judge(sheet, { ...move, edges: own }, given);
  }

  /** A move of this kind and option that is accepted, if there is one. */
  model(sheet: Sheet, { kind, option }: Move, given: Given): Move | undefined {
    const rule = this.asks(sheet, given).includes(kind) ? this.rules[kind] : undefined;
    const answer =
      rule?.needsRoom && given.prunes(sheet.bound) ? undefined : rule?.model(sheet, given, option);
    return answer && { kind, ...answer };
  }

  /** What the solver does when it is left to go on. */
  own(sheet: Sheet, given: Given): Move {
    if (given.prunes(sheet.bound)) return { kind: 'prune' };
    for (const kind of this.asks(sheet, given)) {
      const rule = this.judge.rules[kind];
      const answer = rule && (rule.due?.(sheet, given) ?? true) && rule.model(sheet, given);
      if (answer) return { kind, ...answer };
    }
    throw new Error('The solver has no move to make here.');
  }
}
