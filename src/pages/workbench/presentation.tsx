import { X } from 'lucide-react';
import { useEffect, useEffectEvent, useMemo, useState, type ReactNode } from 'react';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { IconButton } from '#views/controls/button';
import { Segments } from '#views/controls/segments';
import { Statement } from '#views/explanation/statement';
import { trailOf } from '#views/explanation/trail';
import { useDepiction } from '#views/presenting/use-depiction';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { useShortcuts } from '#views/transport/shortcuts';
import { Standing } from '#views/transport/standing';
import { StepButtons } from '#views/transport/transport';
import { PredictIfOn } from './explaining';
import { Pictures } from './pictures';
import styles from './presentation.module.css';

const SLIDES = { picture: 'Picture', tree: 'Tree', bounds: 'Bounds' };
const VIEWS = { picture: Pictures, tree: SearchTreePane, bounds: BoundsPane };

/** Large type, one picture and one sentence. A clicker's Page Up and Page Down step through it. */
export default function Presentation({ onLeave }: { onLeave: () => void }): ReactNode {
  const depiction = useDepiction();
  const [slide, setSlide] = useState<keyof typeof SLIDES>('picture');
  useShortcuts(
    useMemo(() => [{ keys: ['Escape'], does: 'Stop presenting', run: onLeave }], [onLeave]),
  );
  useFullScreen(onLeave);
  const View = VIEWS[slide];
  return (
    <div className={styles.presentation}>
      <div className={styles.picture}>
        <View />
      </div>
      <section aria-label="Explanation" className={styles.words} tabIndex={0}>
        {depiction && <h2>{trailOf(depiction)}</h2>}
        {depiction && <Statement explanation={depiction.explanation} />}
        {depiction && <PredictIfOn />}
      </section>
      <div className={styles.controls}>
        <StepButtons />
        <Segments label="What to show" value={slide} options={SLIDES} onChange={setSlide} />
        <Standing />
        <IconButton icon={X} label="Stop presenting" shortcut="Esc" onClick={onLeave} />
      </div>
    </div>
  );
}

function useFullScreen(onLeft: () => void): void {
  const left = useEffectEvent(onLeft);
  useEffect(() => {
    const onChange = (): void => void (document.fullscreenElement || left());
    document.addEventListener('fullscreenchange', onChange);
    // A phone or an iframe may refuse, and then the window will do.
    document.documentElement.requestFullscreen?.().catch(() => {});
    return () => {
      document.removeEventListener('fullscreenchange', onChange);
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
}
