import { X } from 'lucide-react';
import {
  lazy,
  Suspense,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type CSSProperties,
  type ReactNode,
} from 'react';
import { useRun } from '#store/run-context';
import { BoundsPane } from '#views/bounds/bounds-pane';
import { IconButton } from '#views/controls/button';
import { Segments } from '#views/controls/segments';
import { useSize } from '#views/controls/use-size';
import { clamp } from '#views/drawing/drawing';
import { Magnified } from '#views/drawing/magnified';
import { Statement } from '#views/explanation/statement';
import { trailOf } from '#views/explanation/trail';
import { useDepiction } from '#views/presenting/use-depiction';
import { SearchTreePane } from '#views/search-tree/search-tree-pane';
import { useShortcuts } from '#views/transport/shortcuts';
import { Standing } from '#views/transport/standing';
import { StepButtons } from '#views/transport/transport';
import { PredictIfOn } from './explaining';
import { presentingPlan } from './layout/plans';
import { Tiles } from './layout/tiles';
import { useAction } from './layout/use-action';
import { usePictures } from './pictures';
import styles from './presentation.module.css';

const ByHandPanes = lazy(() => import('./by-hand-panes'));

const SLIDES = { picture: 'Picture', tree: 'Tree', bounds: 'Bounds' };
const VIEWS = { picture: Pictures, tree: SearchTreePane, bounds: BoundsPane };

/** In a window of this size, pictures are lettered as usual. */
const USUAL = { width: 1180, height: 680 };

interface PresentationProps {
  readonly narrow: boolean;
  readonly onLeave: () => void;
}

/** Large type, the picture and one sentence. A clicker's Page Up and Page Down step through it. */
export default function Presentation({ narrow, onLeave }: PresentationProps): ReactNode {
  const depiction = useDepiction();
  const [slide, setSlide] = useState<keyof typeof SLIDES>('picture');
  useShortcuts(
    useMemo(() => [{ keys: ['Escape'], does: 'Stop presenting', run: onLeave }], [onLeave]),
  );
  useFullScreen(onLeave);
  const byHand = useRun((state) => state.spec.byHand);
  const [measure, { width, height }] = useSize();
  const magnified = clamp(Math.min(width / USUAL.width, height / USUAL.height), 1, 2.5);
  const View = VIEWS[slide];
  return (
    <div
      ref={measure}
      className={styles.presentation}
      style={{ '--magnified': magnified } as CSSProperties}
    >
      <div className={styles.picture}>
        <Magnified value={magnified}>
          <Suspense>{byHand ? <ByHandPanes narrow={narrow} /> : <View />}</Suspense>
        </Magnified>
      </div>
      {!byHand && (
        <section aria-label="Explanation" className={styles.words} tabIndex={0}>
          {depiction && <h2>{trailOf(depiction)}</h2>}
          {depiction && <Statement explanation={depiction.explanation} />}
          {depiction && <PredictIfOn />}
        </section>
      )}
      <div className={styles.controls}>
        <StepButtons />
        {!byHand && (
          <Segments label="What to show" value={slide} options={SLIDES} onChange={setSlide} />
        )}
        <div className={styles.standing}>
          <Standing />
        </div>
        <IconButton icon={X} label="Stop presenting" shortcut="Esc" onClick={onLeave} />
      </div>
    </div>
  );
}

function Pictures(): ReactNode {
  const { arrangement, pictures } = usePictures();
  const action = useAction(arrangement);
  return (
    <Tiles
      name={`presenting ${arrangement}`}
      plan={(room) => presentingPlan(room, action)}
      panes={{ ...pictures, tree: <SearchTreePane /> }}
    />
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
