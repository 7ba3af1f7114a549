/** `npm run reproduce`: runs the lab's experiments, and writes their tables into docs/reproduction.md. */
import { readFileSync, writeFileSync } from 'node:fs';
import { Argument, Command } from 'commander';
import { format, resolveConfig } from 'prettier';
import { EXPERIMENTS } from '#pages/lab/experiments/index';
import { BENCHIMOL_TABLE } from '#pages/lab/experiments/published';
import { runJob } from '#worker/lab/run-job';
import { fromTsplib } from './files';
import { processorTime } from './machine';
import { markdownHeading, markdownRow } from './markdown';
import { positive } from './options';

const DOCUMENT = 'docs/reproduction.md';

/** What the document keeps of the lab's reports: these tables, without the columns below. */
const TABLES = {
  'table-7': ['Over all sizes', 'Balas–Christofides'],
  growth: ['Nodes in place of time'],
  filtering: ['In all'],
};
/** Times are left out, so that the document comes out the same on any machine. */
const LEFT_OUT = [
  'Published s',
  'Our ms',
  'Time ÷ BR3’s',
  'Least',
  'Most',
  'α',
  'Standard error',
  'Runs',
];

/** For the same reason, the few long runs stop at a count of nodes, well before the time limit. */
const NODE_LIMITS = { 'table-9': 5000, 'branching-rules': 20_000, filtering: 5000 };

const command = new Command('npm run reproduce --')
  .addArgument(
    new Argument('[experiments...]', 'all, if none is named').choices(Object.keys(EXPERIMENTS)),
  )
  .option('--limit <seconds>', 'of processor time for each run', positive, 120)
  .option('--seed <number>', 'of the generated problems', positive, 1)
  .option('--quick', 'print the quick size, and leave the document alone')
  .parse();
const { limit, seed, quick } = command.opts();

const files = fromTsplib(Object.keys(BENCHIMOL_TABLE).map((name) => `${name}.tsp`));
/** Experiments that share their trials are of the very same runs. */
const known = new Map();

async function outcomesOf(trial, nodeLimit) {
  if (!nodeLimit) return runJob({ ...trial, limit }, processorTime);
  const measures = trial.measures.map((one) => ({
    ...one,
    settings: { ...one.settings, nodeLimit },
  }));
  const outcomes = await runJob({ ...trial, measures, limit }, processorTime);
  return outcomes.map((one) =>
    one.run?.ended === 'stopped' ? { ...one, status: 'stopped' } : one,
  );
}

async function resultsOf(trials, nodeLimit) {
  const results = [];
  for (const trial of trials) {
    const key = JSON.stringify([trial.problem.name ?? trial.problem, trial.measures, nodeLimit]);
    if (!known.has(key)) known.set(key, await outcomesOf(trial, nodeLimit));
    const failure = known.get(key).find(({ status }) => status === 'failed');
    if (failure) console.error(`${trial.group}: ${failure.note}`);
    results.push({ ...trial, outcomes: known.get(key) });
  }
  return results;
}

function markdown({ title, columns, rows, labels, note }) {
  const kept = (cells) => cells.filter((_, index) => !LEFT_OUT.includes(columns[index]));
  const lines = [markdownHeading(title, kept(columns), labels), ...rows.map(kept).map(markdownRow)];
  return [...lines, ...(note ? ['', note.replace(/ ?Published times [^.]*\./, '')] : [])].join(
    '\n',
  );
}

for (const id of command.args.length > 0 ? command.args : Object.keys(EXPERIMENTS)) {
  const experiment = EXPERIMENTS[id];
  const started = processorTime();
  const trials = experiment.trials({
    scope: quick ? 'quick' : 'full',
    seed,
    limit,
    files: quick ? [] : files,
  });
  const { tables } = experiment.report(await resultsOf(trials, NODE_LIMITS[id]));
  const wanted = TABLES[id]?.map((title) => tables.find((table) => table.title === title));
  const text = (wanted ?? tables).map(markdown).join('\n');
  console.error(
    `${id}: ${trials.length} trials in ${((processorTime() - started) / 1000).toFixed(1)} s`,
  );
  if (quick) {
    console.log(text);
    continue;
  }
  const place = new RegExp(`(<!-- ${id} -->)[^]*(<!-- /${id} -->)`);
  const document = readFileSync(DOCUMENT, 'utf8');
  if (!place.test(document)) throw new Error(`${DOCUMENT} has no place marked for ${id}.`);
  const written = document.replace(place, (_, start, end) => `${start}\n${text}\n\n${end}`);
  writeFileSync(
    DOCUMENT,
    await format(written, { ...(await resolveConfig(DOCUMENT)), filepath: DOCUMENT }),
  );
}
