import type { ReadAs, Reading } from '#formats/reading';
import type { ReadFile, Refusal } from '#worker/reader.worker';
import { threadOf } from '../thread';

/** Reads in a worker of its own, which gives all its memory back when it ends. Nothing if aborted. */
export function readInWorker(
  file: File,
  as: readonly ReadAs[] = [],
  signal?: AbortSignal,
): Promise<Reading | Refusal | undefined> {
  const worker = new Worker(new URL('../../worker/reader.worker.ts', import.meta.url), {
    type: 'module',
  });
  const { api: read, close } = threadOf<ReadFile>(worker);
  signal?.addEventListener('abort', close);
  const refusal = ({ message }: Error): Refusal | undefined =>
    signal?.aborted
      ? undefined
      : { kind: 'refusal', message: `It could not be read: ${message}`, alternatives: [] };
  return read(file, as).catch(refusal).finally(close);
}

export function pastedFile(text: string): File {
  return new File([text], 'Pasted problem');
}
