/** Each section prints a Markdown table, and gives its targets: `met` is absent where one was not measured. */
import { geometricMean } from '#pages/lab/experiments/statistics';
import { BENCHIMOL_TABLE } from '#pages/lab/experiments/published';
import { generate } from '#problem/generators';
import { REFERENCE } from '../../support/tsplib-files';
import { fromTsplib } from '../files';
import { markdownHeading, markdownRow } from '../markdown';

const tsp = (name) => `${name}.tsp`;
const LARGER = ['gr96', 'kroB100', 'gr120', 'bier127', 'pr144', 'ch150'].map(tsp);
const HARD_ASYMMETRIC = ['p43.atsp', 'ftv170.atsp'];
const HARD = [
  ...['pr76', 'kroA150', 'si175', 'rat195', 'd198', 'gr202'].map(tsp),
  ...HARD_ASYMMETRIC,
];

const row = (...cells) => console.log(markdownRow(cells));
const heading = (title, ...columns) => console.log(markdownHeading(title, columns));
const time = ({ status, seconds }) =>
  `${status === 'stopped' ? '> ' : ''}${seconds.toFixed(seconds < 1 ? 3 : 2)}`;
const proved = ({ status }) => status !== 'stopped';

/** A run of a few milliseconds is at the mercy of one pause, so a short one is repeated. */
async function medianOf(repeats, run) {
  const results = [await run()];
  while (results.length < repeats && results[0].seconds < 1) results.push(await run());
  return results.sort((one, other) => one.seconds - other.seconds)[results.length >> 1];
}

async function peer(measure, { peerCap, repeats, seed }) {
  const generated = ['uniform', 'clusters', 'symmetric', 'asymmetric'].flatMap((kind) =>
    [40, 70, 100, 130].map((size) => generate(kind, size, seed)),
  );
  const files = fromTsplib((file) => /\D([4-9]\d|1[0-2]\d|130)p?\.a?tsp$/.test(file));
  heading('Against HiGHS', 'Problem', 'Ours (s)', 'Nodes', 'Peer (s)', 'Peer nodes', 'Ratio');
  const rows = [];
  for (const problem of [...generated, ...files]) {
    const ours = await medianOf(repeats, () => measure.ours(problem, peerCap));
    const theirs = await medianOf(repeats, () => measure.peer(problem, peerCap));
    if (proved(ours) && proved(theirs) && ours.cost !== theirs.cost)
      throw new Error(`${problem.name}: we found ${ours.cost}, and the peer ${theirs.cost}.`);
    const ratio = theirs.seconds / ours.seconds;
    const sign = proved(theirs) ? (proved(ours) ? '' : '< ') : '> ';
    const known = proved(ours) || proved(theirs);
    row(
      problem.name,
      time(ours),
      ours.nodes,
      time(theirs),
      theirs.nodes,
      known ? sign + ratio.toFixed(1) : 'unknown',
    );
    rows.push({ name: problem.name, ratio, ours: proved(ours), theirs: proved(theirs) });
  }
  const mean = geometricMean(rows.map(({ ratio }) => ratio));
  const capped = (side) => rows.filter((each) => !each[side]).length;
  // A capped time is a lower bound on the true one. So the mean is too, while only the peer is capped.
  const sure = capped('ours') === 0;
  const caps = `${rows.length} problems; capped at ${peerCap} s: peer ${capped('theirs')}, ours ${capped('ours')}`;
  const found = `${sure && capped('theirs') > 0 ? 'at least ' : ''}${mean.toFixed(1)}× (${caps})`;
  const slower = rows.filter(({ ratio, ours }) => ratio < 1 || !ours).map(({ name }) => name);
  return [
    { target: 'At least 10× the peer, 40 to 130 cities', found, met: sure && mean >= 10 },
    { target: 'Aim: 30× the peer', found: `${mean.toFixed(1)}×`, met: sure && mean >= 30 },
    {
      target: 'Slower than the peer on none',
      found:
        slower.length > 0
          ? `not shown for ${slower.join('; ')}`
          : `least ratio ${Math.min(...rows.map(({ ratio }) => ratio)).toFixed(1)}`,
      met: slower.length === 0,
    },
  ];
}

