import type { NodeLog } from '#problem/node-log';
import type { Size } from '../controls/use-size';
import { boundPicture } from './bound-picture';
import { shownNodes, type Folding } from './folding';
import { iciclePicture } from './icicle-picture';
import { columnLayout, flushLayout, tidyLayout } from './layout';
import { tidyPicture } from './tidy-picture';
import { visitsShown, type TreePicture, type TreeState, type TreeView } from './tree-state';

/** A run known to have at most this many nodes is laid out whole, so that no node ever moves. */
const MOST_PLANNED = 48;

export interface PictureOptions {
  readonly view?: TreeView;
  readonly sideways?: boolean;
  readonly folding?: Omit<Folding, 'focus'>;
  /** Keeps room for the nodes that the log holds and that are still to come. */
  readonly plansAhead?: boolean;
}

/** Levels need more room than neighbours do, so in a low pane they run along its length. */
export function suitsSideways({ width, height }: Size): boolean {
  return width > Math.max(500, 2.3 * height) && height < 420;
}

export function pictureOf(tree: TreeState, options: PictureOptions = {}): TreePicture {
  const { view = 'tree', sideways = false, folding = {}, plansAhead } = options;
  if (view === 'icicle') return iciclePicture(tree);
  const { log } = tree;
  const isFolded = folding.finished || [...(folding.byHand?.values() ?? [])].includes(true);
  const isPlanned = plansAhead && !isFolded && log.nodes.length <= MOST_PLANNED;
  const horizon = isPlanned ? log.visits.length : visitsShown(tree);
  const shown = shownNodes(log, horizon, { ...folding, focus: tree.selected ?? tree.current });
  return view === 'tree'
    ? tidyPicture(tree, (sideways ? flushLayout : tidyLayout)(shown), sideways)
    : boundPicture(tree, columnLayout(shown), horizon);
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
