import type { NodeLog } from '#problem/node-log';
import type { Problem } from '#problem/problem';
import { clamp, SWATCH, type Drawing } from '../drawing/drawing';
import { fitted } from './camera';
import { foldLook, OUTCOMES, shapeLayer } from './outcomes';
import { pictureOf } from './pictures';
import type { TreeState } from './tree-state';

/** Of the scale at which a small tree stands on the page. */
const SPACING = 0.8;
const UNBOUNDED = { width: Infinity, height: Infinity };
const MOST_PIXELS = 12_000;

/** The whole tree with its legend, as large as its labels need. It is folded as it is on the page. */
export function drawSearchTree(
  log: NodeLog,
  done: number,
  problem: Problem,
  directed: boolean,
  now: Pick<TreeState, 'current' | 'currentBound'> = {},
): Drawing {
  const picture = pictureOf({ log, done, problem, directed, ...now }, { room: UNBOUNDED });
  const { extent, padding, roomy } = picture;
  const [width, height] = [
    (extent.right - extent.left) * roomy[0] * SPACING + padding.left + padding.right,
    (extent.bottom - extent.top) * roomy[1] * SPACING + padding.top + padding.bottom,
  ].map(Math.ceil);
  const size = { width: clamp(width, 420, MOST_PIXELS), height: clamp(height, 80, MOST_PIXELS) };
  const { layers } = picture.draw({ camera: fitted(picture, size), size });
  const legend = [...Object.values(OUTCOMES), foldLook(false, false)]
    .filter((look) => layers.some(({ name }) => name === look.name))
    .map((look) => ({
      label: look.name,
      layers: [shapeLayer(look, [[SWATCH.width / 2, SWATCH.height / 2]], 5.5)],
    }));
  return { ...size, layers, legend };
}
