import { nodeName } from '../notation';
import type { Depiction } from '../presenting/depiction';

/** Such as "Node 4 › ascent › iteration 12". */
export function trailOf({ moment, explanation }: Depiction): string {
  const trail = [...(moment.node < 0 ? [] : [nodeName(moment.node)]), ...explanation.trail].join(
    ' › ',
  );
  return trail.charAt(0).toUpperCase() + trail.slice(1);
}
