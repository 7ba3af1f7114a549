import type { ReactNode } from 'react';
import { Dialog } from '#views/controls/dialog';
import { PICTURE_KEYS } from '#views/graph/keys';
import { TREE_KEYS } from '#views/search-tree/keys';
import type { Shortcut } from '#views/transport/shortcuts';
import styles from './shortcuts-sheet.module.css';

const KEY_NAMES: Readonly<Record<string, string>> = {
  ' ': 'Space',
  ArrowLeft: '←',
  ArrowRight: '→',
  ArrowUp: '↑',
  ArrowDown: '↓',
  PageUp: 'Page Up',
  PageDown: 'Page Down',
};

type Listed = Omit<Shortcut, 'run'>;

export default function ShortcutsSheet({
  shortcuts,
  onClose,
}: {
  shortcuts: readonly Listed[];
  onClose: () => void;
}): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" width="50rem" onClose={onClose}>
      <div className={styles.sheet}>
        <Section title="Anywhere in the workbench" shortcuts={shortcuts} />
        <Section title="In the graph or the matrix" shortcuts={PICTURE_KEYS} />
        <Section title="In the search tree" shortcuts={TREE_KEYS} />
      </div>
    </Dialog>
  );
}

function Section({ title, shortcuts }: { title: string; shortcuts: readonly Listed[] }): ReactNode {
  return (
    <div>
      <h3>{title}</h3>
      <dl>
        {shortcuts.map(({ keys, does }) => (
          <div key={does}>
            <dt>
              {keys.map((key) => (
                <kbd key={key}>
                  {KEY_NAMES[key] ?? (key.length === 1 ? key.toUpperCase() : key)}
                </kbd>
              ))}
            </dt>
            <dd>{does}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
