const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
const NO_EDGE = /^(|x|×|[-–—]+|\+?(inf|infinity|∞)|none|null|nan|na|#?n\/a)$/i;

/** A number with a decimal point, or `NaN`. Unlike `Number`, it takes no blank, no hex and no word. */
export function plainNumber(text: string): number {
  if (PLAIN.test(text)) {
    const value = Number(text);
    return Number.isFinite(value) ? value : NaN;
  }
  // Word processors set a true minus or a dash.
  return /^[−–][\d.]/.test(text) ? plainNumber(`-${text.slice(1)}`) : NaN;
}

export function meansNoEdge(text: string): boolean {
  return NO_EDGE.test(text);
}
