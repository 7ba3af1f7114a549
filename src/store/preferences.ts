import { useCallback, useMemo, useSyncExternalStore } from 'react';
import { create } from 'zustand';

const THEME_KEY = 'tourbound.theme';

type Theme = 'light' | 'dark';

function storedTheme(): Theme | undefined {
  try {
    const stored = localStorage.getItem(THEME_KEY);
    return stored === 'light' || stored === 'dark' ? stored : undefined;
  } catch {
    // With storage blocked, the system's theme will do.
    return undefined;
  }
}

/** No theme means the system's. */
export const usePreferences = create<{ theme?: Theme }>(() => ({ theme: storedTheme() }));

export function setTheme(theme: Theme): void {
  usePreferences.setState({ theme });
  try {
    localStorage.setItem(THEME_KEY, theme);
  } catch {
    // It still holds for this visit.
  }
}

export function useMediaQuery(query: string): boolean {
  const list = useMemo(() => matchMedia(query), [query]);
  const subscribe = useCallback(
    (notify: () => void) => {
      list.addEventListener('change', notify);
      return () => list.removeEventListener('change', notify);
    },
    [list],
  );
  return useSyncExternalStore(subscribe, () => list.matches);
}

export function useIsDark(): boolean {
  const systemIsDark = useMediaQuery('(prefers-color-scheme: dark)');
  const theme = usePreferences((state) => state.theme);
  return theme ? theme === 'dark' : systemIsDark;
}
