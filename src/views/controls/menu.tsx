import { createContext, use, type ReactElement, type ReactNode } from 'react';
import styles from './controls.module.css';
import { useOverlays, type Overlays } from './use-overlays';

const InMenu = createContext<Overlays | undefined>(undefined);

export function Menu(props: { trigger: ReactElement; children: ReactNode }): ReactNode {
  const [overlays, waiting] = useOverlays(props.trigger, 'menu');
  if (!overlays) return waiting;
  return (
    <InMenu value={overlays}>
      <overlays.OpenedMenu {...props} />
    </InMenu>
  );
}

interface MenuItemProps {
  readonly onSelect: () => void;
  readonly hint?: string;
  readonly disabled?: boolean;
  readonly children: ReactNode;
}

export function MenuItem({ hint, children, ...rest }: MenuItemProps): ReactNode {
  const menu = use(InMenu);
  return (
    menu && (
      <menu.Item className={styles.item} {...rest}>
        <span>{children}</span>
        {hint && (
          <span className={styles.hint} aria-hidden>
            {hint}
          </span>
        )}
      </menu.Item>
    )
  );
}

export function MenuHeading({ children }: { children: ReactNode }): ReactNode {
  const menu = use(InMenu);
  return menu && <menu.Label className={styles.menuHeading}>{children}</menu.Label>;
}
