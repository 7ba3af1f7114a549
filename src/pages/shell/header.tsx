import { Moon, Sun } from 'lucide-react';
import type { ReactNode } from 'react';
import { setTheme, useIsDark } from '#store/preferences';
import { IconButton } from '#views/controls/button';
import type { Page } from './route';
import styles from './shell.module.css';

const LINKS = { workbench: 'Workbench', lessons: 'Lessons', practice: 'Practice', lab: 'Lab' };

/** `children` are the page's own controls. */
export function Header({ page, children }: { page: Page; children?: ReactNode }): ReactNode {
  const dark = useIsDark();
  const section = page === 'glossary' ? 'lessons' : page;
  return (
    <header className={styles.header}>
      <span className={styles.brand}>
        <img src="icon.svg" alt="" width={22} height={22} />
        <span>Tourbound</span>
      </span>
      <nav aria-label="Pages">
        {Object.entries(LINKS).map(([id, name]) => (
          <a
            key={id}
            href={id === 'workbench' ? location.pathname : `?page=${id}`}
            aria-current={id === section ? 'page' : undefined}
          >
            {name}
          </a>
        ))}
      </nav>
      {children}
      <IconButton
        icon={dark ? Sun : Moon}
        label={dark ? 'Light theme' : 'Dark theme'}
        onClick={() => setTheme(dark ? 'light' : 'dark')}
      />
    </header>
  );
}
