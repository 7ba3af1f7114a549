import { useEffect } from 'react';
import type { RunStore } from '#store/run-store';
import { changeSpeed, restart, togglePlay } from './actions';

export interface Shortcut {
  /** Values of `KeyboardEvent.key`, letters in lower case. */
  readonly keys: readonly string[];
  readonly does: string;
  readonly run: () => void;
}

export function transportShortcuts(store: RunStore): Shortcut[] {
  const { step, race, setDetail } = store.getState();
  return [
    { keys: [' '], does: 'Play or pause', run: () => togglePlay(store) },
    { keys: ['ArrowRight', 'PageDown'], does: 'Step forward', run: () => step(1) },
    { keys: ['ArrowLeft', 'PageUp'], does: 'Step back', run: () => step(-1) },
    { keys: ['Home'], does: 'Restart', run: () => restart(store) },
    { keys: ['End'], does: 'Run to the end', run: () => race('end') },
    { keys: ['t'], does: 'Run until the next better tour', run: () => race('tour') },
    { keys: ['x'], does: 'Run until the next prune', run: () => race('prune') },
    { keys: ['b'], does: 'Run until the next branching', run: () => race('branching') },
    { keys: ['1'], does: 'Step by edge', run: () => setDetail('edge') },
    { keys: ['2'], does: 'Step by iteration', run: () => setDetail('iteration') },
    { keys: ['3'], does: 'Step by node', run: () => setDetail('node') },
    { keys: [']'], does: 'Faster', run: () => changeSpeed(store, 1) },
    { keys: ['['], does: 'Slower', run: () => changeSpeed(store, -1) },
  ];
}

const TAKES_ALL_KEYS =
  'input:not([type=file]), textarea, select, [contenteditable], [role=dialog], [role=menu]';
const TAKES_SPACE = 'button, summary, input, [role=button], [role=tab]';

/** A key that the focused control uses is left to it, but for Space on a button that was only clicked. */
export function useShortcuts(shortcuts: readonly Shortcut[]): void {
  useEffect(() => {
    let clicked: Element | null = null;
    const onPointerDown = ({ target }: PointerEvent): void => {
      clicked = target instanceof Element ? target.closest('button') : null;
    };
    const onKeyDown = (event: KeyboardEvent): void => {
      const { key, target, defaultPrevented, ctrlKey, metaKey, altKey } = event;
      if (
        defaultPrevented ||
        metaKey ||
        ((ctrlKey || altKey) && !event.getModifierState('AltGraph'))
      )
        return;
      if (key === 'Tab') clicked = null;
      if (target instanceof Element && target.closest(TAKES_ALL_KEYS)) return;
      if (
        key === ' ' &&
        target instanceof Element &&
        target !== clicked &&
        target.closest(TAKES_SPACE)
      )
        return;
      const shortcut = shortcuts.find(({ keys }) =>
        keys.includes(key.length === 1 ? key.toLowerCase() : key),
      );
      if (!shortcut) return;
      event.preventDefault();
      // Some browsers would still press the button when Space comes up.
      if (key === ' ' && target instanceof HTMLElement && target === clicked) target.blur();
      shortcut.run();
    };
    const listening = new AbortController();
    addEventListener('pointerdown', onPointerDown, { capture: true, signal: listening.signal });
    addEventListener('keydown', onKeyDown, { signal: listening.signal });
    return () => listening.abort();
  }, [shortcuts]);
}
