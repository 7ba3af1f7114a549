import { expose } from 'comlink';

type Calculation = (...inputs: unknown[]) => unknown;

const LESSONS = import.meta.glob<Record<string, Calculation>>('./facts/*.ts');

/** Calls a function that `facts/LESSON.ts` exports. */
async function calculate(lesson: string, name: string, inputs: unknown[]): Promise<unknown> {
  return (await LESSONS[`./facts/${lesson}.ts`]())[name](...inputs);
}

export type Calculate = typeof calculate;

expose(calculate);
