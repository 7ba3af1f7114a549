import { clsx } from 'clsx';
import { X } from 'lucide-react';
import { Dialog as Primitive } from 'radix-ui';
import { useState, type CSSProperties, type ReactNode } from 'react';
import { IconButton } from './button';
import styles from './controls.module.css';

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly width?: string;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered, so that its content can be loaded on demand. */
export function Dialog({ title, onClose, width = '32rem', children }: DialogProps): ReactNode {
  const [opener] = useState(() => document.activeElement);
  return (
    <Primitive.Root open onOpenChange={onClose}>
      <Primitive.Portal>
        <Primitive.Overlay className={styles.overlay} />
        <Primitive.Content
          className={clsx(styles.floating, styles.dialog)}
          style={{ '--dialog-width': width } as CSSProperties}
          aria-describedby={undefined}
          onCloseAutoFocus={() => opener instanceof HTMLElement && opener.focus()}
        >
          <div className={styles.dialogHead}>
            <Primitive.Title>{title}</Primitive.Title>
            <IconButton icon={X} label="Close" onClick={onClose} />
          </div>
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  );
}
