/** How the user likes the workbench laid out. An embedded figure neither reads nor stores it. */
import { create } from 'zustand';

const KEY = 'tourbound.layout';

interface Layout {
  /** By relaxation, since what is worth seeing differs. */
  readonly arrangements: Readonly<Partial<Record<string, string>>>;
  /** Where each handle was dragged to, as a share of what it divides. */
  readonly shares: Readonly<Partial<Record<string, number>>>;
  /** Whether the line for newcomers has been put away. */
  readonly welcomed: boolean;
}

const isEmbedded = new URLSearchParams(globalThis.location?.search).has('embed');

/** What is damaged is left out, since the usual layout will do in its place. */
export function readLayout(text: string | null): Layout {
  let stored: Partial<Record<keyof Layout, unknown>> = {};
  try {
    stored = { ...JSON.parse(text ?? '{}') };
  } catch {
    // So is all of it.
  }
  const kept = <Value>(all: unknown, fits: (value: unknown) => boolean): Record<string, Value> =>
    Object.fromEntries(Object.entries(all ?? {}).filter(([, value]) => fits(value)));
  return {
    arrangements: kept(stored.arrangements, (value) => typeof value === 'string'),
    shares: kept(stored.shares, (value) => typeof value === 'number' && value >= 0 && value <= 1),
    welcomed: stored.welcomed === true,
  };
}

function storedText(): string | null {
  try {
    return isEmbedded ? null : localStorage.getItem(KEY);
  } catch {
    return null;
  }
}

export const useLayout = create(() => readLayout(storedText()));

useLayout.subscribe((layout) => {
  try {
    if (!isEmbedded) localStorage.setItem(KEY, JSON.stringify({ version: 1, ...layout }));
  } catch {
    // It still holds for this visit.
  }
});

export function chooseArrangement(relaxation: string, arrangement: string): void {
  useLayout.setState((own) => ({
    arrangements: { ...own.arrangements, [relaxation]: arrangement },
  }));
}

/** Without a share, the handle follows the action again. */
export function chooseShare(key: string, share: number | undefined): void {
  useLayout.setState((own) => ({ shares: { ...own.shares, [key]: share } }));
}
