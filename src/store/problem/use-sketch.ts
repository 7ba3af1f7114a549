import { useEffect, useRef, useState } from 'react';
import type { Problem } from '#problem/problem';
import type { Sketch, sketchOf } from '#worker/sketch';
import { sharedThread } from '../thread';

const MOST_CITIES = 500;

const sketcher = sharedThread<typeof sketchOf>(
  () => new Worker(new URL('../../worker/sketch.worker.ts', import.meta.url), { type: 'module' }),
);

/** The last sketch stays until the next has come, and at most one is on its way: a drag never queues up. */
export function useSketch(
  problem: Problem,
  special = 0,
  directed = !problem.symmetric,
): Sketch | undefined {
  const [sketch, setSketch] = useState<Sketch>();
  const queue = useRef<{ busy: boolean; next?: Parameters<typeof sketchOf> }>({ busy: false });
  useEffect(() => {
    if (problem.size < 3 || problem.size > MOST_CITIES) return;
    const own = queue.current;
    own.next = [problem, special, directed];
    if (own.busy) return;
    own.busy = true;
    void (async () => {
      try {
        for (let job = own.next; job; job = own.next) {
          own.next = undefined;
          setSketch(await sketcher()(...job));
        }
      } catch {
        // The cities are drawn without a sketch, and the next change tries again.
        setSketch(undefined);
      } finally {
        own.busy = false;
      }
    })();
  }, [problem, special, directed]);
  return sketch?.size === problem.size && sketch.directed === directed ? sketch : undefined;
}
