/** Measures the built page in headless Chromium, and prints each figure beside its target. */
import { fileURLToPath } from 'node:url';
import { chromium } from '@playwright/test';
import { Command } from 'commander';
import { serve } from '#cli/serve';
import { launchOptions } from '../browser/chromium';
import { openRun } from '../browser/open-run';
import { SECTIONS } from './page/sections';
import { machine } from './machine';
import { markdownHeading, markdownRow } from './markdown';
import { positive } from './options';

const program = new Command('npm run bench:page --')
  .argument('[sections...]', Object.keys(SECTIONS).join(', '))
  .option('--nodes <count>', 'the node limit of the large tree', positive, 500_000)
  .parse();
const names = program.args.length > 0 ? program.args : Object.keys(SECTIONS);
const { nodes } = program.opts();
const unknown = names.find((name) => !Object.hasOwn(SECTIONS, name));
if (unknown) program.error(`There is no section "${unknown}".`);

const address = await serve(new URL('../../dist/site/', import.meta.url), 0);
let misses = 0;
console.log(markdownHeading(machine(), ['Run', 'Measure', 'Figure', 'Target', ''], 2));
for (const name of names) {
  // A browser of its own, so that one section's memory is not counted in the next.
  const browser = await chromium.launch(launchOptions);
  try {
    const page = await browser.newPage({
      viewport: { width: 1366, height: 768 },
      serviceWorkers: 'block',
    });
    page.setDefaultTimeout(120_000);
    await page.addInitScript({ path: fileURLToPath(new URL('page/probe.js', import.meta.url)) });
    let run = '';
    const open = (spec) => {
      run = `${spec.problem.name}, ${spec.method}`;
      return openRun(page, spec, address);
    };
    const report = (measure, value, { least = -Infinity, most = Infinity, unit }) => {
      const isMet = value >= least && value <= most;
      const written = (figure) => Math.round(figure).toLocaleString('en-US');
      const target = most < Infinity ? `at most ${written(most)}` : `at least ${written(least)}`;
      const judged = [target, isMet ? 'met' : 'MISSED'];
      misses += Number(!isMet);
      console.log(
        markdownRow([
          run,
          measure,
          `${written(value)} ${unit}`,
          ...(Number.isFinite(least) || Number.isFinite(most) ? judged : ['', '']),
        ]),
      );
    };
    const started = performance.now();
    await SECTIONS[name]({ browser, page, open, report, nodes });
    console.error(
      `The section ${name} took ${Math.round((performance.now() - started) / 1000)} s.`,
    );
  } finally {
    await browser.close();
  }
}
// The server would keep the process alive.
process.exit(misses > 0 ? 1 : 0);
