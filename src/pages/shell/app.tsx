import { lazy, Suspense, useLayoutEffect, type ReactNode } from 'react';
import { usePreferences } from '#store/preferences';
import { WorkbenchPage } from '../workbench/workbench-page';
import { FaultBoundary } from './fault-boundary';
import { Header } from './header';
import { Messages } from './messages';
import { routeOf } from './route';

const OTHER_PAGES = {
  lessons: lazy(async () => ({ default: (await import('../lessons/lessons-page')).LessonsPage })),
  practice: lazy(async () => ({
    default: (await import('../practice/practice-page')).PracticePage,
  })),
  lab: lazy(async () => ({ default: (await import('../lab/lab-page')).LabPage })),
  glossary: lazy(async () => ({
    default: (await import('../glossary/glossary-page')).GlossaryPage,
  })),
};

export function App(): ReactNode {
  const { page, embedded } = routeOf(location.search);
  const theme = usePreferences((state) => state.theme);
  useLayoutEffect(() => {
    if (theme) document.documentElement.dataset.theme = theme;
  }, [theme]);
  const Other = page === 'workbench' ? undefined : OTHER_PAGES[page];
  return (
    <FaultBoundary>
      {Other ? (
        <>
          <Header page={page} />
          <Suspense>
            <Other />
          </Suspense>
        </>
      ) : (
        <WorkbenchPage embedded={embedded} />
      )}
      <Messages />
    </FaultBoundary>
  );
}
