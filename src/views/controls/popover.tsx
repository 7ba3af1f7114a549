import type { ReactNode } from 'react';
import type { PopoverProps } from './overlays';
import { useOverlays } from './use-overlays';

export function Popover(props: PopoverProps): ReactNode {
  const [overlays, waiting] = useOverlays(props.trigger, 'dialog', () =>
    props.onOpenChange?.(true),
  );
  return overlays ? <overlays.OpenedPopover {...props} /> : waiting;
}
