/** What the page knows of working by hand, without loading a judge. */
import type { Problem } from '#problem/problem';
import type { Method } from '../methods/description';
import type { Settings } from '../methods/setting-definitions';
import type { Step } from '../search/step';
import type { HandStep } from './judge';

/** The relaxations that have a judge. */
export const BY_HAND = ['one-tree', 'assignment', 'row-column', 'restricted-lagrangean'] as const;

export const CITIES_BY_HAND = { least: 3, most: 20 };

/** No heuristic runs unless it is asked for, and the user decides when a node is bounded. */
export function settingsByHand(method: Method, changes: Settings = {}): Settings {
  return { ...method.settings, upperBounding: 'none', ...changes, bounding: 'on-selection' };
}

export function judgeIdOf({ relaxation }: Settings): (typeof BY_HAND)[number] | undefined {
  return BY_HAND.find((id) => id === relaxation);
}

export function sizeRefusal({ size }: Problem): string | undefined {
  const { least, most } = CITIES_BY_HAND;
  return size >= least && size <= most
    ? undefined
    : `By hand is for problems of ${least} to ${most} cities, and this one has ${size}.`;
}

/** Why these settings cannot be worked by hand on `problem`, if they cannot. */
export function refusalByHand(problem: Problem, settings: Settings): string | undefined {
  const id = judgeIdOf(settings);
  if (!id)
    return 'By hand has the 1-tree methods, the assignment methods, Little’s method and Balas–Christofides. This method is none of them.';
  if (id === 'one-tree' && !problem.symmetric)
    return 'By hand, 1-trees need symmetric costs, and this problem’s are asymmetric.';
  if (id !== 'one-tree' && problem.symmetric && problem.fixedEdges.length > 0)
    return 'This problem has fixed edges with no direction. By hand, only the 1-tree methods take those.';
  return sizeRefusal(problem);
}

export function isHandStep(step: Step): step is HandStep {
  return step.kind === 'move';
}

/** After these, the next node is to be chosen. */
export function endsVisit({ kind }: Step): boolean {
  return ['node-closed', 'node-branched', 'node-listed'].includes(kind);
}

/** Whether the user has a move to make at this step. */
export function isTurn(step: Step): boolean {
  return isHandStep(step) ? step.asks.length > 0 : step.kind === 'started' || endsVisit(step);
}
