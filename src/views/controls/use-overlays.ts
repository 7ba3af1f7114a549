import { cloneElement, useState, type ComponentProps, type ReactElement } from 'react';
import { showError } from '#store/messages';
import type * as OverlayModule from './overlays';

export type Overlays = typeof OverlayModule;

/**
 * Placing a floating panel takes a tenth of the first screen's allowance of code. So until it is
 * first pressed, a trigger is a plain button that fetches that code.
 */
export function useOverlays(
  trigger: ReactElement,
  popup: 'menu' | 'dialog',
  onOpen?: () => void,
): [Overlays | undefined, ReactElement] {
  const [overlays, setOverlays] = useState<Overlays>();
  const open = (loaded: Overlays): void => {
    setOverlays(loaded);
    onOpen?.();
  };
  const failed = (): void =>
    showError('This could not be opened. Check the connection, and reload the page.');
  const waiting = cloneElement(trigger as ReactElement<ComponentProps<'button'>>, {
    'aria-haspopup': popup,
    'aria-expanded': false,
    onClick: () => void import('./overlays').then(open, failed),
  });
  return [overlays, waiting];
}
