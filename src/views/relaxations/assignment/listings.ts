import type { Listing } from '../../presenting/presenter';

export const HUNGARIAN: Listing = {
  title: 'Hungarian method',
  lines: [
    'u ← each row’s least cost',
    'v ← each column’s least of what is left',
    'assign zeros (a child: keep its parent’s)',
    'while a row is unassigned:',
    '  label the rows and columns that its zeros reach',
    '  if stuck: move u and v by the least c̄',
    '  if Σu + Σv ≥ U, or no c̄ is left: stop',
    '  at a free column: swap arcs along the path',
    'L(AP) ← Σu + Σv',
  ],
};

export const PENALTY: Listing = {
  title: 'Penalty',
  lines: [
    'for each subtour S:',
    '  p(S) ← least c̄ out of S + least c̄ into S',
    'L ← L(AP) + the largest p(S)',
  ],
};

export const PATCHING: Listing = {
  title: 'Patching',
  lines: [
    'start from the largest subtour',
    'for each other subtour, largest first:',
    '  join it by the cheapest swap of successors',
    'drop the tour if its cost ≥ U; else keep it',
  ],
};

export const REDUCTION: Listing = {
  title: 'Reduction',
  lines: ['for each allowed arc:', '  if L + c̄ ≥ U: forbid it'],
};

export const BR1: Listing = {
  title: 'BR1: one arc',
  lines: [
    'for each free arc with c̄ = 0:',
    '  p ← next least c̄ in its row + in its column',
    'take the arc with the largest p',
    'one child forces it, the other forbids it',
  ],
};

const CHILDREN = {
  br2: ['BR2: an arc of a subtour', 'arc', '  forbid arc r'],
  br3: ['BR3: the first arc missing', 'arc', '  forbid arc r; force arcs 1 … r−1'],
  br4: ['BR4: a city that leaves', 'city', '  forbid its arcs into S'],
  br5: ['BR5: the first city to leave', 'city', '  it leaves S; cities 1 … r−1 stay in S'],
};

export function subtourListing(rule: keyof typeof CHILDREN): Listing {
  const [title, part, child] = CHILDREN[rule];
  return { title, lines: ['choose a subtour S', `for each free ${part} r of S, a child:`, child] };
}
