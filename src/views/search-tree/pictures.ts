import type { NodeLog } from '#problem/node-log';
import type { Size } from '../controls/use-size';
import { boundPicture } from './bound-picture';
import { shownNodes, type Folding, type ShownNode } from './folding';
import { iciclePicture } from './icicle-picture';
import { columnLayout, flushLayout, tidyLayout } from './layout';
import { tidyPicture } from './tidy-picture';
import { visitsShown, type TreePicture, type TreeState, type TreeView } from './tree-state';
import { wholePicture } from './whole-picture';

/** A run known to have at most this many nodes is laid out whole, so that no node ever moves. */
const MOST_PLANNED = 48;

export interface PictureOptions {
  readonly view?: TreeView;
  readonly sideways?: boolean;
  /** Given this, a small tree is set to fill it, and turned if its labels fit only the other way. */
  readonly room?: Size;
  readonly folding?: Omit<Folding, 'focus'>;
  /** Keeps room for the nodes that the log holds and that are still to come. */
  readonly plansAhead?: boolean;
}

/** Levels need more room than neighbours do, so in a low pane they run along its length. */
export function suitsSideways({ width, height }: Size): boolean {
  return width > Math.max(500, 2.3 * height) && height < 420;
}

export function pictureOf(tree: TreeState, options: PictureOptions = {}): TreePicture {
  const { view = 'tree', sideways = false, folding = {}, plansAhead, room } = options;
  if (view === 'icicle') return iciclePicture(tree);
  const { log } = tree;
  const isFolded = folding.finished || [...(folding.byHand?.values() ?? [])].includes(true);
  const isPlanned = plansAhead && !isFolded && log.nodes.length <= MOST_PLANNED;
  const horizon = isPlanned ? log.visits.length : visitsShown(tree);
  const shownAt = (visits: number): ShownNode[] =>
    shownNodes(log, visits, { ...folding, focus: tree.selected ?? tree.current });
  const shown = shownAt(horizon);
  if (view === 'bound') return boundPicture(tree, columnLayout(shown), horizon);
  const count = log.nodeCount(visitsShown(tree));
  const isSmall = room && !isFolded && count > 1 && count <= MOST_PLANNED;
  // Whole labels now matter more than keeping places for the nodes to come.
  const whole =
    isSmall &&
    (wholePicture(tree, shown, room, sideways) ??
      (shown.length > count && wholePicture(tree, shownAt(visitsShown(tree)), room, sideways)));
  return whole || tidyPicture(tree, (sideways ? flushLayout : tidyLayout)(shown), sideways);
}

/** `picture`, with as much room around it as the largest of these whole runs needs. */
export function atCommonScale(
  picture: TreePicture,
  tree: TreeState,
  logs: readonly NodeLog[],
  { view, sideways, folding }: PictureOptions,
): TreePicture {
  const { problem, directed } = tree;
  const extents = logs.map(
    (log) =>
      pictureOf(
        { log, done: log.visits.length, problem, directed },
        { view, sideways, folding: { least: folding?.least } },
      ).extent,
  );
  const { left, right, top, bottom } = picture.extent;
  const wider = Math.max(0, ...extents.map((other) => other.right - other.left - (right - left)));
  const taller = Math.max(0, ...extents.map((other) => other.bottom - other.top - (bottom - top)));
  const extent = picture.flushLeft
    ? { left, right: right + wider, top, bottom: bottom + taller }
    : { left: left - wider / 2, right: right + wider / 2, top, bottom: bottom + taller };
  return { ...picture, extent };
}
