/** Prints the table of node counts in docs/methods/balas-christofides.md. */
import { markdownHeading, markdownRow } from './markdown';
import { averageNodes } from './random-asymmetric';

const SIZES = [50, 100, 150, 200];
const PROBLEMS = 50;
const REFINEMENTS = ['centring', 'smallestSet', 'exchanges', 'widening'];
const without = (ids) => Object.fromEntries(ids.map((id) => [id, 'never']));
const ROWS = [
  ['The defaults', {}],
  ...REFINEMENTS.map((id) => [`\`${id}=never\``, without([id])]),
  ['All four `never`', without(REFINEMENTS)],
  ['`reduction=false`', { reduction: false }],
  ['`selection=best-first`', { selection: 'best-first' }],
];

console.log(markdownHeading('Nodes', ['Settings', ...SIZES.map((size) => `n = ${size}`), 'Mean']));
for (const [label, settings] of ROWS) {
  const means = [];
  for (const size of SIZES)
    means.push(await averageNodes('balas-christofides', [size], PROBLEMS, settings));
  means.push(means.reduce((sum, mean) => sum + mean) / SIZES.length);
  console.log(markdownRow([label, ...means.map((mean) => mean.toFixed(1))]));
}
