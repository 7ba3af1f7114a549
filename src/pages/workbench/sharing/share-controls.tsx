import { Download, Link } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';
import { Button } from '#views/controls/button';
import { Popover } from '#views/controls/popover';
import { FaultBoundary } from '../../shell/fault-boundary';
import styles from './sharing.module.css';

const PANELS = [
  { name: 'Share', label: 'Link and file', icon: Link, Panel: lazy(() => import('./share-panel')) },
  { name: 'Export', label: 'Exports', icon: Download, Panel: lazy(() => import('./export-panel')) },
];

export function ShareControls(): ReactNode {
  return PANELS.map(({ name, label, icon, Panel }) => (
    <Popover
      key={name}
      label={label}
      trigger={
        <Button look="quiet" icon={icon} aria-label={name} className={styles.trigger}>
          <span>{name}</span>
        </Button>
      }
    >
      <div className={styles.panel}>
        <FaultBoundary>
          <Suspense fallback="Loading…">
            <Panel />
          </Suspense>
        </FaultBoundary>
      </div>
    </Popover>
  ));
}
