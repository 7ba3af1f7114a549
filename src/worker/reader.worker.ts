import { expose, transfer } from 'comlink';
import type { Excerpt } from '#formats/excerpt';
import { readInput } from '#formats/read-input';
import { faultOf, type ReadAs, type Reading } from '#formats/reading';
import { InputError } from '#problem/input-error';
import { checkByteCount } from '#problem/limits';

/** As data, since an error loses its fields on the way to the page. */
export interface Refusal {
  readonly kind: 'refusal';
  readonly message: string;
  readonly alternatives: readonly ReadAs[];
  readonly excerpt?: Excerpt;
}

async function read(file: File, as: readonly ReadAs[]): Promise<Reading | Refusal> {
  try {
    checkByteCount(file.size);
    const reading = await readInput(new Uint8Array(await file.arrayBuffer()), file.name, as);
    return reading.kind === 'problem' ? transfer(reading, [reading.problem.costs.buffer]) : reading;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { alternatives = [], excerpt } = faultOf(error);
    return { kind: 'refusal', message: error.message, alternatives, excerpt };
  }
}

export type ReadFile = typeof read;

expose(read);
