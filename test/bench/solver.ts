/** `npm run bench`: the method `fastest` against its targets and against HiGHS. See docs/performance.md. */
import { Argument, Command, Option } from 'commander';
import { generate } from '#problem/generators';
import { TSPLIB_DIR } from '../support/tsplib-files';
import { machine, processorTime } from './machine';
import { markdownHeading, markdownRow } from './markdown';
import { positive } from './options';
import { measurer } from './solver/measure';
import { SECTIONS } from './solver/sections';

const command = new Command('npm run bench --')
  .addArgument(
    new Argument('[sections...]', 'all, if none is named').choices(Object.keys(SECTIONS)),
  )
  .option('--peer-cap <seconds>', 'for each problem and side of the comparison', positive, 20)
  .option(
    '--repeats <number>',
    'of either side of the comparison, if it takes under 1 s',
    positive,
    3,
  )
  .option('--reach-cap <seconds>', 'for each of the harder files', positive, 60)
  .option('--seed <number>', 'of the generated problems', positive, 1)
  .addOption(
    new Option('--clock <kind>', 'cpu suits a busy machine')
      .choices(['wall', 'cpu'])
      .default('wall'),
  )
  .parse();
const options = command.opts();
const measure = measurer(options.clock === 'cpu' ? processorTime : () => performance.now());

console.log(`${machine()}; ${options.clock} time.`);
if (!TSPLIB_DIR) console.log('TSPLIB_DIR is not set, so only generated problems are run.');

// Both sides are timed with their code loaded and compiled.
for (const kind of ['uniform', 'clusters', 'asymmetric']) {
  for (const size of [45, 65]) {
    for (const side of [measure.ours, measure.peer]) await side(generate(kind, size, 0), 3);
  }
}

const targets = [];
for (const name of command.args.length > 0 ? command.args : Object.keys(SECTIONS))
  targets.push(...(await SECTIONS[name](measure, options)));

if (targets.length > 0) console.log(markdownHeading('Targets', ['Target', 'Found', 'Result'], 3));
for (const { target, found, met } of targets)
  console.log(
    markdownRow([target, found, met === undefined ? 'not measured' : met ? 'met' : '**missed**']),
  );
