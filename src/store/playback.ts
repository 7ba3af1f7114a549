/**
 * `loading`: no picture of this run yet. `playing`: step by step, on a timer. `racing`: at full
 * speed. `finished`: paused on the result. `failed`: the solver refused the run, or crashed.
 */
export type Playback = 'loading' | 'paused' | 'playing' | 'racing' | 'finished' | 'failed';

export type PlaybackEvent =
  'load' | 'play' | 'race' | 'pause' | 'arrive' | 'arrive-at-result' | 'fail';

const ALWAYS = { load: 'loading', fail: 'failed' } as const;
const WHILE_READY = {
  ...ALWAYS,
  play: 'playing',
  race: 'racing',
  'arrive-at-result': 'finished',
} as const;

const TRANSITIONS: Record<Playback, Partial<Record<PlaybackEvent, Playback>>> = {
  loading: { ...WHILE_READY, arrive: 'paused' },
  paused: WHILE_READY,
  playing: { ...WHILE_READY, pause: 'paused' },
  racing: { ...WHILE_READY, pause: 'paused', arrive: 'paused' },
  finished: { ...WHILE_READY, arrive: 'paused' },
  failed: ALWAYS,
};

export function transition(state: Playback, event: PlaybackEvent): Playback {
  return TRANSITIONS[state][event] ?? state;
}

/** Steps a second. */
export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 15, 30, 60, 240] as const;
