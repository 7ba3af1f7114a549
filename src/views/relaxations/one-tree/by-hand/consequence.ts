import type { Exchange, TreeSheet } from '#solver/relaxations/one-tree/judge/sheet';
import { against } from '#views/by-hand/common-words';
import type { Desk } from '#views/by-hand/tutor';

/** What L plus the rise says of the tours with, or without, the edge. */
export function consequence({ edge, inTree, rise }: Exchange, desk: Desk<TreeSheet>): string {
  const { say, sheet } = desk;
  const tours = `${inTree ? 'without' : 'with'} ${say.edge(edge)}`;
  if (rise === Infinity) return `This node has no 1-tree ${tours}.`;
  const total = sheet.value + rise;
  return `Every tour ${tours} costs at least ${say.text(sheet.value)} + ${say.text(rise)} = ${say.text(total)}, ${against(desk, total)}.`;
}
