import { max, median, quantile } from 'd3';
import { generate } from '#problem/generators';
import { seededRandom } from '#problem/random';
import { TSPLIB_DIR } from '../../support/tsplib-files';
import { tsplibProblem } from '../../support/tsplib-problems';
import {
  button,
  commandSeconds,
  frameRate,
  megabytes,
  panAndZoomRate,
  pictureRate,
  timeClick,
  timeOpening,
  timePause,
  timeToResult,
} from './measures';

const SMOOTH = { least: 30, unit: 'frames/s' };
const PAUSE = { most: 100, unit: 'ms' };
/** A user looks at the problem before running it, and the page warms the solver meanwhile. */
const LOOKING_MILLISECONDS = 1500;

const problemOf = (file, kind, size) =>
  TSPLIB_DIR ? tsplibProblem(file) : generate(kind, size, 1);
const longSearch = () => ({
  problem: problemOf('p43.atsp', 'clusters', 43),
  method: 'smith-srinivasan-thompson',
});

async function repeated(count, measure) {
  const values = [];
  while (values.length < count) {
    const value = await measure();
    if (value === undefined) throw new Error('The action did not reach the worker.');
    values.push(value);
  }
  return values;
}

/** Of a run that the button `name` has started. It may end before the tenth. */
async function reportPauses(page, name, report) {
  const pauses = [];
  for (let time; pauses.length < 10 && (time = await timePause(page));) {
    pauses.push(time);
    await button(page, name).click();
    // Unevenly, so that the pauses do not all fall at one point between two pictures.
    await page.waitForTimeout(300 + 23 * pauses.length);
  }
  if (pauses.length === 0) throw new Error('The run ended before its first pause.');
  report(`${name}: Pause, median of ${pauses.length}`, median(pauses), PAUSE);
  report(`${name}: Pause, slowest`, max(pauses), PAUSE);
}

/** Each opens a run, and reports its figures with their targets. */
export const SECTIONS = {
  async race({ page, open, report }) {
    await open(longSearch());
    await button(page, 'Run to end').click();
    report('while the search runs', await frameRate(page, 8), SMOOTH);
    await reportPauses(page, 'Run to end', report);
  },

  async large({ browser, page, open, report, nodes }) {
    await open({ ...longSearch(), settings: { nodeLimit: nodes } });
    await button(page, 'Run to end').click();
    const stopped = page.getByRole('status').getByText(/^Stopped at the/);
    const session = await browser.newBrowserCDPSession();
    const sizes = [];
    const sampler = setInterval(() => megabytes(session).then((size) => sizes.push(size)), 1000);
    try {
      await stopped.waitFor({ timeout: 1_800_000 });
      console.error(await stopped.textContent());
      await button(page, 'Inspect').click();
      await page.getByRole('tab', { name: 'Statistics' }).click();
      const made = parseInt(
        (
          await page
            .getByRole('tabpanel')
            .getByText(/^[\d,]+ nodes$/)
            .textContent()
        ).replaceAll(',', ''),
      );
      report('nodes in the tree', made, { least: 500_000, unit: 'nodes' });
      await page.getByRole('tab', { name: 'Node' }).click();

      // A node that is still open has no inside to replay, so another is drawn in its place.
      const random = seededRandom(1);
      const openings = await repeated(21, async () => {
        for (;;) {
          const time = await timeOpening(page, 1 + random.below(made));
          if (time !== undefined) return time;
        }
      });
      report('opening a node, median of 21', median(openings), { most: 300, unit: 'ms' });

      await button(page, 'Inspect').click();
      await button(page, 'Run to end').click();
      await stopped.waitFor();
      await button(page, 'Fill the screen: Search tree').click();
      for (const name of ['Tree', 'By bound', 'Icicle']) {
        await page.getByRole('radio', { name, exact: true }).click();
        report(`pan and zoom, full screen: ${name}`, await panAndZoomRate(page), SMOOTH);
      }
      sizes.push(await megabytes(session));
    } finally {
      clearInterval(sampler);
    }
    report(
      'memory at its peak, whole resident size',
      max(sizes, ({ resident }) => resident),
      { most: 500, unit: 'MB' },
    );
    report(
      'memory at its peak, less Chromium’s shared code',
      max(sizes, ({ own }) => own),
      { most: 500, unit: 'MB' },
    );
  },

  async steps({ page, open, report }) {
    await open({ problem: problemOf('rd100.tsp', 'uniform', 100), method: 'held-karp' });
    for (const name of ['Step forward', 'Step back']) {
      const times = await repeated(40, () => timeClick(page, name));
      report(`${name}, median of 40`, median(times), { most: 50, unit: 'ms' });
      report(`${name}, 95th percentile`, quantile(times, 0.95), { most: 50, unit: 'ms' });
    }
  },

  async end({ page, open, report }) {
    for (const problem of [
      problemOf('gr48.tsp', 'uniform', 48),
      problemOf('kroD100.tsp', 'uniform', 100),
      problemOf('pr76.tsp', 'grid', 76),
      problemOf('rat195.tsp', 'uniform', 195),
      problemOf('ftv70.atsp', 'asymmetric', 71),
      problemOf('rbg323.atsp', 'asymmetric', 323),
    ]) {
      const command = 1000 * commandSeconds(problem);
      await page.goto('about:blank');
      await open({ problem, method: 'fastest' });
      await page.waitForTimeout(LOOKING_MILLISECONDS);
      const time = await timeToResult(page);
      report(`Run to end (the command: ${Math.round(command)} ms)`, time, {
        most: 1.5 * command + 200,
        unit: 'ms',
      });
    }
  },

  async ascent({ page, open, report }) {
    const problem = problemOf('pr1002.tsp', 'uniform', 1002);
    for (const [method, name] of [
      ['held-karp', 'Play'],
      ['held-karp', 'Run to end'],
      ['fastest', 'Run to end'],
    ]) {
      await page.goto('about:blank');
      await open({ problem, method });
      await page.getByRole('combobox', { name: 'Speed' }).selectOption('30');
      await button(page, name).click();
      // The pictures of `fastest` change only when a round of cuts ends.
      report(`${name}: the bounding animates`, await pictureRate(page, 3), {
        least: method === 'fastest' ? -Infinity : 5,
        unit: 'pictures/s',
      });
      await reportPauses(page, name, report);
    }
  },
};
