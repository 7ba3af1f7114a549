import { BASELINE, type Layer, type Shape } from './drawing';
import { HALO_WIDTH, type Paint } from './svg-attributes';

export const TYPEFACE = '"Source Sans 3 Variable", system-ui, sans-serif';
/** Rasterising one path takes more than linear time in its parts, so long ones go in batches. */
const BATCH = 24;

export function paintCanvas(
  context: CanvasRenderingContext2D,
  layers: readonly Layer[],
  paint: Paint,
): void {
  context.lineCap = context.lineJoin = 'round';
  for (const { ink, shapes = [], texts = [] } of layers) {
    context.globalAlpha = ink.opacity ?? 1;
    if (ink.fill) context.fillStyle = paint(ink.fill);
    if (ink.stroke) context.strokeStyle = paint(ink.stroke);
    context.lineWidth = ink.width ?? 1;
    context.setLineDash([...(ink.dash ?? [])]);
    const isTiling = ink.fill && !ink.stroke && shapes.every((shape) => shape.kind === 'box');
    if (isTiling)
      for (const { at, width, height } of shapes) context.fillRect(at[0], at[1], width, height);
    for (let first = 0; !isTiling && first < shapes.length; first += BATCH) {
      context.beginPath();
      for (const shape of shapes.slice(first, first + BATCH)) trace(context, shape);
      if (ink.fill) context.fill();
      if (ink.stroke) context.stroke();
    }
    context.strokeStyle = paint('paper');
    context.lineWidth = HALO_WIDTH;
    let font = '';
    for (const { text, at, size, anchor, bold, halo, turned } of texts) {
      const wanted = `${bold ? 650 : 400} ${size}px ${TYPEFACE}`;
      if (wanted !== font) context.font = font = wanted;
      context.textAlign = anchor ?? 'center';
      // A saved state is large, and a moving picture would save thousands a second.
      if (turned) {
        context.save();
        context.translate(...at);
        context.rotate(-Math.PI / 2);
      }
      const [x, y] = turned ? [0, 0] : at;
      if (halo) context.strokeText(text, x, y + BASELINE * size);
      context.fillText(text, x, y + BASELINE * size);
      if (turned) context.restore();
    }
  }
}

function trace(context: CanvasRenderingContext2D, shape: Shape): void {
  switch (shape.kind) {
    case 'line':
      shape.points.forEach(([x, y], index) =>
        index ? context.lineTo(x, y) : context.moveTo(x, y),
      );
      if (shape.closed) context.closePath();
      return;
    case 'curve':
      context.moveTo(...shape.from);
      return context.quadraticCurveTo(...shape.via, ...shape.to);
    case 'box':
      return context.rect(...shape.at, shape.width, shape.height);
    case 'circle':
      context.moveTo(shape.at[0] + shape.radius, shape.at[1]);
      return context.arc(...shape.at, shape.radius, 0, 2 * Math.PI);
  }
}
