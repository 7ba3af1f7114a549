/** Lays the known part of a run along a line from 0 to 1. */
import { scaleLinear } from 'd3';
import type { NodeLog } from '#problem/node-log';
import type { Position, Target } from '#worker/protocol';
import { clamp } from '../drawing/drawing';

const FIRST_TOUR_SHARE = 0.05;
const RESULT_SHARE = 0.015;
/** The root's ascent is often most of what there is to see, however many nodes follow. */
const LEAST_ROOT_SHARE = 0.15;
const MOST_ROOT_SHARE = 0.5;
/** A visit with less of the line than this is gone to as a whole. */
const LEAST_SCRUBBED_SHARE = 0.012;

export interface KnownRun {
  readonly log: NodeLog;
  readonly hasEnded: boolean;
  /** The steps known of the visit after the last in the log. */
  readonly stepsUnderWay: number;
}

export interface TimeAxis {
  /** Where a visit starts; with a fraction, that far into it. */
  shareOf(visit: number): number;
  placeOf(position: Position, stepCount: number): number;
  targetAt(share: number): Target;
}

export function timeAxis({ log, hasEnded, stepsUnderWay }: KnownRun): TimeAxis {
  const logged = log.visits.length;
  const visits = Math.max(1, logged + Number(!hasEnded && stepsUnderWay > 0));
  const end = hasEnded ? 1 - RESULT_SHARE : 1;
  const stops = [{ visit: 0, share: 0 }];
  if (visits > 1) stops.push({ visit: 1, share: FIRST_TOUR_SHARE });
  if (visits > 2) {
    const share = clamp(3 / (visits + 1), LEAST_ROOT_SHARE, MOST_ROOT_SHARE);
    stops.push({ visit: 2, share: FIRST_TOUR_SHARE + share });
  }
  stops.push({ visit: visits, share: end });
  const scale = scaleLinear(
    stops.map(({ visit }) => visit),
    stops.map(({ share }) => share),
  ).clamp(true);

  return {
    shareOf: scale,
    placeOf({ visit, step }, stepCount) {
      if (hasEnded && visit >= logged) return 1;
      const steps = visit === logged ? Math.max(stepCount, stepsUnderWay) : stepCount;
      return scale(visit + step / Math.max(1, steps - 1));
    },
    targetAt(share) {
      if (hasEnded && share > end) return { visit: logged, step: 0 };
      if (share <= 0) return { visit: 0, step: 0 };
      const exact = scale.invert(share);
      const visit = Math.min(Math.floor(exact), visits - 1);
      // A share of an unfinished visit could only be found by finishing it.
      if (visit === logged)
        return { visit, step: Math.round((exact - visit) * Math.max(0, stepsUnderWay - 1)) };
      const isNarrow = scale(visit + 1) - scale(visit) < LEAST_SCRUBBED_SHARE;
      return { visit, at: isNarrow ? 'end' : exact - visit };
    },
  };
}
