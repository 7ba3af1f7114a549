/** `npm run bench:fresh`: whole `tourbound solve` processes, beside those of another build. See docs/performance.md. */
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Command } from 'commander';
import { geometricMean } from '#pages/lab/experiments/statistics';
import { machine } from './machine';
import { markdownHeading, markdownRow } from './markdown';
import { positive } from './options';

const OURS = fileURLToPath(new URL('../../dist/cli/main.js', import.meta.url));
const PEAK_MEMORY = fileURLToPath(new URL('peak-memory.cjs', import.meta.url));
const GROUPS = [
  [48, 200],
  [201, 1002],
];
/** A longer run is not repeated. */
const SHORT_SECONDS = 2;

const command = new Command('npm run bench:fresh --')
  .argument('<folders...>', 'of TSPLIB files')
  .requiredOption('--against <main.js>', 'dist/cli/main.js of the other build')
  .option('--cap <seconds>', 'the time limit of each run', positive, 60)
  .option('--repeats <number>', `of a run under ${SHORT_SECONDS} s`, positive, 3)
  .option('--only <pattern>', 'of the names of the files', '')
  .parse();
const { against, cap, repeats, only } = command.opts();

const files = command.args.flatMap((folder) => {
  const listed = join(folder, 'reference.json');
  const reference = existsSync(listed) ? JSON.parse(readFileSync(listed, 'utf8')) : {};
  return readdirSync(folder)
    .filter((name) => /\.a?tsp$/.test(name) && new RegExp(only).test(name))
    .map((name) => {
      const path = join(folder, name);
      const cities = Number(/DIMENSION\s*:?\s*(\d+)/.exec(readFileSync(path, 'utf8'))[1]);
      return { path, cities, optimum: reference[name]?.optimum };
    });
});

function run(main, { path, optimum }) {
  const started = performance.now();
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--require', PEAK_MEMORY, main, 'solve', path, '--json', '--time-limit', String(cap)],
    // Node's own variables can add more to its start than a small problem takes.
    { encoding: 'utf8', env: {} },
  );
  const seconds = (performance.now() - started) / 1000;
  if (status !== 0) throw new Error(`${path}: ${stderr}`);
  const result = JSON.parse(stdout);
  if (result.lowerBound > optimum || (result.cost ?? Infinity) < optimum)
    throw new Error(`${path}: the optimum is ${optimum}, not ${stdout}`);
  const megabytes = Number(/peak (\d+)/.exec(stderr)[1]) / 1024;
  return { ...result, seconds, megabytes, proved: result.status !== 'stopped' };
}

/** The two builds take turns, so that a slow spell of the machine falls on both. */
function compare(file) {
  const sides = [[], []];
  do [against, OURS].forEach((main, side) => sides[side].push(run(main, file)));
  while (sides[0].length < repeats && sides.every(([first]) => first.seconds < SHORT_SECONDS));
  const [theirs, ours] = sides.map(
    (runs) => runs.sort((one, other) => one.seconds - other.seconds)[runs.length >> 1],
  );
  if (ours.proved && theirs.proved && ours.cost !== theirs.cost)
    throw new Error(`${file.path}: we found ${ours.cost}, and the other build ${theirs.cost}.`);
  return { theirs, ours, ratio: theirs.seconds / ours.seconds };
}

const time = ({ proved, seconds }) => (proved ? seconds.toFixed(2) : `> ${cap}`);

console.log(`${machine()}; wall time of whole processes.`);
for (const [least, most] of GROUPS) {
  const group = files
    .filter(({ cities }) => cities >= least && cities <= most)
    .sort((one, other) => one.cities - other.cities);
  if (group.length === 0) continue;
  console.log(
    markdownHeading(`${least} to ${most} cities`, [
      'File',
      'Theirs (s)',
      'Ours (s)',
      'Ratio',
      'Nodes',
      'Peak (MB)',
    ]),
  );
  const ratios = group.map((file) => {
    const { theirs, ours, ratio } = compare(file);
    const sign = theirs.proved ? (ours.proved ? '' : '< ') : '> ';
    const shown = theirs.proved || ours.proved ? sign + ratio.toFixed(1) : 'unknown';
    console.log(
      markdownRow([
        basename(file.path),
        time(theirs),
        time(ours),
        shown,
        ours.nodes,
        ours.megabytes.toFixed(0),
      ]),
    );
    return ratio;
  });
  console.log(
    `\nGeometric mean of ${ratios.length}, with a stopped run at its time: ${geometricMean(ratios).toFixed(2)}. Least: ${Math.min(...ratios).toFixed(2)}.`,
  );
}
