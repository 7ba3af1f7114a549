import { expose } from 'comlink';

type Calculation = (...inputs: unknown[]) => unknown;

const LESSONS = import.meta.glob<Record<string, Calculation>>('../../*/facts.ts');
const STANDS = import.meta.glob<Record<string, Calculation>>('./stands.ts');

/** Calls a function that a lesson's `facts.ts` exports. The kit asks the judges under the name `shared`. */
async function calculate(lesson: string, name: string, inputs: unknown[]): Promise<unknown> {
  const load = lesson === 'shared' ? STANDS['./stands.ts'] : LESSONS[`../../${lesson}/facts.ts`];
  return (await load())[name](...inputs);
}

export type Calculate = typeof calculate;

expose(calculate);
