import { USUAL_LEVEL, type ExerciseName } from '#exercises/description';

export const PRACTICE = '?page=practice';

export function addressOf({ topic, level, seed }: ExerciseName): string {
  return `${PRACTICE}&topic=${topic}&seed=${seed}${level === USUAL_LEVEL ? '' : `&level=${level}`}`;
}

/** It leads to a problem that has not been seen. */
export function freshAddress({ topic, level }: Omit<ExerciseName, 'seed'>): string {
  return `${PRACTICE}&topic=${topic}&level=${level}`;
}

/** Short enough to tell a friend. */
export function anySeed(): number {
  return 1 + Math.floor(Math.random() * 99_999);
}
