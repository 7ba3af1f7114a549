/** Why the admissible arcs hold no tour, where that follows without a guess: a line for each arc. */
import { FORBIDDEN, headOf, tailOf, type EdgeId } from '#problem/edges';
import { listOf } from '../../notation';
import { allCities, termsOf } from '../assignment/terms';
import { reducedCostsOf, type At } from './terms';

/** Nobody would follow a longer argument. */
const MOST_CITIES = 20;

export function deadEndArgument({ problem, state }: At<'tour-sought'>): string[] {
  const { size } = problem;
  if (size > MOST_CITIES) return [];
  const say = termsOf({ problem });
  const reduced = reducedCostsOf(problem, state);
  let left = [...reduced.keys()].filter(
    (arc) => reduced[arc] === 0 && state.edgeStates[arc] !== FORBIDDEN,
  );
  const taken = new Set<EdgeId>();
  /** For a city at an end of a path of taken arcs, the other end. */
  const otherEnd = allCities(size);
  const lines: string[] = [];
  for (;;) {
    const ways = allCities(size).flatMap((city) => [
      { where: `out of ${say.city(city)}`, arcs: left.filter((arc) => tailOf(size, arc) === city) },
      { where: `into ${say.city(city)}`, arcs: left.filter((arc) => headOf(size, arc) === city) },
    ]);
    const stuck = ways.find(({ arcs }) => arcs.length === 0);
    if (stuck) return [...lines, `No way is left ${stuck.where}.`];
    const only = ways.find(({ arcs }) => arcs.length === 1 && !taken.has(arcs[0]));
    if (!only) return [];

    const [arc] = only.arcs;
    const [from, to] = [tailOf(size, arc), headOf(size, arc)];
    const [first, last] = [otherEnd[from], otherEnd[to]];
    [otherEnd[first], otherEnd[last]] = [last, first];
    taken.add(arc);
    const rivals = left.filter(
      (other) => other !== arc && (tailOf(size, other) === from || headOf(size, other) === to),
    );
    const closing = left.filter((other) => other === last * size + first && taken.size < size - 1);
    left = left.filter((other) => !rivals.includes(other) && !closing.includes(other));
    const effects = [
      rivals.length > 0 ? `, which excludes ${listOf(rivals.map(say.arc), Infinity)}.` : '.',
      ...closing.map((other) => ` Then ${say.arc(other)} would close a subtour.`),
    ];
    lines.push(`The only way left ${only.where} is ${say.arc(arc)}${effects.join('')}`);
  }
}
