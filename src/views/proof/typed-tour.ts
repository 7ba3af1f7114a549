/** A tour as the user types it: numbers from 1 or names, with spaces, commas or arrows between. */
import { quoted } from '#formats/phrases';
import { cityLabel, type Problem } from '#problem/problem';
import { cityNameFirst } from '../notation';

const SEPARATOR = /\s*(?:[,;\n→]|->)\s*/;

export interface TypedTour {
  /** As far as the text could be read. */
  readonly cities: number[];
  readonly fault?: string;
}

export function readTypedTour(problem: Problem, text: string): TypedTour {
  const { size, names = [] } = problem;
  const byName = new Map(names.map((name, city) => [name.trim().toLowerCase(), city]));
  const cityOf = (word: string): number | undefined => {
    const number = Number(/^#?(\d+)$/.exec(word)?.[1]);
    return (
      byName.get(word.toLowerCase()) ?? (number >= 1 && number <= size ? number - 1 : undefined)
    );
  };
  const words = text
    .trim()
    .split(SEPARATOR)
    .flatMap((part) => (cityOf(part) === undefined ? part.split(/[\s–-]+/) : [part]))
    .filter(Boolean);
  const cities = new Set<number>();
  for (const [index, word] of words.entries()) {
    const city = cityOf(word);
    if (city === undefined)
      return { cities: [...cities], fault: `There is no city ${quoted(word)}.` };
    const isReturn = index === size && index === words.length - 1 && city === cityOf(words[0]);
    if (cities.has(city) && !isReturn)
      return { cities: [...cities], fault: `${cityNameFirst(problem, city)} comes twice.` };
    cities.add(city);
  }
  return { cities: [...cities] };
}

/** Text that reads back as `cities`. A city whose name would not is written "#7". */
export function writeTypedTour(problem: Problem, cities: readonly number[]): string {
  const labels = (problem.names ?? []).map((name) => name.trim().toLowerCase());
  const word = (city: number): string => {
    const label = labels[city];
    const isClear =
      label === undefined ||
      (label !== '' && !SEPARATOR.test(label) && labels.lastIndexOf(label) === city);
    return isClear ? cityLabel(problem, city) : `#${city + 1}`;
  };
  return cities.map(word).join(', ');
}
