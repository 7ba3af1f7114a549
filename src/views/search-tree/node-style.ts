import type { Point } from '../drawing/drawing';
import type { PlacedNode } from './layout';
import type { Standing } from './tree-state';

/** How nodes look at one zoom. */
export interface NodeStyle {
  /** `elbow` has the root at the left. `bracket` has it on top, and each branch drops from a bar. */
  readonly branches: 'elbow' | 'bracket' | 'straight';
  /** Pixels between neighbours. */
  readonly spacing: number;
  /** How far from its centre a node’s branches part. Its bound stands in between. */
  readonly stem: number;
  readonly radius: number;
  /** 0 where there is no room for labels. */
  readonly fontSize: number;
  /** Whether branches carry their decisions, or each one's lines where the layout has kept room for them. */
  readonly decisions: boolean | ReadonlyMap<number, readonly string[]>;
  /** Whether a parent's bound stands under it, as a leaf's does. */
  readonly boundsUnder?: boolean;
}

export interface DrawnNode extends Pick<PlacedNode, 'node' | 'fold' | 'isLeaf'>, Standing {
  /** In pixels: its own centre, and its parent's. */
  readonly centre: Point;
  readonly from: Point;
  /** On the way from the root to the selected node. */
  readonly isOnPath: boolean;
}
