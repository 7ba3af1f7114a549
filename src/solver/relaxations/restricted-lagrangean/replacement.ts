/**
 * Procedures 4, 5 and 6. The admissible tour H crosses a slack inequality by p ≥ 2 arcs. Lowering its
 * multiplier by δ loses δ, and raises the c̄ of those arcs. Each of them then carries a tight
 * inequality of the same kind with multiplier δ, so H stays admissible and the bound gains (p − 1)δ.
 * Balas and Toth give only the aim of these procedures; the search below is our own.
 */
import { endsOf, type EdgeId } from '#problem/edges';
import type { Tour } from '#problem/tour';
import type { Closed } from '../../search/relaxation';
import type { Work } from '../../search/step';
import type { Bounding } from './bounding';
import { asCut, type Dual, type Shift } from './dual';
import {
  complementOf,
  crossings,
  crossingTest,
  inequalityOf,
  isSame,
  type Inequality,
  type Term,
} from './inequality';

/** The search for candidates that go together gives up after trying this many, for each city. */
const TRIES_PER_CITY = 8;

interface Candidate {
  readonly inequality: () => Inequality;
  /** The admissible arcs that it would lower. The slack inequality raises each, but only once. */
  readonly uses: readonly EdgeId[];
}

export function* replaceSlack(
  bounding: Bounding,
  kind: Inequality['kind'],
  tour: Tour,
): Work<Closed | undefined> {
  const { dual, context } = bounding;
  for (const original of dual.values.terms.filter((term) => term.kind === kind)) {
    if (crossings(original, tour).length === 1) continue;
    // A move may cost admissible arcs as well as add them, so the rounds are capped.
    for (let round = 0; round < dual.size; round++) {
      const term = dual.values.terms.find((other) => isSame(other, original));
      if (!term) break;
      const found = replacementFor(dual, term, tour);
      const examined = { term, crossings: found?.crossings ?? crossings(term, tour) };
      if (found || round === 0)
        yield bounding.tell({ kind: 'slack-examined', ...examined, replaceable: !!found });
      if (!found) break;
      const changes = dual.move(found.amount);
      context.iterated();
      const closed = yield* bounding.raised({ kind: 'replaced', term, ...found, ...changes });
      if (closed) return closed;
    }
  }
  return undefined;
}

/** Leaves `dual` aimed at the replacement, if there is one. */
function replacementFor(
  dual: Dual,
  term: Term,
  tour: Tour,
): { replacements: Inequality[]; amount: number; crossings: EdgeId[] } | undefined {
  const { size } = dual;
  for (const { cut, lowering } of formsOf(size, term)) {
    const crossed = crossings(cut, tour);
    const cuts = compatible(
      crossed.map((arc) => candidatesAt(dual, cut, tour, arc)),
      TRIES_PER_CITY * size,
    );
    if (!cuts) continue;
    const raisings = cuts.map((tight) =>
      term.kind === 'subtour' ? asSubtour(size, tight.cities) : asCut(tight, 1),
    );
    const amount = Math.min(term.multiplier, dual.aim([lowering, ...raisings]).reducedCost);
    const replacements = raisings.map(({ inequality }) => inequality);
    if (amount > 0) return { replacements, amount, crossings: crossed };
  }
  return undefined;
}

/** A subtour inequality acts as the cutset out of S if u moves with it, and as that into S if v does. */
function formsOf(size: number, term: Term): { cut: Inequality; lowering: Shift }[] {
  const outwards = { cut: term, lowering: asCut(term, -1) };
  if (term.kind !== 'subtour') return [outwards];
  const cut = inequalityOf('cutset', complementOf(size, term.cities));
  return [outwards, { cut, lowering: { inequality: term, sign: -1, columns: term.cities } }];
}

/** The cutset out of `cities`, as the subtour inequality of its smaller side. */
function asSubtour(size: number, cities: readonly number[]): Shift {
  if (2 * cities.length <= size) return asCut(inequalityOf('subtour', cities), 1);
  const columns = complementOf(size, cities);
  return { inequality: inequalityOf('subtour', columns), sign: 1, columns };
}

/**
 * The tight inequalities that H crosses by `arc`, and no admissible arc outside `slack` crosses.
 * Open H at that arc into a path. A tight cutset is the path from some place on; a tight
 * articulation inequality has its pivot at some place, and the two ends of the path as its sides.
 */
function candidatesAt(dual: Dual, slack: Inequality, tour: Tour, arc: EdgeId): Candidate[] {
  const { size, successors } = dual;
  const start = tour.indexOf(endsOf(size, arc)[1]);
  const path = [...tour.slice(start), ...tour.slice(0, start)];
  const placeOf = new Array<number>(size);
  path.forEach((city, place) => (placeOf[city] = place));
  const pivoted = slack.kind === 'articulation';
  const crossesSlack = crossingTest(size, slack);

  // Each admissible arc crosses the candidates of one range of places.
  const blockers = new Array<number>(size + 1).fill(0);
  const spare: { arc: EdgeId; first: number; last: number }[] = [];
  successors.forEach((heads, from) => {
    for (const to of heads) {
      const [tail, head] = [placeOf[from], placeOf[to]];
      const first = (pivoted ? Math.min(tail, head) : head) + 1;
      const last = pivoted ? Math.max(tail, head) - 1 : tail;
      if (first > last) continue;
      if (crossesSlack(from, to)) {
        spare.push({ arc: from * size + to, first, last });
      } else {
        blockers[first]++;
        blockers[last + 1]--;
      }
    }
  });

  const candidates: Candidate[] = [];
  for (let place = 1, blocked = 0; place < size - Number(pivoted); place++) {
    blocked += blockers[place];
    if (blocked > 0) continue;
    const inequality = (): Inequality => {
      if (!pivoted) return inequalityOf('cutset', path.slice(place));
      const side = 2 * place < size ? path.slice(0, place) : path.slice(place + 1);
      return inequalityOf('articulation', side, path[place]);
    };
    const uses = spare.filter(({ first, last }) => first <= place && place <= last);
    candidates.push({ inequality, uses: uses.map((used) => used.arc) });
  }
  return candidates.sort((one, other) => one.uses.length - other.uses.length);
}

/** One candidate from each list, no two of which use the same arc. */
function compatible(lists: readonly Candidate[][], tries: number): Inequality[] | undefined {
  const extend = (index: number, used: readonly EdgeId[]): Inequality[] | undefined => {
    if (index === lists.length) return [];
    for (const { inequality, uses } of lists[index]) {
      if (tries-- <= 0) break;
      if (uses.some((arc) => used.includes(arc))) continue;
      const rest = extend(index + 1, [...used, ...uses]);
      if (rest) return [inequality(), ...rest];
    }
    return undefined;
  };
  return lists.some((list) => list.length === 0) ? undefined : extend(0, []);
}
