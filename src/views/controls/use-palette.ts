import { useMemo } from 'react';
import { useIsDark } from '#store/preferences';

/** Gives the colour of a variable of theme.css, by its name without the dashes. */
export type Palette = (name: string) => string;

/** Canvas and exported files cannot read CSS variables, so these are resolved through an element. */
export function paletteOf(scheme: 'light' | 'dark'): Palette {
  const known = new Map<string, string>();
  return (name) => {
    let colour = known.get(name);
    if (colour === undefined) {
      const probe = document.body.appendChild(document.createElement('span'));
      probe.dataset.theme = scheme;
      probe.style.color = `var(--${name})`;
      known.set(name, (colour = getComputedStyle(probe).color));
      probe.remove();
    }
    return colour;
  };
}

export function usePalette(): Palette {
  const dark = useIsDark();
  return useMemo(() => paletteOf(dark ? 'dark' : 'light'), [dark]);
}
