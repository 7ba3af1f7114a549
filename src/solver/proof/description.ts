/** Which runs have a proof that can be checked. The page and the command ask before they run. */
import { AUTOMATIC, RELAXATIONS } from '../methods/methods';
import type { Settings } from '../methods/setting-definitions';
import { methodById } from '../methods/settings';

export const PROVABLE = [
  'one-tree',
  'ascent',
  'row-column',
  'assignment',
  'restricted-lagrangean',
  'subtour-lp',
] as const;

interface Asked {
  readonly method: string;
  readonly settings?: Settings;
  readonly byHand?: boolean;
}

/** Why this run has no such proof, as a sentence; nothing if it has one. */
export function whyNoProof({ method, settings, byHand }: Asked): string | undefined {
  if (byHand)
    return 'A run by hand has no checkable proof. Let the solver make the run to get one.';
  const { relaxation, salesmen = 1 } = { ...methodById(method).settings, ...settings };
  if (relaxation === 'ascent' && salesmen !== 1)
    return 'A run with several salesmen has no checkable proof: the checker knows only single tours.';
  if (relaxation === AUTOMATIC || PROVABLE.some((id) => id === relaxation)) return undefined;
  const name = RELAXATIONS.find(({ id }) => id === relaxation)?.name ?? relaxation;
  return `The bound “${name}” has no checkable proof. The 1-tree, assignment, Little, Balas–Christofides and cutting-plane methods have one, and so has Fastest.`;
}
