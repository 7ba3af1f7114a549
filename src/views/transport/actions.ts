import { SPEEDS } from '#store/playback';
import type { RunStore } from '#store/run-store';

export function togglePlay(store: RunStore): void {
  const { playback, play, pause } = store.getState();
  if (playback === 'playing' || playback === 'racing') pause();
  else play();
}

export function restart(store: RunStore): void {
  const { playback, progress, seek, load, spec } = store.getState();
  const start = { visit: 0, step: 0 };
  // A run that the clock stopped can get further only by starting afresh.
  if (playback === 'failed' || progress?.summary?.stoppedBy === 'time') void load(spec, start);
  else void seek(start);
}

export function changeSpeed(store: RunStore, by: number): void {
  const { speed, setSpeed } = store.getState();
  setSpeed(SPEEDS[SPEEDS.findIndex((value) => value === speed) + by] ?? speed);
}
