/** The sections that list edges by their cities' numbers. */
import type { CityPair } from '#problem/problem';
import { errorAt } from '../phrases';
import { entriesOf, termOf, type Entry, type Section, type TsplibDocument } from './document';

const END = -1;

function cityFinder(ids: readonly number[]): (entry: Entry) => number {
  const cities = new Map(ids.map((id, city) => [id, city]));
  return ({ value, line, cell }) => {
    const city = cities.get(value);
    if (city === undefined) throw errorAt(line, `there is no city ${value}.`, cell);
    return city;
  };
}

/** Pairs up to a −1, or with `adjacent`, lists of a city and its neighbours that each end in −1. */
function* pairsOf(section: Section, ids: readonly number[], adjacent = false): Generator<CityPair> {
  const cityOf = cityFinder(ids);
  let from: Entry | undefined;
  for (const entry of entriesOf(section)) {
    if (entry.value === END && (adjacent || !from)) from = undefined;
    else if (!from) from = entry;
    else {
      if (entry.value === from.value)
        throw errorAt(entry.line, `an edge cannot join city ${entry.value} to itself.`, entry.cell);
      yield [cityOf(from), cityOf(entry)];
      if (!adjacent) from = undefined;
    }
  }
  if (from && !adjacent) throw errorAt(from.line, 'this edge has only one end.', from.cell);
}

export function readFixedEdges({ sections }: TsplibDocument, ids: readonly number[]): CityPair[] {
  const section = sections.get('FIXED_EDGES_SECTION') ?? sections.get('FIXED_EDGE_SECTION');
  return section ? [...pairsOf(section, ids)] : [];
}

/** Which edges the graph has, if the file says that it is not complete. */
export function readEdgeData(
  document: TsplibDocument,
  ids: readonly number[],
  directed: boolean,
): ((from: number, to: number) => boolean) | undefined {
  const section = document.sections.get('EDGE_DATA_SECTION');
  if (!section) return undefined;
  const size = ids.length;
  const present = new Uint8Array(size * size);
  const adjacent = termOf(document, 'EDGE_DATA_FORMAT')?.text === 'ADJ_LIST';
  for (const [from, to] of pairsOf(section, ids, adjacent)) {
    present[from * size + to] = 1;
    if (!directed) present[to * size + from] = 1;
  }
  return (from, to) => present[from * size + to] === 1;
}
