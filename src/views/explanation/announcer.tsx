import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useRun } from '#store/run-context';
import { useDepiction } from '../presenting/use-depiction';
import { trailOf } from './trail';

const WHILE_MOVING_MILLISECONDS = 5000;
/** Long enough that a held arrow key announces only where it stops. */
const SETTLE_MILLISECONDS = 200;

/** Tells a screen reader each step; during play, only where the run has got to, and seldom. */
export function Announcer(): ReactNode {
  const depiction = useDepiction();
  const moving = useRun(({ playback }) => playback === 'playing' || playback === 'racing');
  const moved = useRun((state) => state.moved);
  const [text, setText] = useState('');
  const lastSpoken = useRef(0);
  useEffect(() => {
    if (!depiction || !moved) return;
    const say = (words: string): void => {
      lastSpoken.current = performance.now();
      setText(words);
    };
    if (moving) {
      if (performance.now() - lastSpoken.current > WHILE_MOVING_MILLISECONDS)
        say(trailOf(depiction));
      return;
    }
    const timer = setTimeout(
      () => say(`${trailOf(depiction)}. ${depiction.explanation.sentence}`),
      SETTLE_MILLISECONDS,
    );
    return () => clearTimeout(timer);
  }, [depiction, moving, moved]);
  return (
    <div className="visually-hidden" aria-live="polite" aria-atomic>
      {text}
    </div>
  );
}
