import { checkCityCount } from '#problem/limits';
import { cities, errorAt } from '../phrases';
import type { TourReading } from '../reading';
import { entriesOf, type Entry, type Section } from './document';

/** The first tour of the section. Its cities may count from 0, and it may repeat its start. */
export function readTour(section: Section, name: string, dimension?: number): TourReading {
  const entries: Entry[] = [];
  for (const entry of entriesOf(section)) {
    if (entry.value === -1) break;
    checkCityCount(entries.length, `Line ${entry.line}: the tour has more than`);
    entries.push(entry);
  }
  if (entries.length > 1 && entries[0].value === entries.at(-1)?.value) entries.pop();
  const size = entries.length;
  if (size === 0 || (dimension !== undefined && size !== dimension)) {
    const expected = dimension === undefined ? '' : `, but DIMENSION is ${dimension}`;
    throw errorAt(section.line, `the tour has ${cities(size)}${expected}.`);
  }
  const first = entries.some(({ value }) => value === 0) ? 0 : 1;
  const seen = new Set<number>();
  for (const { value, line, cell } of entries) {
    if (!Number.isInteger(value) || value < first || value >= first + size)
      throw errorAt(line, `a tour of ${cities(size)} has no city ${value}.`, cell);
    if (seen.has(value)) throw errorAt(line, `the tour visits city ${value} twice.`, cell);
    seen.add(value);
  }
  return { kind: 'tour', name, tour: entries.map(({ value }) => value - first) };
}