/** Runs get twice their target, so that a miss shows by how much. */
async function within(measure, title, problems, seconds, expected = problems.length) {
  const target = `${title}, each within ${seconds} s`;
  if (problems.length === 0) return { target, found: 'no files', results: [] };
  heading(title, 'Problem', 'Seconds', 'Nodes', 'Iterations');
  const results = [];
  for (const problem of problems) {
    const result = await measure.ours(problem, 2 * seconds);
    row(problem.name, time(result), result.nodes, result.iterations);
    results.push({ ...result, name: problem.name });
  }
  const slowest = results.reduce((one, other) => (other.seconds > one.seconds ? other : one));
  const found = `slowest of ${results.length}: ${slowest.name}, ${time(slowest)} s`;
  const met = results.every(proved) && slowest.seconds <= seconds;
  return { target, found, met: met && results.length < expected ? undefined : met, results };
}

async function benchimol(measure) {
  const files = Object.keys(BENCHIMOL_TABLE).map(tsp);
  const timed = await within(measure, "Benchimol's Table 1", fromTsplib(files), 1, files.length);
  const nodes = timed.results.reduce((sum, result) => sum + result.nodes, 0);
  const whole = timed.results.filter(proved).length === files.length;
  const target = "Benchimol's Table 1, under 1,000 nodes in all";
  return [timed, { target, found: `${nodes} nodes`, met: whole ? nodes < 1000 : undefined }];
}

async function larger(measure) {
  return [await within(measure, 'Files of 96 to 150 cities', fromTsplib(LARGER), 5, LARGER.length)];
}

async function asymmetric(measure, { seed }) {
  const files = fromTsplib((file) => file.endsWith('.atsp') && !HARD_ASYMMETRIC.includes(file));
  const random = [0, 1, 2].map((offset) => generate('asymmetric', 1000, seed + offset));
  return [
    await within(measure, 'Asymmetric files', files, 10),
    await within(measure, 'Random asymmetric costs, 1,000 cities', random, 10),
  ];
}

async function bound(measure) {
  const exact = (file) => REFERENCE[file]?.subtourLp;
  const problems = fromTsplib(
    (file) => file.endsWith('.tsp') && (exact(file) || file === 'pr1002.tsp'),
  );
  const close = { target: 'Held–Karp bound within 99.95% of the subtour LP', found: 'no files' };
  const quick = { target: 'Held–Karp bound of pr1002 within 10 s', found: 'no file' };
  if (problems.length > 0) heading('Held–Karp bound', 'Problem', 'Seconds', 'Bound', 'Of the LP');
  let least = Infinity;
  for (const problem of problems) {
    const result = await measure.bound(problem, 'held-karp');
    const share = (100 * result.bound) / exact(problem.name);
    if (share > 100.0001)
      throw new Error(`${problem.name}: ${result.bound} is above the subtour LP.`);
    row(problem.name, time(result), result.bound.toFixed(1), share ? `${share.toFixed(3)}%` : '');
    if (share < least) {
      least = share;
      Object.assign(close, {
        found: `least: ${problem.name}, ${share.toFixed(3)}%`,
        met: share >= 99.95,
      });
    }
    if (problem.name === 'pr1002.tsp')
      Object.assign(quick, { found: `${time(result)} s`, met: result.seconds <= 10 });
  }
  return [close, quick];
}

async function reach(measure, { reachCap }) {
  const problems = fromTsplib(HARD);
  if (problems.length > 0)
    heading(
      `Harder files, stopped at ${reachCap} s`,
      'Problem',
      'Seconds',
      'Nodes',
      'Lower bound',
      'Best tour',
      'Gap',
    );
  for (const problem of problems) {
    const result = await measure.ours(problem, reachCap);
    const { nodes, lowerBound, cost } = result;
    const gap = proved(result) ? 'proved' : `${(100 * (1 - lowerBound / cost)).toFixed(2)}%`;
    row(problem.name, time(result), nodes, lowerBound, cost, gap);
  }
  return [];
}

export const SECTIONS = { benchimol, larger, asymmetric, bound, peer, reach };
