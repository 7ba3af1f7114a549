import { lazy, Suspense, useState, type ReactNode } from 'react';
import { nameFrom, type ExerciseName } from '#exercises/description';
import { usePractice, workOn } from '#store/practice-progress';
import { addressOf, anySeed } from './addresses';
import { Topics } from './topics';

const Working = lazy(() => import('./working'));

/** An address without a seed gets one, so that a reload or a bookmark keeps its problem. */
function fromAddress(): { name?: ExerciseName; fault?: string } {
  const query = new URLSearchParams(location.search);
  const [topic, seed, level] = ['topic', 'seed', 'level'].map((key) => query.get(key) ?? undefined);
  if (topic === undefined) return {};
  try {
    const name = nameFrom(topic, seed ?? String(anySeed()), level);
    if (seed !== undefined) return { name };
    if (workOn(usePractice.getState().topics, name)) return fromAddress();
    history.replaceState(null, '', addressOf(name));
    return { name };
  } catch (error) {
    return { fault: (error as Error).message };
  }
}

export function PracticePage(): ReactNode {
  const [{ name, fault }] = useState(fromAddress);
  return name ? (
    <Suspense>
      <Working name={name} />
    </Suspense>
  ) : (
    <Topics fault={fault} />
  );
}
