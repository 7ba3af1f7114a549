/** Where the shown nodes go, in units: one between neighbours, and one between levels. */
import { hierarchy, tree } from 'd3';
import { NONE } from '#problem/node-log';
import type { ShownNode } from './folding';

export interface PlacedNode extends ShownNode {
  readonly across: number;
  readonly depth: number;
  readonly isLeaf: boolean;
}

export function childLists(shown: readonly ShownNode[]): number[][] {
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

/**
 * Each node is level with its first child, and as near the start as the nodes before it allow. A
 * depth-first dive is then a straight line, and the tree takes far fewer rows than a centred one.
 */
export function flushLayout(shown: readonly ShownNode[]): PlacedNode[] {
  const placed: PlacedNode[] = [];
  const firstFree: number[] = [];
  const isLeaf = (index: number): boolean => shown[index + 1]?.parent !== index;
  // In preorder, a line of first children is a run of consecutive nodes that ends in a leaf.
  for (let first = 0, last = 0; first < shown.length; first = ++last) {
    while (!isLeaf(last)) last++;
    const above: PlacedNode | undefined = placed[shown[first].parent];
    const start = above ? above.depth + 1 : 0;
    const end = start + last - first;
    let across = 0;
    for (let depth = start; depth <= end; depth++) across = Math.max(across, firstFree[depth] ?? 0);
    for (let depth = start; depth <= end; depth++) {
      firstFree[depth] = across + 1;
      placed.push({ ...shown[placed.length], across, depth, isLeaf: depth === end });
    }
  }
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
