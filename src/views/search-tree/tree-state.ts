import { OPEN, type NodeLog } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import type { Highlight } from '#store/run-store';
import type { Size } from '../controls/use-size';
import type { Layer, Point } from '../drawing/drawing';
import type { Camera, Framing } from './camera';
import type { Fold } from './folding';
import type { Box } from './geometry';

export type TreeView = 'tree' | 'bound' | 'icicle';

/** A search tree at one moment. */
export interface TreeState {
  readonly log: NodeLog;
  /** The tree is as it was after this many visits. */
  readonly done: number;
  readonly problem: Problem;
  /** Whether decisions name arcs. */
  readonly directed: boolean;
  /** What was added from then up to this many visits is drawn too, faintly. */
  readonly later?: number;
  /** The node being worked on, and its bound so far. */
  readonly current?: number;
  readonly currentBound?: number;
  /** Left out, it is the cost of the best tour. */
  readonly upperBound?: number;
  readonly selected?: number;
  readonly pinned?: number;
}

/** Where a node was drawn, in pixels. */
export interface Spot extends Box {
  readonly node: number;
  readonly fold?: Fold;
}

export interface TreeDrawing {
  readonly layers: Layer[];
  /** The nodes in sight. */
  readonly spots: Spot[];
}

export interface Shot {
  readonly camera: Camera;
  readonly size: Size;
  /** For the overview: no text. */
  readonly bare?: boolean;
  /** While the layout is changing: where nodes are just now, in units. */
  readonly positions?: ReadonlyMap<number, Point>;
}

/** One view of a tree, laid out and ready to be drawn at any zoom. */
export interface TreePicture extends Framing {
  /** Each drawn node's place, in units. Empty where nodes do not glide. */
  readonly positions: ReadonlyMap<number, Point>;
  /** Whether the tree grows to the right. */
  readonly sideways?: boolean;
  /** Whether its units are ems, and not neighbours and levels. */
  readonly inEms?: boolean;

  locate(node: number): Point | undefined;
  draw(shot: Shot): TreeDrawing;
}

/** The visits whose nodes are drawn, faintly or not. The root is drawn even before it is made. */
export function visitsShown({ log, done, later = 0 }: TreeState): number {
  return Math.min(Math.max(done, later, 1), log.visits.length);
}

export interface Standing {
  readonly outcome: number;
  readonly bound: number;
  /** It did not exist yet at this moment. */
  readonly isLater: boolean;
  /** The number of visits after which it stood so. */
  readonly done: number;
}

export function standingOf(tree: TreeState, node: number): Standing {
  const { log, current, currentBound = -Infinity } = tree;
  const isLater = node > 0 && log.nodes.columns.createdAt[node] >= tree.done;
  const done = isLater ? visitsShown(tree) : tree.done;
  const outcome = log.outcome(node, done);
  const soFar = node === current && outcome === OPEN ? currentBound : -Infinity;
  return { outcome, bound: Math.max(log.bound(node, done), soFar), isLater, done };
}

/** A node, and the edges on its branch, to be lit in every view. */
export function highlightOf({ log }: TreeState, node: number): Highlight {
  const { forced, forbidden } = log.decision(node);
  return { node, edges: [...forced.slice(-1), ...forbidden.slice(-1)] };
}
