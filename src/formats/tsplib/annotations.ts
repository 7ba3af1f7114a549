/**
 * What TSPLIB has no keyword for, written as comments: other programs pass over them, and we read
 * them back.
 */
import type { Problem } from '#problem/problem';

const SCALE = /^Weights are the costs times (10{1,15})$/;
const NAME = /^City (\d+) is (.+)$/s;
const GLOBE = 'Display data are longitude and latitude';

export interface Annotations {
  readonly scale: number;
  readonly names?: readonly string[];
  readonly globe: boolean;
}

export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function annotate({ scale, names = [], points }: Problem, explicit: boolean): string[] {
  return [
    ...(scale > 1 ? [`Weights are the costs times ${scale}`] : []),
    ...(explicit && points?.surface === 'globe' ? [GLOBE] : []),
    ...names.map((name, city) => `City ${city + 1} is ${oneLine(name)}`),
  ];
}

export function readAnnotations(comments: readonly string[], size: number): Annotations {
  const scale = comments.map((comment) => SCALE.exec(comment)).find(Boolean);
  const named = comments.flatMap((comment) => {
    const match = NAME.exec(comment);
    return match ? [{ id: Number(match[1]), name: match[2] }] : [];
  });
  const complete = named.length === size && named.every(({ id }, city) => id === city + 1);
  return {
    scale: Number(scale?.[1] ?? 1),
    names: complete ? named.map(({ name }) => name) : undefined,
    globe: comments.includes(GLOBE),
  };
}
