import { useEffect, useState } from 'react';
import type { Calculate } from './solving/lessons.worker';
import { showError } from '#store/messages';
import { sharedThread, ThreadEnded } from '#store/thread';

type Inputs<Member> = Member extends (...inputs: infer Given) => unknown ? Given : never;
type Output<Member> = Member extends (...inputs: never) => infer Result ? Awaited<Result> : never;

const calculator = sharedThread<Calculate>(
  () => new Worker(new URL('./solving/lessons.worker.ts', import.meta.url), { type: 'module' }),
);

export function calculate(lesson: string, name: string, inputs: unknown[] = []): Promise<unknown> {
  return calculator()(lesson, name, inputs).catch((error: unknown) => {
    throw error instanceof ThreadEnded
      ? new Error(`The solver stopped: ${error.message}. Check the connection.`)
      : error;
  });
}

export interface Calculations<Module> {
  call<Name extends keyof Module & string>(
    name: Name,
    ...inputs: Inputs<Module[Name]>
  ): Promise<Output<Module[Name]>>;
  /** The answer for these inputs, which are plain JSON. Until it comes, the one before. */
  useResult<Name extends keyof Module & string>(
    name: Name,
    ...inputs: Inputs<Module[Name]>
  ): Output<Module[Name]> | undefined;
}

/** The functions of a lesson's `facts.ts`, whose type is `Module`, as the page can call them. */
export function calculationsOf<Module>(lesson: string): Calculations<Module> {
  return {
    call: (name, ...inputs) =>
      calculate(lesson, name, inputs) as Promise<Output<Module[typeof name]>>,
    useResult: (name, ...inputs) =>
      useCalculation(lesson, name, JSON.stringify(inputs)) as Output<Module[typeof name]>,
  };
}

function useCalculation(lesson: string, name: string, inputs: string): unknown {
  const [result, setResult] = useState<unknown>();
  // The worker answers in order, so every answer is shown and a drag never waits for its last.
  useEffect(() => {
    calculate(lesson, name, JSON.parse(inputs)).then(setResult, (error: Error) =>
      showError(error.message),
    );
  }, [lesson, name, inputs]);
  return result;
}
