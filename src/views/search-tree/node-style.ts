import type { Point } from '../drawing/drawing';
import type { PlacedNode } from './layout';
import type { Standing } from './tree-state';

/** How nodes look at one zoom. */
export interface NodeStyle {
  /** The root is at the left, and branches are elbows. */
  readonly sideways: boolean;
  readonly radius: number;
  /** 0 where there is no room for labels. */
  readonly fontSize: number;
  /** Whether branches carry their decisions. */
  readonly decisions: boolean;
}

export interface DrawnNode extends Pick<PlacedNode, 'node' | 'fold' | 'isLeaf'>, Standing {
  /** In pixels: its own centre, and its parent's. */
  readonly centre: Point;
  readonly from: Point;
  /** On the way from the root to the selected node. */
  readonly isOnPath: boolean;
}
