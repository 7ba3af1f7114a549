import { wrap } from 'comlink';
import type { ReadAs, Reading } from '#formats/reading';
import type { ReadFile, Refusal } from '#worker/reader.worker';

/** Reads in a worker of its own, which gives all its memory back when it ends. Nothing if aborted. */
export function readInWorker(
  file: File,
  as: readonly ReadAs[] = [],
  signal?: AbortSignal,
): Promise<Reading | Refusal | undefined> {
  const worker = new Worker(new URL('../../worker/reader.worker.ts', import.meta.url), {
    type: 'module',
  });
  return new Promise<Reading | Refusal | undefined>((resolve) => {
    const fail = (cause: string): void =>
      resolve({ kind: 'refusal', message: `It could not be read: ${cause}`, alternatives: [] });
    signal?.addEventListener('abort', () => resolve(undefined));
    worker.onerror = (event) => fail(event.message || 'the reader did not load. Reload the page.');
    wrap<ReadFile>(worker)(file, as).then(resolve, (error: Error) => fail(error.message));
  }).finally(() => worker.terminate());
}

export function pastedFile(text: string): File {
  return new File([text], 'Pasted problem');
}
