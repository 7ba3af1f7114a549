/** Prints the table of node counts in docs/methods/balas-christofides.md. */
import { markdownHeading, markdownRow } from './markdown';
import { averageNodes } from './random-asymmetric';

const SIZES = [50, 75, 100, 125, 150];
const PROBLEMS = 50;
const ROWS = [
  ['carpaneto-toth', {}],
  ['balas-christofides', {}],
  ['balas-christofides', { reduction: false }],
  ['balas-christofides', { branching: 'br9' }],
  ['balas-christofides', { selection: 'best-first' }],
];

console.log(markdownHeading('Nodes', ['Method', ...SIZES.map((size) => `n = ${size}`), 'Mean']));
for (const [method, settings] of ROWS) {
  const means = [];
  for (const size of SIZES) means.push(await averageNodes(method, [size], PROBLEMS, settings));
  means.push(means.reduce((sum, mean) => sum + mean) / SIZES.length);
  const changes = Object.entries(settings).map(([id, value]) => `with \`${id}=${value}\``);
  console.log(
    markdownRow([changes[0] ?? `\`${method}\``, ...means.map((mean) => mean.toFixed(1))]),
  );
}
const large = await averageNodes('balas-christofides', [325], 10);
console.log(`\nbalas-christofides at n = 325, 10 problems: ${large.toFixed(1)} nodes`);
