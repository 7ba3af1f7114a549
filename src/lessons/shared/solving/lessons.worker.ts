import { expose } from 'comlink';

type Calculation = (...inputs: unknown[]) => unknown;

const LESSONS = import.meta.glob<Record<string, Calculation>>('../../*/facts.ts');

/** Calls a function that a lesson's `facts.ts` exports. */
async function calculate(lesson: string, name: string, inputs: unknown[]): Promise<unknown> {
  return (await LESSONS[`../../${lesson}/facts.ts`]())[name](...inputs);
}

export type Calculate = typeof calculate;

expose(calculate);
