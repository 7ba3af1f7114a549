/** Windows of positions, written as "3:2-4, 5:6". The first city stands at position 1. */
import type { Problem } from '#problem/problem';

/** All counted from 0. */
export interface Window {
  readonly city: number;
  readonly first: number;
  readonly last: number;
}

/** The windows, or what is wrong with the text, as the end of a sentence about the setting. */
export function parseWindows(text: string): Window[] | string {
  const windows: Window[] = [];
  const entries = text
    .replace(/\s*([:–-])\s*/g, '$1')
    .split(/[\s,;]+/)
    .filter(Boolean);
  for (const entry of entries) {
    const match = /^(\d{1,9}):(\d{1,9})(?:[-–](\d{1,9}))?$/.exec(entry);
    if (!match) return `must list city:first-last, as in "3:2-4, 5:6" (see "${entry}")`;
    const [city, first, last] = [match[1], match[2], match[3] ?? match[2]].map(
      (part) => Number(part) - 1,
    );
    if (city < 0 || first < 0) return `must count cities and positions from 1 (see "${entry}")`;
    if (first > last) return `must give the earlier position first (see "${entry}")`;
    if (windows.some((window) => window.city === city))
      return `must name city ${city + 1} only once`;
    windows.push({ city, first, last });
  }
  return windows;
}

export function misfit({ size }: Problem, windows: readonly Window[]): string | undefined {
  for (const { city, first, last } of windows) {
    if (city >= size)
      return `The setting windows names city ${city + 1}, but this problem has ${size} cities.`;
    if (last >= size)
      return `The setting windows gives city ${city + 1} position ${last + 1}, but a tour of this problem has ${size} positions.`;
    if (city === 0 && first > 0)
      return 'The setting windows keeps city 1 from position 1, where every tour starts.';
    if (city > 0 && last === 0)
      return `The setting windows gives city ${city + 1} only position 1, which is that of city 1.`;
  }
  return undefined;
}
