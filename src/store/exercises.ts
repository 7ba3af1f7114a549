/** Problems are searched for in a worker, so that the page stays alive while a class's worth is made. */
import type { ExercisesApi } from '#worker/exercises.worker';
import { sharedThread } from './thread';

export const exercises = sharedThread<ExercisesApi>(
  () => new Worker(new URL('../worker/exercises.worker.ts', import.meta.url), { type: 'module' }),
);
