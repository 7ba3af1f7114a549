import { expose } from 'comlink';
import { expect, test, vi } from 'vitest';
import { sharedThread, threadOf } from '#store/thread';

/** As much of a worker as a thread needs. Like a real one, it falls silent when terminated. */
function workerOf(api) {
  const { port1, port2 } = new MessageChannel();
  expose(api, port2);
  return {
    postMessage: (message) => port1.postMessage(message),
    addEventListener: (type, listener) => port1.addEventListener(type, listener),
    terminate: () => port1.close(),
  };
}

const API = { double: (value) => 2 * value, never: () => new Promise(() => {}) };

test('closing a worker rejects the calls under way, and later ones', async () => {
  const { api, close } = threadOf(workerOf(API));
  const pending = api.never();
  expect(await api.double(4)).toBe(8);
  close();
  await expect(pending).rejects.toThrow('it was closed');
  await expect(api.double(1)).rejects.toThrow('it was closed');
});

test.each([
  ['onerror', 'out of memory'],
  ['onmessageerror', 'it sent a message that could not be read'],
])('%s rejects the calls under way with the cause, and is reported once', async (event, cause) => {
  const [worker, onCrash] = [workerOf(API), vi.fn()];
  const pending = threadOf(worker, onCrash).api.never();
  worker[event]({ message: 'out of memory' });
  worker[event]({ message: 'again' });
  await expect(pending).rejects.toThrow(cause);
  expect(onCrash.mock.calls).toEqual([[cause]]);
});

test('a shared worker starts again after a crash', async () => {
  const workers = [];
  const shared = sharedThread(() => workers[workers.push(workerOf(API.double)) - 1]);
  expect([await shared()(1), await shared()(2), workers.length]).toEqual([2, 4, 1]);
  workers[0].onerror({});
  expect([await shared()(3), workers.length]).toEqual([6, 2]);
  workers[1].terminate();
});
