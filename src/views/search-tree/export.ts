/** The tree for use elsewhere. Nothing here needs a page. */
import { NONE } from '../../problem/node-log';
import type { Palette } from '../controls/use-palette';
import { clamp, textWidth, type Mark } from '../marks/marks';
import { svgDocument } from '../marks/svg';
import { fitted } from './camera';
import { shownNodes } from './folding';
import { tidyLayout } from './layout';
import { boundLabel, branchLabels } from './node-wording';
import { foldLook, OUTCOMES, shapeMarks } from './outcomes';
import { pictureOf, type PictureOptions } from './pictures';
import { standingOf, visitsShown, type TreeState } from './tree-state';

const LEGEND_HEIGHT = 30;

/** The whole tree with its legend, at a size at which the labels fit. */
export function treeSvg(tree: TreeState, palette: Palette, options: PictureOptions = {}): string {
  const picture = pictureOf(tree, options);
  const { extent, padding, roomy } = picture;
  const [width, height] = [
    (extent.right - extent.left) * roomy.x * 0.8 + padding.left + padding.right,
    (extent.bottom - extent.top) * roomy.y * 0.8 + padding.top + padding.bottom,
  ].map(Math.ceil);
  const most = options.view === 'icicle' ? 1400 : 16_000;
  const size = { width: clamp(width, 480, most), height: clamp(height, 80, most) };
  const { marks } = picture.draw({ camera: fitted(picture, size), size });
  const legend = legendMarks(size.height + LEGEND_HEIGHT / 2, picture.hasFolds);
  const whole = { ...size, height: size.height + LEGEND_HEIGHT };
  return svgDocument(`Search tree of ${tree.problem.name}`, [...marks, ...legend], whole, palette);
}

function legendMarks(y: number, hasFolds: boolean): Mark[] {
  let x = 20;
  return [...Object.values(OUTCOMES), ...(hasFolds ? [foldLook(false, false)] : [])].flatMap(
    (look) => {
      const name = { x: x + 10, y, text: look.name, size: 12, fill: 'ink-soft' };
      const marks = [...shapeMarks(look, [{ x, y }], 5), name];
      x += textWidth(look.name, 12) + 32;
      return marks;
    },
  );
}

export interface TreeDatum {
  /** As the user counts, from 1. */
  readonly number: number;
  /** The parent's number. The root has none. */
  readonly parent?: number;
  /** Neighbours are at least 1 apart, and the root is at 0. */
  readonly x: number;
  readonly depth: number;
  /** `open`, `branched`, `pruned`, `infeasible` or `tour`. */
  readonly outcome: string;
  /** Plain text, which may hold city names, and – → − ∞. Empty where there is none. */
  readonly decision: string;
  readonly bound: string;
  /** For a folded subtree, its number of nodes. */
  readonly folded?: number;
}

/** The tidy layout, parents first. A large tree is folded as it is on the page. */
export function treeData(tree: TreeState): TreeDatum[] {
  const placed = tidyLayout(shownNodes(tree.log, visitsShown(tree), { focus: tree.current }));
  return placed.map(({ node, parent, across, depth, fold }) => {
    const { outcome, bound } = standingOf(tree, node);
    return {
      number: node + 1,
      parent: parent === NONE ? undefined : placed[parent].node + 1,
      x: across,
      depth,
      outcome: OUTCOMES[outcome].name,
      decision: branchLabels(tree, node)[0] ?? '',
      bound: bound === -Infinity ? '' : boundLabel(tree.problem, bound),
      folded: fold?.size,
    };
  });
}
