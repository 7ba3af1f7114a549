/** The menu and the popover once opened. Use menu.tsx and popover.tsx, which fetch this on first use. */
import { clsx } from 'clsx';
import { DropdownMenu, Popover } from 'radix-ui';
import type { ReactElement, ReactNode } from 'react';
import styles from './controls.module.css';

export const { Item, Label } = DropdownMenu;

export function OpenedMenu({
  trigger,
  children,
}: {
  trigger: ReactElement;
  children: ReactNode;
}): ReactNode {
  return (
    <DropdownMenu.Root modal={false} defaultOpen>
      <DropdownMenu.Trigger asChild>{trigger}</DropdownMenu.Trigger>
      <DropdownMenu.Portal container={landmark()}>
        <DropdownMenu.Content
          className={clsx(styles.floating, styles.menu)}
          sideOffset={4}
          collisionPadding={8}
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export interface PopoverProps {
  readonly label: string;
  readonly trigger: ReactElement;
  readonly children: ReactNode;
  readonly open?: boolean;
  readonly onOpenChange?: (open: boolean) => void;
}

export function OpenedPopover({ label, trigger, children, ...rest }: PopoverProps): ReactNode {
  return (
    <Popover.Root defaultOpen {...rest}>
      <Popover.Trigger asChild>{trigger}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content
          aria-label={label}
          className={clsx(styles.floating, styles.popover)}
          sideOffset={6}
          collisionPadding={8}
        >
          {children}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}

/** Someone who moves by landmarks would miss a menu outside all of them. */
function landmark(): Element | undefined {
  return document.querySelector('main') ?? undefined;
}
