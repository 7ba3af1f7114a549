/**
 * Edmonds' algorithm for the cheapest arborescence rooted at the first city, in O(n²).
 *
 * Every set of cities without the root must be entered once at least. So each set in turn pays for
 * its cheapest entering arc, and all arcs into it become cheaper by that price. Where the chosen arcs
 * close a cycle, the cycle is contracted to a new set. The prices are a solution of the dual, and the
 * arborescence that is left after undoing the contractions costs exactly their sum.
 */
import { arcId, headOf, tailOf, type EdgeId } from '#problem/edges';

export const ROOT = 0;

/** A city, or a contracted cycle of smaller sets. */
export interface CitySet {
  readonly cities: readonly number[];
  /** Indexes of the sets round the cycle; none for a single city. */
  readonly members: readonly number[];
  /** Its cheapest entering arc, and what that costs after the prices of the sets inside. */
  readonly cheapest: EdgeId;
  readonly price: number;
}

export interface Arborescence {
  /** The cities first, the root with no arc; then the contracted cycles, in order. */
  readonly sets: readonly CitySet[];
  /** By set: the one arc of the arborescence that enters it. */
  readonly entering: Int32Array;
}

const [UNSEEN, ON_PATH, ROOTED] = [0, 1, 2];

/**
 * `into[to * size + from]` is the weight of the arc from → to, and is overwritten. Nothing if some
 * city cannot be reached.
 */
export function minimumArborescence(size: number, into: Float64Array): Arborescence | undefined {
  // Each set keeps the row of its first city: by tail, the cheapest arc into the set, and its head.
  const heads = new Int32Array(size * size);
  const setOf = Int32Array.from({ length: size }, (_, city) => city);
  const sets: CitySet[] = [{ cities: [ROOT], members: [], cheapest: -1, price: 0 }];

  const addSet = (cities: number[], members: number[]): boolean => {
    const row = cities[0] * size;
    let tail = 0;
    for (let from = 1; from < size; from++) if (into[row + from] < into[row + tail]) tail = from;
    const price = into[row + tail];
    sets.push({ cities, members, cheapest: arcId(size, tail, heads[row + tail]), price });
    return price < Infinity;
  };

  const contract = (members: number[]): boolean => {
    const cities = members.flatMap((member) => sets[member].cities);
    const row = cities[0] * size;
    for (const member of members) {
      const { price } = sets[member];
      const own = sets[member].cities[0] * size;
      for (let from = 0; from < size; from++) {
        const reduced = into[own + from] - price;
        if (own !== row && reduced >= into[row + from]) continue;
        into[row + from] = reduced;
        heads[row + from] = heads[own + from];
      }
    }
    for (const city of cities) {
      into[row + city] = Infinity;
      setOf[city] = sets.length;
    }
    return addSet(cities, members);
  };

  for (let city = 1; city < size; city++) {
    heads.fill(city, city * size, (city + 1) * size);
    if (!addSet([city], [])) return undefined;
  }

  // Follow the chosen arcs backwards: the path ends at the root, or bites its own tail.
  const status = new Uint8Array(2 * size).fill(UNSEEN);
  status[ROOT] = ROOTED;
  for (let city = 1; city < size; city++) {
    const path: number[] = [];
    for (let set = setOf[city]; status[set] !== ROOTED;) {
      if (status[set] === ON_PATH) {
        if (!contract(path.splice(path.indexOf(set)))) return undefined;
        set = sets.length - 1;
      }
      status[set] = ON_PATH;
      path.push(set);
      set = setOf[tailOf(size, sets[set].cheapest)];
    }
    for (const set of path) status[set] = ROOTED;
  }
  return { sets, entering: expand(size, sets) };
}

/** Undoes the contractions, last first: the member at which a cycle is entered gives up its own arc. */
function expand(size: number, sets: readonly CitySet[]): Int32Array {
  const entering = Int32Array.from(sets, ({ cheapest }) => cheapest);
  for (let set = sets.length - 1; set >= size; set--)
    entering[memberEntered(size, sets, set, entering[set])] = entering[set];
  return entering;
}

export function memberEntered(
  size: number,
  sets: readonly CitySet[],
  set: number,
  arc: EdgeId,
): number {
  const { members } = sets[set];
  return members[members.findIndex((member) => sets[member].cities.includes(headOf(size, arc)))];
}

/** By tail: the sum of the prices of the sets that an arc into `head` enters. */
export function pricesInto(size: number, sets: readonly CitySet[], head: number): Float64Array {
  const prices = new Float64Array(size).fill(NaN);
  let [inner, paid] = [head, sets[head].price];
  for (let set = size; set < sets.length; set++) {
    if (!sets[set].members.includes(inner)) continue;
    for (const member of sets[set].members)
      if (member !== inner) for (const city of sets[member].cities) prices[city] = paid;
    [inner, paid] = [set, paid + sets[set].price];
  }
  return prices.map((price) => (Number.isNaN(price) ? paid : price));
}
