/** Where the shown nodes go, in units: one between neighbours, and one between levels. */
import { hierarchy, tree } from 'd3';
import { NONE } from '../../problem/node-log';
import type { ShownNode } from './folding';

export interface PlacedNode extends ShownNode {
  readonly across: number;
  readonly depth: number;
  readonly isLeaf: boolean;
}

function childLists(shown: readonly ShownNode[]): number[][] {
  const children = shown.map((): number[] => []);
  shown.forEach(({ parent }, index) => parent !== NONE && children[parent].push(index));
  return children;
}

/**
 * Reingold and Tilford's layout, with the root at 0. Each leaf is given an unseen child, which keeps
 * the space behind it free for its label.
 */
export function tidyLayout(shown: readonly ShownNode[]): PlacedNode[] {
  if (shown.length === 0) return [];
  const children = childLists(shown);
  const root = hierarchy(0, (index) => {
    if (index === NONE) return undefined;
    return children[index].length > 0 ? children[index] : [NONE];
  });
  const layout = tree<number>()
    .nodeSize([1, 1])
    .separation(() => 1);
  const placed = new Array<PlacedNode>(shown.length);
  layout(root).eachBefore(({ data, x, depth }) => {
    if (data !== NONE)
      placed[data] = { ...shown[data], across: x, depth, isLeaf: children[data].length === 0 };
  });
  return placed;
}

/** A column for each node, with a parent amid its children: for when height does not keep nodes apart. */
export function columnLayout(shown: readonly ShownNode[]): PlacedNode[] {
  const children = childLists(shown);
  const width = shown.map(() => 1);
  for (let index = shown.length - 1; index > 0; index--) width[shown[index].parent] += width[index];
  const left = shown.map(() => 0);
  const depth = shown.map(() => 0);
  return shown.map((node, index) => {
    const own = children[index];
    let next = left[index];
    let across = next;
    own.forEach((child, rank) => {
      if (rank === Math.floor(own.length / 2)) across = next++;
      left[child] = next;
      depth[child] = depth[index] + 1;
      next += width[child];
    });
    return { ...node, across, depth: depth[index], isLeaf: own.length === 0 };
  });
}
