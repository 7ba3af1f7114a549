import type { EdgeId } from '#problem/edges';
import type { PricedState } from '../../subgradient/lagrangean/node';
import type { StepOf } from '../../subgradient/lagrangean/steps';
import type { Telling } from '../../subgradient/lagrangean/subsolver';
import { memberEntered, type Arborescence, type CitySet } from './edmonds';

export const family = 'one-arborescence';

export interface ArborescenceState extends PricedState {
  readonly family: typeof family;
  /** While Edmonds' algorithm is at work: the cycles that stand contracted, inner ones first. */
  readonly contracted?: readonly CitySet[];
  /** And by city, the prices paid so far by the sets that hold it. */
  readonly paid?: readonly number[];
}

export type EdmondsEvent = { readonly fine: boolean } & (
  | { readonly kind: 'arcs-chosen'; readonly total: number; readonly cycles: number }
  | {
      readonly kind: 'cycle-contracted';
      readonly cities: readonly number[];
      readonly cycle: readonly EdgeId[];
      /** The cheapest way into it, and what that weighs beyond the prices paid inside. */
      readonly arc: EdgeId;
      readonly price: number;
      readonly total: number;
      /** Every city at which it can be entered as cheaply. */
      readonly doors: readonly number[];
    }
  | {
      readonly kind: 'cycle-expanded';
      readonly cities: readonly number[];
      readonly arc: EdgeId;
      readonly dropped: EdgeId;
    }
  | { readonly kind: 'root-entered'; readonly arc: EdgeId; readonly total: number }
);

export type ArborescenceStep = StepOf<ArborescenceState, EdmondsEvent>;

/** Tells a finished run of Edmonds' algorithm. `into` holds the weights that it began with. */
export function* edmondsSteps(
  { sets, entering }: Arborescence,
  intoRoot: EdgeId,
  into: Float64Array,
  final: ArborescenceState,
  { iteration, detail }: Telling,
): Generator<ArborescenceStep, void> {
  const size = final.multipliers.length;
  const fine = detail === 'fine';
  const contracted = sets.slice(size);
  const paid = sets.slice(0, size).map(({ price }) => price);
  let arcs = sets.slice(1, size).map(({ cheapest }) => cheapest);
  let total = paid.reduce((sum, price) => sum + price, 0);
  const stepOf = (standing: number, event: EdmondsEvent): ArborescenceStep => {
    const state = {
      ...final,
      solution: arcs,
      contracted: contracted.slice(0, standing),
      paid: [...paid],
    };
    return { ...event, family, iteration, state };
  };

  const cycles = sets
    .slice(size)
    .filter(({ members }) => members.every((set) => set < size)).length;
  yield stepOf(0, { kind: 'arcs-chosen', fine, total, cycles });

  for (let set = size; set < sets.length; set++) {
    const { cities, members, cheapest: arc, price } = sets[set];
    const cycle = members.map((member) => sets[member].cheapest);
    const outside = [...paid.keys()].filter((city) => !cities.includes(city));
    const doors = cities.filter((to) =>
      outside.some((from) => into[to * size + from] - paid[to] <= price),
    );
    arcs = [...arcs, arc];
    total += price;
    for (const city of cities) paid[city] += price;
    yield stepOf(set - size + 1, {
      kind: 'cycle-contracted',
      fine,
      cities,
      cycle,
      arc,
      price,
      total,
      doors,
    });
  }

  for (let set = sets.length - 1; set >= size; set--) {
    const arc = entering[set];
    const dropped = sets[memberEntered(size, sets, set, arc)].cheapest;
    arcs = arcs.filter((other) => other !== dropped);
    yield stepOf(set - size, {
      kind: 'cycle-expanded',
      fine,
      cities: sets[set].cities,
      arc,
      dropped,
    });
  }

  arcs = [...arcs, intoRoot];
  yield stepOf(0, { kind: 'root-entered', fine, arc: intoRoot, total });
}
